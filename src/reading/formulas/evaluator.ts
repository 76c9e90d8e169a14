import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { cellCount, cellOf, MAX_COLUMNS, MAX_ROWS, type RangeAddress } from "../../workbook/address";
import { type CellValue, isCellError, NOT_CALCULATED } from "../../workbook/cell";
import { decimalMarkOf, parseNumberText } from "../cells/number-text";
import { at, cellsOf, lastColumn, lastRow } from "../ranges";
import type { Book } from "../sheets/book";
import type { Snapshot } from "../sheets/snapshot";
import { arrayAround } from "./arrays";
import type { Scope } from "./functions/definition";
import { Interpreter } from "./interpreter";
import { expand, type Linear } from "./linear";
import { LARGEST_MATRIX, Matrix, single } from "./matrix";
import { rangeOf } from "./references";
import { type Expression, parseFormula } from "./syntax";
import { attempt, type Content, excelError, type Trouble, troubleIn, Value, valuesMade } from "./value";
import { knownSheet, loadWholeSheet, wholeSheet } from "./whole-sheets";

/** A step is one cell of a range or an array that a function reads or makes. */
export const MOST_STEPS = 10_000_000;
const MOST_VALUES = 4_000_000;
/** Past this many levels of formulas within cells within formulas, the call stack is emptied before going on. */
const DEEPEST = 150;

export const cellKey = ({ sheet, row, column }: RangeAddress): string => `${row} ${column} ${sheet}`;
const rangeKey = (range: RangeAddress): string => `${range.rows} ${range.columns} of ${cellKey(range)}`;

export interface EvaluatorOptions {
  /** Cells to read as if these had been typed into them. */
  readonly replaced?: readonly { readonly cell: RangeAddress; readonly value: CellValue }[];
  /** A number stored as text counts as 0 in a SUMPRODUCT, as it does in Excel. */
  readonly textIsZero?: boolean;
  /** The changing cells that are 0 or 1. */
  readonly yesOrNo?: readonly RangeAddress[];
}

class TooDeep extends Error {}

class NotLoaded extends Error {
  constructor(readonly sheet: string) {
    super(sheet);
  }
}

/**
 * Works out how cells depend on the changing cells, each cell once and only when it is asked for. A formula that does not
 * depend on them keeps its saved result, whatever functions it calls.
 */
export class Evaluator {
  readonly variables: RangeAddress[] = [];
  /** Every range that the formulas drew on. */
  readonly used = new Map<string, RangeAddress>();
  /** The numbers stored as text that were counted as numbers. */
  readonly textNumbers = new Set<Value>();
  private readonly values = new Map<string, Value>();
  private readonly ranges = new Map<string, Matrix>();
  private readonly arrays = new Map<string, Evaluated>();
  /** The cells that are being worked out, each waiting for the next. */
  private readonly pending: RangeAddress[] = [];
  private readonly begun = new Set<string>();
  private running: Interpreter | undefined;
  private depth = 0;
  private steps = 0;
  private made = 0;

  constructor(
    private readonly book: Book,
    private readonly changing: readonly RangeAddress[],
    private readonly options: EvaluatorOptions = {},
  ) {
    for (const cell of changing.flatMap((range) => cellsOf(range))) {
      if (this.values.has(cellKey(cell))) continue;
      const variable = this.variables.push(cell) - 1;
      this.values.set(cellKey(cell), Object.assign(new Value(0, "changing"), { cell, variable, varies: true }));
    }
    for (const cell of options.yesOrNo ?? []) if (this.indexOf(cell) >= 0) this.cell(cell).yesOrNo = true;
    for (const { cell, value } of options.replaced ?? [])
      this.values.set(cellKey(cell), Object.assign(this.typed(cell, value), { stale: true }));
  }

  /** Does work that calls `valueOf` or `valuesOf`, and does it again whenever another sheet had to be fetched. */
  async loading<Result>(work: () => Result): Promise<Result> {
    for (;;) {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof NotLoaded)) throw error;
        await loadWholeSheet(this.book, error.sheet);
      }
    }
  }

  valueOf(cell: RangeAddress): Value {
    if (this.indexOf(cell) < 0) this.used.set(rangeKey(cell), cell);
    return this.settled(() => this.cell(cell));
  }

  /** For a formula that stands in no cell. `near` is a cell of its sheet. */
  valuesOf(expression: Expression, near: RangeAddress): readonly Value[] {
    return this.settled(() => {
      const { result } = this.interpreted(expression, near, false);
      return result.size > LARGEST_MATRIX ? [unfollowed({ reason: "tooLarge" })] : result.values;
    });
  }

  /** `undefined` if the cell depends on the changing cells in a way that is not linear, or cannot be followed. */
  tryCell(cell: RangeAddress): Linear | undefined {
    const value = this.tryValue(cell);
    return value && !(value.trouble && value.varies) ? expand([[value, 1]]) : undefined;
  }

  /** `undefined` if the cell leads to a sheet that has not been fetched, or to too much work. */
  tryValue(cell: RangeAddress): Value | undefined {
    try {
      return this.valueOf(cell);
    } catch (error) {
      if (error instanceof NotLoaded || error instanceof UserError) return undefined;
      throw error;
    }
  }

  /** A cell's place among the changing cells, or -1. */
  indexOf(cell: RangeAddress | undefined): number {
    return (cell && this.values.get(cellKey(cell))?.variable) ?? -1;
  }

  saved(cell: RangeAddress): CellValue {
    return knownSheet(this.book, cell.sheet)?.valueAt(cell) ?? null;
  }

  /** A long chain of cells is followed from its far end, with `pending` in place of the call stack. */
  private settled<Result>(work: () => Result): Result {
    const before = valuesMade();
    this.made -= before;
    try {
      for (;;) {
        [this.depth, this.running] = [0, undefined];
        try {
          if (this.pending.length === 0) return work();
          this.finishLastPending();
        } catch (error) {
          if (!(error instanceof TooDeep)) throw error;
        }
      }
    } finally {
      this.made += valuesMade();
      this.pending.length = 0;
      this.begun.clear();
    }
  }

  private cell(cell: RangeAddress): Value {
    const key = cellKey(cell);
    const known = this.values.get(key);
    if (known) return known;
    if (this.begun.has(key)) return unfollowed({ reason: "circular", source: { cell } });
    const sheet = this.sheet(cell.sheet);
    if (!sheet) return new Value({ reason: "tooLarge", source: { cell } });
    if (!sheet.formulaAt(cell) && !arrayAround(this.book, cell)) {
      const typed = this.typed(cell, sheet.valueAt(cell));
      this.values.set(key, typed);
      return typed;
    }
    this.begun.add(key);
    this.pending.push(cell);
    const levels = 1 + (this.running?.depth ?? 0);
    if ((this.depth += levels) > DEEPEST) throw new TooDeep();
    const value = this.finishLastPending();
    this.depth -= levels;
    return value;
  }

  private finishLastPending(): Value {
    const cell = this.pending[this.pending.length - 1];
    const value = Object.assign(this.result(cell), { cell });
    this.values.set(cellKey(cell), value);
    this.begun.delete(cellKey(cell));
    this.pending.pop();
    return value;
  }

  private sheet(name: string): Snapshot | undefined {
    const sheet = wholeSheet(this.book, name);
    if (!sheet) throw new NotLoaded(name);
    return sheet === "tooLarge" ? undefined : sheet;
  }

  private typed(cell: RangeAddress, value: CellValue): Value {
    const content = isCellError(value) ? { ...excelError(value.error), source: { cell } } : value;
    return Object.assign(new Value(content, "typed"), { cell });
  }

  /** Our own result is used where the plan or a replaced cell changes it, or where it is what the workbook shows. */
  private result(cell: RangeAddress): Value {
    const { value, references, formula } = this.shownIn(cell);
    const ours = new Value(value.content ?? 0, "cell", [value]);
    const saved = this.saved(cell);
    if (value.varies || (!value.trouble && (value.stale || agrees(ours.content, saved)))) return ours;
    const from = references.map((range) => attempt([], () => range.summary));
    const kept = new Value(this.typed(cell, saved).content, "other", [value, ...from]);
    if (kept.varies && !(value.trouble?.reason === "error" && isCellError(saved)))
      return unfollowed(
        value.trouble ??
          troubleIn(from.flatMap(({ parts }) => parts)) ?? { reason: "unknown", source: { cell, part: formula } },
      );
    const isOutdated = kept.stale || saved === null || (isCellError(saved) && saved.error === NOT_CALCULATED);
    if (isOutdated && (kept.stale || !value.trouble)) return Object.assign(ours, { stale: kept.stale });
    return Object.assign(kept, { varies: false });
  }

  /** Of a formula that gives several values, a cell shows the one at its own place in the array. */
  private shownIn(cell: RangeAddress): { value: Value; references: readonly Matrix[]; formula: string } {
    const array = arrayAround(this.book, cell);
    const first = array ? cellOf(array, 0, 0) : cell;
    const formula = this.sheet(cell.sheet)?.formulaAt(first) ?? "";
    const expression = parseFormula(formula, cell.sheet);
    const unknown = (): Value => unfollowed({ reason: "unknown", source: { cell, part: formula } });
    if (!expression) return { value: unknown(), references: [], formula };
    let evaluated = this.arrays.get(cellKey(first)) ?? this.interpreted(expression, first, false);
    if (array) {
      this.arrays.set(cellKey(first), evaluated);
      const [row, column] = [cell.row - array.row, cell.column - array.column];
      const fits = evaluated.result.rows === array.rows && evaluated.result.columns === array.columns;
      const { result, references } = evaluated;
      return {
        value: fits ? result.at(row, column) : result.first.trouble ? result.first : unknown(),
        references,
        formula,
      };
    }
    if (evaluated.result.size > 1) {
      const inLine = this.interpreted(
        { type: "call", name: "SINGLE", operands: [expression], text: formula },
        cell,
        false,
      );
      const each =
        expression.type === "call" && !evaluated.result.range ? this.interpreted(expression, cell, true) : inLine;
      // A name for merged cells gives a value and blanks, and is in line with nothing.
      if (each.result.first.trouble?.code !== "#VALUE!") evaluated = each;
    }
    return { value: evaluated.result.first, references: evaluated.references, formula };
  }

  private interpreted(expression: Expression, cell: RangeAddress, intersecting: boolean): Evaluated {
    const outer = this.running;
    const interpreter = (this.running = new Interpreter(this.book, this.scopeOf(cell), intersecting));
    const result = interpreter.evaluate(expression);
    this.running = outer;
    return { result, references: interpreter.references };
  }

  private scopeOf(cell: RangeAddress): Scope {
    return {
      cell,
      reference: (range) => this.reference(range),
      rangeNamed: (text) => rangeOf(this.book, parseFormula(text, cell.sheet), cell),
      arrayAround: (part) => (this.sheet(part.sheet) ? arrayAround(this.book, part) : undefined),
      formulaAt: (other) => this.sheet(other.sheet)?.formulaAt(other) ?? null,
      textFactor: (value) => this.textFactor(value),
      spend: (steps) => {
        if ((this.steps += steps) <= MOST_STEPS && this.made + valuesMade() <= MOST_VALUES) return;
        throw new UserError(
          say`The formulas that lead to ${at(cell)} are too large to follow. Use SUMIF in place of conditions on whole lists, or split the model.`,
        );
      },
    };
  }

  private textFactor(value: Value): Value {
    const number = this.options.textIsZero ? value : this.asNumber(value);
    if (number !== value) this.textNumbers.add(value);
    return number;
  }

  /** The number that a cell's text spells, or else the value itself. */
  asNumber(value: Value): Value {
    const parsed = typeof value.content === "string" ? parseNumberText(value.content) : undefined;
    if (!parsed || !value.cell) return value;
    const texts = knownSheet(this.book, value.cell.sheet)?.texts() ?? [];
    const differs = parsed.point !== parsed.comma && !Number.isNaN(parsed.comma);
    const comma = Number.isNaN(parsed.point) || (differs && decimalMarkOf(texts) === ",");
    return new Value(comma ? parsed.comma : parsed.point, "choice", [value]);
  }

  private reference(range: RangeAddress): Matrix {
    const key = rangeKey(range);
    let matrix = this.ranges.get(key);
    if (!matrix) {
      const sheet = this.sheet(range.sheet);
      const cut = this.clipped(range, sheet);
      const shape = { ...cut, clipped: cut !== range };
      matrix = new Matrix(shape, (row, column) => this.cell(cellOf(range, row, column)), range);
      if (!sheet) matrix = single(matrix.first);
      else if (cut === range) {
        const shorter = (rows: number, columns: number): Matrix | undefined =>
          this.ranges.get(rangeKey({ ...range, rows, columns }));
        matrix.shorter = shorter(range.rows - 1, range.columns) ?? shorter(range.rows, range.columns - 1);
      }
      this.ranges.set(key, matrix);
      this.used.set(rangeKey(cut), cut);
    }
    return matrix;
  }

  /** Whole columns or rows, and ranges nearly as long, end with their last filled or changing cell. */
  private clipped(range: RangeAddress, sheet: Snapshot | undefined): RangeAddress {
    if (!sheet || (range.rows < MAX_ROWS / 20 && range.columns < MAX_COLUMNS)) return range;
    let [bottom, right] = [range.row + 1, range.column + 1];
    const area = sheet.toArea(range);
    for (let position = 0; area && position < cellCount(area); position++) {
      const [row, column] = [area.row + Math.floor(position / area.columns), area.column + (position % area.columns)];
      if (sheet.value(row, column) === null && !sheet.formula(row, column)) continue;
      [bottom, right] = [Math.max(bottom, sheet.rowAt[row]), Math.max(right, sheet.columnAt[column])];
    }
    for (const block of this.changing.filter(({ sheet: name }) => name === range.sheet))
      [bottom, right] = [Math.max(bottom, lastRow(block)), Math.max(right, lastColumn(block))];
    return {
      ...range,
      rows: range.rows < MAX_ROWS / 20 ? range.rows : Math.min(range.rows, bottom - range.row + 1),
      columns: range.columns < MAX_COLUMNS ? range.columns : right - range.column + 1,
    };
  }
}

interface Evaluated {
  readonly result: Matrix;
  readonly references: readonly Matrix[];
}

/** It may depend on the changing cells, for all that can be told. */
const unfollowed = (trouble: Trouble): Value => Object.assign(new Value(trouble, "other"), { varies: true });

function agrees(ours: Content, saved: CellValue): boolean {
  if (typeof ours !== "number" || typeof saved !== "number") return ours === (saved ?? "");
  return Math.abs(ours - saved) <= 1e-12 * Math.max(1, Math.abs(saved));
}
