/** SUMIF and its kin. */
import { sequence } from "../../ranges";
import { type Matrix, zip } from "../matrix";
import { chosen, fail, Failure, numberOf, plain, sum, times, Value } from "../value";
import { type Definition, type Definitions, derived, type Scope } from "./definition";
import { fitsPattern, hasWildcards, indexOf, isUnsure, type Key, keyOf } from "./matching";
import { COMPARISONS } from "./operators";
import { addsUp, average, isNumeric } from "./sums";

interface Criterion {
  readonly range: Matrix;
  readonly operator: string;
  readonly wanted: Key;
}

/** A name, perhaps with wildcards, or a comparison such as `">500"`. An empty cell asks for 0. */
function criterionOf(range: Matrix, value: Value): Criterion {
  const content = plain(value) ?? 0;
  if (typeof content !== "string") return { range, operator: "=", wanted: keyOf(content, true) };
  const [, operator = "=", rest = ""] = /^(<[>=]?|>=?|=)?(.*)$/s.exec(content) ?? [];
  const wanted = /^(?:true|false)$/i.test(rest) ? rest.length === 4 : keyOf(rest, true);
  return { range, operator, wanted };
}

/** `undefined` if that turns on the plan. A range of names may run over the plan's numbers, which are no names. */
function meets(value: Value, { operator, wanted }: Criterion): boolean | undefined {
  if (isUnsure(value) && (value.trouble ?? typeof wanted === "number")) return undefined;
  if (value.trouble) return operator === "<>";
  if (operator === "=" || operator === "<>") {
    const key = keyOf(value.content as Key, true) ?? "";
    const equal = hasWildcards(wanted)
      ? typeof key === "string" && key !== "" && fitsPattern(key, wanted)
      : key === wanted;
    return equal === (operator === "=");
  }
  const key = keyOf(value.content as Key, false);
  if (key === null || wanted === null || typeof key !== typeof wanted) return false;
  return COMPARISONS[operator](key === wanted ? 0 : key < wanted ? -1 : 1);
}

/** The positions worth testing: those of the rarest plain name among the criteria, or else all. */
function candidatesFor(criteria: readonly Criterion[], columns: number, size: number): readonly number[] {
  let fewest: readonly number[] | undefined;
  for (const { range, operator, wanted } of criteria) {
    if (operator !== "=" || wanted === "" || hasWildcards(wanted) || range.columns !== columns) continue;
    const { positions, unsure } = indexOf(range, true);
    const found = [...(positions.get(wanted) ?? []), ...unsure];
    if (!fewest || found.length < fewest.length) fewest = found;
  }
  return fewest ?? sequence(0, size);
}

/** 1 when a cell that is 0 or 1 meets the criterion, and else 0, which is a straight line in that cell. */
function shareMeeting(cell: Value, criterion: Criterion): Value {
  const [no, yes] = [0, 1].map((number) => Number(meets(new Value(number), criterion)));
  return sum([new Value(no), times(new Value(yes - no), cell)]);
}

type Combine = (values: readonly Value[]) => Value;

/** With several names to look for, the result has a value for each. Without `values`, each match counts 1. */
function where(values: Matrix | undefined, tests: readonly Matrix[], combine: Combine, scope: Scope): Matrix {
  if (tests.length % 2 === 1) fail("#VALUE!");
  const ranges = tests.filter((_, at) => at % 2 === 0);
  const shaped = values?.clipped ? [...ranges, values] : ranges;
  const [rows, columns] = (["rows", "columns"] as const).map((side) => Math.max(...shaped.map((one) => one[side])));
  const deciders = ranges.map(({ summary }) => summary);
  const one = new Value(1);
  return zip(
    tests.filter((_, at) => at % 2 === 1),
    (...wanted) => {
      const criteria = wanted.map((value, at) => criterionOf(ranges[at], value));
      const candidates = candidatesFor(criteria, columns, rows * columns);
      scope.spend(candidates.length);
      const picked: Value[] = [];
      for (const position of candidates) {
        const [row, column] = [Math.floor(position / columns), position % columns];
        const met = criteria.map((criterion) => meets(criterion.range.at(row, column), criterion));
        if (met.includes(false)) continue;
        const value = values?.at(row, column) ?? one;
        const open = criteria.filter((_, at) => met[at] === undefined);
        if (open.length === 0) picked.push(value);
        else if (isNumeric(value)) {
          const tested = open[0].range.at(row, column);
          if (!tested.yesOrNo || open.length > 1 || combine !== total)
            throw new Failure(tested.trouble ?? { reason: "nonlinear" });
          picked.push(times(value, shareMeeting(tested, open[0])));
        }
      }
      const result = chosen(combine(picked), [...wanted, ...deciders]);
      result.criterion = wanted[0].cell;
      return result;
    },
  );
}

const total: Combine = (values) => sum(values.filter(addsUp));

function extreme(pick: (a: number, b: number) => number): Combine {
  return (values) => {
    const numbers = values.filter(isNumeric).map(numberOf);
    return derived(
      numbers.reduce((a, b) => pick(a, b), numbers.at(0) ?? 0),
      values,
    );
  };
}

const withOneTest = (combine: Combine): Definition => ({
  fewest: 2,
  takesOne: (operand) => operand === 1,
  run: ([range, wanted, values = range], scope) => where(values, [range, wanted], combine, scope),
});

const withTests = (combine: Combine): Definition => ({
  fewest: 3,
  takesOne: (operand) => operand > 0 && operand % 2 === 0,
  run: ([values, ...tests], scope) => where(values, tests, combine, scope),
});

const counting: Definition = {
  fewest: 2,
  takesOne: (operand) => operand % 2 === 1,
  run: (tests, scope) => where(undefined, tests, total, scope),
};

export const CONDITIONS: Definitions = {
  SUMIF: withOneTest(total),
  SUMIFS: withTests(total),
  AVERAGEIF: withOneTest(average),
  AVERAGEIFS: withTests(average),
  MINIFS: withTests(extreme(Math.min)),
  MAXIFS: withTests(extreme(Math.max)),
  COUNTIF: counting,
  COUNTIFS: counting,
};
