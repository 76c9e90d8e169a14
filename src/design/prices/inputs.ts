/** The price of a number that the user typed, with all that it sets moving together and the choices fixed. */
import type { CheckedPlan } from "../check/check-plan";
import { inputValue, MAY_BE_NEGATIVE } from "../changes/inputs";
import { hasWholeTrucks, leaderOf, subjectKey } from "../network/network";
import { tidy } from "../plan";
import type { DesignProblem, DesignSubject } from "../problem";
import type { Direction, LinearPricer } from "./linear-pricer";
import { type Rates, roundedRate } from "./pricer";

const AT_PLACES = [
  "amount",
  "minimum",
  "unitCost",
  "penalty",
  "holdingCost",
  "storageLimit",
  "latenessCost",
  "openingStock",
] as const;
const ON_LANES = ["cost", "capacity", "minimum", "loadCost", "fixedCharge", "smallest", "minimumCharge"] as const;

const CEILINGS = ["amount", "storageLimit", "openingStock", "capacity", "most"];
const FLOORS = ["minimum", "smallest", "least", "minimumCharge"];

/** Every amount, limit and cost that is given. */
export function* inputsOf(problem: DesignProblem): Generator<DesignSubject> {
  for (const subject of candidates(problem)) if (Number.isFinite(inputValue(problem, subject))) yield subject;
}

function* candidates({ places, terms, lanes, bands, limits = [] }: DesignProblem): Generator<DesignSubject> {
  for (const [index, { site }] of places.entries()) {
    for (const field of AT_PLACES) yield { kind: "place", index, field };
    for (const size of site?.sizes.keys() ?? [])
      for (const field of ["capacity", "fixedCost", "unitCost"] as const) yield { kind: "size", index, size, field };
  }
  for (const index of terms?.place.keys() ?? [])
    for (const field of AT_PLACES) if (terms?.[field]) yield { kind: "term", index, field };
  for (const index of limits.keys())
    for (const field of ["least", "most", "leastShare", "mostShare"] as const) yield { kind: "limit", index, field };
  for (const index of lanes.cost.keys())
    for (const field of ON_LANES) if (lanes[field]) yield { kind: "lane", index, field };
  for (const index of bands?.lane.keys() ?? [])
    for (const field of ["rate", "minimumCharge"] as const) yield { kind: "band", index, field };
}

export class InputPrices {
  private readonly problem: DesignProblem;
  private readonly limiting: ReadonlySet<string>;
  /** The lanes in use with a minimum charge. Their rates also set where it starts to bite, so they have no one price. */
  private readonly toppedUp: ReadonlySet<number>;

  constructor(
    private readonly pricer: LinearPricer,
    private readonly checked: CheckedPlan,
  ) {
    const { problem, limits } = pricer.network;
    this.problem = problem;
    this.limiting = new Set(limits.map(({ subject }) => subjectKey(subject)));
    this.toppedUp = new Set(
      limits.filter(({ subject }) => subject.field === "minimumCharge").map(({ subject }) => this.laneOf(subject)),
    );
  }

  /** Nothing where the total is no straight line in it. */
  ratesOf(direction: Direction): Rates | undefined {
    let rates = this.ratesAlong(direction);
    for (const [subject, factor] of direction.filter(([{ field }]) => !MAY_BE_NEGATIVE.includes(field))) {
      const room = tidy(inputValue(this.problem, subject) / Math.abs(factor));
      const [rate, range] =
        factor > 0 ? (["oneLess", "allowableDecrease"] as const) : (["oneMore", "allowableIncrease"] as const);
      if (rates && room < rates[range]) rates = { ...rates, [range]: room, [rate]: room > 0 ? rates[rate] : null };
    }
    return rates && this.untilBandsCross(rates, direction);
  }

  /** The gap between two bands goes to the cheaper, so a price holds only until their rates cross. */
  private untilBandsCross(rates: Rates, direction: Direction): Rates | undefined {
    const { bands } = this.problem;
    const speeds = new Map<number, number>();
    for (const [{ kind, field, index }, factor] of direction)
      if (kind === "band" && field === "rate") speeds.set(index, (speeds.get(index) ?? 0) + factor);
    let { allowableIncrease, allowableDecrease } = rates;
    for (const low of new Set([...speeds.keys()].flatMap((band) => [band - 1, band]))) {
      if (!bands || bands.lane[low] !== bands.lane[low + 1] || !(Number(bands.to?.[low]) < bands.from[low + 1]))
        continue;
      const closing = (speeds.get(low) ?? 0) - (speeds.get(low + 1) ?? 0);
      if (closing === 0) continue;
      const room = tidy((bands.rate[low + 1] - bands.rate[low]) / closing);
      if (room === 0) return undefined;
      if (room > 0) allowableIncrease = Math.min(allowableIncrease, room);
      else allowableDecrease = Math.min(allowableDecrease, -room);
    }
    return { ...rates, allowableIncrease, allowableDecrease };
  }

  private ratesAlong(direction: Direction): Rates | undefined {
    const isLimit = ([{ field }]: Direction[number]): boolean => CEILINGS.includes(field) || FLOORS.includes(field);
    if (direction.some(([{ field }]) => field.endsWith("Share"))) return undefined;
    if (direction.every(isLimit)) return this.limitRates(direction);
    if (direction.some(isLimit) || direction.some(([subject]) => this.toppedUp.has(this.laneOf(subject))))
      return undefined;
    // Raising a fixed charge from 0 makes a choice where there was none.
    if (direction.some(([subject]) => subject.field === "fixedCharge" && inputValue(this.problem, subject) === 0))
      return undefined;
    const rates = this.pricer.costRates(direction);
    const paid = direction.reduce((sum, [subject, factor]) => sum + factor * this.timesPaid(subject), 0);
    const fixed = this.problem.direction === "maximize" ? -paid : paid;
    const plus = (rate: number | null, more: number): number | null =>
      rate === null ? null : roundedRate(rate + more);
    return rates && { ...rates, oneMore: plus(rates.oneMore, fixed), oneLess: plus(rates.oneLess, -fixed) };
  }

  private limitRates(direction: Direction): Rates | undefined {
    // A floor of 0 has no row that could tell what raising it would do.
    const isIdle = ([subject]: Direction[number]): boolean =>
      FLOORS.includes(subject.field) && !this.limiting.has(subjectKey(subject));
    // A tendered volume is one row, which moves only with both its ends.
    const isHalf = ([{ kind, index }]: Direction[number]): boolean => {
      const limit = kind === "limit" ? this.problem.limits?.[index] : undefined;
      return (
        limit?.kind === "award" &&
        limit.least === limit.most &&
        direction.filter(([one]) => one.kind === kind && one.index === index).length < 2
      );
    };
    if (direction.some(isIdle) || direction.some(isHalf)) return undefined;
    return this.pricer.limitRates(direction);
  }

  /** How often a charge that the choices settle is paid. */
  private timesPaid(subject: DesignSubject): number {
    const { problem, checked } = this;
    if (subject.kind === "size")
      return Number(subject.field === "fixedCost" && checked.plan.open[subject.index] === subject.size);
    const { field, index } = subject;
    if (field !== "fixedCharge" && !(field === "loadCost" && hasWholeTrucks(problem, index))) return 0;
    const periods = problem.periods?.length ?? 1;
    let count = 0;
    for (let period = 0; period < periods; period++) {
      const haul = checked.choices.hauls.get(index * periods + period);
      count += field === "loadCost" ? (haul?.loads ?? 0) : Number(haul?.carries ?? false);
    }
    return count;
  }

  private laneOf({ kind, index }: DesignSubject): number {
    return kind === "lane"
      ? leaderOf(this.problem, index)
      : kind === "band"
        ? (this.problem.bands?.lane[index] ?? -1)
        : -1;
  }
}
