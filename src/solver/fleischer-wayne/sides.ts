/**
 * A grid as the scheme sees it. Its columns, or its rows if they are far more, are *clients*, which must place their whole
 * amount. The other lines are *hubs*, which take at most their limit and carry the prices.
 * If the clients hold more than the hubs can take, one more hub takes the rest for nothing: spare supply on a wide
 * grid, unmet demand on a tall one.
 */
import { total, type Grid, type Prices } from "../grid/grid";
import type { Int } from "../kernel/int";

export class Sides {
  readonly clientsAreColumns: boolean;
  /** By client, in units. */
  readonly amount: Float64Array;
  /** By hub, in units. The last is the free hub, whose limit may be 0. */
  readonly limit: Float64Array;
  readonly freeHub: Int;
  /** A lane's place in the grid is `client * clientStride + hub * hubStride`. */
  readonly clientStride: number;
  readonly hubStride: number;
  readonly totalAmount: number;

  constructor(readonly grid: Grid) {
    const tall = (this.clientsAreColumns = 2 * grid.columns > grid.rows);
    const limits = tall ? grid.supply : grid.demand;
    this.amount = tall ? grid.demand : grid.supply;
    this.totalAmount = total(this.amount);
    this.freeHub = limits.length;
    this.limit = new Float64Array(limits.length + 1);
    this.limit.set(limits);
    this.limit[this.freeHub] = Math.max(0, this.totalAmount - total(limits));
    [this.clientStride, this.hubStride] = tall ? [1, grid.columns] : [grid.columns, 1];
  }

  lane(client: number, hub: number): number {
    return client * this.clientStride + hub * this.hubStride;
  }

  /** The grid's prices, from the hubs' prices and the length of each client's last route. */
  gridPrices(hubPrice: Float64Array, clientLength: Float64Array): Prices {
    const { clientsAreColumns, freeHub, limit } = this;
    // No row may be priced above 0.
    let shift = 0;
    if (!clientsAreColumns) {
      shift = limit[freeHub] > 0 ? hubPrice[freeHub] : -Infinity;
      for (const length of clientLength) shift = Math.max(shift, length);
    }
    const hubs = hubPrice.subarray(0, freeHub).map((price) => shift - price);
    const clients = clientLength.map((length) => length - shift);
    return clientsAreColumns ? { row: hubs, column: clients } : { row: clients, column: hubs };
  }

  /** The hubs' prices, none below 0, from the grid's. */
  hubPrices({ row, column }: Prices): Float64Array {
    const [hubs, clients] = this.clientsAreColumns ? [row, column] : [column, row];
    const price = new Float64Array(this.limit.length);
    hubs.forEach((value, hub) => (price[hub] = -value));
    price[this.freeHub] = clients.reduce((most, value) => Math.max(most, value), -Infinity);
    return this.fromZero(price);
  }

  /** The hubs' prices, shifted so that the least is 0. */
  fromZero(price: Float64Array): Float64Array {
    const least = price.reduce((low, value, hub) => (this.limit[hub] > 0 ? Math.min(low, value) : low), Infinity);
    return price.map((value) => Math.max(0, value - least));
  }
}
