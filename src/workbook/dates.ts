/** Some workbooks count days from 1904. To Lanewise every date counts from 1900, which makes it this much larger. */
export const DAYS_TO_1904 = 1462;

export function isDateFormat(format: string | undefined): boolean {
  return /[dy]/i.test((format ?? "").replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ""));
}
