/** Drops the readings that a better one explains, and decides whether to ask. */
import { say } from "../../text/message";
import { cellCount, intersect, type RangeAddress } from "../../workbook/address";
import type { Candidate, Detection } from "../candidate";
import { tracedFrom } from "../formulas/references";
import { at, distance, sameRange } from "../ranges";
import { remembering } from "../remember";
import { rangesOf, tablesOf } from "../setup";
import type { Book } from "../sheets/book";
import { type Binding, PROVEN } from "./binding";
import { haveSameAmounts, haveSameLanes, isCopy, isScribbledCopy } from "./copies";
import { byMerit, CLEAR_LEAD, WEIGHTS } from "./evidence";

const MOST_CANDIDATES = 12;

export function decide(book: Book, bindings: readonly Binding[]): Detection {
  const problems = bindings.filter(({ isResult, evidence }) => !isResult || evidence >= PROVEN);
  const kept = distinct(book, byMerit(book, problems.some(({ grade }) => grade > 0) ? problems : bindings));
  if (kept.length === 0) {
    const message = say`No table of costs was found. Choose the ranges of the costs, supply and demand, or lay them out as a grid with names along the top and down the side.`;
    return { candidates: [], certain: false, findings: [{ severity: "error", message }] };
  }
  // Among separate problems, the one that the user is looking at comes first.
  const active = ({ costs }: Binding): number => Number(book.info(costs.sheet).active);
  const shown = kept.toSorted((a, b) => active(b) - active(a));
  const findings = [...shown[0].doubts];
  if (kept.length > 1 && findings.length === 0)
    findings.push({
      severity: "warning",
      message: say`There is more than one problem here, or more than one way to read it. Choose one.`,
    });
  if (kept.length > MOST_CANDIDATES) {
    const message = say`Only the first ${MOST_CANDIDATES} are listed. For another, such as ${at(shown[MOST_CANDIDATES].costs)}, choose its costs.`;
    findings.push({ severity: "notice", message });
  }
  return { candidates: shown.slice(0, MOST_CANDIDATES).map(candidateOf), certain: findings.length === 0, findings };
}

export function candidateOf({ setup, description, costs, findings, guessedGoal, evidence }: Binding): Candidate {
  return { setup, description, costs, findings, ...(guessedGoal && evidence < PROVEN && { guessedGoal }) };
}

function distinct(book: Book, ranked: readonly Binding[]): Binding[] {
  const kept: Binding[] = [];
  // A copy is not listed, but still accounts for the workings around it.
  const explainers: Binding[] = [];
  const mentions = new Map<Binding, RangeAddress[]>();
  for (const binding of ranked) {
    if (kept.length > 2 * MOST_CANDIDATES || explainers.some((better) => explains(book, better, binding))) continue;
    explainers.push(binding);
    const others = kept.filter((better) => !shareDoubt(better, binding));
    const rivals = binding.evidence < PROVEN ? kept.filter((better) => haveSameAmounts(book, better, binding)) : [];
    if (
      others.some((better) => isCopy(book, better, binding)) ||
      rivals.some((better) => haveSameLanes(book, better, binding))
    )
      continue;
    // Beside a model that was built for them, other numbers for the same amounts are its data or its workings.
    const model =
      binding.evidence < WEIGHTS.multiplied ? rivals.find(({ evidence }) => evidence === PROVEN) : undefined;
    const original = model ?? others.find((better) => isScribbledCopy(book, better, binding));
    if (original) mentions.set(original, [...(mentions.get(original) ?? []), binding.costs]);
    else kept.push(binding);
  }
  return kept.map((binding) => {
    const notices = (mentions.get(binding) ?? []).map((cell) => {
      const message = say`${at(cell)} could also hold costs for these places. To use it instead, choose that range.`;
      return { severity: "notice", message, cell } as const;
    });
    return { ...binding, findings: [...binding.findings, ...notices] };
  });
}

/** They are the answers to one question. */
const shareDoubt = (a: Binding, b: Binding): boolean => a.doubts.some((doubt) => b.doubts.includes(doubt));

const inputsOf = remembering<Binding, RangeAddress[]>();

/** Whether a better reading leaves no reason to list this one. */
function explains(book: Book, better: Binding, binding: Binding): boolean {
  const { costs, grade, evidence, setup } = binding;
  if (sameRange(better.costs, costs)) return better.setup.direction === setup.direction || binding.doubts.length === 0;
  if (book.info(costs.sheet).hidden && !book.info(better.costs.sheet).hidden) return true;
  if (isScrap(binding) && better.grade >= 2 && !isScrap(better)) return true;
  if (shareDoubt(better, binding)) return false;
  const theirs = [...rangesOf(better.setup), ...(better.uses ?? [])];
  // Coordinates, distances or rates that the better one's costs are worked out from.
  const inputs = better.evidence > evidence ? inputsOf(better, () => tracedFrom(book, [better.costs])) : [];
  if ([...theirs, ...inputs].some((range) => intersect(range, costs))) return true;
  if (
    grade < better.grade &&
    (grade === 0 || (grade === 1 && evidence < WEIGHTS.multiplied) || evidence < better.evidence)
  )
    return true;
  const amounts = tablesOf(setup, "supply", "demand", "balances", "route").flatMap(
    ({ ranges }) => ranges.amounts ?? ranges.from ?? [],
  );
  const isTheirs = (range: RangeAddress): boolean => theirs.some((other) => intersect(range, other));
  const isShared = (range: RangeAddress): boolean =>
    isTheirs(range) || theirs.some((other) => holdSame(book, range, other));
  const sharesAmounts = amounts.length > 0 ? amounts.some(isShared) : better.costs.sheet === costs.sheet;
  // A second table with amounts of its own beside it is a problem in its own right, even if they are the same amounts.
  const isBeside = (range: RangeAddress): boolean =>
    (range.row === costs.row || range.column === costs.column) &&
    distance(costs, range) <= Math.max(costs.rows, costs.columns) + 1;
  const isOwnProblem =
    grade === 3 && amounts.length > 1 && amounts.every((range) => isBeside(range) && !isTheirs(range));
  return sharesAmounts && better.evidence >= evidence + CLEAR_LEAD && !isOwnProblem;
}

/** Numbers with neither names nor headings, as in a table worked by hand. */
function isScrap({ setup, grade }: Binding): boolean {
  const [{ kind, ranges }] = setup.tables;
  return kind === "grid" && grade < 3 && !(ranges.rowNames && ranges.columnNames);
}

function holdSame(book: Book, a: RangeAddress, b: RangeAddress): boolean {
  const cellsOf = (range: RangeAddress): string =>
    JSON.stringify(book.get(range.sheet).slice(range)?.flat() ?? at(range));
  return a.sheet === b.sheet && cellCount(a) === cellCount(b) && cellsOf(a) === cellsOf(b);
}
