/** What the pane fetches when it first has a result to write. */
export { insertSheet } from "./insert-sheet";
export { prepareOwnSheet, writeOwnSheet } from "./own-sheets";
export { partFromText } from "./sheet-parts";
export { prepareUserRanges } from "./user-ranges";
