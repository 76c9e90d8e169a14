/**
 * A running balance, such as `stock = last month's stock + made − sold`, makes each period's sum hold all the earlier
 * ones. Taking each sum from the next, with a lane for the stock in between, makes the periods places of a network.
 */
import type { RangeAddress } from "../../../workbook/address";
import type { Evaluator } from "../../formulas/evaluator";
import { expand, type Linear, tidy } from "../../formulas/linear";

import type { SheetModel } from "../../formulas/sheet-model";
import type { Value } from "../../formulas/value";
import { type Interval, type Limit, type Row, type Rows, turned } from "./rows";

/** A model's lanes: its changing cells, and after them one for each stock that is carried over. */
export interface Variables {
  readonly cells: readonly RangeAddress[];
  /** What each carries in the plan that the sheet holds. */
  readonly saved: readonly number[];
  readonly rows: Rows;
  readonly objective: Linear;
}

/** A row turned so that it grows with the stock, which is what it has above its floor. */
interface Balance extends Interval {
  readonly row: Row;
  readonly turn: 1 | -1;
  readonly low: Limit;
  readonly lane: number;
  readonly earlier?: Balance;
}

/** How far a stock's formula is searched for the cell of its period's amount, in depth and in breadth. */
const MOST_PARTS = 8;

/** Nothing if some stock has no floor, or two balances carry on from one. */
export function withStock(model: SheetModel, rows: Rows): Variables | undefined {
  const { evaluator } = model;
  const balances = balancesOf(rows.rows, evaluator.variables.length);
  if (!balances) return undefined;
  const saved = evaluator.variables.map((cell) => Number(evaluator.saved(cell)) || 0);
  const hasPlan = saved.some(Boolean);
  for (const { row, turn, low, earlier } of balances) {
    const before = earlier ? saved[earlier.lane] + earlier.low.value : 0;
    const stock = [...row.signs].reduce((sum, [lane, sign]) => sum + turn * sign * saved[lane], before - low.value);
    saved.push(hasPlan ? tidy(stock) : 0);
  }
  const periods = new Map(
    balances.map((balance, at) => [balance.row, periodOf(evaluator, balance, balances.at(at + 1))]),
  );
  const room = ({ low, high }: Balance): Interval => ({
    high: high && { value: tidy(high.value - low.value), cell: high.cell },
  });
  return {
    cells: [...evaluator.variables, ...balances.map(({ row }) => row.total)],
    saved,
    rows: { rows: rows.rows.map((row) => periods.get(row) ?? row), bounds: [...rows.bounds, ...balances.map(room)] },
    objective: chargedOnStock(model, balances),
  };
}

/** Each comes after the one that it carries on from. */
function balancesOf(rows: readonly Row[], firstLane: number): Balance[] | undefined {
  const running = rows.filter(({ earlier }) => earlier);
  const later = new Map(running.map((row) => [row.earlier, row]));
  if (later.size < running.length) return undefined;
  const balances: Balance[] = [];
  for (const first of rows.filter((row) => !row.earlier && later.has(row))) {
    const turn = !first.low || (first.high !== undefined && first.negated) ? -1 : 1;
    for (let row: Row | undefined = first; row; row = later.get(row)) {
      const { low, high } = turn < 0 ? turned(row) : row;
      if (!low) return undefined;
      const earlier = row === first ? undefined : balances.at(-1);
      balances.push({ row, turn, low, high, lane: firstLane + balances.length, earlier });
    }
  }
  return balances;
}

/** What comes in during a period, with the stock from the one before and less the stock left, is what the period uses. */
function periodOf(evaluator: Evaluator, { row, turn, low, lane, earlier }: Balance, later?: Balance): Row {
  const signs = new Map([...row.signs].map(([index, sign]) => [index, sign * turn > 0 ? 1 : -1] as const));
  if (earlier) signs.set(earlier.lane, 1);
  signs.set(lane, -1);
  const value = tidy(low.value - (earlier?.low.value ?? 0));

  // The period's own cells stand across the line of the balances, with its stock.
  const across = (earlier ?? later)?.row.total.row === row.total.row ? "column" : "row";
  const inputsOf = (from: Value, depth: number): RangeAddress[] => {
    if (from.cell && from.cell[across] !== row.total[across]) return [];
    if (from.cell && !from.varies) return [from.cell];
    return depth > 0 ? from.parts.slice(0, MOST_PARTS).flatMap((part) => inputsOf(part, depth - 1)) : [];
  };
  const cell = [low.cell ?? [], inputsOf(evaluator.valueOf(row.total), MOST_PARTS)]
    .flat()
    .find((one) => evaluator.saved(one) === Math.abs(value));
  const limit = { value, cell };
  return { signs, total: row.total, totals: row.totals, negated: false, receives: true, low: limit, high: limit };
}

/** The total with what it charges for each stock moved on to that stock's lane, from the shipments that make it up. */
function chargedOnStock({ evaluator, objective }: SheetModel, balances: readonly Balance[]): Linear {
  const inStock = balances.filter(({ row }) => row.scale !== undefined);
  const expanded = expand(
    [[objective, 1]],
    new Map(inStock.map(({ row, lane }) => [evaluator.valueOf(row.total), lane])),
  );
  const terms = new Map(expanded.terms);
  let { constant } = expanded;
  for (const { row, turn, low, lane } of inStock) {
    const term = terms.get(lane);
    if (!term) continue;
    const coefficient = term.coefficient * turn * (row.scale ?? 1);
    terms.set(lane, { ...term, coefficient });
    constant += coefficient * low.value;
  }
  return { terms, constant: Math.abs(constant) <= 1e-12 * Math.abs(expanded.constant) ? 0 : constant };
}
