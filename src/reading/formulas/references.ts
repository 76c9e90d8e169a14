/** Which cells a formula refers to, through defined names and Excel tables. */
import { cellCount, intersect, type RangeAddress, sameSheet } from "../../workbook/address";
import type { DefinedName, TableInfo } from "../../workbook/workbook";
import { nameKey, nameOf } from "../cells/names";
import { at, sequence } from "../ranges";
import { remembering } from "../remember";
import type { Book } from "../sheets/book";
import type { Snapshot } from "../sheets/snapshot";
import { type Expression, parseFormula } from "./syntax";
import { knownSheet } from "./whole-sheets";

const LONGEST_CHAIN = 8;

const namesByKey = remembering<Book, Map<string, DefinedName>>();

/** A name of one sheet, or without a sheet one of the whole workbook. */
export function definedName(book: Book, name: string, sheet?: string): DefinedName | undefined {
  const keyOf = (one: { name: string; sheet?: string }): string => `${one.sheet ?? ""}!${one.name}`.toLowerCase();
  return namesByKey(book, () => new Map(book.names.map((one) => [keyOf(one), one]))).get(keyOf({ name, sheet }));
}

export function sheetsBetween(book: Book, first: string, last: string): string[] {
  const ends = [first, last].map((end) => book.sheets.findIndex(({ name }) => sameSheet(name, end)));
  return ends.includes(-1) ? [] : book.sheets.slice(Math.min(...ends), Math.max(...ends) + 1).map(({ name }) => name);
}

/** What a defined name stands for, or the expression itself if it is no name. */
export function unfold(book: Book, expression: Expression | undefined): Expression | undefined {
  for (let step = 0; expression?.type === "name" && step < LONGEST_CHAIN; step++) {
    const { name, sheet } = expression;
    const defined = definedName(book, name, sheet) ?? definedName(book, name);
    expression = defined ? parseFormula(defined.formula, sheet) : { type: "column", table: name, selector: "" };
  }
  return expression;
}

/** The range that an expression in `cell` simply is, if it is one. */
export function rangeOf(book: Book, written: Expression | undefined, cell: RangeAddress): RangeAddress | undefined {
  const expression = unfold(book, written);
  if (expression?.type === "column") return tableColumn(book, expression.table, expression.selector, cell);
  if (expression?.type !== "range" || !book.has(expression.range.sheet)) return undefined;
  return { ...expression.range, sheet: book.info(expression.range.sheet).name };
}

/** By its name, or without one the table that holds the cell. */
export function tableOf(book: Book, name: string, cell: RangeAddress): TableInfo | undefined {
  return book.tables.find((one) => (name ? one.name.toLowerCase() === name.toLowerCase() : intersect(one.range, cell)));
}

function tableColumn(book: Book, name: string, selector: string, cell: RangeAddress): RangeAddress | undefined {
  const table = tableOf(book, name, cell);
  const sheet = table && knownSheet(book, table.range.sheet);
  if (!table?.hasHeaderRow || !sheet) return undefined;
  const { range } = table;
  const headings = sequence(range.column, range.columns).map((column) =>
    nameKey(nameOf(sheet.valueAt({ row: range.row, column, rows: 1, columns: 1 }))),
  );
  const wanted = selector
    .replace(/^@|\[?(?<!')#[\w ]+\]?,?/g, "")
    .split(/\]:\[/)
    .map((part) => nameKey(part.replace(/[[\]']/g, "")));
  const columns = wanted[0] === "" ? [0, range.columns - 1] : wanted.map((heading) => headings.indexOf(heading));
  if (columns.includes(-1)) return undefined;
  const across = {
    column: range.column + Math.min(...columns),
    columns: Math.max(...columns) - Math.min(...columns) + 1,
  };
  if (/^@|#this row/i.test(selector)) return { ...range, ...across, row: cell.row, rows: 1 };
  if (/#all/i.test(selector)) return { ...range, ...across };
  if (/#(?:headers|totals)/i.test(selector) && /#data/i.test(selector)) return undefined;
  if (/#headers/i.test(selector)) return { ...range, ...across, rows: 1 };
  if (/#totals/i.test(selector)) return { ...range, ...across, row: range.row + range.rows - 1, rows: 1 };
  return { ...range, ...across, row: range.row + 1, rows: range.rows - (table.hasTotalRow ? 2 : 1) };
}

/** Every range that an expression in `cell` mentions. */
export function referencesIn(
  book: Book,
  written: Expression | undefined,
  cell: RangeAddress,
  depth = 0,
): RangeAddress[] {
  const expression = unfold(book, written);
  if (expression?.type !== "call") return [rangeOf(book, expression, cell) ?? []].flat();
  const deeper = expression === written ? depth : depth + 1;
  return deeper > LONGEST_CHAIN
    ? []
    : expression.operands.flatMap((operand) => referencesIn(book, operand, cell, deeper));
}

/** The ranges that the formula in a cell mentions; none if it has no formula. */
export function precedentsOf(book: Book, cell: RangeAddress): RangeAddress[] {
  const formula = knownSheet(book, cell.sheet)?.formulaAt(cell);
  return formula ? referencesIn(book, parseFormula(formula, cell.sheet), cell) : [];
}

const MOST_TRACED = 3000;

/** The cells that the used ones are worked out from. */
export function tracedFrom(book: Book, used: readonly RangeAddress[]): RangeAddress[] {
  const found = new Map<string, RangeAddress>();
  const queue = [...used];
  for (let traced = 0, next = 0; next < queue.length && traced < MOST_TRACED; next++) {
    const sheet = book.loaded(queue[next].sheet);
    const area = sheet?.toArea(queue[next]);
    for (let position = 0; sheet && area && position < cellCount(area); position++) {
      const row = area.row + Math.floor(position / area.columns);
      const column = area.column + (position % area.columns);
      if (!sheet.formula(row, column) || traced++ >= MOST_TRACED) continue;
      for (const range of precedentsOf(book, sheet.toRange({ row, column, rows: 1, columns: 1 }))) {
        if (!found.has(at(range))) queue.push(range);
        found.set(at(range), range);
      }
    }
  }
  return [...found.values()];
}

export function formulaCells(sheet: Snapshot): RangeAddress[] {
  const cells: RangeAddress[] = [];
  sheet.formulas.forEach((formulas, row) =>
    formulas.forEach((formula, column) => formula && cells.push(sheet.toRange({ row, column, rows: 1, columns: 1 }))),
  );
  return cells;
}

/** A SUMPRODUCT, which mostly names a range of costs and a range of decisions. */
export interface Product {
  readonly cell: RangeAddress;
  readonly factors: readonly RangeAddress[];
}

const MOST_PRODUCTS = 500;

export function productsOn(book: Book, sheet: string): Product[] {
  const snapshot = book.loaded(sheet);
  const products: Product[] = [];
  const visit = (expression: Expression | undefined, cell: RangeAddress): void => {
    if (expression?.type !== "call") return;
    const [first] = expression.operands;
    if (
      expression.name === "SUMPRODUCT" ||
      (expression.name === "SUM" && first?.type === "call" && first.name === "*")
    ) {
      products.push({ cell, factors: referencesIn(book, expression, cell) });
    } else for (const operand of expression.operands) visit(operand, cell);
  };
  snapshot?.formulas.forEach((formulas, row) =>
    formulas.forEach((formula, column) => {
      if (!formula || products.length >= MOST_PRODUCTS || !/SUMPRODUCT|SUM\(.*\*/i.test(formula)) return;
      visit(parseFormula(formula, sheet), snapshot.toRange({ row, column, rows: 1, columns: 1 }));
    }),
  );
  return products;
}
