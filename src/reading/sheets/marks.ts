import { type Marks, NO_MARKS } from "../../workbook/marks";
import type { SheetInfo } from "../../workbook/workbook";
import type { Book } from "./book";

const fetched = new WeakMap<Book, Map<SheetInfo, Promise<Marks>>>();

/** What is merged, hidden or struck through on a sheet. The host is asked once. */
export function marksOf(book: Book, sheet: string): Promise<Marks> {
  const info = book.info(sheet);
  const sheets = fetched.get(book) ?? new Map<SheetInfo, Promise<Marks>>();
  const marks = sheets.get(info) ?? (info.used ? book.workbook.readMarks(info.used) : Promise.resolve(NO_MARKS));
  fetched.set(book, sheets.set(info, marks));
  return marks;
}
