/** Excel gives and takes dates as days since 1900 or 1904, whichever the workbook counts from. Ours are from 1900. */
import { DAYS_TO_1904, isDateFormat } from "../../workbook/dates";
import { ask, oncePerTrip } from "./ask";

/** 1 January 2000, counted from 1900. */
const MILLENNIUM = 36_526;

export const dateSystem = oncePerTrip(({ functions }) => {
  const day = functions.date(2000, 1, 1).load("value");
  return () => ({ from1904: day.value === MILLENNIUM - DAYS_TO_1904 });
});

export const countsFrom1904 = async (): Promise<boolean> => (await ask(dateSystem)).from1904;

export function shiftDates<Value>(
  values: readonly (readonly Value[])[],
  formats: readonly (readonly string[])[],
  way: "to1900" | "to1904",
): (Value | number)[][] {
  const days = way === "to1900" ? DAYS_TO_1904 : -DAYS_TO_1904;
  return values.map((cells, row) =>
    cells.map((value, column) =>
      typeof value === "number" && isDateFormat(formats[row][column]) ? value + days : value,
    ),
  );
}
