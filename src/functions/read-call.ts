/** Reads a function's arguments by laying them out as a workbook, so that they mean just what they would in the pane. */
import { MemoryWorkbook } from "../hosts/file/memory-workbook";
import type { Direction, Problem } from "../planning/problem";
import { isAmbiguous, parseNumberText } from "../reading/cells/number-text";
import type { Origins } from "../reading/origins";
import { readProblem } from "../reading/read";
import type { SetupTable } from "../reading/setup";
import { say } from "../text/message";
import { UserError } from "../text/user-error";
import { cellCount, type RangeAddress, sameSheet } from "../workbook/address";
import type { CellValue } from "../workbook/cell";
import { type Finding, isIgnored } from "../workbook/finding";
import type { Call, RangeArgument } from "./call";

export interface ReadCall {
  readonly problem: Problem;
  readonly origins: Origins;
  /** Where `origins` has the costs. */
  readonly costs: RangeAddress;
}

const RANGES = ["costs", "supply", "demand", "capacities"] as const;
type Ranges = { costs: RangeAddress } & Partial<Record<(typeof RANGES)[number], RangeAddress>>;

export async function readCall(call: Call): Promise<ReadCall> {
  const direction = directionOf(call.direction);
  const { workbook, ranges } = layOut(call);
  const tables = call.name === "ASSIGN" ? assignmentTables(ranges) : transportTables(ranges);
  const reading = await readProblem(workbook, { direction, tables, sameName: "twoPlaces" }, { holdsNoMore: true });
  if (!reading.ok) throw new UserError(reading.findings[0].message);
  if (reading.kind !== "flow") throw new Error("A grid with its amounts is always a flow.");
  // A cell has no room for a warning, so whatever would be ignored is refused, and so is a guess at what a text means.
  const doubt = reading.findings.find((finding) => isIgnored(finding) || isGuess(workbook, finding));
  if (doubt) throw new UserError(doubt.message);
  return { problem: reading.problem, origins: reading.origins, costs: ranges.costs };
}

function directionOf(value: CellValue = null): Direction {
  const word = typeof value === "string" ? value.trim().toLowerCase() : value === null ? "" : "?";
  if (/^(?:min(?:imi[sz]e|imum)?|最小化?)?$/.test(word)) return "minimize";
  if (/^(?:max(?:imi[sz]e|imum)?|最大化?)$/.test(word)) return "maximize";
  throw new UserError(say`The direction must be "min" or "max". Leave it out to find the cheapest plan.`);
}

/** An argument stands at its own address, or without one at A1 of a sheet named after it, such as (costs). */
function layOut(call: Call): { workbook: MemoryWorkbook; ranges: Ranges } {
  const given = RANGES.flatMap((name) => {
    const argument = call[name];
    return argument ? [{ name, values: argument.values, range: placeOf(argument, `(${name})`) }] : [];
  });
  const sheets = given
    .map(({ range }) => range.sheet)
    .filter((sheet, index, all) => all.findIndex((other) => sameSheet(other, sheet)) === index);
  const workbook = new MemoryWorkbook({ sheets: sheets.map((name) => ({ name })) });
  for (const { values, range } of given) {
    const sheet = workbook.sheet(range.sheet);
    values.forEach((cells, down) =>
      cells.forEach((cell, across) => sheet.enter(range.row + down, range.column + across, cell)),
    );
  }
  return { workbook, ranges: Object.fromEntries(given.map(({ name, range }) => [name, range])) as Ranges };
}

function placeOf({ values, address }: RangeArgument, sheet: string): RangeAddress {
  return { ...(address ?? { sheet, row: 0, column: 0 }), rows: values.length, columns: values[0].length };
}

function transportTables({ costs, supply, demand, capacities }: Ranges): SetupTable[] {
  if (!supply || !demand) throw new UserError(say`Give the costs, the supply and the demand, in that order.`);
  return [
    { kind: "grid", ranges: { costs, ...(capacities && { capacities }) }, sourcesIn: sourcesIn(costs, supply, demand) },
    { kind: "supply", ranges: { amounts: supply } },
    { kind: "demand", ranges: { amounts: demand } },
  ];
}

/** The numbers of amounts decide. Where they fit both ways, amounts are taken to stand along the edge they belong to. */
function sourcesIn(costs: RangeAddress, supply: RangeAddress, demand: RangeAddress): "rows" | "columns" {
  const fits = (amounts: RangeAddress, places: number): boolean => [1, places].includes(cellCount(amounts));
  const inRows = fits(supply, costs.rows) && fits(demand, costs.columns);
  const inColumns = fits(supply, costs.columns) && fits(demand, costs.rows);
  const liesTurned = supply.rows === 1 && demand.columns === 1 && (supply.columns > 1 || demand.rows > 1);
  return inColumns && (!inRows || liesTurned) ? "columns" : "rows";
}

function assignmentTables({ costs, capacities }: Ranges): SetupTable[] {
  const grid: SetupTable = { kind: "grid", ranges: { costs } };
  return capacities ? [grid, { kind: "supply", ranges: { amounts: capacities } }] : [grid];
}

function isGuess(workbook: MemoryWorkbook, { severity, cell }: Finding): boolean {
  const value = cell && workbook.sheet(cell.sheet).values.get(cell.row, cell.column);
  const number = typeof value === "string" ? parseNumberText(value) : undefined;
  return severity === "warning" && number !== undefined && isAmbiguous(number);
}
