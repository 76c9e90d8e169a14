/** From tables to whole readings: each network of lanes with its amounts, its settings and its goal. */
import type { Direction } from "../../planning/problem";
import { type Message, say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import type { Pace } from "../../workbook/pace";
import { aimed } from "../candidate";
import { means } from "../cells/vocabulary";
import { goalOf } from "../meaning/goal";
import { titleOf } from "../meaning/grid-roles";
import { listsShipments, rolesOf } from "../meaning/lane-roles";
import { at } from "../ranges";
import { periodEdgeOf } from "../regions/grids";
import type { SetupTable } from "../setup";
import { isGrid, sheetOf, type Tables } from "../tables/table";
import { amountTables } from "./amount-tables";
import { hasAmounts, isGuessed } from "./amounts";
import type { Binding } from "./binding";
import { withCuts } from "./cuts";
import { couldBeAnything, laneDoubts, missingAmounts, speaksOfAmounts } from "./doubts";
import { evidenceOf, WEIGHTS } from "./evidence";
import { NEARNESS } from "./joins";
import { limitLists, tablesOfLeg } from "./lane-columns";
import { bodyOf, type Leg, legsOf } from "./legs";
import { chainFrom, hasCostsToItself, type Network, networkOf } from "./networks";
import { impliedRoute, labelledRoute } from "./routes";
import { withClosingZeros, withSettings } from "./settings";

/** A reading for each network, or for each with a leg on `sheet`. Where the headings leave the direction open, one for each. */
export async function bindTables(tables: Tables, pace: Pace, sheet?: string): Promise<Binding[]> {
  const legs = legsOf(tables);
  const networks: Network[] = [];
  const here = legs.filter(({ table }) => table.range.sheet === sheet);
  for (const leg of here.length > 0 ? here : legs) {
    await pace.giveWay();
    const chain = chainFrom(tables, leg, legs);
    const isKnown = networks.some(
      (other) => other.legs.length === chain.length && other.legs.every((one) => chain.includes(one)),
    );
    if (!isKnown) networks.push(networkOf(tables, chain));
  }
  const joined = networks.flatMap(({ legs: chain, amounts }) =>
    chain.length > 1 && hasAmounts(amounts, "supply") && hasAmounts(amounts, "demand") ? chain : [],
  );
  const bindings: Binding[] = [];
  for (const network of networks.filter(
    ({ legs: [leg, ...more] }) => more.length > 0 || leg.table.grid?.chosen === true || !joined.includes(leg),
  )) {
    await pace.giveWay();
    bindings.push(...withCuts(tables, network).flatMap((one) => inEachDirection(tables, one, legs)));
  }
  return bindings;
}

const titlesOf = ({ table, cost }: Leg): readonly string[] =>
  isGrid(table) || !cost?.heading ? table.titles : [cost.heading, ...table.titles];

function inEachDirection(tables: Tables, network: Network, all: readonly Leg[]): Binding[] {
  const { range } = bodyOf(network.legs[0]);
  const { direction, footing } = goalOf(sheetOf(tables, range).view, titlesOf(network.legs[0]));
  const binding = bind(tables, network, all, direction);
  if (footing === "stated") return [binding];
  if (footing === "guessed") return [{ ...binding, guessedGoal: true }];
  const message = say`The headings do not say whether high or low numbers in ${at(range)} are better.`;
  const doubts = [...binding.doubts, { severity: "warning", message, cell: range } as const];
  return [binding, bind(tables, network, all, direction === "minimize" ? "maximize" : "minimize")].map((one) => ({
    ...one,
    doubts,
  }));
}

function bind(tables: Tables, network: Network, all: readonly Leg[], direction: Direction): Binding {
  const { legs, places, amounts } = network;
  const [first] = legs;
  const costs = bodyOf(first).range;
  const findings = costFindings(tables, first);
  const [supply, demand] = [hasAmounts(amounts, "supply"), hasAmounts(amounts, "demand")];
  const onlyCapacities = isGrid(first.table) && passesGoodsOn(first) && titleOf(first.table) === "capacity";
  const title = titlesOf(first).find((text) => means(text, "cost", "distance", "profit")) ?? "";
  const lanes = [
    ...legs.flatMap((leg) => tablesOfLeg(leg, onlyCapacities ? "capacities" : "costs")),
    ...limitLists(
      tables,
      places,
      legs.map(({ table }) => table.range),
    ),
  ];
  let found = withoutIdleLeadTimes(
    withSettings(
      tables,
      [
        ...lanes.map((table) => withClosingZeros(tables, table, findings)),
        ...amountTables(amounts.terms, direction, findings),
      ],
      { costs, distances: means(title, "distance") && !means(title, "cost") },
      findings,
    ),
  );

  const limited = found.some(({ ranges }) => ranges.capacities);
  const route =
    supply && demand
      ? undefined
      : (labelledRoute(tables, network, limited) ??
        (supply || demand ? undefined : impliedRoute(network, limited, findings)));
  if (route) found = [...found.filter(({ kind }) => kind !== "supply" && kind !== "demand"), route];
  const sendsMost =
    route !== undefined && !route.ranges.amounts && limited && lanes.every(({ ranges }) => !ranges.costs);
  const aim = sendsMost ? "maximize" : direction;
  if (aim === "maximize") {
    const message = sendsMost
      ? say`The lanes have no costs, so the plan sends as much as the capacities in ${at(costs)} allow.`
      : say`The headings speak of profit or scores, so the plan makes the total of ${at(costs)} as large as possible.`;
    findings.push({ severity: "notice", message, cell: costs });
  }

  const isPlaced = amounts.terms.some(
    (term) =>
      term.role === "amounts" &&
      (isGuessed(term) || (term.nearness === NEARNESS.inOrder && !term.column.signs && term.kind !== "balances")),
  );
  const standsAlone = needsNoAmounts(network) && (supply === demand || countsTasks(network));
  const grade = route || (supply && demand) ? (isPlaced ? 2 : 3) : Number(standsAlone);
  if (grade === 1 && demand)
    found.push({
      kind: "supply",
      ranges: {},
      amount: 1,
      ...(found.some(({ sign }) => sign === "atMost") && { sign: "exactly" }),
    });
  const lacksAmounts =
    grade === 0 ||
    (grade === 1 && (couldBeAnything(tables, first) || (supply === demand && speaksOfAmounts(tables, costs))));
  return {
    setup: { direction: aim, tables: found, sameName: places.onePlace || route ? "onePlace" : "twoPlaces" },
    description: describe(legs, costs, aim),
    doubts: [
      ...laneDoubts(tables, network, all, onlyCapacities),
      ...amounts.doubts,
      ...(lacksAmounts ? [missingAmounts(costs, supply, demand)] : []),
    ],
    evidence: evidenceOfLegs(tables, legs, all),
    isResult: listsShipments(tables, first.table),
    ...{ costs, findings, grade, legs, terms: amounts.terms },
  };
}

/** That of its weakest table, less what it loses by taking other costs than a list's likeliest, and more for each further leg. */
function evidenceOfLegs(tables: Tables, legs: readonly Leg[], all: readonly Leg[]): number {
  const best = legs.map((leg) =>
    Math.max(...[leg, ...all.filter(({ table }) => table === leg.table)].map((one) => evidenceOf(tables, one))),
  );
  const lost = legs.reduce((sum, leg, index) => sum + best[index] - evidenceOf(tables, leg), 0);
  return Math.min(...best) - lost + (legs.length - 1) * WEIGHTS.furtherLeg;
}

function costFindings(tables: Tables, { table, cost }: Leg): Finding[] {
  if (!cost) return [];
  const { range } = cost;
  if (table.grid?.boxed) {
    const message = say`Each lane has a box of cells in ${at(range)}. Only the cell that is filled in every box, as ${at(cost.cellAt(0))} is, is read as its cost.`;
    return [{ severity: "notice", message, cell: range }];
  }
  const message = say`${at(range)} is taken as the costs, though its heading does not say so.`;
  return !isGrid(table) && rolesOf(tables, table).get(cost) === "unknown"
    ? [{ severity: "warning", message, cell: range }]
    : [];
}

const passesGoodsOn = (leg: Leg): boolean =>
  !hasCostsToItself(leg) && leg.from.keys.some((key) => key !== "" && leg.to.distinct.has(key));

/** An assignment or a circulation. */
function needsNoAmounts({ legs, places: { sources, destinations } }: Network): boolean {
  const [{ table, cost, columns }] = legs;
  if (!cost) return false;
  if (isGrid(table)) {
    const isFilled = cost.numbers.filter((number) => !Number.isNaN(number)).length * 2 >= table.size;
    return legs.length === 1 && !passesGoodsOn(legs[0]) && isFilled && periodEdgeOf(table.grid) === undefined;
  }
  if (hasCostsToItself(legs[0]) || ![...sources].some((key) => destinations.has(key))) return true;
  const isDriven = columns.some(({ role }) => role === "minimums") || cost.numbers.some((number) => number < 0);
  return isDriven && [...sources].every((key) => destinations.has(key));
}

/** Amounts on one side only make sense as "so many tasks each" when they about match the count on the other side. */
function countsTasks({ amounts, places: { sources, destinations } }: Network): boolean {
  return amounts.terms.every(({ role, kind, column }) => {
    const most = kind === "supply" ? destinations.size : sources.size;
    return (
      role !== "amounts" || column.numbers.every((count) => Number.isInteger(count) && count >= 0 && count <= most)
    );
  });
}

/** Lead times count only in a plan by period. */
function withoutIdleLeadTimes(tables: SetupTable[]): SetupTable[] {
  if (tables.some(({ ranges }) => ranges.periods ?? ranges.duePeriods)) return tables;
  return tables.map((table) => ({
    ...table,
    ranges: Object.fromEntries(Object.entries(table.ranges).filter(([role]) => role !== "leadTimes")),
  }));
}

function describe(legs: readonly Leg[], costs: RangeAddress, direction: Direction): Message {
  const grids = legs.filter(({ table }) => isGrid(table)).length;
  const what = !isGrid(legs[0].table)
    ? say`The list of lanes in ${at(costs)}`
    : grids > 1
      ? say`${grids} grids of lanes, starting with ${at(costs)}`
      : say`The grid in ${at(costs)}`;
  const title = titlesOf(legs[0]).find((text) => text.length <= 60 && !means(text, "from", "to"));
  return aimed(title ? say`${what} (“${title}”)` : what, direction);
}
