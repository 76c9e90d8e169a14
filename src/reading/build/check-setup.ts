import { say } from "../../text/message";
import { cellCount, NOWHERE, type RangeAddress } from "../../workbook/address";
import type { Findings } from "../findings";
import { ROLE_LABELS, TABLE_LABELS } from "../labels";
import { checkLimit } from "../limits";
import { at, isLine, sameShape } from "../ranges";
import { type RangeRole, type Setup, type SetupTable, type TableKind, tablesOf } from "../setup";
import { lookupOf } from "../steps";
import { bodyOf, isGrid } from "./lane-table";

/** Checks that a set-up has the ranges it needs and that their shapes fit, before any cell is read. */
export function checkSetup(findings: Findings, setup: Setup): void {
  const laneTables = tablesOf(setup, "grid", "lanes");
  if (laneTables.length + tablesOf(setup, "coordinates", "choices").length === 0)
    findings.error(say`No costs are chosen yet. Choose the range that holds them.`);
  checkLimit(
    "lanes",
    laneTables.reduce((sum, table) => sum + cellCount(bodyOf(table) ?? NOWHERE), 0),
  );
  for (const table of tablesOf(setup, "grid", "lanes", "laneLimits")) checkLanes(findings, table);
  for (const table of tablesOf(setup, "supply", "demand", "depots", "balances")) {
    const { names, amounts } = table.ranges;
    if (table.kind === "depots" || table.kind === "balances") need(findings, table, "names");
    if (!Object.values(table.ranges).some(Boolean) && table.amount === undefined) need(findings, table, "amounts");
    if (names && !isLine(names)) findings.error(say`${at(names)} must be one row or one column of names.`, names);
    checkLimit("places", Math.max(cellCount(names ?? NOWHERE), cellCount(amounts ?? NOWHERE)));
  }
  for (const table of setup.tables) for (const role of NEEDED[table.kind] ?? []) need(findings, table, role);
  for (const table of setup.tables) checkColumns(findings, table, tablesOf(setup, "coordinates").length > 0);
}

const NEEDED: Partial<Record<TableKind, readonly RangeRole[]>> = {
  route: ["from", "to"],
  places: ["names"],
  history: ["amounts", "from", "to"],
  coordinates: ["rate"],
  choices: ["choices", "names"],
};

/** What is read beside a table's rows must line up with them. */
function checkColumns(findings: Findings, table: SetupTable, needsNames: boolean): void {
  const { kind, ranges, steps = [] } = table;
  if (needsNames && (kind === "supply" || kind === "demand")) need(findings, table, "names");
  const body = kind === "history" ? ranges.amounts : kind === "coordinates" ? ranges.rate : bodyOf(table);
  const check = (range: RangeAddress | undefined, line: RangeAddress | undefined): void => {
    if (range && line && cellCount(range) > 1 && !sameShape(lookupOf(table, range)?.by ?? range, line))
      findings.error(say`${at(range)} does not line up with ${at(line)}. Choose a range of the same size.`, range);
  };
  const beside = [
    "locked",
    "distances",
    "transitDays",
    "maxDistances",
    "maxTransitDays",
    "loadSizes",
    "products",
    "carriers",
    "paid",
  ] as const;
  if (["grid", "lanes", "laneLimits", "history", "coordinates"].includes(kind))
    for (const role of beside) check(ranges[role], body);
  if (kind === "history") for (const role of ["from", "to"] as const) check(ranges[role], body);
  for (const step of steps.filter(({ off }) => !off)) {
    if (step.kind === "percentage" || step.kind === "charge") check(step.column, body);
    if (step.kind === "lookup") check(step.secondBy, step.by);
    if (step.kind === "unit" && typeof step.unit === "object" && isLine(ranges[step.role] ?? step.unit))
      check(step.unit, ranges[step.role]);
  }
}

export function need(findings: Findings, table: SetupTable, role: RangeRole): void {
  if (table.ranges[role]) return;
  findings.error(say`“${TABLE_LABELS[table.kind]}” has no range for “${ROLE_LABELS[role]}”. Choose one.`);
}

function checkLanes(findings: Findings, table: SetupTable): void {
  const { ranges } = table;
  const body = bodyOf(table);
  if (!body) return need(findings, table, table.kind === "laneLimits" ? "capacities" : "costs");
  const misfit = (range: RangeAddress): void =>
    findings.error(say`${at(range)} does not line up with ${at(body)}. Choose a range of the same size.`, range);
  for (const range of [ranges.capacities, ranges.minimums, ranges.leadTimes, ranges.rate]) {
    if (range && cellCount(range) > 1 && !sameShape(range, body)) misfit(range);
  }
  if (ranges.decisions && !sameShape(ranges.decisions, body)) misfit(ranges.decisions);
  if (isGrid(table)) {
    for (const [range, count] of [
      [ranges.rowNames, body.rows],
      [ranges.columnNames, body.columns],
    ] as const) {
      if (range && (!isLine(range) || cellCount(range) !== count)) misfit(range);
    }
    return;
  }
  if (!ranges.lane) for (const role of ["from", "to"] as const) need(findings, table, role);
  for (const range of [ranges.from, ranges.to, ranges.lane]) if (range && !sameShape(range, body)) misfit(range);
}
