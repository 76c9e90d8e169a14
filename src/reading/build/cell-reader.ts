import type { Sign } from "../../planning/problem";
import { say } from "../../text/message";
import { cellCount, cellOf, type RangeAddress } from "../../workbook/address";
import { type CellValue, isCellError, NOT_CALCULATED } from "../../workbook/cell";
import type { Marks } from "../../workbook/marks";
import { Pace } from "../../workbook/pace";
import type { Task } from "../../workbook/task";
import { type Mark, markOf, splitSign } from "../cells/marks";
import { nameKey, nameOf } from "../cells/names";
import {
  type DecimalMark,
  decimalMarkOf,
  isAmbiguous,
  parseNumberText,
  plainNumber,
  type TextNumber,
} from "../cells/number-text";
import { splitUnit } from "../cells/units";
import type { Findings } from "../findings";
import { at, cellAt } from "../ranges";
import type { Book } from "../sheets/book";
import { marksOf } from "../sheets/marks";
import { Bands } from "./bands";

/** What the cells of a range mean when they hold no number. A mark that is left out is an error. */
export interface NumberRules extends Partial<Record<Mark, number>> {
  readonly negative?: boolean;
  /** Anything unreadable counts as this, and is no error. */
  readonly otherwise?: number;
  /** Lets a number follow a sign, as in `<= 80`, and is told of each. */
  readonly onSign?: (position: number, sign: Sign) => void;
  /** Is told of the unit in a text such as "6.25/kg", and says whether it will see to converting it. */
  readonly onUnit?: (position: number, unit: string, isNumberKnown: boolean) => boolean;
  /** The positions whose cells are not used, and so may hold anything. */
  readonly isIgnored?: (position: number) => boolean;
}

/** A range of names, with each distinct text kept once. */
export interface NameColumn {
  readonly range?: RangeAddress;
  readonly names: readonly string[];
  /** The `nameKey` of each. */
  readonly keys: readonly string[];
  /** For each name, the position of its first cell. */
  readonly firstAt: readonly number[];
  /** For each cell, an index into `names`; -1 if it is empty. */
  readonly ids: Int32Array;
}

interface Unsettled extends TextNumber {
  readonly text: string;
  readonly position: number;
}

/**
 * Reads ranges band by band, straight into typed arrays, and reports the cells it cannot read.
 * Ask for the columns of one table at the same moment, and they are fetched together.
 */
export class CellReader {
  /** Whether any number was written as a time. */
  sawTimes = false;
  readonly pace: Pace;
  private readonly bands: Bands;

  constructor(
    readonly book: Book,
    readonly findings: Findings,
    private readonly options: Task & { readonly totalCells: number; readonly decimalMark?: DecimalMark },
  ) {
    this.pace = new Pace(options.signal);
    this.bands = new Bands(book, this.pace, options);
  }

  /** The numbers along the rows, or down the columns. An unreadable cell gives `NaN`. */
  async numbers(range: RangeAddress, rules: NumberRules, byColumns = false): Promise<Float64Array> {
    const numbers = new Float64Array(cellCount(range));
    const [rowStep, columnStep] = byColumns ? [1, range.rows] : [range.columns, 1];
    const lowest = rules.negative ? -Number.MAX_VALUE : 0;
    const unsettled: Unsettled[] = [];
    const marks = new Map<CellValue, number>();
    let unit: string | undefined;

    const unusual = (value: CellValue, position: number): number => {
      const mark = markOf(value);
      const meant = mark && rules[mark];
      if (meant !== undefined) return marks.set(value, meant).get(value) ?? meant;
      if (rules.isIgnored?.(position)) return Infinity;
      const [sign, rest = value] = (rules.onSign && typeof value === "string" && splitSign(value)) || [];
      if (sign) rules.onSign?.(position, sign);
      const whole: TextNumber | undefined = typeof rest === "number" ? { point: rest, comma: rest } : parseText(rest);
      const apart = rules.onUnit && typeof rest === "string" && !whole?.time ? splitUnit(rest) : undefined;
      const isConverted = apart && rules.onUnit?.(position, apart.unit, whole !== undefined);
      const parsed = whole ?? (isConverted ? parseText(apart.digits) : undefined);
      if (!parsed) return rules.otherwise ?? this.refuse(cellAt(range, position, byColumns), value);
      const number = Number.isNaN(parsed.point) ? parsed.comma : parsed.point;
      if (number < lowest) return rules.otherwise ?? this.refuseNegative(cellAt(range, position, byColumns), number);
      if (isAmbiguous(parsed)) unsettled.push({ ...parsed, text: nameOf(value), position });
      if (!isConverted) unit ??= parsed.unit;
      if (!isConverted && parsed.unit && parsed.unit !== unit)
        return this.refuseUnit(cellAt(range, position, byColumns), value);
      this.sawTimes ||= parsed.time === true;
      return number;
    };

    const { columns } = range;
    await this.bands.eachRow(range, (cells, left, row) => {
      for (let column = left, position = row * rowStep; column < left + columns; column++, position += columnStep) {
        const value = cells[column];
        const number = typeof value === "number" ? value : typeof value === "string" ? plainNumber(value) : NaN;
        numbers[position] = number >= lowest ? number : (marks.get(value) ?? unusual(value, position));
      }
    });
    if (unsettled.length > 0) this.settle(unsettled, numbers, cellAt(range, unsettled[0].position, byColumns), rules);
    return numbers;
  }

  async names(range: RangeAddress): Promise<NameColumn> {
    const ids = new Int32Array(cellCount(range));
    const names: string[] = [];
    const firstAt: number[] = [];
    const known = new Map<CellValue, number>([[null, -1]]);
    const learn = (value: CellValue, position: number): number => {
      if (isCellError(value)) this.refuse(cellAt(range, position), value);
      const name = nameOf(value);
      const id = name === "" ? -1 : names.push(name) - 1;
      if (id >= 0) firstAt.push(position);
      known.set(value, id);
      return id;
    };
    const { columns } = range;
    // A sorted list repeats the name above, which is quicker to see than to look up.
    let [last, lastId]: [CellValue, number] = [null, -1];
    await this.bands.eachRow(range, (cells, left, row) => {
      for (let column = left, position = row * columns; column < left + columns; column++, position++) {
        const value = cells[column];
        if (value !== last) lastId = known.get((last = value)) ?? learn(value, position);
        ids[position] = lastId;
      }
    });
    return { range, names, keys: await this.pace.map(names, nameKey), firstAt, ids };
  }

  /** The text over a column, or beside a row or a single cell. */
  headingOf(range: RangeAddress): string {
    const sheet = this.book.loaded(range.sheet);
    const [above, left] = [cellOf(range, -1, 0), cellOf(range, 0, -1)].map((cell) => sheet?.valueAt(cell));
    const isText = (value: CellValue | undefined): value is string => typeof value === "string" && !parseText(value);
    const nearest = range.rows > 1 ? [above] : range.columns > 1 ? [left] : [left, above];
    return nearest.find(isText)?.trim() ?? "";
  }

  /** What is merged, hidden or struck through on a sheet. */
  marks(sheet: string): Promise<Marks> {
    return marksOf(this.book, sheet);
  }

  /** Decides texts such as 1,234 by the other numbers on the sheet, or failing that in the workbook. */
  private settle(unsettled: Unsettled[], numbers: Float64Array, cell: RangeAddress, rules: NumberRules): void {
    const own = this.options.decimalMark ?? decimalMarkOf(this.book.loaded(cell.sheet)?.texts() ?? []);
    const mark = own ?? this.markElsewhere(unsettled, numbers);
    if (mark === ",") for (const { position, comma } of unsettled) numbers[position] = comma;
    if (mark || rules.otherwise !== undefined) return;

    const [{ text, point, comma }] = unsettled;
    const round = unsettled.every((number) => /0\D*$/.test(number.text));
    const amongHundreds = numbers.some((number) => number >= 100 && Number.isInteger(number));
    const likely = text.includes(".") ? !(round && amongHundreds) : round;
    if (likely && unsettled.every((number) => number.text.includes(".") === text.includes("."))) {
      this.findings.warn(
        say`${at(cell)} holds the text “${text}”, which is read as ${point}, and others like it in the same way. If it means ${comma}, enter it as a number.`,
        cell,
      );
    } else {
      this.findings.error(
        say`${at(cell)} holds the text “${text}”, which could be a decimal or a number of thousands. Enter it, and others like it, without a thousands separator or with a fourth decimal place.`,
        cell,
      );
    }
  }

  /** Another sheet may come from another system, so its mark is not trusted to make 1.010 a fraction among whole hundreds. */
  private markElsewhere(unsettled: readonly Unsettled[], numbers: Float64Array): DecimalMark | undefined {
    const mark = decimalMarkOf(this.book.allLoaded().flatMap((snapshot) => [...snapshot.texts()]));
    const positions = new Set(unsettled.map(({ position }) => position));
    const others = numbers.filter((number, position) => Number.isFinite(number) && !positions.has(position));
    const amongHundreds = others.every(Number.isInteger) && others.some((number) => number >= 100);
    return mark && amongHundreds && unsettled[0].text.includes(mark) ? undefined : mark;
  }

  /** Reports a cell that holds no number. */
  refuse(range: RangeAddress, value: CellValue): number {
    const cell = cellOf(range, 0, 0);
    const message = !isCellError(value)
      ? markOf(value) === "blank"
        ? say`${at(cell)} is empty, but a number is needed there. Enter one, or 0 for none.`
        : say`${at(cell)} holds “${nameOf(value).slice(0, 80)}”, which is not a number. Enter a number there.`
      : value.error === NOT_CALCULATED
        ? say`${at(cell)} holds a formula that was saved without its result. Open the file in a spreadsheet, let it calculate, and save it again.`
        : say`${at(cell)} shows the error ${value.error}. Mend its formula, or type a value over it.`;
    this.findings.error(message, cell);
    return NaN;
  }

  private refuseUnit(cell: RangeAddress, value: CellValue): number {
    this.findings.error(
      say`${at(cell)} holds “${nameOf(value)}”, in another unit than the cells before it. Give them all in one unit.`,
      cell,
    );
    return NaN;
  }

  private refuseNegative(cell: RangeAddress, number: number): number {
    this.findings.error(say`${at(cell)} holds ${number}, but it cannot be negative. Enter 0 or more.`, cell);
    return NaN;
  }
}

function parseText(value: CellValue): TextNumber | undefined {
  return typeof value === "string" ? parseNumberText(value) : undefined;
}
