/**
 * Proves an approximate plan on a grid from the caller's own numbers, in one pass, knowing nothing of how it was found.
 *
 * Any plan costs Σ (reduced cost + row price + column price) × flow. No row price is above 0, so the rows add at least
 * supply × price. The columns add demand × price. The lanes add no less than if every negative one were full.
 * In a shortage, the units not delivered take off at most the highest column price each.
 */
import { NOISE, Sum } from "../arithmetic";
import { CertificateError } from "../errors";
import { CheckedPlan } from "../grid/certificate";
import { total, type CheckedMatrix, type Prices } from "../grid/grid";
import { compiled } from "../kernel/compiled";
import type { Int } from "../kernel/int";
import { RowReader } from "../kernel/row-reader";
import type { MatrixSolution } from "../types";

const ADDITION_ERROR = 2 ** -53;

/** The plan with the status and bound that it proves. Throws a `CertificateError` if it is not a feasible plan. */
export function provePlan(matrix: CheckedMatrix, plan: MatrixSolution, exactAmounts: boolean): MatrixSolution {
  const checked = new CheckedPlan(matrix, plan, exactAmounts);
  const isShort = checked.short.includes(1);
  if (isShort && checked.spare.includes(1)) {
    throw new CertificateError("The answer failed its check: demand is unmet while supply is left.");
  }
  if (!plan.rowPrice.every((price) => price <= 0 && price > -Infinity) || !plan.columnPrice.every(Number.isFinite)) {
    throw new CertificateError("The answer failed its check: a price is out of range.");
  }
  const bound = Math.min(lowerBound(matrix, plan, isShort), plan.cost);
  return { ...plan, status: isShort ? "shortage" : "approximate", bound };
}

function lowerBound(matrix: CheckedMatrix, plan: MatrixSolution, isShort: boolean): number {
  const { supply, demand } = matrix;
  const { rowPrice, columnPrice } = plan;
  const delivered = total(isShort ? supply : demand);
  const highest = isShort
    ? columnPrice.reduce((most, price, j) => (demand[j] > 0 ? Math.max(most, price) : most), -Infinity)
    : 0;
  const bound = new Sum();
  let size = 0;
  const add = (term: number): void => {
    bound.add(term);
    size += Math.abs(term);
  };
  // No line can move more than is delivered in all.
  for (let row = 0; row < supply.length; row++) add(Math.min(supply[row], delivered) * rowPrice[row]);
  for (let column = 0; column < demand.length; column++) {
    add(Math.min(demand[column], delivered) * (columnPrice[column] - highest));
  }
  add(highest * delivered);
  add(negativeLanes(matrix, plan));
  return bound.value - 4 * NOISE * size;
}

function negativeLanes({ supply, demand, cost, capacity }: CheckedMatrix, plan: MatrixSolution): number {
  const readers = {
    costs: new RowReader(cost, demand.length),
    capacities: new RowReader(capacity ?? cost, demand.length),
  };
  const lanes = {
    ...readers,
    hasCapacities: capacity !== undefined,
    supply,
    demand,
    hits: new Int32Array(demand.length),
  };
  return total(kernel.savingsByRow(lanes, { row: plan.rowPrice, column: plan.columnPrice }));
}

interface BoundLanes {
  readonly costs: RowReader;
  readonly capacities: RowReader;
  readonly hasCapacities: boolean;
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  readonly hits: Int32Array;
}

function savingsByRow(lanes: Readonly<BoundLanes>, prices: Readonly<Prices>): Float64Array {
  const savings = new Float64Array(lanes.supply.length);
  for (let row = 0; row < savings.length; row++) savings[row] = rowSaving(lanes, prices, row);
  return savings;
}

/** What the row's negative lanes would add if all were full, lowered by as much as adding them up could have lost. */
function rowSaving(lanes: BoundLanes, prices: Prices, row: Int): number {
  const { costs, capacities, hasCapacities, supply, demand, hits } = lanes;
  costs.open(row);
  const count = costs.collect(prices.row[row], prices.column, hits);
  if (hasCapacities && count > 0) capacities.open(row);
  let sum: number = 0;
  for (let hit = 0; hit < count; hit++) {
    const column = hits[hit];
    const most = Math.min(supply[row], demand[column], hasCapacities ? capacities.at(column) : Infinity);
    sum += most * (costs.at(column) - prices.column[column] - prices.row[row]);
  }
  return sum * (1 + ADDITION_ERROR * count);
}

const kernel = compiled({ savingsByRow });
