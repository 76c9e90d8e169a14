/**
 * Coverage: the filled cells that bear on a plan, less those that it takes in. What is left either describes, or is the
 * user's own working, or is ignored. Each ignored thing is a finding, and no plan that has one is called proven.
 */
import { say } from "../../text/message";
import { cellCount, intersect, type RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import type { Pace } from "../../workbook/pace";
import type { Findings } from "../findings";
import { at, sameShape } from "../ranges";
import { type Setup, tablesOf } from "../setup";
import type { Column, SheetTables, Table } from "../tables/table";
import { stateOf } from "./columns";
import { ignoredValues } from "./labelled";
import { type Note, Notes } from "./notes";
import { restOf, rowsLeftOut } from "./rows";
import { isRead, sheetsInScope, tablesInScope } from "./scope";
import type { Taken } from "./taken";
import { unconverted } from "./units";
import { identifies } from "./words";

const SHORTEST_NOTE = 6;
const MOST_NOTES = 2000;

export async function reportCoverage(taken: Taken, findings: Findings, pace: Pace): Promise<void> {
  const leaveOut = (range: RangeAddress | undefined): void => {
    if (!range || taken.hasAll(range)) return;
    findings.ignore(
      say`The plan leaves out ${at(range)}, which looks like more of the same table. Close the gap, or widen the table's ranges in the set-up.`,
      range,
    );
    taken.add(range);
  };
  const lists = tablesOf(taken.setup, "lanes", "laneLimits", "laneVolumes", "supply", "demand", "depots", "balances");
  for (const list of lists) rowsLeftOut(taken, list).forEach(leaveOut);
  const sheets = sheetsInScope(taken);
  const tables = tablesInScope(taken, sheets);
  const remarks: Note[] = [];
  for (const table of tables) {
    await pace.giveWay();
    for (const column of table.columns) {
      if (taken.has(column.range)) continue;
      const state = (await isFilledUnseen(column, taken)) ? "ignored" : stateOf(column, table, tables, taken);
      if (state === "description" && column.holds === "names") remarks.push(...remarksIn(column, table));
      if (state !== "ignored") continue;
      findings.add(ignoredColumn(column, table, taken.setup));
      taken.add(column.range);
    }
  }
  // What stands beside a grid is most often a figure for each place, so those have been named first.
  const grids = tablesOf(taken.setup, "grid");
  for (const grid of grids) rowsLeftOut(taken, grid).forEach(leaveOut);
  const read = [...lists, ...grids].flatMap(({ ranges }) => ranges.costs ?? ranges.amounts ?? []);
  for (const column of tables.flatMap(({ values }) => values))
    if (read.some((range) => cellCount(range) > 1 && intersect(range, column.range))) leaveOut(restOf(taken, column));
  for (const { label, text, cell } of sheets.flatMap((sheet) => ignoredValues(taken, sheet, tables)))
    findings.ignore(say`The plan does not take in “${label}”, which is ${text} in ${at(cell)}.`, cell);
  for (const { cell, unit, usual } of unconverted(taken))
    findings.ignore(
      say`${at(cell)} is in “${unit}” and other figures are in “${usual}”, but the plan does not convert them.`,
      cell,
    );

  await pace.giveWay();
  const notes = new Notes(taken);
  const written = sheets.flatMap((sheet) => notesOn(sheet, isRead(taken, sheet)));
  await pace.each([...written, ...remarks].slice(0, MOST_NOTES), (note) => {
    const reason = taken.has(note.range) ? undefined : notes.reasonFor(note);
    if (reason) findings.ignore(reason, note.range);
  });
}

/** Of a huge table only a sample is seen, and a column that is seldom filled may be empty there. */
async function isFilledUnseen(column: Column, { tables: { book } }: Taken): Promise<boolean> {
  const isUnseen = column.sampled && column.distinct.size === 0 && !identifies(column.heading);
  return isUnseen && Boolean(await book.workbook.usedRangeWithin(column.range));
}

function ignoredColumn({ heading, range }: Column, { columns }: Table, setup: Setup): Finding {
  const linesUp = ({ ranges }: Setup["tables"][number]): boolean =>
    Object.values(ranges).some(
      (read) => sameShape(read, range) && columns.some((column) => intersect(column.range, read)),
    );
  const table = setup.tables.findIndex(linesUp);
  const message = heading
    ? say`The plan does not take in “${heading}” in ${at(range)}.`
    : say`The plan does not take in the values in ${at(range)}.`;
  return {
    severity: "warning",
    ignored: true,
    message,
    cell: range,
    ...(table >= 0 && { column: { table, heading } }),
  };
}

/** The free text of a column, each with the names in its row. */
function remarksIn(column: Column, { ends, keys }: Table): Note[] {
  const names = ends ?? keys.slice(0, 1);
  if (names.includes(column)) return [];
  return column.texts.flatMap((text, record) =>
    text.length < SHORTEST_NOTE
      ? []
      : { text, range: column.cellAt(record), about: names.map(({ texts }) => texts[record]) },
  );
}

/** On a sheet that is not read, notes count only if it holds nothing else. */
function notesOn({ texts, labelled, tables }: SheetTables, isReadSheet: boolean): Note[] {
  if (!isReadSheet && tables.length > 0) return [];
  const words = labelled.flatMap(({ label, labelCell, text, cell, number }) =>
    Number.isNaN(number)
      ? [
          { text: label, range: labelCell },
          { text, range: cell },
        ]
      : [],
  );
  return [...texts.filter(({ kind }) => kind !== "loose"), ...words].filter(({ text }) => text.length >= SHORTEST_NOTE);
}
