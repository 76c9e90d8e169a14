/** Ranks inputs by what a fall and a rise of the same percentage do. Each figure comes from a solve of its own. */
import type { Change } from "../../planning/changes/change";
import { sumOf } from "../../planning/precision";
import type { Message } from "../../text/message";
import { UserError } from "../../text/user-error";
import { difference } from "./differences";
import type { Influences } from "./influences";
import type { Failed, Totals, TryAll } from "./workbench";

export interface Tornado {
  /** 0.1 for ±10%. */
  readonly share: number;
  /** The inputs that have any effect, the largest first. */
  readonly bars: readonly Bar[];
  readonly tried: number;
  readonly complete: boolean;
  readonly unranked?: true;
}

export interface Bar {
  readonly label: Message;
  readonly lower: Effect;
  readonly higher: Effect;
}

export interface Effect {
  /** In the objective; `null` where there is no plan, or more demand goes unmet: a total that falls for that reason is no saving. */
  readonly change: number | null;
  /** In the demand left unmet. */
  readonly shortfall: number;
}

export async function tornado<Input>(
  tryAll: TryAll<Input & Pick<Change, "how" | "value">>,
  base: Totals,
  influences: Influences<Input>,
  share: number,
): Promise<Tornado> {
  const { inputs, complete, unranked } = influences;
  const factors = [sumOf([1, -share]), sumOf([1, share])];
  const trials = inputs.flatMap(({ target }) =>
    factors.map((value) => [{ ...target, how: "multiply" as const, value }]),
  );
  const effects = (await tryAll("totals", trials)).map((answer) => effectOf(answer, base));
  const bars = inputs
    .map(({ label }, index) => ({ label, lower: effects[2 * index], higher: effects[2 * index + 1] }))
    .filter(({ lower, higher }) => [lower, higher].some(({ change, shortfall }) => change !== 0 || shortfall !== 0))
    .sort((a, b) => Number(breaksPlan(b)) - Number(breaksPlan(a)) || reach(b) - reach(a));
  return { share, bars, tried: inputs.length, complete, unranked };
}

function effectOf(answer: Totals | Failed, base: Totals): Effect {
  if (answer.status === "failed") throw new UserError(answer.reason);
  if (answer.objective === null || base.objective === null) {
    return { change: null, shortfall: 0 };
  }
  const shortfall = difference(answer.shortfall, base.shortfall);
  return { change: shortfall > 0 ? null : difference(answer.objective, base.objective), shortfall };
}

const breaksPlan = ({ lower, higher }: Bar): boolean => lower.change === null || higher.change === null;

/** The length of the whole bar. */
function reach({ lower, higher }: Bar): number {
  const ends = [0, lower.change ?? 0, higher.change ?? 0];
  return Math.max(...ends) - Math.min(...ends);
}
