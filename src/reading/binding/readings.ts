/** Every reading that a workbook's tables and formulas allow. */
import { Pace } from "../../workbook/pace";
import type { Book } from "../sheets/book";
import type { Tables } from "../tables/table";
import { bindTables } from "./bind";
import type { Binding } from "./binding";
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
  let bindings = [...oneProductPlans(tables), ...(await bindTables(tables, pace))];
  // The code that follows formulas is fetched only for a workbook that has some.
  if (hasSavedModels(book) || sheets.some(({ view }) => view.sheet.formulas.some((row) => row.some(Boolean)))) {
    const { withModels } = await import("./models/reconcile");
    bindings = (await withModels(book, sheets, bindings, sheet)).map(
      (one) => Object.assign({ legs: [], terms: [] }, one) as Binding,
    );
  }
  await pace.giveWay();
  return bindings;
}

/** A sheet's saved model, where it is whole and no flow, so that no table need be looked for. */
export async function savedReading(book: Book, sheet: string): Promise<Binding | undefined> {
  const saved = hasSavedModels(book)
    ? await (await import("./models/reconcile")).savedProposal(book, sheet)
    : undefined;
  return saved && (Object.assign({ legs: [], terms: [] }, saved) as Binding);
}
