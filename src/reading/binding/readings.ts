/** Every reading that a workbook's tables and formulas allow. */
import { Pace } from "../../workbook/pace";
import { unitOf } from "../cells/units";
import { headsAmounts } from "../cells/vocabulary";
import type { Book } from "../sheets/book";
import { isGrid, type Tables } from "../tables/table";
import { bindTables } from "./bind";
import { type Binding, PROVEN } from "./binding";
import { oneProductPlans } from "./one-product";

export interface ReadingOptions {
  /** The models of other sheets are not followed. */
  readonly sheet?: string;
  readonly signal?: AbortSignal;
}

const hasSavedModels = ({ names }: Book): boolean => names.some(({ name }) => /^solver_/i.test(name));

export async function readingsOf(tables: Tables, { sheet, signal }: ReadingOptions = {}): Promise<Binding[]> {
  const pace = new Pace(signal);
  const { book, sheets } = tables;
  let bindings = [...oneProductPlans(tables), ...(await bindTables(tables, pace, sheet))];
  // The code that follows formulas is fetched only for a workbook that has some.
  if (hasSavedModels(book) || sheets.some(({ view }) => view.sheet.formulas.some((row) => row.some(Boolean)))) {
    const { withModels } = await import("./models/reconcile");
    bindings = await withModels(book, sheets, bindings, sheet);
  }
  await pace.giveWay();
  return isPlain(tables) ? bindings : withRules(tables, bindings, pace);
}

/** One grid with its amounts along its edges, and no units, leaves the rules nothing to add. They are then not fetched. */
function isPlain({ all, labelled }: Tables): boolean {
  const texts = all.flatMap(({ titles, columns }) => [...titles, ...columns.map(({ heading }) => heading)]);
  return (
    labelled.length === 0 &&
    all.filter(isGrid).length === 1 &&
    all.every(
      ({ grid, ends, columns, values }) =>
        grid && (ends ?? (columns.length === 2 && values.every(({ heading }) => headsAmounts(heading)))),
    ) &&
    texts.every((text) => Object.values(unitOf(text)).every((part) => part === undefined))
  );
}

/** What the sheet's own formulas confirm is left as it is. */
async function withRules(tables: Tables, bindings: readonly Binding[], pace: Pace): Promise<Binding[]> {
  const { BINDING_RULES, STARTING_RULES } = await import("./rules");
  const ruled: Binding[] = [];
  for (const binding of [...bindings, ...STARTING_RULES.flatMap((start) => start(tables))]) {
    await pace.giveWay();
    const rules = binding.evidence < PROVEN ? BINDING_RULES : [];
    const result = rules.reduce<Binding | undefined>((one, rule) => one && rule(one, tables), binding);
    if (result) ruled.push(result);
  }
  return ruled;
}

/** A sheet's saved model, where it is whole and no flow, so that no table need be looked for. */
export async function savedReading(book: Book, sheet: string): Promise<Binding | undefined> {
  return hasSavedModels(book) ? (await import("./models/reconcile")).savedProposal(book, sheet) : undefined;
}
