/** Makes the tables of a set-up from the chosen terms, and says what was assumed. */
import type { Direction } from "../../planning/problem";
import { type Message, say } from "../../text/message";
import type { Finding } from "../../workbook/finding";
import { rangeOfLine, sumOf } from "../cells/view";
import { at, sameRange } from "../ranges";
import type { SetupTable } from "../setup";
import { isGuessed, rangeOfTerm } from "./amounts";
import { NEARNESS } from "./joins";
import type { Term } from "./terms";

/** One table for each kind and run of names. */
export function amountTables(terms: readonly Term[], direction: Direction, findings: Finding[]): SetupTable[] {
  const tables: SetupTable[] = [];
  const order = ({ kind, role }: Term): number =>
    2 * ["supply", "balances", "depots", "demand"].indexOf(kind) + Number(role !== "amounts");
  for (const term of terms.toSorted((a, b) => order(a) - order(b))) {
    const { kind, role, key, column, positiveIs } = term;
    const names = key.holds === "names" && term.nearness !== NEARNESS.inOrder ? key.range : undefined;
    const periods = term.periods?.range;
    const ranges = {
      ...(names && { names }),
      [role]: rangeOfTerm(term),
      ...(role === "amounts" && column.signs && kind !== "depots" && { signs: rangeOfLine(column.signs) }),
      ...(periods && (kind === "supply" || kind === "demand") && { periods }),
    };
    const index = tables.findIndex(
      (table) =>
        table.kind === kind &&
        !table.ranges[role] &&
        (sameRange(table.ranges.names, names) || (!names && !table.ranges.names)) &&
        (!periods || sameRange(periods, table.ranges.periods)),
    );
    if (index >= 0) tables[index] = { ...tables[index], ranges: { ...tables[index].ranges, ...ranges } };
    else tables.push({ kind, ranges, ...(positiveIs === "demand" && { positiveIs }) });
    findings.push(...assumptionsOf(term));
  }
  return withCeilings(tables, terms, direction, findings);
}

function assumptionsOf(term: Term): Finding[] {
  const cell = rangeOfTerm(term);
  const { heading } = term.column;
  const guesses = {
    supply: say`${at(cell)} is taken as the supply because of where it stands.`,
    demand: say`${at(cell)} is taken as the demand because of where it stands.`,
    depots: say`${at(cell)} is taken as the most that can pass through each depot because of where it stands.`,
  };
  const said: [Finding["severity"], Message | false][] = [
    ["warning", term.kind !== "balances" && isGuessed(term) && guesses[term.kind]],
    ["notice", term.role === "unitCosts" && say`“${heading}” in ${at(cell)} is charged on each unit.`],
    [
      "notice",
      term.role === "penalties" && say`“${heading}” in ${at(cell)} is charged on each unit of demand left unmet.`,
    ],
    [
      "warning",
      term.nearness === NEARNESS.inOrder &&
        say`${at(cell)} has no names that match those of the costs, so it is taken in the same order.`,
    ],
    [
      "notice",
      term.positiveIs === "demand" &&
        say`In ${at(cell)}, negative numbers are taken as supply and positive ones as demand.`,
    ],
  ];
  return said.flatMap(([severity, message]) => (message ? { severity, message, cell } : []));
}

/**
 * When destinations have only a capacity, the cheapest plan would ship nothing. What is meant is that all supply goes.
 *
 *                York   Bath   Available
 *     Leeds         4      6          80
 *     Capacity     50     60
 */
function withCeilings(
  tables: SetupTable[],
  terms: readonly Term[],
  direction: Direction,
  findings: Finding[],
): SetupTable[] {
  const [supply, demand] = ["supply", "demand"].map((kind) =>
    terms.filter((term) => term.kind === kind && term.role === "amounts"),
  );
  const numbersOf = (some: readonly Term[]): number[] => some.flatMap(({ column }) => column.numbers);
  const hasFloor = tables.some(({ kind, ranges }) => kind === "demand" && ranges.minimums);
  if (demand.length === 0 || hasFloor || demand.some(({ ceiling, column }) => !ceiling || column.signs)) return tables;
  const cell = rangeOfTerm(demand[0]);
  const mayRest = direction === "maximize" && numbersOf(supply).some((number) => number !== 1);
  const mustBeMet = !mayRest && (supply.length === 0 || sumOf(numbersOf(supply)) > sumOf(numbersOf(demand)));
  const message = mustBeMet
    ? say`The amounts in ${at(cell)} are taken as demand that must be met in full.`
    : mayRest
      ? say`The amounts in ${at(cell)} are taken as the most that each destination accepts.`
      : say`The amounts in ${at(cell)} are taken as the most that each destination accepts, and all supply must be shipped.`;
  findings.push({ severity: "warning", message, cell });
  return tables.map((table) => {
    if (mustBeMet || !table.ranges.amounts || table.ranges.signs) return table;
    if (table.kind === "demand") return { ...table, sign: "atMost" };
    return table.kind === "supply" && !mayRest ? { ...table, sign: "exactly" } : table;
  });
}
