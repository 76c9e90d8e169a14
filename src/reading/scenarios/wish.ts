/** One row's words and number, understood without the problem that they will be applied to. */
import type { How } from "../../planning/changes/change";
import { type Message, percent, say } from "../../text/message";
import { type CellValue, isCellError } from "../../workbook/cell";
import { markOf } from "../cells/marks";
import { nameOf } from "../cells/names";
import { type DecimalMark, isAmbiguous, parseNumberText } from "../cells/number-text";
import { sumOf } from "../../planning/precision";
import type { ScenarioWhat as What } from "./scenario-change";
import type { Field, TableRow } from "./table";
import { type HowWord, HOW_WORDS, WHAT_WORDS, meaningOf, nearestWord } from "./words";

/** Inputs by the names of their places. An empty name means all. */
export interface NamedTarget {
  readonly what: What;
  readonly from: string;
  readonly to: string;
  /** Conditions on the tables' other columns: "Carrier = Kite Haulage; Region = East". */
  readonly where?: string;
  /** With a `column`, its heading or a part of it. */
  readonly column?: string;
}

/** A change as the user asks for it. */
export interface Wish extends NamedTarget {
  readonly how: How;
  readonly value: number;
  /** It is added to a rate for each of these that the lane is long. */
  readonly per?: "mile" | "km";
  /** What a percentage means for a cell that is one itself: 10% and 5% more make 15%. */
  readonly onPercentage?: Pick<Wish, "how" | "value">;
}

/** Something to say about one field. Whoever knows its cell, or its box in a form, adds that. */
export interface Objection {
  readonly severity: "error" | "warning";
  readonly field: Field;
  readonly message: Message;
}

/** Collects the objections to one row. */
export class Objections {
  readonly list: Objection[] = [];

  get failed(): boolean {
    return this.list.some(({ severity }) => severity === "error");
  }

  refuse(field: Field, message: Message): undefined {
    this.list.push({ severity: "error", field, message });
  }

  warn(field: Field, message: Message): void {
    this.list.push({ severity: "warning", field, message });
  }
}

export type WishCells = Omit<TableRow, "row" | "scenario">;

const LONGEST_QUOTED = 80;
const LIMITS: readonly What[] = ["supply", "capacity", "throughput", "most"];
const NEVER_NEGATIVE: readonly What[] = [...LIMITS, "minimum", "demand", "least", "fixedCost"];

export const quoted = (cell: CellValue): string => nameOf(cell).slice(0, LONGEST_QUOTED);

export function readWish(cells: WishCells, objections: Objections, mark?: DecimalMark): Wish | undefined {
  for (const field of ["what", "from", "to", "how", "value", "where"] as const) {
    const cell = cells[field];
    if (isCellError(cell))
      objections.refuse(field, say`It shows the error ${cell.error}. Mend its formula, or type over it.`);
  }
  if (objections.failed) return undefined;
  const word = meaningOf(HOW_WORDS, cells.how);
  // Any other word may be the heading of a column, which only the model's tables can tell.
  const column = word && quoted(cells.what) !== "" ? "column" : undefined;
  const what =
    meaningOf(WHAT_WORDS, cells.what) ?? column ?? objections.refuse("what", unknownWhat(quoted(cells.what)));
  if (!word) objections.refuse("how", unknownHow(quoted(cells.how)));
  const action = what && word && readAction(what, word, cells, objections, mark);
  const where = nameOf(cells.where);
  return (
    action && {
      what,
      from: nameOf(cells.from),
      to: nameOf(cells.to),
      ...(where && { where }),
      ...(what === "column" && { column: quoted(cells.what) }),
      ...action,
    }
  );
}

export function unknownWhat(text: string): Message {
  return text === ""
    ? say`Say what changes: cost, supply, demand, capacity or minimum.`
    : say`“${text}” is not something that can change. Use cost, supply, demand, capacity or minimum. The nearest word is “${nearestWord(WHAT_WORDS, text)}”.`;
}

function unknownHow(text: string): Message {
  return text === ""
    ? say`Say how it changes: set to, add or multiply by.`
    : say`“${text}” is not a way to change a number. Use set to, add or multiply by. The nearest is “${nearestWord(HOW_WORDS, text)}”.`;
}

type Action = Pick<Wish, "how" | "value" | "per" | "onPercentage">;

export const closing = (what: What): Action => ({ how: "set", value: what === "cost" ? Infinity : 0 });

function readAction(
  what: What,
  word: HowWord,
  cells: WishCells,
  objections: Objections,
  decimalMark?: DecimalMark,
): Action | undefined {
  const mark = markOf(cells.value);
  if (what === "site" || word === "open") {
    if (what !== "site") return objections.refuse("how", say`Only a site can be opened. Put “site” under What.`);
    const isChoice = word === "open" || word === "close";
    return isChoice
      ? { how: "set", value: Number(word === "open") }
      : objections.refuse("how", say`For a site, use open or close.`);
  }
  if (word === "close") {
    if (mark === undefined && Number(cells.value) !== 0) {
      return objections.refuse("value", say`Closing takes no value. Empty it, or use set to.`);
    }
    const canClose = what === "demand" || LIMITS.includes(what) || what === "cost";
    return canClose ? closing(what) : objections.refuse("how", say`That cannot be closed. Use set to, with a value.`);
  }
  if (word === "set" && mark === "closed" && (what === "cost" || LIMITS.includes(what))) return closing(what);
  if (word === "set" && mark === "dash" && what === "cost") return closing(what);
  if (word === "set" && mark === "unlimited" && LIMITS.includes(what)) return { how: "set", value: Infinity };

  const figure = readFigure(cells, objections, decimalMark);
  if (!figure) return undefined;
  const { value, isShare } = figure;
  if (word === "mile" || word === "km") {
    const fits = what === "cost" && !isShare;
    return fits
      ? { how: "add", value, per: word }
      : objections.refuse("how", say`Only a sum of money can be added for each mile or km, and only to a cost.`);
  }
  const literally = (how: How, number: number): Pick<Wish, "onPercentage"> =>
    isShare && (what === "cell" || what === "column") && how !== "multiply"
      ? { onPercentage: { how, value: number } }
      : {};
  if (word === "subtract" && value < 0) {
    return objections.refuse("value", say`A negative number cannot be subtracted. Take away its sign, or use add.`);
  }
  const signed = word === "subtract" ? 0 - value : value;
  if (word === "add" || word === "subtract") {
    if (isShare && signed < -1) return objections.refuse("value", say`Nothing can fall by more than 100%.`);
    return isShare
      ? { how: "multiply", value: sumOf([1, signed]), ...literally("add", signed) }
      : { how: "add", value: signed };
  }
  if (value < 0 && (isShare || NEVER_NEGATIVE.includes(what))) {
    return objections.refuse("value", say`This cannot be negative. To lower a number, use add with a negative value.`);
  }
  if (isShare && value > 0 && value < 0.5 && !literally(word, value).onPercentage) {
    objections.warn("value", say`This leaves only ${percent(value)} of the number. To raise it by that much, use add.`);
  }
  return { how: isShare ? "multiply" : word, value, ...literally(word, value) };
}

interface Figure {
  readonly value: number;
  /** It was written as a percentage: 0.1 for 10%. */
  readonly isShare: boolean;
}

function readFigure(
  { value, percentFormat }: WishCells,
  objections: Objections,
  mark?: DecimalMark,
): Figure | undefined {
  if (typeof value === "number") return { value, isShare: percentFormat };
  const text = quoted(value);
  if (text === "") return objections.refuse("value", say`A number is needed here.`);
  const digits = text.replace(/\s*[%％]$/, "");
  const number = parseNumberText(digits);
  if (!number) return objections.refuse("value", say`“${text}” is not a number. Enter one, such as 45, 1.1 or 10%.`);
  if (isAmbiguous(number) && !mark) {
    if (!digits.includes(".")) {
      return objections.refuse(
        "value",
        say`“${text}” could be a decimal or a number of thousands. Enter it without a thousands separator, or with a fourth decimal place.`,
      );
    }
    objections.warn(
      "value",
      say`The text “${text}” is read as ${number.point}. If it means ${number.comma}, enter it as a number.`,
    );
  }
  const read = Number.isNaN(number.point) || (mark === "," && isAmbiguous(number)) ? number.comma : number.point;
  return digits === text
    ? { value: read, isShare: false }
    : { value: Number((read / 100).toPrecision(15)), isShare: true };
}
