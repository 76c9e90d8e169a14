/** How a scenario's answer differs from the base's. */
import type { Model } from "../../planning/model";
import { laneLabel, placeLabel } from "../../planning/names";
import { sumOf } from "../../planning/precision";
import type { Message } from "../../text/message";
import type { Analysis } from "../analysis";
import { laneMoves } from "../closest-plan";
import { totalOfOldPlan } from "./old-plan";

export interface Differences {
  /** In the objective; `null` unless both have a plan. */
  readonly change: number | null;
  /** The change over the size of the base's objective; `null` also where that is 0. */
  readonly share: number | null;
  /** `null` where the base plan would no longer do, or demand goes short. */
  readonly split: Split | null;
  /** The base plan was not tried, so having no split says nothing of it. */
  readonly unsplit?: true;
  readonly lanes: Moves;
  readonly prices: Moves;
  /** Why it falls short or has no plan, and any warnings about the plan. */
  readonly remarks: readonly Message[];
}

/** The change is `samePlan` less `replanning` for a cost, and their sum for a profit. */
export interface Split {
  /** What the change would be if the base plan were kept. */
  readonly samePlan: number;
  /** What the scenario's own plan saves, or earns, over that. Never negative. */
  readonly replanning: number;
}

export interface Moves {
  /** The largest first. */
  readonly largest: readonly Moved[];
  readonly count: number;
}

export interface Moved {
  readonly label: Message;
  readonly before: number;
  readonly after: number;
  readonly change: number;
}

const MOST_MOVES = 10_000;
export const MOST_REMARKS = 3;
const NOISE = 1e-12;
export const NO_MOVES: Moves = { largest: [], count: 0 };

/** Exact for decimals, and 0 where the two differ only by rounding. */
export function difference(after: number, before: number): number {
  const exact = sumOf([after, -before]);
  return Math.abs(exact) <= NOISE * Math.abs(before) && Math.abs(exact) < 1e-4 ? 0 : exact;
}

export const hasMoved = (before: number, after: number): boolean =>
  Math.abs(after - before) > 1e-9 * Math.max(Math.abs(before), Math.abs(after));

export function differences(base: Analysis, scenario: Analysis, model: Model): Differences {
  const { problem, plan, prices } = scenario;
  const remarks = [...plan.warnings, ...(scenario.diagnose()?.causes ?? [])]
    .slice(0, MOST_REMARKS)
    .map(({ message }) => message);
  const [was, now] = [base.plan.objective, plan.objective];
  if (was === null || now === null) {
    return { change: null, share: null, split: null, lanes: NO_MOVES, prices: NO_MOVES, remarks };
  }
  const change = difference(now, was);
  const kept = plan.status === "shortage" ? null : totalOfOldPlan(model, plan, base.plan.shipments);
  const noise = 10 * NOISE * sumOf(plan.shipments.quantity.map(Math.abs));
  const lanes = laneMoves(base.plan.shipments, plan.shipments, Math.min(model.amounts.tolerance, noise));
  const priceMoves = prices.flatMap(({ shadowPrice: after }, index) => {
    const before = base.prices[index].shadowPrice;
    return before !== null && after !== null && hasMoved(before, after) ? [{ index, before, after }] : [];
  });
  return {
    change,
    share: was === 0 ? null : change / Math.abs(was),
    split: kept === null ? null : { samePlan: difference(kept, was), replanning: Math.abs(difference(kept, now)) },
    lanes: largestOf(lanes, ({ lane }) => laneLabel(problem, lane)),
    prices: largestOf(priceMoves, ({ index }) => placeLabel(problem, index)),
    remarks,
  };
}

export function largestOf<Move extends Pick<Moved, "before" | "after">>(
  moves: Move[],
  label: (move: Move) => Message,
): Moves {
  const size = ({ before, after }: Move): number => Math.abs(after - before);
  const largest = moves.sort((a, b) => size(b) - size(a)).slice(0, MOST_MOVES);
  return {
    largest: largest.map((move) => {
      const { before, after } = move;
      return { label: label(move), before, after, change: sumOf([after, -before]) };
    }),
    count: moves.length,
  };
}
