/** The inputs worth trying for a tornado chart. A large problem has too many to try them all. */
import type { Target } from "../../planning/changes/change";
import { openingStocks } from "../../planning/changes/select";
import { laneInput, placeInput } from "../../planning/inputs";
import { subjectLabel } from "../../planning/names";
import { quantityOn } from "../../planning/plan";
import type { Subject } from "../../planning/problem";
import type { Message } from "../../text/message";
import type { Analysis } from "../analysis";

export interface Influences<Input = Target> {
  readonly inputs: readonly { readonly label: Message; readonly target: Input }[];
  /** Whether these are all the inputs that a percentage can change. */
  readonly complete: boolean;
  /** They are simply the first, and no prices chose them. */
  readonly unranked?: true;
}

interface Candidate {
  readonly subject: Subject;
  readonly target: Target;
  /** The input times its price: its effect, if the price held. */
  readonly weight: number;
}

/** Up to `most` inputs: those whose prices promise the largest effects. */
export function likelyInfluences(base: Analysis, most: number): Influences {
  const { problem, plan } = base;
  const { cost } = problem.lanes;
  const open: number[] = [];
  for (let lane = 0; lane < cost.length && open.length <= most; lane++) if (cost[lane] < Infinity) open.push(lane);
  const lanes = open.length <= most ? open : Array.from(plan.shipments.lane);
  const candidates = [...placeCandidates(base), ...lanes.flatMap((lane) => laneCandidates(base, lane))];
  const chosen = candidates.sort((a, b) => b.weight - a.weight).slice(0, most);
  return {
    inputs: chosen.map(({ subject, target }) => ({ label: subjectLabel(problem, subject), target })),
    complete: lanes === open && candidates.length <= most,
  };
}

function placeCandidates({ problem, plan, prices }: Analysis): Candidate[] {
  const stocks = openingStocks(problem);
  return problem.places.flatMap(({ role, amount, unitCost = 0 }, place) => {
    if (stocks.has(place)) return [];
    const candidates: Candidate[] = [];
    if (amount > 0 && amount < Infinity) {
      const { oneMore, oneLess } = prices[place];
      const price = Math.max(Math.abs(oneMore ?? 0), Math.abs(oneLess ?? 0));
      const what = role === "transit" ? "throughput" : role;
      candidates.push({ subject: placeInput(place), target: { what, from: [place] }, weight: price * amount });
    }
    if (unitCost !== 0 && role !== "demand") {
      const target: Target = { what: role === "supply" ? "production" : "handling", from: [place] };
      candidates.push({
        subject: placeInput(place, "unitCost"),
        target,
        weight: Math.abs(unitCost) * plan.used[place],
      });
    }
    return candidates;
  });
}

/** A limit that binds is weighed like the lane's cost, which spares working out its own price. */
function laneCandidates({ problem, plan }: Analysis, lane: number): Candidate[] {
  const quantity = quantityOn(plan.shipments, lane);
  const spent = Math.abs(problem.counts ? quantity : problem.lanes.cost[lane] * quantity);
  return (["cost", "capacity", "minimum"] as const).flatMap((what) => {
    const value = problem.lanes[what]?.[lane] ?? 0;
    if (value === 0 || value === Infinity || (what === "cost" && problem.counts)) return [];
    const weight = what === "cost" || value === quantity ? spent : 0;
    return [{ subject: laneInput(lane, what), target: { what, lane }, weight }];
  });
}
