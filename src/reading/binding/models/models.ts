/** Set-ups that follow formulas: from a saved Solver model, and from the totals and signs that a sheet shows. */
import type { Direction } from "../../../planning/problem";
import { say } from "../../../text/message";
import { intersect, type RangeAddress } from "../../../workbook/address";
import type { Finding } from "../../../workbook/finding";
import { viewOf } from "../../cells/classify";
import { sumOf, type View } from "../../cells/view";
import { means } from "../../cells/vocabulary";
import { Evaluator } from "../../formulas/evaluator";
import { constraintsOf, type SavedModel, savedModel } from "../../formulas/saved-solver";
import { modelTables, splitConstraints } from "../../formulas/solver-setup";
import { knownSheet, loadWholeSheet } from "../../formulas/whole-sheets";
import { at, cellsOf, sameRange } from "../../ranges";
import { remembering } from "../../remember";
import { type Setup, type SetupTable, tablesOf } from "../../setup";
import type { Book } from "../../sheets/book";
import type { SheetTables } from "../../tables/table";
import { loosePlans } from "./loose-plans";
import { mendedConstraints } from "./lost-constraints";
import { notAmong, shownConstraints } from "./shown-limits";
import { type Implied, impliedModels, isSmall, labelsOf } from "./totals";
import { unsignedLaneLimits } from "./unsigned-lane-limits";
import { unsignedLimits } from "./unsigned-limits";

export interface Model {
  readonly setup: Setup;
  /** The cell of its total, or its first changing cells if it has none. */
  readonly anchor: RangeAddress;
  readonly changing: readonly RangeAddress[];
  readonly saved: boolean;
  /** Its constraints are guessed from where the totals stand, so it gives way to any clear layout. */
  readonly unsigned?: boolean;
  /** Some of Solver's constraints refer to deleted cells. */
  readonly damaged?: boolean;
  readonly findings: readonly Finding[];
}

const MOST_MODELS = 8;

/** Beyond this, a sheet is not searched for limits that its saved model lacks. */
const MOST_CELLS_SEARCHED = 200_000;

/** A sheet's saved model, with the limits that the sheet shows besides, unless it has lost its total or its changing cells. */
export function soundModel(book: Book, name: string): Promise<Model | undefined> {
  const known = soundModels(book, () => new Map());
  if (!known.has(name)) known.set(name, findSoundModel(book, name));
  return known.get(name) as Promise<Model | undefined>;
}

const soundModels = remembering<Book, Map<string, Promise<Model | undefined>>>();

async function findSoundModel(book: Book, name: string): Promise<Model | undefined> {
  await loadWholeSheet(book, name);
  const [saved, sheet] = [savedModel(book, name), knownSheet(book, name)];
  if (!sheet || !saved?.direction || saved.changing.length === 0) return undefined;
  // With no total, a model can only ask for any plan that keeps its limits. With no limits either, it was never finished.
  if (!saved.total && (saved.dead > 0 || saved.constraints.length === 0)) return undefined;
  const view = viewOf(sheet.rows * sheet.columns <= MOST_CELLS_SEARCHED ? sheet : book.get(name));
  const shown = view.sheet.whole ? shownConstraints(view) : [];
  return complete({ book, view }, saved.total, saved.changing, shown, saved);
}

/** A saved model that is whole is the only one of its sheet. */
export async function modelsOn(sheets: readonly SheetTables[], page: SheetTables): Promise<Model[]> {
  const saved = savedModel(page.book, page.name);
  const sound = saved && (saved.dead === 0 || !page.view.sheet.whole) && (await soundModel(page.book, page.name));
  if (sound) return [sound];
  if (!page.view.sheet.whole) return [];
  const shown = shownConstraints(page.view);
  const loose = loosePlans(page);
  // Signs may stand beside only some of the blocks that one total prices.
  const widened = (one: Implied): Implied => {
    const blocks = loose.find(({ total }) => sameRange(total, one.total))?.changing ?? [];
    const further = blocks.filter((block) => !one.changing.some((range) => intersect(range, block)));
    return { ...one, changing: [...one.changing, ...further] };
  };
  const plain = impliedModels(page, [...shown, ...(saved ? constraintsOf(saved.constraints) : [])]).map(widened);
  const isNew = ({ changing }: Implied): boolean =>
    [...plain, ...(saved ? [saved] : [])].every(
      (known) => !known.changing.some((a) => changing.some((b) => intersect(a, b))),
    );
  const implied = [...plain, ...loose.filter(isNew)].slice(0, MOST_MODELS);
  const sameCells = (changing: readonly RangeAddress[]): boolean =>
    changing.some((range) => saved?.changing.some((other) => intersect(range, other)));
  const stand =
    [...implied, ...loose].find(({ changing, total }) => sameCells(changing) || sameRange(total, saved?.total)) ??
    (saved?.changing.length === 0 ? implied.at(0) : undefined);
  const [total, changing] = [saved?.total ?? stand?.total, saved?.changing.length ? saved.changing : stand?.changing];
  const models = implied
    // A second total of Solver's own changing cells, such as the miles beside the cost, only reports on its plan.
    .filter((one) => !saved?.direction || (one !== stand && !sameCells(one.changing)))
    .map((one) => complete(page, one.total, one.changing, shown))
    .filter((model) => isSmall(model.changing))
    .map((model) => ({ ...withUnsignedLimits(sheets, page, model), unsigned: constraintsIn(model).length === 0 }));

  if (!saved?.direction || !total || !changing || !isSmall(changing)) return models;
  const own = complete(page, total, changing, shown, saved);
  const mended = withGuesses(own, mendedConstraints(page, { total, changing }, constraintsIn(own), saved.lost));
  return [{ ...withUnsignedLimits(sheets, page, mended), damaged: true }, ...models];
}

const constraintsIn = ({ setup }: Model): SetupTable[] => tablesOf(setup, "constraint");

function withUnsignedLimits(sheets: readonly SheetTables[], page: SheetTables, model: Model): Model {
  const implied = { total: model.anchor, changing: model.changing };
  const limits = [unsignedLimits, unsignedLaneLimits].flatMap((find) =>
    find(sheets, page, implied, constraintsIn(model)),
  );
  return withGuesses(model, withOneToMeet(page, model, limits));
}

/** With only upper limits, the cheapest plan ships nothing. What is meant is that the smaller of the two sides is used up. */
function withOneToMeet({ book }: SheetTables, model: Model, guesses: readonly SetupTable[]): readonly SetupTable[] {
  const isOnPlaces = ({ ranges: { totals } }: SetupTable): boolean =>
    !model.changing.some((range) => totals && intersect(range, totals));
  const all = [...constraintsIn(model), ...guesses].filter(isOnPlaces);
  if (model.setup.direction === "maximize" || all.length !== 2 || all.some(({ sign }) => sign !== "atMost"))
    return guesses;
  const sizeOf = ({ ranges: { amounts } }: SetupTable): number =>
    amounts ? sumOf(cellsOf(amounts).map((cell) => Number(book.loaded(cell.sheet)?.valueAt(cell)))) : Infinity;
  const [smaller] = all.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  return guesses.map((table) => (table === smaller ? { ...table, sign: "exactly" } : table));
}

function withGuesses(model: Model, limits: readonly SetupTable[]): Model {
  const findings = limits.flatMap(({ ranges: { totals, amounts }, amount = 0, sign }): Finding | [] => {
    if (!totals) return [];
    const limit = amounts ? at(amounts) : amount;
    const message =
      sign === "atMost"
        ? say`No sign says so, but ${at(totals)} is taken to be at most ${limit}.`
        : sign === "atLeast"
          ? say`No sign says so, but ${at(totals)} is taken to be at least ${limit}.`
          : say`No sign says so, but ${at(totals)} is taken to equal ${limit}.`;
    return { severity: "notice", message, cell: totals };
  });
  return {
    ...model,
    setup: { ...model.setup, tables: [...model.setup.tables, ...limits] },
    findings: [...model.findings, ...findings],
  };
}

function complete(
  page: { readonly book: Book; readonly view: View },
  total: RangeAddress | undefined,
  changing: readonly RangeAddress[],
  shown: readonly SetupTable[],
  saved?: SavedModel,
): Model {
  const missing =
    isSmall(changing) && shown.length > 0
      ? notAmong(shown, saved ? constraintsOf(saved.constraints) : [], new Evaluator(page.book, changing), total)
      : [];
  const findings = (saved ? missing : []).flatMap(({ ranges: { signs } }): Finding[] =>
    signs
      ? [
          {
            severity: "warning",
            message: say`The sheet shows a limit at ${at(signs)} that the saved Solver model lacks. The plan keeps to it.`,
            cell: signs,
            departsFromSolver: true,
          },
        ]
      : [],
  );
  const label = (total && labelsOf(page.view, total).at(0)) ?? "";
  if (total && saved?.direction === "maximize" && means(label, "cost") && !means(label, "profit", "maximise")) {
    findings.push({
      severity: "warning",
      message: say`The saved Solver model makes “${label}” in ${at(total)} as large as possible, and so does this plan. If that is a slip, minimise instead.`,
      cell: total,
    });
  }
  const tables = [...modelTables(total, changing), ...(saved ? splitConstraints(saved).listed : []), ...missing];
  const anchor = total ?? changing[0];
  return {
    setup: { direction: saved?.direction ?? directionOf(page.view, anchor), tables },
    anchor,
    changing,
    saved: saved !== undefined,
    findings,
  };
}

function directionOf(view: View, total: RangeAddress): Direction {
  const label = labelsOf(view, total).find((text) =>
    means(text, "profit", "maximise", "cost", "distance", "capacity", "minimum"),
  );
  const highest =
    label === undefined
      ? [...view.sheet.texts()].some((text) => means(text, "maximise"))
      : means(label, "profit", "maximise", "capacity") && !means(label, "minimum");
  return highest ? "maximize" : "minimize";
}
