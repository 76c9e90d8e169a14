/** From a plan in units to the solution that the caller sees. */
import { decimalFactor, totalCost } from "../arithmetic";
import { compiled } from "../kernel/compiled";
import type { MatrixSolution } from "../types";
import { type Flows, SPECK } from "./flows";
import type { CheckedMatrix, Grid, Prices } from "./grid";

/** What a method for grids finds. Not yet certified. */
export interface GridOutcome {
  readonly algorithm: string;
  readonly flows: Flows;
  /** Those of lines with no amount are not set. */
  readonly prices: Prices;
  /** From `findBottleneck`. */
  readonly bottleneck: Uint8Array;
  /** The costs that the prices are sums of. */
  readonly basicCosts: Float64Array;
}

export function toMatrixSolution(matrix: CheckedMatrix, grid: Grid, outcome: GridOutcome): MatrixSolution {
  const { algorithm, flows, prices, bottleneck } = outcome;
  const { row, column, units } = flows;
  const quantity = new Float64Array(units.length);
  const unitCost = new Float64Array(units.length);
  for (let index = 0; index < units.length; index++) {
    const lane = row[index] * grid.columns + column[index];
    unitCost[index] = grid.cost[lane];
    quantity[index] = units[index] / grid.factor;
    if (grid.exact) continue;
    // A full-precision quantity that is one of its limits but for rounding is given as the caller wrote that limit.
    const blur = SPECK * quantity[index] + (2 ** -44 * grid.plenty) / grid.factor;
    const limits = [matrix.capacity?.[lane] ?? Infinity, matrix.demand[column[index]], matrix.supply[row[index]]];
    quantity[index] = limits.find((limit) => Math.abs(limit - quantity[index]) <= blur) ?? quantity[index];
  }
  const priceFactor = decimalFactor(outcome.basicCosts) ?? Infinity;
  kernel.roundToDecimals(prices.row, priceFactor);
  kernel.roundToDecimals(prices.column, priceFactor);
  for (let line = 0; line < grid.rows; line++) prices.row[line] = Math.min(prices.row[line], 0);
  priceIdleLines(grid, prices);
  const cost = totalCost(unitCost, quantity);
  const shipments = { row, column, quantity };
  return {
    status: bottleneck.includes(1) && (grid.exact || lacksMoreThanSpeck(matrix, shipments)) ? "shortage" : "optimal",
    cost,
    bound: cost,
    algorithm,
    shipments,
    rowPrice: prices.row,
    columnPrice: prices.column,
  };
}

/** Giving quantities as the caller wrote them can make up a lack of a few units. */
function lacksMoreThanSpeck({ demand }: CheckedMatrix, { column, quantity }: MatrixSolution["shipments"]): boolean {
  const lack = demand.slice();
  quantity.forEach((amount, index) => (lack[column[index]] -= amount));
  return lack.some((amount, line) => amount > SPECK * demand[line]);
}

/** A sum of decimals is a decimal, so 0.30000000000000004 is put right. So is -0. */
function roundToDecimals(prices: Float64Array, factor: number): void {
  for (let line = 0; line < prices.length; line++) {
    const units = prices[line] * factor;
    const price = Math.abs(units) < 2 ** 48 ? Math.round(units) / factor : prices[line];
    prices[line] = price === 0 ? 0 : price;
  }
}

const kernel = compiled({ roundToDecimals });

/** A line with no amount is priced at what its first unit would save or cost; 0 if it has no open lane. */
export function priceIdleLines({ rows, columns, cost, capacity, supply, demand }: Grid, prices: Prices): void {
  const openCost = (lane: number): number => (capacity?.[lane] === 0 ? Infinity : cost[lane]);
  for (let row = 0; row < rows; row++) {
    if (supply[row] > 0) continue;
    let least = 0;
    for (let column = 0; column < columns; column++) {
      if (demand[column] > 0) least = Math.min(least, openCost(row * columns + column) - prices.column[column]);
    }
    prices.row[row] = least;
  }
  for (let column = 0; column < columns; column++) {
    if (demand[column] > 0) continue;
    let least = Infinity;
    for (let row = 0; row < rows; row++) least = Math.min(least, openCost(row * columns + column) - prices.row[row]);
    prices.column[column] = least === Infinity ? 0 : least;
  }
}
