import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { cellOf, type RangeAddress } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import { decimalMarkOf, parseNumberText } from "../cells/number-text";
import { at, cellsOf } from "../ranges";
import type { Book } from "../sheets/book";
import type { Snapshot } from "../sheets/snapshot";
import { arrayAround } from "./arrays";
import type { Scope } from "./functions/definition";
import { Interpreter } from "./interpreter";
import { expand, type Linear } from "./linear";
import { LARGEST_MATRIX, type Matrix } from "./matrix";
import { cellKey, rangeKey, Ranges } from "./range-values";
import { rangeOf } from "./references";
import { resultOf, typedValue, type Worked } from "./saved-results";
import { type Expression, parseFormula } from "./syntax";
import { unfollowed, Value, valuesMade } from "./value";
import { knownSheet, loadWholeSheet, wholeSheet } from "./whole-sheets";

/** A step is one cell of a range or an array that a function reads or makes. */
export const MOST_STEPS = 10_000_000;
const MOST_VALUES = 4_000_000;
/** Past this many levels of formulas within cells within formulas, the call stack is emptied before going on. */
const DEEPEST = 150;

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
  private readonly ranges: Ranges;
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
    changing: readonly RangeAddress[],
    private readonly options: EvaluatorOptions = {},
  ) {
    this.ranges = new Ranges(changing, (cell) => this.cell(cell), this.used);
    for (const cell of changing.flatMap((range) => cellsOf(range))) {
      if (this.values.has(cellKey(cell))) continue;
      const variable = this.variables.push(cell) - 1;
      this.values.set(cellKey(cell), Object.assign(new Value(0, "changing"), { cell, variable, varies: true }));
    }
    for (const cell of options.yesOrNo ?? []) if (this.indexOf(cell) >= 0) this.cell(cell).yesOrNo = true;
    for (const { cell, value } of options.replaced ?? [])
      this.values.set(cellKey(cell), Object.assign(typedValue(cell, value), { stale: true }));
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
      const typed = typedValue(cell, sheet.valueAt(cell));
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
    const value = Object.assign(resultOf(cell, this.shownIn(cell), this.saved(cell)), { cell });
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

  /** Of a formula that gives several values, a cell shows the one at its own place in the array. */
  private shownIn(cell: RangeAddress): Worked {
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
      // The other cells of a spill whose shape could not be foreseen would pass for typed numbers.
      const last = cellOf(cell, evaluated.result.rows - 1, evaluated.result.columns - 1);
      if (!evaluated.result.range && typeof this.saved(last) === "number" && !this.sheet(cell.sheet)?.formulaAt(last))
        return { value: unknown(), references: [], formula };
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
      reference: (range) => this.ranges.matrixOf(range, this.sheet(range.sheet)),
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
}

interface Evaluated {
  readonly result: Matrix;
  readonly references: readonly Matrix[];
}
