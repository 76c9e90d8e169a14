/** Cell addresses. Rows and columns count from 0; A1 notation exists only at the edges. */

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

/** A rectangle on some sheet. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A rectangle on a named sheet. A cell is a range of one row and one column. */
export interface RangeAddress extends Area {
  readonly sheet: string;
}

export function columnLetters(column: number): string {
  let letters = "";
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters;
}

function columnIndex(letters: string): number {
  let index = 0;
  for (const letter of letters.toUpperCase()) index = index * 26 + letter.charCodeAt(0) - 64;
  return index - 1;
}

export interface AddressStyle {
  /** With dollar signs, as a defined name needs. */
  readonly absolute?: boolean;
}

/** `B2:E4`, or `B2` for one cell. */
export function formatArea({ row, column, rows, columns }: Area, { absolute = false }: AddressStyle = {}): string {
  const mark = absolute ? "$" : "";
  const corner = (r: number, c: number): string => `${mark}${columnLetters(c)}${mark}${r + 1}`;
  const first = corner(row, column);
  return rows === 1 && columns === 1 ? first : `${first}:${corner(row + rows - 1, column + columns - 1)}`;
}

export function quoteSheet(sheet: string): string {
  const plain = /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(sheet);
  const looksLikeReference = /^(?:[A-Z]{1,3}\d+|R\d*(?:C\d*)?|C\d*|TRUE|FALSE)$/i.test(sheet);
  return plain && !looksLikeReference ? sheet : `'${sheet.replaceAll("'", "''")}'`;
}

/** `'Rates 2026'!B2:E4`. */
export function formatRange(range: RangeAddress, style?: AddressStyle): string {
  return `${quoteSheet(range.sheet)}!${formatArea(range, style)}`;
}

/** Reads `B2`, `$B$2:$E$4`, `B:E` or `2:4`. */
export function parseArea(text: string): Area | undefined {
  const corners = text.split(":").map((corner) => /^(?:\$?([A-Z]{1,3}))?(?:\$?([1-9]\d{0,6}))?$/i.exec(corner.trim()));
  const [first, last = first] = corners;
  if (corners.length > 2 || !first || !last) return undefined;
  const hasColumns = Boolean(first[1]);
  const hasRows = Boolean(first[2]);
  if (hasColumns !== Boolean(last[1]) || hasRows !== Boolean(last[2])) return undefined;
  if (corners.length === 1 ? !(hasColumns && hasRows) : !(hasColumns || hasRows)) return undefined;
  const rows = hasRows ? [Number(first[2]) - 1, Number(last[2]) - 1] : [0, MAX_ROWS - 1];
  const columns = hasColumns ? [columnIndex(first[1]), columnIndex(last[1])] : [0, MAX_COLUMNS - 1];
  if (Math.max(...rows) >= MAX_ROWS || Math.max(...columns) >= MAX_COLUMNS) return undefined;
  return {
    row: Math.min(...rows),
    column: Math.min(...columns),
    rows: Math.abs(rows[1] - rows[0]) + 1,
    columns: Math.abs(columns[1] - columns[0]) + 1,
  };
}

/** Reads one range, with or without a leading `=`. Anything else, such as `#REF!` or several areas, is `undefined`. */
export function parseRange(text: string, defaultSheet?: string): RangeAddress | undefined {
  const reference = text.trim().replace(/^=/, "");
  const split = reference.lastIndexOf("!");
  const sheet = split < 0 ? defaultSheet : unquoteSheet(reference.slice(0, split));
  const area = parseArea(reference.slice(split + 1));
  return sheet !== undefined && area ? { sheet, ...area } : undefined;
}

function unquoteSheet(text: string): string | undefined {
  if (/^'(?:[^']|'')+'$/.test(text)) return text.slice(1, -1).replaceAll("''", "'");
  return /^[^'![\]:#]+$/.test(text) ? text : undefined;
}

/** The cell so many rows down and columns across from the range's top left. */
export function cellOf(range: RangeAddress, down: number, across: number): RangeAddress {
  return { sheet: range.sheet, row: range.row + down, column: range.column + across, rows: 1, columns: 1 };
}

export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: MAX_ROWS, columns: MAX_COLUMNS };
export const NOWHERE: Area = { row: 0, column: 0, rows: 0, columns: 0 };

export const cellCount = (area: Area): number => area.rows * area.columns;

/** Excel ignores case in sheet names. */
export const sameSheet = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** The cells that two areas share, whatever their sheets. */
export function overlap(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { row, column, rows, columns } : undefined;
}

export function intersect(a: RangeAddress, b: RangeAddress): RangeAddress | undefined {
  const shared = overlap(a, b);
  return shared && sameSheet(a.sheet, b.sheet) ? { sheet: a.sheet, ...shared } : undefined;
}

/** The smallest area that holds both. */
export function around<First extends Area>(a: First, b: Area): First {
  const row = Math.min(a.row, b.row);
  const column = Math.min(a.column, b.column);
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  return { ...a, row, column, rows, columns: Math.max(a.column + a.columns, b.column + b.columns) - column };
}

/** Cuts a range into bands of whole rows, each of at most `maxCells` cells but never less than one row. */
export function* rowBands(range: RangeAddress, maxCells: number): Generator<RangeAddress> {
  const height = Math.max(1, Math.floor(maxCells / range.columns));
  for (let done = 0; done < range.rows; done += height) {
    yield { ...range, row: range.row + done, rows: Math.min(height, range.rows - done) };
  }
}

export function isRangeAddress(value: unknown): value is RangeAddress {
  if (typeof value !== "object" || value === null) return false;
  const { sheet, row, column, rows, columns } = value as Record<string, unknown>;
  return typeof sheet === "string" && [row, column, rows, columns].every(Number.isInteger);
}
