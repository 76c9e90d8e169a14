/** Follows a set-up's total and constraints to its changing cells, as Solver would. */
import type { Direction } from "../../planning/problem";
import { firstFew, say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { cellCount, type RangeAddress } from "../../workbook/address";
import type { Pace } from "../../workbook/pace";
import type { Findings } from "../findings";
import { at } from "../ranges";
import { type Setup, tablesOf } from "../setup";
import type { Book } from "../sheets/book";
import { Evaluator } from "./evaluator";
import { refusalOf } from "./refusals";
import { type Relation, relationsOf } from "./relations";
import type { Constraint, SavedModel } from "./saved-solver";
import { savedModelOf, splitConstraints } from "./solver-setup";
import { parseFormula } from "./syntax";
import { type Value, ZERO } from "./value";
import { cellsThatAre, wholeNumbersOf } from "./whole-numbers";
import { knownSheet, loadWholeSheet, wholeSheet } from "./whole-sheets";

export const MOST_CHANGING_CELLS = 250_000;
export const MOST_LIMITS = 500_000;

export interface SheetModel {
  readonly evaluator: Evaluator;
  readonly changing: readonly RangeAddress[];
  readonly direction: Direction;
  readonly total?: RangeAddress;
  readonly objective: Value;
  /** The ranges that the total draws on. */
  readonly multiplied: readonly RangeAddress[];
  /** The sheet rounds its total to this many places, which moves no plan. */
  readonly roundedTo?: number;
  /** The value that the total must have. */
  readonly target?: number;
  readonly relations: readonly Relation[];
  /** Values that must be whole: changing cells, and now and then a formula. */
  readonly whole: ReadonlySet<Value>;
  /** Those of them that are 0 or 1. */
  readonly binary: ReadonlySet<Value>;
  /** By changing cell, 1 where only the constraints keep it from going below 0. */
  readonly signed: Uint8Array;
  readonly saved?: SavedModel;
  readonly solverAlone: boolean;
}

/** The findings say why. A `broken` model has errors in it, where any other is sound and beyond Lanewise. */
export interface Refusal {
  readonly refused: "broken" | "beyond";
}

export async function followModel(
  { book, findings, pace }: { book: Book; findings: Findings; pace: Pace },
  setup: Setup,
): Promise<SheetModel | Refusal> {
  const named = (range: RangeAddress): RangeAddress => ({ ...range, sheet: book.info(range.sheet).name });
  const tables = setup.tables.map((table) => ({
    ...table,
    ranges: Object.fromEntries(
      Object.entries(table.ranges).flatMap(([role, range]) => (range ? [[role, named(range)]] : [])),
    ),
  }));
  const of = (kind: "objective" | "changing" | "constraint"): Constraint[] => tablesOf({ ...setup, tables }, kind);
  const changing = of("changing").flatMap(({ ranges }) => ranges.decisions ?? []);
  const total = of("objective").at(0)?.ranges.total;
  const saved = savedModelOf(book, changing);
  if (changing.length === 0 || (!total && (!saved || saved.total))) {
    findings.error(say`Choose the cell of the total, and the cells that may change.`);
    return { refused: "broken" };
  }
  const constraints = [...of("constraint"), ...(saved ? splitConstraints(saved).unlisted : [])];
  checkSize(changing, constraints, saved);
  for (const sheet of new Set([...changing, total ?? changing[0]].map((range) => range.sheet)))
    await loadWholeSheet(book, sheet);
  const unread = changing.find(({ sheet }) => wholeSheet(book, sheet) === "tooLarge");
  if (unread) {
    findings.add(refusalOf({ reason: "tooLarge" }, unread));
    return { refused: "beyond" };
  }

  const solverAlone = setup.solverAlone === true;
  const evaluator = new Evaluator(book, changing, {
    textIsZero: solverAlone,
    yesOrNo: saved?.relaxed ? [] : cellsThatAre(saved, "binary"),
  });
  const target = total && saved?.target;
  const goal = await evaluator.loading(() => objectiveOf(book, evaluator, total, target === undefined));
  const multiplied = [...evaluator.used.values()];
  const relations: Relation[] = [];
  for (const constraint of constraints) {
    for (const relation of await evaluator.loading(() => relationsOf(evaluator, findings, constraint)))
      relations.push(relation);
    await pace.giveWay();
  }
  const { whole, binary } = await evaluator.loading(() => wholeNumbersOf(evaluator, findings, saved, solverAlone));

  const needed = [
    ...(total ? [[goal.objective, total] as const] : []),
    ...relations.flatMap(({ left, right, total: cell, amount = cell }) => [
      [left, cell] as const,
      [right, amount] as const,
    ]),
    ...[...whole].map((value) => [value, value.cell ?? changing[0]] as const),
  ];
  let beyond = reportUnsolvable(findings, saved);
  const reported = new Set<unknown>();
  for (const [{ trouble }, cell] of needed) {
    if (!trouble || reported.has(trouble)) continue;
    reported.add(trouble);
    findings.add(refusalOf(trouble, cell));
    beyond ||= trouble.reason !== "error" && trouble.reason !== "circular";
  }
  if (total && !goal.objective.varies && !goal.objective.trouble && target === undefined) {
    findings.error(say`The total in ${at(total)} does not depend on the changing cells. Check its formula.`, total);
  }
  if (findings.failed) return { refused: beyond ? "beyond" : "broken" };

  reportTextNumbers(evaluator, findings, saved);
  const signed = new Uint8Array(evaluator.variables.length).fill(Number(saved?.allowsNegatives === true));
  // Solver keeps from going negative only the cells that have no lower bound of their own.
  for (const { left, sign, right } of relations)
    if (left.variable >= 0 && sign !== "atMost" && !right.varies) signed[left.variable] = 1;
  for (const { variable } of binary) if (variable >= 0) signed[variable] = 0;
  const { direction } = setup;
  return {
    evaluator,
    changing,
    direction,
    total,
    ...goal,
    multiplied,
    target,
    relations,
    whole,
    binary,
    signed,
    saved,
    solverAlone,
  };
}

function checkSize(changing: readonly RangeAddress[], constraints: readonly Constraint[], saved?: SavedModel): void {
  const count = (ranges: readonly RangeAddress[]): number =>
    ranges.reduce((cells, range) => cells + cellCount(range), 0);
  const cells = count(changing);
  const wholeRanges =
    saved?.constraints.filter(({ relation }) => relation === "integer" || relation === "binary") ?? [];
  const limits = Math.max(
    count(constraints.flatMap(({ ranges }) => ranges.totals ?? [])),
    count(wholeRanges.map(({ totals }) => totals)),
  );
  if (cells <= MOST_CHANGING_CELLS && limits <= MOST_LIMITS) return;
  throw new UserError(
    say`This model has ${cells} changing cells and ${limits} limits, and Lanewise follows up to ${MOST_CHANGING_CELLS} and ${MOST_LIMITS}. For a larger flow, choose the ranges of the costs, supply and demand instead.`,
  );
}

/** A plan that makes a number as small as it can be does the same for that number rounded. Elsewhere ROUND is not linear. */
function objectiveOf(
  book: Book,
  evaluator: Evaluator,
  total: RangeAddress | undefined,
  mayRound: boolean,
): Pick<SheetModel, "objective" | "roundedTo"> {
  if (!total) return { objective: ZERO };
  const objective = evaluator.valueOf(total);
  const formula = parseFormula(knownSheet(book, total.sheet)?.formulaAt(total) ?? "", total.sheet);
  if (!objective.trouble || !mayRound || formula?.type !== "call" || formula.name !== "ROUND") return { objective };
  const [inner, digits] = [0, 1]
    .map((index) => formula.operands.at(index))
    .map((one) => one && evaluator.valuesOf(one, total)[0]);
  return inner && digits && !digits.varies && !digits.trouble
    ? { objective: inner, roundedTo: digits.constant }
    : { objective };
}

function reportUnsolvable(findings: Findings, saved: SavedModel | undefined): boolean {
  const others = saved?.constraints.filter(({ relation }) => relation === "allDifferent" || relation === "other") ?? [];
  for (const { relation, totals } of others) {
    const message =
      relation === "allDifferent"
        ? say`The saved Solver model asks that ${at(totals)} be all different, which is not linear. Use a grid of yes-or-no cells with a 1 in each row and column, or Solver's Evolutionary method.`
        : say`The saved Solver constraint on ${at(totals)} is of a kind that Lanewise does not solve. Write it with <=, = or >=.`;
    findings.error(message, totals);
  }
  return others.length > 0;
}

function reportTextNumbers({ textNumbers }: Evaluator, findings: Findings, saved: SavedModel | undefined): void {
  const cells = [...textNumbers].flatMap(({ cell }) => cell ?? []);
  if (cells.length === 0) return;
  findings.add({
    severity: "warning",
    message: say`The numbers in ${firstFew(cells.map(at))} are stored as text, which SUMPRODUCT counts as 0. The plan counts them as numbers, so enter them as numbers for the sheet to agree.`,
    cell: cells[0],
    ...(saved && { departsFromSolver: true }),
  });
}
