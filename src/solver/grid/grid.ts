/** A transport problem kept as a grid: checked input, with its amounts in whole units and its costs as they came. */
import { ALWAYS_EXACT_FACTOR, binaryFactor, checkCountable, decimalFactor, refuseVolume, Sum } from "../arithmetic";
import { compiled } from "../kernel/compiled";
import type { Matrix } from "../types";
import { finiteList, numberList } from "../validate";

/** The arrays may be the caller's own, so they are only read. */
export interface CheckedMatrix extends Matrix {
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  /** Not yet checked, to save a pass: whoever meets a cost that is not above -Infinity calls `refuseCost`. */
  readonly cost: Float64Array;
  readonly capacity?: Float64Array;
}

export interface Grid {
  readonly rows: number;
  readonly columns: number;
  readonly cost: Float64Array;
  /** As it came; see `capacityUnits`. */
  readonly capacity: Float64Array | undefined;
  /** In units. */
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  /** Units in one of the caller's amounts. */
  readonly factor: number;
  /** Whether amounts became units without loss. */
  readonly exact: boolean;
  /** More units than any plan can move. Larger amounts are cut down to this. */
  readonly plenty: number;
}

/** A lane's reduced cost is `cost - row - column`. */
export interface Prices {
  readonly row: Float64Array;
  readonly column: Float64Array;
}

export const UNIT_LIMIT = 2 ** 50;

/** Full-precision limits are loosened by this share, so that thirds written to 15 digits still add up to a whole. */
const GIVE = 2 ** -47;

export function checkMatrix(matrix: Matrix): CheckedMatrix {
  if (typeof matrix !== "object" || matrix === null) {
    throw new TypeError("The matrix must be an object with supply, demand and cost.");
  }
  const supply = notNegative("supply", numberList("supply", matrix.supply));
  const demand = notNegative("demand", finiteList("demand", matrix.demand));
  const lanes = supply.length * demand.length;
  const cost = numberList("cost", matrix.cost, lanes);
  if (matrix.capacity === undefined) return { supply, demand, cost };
  return { supply, demand, cost, capacity: notNegative("capacity", numberList("capacity", matrix.capacity, lanes)) };
}

function notNegative(name: string, values: Float64Array): Float64Array {
  for (let index = 0; index < values.length; index++) {
    if (!(values[index] >= 0)) throw new RangeError(`${name}[${index}] is ${values[index]}; it must be 0 or more.`);
  }
  return values;
}

export function refuseCost(lane: number, cost: number): never {
  throw new RangeError(`cost[${lane}] is ${cost}; it must be a finite number, or Infinity for a closed lane.`);
}

export function checkCosts(cost: Float64Array): void {
  for (let lane = 0; lane < cost.length; lane++) if (!(cost[lane] > -Infinity)) refuseCost(lane, cost[lane]);
}

export function total(values: Float64Array): number {
  const sum = new Sum();
  kernel.addAll(sum, values);
  return sum.value;
}

function addAll(sum: Sum, values: Readonly<Float64Array>): void {
  for (let index = 0; index < values.length; index++) sum.add(values[index]);
}

export function toGrid(matrix: CheckedMatrix): Grid {
  const { supply, demand, cost, capacity } = matrix;
  // An amount well above what can move is as good as unlimited, so neither its size nor its digits matter.
  const ceiling = 1.001 * Math.min(total(supply), total(demand));
  const scale = chooseScale(matrix, ceiling);
  const plenty = Math.round(ceiling * scale.factor) + 1;
  const units = (amounts: Float64Array, loosen: number): Float64Array => {
    if (scale.exact) return kernel.exactUnits(amounts, scale.factor, ceiling, plenty);
    const counted = new Float64Array(amounts.length);
    for (let line = 0; line < amounts.length; line++) {
      const amount = amounts[line];
      if (amount <= ceiling) checkCountable(amount, scale.factor);
      counted[line] = amount > ceiling ? plenty : inUnits(scale, amount, loosen);
    }
    return counted;
  };
  return {
    rows: supply.length,
    columns: demand.length,
    cost,
    capacity,
    supply: units(supply, 1),
    demand: units(demand, -1),
    factor: scale.factor,
    exact: scale.exact,
    plenty,
  };
}

type Scale = Pick<Grid, "factor" | "exact">;

function chooseScale({ supply, demand, capacity }: CheckedMatrix, ceiling: number): Scale {
  const [supplies, demands] = [kernel.zeroAbove(supply, ceiling), kernel.zeroAbove(demand, ceiling)];
  const size = Math.max(ceiling, total(supplies), total(demands));
  let factor = decimalFactor(supplies, demands, capacity ?? []) ?? Infinity;
  if (!(size * factor <= UNIT_LIMIT) && capacity?.some((most) => most > ceiling && most < Infinity)) {
    factor =
      decimalFactor(
        supplies,
        demands,
        capacity.map((most) => (most > ceiling ? 0 : most)),
      ) ?? Infinity;
  }
  if (size * factor <= UNIT_LIMIT) return { factor, exact: true };
  if (factor <= ALWAYS_EXACT_FACTOR || size === Infinity) refuseVolume(size);
  return { factor: binaryFactor(size, UNIT_LIMIT), exact: false };
}

function zeroAbove(amounts: Readonly<Float64Array>, ceiling: number): Float64Array {
  const kept = new Float64Array(amounts.length);
  for (let index = 0; index < kept.length; index++) if (amounts[index] <= ceiling) kept[index] = amounts[index];
  return kept;
}

function exactUnits(amounts: Readonly<Float64Array>, factor: number, ceiling: number, plenty: number): Float64Array {
  const units = new Float64Array(amounts.length);
  for (let line = 0; line < units.length; line++)
    units[line] = amounts[line] > ceiling ? plenty : Math.round(amounts[line] * factor);
  return units;
}

/** `loosen` is 1 to round up and -1 to round down, where rounding is needed. */
function inUnits({ factor, exact }: Scale, amount: number, loosen: number): number {
  if (exact) return Math.round(amount * factor);
  const give = Number.isInteger(amount) ? 0 : loosen * GIVE * amount;
  return loosen > 0 ? Math.ceil((amount + give) * factor) : Math.floor((amount + give) * factor);
}

export function capacityUnits(grid: Grid, lane: number): number {
  if (grid.capacity === undefined) return Infinity;
  const units = inUnits(grid, grid.capacity[lane], 1);
  // `plenty - 1` is all that can move, or more. Capacities from there up had no say in the factor.
  return units >= grid.plenty - 1 ? Infinity : units;
}

const kernel = compiled({ addAll, zeroAbove, exactUnits });
