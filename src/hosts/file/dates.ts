import { DAYS_TO_1904, isDateFormat } from "../../workbook/dates";
import type { MemorySheet } from "./memory-sheet";

const DURATION = /^(-?)P(?=.*\d)(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;

export function countDatesFrom1900({ values, numberFormats }: MemorySheet): void {
  numberFormats.forEach((format, row, column) => {
    const value = values.get(row, column);
    if (typeof value === "number" && isDateFormat(format)) values.set(row, column, value + DAYS_TO_1904);
  });
}

/** The serial number of an ISO 8601 date, time, both, or duration; `NaN` for anything else. */
export function serialOf(iso: string): number {
  const duration = DURATION.exec(iso);
  if (duration) {
    const [days, hours, minutes, seconds] = duration.slice(2).map((part) => Number(part ?? 0));
    return ((duration[1] ? -1 : 1) * (((days * 24 + hours) * 60 + minutes) * 60 + seconds)) / 86_400;
  }
  const dated = /^T?\d\d:/.test(iso) ? `1899-12-30T${iso.replace("T", "")}` : iso;
  const zoned = dated.includes("T") && !/Z$|[+-]\d\d:\d\d$/.test(dated) ? `${dated}Z` : dated;
  return (Date.parse(zoned) - Date.UTC(1899, 11, 30)) / 86_400_000;
}
