/**
 * The scheme's first prices. Lengths change by a small factor in each phase, so prices that must differ by whole regions
 * take hundreds of phases to drift apart from an even start. A miniature of the grid finds those differences at once.
 */
import type { ReportProgress } from "../contract";
import { cluster, sidesOf } from "../grid/clusters";
import { subgrid, summarise } from "../grid/coarse";
import { GridSolver } from "../grid/grid-solver";
import { countUpTo } from "../indices";
import type { Sides } from "./sides";

/** By hub: the prices of a grid with all the hubs, and one client for each group of `size` like ones. */
export function miniaturePrices(
  sides: Sides,
  size: number,
  ordinaryCost: number,
  report: ReportProgress,
): Float64Array {
  const { grid, clientsAreColumns, freeHub: hubCount } = sides;
  const groups = cluster(grid.cost, sidesOf(grid)[Number(clientsAreColumns)], size, ordinaryCost);
  const clients = summarise(groups, sides.amount, grid.plenty);
  const hubs = {
    line: countUpTo(hubCount),
    amount: sides.limit.subarray(0, hubCount),
    weight: new Float64Array(hubCount).fill(1),
  };
  const miniature = clientsAreColumns ? subgrid(grid, hubs, clients) : subgrid(grid, clients, hubs);
  return sides.hubPrices(new GridSolver().solve(miniature, report).prices);
}
