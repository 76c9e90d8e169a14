/** The shipments: as a grid when that is small enough to take in, and always as a list. */
import type { Analysis } from "../analysis/analysis";
import { laneUse, periodOf, placeName } from "../planning/names";
import type { Plan } from "../planning/plan";
import { productOf, sumOf, totalCost } from "../planning/precision";
import { type Problem, LaneUse, laneFrom, laneTo } from "../planning/problem";
import { say } from "../text/message";
import { fillFor, laneStanding, rateLabel, standingEntry, totalLabel, worthLabel } from "./entries";
import { PALETTE } from "./palette";
import type { Column, Entry, SheetBuilder } from "./sheet-builder";

const LARGEST_GRID = { rows: 40, columns: 15 };
const USES: Record<number, Entry> = {
  [LaneUse.shipment]: say`Shipment`,
  [LaneUse.holding]: say`Stock`,
  [LaneUse.lateness]: say`Late`,
};

export function writeShipmentGrid(sheet: SheetBuilder, { problem, plan }: Analysis): void {
  const { lanes } = problem;
  const { lane, quantity } = plan.shipments;
  const isGrid = lanes.shape === "grid";
  if (problem.periods || lane.length === 0 || lane.length > LARGEST_GRID.rows * LARGEST_GRID.columns) return;
  const ends = (end: typeof laneFrom, role: string): number[] =>
    isGrid
      ? Array.from(problem.places.keys()).filter((place) => problem.places[place].role === role)
      : [...new Set(lane.map((index) => end(lanes, index)).sort())];
  const [senders, receivers] = [ends(laneFrom, "supply"), ends(laneTo, "demand")];
  if (senders.length > LARGEST_GRID.rows || receivers.length > LARGEST_GRID.columns) return;

  const cells = senders.map(() => receivers.map(() => 0));
  const full: [row: number, column: number][] = [];
  lane.forEach((index, at) => {
    const [row, column] = [senders.indexOf(laneFrom(lanes, index)), receivers.indexOf(laneTo(lanes, index))];
    cells[row][column] = sumOf([cells[row][column], quantity[at]]);
    if (isGrid && laneStanding(problem, index, quantity[at])) full.push([row, column]);
  });
  const received = receivers.map((_, column) => sumOf(cells.map((row) => row[column])));
  // Goods that pass through a depot stand in the grid twice, so its cells add up to more than is delivered.
  const isPassedOn = receivers.some((place) => senders.includes(place));
  const delivered = sumOf(plan.used.filter((_, place) => problem.places[place].role === "demand"));

  sheet.heading(problem.kind === "assignment" ? say`Assignments at a glance` : say`Shipments at a glance`);
  const area = sheet.table({
    columns: [
      { heading: problem.kind === "assignment" ? null : say`From / to`, kind: "text" },
      ...[...receivers.map((place) => placeName(problem, place)), isPassedOn ? say`Sent` : say`Total`].map(
        (heading): Column => ({
          heading,
          kind: "quantity",
        }),
      ),
    ],
    rows: [
      ...senders.map((place, row) => [
        placeName(problem, place),
        ...cells[row].map((cell) => cell || null),
        sumOf(cells[row]),
      ]),
      [isPassedOn ? say`Received` : say`Total`, ...received, isPassedOn ? null : sumOf(received)],
    ],
  });
  const width = receivers.length + 2;
  sheet.style({ ...area(0, senders.length - 1, 1), columns: width }, { underline: PALETTE.rule });
  sheet.style({ ...area(0, senders.length, 1), columns: width }, { bold: true });
  sheet.style(area(width - 1), { bold: true });
  for (const [row, column] of full) sheet.style(area(column + 1, row, 1), { fill: PALETTE.binding });
  if (isPassedOn && delivered > 0)
    sheet.note(say`Goods are shown once on each leg. In all, ${delivered} is delivered.`);
}

export function writeShipmentList(sheet: SheetBuilder, { problem, plan }: Analysis): void {
  const { lanes, places, periods } = problem;
  const { lane, quantity } = plan.shipments;
  const isAssignment = problem.kind === "assignment";
  sheet.heading(isAssignment ? say`Assignments` : say`Shipments`);
  if (lane.length === 0) return sheet.sentence(say`Nothing is shipped.`);

  const periodAt = (at: number): number => places[laneFrom(lanes, lane[at])].period ?? 0;
  const order = Array.from(lane.keys());
  if (periods) order.sort((a, b) => periodAt(a) - periodAt(b));
  const standings = order.map((at) => laneStanding(problem, lane[at], quantity[at]));
  const hasLimits = standings.some(Boolean);
  const hasRates = !problem.counts;
  const text = (heading: Entry): Column => ({ heading, kind: "text" });
  const columns: Column[] = [
    text(isAssignment ? say`Candidate` : say`From`),
    text(isAssignment ? say`Task` : say`To`),
    ...(periods ? [text(say`Kind`), text(say`From period`), text(say`To period`)] : []),
    { heading: say`Quantity`, kind: "quantity" },
    ...(hasRates ? [rateLabel(problem), worthLabel(problem)] : []).map((heading): Column => ({
      heading,
      kind: "money",
    })),
    ...(hasLimits ? [{ heading: say`Limit`, kind: "mark" } as const] : []),
  ];
  const rows = order.map((at, row) => {
    const unitCost = lanes.cost[lane[at]];
    const entries = routeEntries(problem, lane[at]);
    entries.push(quantity[at]);
    if (hasRates) entries.push(unitCost, productOf(unitCost, quantity[at]));
    if (hasLimits) entries.push(standingEntry(standings[row]));
    return entries;
  });

  const footers = (hasRates ? totalsOf(problem, plan) : []).map(([label, value]) =>
    columns.map((_, column) => (column === 0 ? label : column === columns.length - (hasLimits ? 2 : 1) ? value : null)),
  );
  const area = sheet.table({ columns, rows: rows.concat(footers), fillOf: (row) => fillFor(standings[row]) });
  const last = rows.length + footers.length - 1;
  if (hasRates && last < area(0).rows) {
    sheet.style({ ...area(0, last - 1, 1), columns: columns.length }, { underline: PALETTE.rule });
    sheet.style({ ...area(0, last, 1), columns: columns.length }, { bold: true });
  }
}

/** What the total has besides the lanes' own costs, and then the total. */
function totalsOf(problem: Problem, { objective, shipments }: Plan): [label: Entry, value: number][] {
  const { lanes, places, constant = 0 } = problem;
  const total = objective ?? 0;
  const totals: [Entry, number][] = [];
  if (places.some(({ unitCost, penalty }) => unitCost || penalty)) {
    const rates = Float64Array.from(shipments.lane, (lane) => lanes.cost[lane]);
    const onLanes = totalCost(rates, shipments.quantity);
    totals.push([say`Unit costs and penalties at places`, sumOf([total, -onLanes, -constant])]);
  }
  if (constant !== 0) totals.push([say`Fixed part`, constant]);
  return [...totals, [totalLabel(problem), total]];
}

function routeEntries(problem: Problem, lane: number): Entry[] {
  const { lanes, places, periods } = problem;
  const [from, to] = [laneFrom(lanes, lane), laneTo(lanes, lane)];
  const entries: Entry[] = [places[from].name, places[to].name];
  if (periods)
    entries.push(USES[laneUse(problem, lane)], periodOf(problem, from) ?? null, periodOf(problem, to) ?? null);
  return entries;
}
