import type { Problem, Role } from "../../planning/problem";
import { money, say, series, signed, type Message, type Series } from "../../text/message";
import type { PlaceRow } from "../../workflow/engine/views";

type Kind = Problem["kind"];

export const ROLES: readonly Role[] = ["supply", "transit", "demand"];

export function roleHeading(role: Role, kind: Kind): Message {
  if (kind === "assignment") return role === "demand" ? say`Tasks` : say`Candidates`;
  return { supply: say`Supply`, transit: say`Depots`, demand: say`Demand` }[role];
}

/** How much of its amount a place uses. */
export function usageOf(
  { role, amount, used, shortfall }: Pick<PlaceRow, "role" | "amount" | "used" | "shortfall">,
  kind: Kind | undefined,
): Message {
  const limited = amount !== Infinity;
  if (kind === "assignment" && amount === 1 && Number.isInteger(used))
    return used > 0 ? say`Assigned.` : say`Not assigned.`;
  if (kind === "assignment" && role === "supply" && limited) return say`Takes ${used} of ${amount}.`;
  if (role === "supply") return limited ? say`Sends ${used} of ${amount}.` : say`Sends ${used}.`;
  if (role === "transit") return limited && amount > 0 ? say`Passes on ${used} of ${amount}.` : say`Passes on ${used}.`;
  if (shortfall > 0) return say`Gets ${used} of ${amount}, short by ${shortfall}.`;
  return limited && used !== amount ? say`Gets ${used} against ${amount}.` : say`Gets ${used}.`;
}

/** A place's use, what its figure is for, and the other direction of its price where that is no mirror of it. */
export function priceNote(row: PlaceRow, kind: Kind): Series {
  const { oneMore, oneLess, keptOut, estimated, priced } = row;
  const sentences = [usageOf(row, kind)];
  if (priced === "alone") sentences.push(say`Priced on its own, not as its cell.`);
  else if (priced) sentences.push(say`Its cell holds ${priced.cellValue}.`);
  const symmetric = oneMore !== null && oneLess !== null && oneMore === -oneLess;
  if (keptOut) sentences.push(say`Its price turns on a lane that is priced to keep shipments out.`);
  else if (!symmetric && !estimated)
    sentences.push(oneLess === null ? say`One less: no plan.` : say`One less: ${signed(money(oneLess))}.`);
  return series(sentences, "sentences");
}

export function chainTitle(way: "more" | "less", rate: number | null, exact: boolean): Message {
  if (rate === null) return way === "more" ? say`One more` : say`One less`;
  const figure = signed(money(rate));
  if (exact) return way === "more" ? say`One more: ${figure}` : say`One less: ${figure}`;
  return way === "more" ? say`One more: about ${figure}` : say`One less: about ${figure}`;
}
