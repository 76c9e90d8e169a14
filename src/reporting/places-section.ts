/** Each place's amount, use and prices, and the charts drawn from them. */
import type { Analysis } from "../analysis/analysis";
import { cellAmount } from "../planning/inputs";
import { largestFew } from "../planning/largest";
import { periodOf, placeLabel } from "../planning/names";
import type { Role } from "../planning/problem";
import { type Message, say } from "../text/message";
import { formatRange } from "../workbook/address";
import { CELL_HEADINGS, CELL_PRICES_NOTE, cellPrices } from "./cell-prices";
import { fillFor, limitEntry, priceEntry, standingEntry, standingOf, writePriceKey } from "./entries";
import type { Column, ColumnArea, Entry, SheetBuilder } from "./sheet-builder";

const MOST_BARS = 24;
const HIGHEST_SHOWN = 12;
const ROLES: readonly Role[] = ["supply", "transit", "demand"];
const ROLE_NAMES = { supply: say`Supply`, transit: say`Depot`, demand: say`Demand` };
const ASSIGNMENT_ROLES = { supply: say`Candidate`, transit: say`Task`, demand: say`Task` };

export function writePlaces(sheet: SheetBuilder, analysis: Analysis): void {
  const { problem, plan, prices } = analysis;
  const { places, periods } = problem;
  const order = Array.from(places.keys()).sort(
    (a, b) =>
      (places[a].period ?? 0) - (places[b].period ?? 0) ||
      ROLES.indexOf(places[a].role) - ROLES.indexOf(places[b].role),
  );
  const chartsItself = !periods && places.length <= MOST_BARS;
  if (!chartsItself) writeHighestPrices(sheet, analysis);

  const anyShort = plan.shortfall.some((unmet) => unmet > 0);
  const anyCode = places.some(({ code }) => code !== undefined);
  const inCells = cellPrices(analysis, order);
  const columns: Column[] = [
    { heading: problem.kind === "assignment" ? say`Name` : say`Place`, kind: "text" },
    ...(periods ? [{ heading: say`Period`, kind: "text" } as const] : []),
    { heading: say`Role`, kind: "text" },
    { heading: say`Amount`, kind: "quantity" },
    { heading: say`Used`, kind: "quantity" },
    ...(anyShort ? [{ heading: say`Short by`, kind: "quantity" } as const] : []),
    ...priceHeadings(analysis).map((heading): Column => ({ heading, kind: "money" })),
    { heading: say`Limit`, kind: "mark" },
  ];
  const priceColumn = columns.length - 4;
  if (anyCode) columns.push({ heading: say`Code`, kind: "text" });
  if (inCells) columns.push(...CELL_HEADINGS.map((heading, at): Column => ({ heading, kind: at ? "money" : "text" })));
  const roleNames = problem.kind === "assignment" ? ASSIGNMENT_ROLES : ROLE_NAMES;
  const rows = order.map((index, row) => {
    const place = places[index];
    const { shadowPrice, oneMore, oneLess } = prices[index];
    const entries: Entry[] = [place.name];
    if (periods) entries.push(periodOf(problem, index) ?? null);
    entries.push(
      place.opening ? say`Opening stock` : roleNames[place.role],
      limitEntry(cellAmount(place)),
      plan.used[index],
    );
    if (anyShort) entries.push(plan.shortfall[index] || null);
    entries.push(priceEntry(shadowPrice), priceEntry(oneMore), priceEntry(oneLess));
    entries.push(standingEntry(standingOf(analysis, index)));
    if (anyCode) entries.push(place.code ?? null);
    const inCell = inCells?.[row];
    if (inCell?.cell) entries.push(formatRange(inCell.cell), priceEntry(inCell.oneMore), priceEntry(inCell.oneLess));
    else if (inCells) entries.push(null, null, null);
    return entries;
  });
  sheet.heading(say`Amounts and prices`);
  sheet.note(say`A price is the change in the total when that amount changes by one unit and the plan is made again.`);
  if (inCells) sheet.note(CELL_PRICES_NOTE);
  const area = sheet.table({ columns, rows, fillOf: (row) => fillFor(standingOf(analysis, order[row])) });
  writePriceKey(sheet, analysis);
  if (chartsItself) chartPlaces(sheet, analysis, area, priceColumn);
}

function priceHeadings({ plan }: Analysis): Message[] {
  return plan.status === "approximate"
    ? [say`Estimated price`, say`One more (estimate)`, say`One less (estimate)`]
    : [say`Shadow price`, say`One more`, say`One less`];
}

/** A chart would draw "n/a" and "No limit" as 0, so it is left out where they occur. */
function chartPlaces(sheet: SheetBuilder, analysis: Analysis, area: ColumnArea, priceColumn: number): void {
  const { problem, prices } = analysis;
  const [heading] = priceHeadings(analysis);
  if (prices.every(({ shadowPrice }) => shadowPrice !== null) && prices.some(({ shadowPrice }) => shadowPrice !== 0)) {
    sheet.chart("bar", heading, area(0), [[heading, area(priceColumn)]]);
  }
  const sources = problem.places.filter(({ role }) => role === "supply");
  if (problem.kind === "assignment" || sources.length < 2 || sources.some(({ amount }) => amount === Infinity)) return;
  const ofSources = (column: number): ReturnType<ColumnArea> => area(column, 0, sources.length);
  sheet.chart("bar", say`Supply and its use`, ofSources(0), [
    [say`Used`, ofSources(3)],
    [say`Amount`, ofSources(2)],
  ]);
}

function writeHighestPrices(sheet: SheetBuilder, analysis: Analysis): void {
  const { problem, prices } = analysis;
  const size = (place: number): number => Math.abs(prices[place].shadowPrice ?? 0);
  const highest = largestFew(prices.keys(), HIGHEST_SHOWN, size).filter((place) => size(place) > 0);
  if (highest.length === 0) return;
  const [heading] = priceHeadings(analysis);
  sheet.heading(say`Largest prices`);
  const area = sheet.table({
    columns: [
      { heading: say`Place`, kind: "text" },
      { heading, kind: "money" },
    ],
    rows: highest.map((place) => [placeLabel(problem, place), prices[place].shadowPrice]),
  });
  sheet.chart("bar", say`Largest prices`, area(0), [[heading, area(1)]]);
}
