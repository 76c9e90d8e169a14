import { type RangeAddress, sameSheet } from "../../workbook/address";
import type { DefinedName } from "../../workbook/workbook";
import { ask, listThenAsk, oncePerTrip } from "./ask";
import { codeOf, missingSheet, rangeAt } from "./batch";
import { change, step } from "./change";
import { inEnglish } from "./local-formulas";
import { askTab, listTabs } from "./sheets";

const BYTES_PER_NAME = 2000;

const workbookNames = oncePerTrip(({ names }) => namesIn(names));
const listSheetNames = listThenAsk(
  listTabs,
  ({ id }) => id,
  (id) => askTab(id, ({ names }) => namesIn(names)),
);

export async function listNames(scope?: "workbook"): Promise<DefinedName[]> {
  const [ofWorkbook, sheets] = await Promise.all([ask(workbookNames), scope ? [] : listSheetNames()]);
  const all = [
    ...ofWorkbook,
    ...sheets.flatMap(([tab, names = []]) => names.map((name) => ({ ...name, sheet: tab.name }))),
  ];
  const formulas = inEnglish(all.map(({ formula }) => formula));
  return all.map((name, index) => ({ ...name, formula: formulas[index] }));
}

function namesIn(names: Excel.NamedItemCollection): () => DefinedName[] {
  names.load("name,formula,visible");
  return () => names.items.map(({ name, formula, visible }) => ({ name, formula: String(formula), hidden: !visible }));
}

export function setNames(names: Readonly<Record<string, RangeAddress | null>>): Promise<void> {
  const entries = Object.entries(names);
  const sheets = [...new Set(entries.flatMap(([, range]) => range?.sheet ?? []))];
  const set = (workbook: Excel.Workbook, existing: readonly DefinedName[]): void => {
    // A missing sheet stops the request here, before any name has changed.
    for (const sheet of sheets) workbook.worksheets.getItem(sheet).load("id");
    for (const [name, range] of entries) {
      if (existing.some((old) => old.name.toLowerCase() === name.toLowerCase())) workbook.names.getItem(name).delete();
      if (range) workbook.names.add(name, rangeAt(workbook.worksheets.getItem(range.sheet), range)).visible = false;
    }
  };
  return change(async () => {
    const existing = await ask(workbookNames);
    return [step((workbook) => set(workbook, existing), entries.length * BYTES_PER_NAME)];
  }).catch(async (error: unknown) => {
    if (codeOf(error) !== "ItemNotFound") throw error;
    const tabs = await listTabs();
    const gone = sheets.find((sheet) => !tabs.some(({ name }) => sameSheet(name, sheet)));
    throw gone === undefined ? error : missingSheet(gone);
  });
}
