/**
 * Which sites to open. Prices give a bound; opening the most favoured site and pricing again, until none is in doubt,
 * gives a plan; swaps improve it. Branch and bound closes what gap is left, and decides a site outright once the other
 * choice could not beat the best plan. Single sourcing is kept by every plan and is no part of the bound, so with it
 * the gap may not close.
 */
import { climb } from "../climb";
import { type Decisions, type Location, type LocationPlan, OPEN, SHUT, UNDECIDED } from "./location";
import { Plans } from "./plans";
import { Relaxation } from "./relaxation";

export interface SearchOptions {
  /** A plan within this share of the bound will do. */
  readonly epsilon: number;
  /** By `performance.now()`. */
  readonly deadline: number;
  /** Hears of each better plan, and now and then of a better bound. */
  readonly onPlan?: (found: Searched) => void;
}

export interface Searched {
  readonly plan: LocationPlan;
  /** No plan costs less. */
  readonly bound: number;
}

interface Branch {
  readonly decisions: Decisions;
  readonly bound: number;
  readonly prices: Float64Array;
}

/** Each climb's softness, as a share of the relaxation's scale, and its steps. Softer is quicker, and rougher. */
type Climbs = readonly (readonly [softness: number, steps: number])[];
const AT_ROOT: Climbs = [
  [0.5, 25],
  [0.15, 35],
  [0.04, 40],
  [0.01, 40],
];
const IN_DIVE: Climbs = [[0.03, 16]];
const IN_BRANCH: Climbs = [
  [0.03, 15],
  [0.008, 25],
];
/** A site this near to shut or open is in no doubt. */
const DOUBT = 0.02;
/** Bounds are sums of many numbers, and carry their rounding. */
const ROUNDING = 1e-10;
/** Past this many numbers in waiting branches, the search goes deep first, which needs no more. */
const MOST_NUMBERS_WAITING = 2e7;
const REPORT_EVERY_MS = 500;

/** Nothing if no first plan is found, which leaves the general engine to say why. */
export function searchSites(location: Location, options: SearchOptions): Searched | undefined {
  return new Search(new Relaxation(location), new Plans(location), options).run();
}

class Search {
  private readonly waiting: Branch[] = [];
  /** The lowest bound of the branches that were given up, as near enough to the best plan. */
  private givenUp = Infinity;
  private told = { at: -Infinity, cost: Infinity };

  constructor(
    private readonly relaxation: Relaxation,
    private readonly plans: Plans,
    private readonly options: SearchOptions,
  ) {}

  run(): Searched | undefined {
    const { relaxation, plans } = this;
    const { decisions } = relaxation.location;
    const prices = relaxation.firstPrices();
    if (!prices.every(Number.isFinite) || !plans.haveRoom(decisions)) return undefined;
    const root = { decisions, prices, bound: this.raise(prices, decisions, AT_ROOT) };
    this.dive(root);
    if (!plans.best) plans.tryUntilFeasible(relaxation.openness);
    if (!plans.best || !Number.isFinite(root.bound)) return undefined;
    do this.tell(root.bound);
    while (root.bound < this.enough && this.hasTime && plans.improve());

    this.waiting.push(root);
    // Branching raises the bound no higher than the best split plan.
    while (this.waiting.length > 0 && this.hasTime && this.enough <= plans.bestSplitCost) {
      this.explore(this.takeNext());
      this.tell(this.lowestBound());
    }
    return this.found(this.lowestBound());
  }

  private get hasTime(): boolean {
    return performance.now() < this.options.deadline;
  }

  /** A branch whose bound reaches this is not worth exploring. */
  private get enough(): number {
    const { best } = this.plans;
    if (!best) return Infinity;
    const { epsilon } = this.options;
    return best.cost - (epsilon / (1 + epsilon) + ROUNDING) * Math.abs(best.cost);
  }

  /** Moves the prices, and returns their bound. */
  private raise(prices: Float64Array, decisions: Decisions, climbs: Climbs): number {
    const { relaxation, enough } = this;
    const { slope, weight, scale } = relaxation;
    for (const [share, steps] of climbs) {
      const softness = share * scale;
      const heightAt = (point: Float64Array): number => relaxation.evaluate(point, decisions, softness);
      const hill = { heightAt, slope, stiffness: weight.map((amount) => (4 * amount) / softness) };
      climb(hill, prices, steps, () => relaxation.bound >= enough);
      if (relaxation.bound >= enough) break;
    }
    return relaxation.bound;
  }

  private dive(from: Branch): void {
    const { openness } = this.relaxation;
    const [decisions, prices] = [from.decisions.slice(), from.prices.slice()];
    while (this.hasTime) {
      let next = -1;
      openness.forEach((share, site) => {
        if (decisions[site] !== UNDECIDED || share <= DOUBT || !this.plans.mayOpen(site, decisions)) return;
        if (share >= 1 - DOUBT) decisions[site] = OPEN;
        else if (next < 0 || share > openness[next]) next = site;
      });
      if (next < 0) break;
      decisions[next] = this.plans.mayOpen(next, decisions) ? OPEN : SHUT;
      this.raise(prices, decisions, IN_DIVE);
    }
    this.plans.try(this.plans.choose(openness, decisions));
  }

  private explore(branch: Branch): void {
    const { relaxation, plans } = this;
    if (this.giveUp(branch.bound) || !plans.haveRoom(branch.decisions)) return;
    const prices = branch.prices.slice();
    const bound = this.raise(prices, branch.decisions, IN_BRANCH);
    if (this.giveUp(bound)) return;
    const decisions = branch.decisions.map((decision, site) => {
      const worth = relaxation.worth[site];
      return decision === UNDECIDED && this.giveUp(bound + Math.abs(worth)) ? Number(worth < 0) : decision;
    });
    const site = this.mostDoubtful(decisions, relaxation.openness);
    if (site < 0) {
      this.givenUp = Math.min(this.givenUp, plans.try(Uint8Array.from(decisions)));
      return;
    }
    // The flow is solved only for sites that the prices leave a chance.
    const open = plans.choose(relaxation.openness, decisions);
    if (relaxation.boundFor(open, branch.decisions) < plans.bestSplitCost) plans.try(open);
    for (const decision of relaxation.openness[site] > 0.5 ? [SHUT, OPEN] : [OPEN, SHUT])
      this.waiting.push({
        decisions: decisions.with(site, decision),
        prices,
        bound: bound > branch.bound ? bound : branch.bound,
      });
  }

  private giveUp(bound: number): boolean {
    if (bound < this.enough) return false;
    this.givenUp = Math.min(this.givenUp, bound);
    return true;
  }

  /** The undecided site with most at stake, or -1. */
  private mostDoubtful(decisions: Decisions, openness: Float64Array): number {
    const { fixedCost } = this.relaxation.location;
    let [chosen, most] = [-1, -1];
    openness.forEach((share, site) => {
      const stake = (Math.abs(fixedCost[site]) + 1e-9) * share * (1 - share);
      if (decisions[site] === UNDECIDED && stake > most) [chosen, most] = [site, Math.max(0, stake)];
    });
    return chosen;
  }

  private takeNext(): Branch {
    const { waiting } = this;
    let next = waiting.length - 1;
    if (waiting.length * this.relaxation.weight.length < MOST_NUMBERS_WAITING) {
      for (let at = next - 1; at >= 0; at--) if (waiting[at].bound < waiting[next].bound) next = at;
    }
    return waiting.splice(next, 1)[0];
  }

  private lowestBound(): number {
    return this.waiting.reduce((lowest, { bound }) => Math.min(lowest, bound), this.givenUp);
  }

  private found(bound: number): Searched {
    const plan = this.plans.best as LocationPlan;
    const isProven = bound >= plan.cost - 2 * ROUNDING * Math.abs(plan.cost);
    return { plan, bound: isProven ? plan.cost : bound };
  }

  private tell(bound: number): void {
    const found = this.found(bound);
    const at = performance.now();
    if (found.plan.cost === this.told.cost && at - this.told.at < REPORT_EVERY_MS) return;
    this.told = { at, cost: found.plan.cost };
    this.options.onPlan?.(found);
  }
}
