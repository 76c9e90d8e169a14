/**
 * A saved Solver model as a set-up. The set-up lists what the user can correct in it. The rest is taken from the saved
 * model at every reading: whole numbers, limits that are formulas, the options, and a very long list of constraints.
 */
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { intersect, type RangeAddress } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";
import { rangesOf, type Setup, type SetupTable, tablesOf } from "../setup";
import { Book } from "../sheets/book";
import { type Constraint, constraintsOf, type SavedModel, savedModel } from "./saved-solver";

/** Each range of a set-up is a row in the pane and a hidden name in the workbook. */
const MOST_LISTED = 200;

export const followsFormulas = (setup: Setup): boolean =>
  tablesOf(setup, "objective", "changing", "constraint").length > 0;

export function splitConstraints({ constraints }: SavedModel): { listed: Constraint[]; unlisted: Constraint[] } {
  const all = constraintsOf(constraints);
  const isListed = ({ formula }: Constraint): boolean => !formula && all.length <= MOST_LISTED;
  return { listed: all.filter(isListed), unlisted: all.filter((one) => !isListed(one)) };
}

export function modelTables(total: RangeAddress | undefined, changing: readonly RangeAddress[]): SetupTable[] {
  return [
    ...(total ? [{ kind: "objective", ranges: { total } } as const] : []),
    ...changing.map((decisions): SetupTable => ({ kind: "changing", ranges: { decisions } })),
  ];
}

export function setupOf(saved: SavedModel): Setup {
  const { direction = "minimize", total, changing } = saved;
  return { direction, tables: [...modelTables(total, changing), ...splitConstraints(saved).listed] };
}

/** The saved model that changes some of these cells, or that has lost its own and is on their sheet. */
export function savedModelOf(book: Book, changing: readonly RangeAddress[]): SavedModel | undefined {
  const sheets = new Set([...changing.map(({ sheet }) => sheet), ...book.sheets.map(({ name }) => name)]);
  for (const sheet of sheets) {
    const saved = savedModel(book, sheet);
    if (!saved || saved.stale) continue;
    const isLost = saved.changing.length === 0 && changing.some((range) => range.sheet === sheet);
    if (isLost || saved.changing.some((range) => changing.some((other) => intersect(range, other)))) return saved;
  }
  return undefined;
}

/** The model that is saved with a set-up's cells, with nothing added from the sheet. */
export async function solverAlone(workbook: Workbook, setup: Setup): Promise<Setup> {
  const book = await Book.open(workbook);
  const plans = setup.tables.flatMap(({ ranges }) => ranges.decisions ?? []);
  const saved =
    savedModelOf(book, plans) ??
    rangesOf(setup)
      .flatMap(({ sheet }) => savedModel(book, sheet) ?? [])
      .at(0);
  if (!saved?.direction || saved.changing.length === 0)
    throw new UserError(say`The saved Solver model has lost its changing cells. Choose them again in Solver.`);
  return { ...setupOf(saved), solverAlone: true };
}
