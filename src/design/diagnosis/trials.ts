/** The solves that a diagnosis makes. They ask only how much can be delivered, and share one allowance of time. */
import type { Highs } from "../../linear/highs";
import type { LinearModel } from "../../linear/model";
import { solveWith } from "../../linear/solve";
import { expand } from "../network/expand";
import { type Network, subjectKey } from "../network/network";
import { tidy } from "../plan";
import type { Direction } from "../prices/linear-pricer";
import type { DesignProblem } from "../problem";
import { compile, type Compiled, withRow } from "../rules/compile";

const SECONDS = 10;

export function shortageCosts({ draft, model }: Compiled): Float64Array {
  const costs = new Float64Array(model.cost.length);
  for (const [limit, variable] of draft.unmet)
    if (draft.network.limits[limit].unmet === "required") costs[variable] = 1;
  return costs;
}

export class Trials {
  private readonly deadline = performance.now() + 1000 * SECONDS;

  constructor(readonly highs: Highs) {}

  get secondsLeft(): number {
    return Math.max(0, this.deadline - performance.now()) / 1000;
  }

  /** Nothing if there is no plan, or time ran out. */
  leastShortage(problem: DesignProblem): number | undefined {
    if (this.secondsLeft === 0) return undefined;
    const compiled = compile(expand(problem), { mayFallShort: true });
    return this.least(compiled.model, shortageCosts(compiled));
  }

  /** The least move along `direction` that delivers as much as any move along it does. */
  leastMove(network: Network, direction: Direction): number | undefined {
    if (this.secondsLeft === 0) return undefined;
    const eases = new Map(direction.map(([subject, rate]) => [subjectKey(subject), rate]));
    // A demand that is only lowered still bounds what its lanes carry.
    const heeds = ({ subject }: Network["limits"][number]): boolean => (eases.get(subjectKey(subject)) ?? 0) <= 0;
    const compiled = compile(network, { mayFallShort: true, eases, heeds });
    const costs = shortageCosts(compiled);
    const shortage = this.least(compiled.model, costs);
    const move = costs.map((_, variable) => Number(variable === compiled.draft.easing?.variable));
    return shortage === undefined ? undefined : this.least(withRow(compiled.model, costs, shortage), move);
  }

  private least(model: LinearModel, cost: Float64Array): number | undefined {
    const result = solveWith(this.highs, { ...model, cost }, { timeLimit: this.secondsLeft });
    return result.status === "optimal" ? tidy(result.objective) : undefined;
  }
}
