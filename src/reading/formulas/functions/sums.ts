/** The functions that add values up, each with a weight. */
import { remembering } from "../../remember";
import { Matrix, single, widest } from "../matrix";
import { chosen, fail, Failure, minus, numberOf, numeric, over, sum, times, Value, ZERO } from "../value";
import { cellwise, type Definitions, derived, type Scope } from "./definition";

/** Whether a value of a range takes part in a sum. Text, TRUE and FALSE do not. */
export const isNumeric = ({ content, trouble }: Value): boolean => typeof content === "number" || trouble !== undefined;

/** An empty cell adds nothing, but a number may be typed into it. */
export const addsUp = (value: Value): boolean => isNumeric(value) || value.content === null;

/** An operand that is written out, such as TRUE or "2", counts although a cell that held it would not. */
export const valuesIn = (operands: readonly Matrix[]): Value[] =>
  operands.flatMap((operand) =>
    operand.size === 1 && !operand.range && operand.first.content !== null
      ? sum([numeric(operand.first)])
      : operand.values,
  );

const totals = remembering<Matrix, Value>();
const added = new WeakSet<Matrix>();

function totalOf(matrix: Matrix, scope: Scope): Value {
  return totals(matrix, () => {
    const { shorter, rows, columns } = matrix;
    const grown = shorter && added.has(shorter);
    const rest = !grown
      ? matrix
      : shorter.rows < rows
        ? matrix.part(rows - 1, 0, 1, columns)
        : matrix.part(0, columns - 1, rows, 1);
    scope.spend(rest.size);
    const total = sum([...(grown ? [totalOf(shorter, scope)] : []), ...valuesIn([rest]).filter(addsUp)]);
    added.add(matrix);
    return total;
  });
}

export function average(values: readonly Value[]): Value {
  const numbers = values.filter(isNumeric);
  return over(sum(numbers), new Value(numbers.length));
}

function sumProduct(factors: readonly Matrix[], scope: Scope): Matrix {
  const shape = widest(factors);
  if (factors.some(({ rows, columns, clipped }) => !clipped && (rows !== shape.rows || columns !== shape.columns)))
    fail("#VALUE!");
  scope.spend(shape.rows * shape.columns * factors.length);
  function factor(value: Value): Value {
    if (typeof value.content === "string") return scope.textFactor(value);
    return typeof value.content === "boolean" ? chosen(ZERO, [value]) : value;
  }
  const products = Matrix.of(shape, (row, column) => factors.map((one) => factor(one.at(row, column))).reduce(times));
  return single(sum(products.values));
}

function matrixProduct([a, b]: readonly Matrix[], scope: Scope): Matrix {
  if (a.columns !== b.rows) fail("#VALUE!");
  scope.spend(a.size * b.columns);
  const [left, right] = [a.values, b.values];
  if ([left, right].some((values) => values.some(({ content }) => typeof content === "string"))) fail("#VALUE!");
  return Matrix.of({ rows: a.rows, columns: b.columns }, (row, column) =>
    sum(Array.from({ length: a.columns }, (_, k) => times(left[row * a.columns + k], right[k * b.columns + column]))),
  );
}

/** Subtotals within its ranges are left out, as in Excel. */
function subtotal([kind, ...ranges]: readonly Matrix[], scope: Scope): Matrix {
  const values = all(ranges, scope).filter(({ cell }) => !cell || !/SUBTOTAL\(/i.test(scope.formulaAt(cell) ?? ""));
  const code = numberOf(kind.first) % 100;
  if (code !== 1 && code !== 9) throw new Failure({ reason: "unknown" });
  return single(code === 9 ? sum(values.filter(addsUp)) : average(values));
}

export function all(operands: readonly Matrix[], scope: Scope): Value[] {
  for (const { size } of operands) scope.spend(size);
  return valuesIn(operands);
}

const discounted = (value: Value, rate: Value, periods: number, by: readonly Value[] = []): Value =>
  over(value, derived((1 + numberOf(rate)) ** periods, [rate, ...by]));

/** The terms of an annuity, in which present × growth + payment × perPayment + future = 0. */
function annuity(rate: Value, periods: Value, atStart: Value): { growth: Value; perPayment: Value } {
  const [interest, count] = [numberOf(rate), numberOf(periods)];
  const growth = (1 + interest) ** count;
  const perPayment = interest ? ((1 + (numberOf(atStart) ? interest : 0)) * (growth - 1)) / interest : count;
  return { growth: derived(growth, [rate, periods]), perPayment: derived(perPayment, [rate, periods, atStart]) };
}

const owed = (...parts: Value[]): Value => minus(ZERO, sum(parts));

export const SUMS: Definitions = {
  SUM: { fewest: 1, run: (operands, scope) => single(sum(operands.map((operand) => totalOf(operand, scope)))) },
  SUMPRODUCT: { fewest: 1, run: sumProduct },
  MMULT: { fewest: 2, run: matrixProduct },
  SUBTOTAL: { fewest: 2, run: subtotal },
  AVERAGE: { fewest: 1, run: (operands, scope) => single(average(all(operands, scope))) },
  PRODUCT: {
    fewest: 1,
    run(operands, scope) {
      const factors = all(operands, scope).filter(isNumeric);
      return single(factors.length > 0 ? factors.reduce(times) : ZERO);
    },
  },
  NPV: {
    fewest: 2,
    run([rate, ...operands], scope) {
      const payments = all(operands, scope).filter(isNumeric);
      return single(sum(payments.map((payment, period) => discounted(payment, rate.first, period + 1))));
    },
  },
  XNPV: {
    fewest: 3,
    run([rate, payments, dates], scope) {
      if (payments.size !== dates.size) fail("#NUM!");
      const years = all([dates], scope).map((date) => (numberOf(date) - numberOf(dates.first)) / 365);
      return single(sum(payments.values.map((one, at) => discounted(one, rate.first, years[at], [dates.summary]))));
    },
  },
  PMT: cellwise(3, (rate, periods, present, future = ZERO, atStart = ZERO) => {
    const { growth, perPayment } = annuity(rate, periods, atStart);
    return over(owed(times(numeric(present), growth), numeric(future)), perPayment);
  }),
  PV: cellwise(3, (rate, periods, payment, future = ZERO, atStart = ZERO) => {
    const { growth, perPayment } = annuity(rate, periods, atStart);
    return over(owed(times(numeric(payment), perPayment), numeric(future)), growth);
  }),
  FV: cellwise(3, (rate, periods, payment, present = ZERO, atStart = ZERO) => {
    const { growth, perPayment } = annuity(rate, periods, atStart);
    return owed(times(numeric(payment), perPayment), times(numeric(present), growth));
  }),
};
