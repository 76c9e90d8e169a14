/** The functions that pick values or ranges, by a key or by position. */
import { around, MAX_COLUMNS, MAX_ROWS, type RangeAddress } from "../../../workbook/address";
import { holds } from "../../ranges";
import { remembering } from "../../remember";
import { Matrix, single, zip } from "../matrix";
import { chosen, fail, Failure, numberOf, plain, textOf, Value } from "../value";
import { type Definition, type Definitions, derived, isOmitted, type Scope } from "./definition";
import { fitsPattern, hasWildcards, indexOf, keyOf } from "./matching";
import { compare, isTrue } from "./operators";

type Search = "exact" | "wildcards" | "ascending" | "descending" | "nextSmaller" | "nextLarger";

/** The position of a key, or -1. */
function find(wanted: Value, among: Matrix, search: Search, scope: Scope): number {
  const key = keyOf(plain(wanted), false);
  const { positions, unsure } = indexOf(among, false);
  const { values } = among;
  const doubt = unsure.find((position) => values[position].trouble ?? typeof key === "number");
  const isPlain = search === "exact" || (search === "wildcards" && !hasWildcards(key));
  let found = key === null ? -1 : (positions.get(key)?.[0] ?? -1);
  if (doubt !== undefined && !(isPlain && found >= 0 && found < doubt))
    throw new Failure(values[doubt].trouble ?? { reason: "nonlinear" });
  if (isPlain) return found;
  scope.spend(among.size);
  if (search === "wildcards")
    return values.findIndex(
      ({ content }) => typeof content === "string" && fitsPattern(content.toLowerCase(), String(key)),
    );
  const side = search === "ascending" || search === "nextSmaller" ? 1 : -1;
  const isSorted = search === "ascending" || search === "descending";
  found = -1;
  for (const [position, value] of values.entries()) {
    if (typeof value.content !== typeof (key ?? 0)) continue;
    if (side * compare(value, wanted) > 0) {
      if (isSorted) break;
    } else if (isSorted || found < 0 || side * compare(value, values[found]) > 0) found = position;
  }
  return found;
}

function position(wanted: Value, among: Matrix, search: Search, scope: Scope): number {
  const found = find(wanted, among, search, scope);
  return found < 0 ? fail("#N/A") : found;
}

const chosenBy = (matrix: Matrix, deciders: readonly Value[]): Matrix =>
  new Matrix(matrix, (row, column) => chosen(matrix.at(row, column), deciders), matrix.range);

const along = (line: Matrix, position: number): Value => (line.rows > 1 ? line.at(position, 0) : line.at(0, position));

const firstColumns = remembering<Matrix, Matrix>();
const turned = remembering<Matrix, Matrix>();

const lookUp = (across: boolean): Definition => ({
  fewest: 3,
  takesOne: (operand) => operand !== 1,
  run([keys, given, ...rest], scope) {
    const table = across ? turned(given, () => given.transposed()) : given;
    const among = firstColumns(table, () => table.part(0, 0, table.rows, 1));
    return zip([keys, ...rest], (wanted, column, sorted = new Value(true)) => {
      const row = position(wanted, among, isTrue(sorted) ? "ascending" : "wildcards", scope);
      const at = Math.trunc(numberOf(column)) - 1;
      if (at < 0 || (at >= table.columns && !table.clipped)) fail("#REF!");
      return chosen(table.at(row, at), [wanted, column, sorted, among.summary]);
    });
  },
});

const matching = (searchOf: (mode: Value | undefined) => Search): Definition => ({
  fewest: 2,
  takesOne: (operand) => operand === 0,
  run: ([keys, among, ...modes], scope) =>
    zip([keys, ...modes], (wanted, ...mode) => {
      if (mode.length > 1) throw new Failure({ reason: "unknown" });
      const found = new Value(position(wanted, among, searchOf(mode.at(0)), scope) + 1);
      return chosen(found, [wanted, ...mode, among.summary]);
    }),
});

const oldSearch = (mode: Value | undefined): Search =>
  (["descending", "wildcards", "ascending"] as const)[1 + Math.sign(mode ? numberOf(mode) : 1)];
const newSearch = (mode: Value | undefined): Search =>
  (["exact", "nextLarger", "wildcards", "nextSmaller"] as const).at(mode ? numberOf(mode) : 0) ?? fail("#VALUE!");

function xLookUp([keys, among, table, ...rest]: readonly Matrix[], scope: Scope): Matrix {
  const [otherwise, mode, order] = [0, 1, 2].map((at) => rest.at(at)?.first);
  if (!isOmitted(order) && numberOf(order) !== 1) throw new Failure({ reason: "unknown" });
  function pick(wanted: Value): Matrix {
    const found = find(wanted, among, newSearch(mode), scope);
    const deciders = [wanted, among.summary, ...(mode ? [mode] : [])];
    if (found < 0) return isOmitted(otherwise) ? fail("#N/A") : single(chosen(otherwise, deciders));
    const line = among.columns === 1 ? table.part(found, 0, 1, table.columns) : table.part(0, found, table.rows, 1);
    return chosenBy(line, deciders);
  }
  return keys.size > 1 ? zip([keys], (wanted) => pick(wanted).first) : pick(keys.first);
}

/** A row or a column of 0 is all of them. */
function index([table, ...places]: readonly Matrix[]): Matrix {
  function pick(...at: Value[]): Matrix {
    const [first, second = 0] = at.map((value) => Math.trunc(numberOf(value)));
    const [row, column] = at.length === 1 && table.rows === 1 ? [0, first] : [first, second];
    if (row < 0 || column < 0 || (!table.clipped && (row > table.rows || column > table.columns))) fail("#REF!");
    const [rows, columns] = [row ? 1 : table.rows, column ? 1 : table.columns];
    return chosenBy(table.part(Math.max(0, row - 1), Math.max(0, column - 1), rows, columns), at);
  }
  if (places.some(({ size }) => size > 1)) return zip(places, (...at) => pick(...at).first);
  return pick(...places.map(({ first }) => first));
}

const rangeOf = ({ range }: Matrix): RangeAddress => range ?? fail("#VALUE!");

function offset([from, ...moves]: readonly Matrix[], scope: Scope): Matrix {
  if (moves.some(({ size }) => size > 1)) throw new Failure({ reason: "unknown" });
  const base = rangeOf(from);
  const given = moves.map(({ first }) => first);
  const [down, across, rows, columns] = [0, 0, base.rows, base.columns].map((usual, at) =>
    isOmitted(given.at(at)) ? usual : Math.trunc(numberOf(given[at])),
  );
  // A negative height or width runs up or to the left.
  const row = base.row + down + Math.min(0, rows + 1);
  const column = base.column + across + Math.min(0, columns + 1);
  const range = { sheet: base.sheet, row, column, rows: Math.abs(rows), columns: Math.abs(columns) };
  if (row < 0 || column < 0 || !rows || !columns || row + range.rows > MAX_ROWS || column + range.columns > MAX_COLUMNS)
    fail("#REF!");
  return chosenBy(scope.reference(range), given);
}

/** The range's cell in the formula's own row or column. */
export function inLineWith(cell: RangeAddress, matrix: Matrix): Matrix {
  const { range } = matrix;
  if (!range) return single(matrix.first);
  const [row, column] = [range.rows > 1 ? cell.row : range.row, range.columns > 1 ? cell.column : range.column];
  return holds(range, row, column) ? matrix.part(row - range.row, column - range.column, 1, 1) : fail("#VALUE!");
}

const numbering = (side: "row" | "column"): Definition => ({
  fewest: 0,
  run(operands, scope) {
    const of = operands.at(0) ?? scope.reference(scope.arrayAround(scope.cell) ?? scope.cell);
    const first = rangeOf(of)[side] + 1;
    const shape = side === "row" ? { ...of, columns: 1 } : { ...of, rows: 1 };
    return Matrix.of(shape, (row, column) => new Value(first + row + column));
  },
});

function filter([table, tests, otherwise]: readonly (Matrix | undefined)[]): Matrix {
  if (!table || !tests) return fail("#VALUE!");
  const kept = tests.values.flatMap((test, at) => (isTrue(test) ? at : []));
  if (kept.length === 0) return chosenBy(otherwise ?? fail("#CALC!"), [tests.summary]);
  const rows = tests.columns === 1 ? table : table.transposed();
  const picked = Matrix.of({ rows: kept.length, columns: rows.columns }, (row, column) => rows.at(kept[row], column));
  return chosenBy(tests.columns === 1 ? picked : picked.transposed(), [tests.summary]);
}

export const LOOKUPS: Definitions = {
  VLOOKUP: lookUp(false),
  HLOOKUP: lookUp(true),
  XLOOKUP: { fewest: 3, takesOne: (operand) => operand === 0, run: xLookUp },
  LOOKUP: {
    fewest: 2,
    takesOne: (operand) => operand === 0,
    run([keys, given, ...results], scope) {
      const table = given.columns > given.rows ? given.transposed() : given;
      const among = table.part(0, 0, table.rows, 1);
      const line = results.at(0) ?? table.part(0, table.columns - 1, table.rows, 1);
      return zip([keys], (wanted) =>
        chosen(along(line, position(wanted, among, "ascending", scope)), [wanted, among.summary]),
      );
    },
  },
  MATCH: matching(oldSearch),
  XMATCH: matching(newSearch),
  INDEX: { fewest: 2, takesOne: (operand) => operand > 0, run: index },
  FILTER: { fewest: 2, run: filter },
  TRANSPOSE: { fewest: 1, run: ([matrix]) => matrix.transposed() },
  OFFSET: { fewest: 3, run: offset },
  INDIRECT: {
    fewest: 1,
    run([text, ...style], scope) {
      const range =
        text.size === 1 && style.every(({ first }) => isTrue(first)) && scope.rangeNamed(textOf(text.first));
      if (!range) throw new Failure({ reason: "unknown" });
      return chosenBy(scope.reference(range), [text.first]);
    },
  },
  ":": {
    fewest: 2,
    run([from, to], scope) {
      // Where an end was picked by a number, its value shows which.
      const deciders = [from, to].flatMap(({ first }) => (first.operation === "choice" ? first.parts.slice(1) : []));
      return chosenBy(scope.reference(around(rangeOf(from), rangeOf(to))), deciders);
    },
  },
  /** How a file writes `A1#`. */
  ANCHORARRAY: {
    fewest: 1,
    run([first], scope) {
      const array = scope.arrayAround(rangeOf(first));
      if (!array) throw new Failure({ reason: "unknown" });
      return scope.reference(array);
    },
  },
  /** How a file writes `@A1:A9`. */
  SINGLE: { fewest: 1, run: ([matrix], scope) => inLineWith(scope.cell, matrix) },
  ROW: numbering("row"),
  COLUMN: numbering("column"),
  ROWS: { fewest: 1, run: ([matrix]) => single(derived((matrix.range ?? matrix).rows, [])) },
  COLUMNS: { fewest: 1, run: ([matrix]) => single(derived((matrix.range ?? matrix).columns, [])) },
};
