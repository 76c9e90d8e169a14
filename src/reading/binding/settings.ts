/** Single cells that bear on a whole problem: a capacity for every lane, a rate a mile, a note about zeros. */
import { say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import { figureOf, means } from "../cells/vocabulary";
import { at, distance, sameRange } from "../ranges";
import { numbersIn } from "../regions/grids";
import type { Grid } from "../regions/region";
import type { RangeRole, SetupTable, TableKind } from "../setup";
import { isGrid, type LabelledValue, sheetOf, type Tables } from "../tables/table";

export const isLaneCapacity = (label: string): boolean => figureOf(label) === "capacity" && means(label, "lane");

/** Those on a range's own sheet, or on one with no lanes of its own, the nearest first. */
export function valuesNear({ sheets }: Tables, near: RangeAddress): LabelledValue[] {
  return sheets
    .filter(({ name, tables }) => name === near.sheet || !tables.some(({ ends }) => ends?.[0].holds === "names"))
    .flatMap(({ labelled }) => labelled)
    .sort((a, b) => distance(near, a.cell) - distance(near, b.cell));
}

export interface SettingOptions {
  readonly costs: RangeAddress;
  /** The costs are headed as distances. */
  readonly distances?: boolean;
  /** Stock is kept at the sources, unless one destination stands for the only store. */
  readonly stockAt?: "supply" | "demand";
}

/** Adds the labelled values that the tables have a use for. */
export function withSettings(
  tables: Tables,
  setupTables: readonly SetupTable[],
  { costs, distances = false, stockAt = "supply" }: SettingOptions,
  findings: Finding[],
): SetupTable[] {
  const numbers = valuesNear(tables, costs).filter(({ number, isFormula }) => !Number.isNaN(number) && !isFormula);
  const timed = setupTables.some(({ ranges }) => ranges.periods ?? ranges.duePeriods);
  const isStorage = (label: string): boolean =>
    figureOf(label) === "storage" || (figureOf(label) === "capacity" && means(label, "depot"));
  const rules: [kinds: TableKind[], role: RangeRole, applies: (label: string) => boolean][] = [
    [["grid", "lanes"], "capacities", isLaneCapacity],
    [["grid", "lanes"], "rate", (label) => distances && means(label, "perDistance")],
    [[stockAt], "holdingCosts", (label) => timed && figureOf(label) === "holding"],
    [["demand"], "openingStock", (label) => stockAt === "demand" && figureOf(label) === "opening"],
    [["demand"], "storageLimits", (label) => stockAt === "demand" && isStorage(label)],
    [["demand"], "latenessCosts", (label) => timed && figureOf(label) === "lateness"],
    [
      ["demand"],
      "penalties",
      (label) => figureOf(label) === "penalty" && !means(label, "total") && means(label, "cost", "decision", "demand"),
    ],
  ];
  let result = [...setupTables];
  for (const [kinds, role, applies] of rules) {
    const matching = numbers
      .filter(({ label }) => applies(label))
      .filter(({ cell }, _, all) => cell.sheet === all[0].cell.sheet);
    const wants = ({ kind, ranges }: SetupTable): boolean =>
      kinds.includes(kind) && (kinds.length > 1 || ranges.amounts !== undefined);
    // Two such cells are for different lanes or places, and nothing says which. Coverage reports them.
    if (matching.length !== 1 || result.some(({ ranges }) => ranges[role]) || !result.some(wants)) continue;
    const [{ label, cell }] = matching;
    result = result.map((table) => (wants(table) ? { ...table, ranges: { ...table.ranges, [role]: cell } } : table));
    findings.push({ severity: "notice", message: say`“${label}” in ${at(cell)} is applied throughout.`, cell });
  }
  return result;
}

const LONGEST_NOTE = 160;

/** A cost of 0 is free, unless the sheet shows that it stands for no lane. */
export function withClosingZeros(tables: Tables, table: SetupTable, findings: Finding[]): SetupTable {
  const { costs } = table.ranges;
  const sheet = costs && sheetOf(tables, costs);
  if (
    !costs ||
    !sheet?.book
      .get(costs.sheet)
      .slice(costs)
      ?.some((row) => row.includes(0))
  )
    return table;
  const texts = [...sheet.texts, ...sheet.labelled.map(({ label, labelCell }) => ({ text: label, range: labelCell }))];
  const note = texts.find(({ text }) => saysZeroCloses(text))?.range;
  const grid = sheet.tables.filter(isGrid).find((one) => sameRange(one.grid.range, costs))?.grid;
  if (note) {
    findings.push({
      severity: "notice",
      message: say`As ${at(note)} says, a cost of 0 in ${at(costs)} closes its lane.`,
      cell: note,
    });
  } else if (grid && !table.ranges.capacities && marksLinks(grid)) {
    const message = say`Most pairs of places in ${at(costs)} have a cost of 0, which is taken to mean that no lane joins them.`;
    findings.push({ severity: "warning", message, cell: costs });
  } else return table;
  return { ...table, zeroCloses: true };
}

/** Such as "0 = no route". A note that speaks of other numbers too may be about those. */
function saysZeroCloses(text: string): boolean {
  const isOfZero = /(?:^|[\s("“'])(?:0|[zc]eros?)(?![\p{L}\d]|[.,]\d)/iu.test(text) && !/[1-9]/.test(text);
  return isOfZero && text.length <= LONGEST_NOTE && means(text, "noLane") && !/blank|empty|free|[;,] /i.test(text);
}

/** The same places on both edges, and most of the pairs at 0, as in the adjacency matrix of a network. */
function marksLinks(grid: Grid): boolean {
  const [rows, columns] = grid.edges.map(({ keys }) => keys);
  if (!rows || rows.length < 4 || rows.join() !== columns?.join()) return false;
  const numbers = numbersIn(grid);
  const pairs = numbers.flatMap((cells, row) => cells.toSpliced(row, 1));
  const zeros = pairs.filter((cost) => cost === 0).length;
  return !pairs.includes(NaN) && numbers.every((cells, row) => !cells[row]) && 2 * zeros > pairs.length;
}
