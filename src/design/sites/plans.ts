/** Turns favoured sites into plans, and keeps the best. */
import { sumOf } from "../../planning/precision";
import { type Decisions, type Location, type LocationPlan, OPEN, SHUT, UNDECIDED } from "./location";
import { promisingMoves } from "./moves";
import { route, type Routing } from "./routing";
import { withSingleSources } from "./single-sources";

const MOST_MOVES_TRIED = 12;

const countOf = (sites: readonly number[], decisions: Decisions, state: number): number =>
  sites.reduce((sum, site) => sum + Number(decisions[site] === state), 0);

export class Plans {
  best?: LocationPlan;
  /** The cheapest with customers free to be split between sites. */
  private bestSplit?: Routing;
  private readonly tried = new Map<string, number>();
  private readonly totalDemand: number;
  private readonly hasSingles: boolean;

  constructor(private readonly location: Location) {
    this.totalDemand = sumOf(location.demand);
    this.hasSingles = location.single.includes(1);
  }

  get bestSplitCost(): number {
    return this.bestSplit?.cost ?? Infinity;
  }

  /** Whether the sites that are not shut could together meet the demand and the counts. */
  haveRoom(decisions: Decisions): boolean {
    const { capacity, counts } = this.location;
    const room = capacity.reduce((sum, size, site) => sum + (decisions[site] === SHUT ? 0 : size), 0);
    return (
      room >= this.totalDemand * (1 - 1e-12) &&
      counts.every(
        ({ sites, least, most }) =>
          countOf(sites, decisions, OPEN) <= most && sites.length - countOf(sites, decisions, SHUT) >= least,
      )
    );
  }

  mayOpen(site: number, decisions: Decisions): boolean {
    return this.location.counts.every(
      ({ sites, most }) => !sites.includes(site) || countOf(sites, decisions, OPEN) < most,
    );
  }

  /** The sites that are more open than not, and then the next most open, until they have `room` times the demand. */
  choose(openness: Float64Array, decisions: Decisions, room = 1): Uint8Array {
    const { capacity, counts } = this.location;
    const chosen = decisions.slice();
    const order = [...chosen.keys()]
      .filter((site) => decisions[site] === UNDECIDED)
      .sort((a, b) => openness[b] - openness[a]);
    let lacking = capacity.reduce(
      (rest, size, site) => rest - (chosen[site] === OPEN ? size : 0),
      room * this.totalDemand,
    );
    for (const site of order) {
      const isNeeded =
        lacking > 0 || counts.some(({ sites, least }) => sites.includes(site) && countOf(sites, chosen, OPEN) < least);
      chosen[site] = (isNeeded || openness[site] > 0.5) && this.mayOpen(site, chosen) ? OPEN : SHUT;
      if (chosen[site] === OPEN) lacking -= capacity[site];
    }
    return Uint8Array.from(chosen);
  }

  /** Returns what these sites cost with customers free to be split: `Infinity` if they will not do. */
  try(open: Uint8Array): number {
    const key = open.join("");
    const known = this.tried.get(key);
    if (known !== undefined) return known;
    const routing = this.haveRoom(Int8Array.from(open)) ? route(this.location, open) : undefined;
    const cost = routing?.cost ?? Infinity;
    this.tried.set(key, cost);
    if (cost < this.bestSplitCost) this.bestSplit = routing;
    if (!routing || cost >= (this.best?.cost ?? Infinity)) return cost;
    const plan = this.hasSingles ? withSingleSources(this.location, routing) : routing;
    if (plan && plan.cost < (this.best?.cost ?? Infinity)) this.best = plan;
    return cost;
  }

  /** Tries the most promising moves from the best split plan. True if one gains. */
  improve(): boolean {
    const from = this.bestSplit;
    if (!from) return false;
    const moved = promisingMoves(this.location, from).map(({ shut, opened }) =>
      from.open.map((isOpen, site) => (site === opened ? 1 : site === shut ? 0 : isOpen)),
    );
    return moved
      .filter((open) => this.haveRoom(Int8Array.from(open)))
      .slice(0, MOST_MOVES_TRIED)
      .some((open) => this.try(open) < from.cost);
  }

  /** Opens more and more, for sites whose lanes do not reach everyone. */
  tryUntilFeasible(openness: Float64Array): void {
    for (const room of [1, 1.05, 1.2, 1.5, 2, 4, Infinity])
      if (!this.best) this.try(this.choose(openness, this.location.decisions, room));
  }
}
