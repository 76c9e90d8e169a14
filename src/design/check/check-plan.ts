/**
 * Holds a plan against the user's rules, and works out its total from the user's numbers. Every engine's plans pass
 * through here before they are shown. It shares no code with the model that is solved, so a slip in one shows in the other.
 */
import { type Choices, CLOSED, type DesignPlan, tidy } from "../plan";
import type { DesignProblem, DesignSubject } from "../problem";
import { checkFreight } from "./freight";
import { checkLaneLimits, type LimitUse } from "./lane-limits";
import { type Charges, Ledger, type Part, PARTS, slackOf } from "./ledger";
import { checkPlaces, type PlacesChecked } from "./places";

export interface CheckedPlan extends PlacesChecked {
  readonly plan: DesignPlan;
  /** The first rule that the plan breaks. A place's `name` stands for its goods not balancing. */
  readonly broken?: DesignSubject;
  readonly total: number;
  /** They add up to the total, so when maximising a cost is below 0. */
  readonly parts: Readonly<Record<Part, number>>;
  /** By shipment: what it adds to the total, and its share of the trucks where its lane has any. */
  readonly freight: Float64Array;
  readonly loads?: Float64Array;
  readonly charges: Charges;
  readonly limitUses: readonly LimitUse[];
  readonly choices: Choices;
}

export function checkPlan(problem: DesignProblem, plan: DesignPlan): CheckedPlan {
  const ledger = new Ledger(problem, plan);
  const { freight, loads, hauls } = checkFreight(ledger);
  const places = checkPlaces(ledger);
  const limitUses = checkLaneLimits(ledger, hauls);
  const source = checkSources(ledger);
  checkSites(ledger);
  const sign = problem.direction === "maximize" ? -1 : 1;
  return {
    ...places,
    plan,
    broken: ledger.broken,
    total: tidy(sign * PARTS.reduce((sum, part) => sum + ledger.costOf(part), 0)),
    parts: Object.fromEntries(PARTS.map((part) => [part, tidy(sign * ledger.costOf(part))])) as Record<Part, number>,
    shortage: tidy(limitUses.reduce((sum, { shortfall }) => sum + shortfall, places.shortage)),
    freight,
    loads,
    charges: ledger.charges,
    limitUses,
    choices: { open: plan.open, source, hauls },
  };
}

function checkSources(ledger: Ledger): Int32Array {
  const { places, lanes } = ledger.problem;
  const { shipments } = ledger.plan;
  const source = new Int32Array(places.length).fill(-1);
  shipments.lane.forEach((lane, at) => {
    const [from, to] = [lanes.from[lane], lanes.to[lane]];
    if (!places[to].singleSource || shipments.quantity[at] <= slackOf(0)) return;
    if (source[to] >= 0 && source[to] !== from) ledger.breaks({ kind: "place", index: to, field: "singleSource" });
    source[to] = from;
  });
  return source;
}

function checkSites(ledger: Ledger): void {
  const { places, siteCounts = [] } = ledger.problem;
  const isOpen = (place: number): boolean => places[place].site !== undefined && ledger.plan.open[place] !== CLOSED;
  places.forEach(({ site }, index) => {
    if (site?.must && isOpen(index) !== (site.must === "open")) ledger.breaks({ kind: "place", index, field: "must" });
  });
  siteCounts.forEach(({ places: counted = [...places.keys()], least = 0, most = Infinity }, index) => {
    const count = counted.filter(isOpen).length;
    ledger.atLeast(count, least, { kind: "siteCount", index, field: "least" });
    ledger.atMost(count, most, { kind: "siteCount", index, field: "most" });
  });
}
