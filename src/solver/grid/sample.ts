/** What a thousand lanes say about the whole grid. It steers the search, and never decides the answer. */
import { LARGEST_COST } from "../arithmetic";
import { compiled } from "../kernel/compiled";
import { truncate } from "../kernel/int";
import { scramble } from "../scramble";
import { capacityUnits, type Grid, type Prices } from "./grid";

const SAMPLE_SIZE = 1024;
/** A jump of this factor between one cost and the next dearer one is where keep-out costs begin. */
const KEEP_OUT_JUMP = 50;

export class Sample {
  /** The size of the dearest cost that is not there to keep flow out. Above 0. */
  readonly ordinaryCost: number;
  private readonly lanes: Float64Array;

  constructor(private readonly grid: Grid) {
    this.lanes = kernel.drawLanes(grid.rows * grid.columns);
    const sizes = new Float64Array(this.lanes.length);
    for (let index = 0; index < sizes.length; index++) sizes[index] = Math.abs(grid.cost[this.lanes[index]]);
    this.ordinaryCost = kernel.beforeFirstJump(sizes.sort());
  }

  /** A reduced cost above those of about `share` of the lanes, and above 0. */
  reducedCostBelow(prices: Prices, share: number): number {
    const { cost, columns } = this.grid;
    const reduced = this.lanes.map(
      (lane) => cost[lane] - prices.row[Math.floor(lane / columns)] - prices.column[lane % columns],
    );
    const value = reduced.sort()[Math.ceil(share * reduced.length) + 2];
    const most = 2 * this.ordinaryCost;
    return value < most ? Math.max(value, 0) + most / 1024 : most;
  }

  /** How many lanes a typical row and a typical column must fill, given the capacities; 1 without any. */
  lanesNeeded(): { row: number; column: number } {
    const { grid } = this;
    if (grid.capacity === undefined) return { row: 1, column: 1 };
    const share = (capacity: number, amount: number): number => (capacity < amount ? capacity / amount : 1);
    let [rowShare, columnShare] = [0, 0];
    for (const lane of this.lanes) {
      const capacity = capacityUnits(grid, lane) || Infinity;
      rowShare += share(capacity, grid.supply[Math.floor(lane / grid.columns)]);
      columnShare += share(capacity, grid.demand[lane % grid.columns]);
    }
    return { row: this.lanes.length / rowShare || 1, column: this.lanes.length / columnShare || 1 };
  }
}

function drawLanes(count: number): Float64Array {
  const lanes = new Float64Array(truncate(Math.min(count, SAMPLE_SIZE)));
  for (let index = 0; index < lanes.length; index++) {
    if (count <= SAMPLE_SIZE) lanes[index] = index;
    else lanes[index] = Math.floor(scramble(index) * count);
  }
  return lanes;
}

function beforeFirstJump(rising: Readonly<Float64Array>): number {
  let last: number = 0;
  let seen: number = 0;
  for (let index = 0; index < rising.length; index++) {
    const size = rising[index];
    const isJump = seen >= Math.min(rising.length / 4, 4) && size > last * KEEP_OUT_JUMP;
    if (isJump || !(size <= LARGEST_COST / 1024)) break;
    if (size > 0) seen++;
    last = size;
  }
  return last > 0 ? last : 1;
}

const kernel = compiled({ drawLanes, beforeFirstJump });
