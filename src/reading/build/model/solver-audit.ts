/** Says where a plan will not do what the sheet's saved Solver model does. */
import type { Problem } from "../../../planning/problem";
import { say } from "../../../text/message";
import { cellCount, intersect, type RangeAddress } from "../../../workbook/address";
import { signOf } from "../../cells/marks";
import type { Draft } from "../../draft";
import type { Findings } from "../../findings";
import { followsFormulas, splitConstraints } from "../../formulas/solver-setup";
import {
  type Constraint,
  constraintsOf,
  type SavedConstraint,
  type SavedModel,
  savedModel,
} from "../../formulas/saved-solver";
import { isSmall } from "../../binding/models/totals";
import { at, cellAt, isLine, sameRange, sequence } from "../../ranges";
import { type RangeRole, rangesOf, type Setup, tablesOf } from "../../setup";
import type { Book } from "../../sheets/book";
import { KeptLimits } from "./kept-limits";

const MOST_SIGNS = 1000;

function isAmong(range: RangeAddress | undefined, setup: Setup, ...roles: RangeRole[]): boolean {
  const others = setup.tables.flatMap(({ ranges }) => roles.flatMap((role) => ranges[role] ?? []));
  return range !== undefined && others.some((other) => intersect(range, other));
}

/** `flow` is the problem that was read, unless the model was more than a flow. */
export async function reportSolver(book: Book, findings: Findings, setup: Setup, flow?: Draft): Promise<void> {
  for (const sheet of new Set(rangesOf(setup).map((range) => range.sheet))) {
    const model = savedModel(book, sheet);
    if (!model || (model.changing.length > 0 && !model.changing.some((range) => isAmong(range, setup, "decisions"))))
      continue;
    if (model.stale)
      findings.note(say`The Solver model saved on “${sheet}” is not used, as its objective cell holds no formula.`);
    if (model.dead > 0) reportDead(findings, setup, model, flow !== undefined);
    if (model.direction && model.target === undefined && model.direction !== setup.direction) {
      const message =
        setup.direction === "maximize"
          ? say`The saved Solver model minimises, but this plan maximises.`
          : say`The saved Solver model maximises, but this plan minimises.`;
      findings.add({ severity: "warning", message, cell: model.total, departsFromSolver: true });
    }
    for (const constraint of model.constraints) reportSigns(book, findings, constraint);
    const lacking = followsFormulas(setup) || !flow ? notListed(model, setup) : await notKept(book, model, setup, flow);
    for (const cell of lacking) {
      const message = say`The plan does not apply the saved Solver constraint on ${at(cell)}, and may break it.`;
      findings.add({ severity: "warning", message, cell, ignored: true, departsFromSolver: true });
    }
  }
}

/** The sheet can stand in for what a flow has lost, since each of its places shows an amount. Nothing shows what another model has lost. */
function reportDead(findings: Findings, setup: Setup, { sheet, changing }: SavedModel, isFlow: boolean): void {
  const message = setup.solverAlone
    ? say`The Solver model saved on “${sheet}” refers to cells that have been deleted. Those parts are left out.`
    : say`The Solver model saved on “${sheet}” refers to cells that have been deleted. Those parts are left out, and the sheet itself is followed.`;
  findings.add({
    severity: "warning",
    message,
    ...((!isFlow || setup.solverAlone) && { ignored: true }),
    ...(changing.length > 0 && !setup.solverAlone && { departsFromSolver: true }),
  });
}

/** A set-up that was corrected by hand may lack a constraint that Solver has. */
function notListed(model: SavedModel, setup: Setup): RangeAddress[] {
  const own = tablesOf(setup, "constraint").map(({ ranges }) => ranges);
  return splitConstraints(model).listed.flatMap(({ ranges: { totals, amounts } }) => {
    const holds = (side: RangeAddress | undefined, saved: RangeAddress | undefined): boolean =>
      side && saved ? sameRange(intersect(side, saved), saved) : side === saved;
    return !totals || own.some((one) => holds(one.totals, totals) && holds(one.amounts, amounts)) ? [] : totals;
  });
}

async function notKept(book: Book, model: SavedModel, setup: Setup, flow: Draft): Promise<RangeAddress[]> {
  const { decisions } = flow.origins;
  const traceable = decisions.length > 0 && isSmall(decisions) && book.loaded(model.sheet)?.whole;
  const kept = traceable ? new KeptLimits(book, flow) : undefined;
  const lacking = model.target !== undefined && model.total ? [model.total] : [];
  for (const constraint of model.constraints)
    if (!(await isHonoured(constraint, setup, flow.problem, kept))) lacking.push(constraint.totals);
  return lacking;
}

async function isHonoured(
  constraint: SavedConstraint,
  setup: Setup,
  { places, lanes }: Pick<Problem, "places" | "lanes">,
  kept: KeptLimits | undefined,
): Promise<boolean> {
  const { totals, relation, amounts, amount } = constraint;
  const isPlan = isAmong(totals, setup, "decisions");
  if (relation === "integer" || relation === "binary") {
    const whole = (number: number): boolean => number === Infinity || Number.isInteger(number);
    const isWhole =
      places.every((place) => whole(place.amount)) &&
      [lanes.capacity, lanes.minimum].every((limits) => limits?.every(whole) ?? true);
    if (!isWhole || relation === "integer") return isWhole;
    // In a route, one unit is sent, so no lane carries more.
    const sendsOne = places.every(({ role, amount: most }) => role === "transit" || most <= 1);
    return (
      isPlan && (sendsOne || isHonoured({ totals, relation: "atMost", amount: 1 }, setup, { places, lanes }, kept))
    );
  }
  const [written] = constraintsOf([constraint]) as [Constraint?];
  if (!written) return false;
  if (relation === "atLeast" && amount === 0 && isPlan) return true;
  if (!kept) return [amounts, totals].some((side) => isAmong(side, setup, "amounts", "capacities", "minimums"));
  return kept.keeps(written);
}

/** The sign that the sheet shows between a constraint's two sides should be the one that Solver has. */
function reportSigns(book: Book, findings: Findings, { totals, amounts, relation }: SavedConstraint): void {
  const sheet = book.loaded(totals.sheet);
  if (!sheet || amounts?.sheet !== totals.sheet || !isLine(totals) || cellCount(amounts) !== cellCount(totals)) return;
  const [down, across] = [amounts.row - totals.row, amounts.column - totals.column];
  if (down + across !== 2 || down * across !== 0) return;
  const between = { ...totals, row: totals.row + down / 2, column: totals.column + across / 2 };
  const cell = sequence(0, Math.min(cellCount(between), MOST_SIGNS))
    .map((position) => cellAt(between, position))
    .find((one) => (signOf(sheet.valueAt(one)) ?? relation) !== relation);
  const shown = cell && sheet.valueAt(cell);
  if (!cell || typeof shown !== "string") return;
  const saved = relation === "atMost" ? "<=" : relation === "atLeast" ? ">=" : "=";
  findings.warn(
    say`${at(cell)} shows “${shown.trim()}”, but the saved Solver model has “${saved}” there. Solver's sign is used unless you change it in the set-up.`,
    cell,
  );
}
