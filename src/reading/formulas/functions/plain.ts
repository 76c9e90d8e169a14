/** The functions that can be worked out only for values that no changing cell moves. */
import { formatArea } from "../../../workbook/address";
import { single } from "../matrix";
import { chosen, fail, Failure, numberOf, roundTo, textOf, tidy, Value } from "../value";
import { cellwise, type Definition, type Definitions, derived } from "./definition";
import { isTrue } from "./operators";
import { all, isNumeric } from "./sums";

const ofNumbers = (fewest: number, work: (...numbers: number[]) => number | string): Definition =>
  cellwise(fewest, (...values) => derived(work(...values.map(numberOf)), values));

const ofText = (fewest: number, work: (text: string, ...numbers: number[]) => number | string): Definition =>
  cellwise(fewest, (text, ...rest) => derived(work(textOf(text), ...rest.map(numberOf)), [text, ...rest]));

const ofAll = (work: (values: Value[]) => number | string | boolean): Definition => ({
  fewest: 1,
  run(operands, scope) {
    const values = all(operands, scope);
    return single(derived(work(values), values));
  },
});

const ascending = (values: readonly Value[]): Float64Array =>
  Float64Array.from(values.filter(isNumeric), numberOf).sort();

const logicals = (values: Value[]): boolean[] =>
  values.filter(({ content }) => content !== null && typeof content !== "string").map(isTrue);

const ranked = (from: 1 | -1): Definition => ({
  fewest: 2,
  run([values, rank], scope) {
    if (rank.size > 1) throw new Failure({ reason: "unknown" });
    const place = Math.ceil(numberOf(rank.first));
    const found = place < 1 ? undefined : ascending(all([values], scope)).at(from > 0 ? place - 1 : -place);
    return single(derived(found ?? fail("#NUM!"), [values.summary, rank.first]));
  },
});

/** A changing cell is counted whatever it holds. */
const counting = (counts: (value: Value) => boolean): Definition => ({
  fewest: 1,
  run(operands, scope) {
    const count = new Value(all(operands, scope).filter(counts).length);
    return single(
      chosen(
        count,
        operands.map(({ summary }) => summary),
      ),
    );
  },
});

const rounding = (round: (size: number) => number): Definition =>
  ofNumbers(1, (value, digits) => roundTo(value, digits, round));

const toMultiple = (round: (size: number) => number): Definition =>
  ofNumbers(1, (value, step = 1) => step && round(tidy(value / step)) * step);

const searching = (fold: (text: string) => string): Definition =>
  cellwise(2, (part, text, start = new Value(1)) => {
    if (/[*?~]/.test(textOf(part))) throw new Failure({ reason: "unknown" });
    const found = fold(textOf(text)).indexOf(fold(textOf(part)), numberOf(start) - 1);
    return derived(found + 1 || fail("#VALUE!"), [part, text, start]);
  });

const DAY_MS = 86_400_000;
const DAYS_TO_1970 = 25_569;
const dateOf = (serial: number): Date => new Date((Math.floor(serial) - DAYS_TO_1970) * DAY_MS);

const MATHS = ["abs", "sqrt", "exp", "log10", "sign", "sin", "cos", "tan", "asin", "acos", "atan"] as const;

export const PLAIN: Definitions = {
  ...Object.fromEntries(MATHS.map((name) => [name.toUpperCase(), ofNumbers(1, (value) => Math[name](value))])),
  LN: ofNumbers(1, Math.log),
  LOG: ofNumbers(1, (value, base = 10) => Math.log(value) / Math.log(base)),
  PI: ofNumbers(0, () => Math.PI),
  RADIANS: ofNumbers(1, (degrees) => (degrees * Math.PI) / 180),
  DEGREES: ofNumbers(1, (radians) => (radians * 180) / Math.PI),
  INT: ofNumbers(1, (value) => Math.floor(tidy(value))),
  MOD: ofNumbers(2, (value, by) => value - by * Math.floor(value / by)),
  QUOTIENT: ofNumbers(2, (value, by) => Math.trunc(value / by)),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor),
  CEILING: toMultiple(Math.ceil),
  FLOOR: toMultiple(Math.floor),
  MROUND: toMultiple(Math.round),
  MIN: ofAll((values) => ascending(values).at(0) ?? 0),
  MAX: ofAll((values) => ascending(values).at(-1) ?? 0),
  SUMSQ: ofAll((values) => ascending(values).reduce((total, value) => total + value * value, 0)),
  SMALL: ranked(1),
  LARGE: ranked(-1),
  COUNT: counting(({ content, varies }) => varies || typeof content === "number"),
  COUNTA: counting(({ content }) => content !== null),
  AND: ofAll((values) => logicals(values).every(Boolean)),
  OR: ofAll((values) => logicals(values).some(Boolean)),
  NOT: cellwise(1, (test) => derived(!isTrue(test), [test])),
  CONCATENATE: cellwise(1, (...values) => derived(values.map(textOf).join(""), values)),
  CONCAT: {
    fewest: 1,
    run(operands) {
      const values = operands.flatMap((operand) => operand.values);
      return single(derived(values.map(textOf).join(""), values));
    },
  },
  LEFT: ofText(1, (text, count = 1) => text.slice(0, count)),
  RIGHT: ofText(1, (text, count = 1) => text.slice(Math.max(0, text.length - count))),
  MID: ofText(3, (text, start, count) => text.slice(start - 1, start - 1 + count)),
  LEN: ofText(1, (text) => text.length),
  TRIM: ofText(1, (text) => text.split(" ").filter(Boolean).join(" ")),
  UPPER: ofText(1, (text) => text.toUpperCase()),
  LOWER: ofText(1, (text) => text.toLowerCase()),
  EXACT: cellwise(2, (a, b) => derived(textOf(a) === textOf(b), [a, b])),
  FIND: searching((text) => text),
  SEARCH: searching((text) => text.toLowerCase()),
  ADDRESS: ofNumbers(2, (row, column, ...style) => {
    if (style.length > 0) throw new Failure({ reason: "unknown" });
    return formatArea({ row: row - 1, column: column - 1, rows: 1, columns: 1 }, { absolute: true });
  }),
  DATE: ofNumbers(3, (year, month, day) => Date.UTC(year, month - 1, day) / DAY_MS + DAYS_TO_1970),
  YEAR: ofNumbers(1, (serial) => dateOf(serial).getUTCFullYear()),
  MONTH: ofNumbers(1, (serial) => dateOf(serial).getUTCMonth() + 1),
  DAY: ofNumbers(1, (serial) => dateOf(serial).getUTCDate()),
};
