import { BOOK_CASES } from "./book-cases";
import { CELL_CASES } from "./cell-cases";
import { SHEET_CASES } from "./sheet-cases";

export * from "./case";
export { MARK_CASES } from "./mark-cases";
export { USER_CASES } from "./user-cases";

export const CASES = [...CELL_CASES, ...SHEET_CASES, ...BOOK_CASES];
