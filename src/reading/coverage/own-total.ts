/** Checks the costs that were read against the user's own formula for the total. */
import { laneFrom, laneTo } from "../../planning/problem";
import { money, say } from "../../text/message";
import { intersect } from "../../workbook/address";
import type { Draft } from "../draft";
import type { Findings } from "../findings";
import { Evaluator } from "../formulas/evaluator";
import { productsOn } from "../formulas/references";
import { grandTotal, isSmall } from "../binding/models/totals";
import { viewOf } from "../cells/classify";
import { about } from "../cells/view";
import { laneCell } from "../origins";
import { at } from "../ranges";
import type { Book } from "../sheets/book";

export function reportTotal(book: Book, findings: Findings, { problem, origins, costs }: Draft): void {
  const { decisions } = origins;
  if (!costs || decisions.length === 0 || !isSmall(decisions)) return;
  const product = productsOn(book, decisions[0].sheet).find(({ factors }) =>
    [costs, decisions[0]].every((range) => factors.some((factor) => intersect(factor, range))),
  );
  if (!product) return;
  const total = grandTotal(book, viewOf(book.get(product.cell.sheet)), product.cell);
  const evaluator = new Evaluator(book, decisions);
  const terms = evaluator.tryCell(total)?.terms;
  const { lanes, places, direction } = problem;
  for (let lane = 0; terms && lane < lanes.cost.length; lane++) {
    const cell = laneCell(origins.lanes, lane, "decision");
    const theirs = cell && terms.get(evaluator.indexOf(cell))?.coefficient;
    const charges = (places[laneFrom(lanes, lane)].unitCost ?? 0) + (places[laneTo(lanes, lane)].unitCost ?? 0);
    const ours = lanes.cost[lane] + (direction === "maximize" ? -charges : charges);
    // A depot's charge may be counted on the way in or on the way out.
    const throughDepot = charges !== 0 && problem.kind === "network";
    if (!cell || theirs === undefined || ours === Infinity || throughDepot || about(ours, theirs)) continue;
    findings.ignore(
      say`The formula in ${at(total)} counts ${money(theirs)} for each unit in ${at(cell)}, but the plan counts ${money(ours)}. Check the formula, or choose costs that include everything.`,
      total,
    );
    return;
  }
}
