/** What kind of answer a result is. The pane, every sheet, the command line and the JSON all take it from here. */
import type { Status } from "../planning/plan";
import type { Direction } from "../planning/problem";
import { type Message, money, provenGap, say, series } from "../text/message";
import { type Finding, isIgnored } from "../workbook/finding";

export interface Verdict {
  readonly tone: "good" | "caution" | "bad";
  readonly text: Message;
  /** What the plan does not take in. It is shown directly under the text. */
  readonly ignored: readonly Finding[];
}

/** All that a verdict turns on, besides what was read. */
export interface Standing {
  readonly status: Status;
  readonly objective: number | null;
  readonly bound: number | null;
  readonly direction: Direction;
  /** What the total is, where it is not money: the amount sent, a cell of the user's own, one that must reach a value, or none at all. */
  readonly measures?: "sent" | "cell" | "target" | "limits";
  /** What reaches the places that want as much as possible, if there are any. */
  readonly mostSent?: number;
  /** All the demand left unmet. */
  readonly shortfall?: number;
  /** A search over whole numbers leaves no proof that we can check: the plan is checked, and the bound is the engine's word. */
  readonly boundBy?: "HiGHS" | "search";
  /** Its prices are estimates, as an approximate flow's are. */
  readonly estimatedPrices?: boolean;
  /** It has limits beyond amounts and minimums. */
  readonly hasRules?: boolean;
}

export function verdictOf(standing: Standing, findings: readonly Finding[]): Verdict {
  const ignored = findings.filter(isIgnored);
  const isWhole = ignored.length === 0;
  const { status } = standing;
  const tone = status === "infeasible" || status === "unbounded" ? "bad" : "caution";
  if (status === "optimal" && isWhole) return { tone: "good", text: proven(standing), ignored };
  const sentences = isWhole ? lessThanBest(standing) : [...forWhatWasRead(standing), leftOut(ignored.length)];
  return { tone, text: say`${series(sentences, "sentences")}`, ignored };
}

function proven({ direction, measures, mostSent, boundBy }: Standing): Message {
  const lowest = direction === "minimize";
  if (measures === "limits") return say`This plan meets every limit. The model has no total, so any such plan will do.`;
  if (measures === "target") return say`This plan reaches the value asked for, and meets every limit.`;
  if (boundBy === "HiGHS") return say`This plan meets every limit, and HiGHS has proven that none is better.`;
  if (boundBy === "search") return say`This plan meets every limit, and the search has proven that none is better.`;
  if (measures === "sent") return say`Proven: no plan sends more.`;
  if (measures === "cell")
    return lowest ? say`Proven: no plan gives a lower total.` : say`Proven: no plan gives a higher total.`;
  if (mostSent === undefined) return lowest ? say`Proven: no plan costs less.` : say`Proven: no plan earns more.`;
  return lowest
    ? say`Proven: no plan sends more than this one's ${mostSent}, or as much for less.`
    : say`Proven: no plan sends more than this one's ${mostSent}, or earns more on as much.`;
}

function lessThanBest(standing: Standing): Message[] {
  const { status, shortfall = 0, hasRules } = standing;
  if (status === "approximate") return [withinGap(standing), ...estimates(standing)];
  if (status === "shortage") return [say`Demand is short by ${shortfall}.`, amongShortPlans(standing)];
  if (status === "unbounded") return [say`There is no best plan, because the total can be improved without limit.`];
  return [
    hasRules
      ? say`No plan can meet every limit.`
      : say`No plan can meet every minimum and every amount that must be shipped.`,
  ];
}

function amongShortPlans({ objective, bound }: Standing): Message {
  if (bound === objective) return say`This is the best plan among those that deliver the most.`;
  return bound === null ? say`A better plan may exist.` : say`No plan that delivers as much beats ${money(bound)}.`;
}

function withinGap({ objective, bound, boundBy }: Standing): Message {
  if (objective === null || bound === null) return say`This plan meets every limit. A better one may exist.`;
  const gap = provenGap(objective, bound);
  if (!gap) return say`This plan meets every limit. No plan beats ${money(bound)}.`;
  return boundBy === "HiGHS"
    ? say`This plan meets every limit, and is within ${gap} of the best: HiGHS finds that no plan beats ${money(bound)}.`
    : say`Proven to be within ${gap} of the best: no plan beats ${money(bound)}.`;
}

const estimates = ({ estimatedPrices }: Standing): Message[] =>
  estimatedPrices ? [say`Its prices are estimates.`] : [];

function forWhatWasRead(standing: Standing): Message[] {
  const { status, objective, bound } = standing;
  if (status === "optimal") return [say`This is the best plan for what was read.`];
  if (status !== "approximate") return lessThanBest(standing);
  const gap = objective === null || bound === null ? undefined : provenGap(objective, bound);
  const near = gap
    ? say`This plan is within ${gap} of the best plan for what was read.`
    : say`This plan meets every limit that was read. A better one may exist.`;
  return [near, ...estimates(standing)];
}

export const leftOut = (count: number): Message =>
  count === 1
    ? say`One thing in the workbook is not taken in:`
    : say`${count} things in the workbook are not taken in:`;
