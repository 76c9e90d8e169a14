/** Decides which set-up to use now, from the saved one and from what the workbook shows. */
import { detectIn, type Candidate, type Detection } from "../reading/detect";
import { followsFormulas, solverAlone } from "../reading/formulas/solver-setup";
import { sameRange } from "../reading/ranges";
import { rangesOf, type Setup } from "../reading/setup";
import { Book } from "../reading/sheets/book";
import { findTables } from "../reading/tables/find-tables";
import type { Tables } from "../reading/tables/table";
import { say } from "../text/message";
import { formatRange } from "../workbook/address";
import type { Finding } from "../workbook/finding";
import type { Task } from "../workbook/task";
import type { Workbook } from "../workbook/workbook";
import { withoutResults } from "./own-cells";
import { bookmarksOf, follow, type Followed } from "./setup/bookmarks";
import { assumptionsThatHold, withStepsOf, withTablesOf } from "./setup/carry-over";
import { outlinesOf, type TableOutline } from "./setup/outline";
import { anchors, sameProblem, shareAnchors } from "./setup/same-problem";
import { bookmarksOfVersion1 } from "./setup/version-1";
import { loadSetup, sameSaved, type Bookmark, type SavedSetup } from "./storage/saved-setup";

export interface FoundSetup extends SavedSetup {
  readonly kind: "setup";
  /** An error among them means that the set-up must be corrected before it is solved. */
  readonly findings: readonly Finding[];
  /** The workbook holds just this set-up already. */
  readonly isSaved?: boolean;
  /** One for each of its tables. */
  readonly outlines: readonly TableOutline[];
  /** Nothing in the workbook says whether the total should be low or high, and nor has the user. */
  readonly guessedGoal: boolean;
}

export type Found =
  | FoundSetup
  | { readonly kind: "choice"; readonly candidates: readonly Candidate[]; readonly findings: readonly Finding[] }
  | { readonly kind: "nothing"; readonly findings: readonly Finding[] };

type Survey = Detection & { readonly tables: Tables };
type SurveyOptions = Task & { readonly sheet?: string; readonly needsTables?: boolean };

export async function findSetup(workbook: Workbook, task: Task = {}): Promise<Found> {
  const stored = await loadSetup(workbook);
  if (stored.state === "none") return findAfresh(workbook, task);
  if (stored.state === "unreadable") return findInstead(workbook, task);
  const found = await resume(workbook, stored, task);
  const isSaved = found.kind === "setup" && sameSaved(found, stored);
  return isSaved ? { ...found, isSaved } : found;
}

/** Brings a set-up that was found earlier up to date with the workbook. */
export async function resume(
  workbook: Workbook,
  stored: SavedSetup & { readonly lostRange: boolean },
  task: Task,
): Promise<Found> {
  if (stored.setup.solverAlone) return takeUp(workbook, await asSolverHasIt(workbook, stored), task);
  const { edited, lostRange } = stored;
  const seen = await surveyFor(workbook, stored.setup, task);
  const bookmarks =
    stored.bookmarks ??
    (edited && !followsFormulas(stored.setup) ? await bookmarksOfVersion1(workbook, stored.setup, seen.tables) : []);
  const followed = follow(stored.setup, bookmarks, seen.tables);
  const { setup } = followed;
  if (!edited || stored.tablesAsFound) {
    // Detecting again also finds the columns and tables that have been added.
    const current = sameProblem(seen.candidates, setup);
    const renewed =
      current && (edited ? withTablesOf(current.setup, setup) : { ...current.setup, direction: setup.direction });
    if (renewed) {
      const findings = [
        ...(lostRange ? [lookedAgain()] : []),
        ...(edited ? assumptionsThatHold(current, renewed) : current.findings),
      ];
      return described({ ...stored, setup: renewed }, seen, current, findings);
    }
    if (anchors(setup).length === 0) return findInstead(workbook, task);
  }
  const found = continued({ ...stored, setup }, seen);
  return {
    ...found,
    findings: [...(lostRange ? [deletedCells()] : []), ...aboutColumns(followed, stored.setup), ...found.findings],
  };
}

/** The user may have changed the model in Solver since. */
async function asSolverHasIt(workbook: Workbook, saved: SavedSetup): Promise<SavedSetup> {
  const { tables, direction } = await solverAlone(workbook, saved.setup);
  return {
    ...saved,
    setup: { ...saved.setup, tables, direction: saved.goalChosen ? saved.setup.direction : direction },
  };
}

/** Ignores what is saved. */
export async function findAfresh(workbook: Workbook, options: SurveyOptions = {}): Promise<Found> {
  return foundIn(await survey(workbook, options));
}

/** Detects afresh. Where that finds nothing but the problem that is `shown`, the user's goal stays. */
export async function lookAgain(workbook: Workbook, shown: Found | undefined, task: Task): Promise<Found> {
  const seen = await survey(workbook, task);
  const found = foundIn(seen);
  if (shown?.kind !== "setup") return found;
  const { direction } = shown.setup;
  const offered = seen.certain ? seen.candidates.slice(0, 1) : seen.candidates;
  const differInGoalAlone = new Set(offered.map(({ setup }) => setup.direction)).size === offered.length;
  if (!differInGoalAlone || !offered.every(({ setup }) => shareAnchors(setup, shown.setup))) return found;
  const same = offered.find(({ setup }) => setup.direction === direction) ?? offered.at(0);
  if (!same) return found;
  const saved = { setup: { ...same.setup, direction }, edited: false, goalChosen: shown.goalChosen };
  return described(saved, seen, same, found.kind === "setup" ? found.findings : same.findings);
}

/** For a set-up that the user has just chosen or corrected. */
export async function takeUp(workbook: Workbook, saved: SavedSetup, task: Task): Promise<FoundSetup> {
  const seen = await surveyFor(workbook, saved.setup, task);
  // Solve must solve what is shown, so a reading that detection would not come back to is kept as a correction is.
  const again = sameProblem(seen.candidates, saved.setup)?.setup;
  const edited = saved.edited || JSON.stringify(again?.tables) !== JSON.stringify(saved.setup.tables);
  return continued({ ...saved, edited }, seen);
}

/** The user's correction of the set-up that is `shown`. */
export function correct(workbook: Workbook, shown: SavedSetup, setup: Setup, task: Task): Promise<FoundSetup> {
  const isUntouched = setup.tables === shown.setup.tables && setup.factors === shown.setup.factors;
  const tablesAsFound = (isUntouched && (!shown.edited || shown.tablesAsFound)) || undefined;
  return takeUp(workbook, { setup, edited: true, tablesAsFound, goalChosen: shown.goalChosen }, task);
}

async function survey(workbook: Workbook, options: SurveyOptions): Promise<Survey> {
  const book = await Book.open(withoutResults(workbook));
  const detection = await detectIn(book, options);
  // A Solver model can be found without looking for tables, and has no use for them.
  const isModel = detection.certain && followsFormulas(detection.candidates[0].setup) && !options.needsTables;
  const tables = isModel
    ? { book, sheets: [], all: [], labelled: [] }
    : await findTables(book, { signal: options.signal });
  return { ...detection, tables };
}

/** Only the sheet of a set-up's costs is searched. */
function surveyFor(workbook: Workbook, setup: Setup, task: Task): Promise<Survey> {
  return survey(workbook, { ...task, sheet: anchors(setup).at(0)?.sheet, needsTables: !followsFormulas(setup) });
}

function foundIn(seen: Survey): Found {
  const { candidates, certain, findings } = seen;
  if (candidates.length === 0) return { kind: "nothing", findings };
  if (!certain) return { kind: "choice", candidates, findings };
  const [best] = candidates;
  return described({ setup: best.setup, edited: false }, seen, best, [...findings, ...best.findings]);
}

/** The user's set-up, with what still applies of the reading that is nearest to it. */
function continued(saved: SavedSetup, seen: Survey): FoundSetup {
  // Nothing was assumed of a model that is followed exactly.
  const candidates = saved.setup.solverAlone ? [] : seen.candidates;
  const nearest =
    sameProblem(candidates, saved.setup) ?? candidates.find(({ setup }) => shareAnchors(setup, saved.setup));
  const setup = nearest ? withStepsOf(nearest.setup, saved.setup) : saved.setup;
  return described({ ...saved, setup }, seen, nearest, nearest ? assumptionsThatHold(nearest, setup) : []);
}

function described(
  { setup, edited, tablesAsFound, goalChosen }: SavedSetup,
  { tables }: Survey,
  detected: Candidate | undefined,
  findings: readonly Finding[],
): FoundSetup {
  const guessedGoal = !goalChosen && detected?.guessedGoal === true && detected.setup.direction === setup.direction;
  // A model's ranges are those that its formulas use, however the tables around them grow.
  const bookmarks = followsFormulas(setup) ? [] : bookmarksOf(setup, tables);
  const outlines = outlinesOf(setup, tables);
  return { kind: "setup", setup, edited, tablesAsFound, goalChosen, bookmarks, outlines, guessedGoal, findings };
}

async function findInstead(workbook: Workbook, task: Task): Promise<Found> {
  const found = await findAfresh(workbook, task);
  return { ...found, findings: [lookedAgain(), ...found.findings] };
}

function lookedAgain(): Finding {
  const message = say`Some of the cells in the saved set-up have been deleted, so Lanewise looked for the tables again.`;
  return { severity: "warning", message };
}

function deletedCells(): Finding {
  const message = say`Some of the cells in the saved set-up have been deleted. Choose the missing range again, or look for the tables again.`;
  return { severity: "error", message };
}

/** Nothing need be said of a column that was set aside. */
function aboutColumns({ lost, renamed }: Followed, saved: Setup): Finding[] {
  const isRead = ({ range }: Bookmark): boolean => rangesOf(saved).some((other) => sameRange(range, other));
  return [
    ...lost.filter(isRead).map(({ range, headings: [heading] }): Finding => {
      const message = say`The column “${heading}” was in ${formatRange(range)}, and cannot be found. Put it back, choose another under “Your tables”, or look for the tables again.`;
      return { severity: "error", message, cell: range };
    }),
    ...renamed.filter(isRead).map(({ range, headings: [heading], now }): Finding => {
      const message = say`${formatRange(range)} was headed “${heading}”, and is now headed “${now}”. It is read as before.`;
      return { severity: "warning", message, cell: range };
    }),
  ];
}
