/** A solved flow problem in short. */
import type { Analysis, Price } from "../analysis/analysis";
import { cellAmount } from "../planning/inputs";
import { largestFew } from "../planning/largest";
import { placeLabel } from "../planning/names";
import { mostSent, type Remark, type Shipments } from "../planning/plan";
import { laneFrom, laneTo } from "../planning/problem";
import { summarise } from "../planning/summary";
import { money, say, signed, type Message, type MessageValue } from "../text/message";
import { formatRange } from "../workbook/address";
import {
  type Brief,
  type BriefColumn,
  listed,
  MOST_ROWS,
  noticesIn,
  type Section,
  sentence,
  verdictParts,
  warningsIn,
  withAddress,
} from "./brief";
import { CELL_HEADINGS, CELL_PRICES_NOTE, type CellPrice, cellPrices } from "./cell-prices";
import type { ReportContext } from "./context";
import { rateLabel, totalLabel, worthLabel } from "./entries";
import { flowVerdict } from "./flow-verdict";

/** `oldPlan` is the one that the workbook's own cells hold. */
export function flowBrief(analysis: Analysis, { findings, locate }: ReportContext, oldPlan?: Shipments): Brief {
  const { problem, plan } = analysis;
  const located = (remarks: readonly Remark[] = []): Message[] =>
    remarks.map(({ message, subject }) => withAddress(message, subject && locate(subject)));
  const diagnosis = analysis.diagnose();
  const hasPlan = plan.objective !== null;
  return [
    [...totals(analysis).map(sentence), ...verdictParts(flowVerdict(analysis, findings)), sentence(summarise(problem))],
    listed(say`Warnings`, [...warningsIn(findings), ...located(plan.warnings)]),
    listed(say`Why`, located(diagnosis?.causes)),
    listed(say`What would cure it`, located(diagnosis?.cures)),
    hasPlan && oldPlan
      ? listed(say`Compared with the plan in the workbook`, located(analysis.compareWith(oldPlan)))
      : [],
    hasPlan ? shipments(analysis) : [],
    hasPlan ? prices(analysis) : [],
    listed(say`How the data was read`, noticesIn(findings)),
  ];
}

function totals({ problem, plan }: Analysis): Message[] {
  const { status, objective, bound } = plan;
  if (objective === null) return [];
  const sent = problem.counts ? undefined : mostSent(problem, plan);
  return [
    ...(sent === undefined ? [] : [say`${say`Amount sent`}: ${sent}`]),
    say`${totalLabel(problem)}: ${money(objective)}`,
    ...(status === "approximate" && bound !== null ? [say`Best possible: ${money(bound)}`] : []),
  ];
}

/** All the indices below `count`, or else the weightiest, in their own order. */
function rowsToShow(count: number, weight: (index: number) => number): number[] {
  return largestFew(new Array(count).keys(), MOST_ROWS, weight).sort((a, b) => a - b);
}

function columnMaker(rows: readonly number[]) {
  return (heading: Message, cell: (row: number) => MessageValue, numeric = true): BriefColumn => ({
    heading,
    cells: rows.map(cell),
    numeric,
  });
}

function shipments({ problem, plan }: Analysis): Section {
  const { lanes, counts } = problem;
  const { lane, quantity } = plan.shipments;
  if (lane.length === 0) return [sentence(say`Nothing is shipped.`)];
  const rows = rowsToShow(lane.length, (row) => quantity[row]);
  const column = columnMaker(rows);
  const rates = [
    column(rateLabel(problem), (row) => money(lanes.cost[lane[row]])),
    column(worthLabel(problem), (row) => money(lanes.cost[lane[row]] * quantity[row])),
  ];
  return [
    {
      kind: "table",
      columns: [
        column(say`From`, (row) => placeLabel(problem, laneFrom(lanes, lane[row])), false),
        column(say`To`, (row) => placeLabel(problem, laneTo(lanes, lane[row])), false),
        column(say`Quantity`, (row) => quantity[row]),
        ...(counts ? [] : rates),
      ],
    },
    ...(rows.length < lane.length
      ? [
          sentence(
            say`These are the ${rows.length} largest of ${lane.length} shipments. --json and --out give them all.`,
          ),
        ]
      : []),
  ];
}

const ROLES = { supply: say`supply`, demand: say`demand`, transit: say`depot` };

function prices(analysis: Analysis): Section {
  const { problem, plan, prices } = analysis;
  const { places } = problem;
  const rows = rowsToShow(places.length, (place) =>
    plan.shortfall[place] > 0 ? Number.MAX_VALUE : Math.abs(prices[place].shadowPrice ?? 0),
  );
  const column = columnMaker(rows);
  const rate = (field: "shadowPrice" | "oneMore" | "oneLess") => (place: number) =>
    priceText(prices[place], prices[place][field]);
  const inCells = cellPrices(analysis, rows);
  const cellColumn = (at: number, text: (price: CellPrice) => MessageValue): BriefColumn => ({
    heading: CELL_HEADINGS[at],
    cells: (inCells ?? []).map((price) => (price ? text(price) : "")),
    numeric: at > 0,
  });
  const cellColumns = [
    cellColumn(0, ({ cell }) => (cell ? formatRange(cell) : "")),
    cellColumn(1, (price) => priceText(price, price.oneMore)),
    cellColumn(2, (price) => priceText(price, price.oneLess)),
  ];
  const isEstimate = plan.status === "approximate";
  return [
    {
      kind: "table",
      columns: [
        column(say`Place`, (place) => placeLabel(problem, place), false),
        ...(rows.some((place) => places[place].code)
          ? [column(say`Code`, (place) => places[place].code ?? "", false)]
          : []),
        column(say`Role`, (place) => ROLES[places[place].role], false),
        column(say`Amount`, (place) =>
          cellAmount(places[place]) === Infinity ? say`no limit` : cellAmount(places[place]),
        ),
        column(say`Used`, (place) => plan.used[place]),
        ...(plan.shortfall.some(Boolean) ? [column(say`Short`, (place) => plan.shortfall[place] || "")] : []),
        column(isEstimate ? say`Shadow price (estimate)` : say`Shadow price`, rate("shadowPrice")),
        column(say`One more`, rate("oneMore")),
        column(say`One less`, rate("oneLess")),
        ...(inCells ? cellColumns : []),
      ],
    },
    sentence(
      isEstimate
        ? say`“One more” and “One less” estimate the change in the total for each unit that the amount rises or falls.`
        : say`“One more” and “One less” are the change in the total for each unit that the amount rises or falls.`,
    ),
    ...(inCells ? [sentence(CELL_PRICES_NOTE)] : []),
    ...(rows.length < places.length
      ? [
          sentence(
            say`Of ${places.length} places, these ${rows.length} go short or have the largest prices. --json and --out give them all.`,
          ),
        ]
      : []),
  ];
}

function priceText({ keptOut }: Pick<Price, "keptOut">, rate: number | null): MessageValue {
  if (rate !== null) return signed(money(rate));
  return keptOut ? say`n/a` : say`no plan`;
}
