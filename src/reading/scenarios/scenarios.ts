/** The rows of the Scenarios sheet as named lists of changes, or as findings that name cells. */
import type { Direction } from "../../planning/problem";
import { type Message, say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { isCellError } from "../../workbook/cell";
import type { Finding } from "../../workbook/finding";
import { nameKey, nameOf } from "../cells/names";
import { type DecimalMark, decimalMarkOf } from "../cells/number-text";
import { at } from "../ranges";
import { describeWish } from "./describe";
import type { Resolver, ScenarioChange } from "./scenario-change";
import { type ScenarioTable, type TableRow, cellIn, fieldsOf } from "./table";
import { type Objection, Objections, readWish } from "./wish";
import { HOW_WORDS, WHAT_WORDS, meaningOf } from "./words";

export interface Scenario {
  readonly name: string;
  readonly rows: readonly ScenarioRow[];
  /** One for each row. Absent if any row has an error, or there was no model to match the names against. */
  readonly changes?: readonly ScenarioChange[];
}

export interface ScenarioRow {
  readonly cells: TableRow;
  /** The row's Value cell. */
  readonly cell: RangeAddress;
  readonly description: Message;
  readonly findings: readonly Finding[];
  /** It lacks the words of a change, or the name of its scenario. */
  readonly unfinished: boolean;
}

export interface Scenarios {
  /** In the order of their first rows. */
  readonly list: readonly Scenario[];
  /** About rows that belong to no scenario. */
  readonly findings: readonly Finding[];
}

export interface ScenarioContext {
  readonly resolver?: Resolver;
  readonly direction: Direction;
  readonly decimalMark?: DecimalMark;
}

export function readScenarios(table: ScenarioTable, { resolver, direction, decimalMark }: ScenarioContext): Scenarios {
  const { groups, findings } = groupRows(table);
  const mark = decimalMark ?? decimalMarkOf(table.rows.map(({ value }) => (typeof value === "string" ? value : "")));
  const list = groups.map(({ name, members }): Scenario => {
    const changes: ScenarioChange[] = [];
    const rows = members.map(({ cells, isAdrift }): ScenarioRow => {
      const objections = new Objections();
      const wish = isAdrift
        ? objections.refuse("scenario", say`A blank row parts this row from “${name}”. Enter its scenario's name here.`)
        : readWish(cells, objections, mark);
      if (wish?.what === "cost" && direction === "maximize" && !/profit|利益/i.test(nameOf(cells.what))) {
        objections.warn(
          "what",
          say`The lanes hold profits, so this changes the profit. Write “profit” to confirm that.`,
        );
      }
      const change = wish && resolver?.change(wish, objections, changes);
      if (change) changes.push(change);
      return {
        cells,
        cell: cellIn(table, cells.row, "value"),
        description: wish ? describeWish(wish, direction) : say`Row ${String(cells.row + 1)}`,
        findings: objections.list.map((objection) => located(table, cells.row, objection)),
        unfinished: isAdrift || !looksLikeChange(cells),
      };
    });
    return { name, rows, changes: changes.length === rows.length ? changes : undefined };
  });
  return { list, findings };
}

/** Whether some row may choose by a column of the user's tables, or change one. */
export function needsColumns({ rows }: ScenarioTable): boolean {
  return rows.some(({ where, what, how }) => {
    const word = meaningOf(HOW_WORDS, how);
    return where !== null || word === "mile" || word === "km" || (word !== undefined && !meaningOf(WHAT_WORDS, what));
  });
}

export function allFindings({ list, findings }: Scenarios): Finding[] {
  return [...findings, ...list.flatMap(({ rows }) => rows.flatMap((row) => row.findings))];
}

function located(table: ScenarioTable, row: number, { severity, field, message }: Objection): Finding {
  const cell = cellIn(table, row, field);
  return { severity, cell, message: say`${at(cell)}: ${message}` };
}

interface Group {
  readonly name: string;
  /** A row that is adrift has no name and follows a blank row, so it may or may not belong here. */
  readonly members: { readonly cells: TableRow; readonly isAdrift: boolean }[];
}

/**
 * A row with no name belongs with the row above, as under a merged cell. Any row of a scenario that holds something
 * is one of its changes, finished or not. A lone text that no scenario claims is the user's note.
 */
function groupRows(table: ScenarioTable): { groups: Group[]; findings: Finding[] } {
  const groups = new Map<string, Group>();
  const findings: Finding[] = [];
  let [name, afterGap] = ["", true];
  for (const cells of table.rows) {
    const filled = fieldsOf(table).filter(
      (field) => field !== "scenario" && cells[field] !== null && cells[field] !== "",
    ).length;
    const own = nameOf(cells.scenario);
    if (own || isCellError(cells.scenario)) [name, afterGap] = [own, false];
    else if (filled === 0) afterGap = true;
    if (filled === 0 || (afterGap && filled === 1 && !looksLikeChange(cells))) continue;
    if (name === "") {
      const message = say`This change belongs to no scenario. Enter a name here.`;
      const severity = looksLikeChange(cells) ? "error" : "warning";
      findings.push(located(table, cells.row, { severity, field: "scenario", message }));
      continue;
    }
    const group = groups.get(nameKey(name)) ?? { name, members: [] };
    groups.set(nameKey(name), group);
    group.members.push({ cells, isAdrift: afterGap });
  }
  return { groups: [...groups.values()], findings };
}

function looksLikeChange({ what, how, value }: TableRow): boolean {
  const hasWords = nameOf(what) !== "" && nameOf(how) !== "";
  return Boolean(meaningOf(WHAT_WORDS, what) ?? meaningOf(HOW_WORDS, how)) || (hasWords && /\d/.test(nameOf(value)));
}
