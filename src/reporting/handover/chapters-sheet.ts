import type { Message } from "../../text/message";
import type { SheetContent } from "../../workbook/sheet-content";
import { PALETTE } from "../palette";
import { SheetBuilder, type SheetContext } from "../sheet-builder";
import type { Verdict } from "../verdict";
import { writeVerdict } from "../verdict-section";
import type { Chapter } from "./chapters";

export interface HandoverContext extends SheetContext {
  /** The model in one line. */
  readonly summary: Message;
  readonly verdict: Verdict;
}

export function chaptersSheet(title: Message, chapters: readonly Chapter[], context: HandoverContext): SheetContent {
  const sheet = new SheetBuilder(context, title, context.summary);
  writeVerdict(sheet, context.verdict);
  for (const { heading, lead = [], columns, rows = [], footer, notes = [] } of chapters) {
    sheet.heading(heading);
    for (const sentence of lead) sheet.sentence(sentence);
    if (columns) {
      const area = sheet.table({ columns, rows: footer ? [...rows, footer] : rows });
      if (footer && rows.length < area(0).rows) {
        sheet.style({ ...area(0, rows.length - 1, 1), columns: columns.length }, { underline: PALETTE.rule });
        sheet.style({ ...area(0, rows.length, 1), columns: columns.length }, { bold: true });
      }
    }
    for (const note of notes) sheet.note(note);
  }
  return sheet.finish();
}
