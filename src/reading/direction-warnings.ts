/** Says where the way that goods run, or that the total counts, may have been taken wrongly. */
import type { Place } from "../planning/problem";
import { firstFew, say } from "../text/message";
import type { RangeAddress } from "../workbook/address";
import { means } from "./cells/vocabulary";
import type { Draft } from "./draft";
import type { Findings } from "./findings";
import { savedModel } from "./formulas/saved-solver";
import { sumOf } from "./cells/view";
import { locate } from "./origins";
import { at } from "./ranges";
import type { Book } from "./sheets/book";

/** With upper limits alone, the sheet is more likely about profits, or has a sign the wrong way round. */
export function reportEmptyPlan(findings: Findings, { problem: { direction, places, lanes }, costs }: Draft): void {
  const mayRest = ({ sign, amount, minimum, unitCost = 0 }: Place): boolean =>
    (sign === "atMost" || amount === 0) && !minimum && unitCost >= 0;
  if (
    direction === "maximize" ||
    !places.every((place) => (place.role === "transit" ? !place.minimum : mayRest(place)))
  )
    return;
  if (lanes.minimum?.some((least) => least > 0) || lanes.cost.some((cost) => cost < 0)) return;
  findings.warn(
    say`Every amount is an upper limit, so the cheapest plan ships nothing. If the numbers are profits, ask for the highest total. Otherwise make the supply or the demand exact.`,
    costs,
  );
}

const MOST_COMPARED = 40_000;
/** In standard deviations of the costs. A plan made without regard to them seldom lies so far above their mean. */
const HIGH = 0.5;

/** Under a heading that is not known, only the sheet's own plan can show that its numbers are profits or scores. */
export function reportHighPlan(book: Book, findings: Findings, { problem, oldPlan, costs }: Draft): void {
  const { direction, lanes } = problem;
  if (direction === "maximize" || !oldPlan || !costs || lanes.cost.length > MOST_COMPARED) return;
  if (savedModel(book, costs.sheet)?.direction) return;
  for (const text of book.loaded(costs.sheet)?.texts() ?? []) if (means(text, "cost", "distance")) return;
  const open = [...lanes.cost].filter(Number.isFinite);
  const mean = sumOf(open) / open.length;
  const deviation = Math.sqrt(sumOf(open.map((cost) => (cost - mean) ** 2)) / open.length);
  const spent = sumOf(Array.from(oldPlan.lane, (lane, index) => lanes.cost[lane] * oldPlan.quantity[index]));
  if (!(spent / sumOf([...oldPlan.quantity]) > mean + HIGH * deviation)) return;
  findings.warn(
    say`The plan on the sheet favours the high numbers in ${at(costs)}, but this one is for the lowest total. If they are profits or scores, ask for the highest.`,
    costs,
  );
}

/** Districts that fill schools and stores that draw on depots make the same sums: one side is met, and one has a capacity. */
export function reportDirection(book: Book, findings: Findings, { problem: { kind, places }, origins }: Draft): void {
  const [first, second] = [0, 1].map((index): RangeAddress | undefined =>
    places.at(index)?.role === "supply" ? locate(origins, { kind: "place", index, field: "name" }) : undefined,
  );
  if (kind === "network" || !first || first.row !== second?.row) return;
  for (const sheet of book.allLoaded()) for (const text of sheet.texts()) if (means(text, "supply", "demand")) return;
  const names = (role: Place["role"]): string[] =>
    places.filter((place) => place.role === role).map(({ name }) => name);
  findings.note(
    say`No heading says which way goods run. They are taken to go from ${firstFew(names("supply"))} to ${firstFew(names("demand"))}.`,
    first,
  );
}
