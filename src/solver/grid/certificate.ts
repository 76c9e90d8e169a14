/**
 * Checks a grid's solution against the caller's own numbers in one pass, knowing nothing of how it was found.
 *
 * A feasible plan is cheapest if no lane with room has a negative reduced cost, no lane in use has a positive one, and
 * only rows that are used up have a price. A short plan must also deliver the most, which a bottleneck proves, and
 * must favour the right columns: none that receives anything is priced above one that goes short.
 */
import { NOISE, Sum, survey } from "../arithmetic";
import { reject } from "../errors";
import type { MatrixSolution } from "../types";
import { type CheckedMatrix, total } from "./grid";
import { rowPricesFrom } from "./passes";

export interface Evidence {
  /** Whether the amounts are decimals, and so must be met to the last digit. */
  readonly exactAmounts: boolean;
  /** For a shortage, 1 for each of a set of columns that takes all it can be sent, and holds every short one. */
  readonly bottleneck?: Uint8Array;
}

/** Throws a `CertificateError` unless the solution is a feasible plan that proves its status, optimal or shortage. */
export function certifyMatrix(matrix: CheckedMatrix, solution: MatrixSolution, evidence: Evidence): void {
  const plan = new CheckedPlan(matrix, solution, evidence.exactAmounts);
  // A lack within the tolerance on amounts may be called a shortage, and must then be proved like any other.
  const someShort = plan.short.includes(1) || (solution.status === "shortage" && plan.lacksAnything());
  if (solution.status !== (someShort ? "shortage" : "optimal")) reject(`its status is not "${solution.status}"`);
  if (solution.bound !== solution.cost) reject("its bound is not its cost");
  checkPrices(plan);
  checkLanes(plan);
  if (!someShort) return;
  checkBottleneck(plan, evidence.bottleneck ?? reject("nothing shows that no more can be delivered"));
  checkWhoGoesShort(plan);
}

/** A plan that keeps within every limit, and costs what it says. Making one throws a `CertificateError` otherwise. */
export class CheckedPlan {
  /** By row, whether it has supply left; by column, whether it lacks any demand, and whether it gets anything. */
  readonly spare: Uint8Array;
  readonly short: Uint8Array;
  readonly served: Uint8Array;
  private readonly received: Totals;
  /** By row, its first shipment; then the number of shipments. */
  private readonly firstShipment: Int32Array;
  private readonly amountShare: number;
  private readonly amountFloor: number;
  /** Errors this small in every reduced cost could not add up to 1e-9 of the plan's cost. */
  private readonly costFloor: number;

  constructor(
    readonly matrix: CheckedMatrix,
    readonly solution: MatrixSolution,
    exactAmounts: boolean,
  ) {
    const { supply, demand, cost, capacity } = matrix;
    const { row, column, quantity } = solution.shipments;
    if (row.length !== quantity.length || column.length !== quantity.length) reject("its shipments are ragged");
    this.amountShare = exactAmounts ? NOISE / 2 : 1e-9;
    this.amountFloor = exactAmounts ? 0 : 2 ** -40 * sizeOfAmounts(matrix);
    this.firstShipment = new Int32Array(supply.length + 1);

    const [sent, received] = [new Totals(supply.length), new Totals(demand.length)];
    const spent = new Sum();
    let spentSize = 0;
    let moved = 0;
    for (let index = 0, previous = -1; index < quantity.length; index++) {
      const lane = row[index] * demand.length + column[index];
      const amount = quantity[index];
      if (!(lane > previous && column[index] >= 0 && column[index] < demand.length))
        reject("its lanes are out of order");
      if (
        !(amount > 0 && amount < Infinity && cost[lane] < Infinity) ||
        (capacity && this.above(amount, capacity[lane]))
      ) {
        reject(`lane ${lane} cannot carry ${amount}`);
      }
      previous = lane;
      this.firstShipment[row[index] + 1]++;
      sent.add(row[index], amount);
      received.add(column[index], amount);
      moved += amount;
      spent.add(amount * cost[lane]);
      spentSize += amount * Math.abs(cost[lane]);
    }
    if (!(Math.abs(spent.value - solution.cost) <= 4 * NOISE * spentSize))
      reject(`it costs ${spent.value}, not ${solution.cost}`);
    for (let line = 0; line < supply.length; line++) this.firstShipment[line + 1] += this.firstShipment[line];
    this.spare = this.leftOver(supply, sent, "row");
    this.short = this.leftOver(demand, received, "column");
    this.received = received;
    this.served = new Uint8Array(demand.length);
    for (let index = 0; index < column.length; index++) this.served[column[index]] = 1;
    const largestPrice = Math.max(survey(solution.rowPrice).largest, survey(solution.columnPrice).largest);
    this.costFloor = (moved > 0 ? (5e-10 * spentSize) / moved : 0) + 2 ** -80 * largestPrice;
  }

  /** Whether some column gets less than its demand by more than adding up could explain. */
  lacksAnything(): boolean {
    return this.matrix.demand.some((amount, line) => amount - this.received.value(line) > NOISE * amount);
  }

  /** Whether a lane that is open could carry more. */
  hasRoom(row: number, column: number): boolean {
    const { capacity, demand } = this.matrix;
    if (!capacity) return true;
    const { shipments } = this.solution;
    let low = this.firstShipment[row];
    const end = this.firstShipment[row + 1];
    for (let high = end; low < high;) {
      const middle = (low + high) >> 1;
      if (shipments.column[middle] < column) low = middle + 1;
      else high = middle;
    }
    const carried = low < end && shipments.column[low] === column ? shipments.quantity[low] : 0;
    return this.above(capacity[row * demand.length + column], carried);
  }

  /** How far a reduced cost made from these prices may be from its true value. */
  costTolerance(price: number, otherPrice: number): number {
    return this.costFloor + 4 * NOISE * (Math.abs(price) + Math.abs(otherPrice));
  }

  private above(amount: number, limit: number): boolean {
    return amount - limit > this.amountShare * limit + this.amountFloor;
  }

  private leftOver(limits: Float64Array, used: Totals, kind: string): Uint8Array {
    const left = new Uint8Array(limits.length);
    for (let line = 0; line < limits.length; line++) {
      if (this.above(used.value(line), limits[line])) reject(`${kind} ${line} is over its amount`);
      left[line] = Number(this.above(limits[line], used.value(line)));
    }
    return left;
  }
}

/** The total of the amounts that are small enough to matter. */
function sizeOfAmounts({ supply, demand }: CheckedMatrix): number {
  const sumUpTo = (amounts: Float64Array, most: number): number =>
    amounts.reduce((sum, amount) => (amount <= most ? sum + amount : sum), 0);
  const most = 2 * Math.min(sumUpTo(supply, Infinity), sumUpTo(demand, Infinity));
  return sumUpTo(supply, most) + sumUpTo(demand, most);
}

/** Many running totals of positive amounts, each keeping what its additions round away. */
class Totals {
  private readonly rounded: Float64Array;
  private readonly lost: Float64Array;

  constructor(count: number) {
    this.rounded = new Float64Array(count);
    this.lost = new Float64Array(count);
  }

  add(line: number, amount: number): void {
    const before = this.rounded[line];
    const after = (this.rounded[line] = before + amount);
    this.lost[line] += Math.max(before, amount) - after + Math.min(before, amount);
  }

  value(line: number): number {
    return this.rounded[line] + this.lost[line];
  }
}

function checkPrices(plan: CheckedPlan): void {
  const { supply, demand, cost } = plan.matrix;
  const { rowPrice, columnPrice, shipments } = plan.solution;
  if (rowPrice.length !== supply.length || columnPrice.length !== demand.length) reject("it has the wrong size");
  if (!Number.isFinite(total(rowPrice) + total(columnPrice))) reject("a price is not finite");
  for (let row = 0; row < rowPrice.length; row++) {
    const price = rowPrice[row];
    if ((plan.spare[row] ? Math.abs(price) : price) > plan.costTolerance(0, 0)) reject(`row ${row} has a false price`);
  }
  for (let index = 0; index < shipments.row.length; index++) {
    const row = shipments.row[index];
    const column = shipments.column[index];
    const reduced = cost[row * demand.length + column] - (rowPrice[row] + columnPrice[column]);
    if (reduced > plan.costTolerance(rowPrice[row], columnPrice[column])) {
      reject(`the lane from row ${row} to column ${column} is used at a loss`);
    }
  }
}

/** The least `cost - columnPrice` clears most rows at once. The solver's own search does not use that loop. */
function checkLanes(plan: CheckedPlan): void {
  const { cost } = plan.matrix;
  const { rowPrice, columnPrice } = plan.solution;
  const columns = columnPrice.length;
  const highest = rowPricesFrom(cost, rowPrice.length, columnPrice);
  for (let row = 0; row < rowPrice.length; row++) {
    const price = rowPrice[row];
    const bar = price - plan.costTolerance(price, 0);
    if (highest[row] >= bar) continue;
    for (let column = 0, lane = row * columns; column < columns; column++, lane++) {
      if (cost[lane] - columnPrice[column] >= bar) continue;
      const reduced = cost[lane] - (price + columnPrice[column]);
      if (!(reduced >= -plan.costTolerance(price, columnPrice[column])) && plan.hasRoom(row, column)) {
        reject(`the lane from row ${row} to column ${column} would save ${-reduced} a unit`);
      }
    }
  }
}

/** Each row either sends all it has into the bottleneck, or fills every lane it has to it. */
function checkBottleneck(plan: CheckedPlan, inside: Uint8Array): void {
  const { supply, demand, cost } = plan.matrix;
  const { row: rowOf, column: columnOf } = plan.solution.shipments;
  if (plan.short.some((short, column) => short && !inside[column])) reject("a short column is outside its bottleneck");
  const hasMoreToGive = plan.spare.slice();
  rowOf.forEach((row, index) => (hasMoreToGive[row] |= inside[columnOf[index]] ? 0 : 1));
  for (let row = 0; row < supply.length; row++) {
    for (let column = 0; hasMoreToGive[row] && column < demand.length; column++) {
      if (inside[column] && cost[row * demand.length + column] < Infinity && plan.hasRoom(row, column)) {
        reject(`row ${row} could send more towards column ${column}`);
      }
    }
  }
}

function checkWhoGoesShort(plan: CheckedPlan): void {
  let cheapestShort = Infinity;
  let dearestServed = -Infinity;
  plan.solution.columnPrice.forEach((price, column) => {
    if (plan.short[column]) cheapestShort = Math.min(cheapestShort, price);
    if (plan.served[column]) dearestServed = Math.max(dearestServed, price);
  });
  if (dearestServed - cheapestShort > plan.costTolerance(dearestServed, cheapestShort)) {
    reject("serving other columns would deliver as much for less");
  }
}
