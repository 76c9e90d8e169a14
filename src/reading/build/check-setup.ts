import { say } from "../../text/message";
import { cellCount, NOWHERE, type RangeAddress } from "../../workbook/address";
import type { Findings } from "../findings";
import { ROLE_LABELS, TABLE_LABELS } from "../labels";
import { checkLimit } from "../limits";
import { at, isLine, sameShape } from "../ranges";
import { type RangeRole, type Setup, type SetupTable, tablesOf } from "../setup";
import { bodyOf, isGrid } from "./lane-table";

/** Checks that a set-up has the ranges it needs and that their shapes fit, before any cell is read. */
export function checkSetup(findings: Findings, setup: Setup): void {
  const laneTables = tablesOf(setup, "grid", "lanes");
  if (laneTables.length === 0) findings.error(say`No costs are chosen yet. Choose the range that holds them.`);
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
  for (const table of tablesOf(setup, "route")) for (const role of ["from", "to"] as const) need(findings, table, role);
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
