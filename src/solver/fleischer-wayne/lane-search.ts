/** The scheme's passes over the whole grid, whichever side the clients are on. */
import { refuseCost } from "../grid/grid";
import { columnPricesFrom, rowPricesFrom } from "../grid/passes";
import { countUpTo } from "../indices";
import type { Int } from "../kernel/int";
import { RowReader } from "../kernel/row-reader";
import type { Sides } from "./sides";

/** Hubs that can take nothing are infinitely far away. */
const openPrices = ({ limit, freeHub }: Sides, price: Float64Array): Float64Array =>
  price.subarray(0, freeHub).map((value, hub) => (limit[hub] > 0 ? value : Infinity));

/** By client: the length of its shortest lane. It may be `Infinity` where that is more than `horizon`. */
export function shortestLengths(sides: Sides, price: Float64Array, horizon: number): Float64Array {
  const { rows, columns, cost } = sides.grid;
  const hubPrice = openPrices(sides, price);
  if (sides.clientsAreColumns) {
    return columnPricesFrom(
      cost,
      columns,
      countUpTo(rows),
      hubPrice.map((value) => -value),
      Infinity,
    );
  }
  return rowPricesFrom(
    cost,
    rows,
    hubPrice.map((value) => horizon - value),
  ).map((least) => horizon + (least || Infinity));
}

/** Finds, a row at a time, the lanes that are shorter than their clients' bars. Refuses any cost that is NaN or -Infinity. */
export class LaneSearch {
  readonly rows: Int;
  /** After `search`, for each lane found. Capacities are the caller's, not in units. */
  readonly client: Int32Array;
  readonly hub: Int32Array;
  readonly length: Float64Array;
  readonly capacity: Float64Array;
  private readonly tall: boolean;
  private readonly hasCapacities: boolean;
  private readonly costs: RowReader;
  private readonly capacities: RowReader;
  private readonly hubPrice: Float64Array;
  private readonly columnPrice: Float64Array;
  private readonly hits: Int32Array;
  private readonly refuse: (lane: number) => void;

  constructor(
    sides: Sides,
    price: Float64Array,
    private readonly bar: Float64Array,
  ) {
    const { rows, columns, cost, capacity } = sides.grid;
    this.rows = rows;
    this.client = new Int32Array(columns);
    this.hub = new Int32Array(columns);
    this.length = new Float64Array(columns);
    this.capacity = new Float64Array(columns);
    this.tall = sides.clientsAreColumns;
    this.hasCapacities = capacity !== undefined;
    this.costs = new RowReader(cost, columns);
    this.capacities = new RowReader(capacity ?? cost, columns);
    this.hubPrice = openPrices(sides, price);
    this.columnPrice = this.tall ? bar : this.hubPrice.map((value) => -value);
    this.hits = new Int32Array(columns);
    this.refuse = (lane) => refuseCost(lane, cost[lane]);
  }

  /** Returns how many lanes it found in the row. */
  search(row: Int): Int {
    const { tall, costs, hubPrice, bar, hits, refuse } = this;
    costs.open(row);
    if (this.hasCapacities) this.capacities.open(row);
    const hitCount = costs.collect(tall ? -hubPrice[row] : bar[row], this.columnPrice, hits);
    let count = 0;
    for (let hit = 0; hit < hitCount; hit++) {
      const column = hits[hit];
      const cost = costs.at(column);
      if (!(cost > -Infinity)) refuse(row * hits.length + column);
      this.client[count] = tall ? column : row;
      this.hub[count] = tall ? row : column;
      this.length[count] = cost + hubPrice[this.hub[count]];
      this.capacity[count] = this.hasCapacities ? this.capacities.at(column) : Infinity;
      if (this.length[count] < bar[this.client[count]]) count++;
    }
    return count;
  }
}
