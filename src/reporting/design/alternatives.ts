/** What another plan would come to, in words. */
import type { Alternative } from "../../design/alternatives";
import type { DesignProblem } from "../../design/problem";
import { firstFew, type Message, type MessageValue, money, say, series } from "../../text/message";
import type { SiteFigures } from "./figures";

/** "Closing Denver would cost 35,804 more. Omaha would open." */
export function siteSentence(
  problem: DesignProblem,
  sites: readonly SiteFigures[],
  site: SiteFigures,
  other: Alternative,
): Message {
  const outcome = outcomeOf(problem, site.open ? say`Closing ${site.name}` : say`Keeping ${site.name} open`, other);
  if (other.status !== "found") return outcome;
  const turned = (wasOpen: boolean): string[] =>
    sites
      .filter(({ place, open }) => place !== site.place && open === wasOpen && other.openSites.includes(place) !== open)
      .map(({ name }) => name);
  const [opened, closed] = [turned(false), turned(true)];
  const others = [
    ...(opened.length > 0 ? [say`${firstFew(opened)} would open.`] : []),
    ...(closed.length > 0 ? [say`${firstFew(closed)} would close.`] : []),
  ];
  return say`${series([outcome, ...others], "sentences")}`;
}

export const ruleSentence = (problem: DesignProblem, other: Alternative): Message =>
  outcomeOf(problem, say`Doing without it`, other);

/** Where two plans deliver different amounts, their totals are not compared. */
function outcomeOf({ direction }: DesignProblem, step: Message, other: Alternative): Message {
  if (other.status === "outOfTime") return say`${step} could not be worked out in time.`;
  if (other.status !== "found")
    return other.status === "infeasible"
      ? say`${step} would leave no plan that meets every rule.`
      : say`${step} would leave nothing to limit the total.`;
  const { change, shorter, exact } = other;
  if (shorter > 0) return say`${step} would leave ${shorter} more of the demand unmet.`;
  if (shorter < 0) return say`${step} would let ${-shorter} more be delivered.`;
  if (change === 0)
    return exact ? say`${step} would not change the total.` : say`${step} would hardly change the total.`;
  const figure: MessageValue = exact ? money(Math.abs(change)) : say`about ${money(Math.abs(change))}`;
  if (direction === "maximize")
    return change > 0 ? say`${step} would earn ${figure} more.` : say`${step} would earn ${figure} less.`;
  return change > 0 ? say`${step} would cost ${figure} more.` : say`${step} would save ${figure}.`;
}

/** The sites of the best plan with so many, or why that plan cannot be compared. */
export function countSentence(problem: DesignProblem, other: Alternative): Message {
  if (other.status === "outOfTime") return say`Not worked out in time.`;
  if (other.status !== "found") return say`No plan meets every rule.`;
  if (other.shorter > 0) return say`${other.shorter} more of the demand would be unmet.`;
  const names = series(
    other.openSites.map((place) => problem.places[place].name),
    "comma",
  );
  return other.shorter < 0 ? say`${names}: ${-other.shorter} more would be delivered.` : say`${names}`;
}

/** Its total, if it delivers what the plan does. */
export const comparableTotal = (other: Alternative): number | undefined =>
  other.status === "found" && other.shorter === 0 ? other.total : undefined;
