/** Arithmetic, comparisons and the choices that turn on them. */
import { single, zip } from "../matrix";
import {
  BLANK,
  chosen,
  fail,
  FALSE,
  Failure,
  minus,
  numberOf,
  numeric,
  over,
  plain,
  sum,
  textOf,
  tidy,
  times,
  Value,
} from "../value";
import { cellwise, type Definition, type Definitions, derived } from "./definition";

const RANKS = ["number", "string", "boolean"];

/** Excel's order: numbers, then text whatever its case, then FALSE and TRUE. A blank is whichever of 0, "" and FALSE fits. */
export function compare(a: Value, b: Value): number {
  const like = (other: unknown): number | string | boolean =>
    typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  const [left, right] = [plain(a) ?? like(b.content), plain(b) ?? like(a.content)];
  if (typeof left !== typeof right) return RANKS.indexOf(typeof left) - RANKS.indexOf(typeof right);
  if (typeof left !== "string") return tidy(Number(left)) - tidy(Number(right));
  const [first, second] = [left.toLowerCase(), String(right).toLowerCase()];
  return first === second ? 0 : first < second ? -1 : 1;
}

export const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  ">": (order) => order > 0,
  "<=": (order) => order <= 0,
  ">=": (order) => order >= 0,
};

function comparison(holds: (order: number) => boolean): Definition {
  return cellwise(2, (a, b) => {
    const result = holds(compare(a, b));
    // Names that differ drop out of `SUMPRODUCT((from = name) * shipped)`, which would otherwise hold every lane.
    if (!result && typeof a.content === "string" && typeof b.content === "string" && !a.stale && !b.stale) return FALSE;
    const value = derived(result, [a, b]);
    if (result) value.criterion = b.cell;
    return value;
  });
}

export const isTrue = (test: Value): boolean =>
  typeof plain(test) === "string" ? fail("#VALUE!") : test.constant !== 0;

function power(base: Value, exponent: Value): Value {
  if (base.varies && numberOf(exponent) === 1) return chosen(base, [exponent]);
  return derived(numberOf(base) ** numberOf(exponent), [base, exponent]);
}

/** Only Excel's own errors are caught. A formula that is not linear stays so. */
const catching = (catches: (code?: string) => boolean): Definition =>
  cellwise(2, (value, otherwise) =>
    value.trouble?.reason === "error" && catches(value.trouble.code) ? chosen(otherwise, [value]) : value,
  );

function firstTrue(...values: Value[]): Value {
  for (let at = 0; at + 1 < values.length; at += 2) {
    if (isTrue(values[at])) return chosen(values[at + 1], values.slice(0, at + 1));
  }
  return fail("#N/A");
}

function firstEqual(wanted: Value, ...cases: Value[]): Value {
  for (let at = 0; at + 1 < cases.length; at += 2) {
    if (compare(wanted, cases[at]) === 0) return chosen(cases[at + 1], [wanted, ...cases.slice(0, at + 1)]);
  }
  return cases.length % 2 === 1 ? chosen(cases[cases.length - 1], [wanted, ...cases]) : fail("#N/A");
}

/** A changing cell always holds a number, so these tests do not vary with it. */
function asking(answer: (value: Value) => boolean): Definition {
  return cellwise(1, (value) => {
    if (value.trouble && value.trouble.reason !== "error") throw new Failure(value.trouble);
    return chosen(new Value(answer(value)), [value]);
  });
}

export const OPERATORS: Definitions = {
  "+": cellwise(2, (a, b) => sum([numeric(a), numeric(b)])),
  "-": cellwise(2, (a, b) => minus(numeric(a), numeric(b))),
  "*": cellwise(2, (a, b) => times(numeric(a), numeric(b))),
  "/": cellwise(2, (a, b) => over(numeric(a), numeric(b))),
  "^": cellwise(2, power),
  POWER: cellwise(2, power),
  "&": cellwise(2, (a, b) => derived(textOf(a) + textOf(b), [a, b])),
  ...Object.fromEntries(Object.entries(COMPARISONS).map(([name, holds]) => [name, comparison(holds)])),
  IF: cellwise(2, (test, yes, no = FALSE) => chosen(isTrue(test) ? yes : no, [test])),
  IFS: cellwise(2, firstTrue),
  SWITCH: cellwise(3, firstEqual),
  CHOOSE: {
    fewest: 2,
    run([which, ...choices]) {
      const index = Math.trunc(numberOf(which.first));
      if (which.size > 1) throw new Failure({ reason: "unknown" });
      if (index < 1 || index > choices.length) fail("#VALUE!");
      return zip([choices[index - 1]], (value) => chosen(value, [which.first]));
    },
  },
  IFERROR: catching(() => true),
  IFNA: catching((code) => code === "#N/A"),
  N: cellwise(1, (value) => (typeof value.content === "string" ? derived(0, [value]) : sum([value]))),
  VALUE: cellwise(1, (value) => sum([numeric(value)])),
  ISNUMBER: asking(({ content }) => typeof content === "number"),
  ISTEXT: asking(({ content }) => typeof content === "string"),
  ISBLANK: asking(({ content }) => content === BLANK.content),
  ISERROR: asking(({ trouble }) => trouble !== undefined),
  ISNA: asking(({ trouble }) => trouble?.code === "#N/A"),
  NA: { fewest: 0, run: () => fail("#N/A") },
  TRUE: { fewest: 0, run: () => single(new Value(true)) },
  FALSE: { fewest: 0, run: () => single(FALSE) },
};
