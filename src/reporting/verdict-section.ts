import { PALETTE } from "./palette";
import type { SheetBuilder } from "./sheet-builder";
import type { Verdict } from "./verdict";

/** The verdict on a sheet, with what the plan does not take in directly under it. */
export function writeVerdict(sheet: SheetBuilder, { tone, text, ignored }: Verdict): void {
  sheet.sentence(text, tone === "good" ? {} : { bold: true, color: PALETTE.alert });
  for (const { message } of ignored) sheet.sentence(message, { color: PALETTE.alert });
}
