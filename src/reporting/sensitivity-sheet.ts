/** The sensitivity report, with the columns and signs of Excel Solver's, and a sentence for each row. */
import type { Analysis, Job, PriceRange } from "../analysis/analysis";
import { cellAmount, cellSign, laneInput, placeInput } from "../planning/inputs";
import { laneLabel, subjectLabel } from "../planning/names";
import { quantityOn } from "../planning/plan";
import { sumOf } from "../planning/precision";
import type { Subject } from "../planning/problem";
import { summarise } from "../planning/summary";
import { type Message, money, say, series, signed } from "../text/message";
import { formatRange } from "../workbook/address";
import type { SheetContent } from "../workbook/sheet-content";
import type { ReportContext } from "./context";
import {
  fillFor,
  laneStanding,
  limitEntry,
  priceEntry,
  rateLabel,
  standingOf,
  totalLabel,
  writePriceKey,
} from "./entries";
import { flowVerdict } from "./flow-verdict";
import { writeInvestmentTable } from "./investments-section";
import { type Column, type Entry, SheetBuilder } from "./sheet-builder";
import { writeVerdict } from "./verdict-section";

const INVESTMENTS_SHOWN = 10;
const MOST_LANES = 1_000_000;
/** A lane in use takes two searches, and most others take none. */
const EFFORT_IN_USE = 200;

/** With more than `mostLanes` open lanes, it lists those in use and those nearest to being worth using. */
export function* sensitivitySheet(
  analysis: Analysis,
  context: ReportContext,
  mostLanes = MOST_LANES,
): Job<SheetContent> {
  const { problem, plan } = analysis;
  const sheet = new SheetBuilder(context, say`Lanewise sensitivity`, summarise(problem));
  sheet.heading(say`Summary`);
  writeVerdict(sheet, flowVerdict(analysis, context.findings));
  if (plan.objective === null) return sheet.finish();
  sheet.figure(totalLabel(problem), plan.objective, "money", { bold: true });
  if (plan.status === "approximate") {
    sheet.sentence(say`A sensitivity report needs an exact plan. Solve exactly to see it.`);
    return sheet.finish();
  }
  writeInvestmentTable(sheet, analysis, INVESTMENTS_SHOWN);
  yield* share(writeAmounts(sheet, analysis, context), 0, 0.1);

  const open = openLanes(analysis);
  const isCut = open.length > mostLanes;
  const lanes = isCut ? yield* share(nearestLanes(analysis, open, mostLanes), 0.1, 0.55) : open;
  sheet.heading(say`Lanes`);
  sheet.note(say`This plan stays best while one lane's rate moves within its allowable increase and decrease.`);
  if (isCut)
    sheet.note(say`Of ${open.length} open lanes, these are the ones in use and the ones nearest to being worth using.`);
  yield* share(writeLanes(sheet, analysis, context, lanes), isCut ? 0.55 : 0.1, 0.95);
  return sheet.finish();
}

/** Runs a job as the part of a larger one from `start` to `end`. */
function* share<Result>(job: Job<Result>, start: number, end: number): Job<Result> {
  for (let step = job.next(); ; step = job.next()) {
    if (step.done) return step.value;
    yield start + step.value * (end - start);
  }
}

function cellEntry(context: ReportContext, subject: Subject): Entry {
  const cell = context.locate(subject);
  return cell ? formatRange(cell) : null;
}

/** Both tables have these, so that their columns line up. */
function columnsFor(price: Message, input: Message, kind: Column["kind"], last: [Message, Message]): Column[] {
  return [
    { heading: say`Name`, kind: "text" },
    { heading: say`Cell`, kind: "text" },
    { heading: say`Final value`, kind: "quantity" },
    { heading: price, kind: "money" },
    { heading: input, kind },
    { heading: say`Allowable increase`, kind },
    { heading: say`Allowable decrease`, kind },
    { heading: last[0], kind: "money" },
    { heading: last[1], kind: "money" },
    { heading: null, kind: "gap" },
    { heading: say`In words`, kind: "sentence" },
  ];
}

function* writeAmounts(sheet: SheetBuilder, analysis: Analysis, context: ReportContext): Job<void> {
  const { problem, plan, prices } = analysis;
  const limited = Array.from(problem.places.keys()).filter((place) =>
    Number.isFinite(cellAmount(problem.places[place])),
  );
  const rows: Entry[][] = [];
  for (const index of limited) {
    const [place, subject, range] = [problem.places[index], placeInput(index), analysis.priceRange(index)];
    const { shadowPrice, oneMore, oneLess } = prices[index];
    rows.push([
      subjectLabel(problem, subject),
      cellEntry(context, subject),
      place.signed && place.role === "transit" ? 0 : cellSign(place) * plan.used[index] + 0,
      priceEntry(shadowPrice),
      cellAmount(place),
      limitEntry(range.allowableIncrease),
      limitEntry(range.allowableDecrease),
      priceEntry(oneMore),
      priceEntry(oneLess),
      null,
      context.words(series([riseSentence(oneMore, range), fallSentence(oneLess, range)], "sentences")),
    ]);
    yield rows.length / limited.length;
  }
  sheet.heading(say`Amounts`);
  sheet.note(say`One more holds as far as the allowable increase, and one less as far as the allowable decrease.`);
  const columns = columnsFor(say`Shadow price`, say`Amount`, "quantity", [say`One more`, say`One less`]);
  sheet.table({ columns, rows, fillOf: (row) => fillFor(standingOf(analysis, limited[row])) });
  writePriceKey(sheet, analysis);
}

function riseSentence(rate: number | null, { allowableIncrease: units }: PriceRange): Message {
  if (rate === null) return say`There is no price for one more.`;
  if (rate === 0)
    return units === Infinity ? say`More makes no difference.` : say`Up to ${units} more makes no difference.`;
  const change = signed(money(rate));
  return units === Infinity
    ? say`Each unit more changes the total by ${change}.`
    : say`Each unit more, up to ${units}, changes the total by ${change}.`;
}

function fallSentence(rate: number | null, { allowableDecrease: units }: PriceRange): Message {
  if (rate === null) return say`There is no price for one less.`;
  if (rate === 0)
    return units === Infinity ? say`Less makes no difference.` : say`Up to ${units} less makes no difference.`;
  const change = signed(money(rate));
  return units === Infinity
    ? say`Each unit less changes the total by ${change}.`
    : say`Each unit less, up to ${units}, changes the total by ${change}.`;
}

function openLanes({ problem: { lanes } }: Analysis): Int32Array {
  return new Int32Array(lanes.cost.length).map((_, lane) => lane).filter((lane) => lanes.cost[lane] < Infinity);
}

function* nearestLanes(analysis: Analysis, open: Int32Array, most: number): Job<Int32Array> {
  const distance = new Float64Array(open.length);
  for (let at = 0; at < open.length; at++) {
    const inUse = quantityOn(analysis.plan.shipments, open[at]) !== 0;
    distance[at] = inUse ? -1 : Math.abs(analysis.laneSensitivity(open[at]).reducedCost ?? Infinity);
    if (at % EFFORT_IN_USE === 0) yield at / open.length;
  }
  const sorted = distance.toSorted();
  const furthest = sorted[most - 1];
  let ties = most - sorted.indexOf(furthest);
  return open.filter((_, at) => distance[at] < furthest || (distance[at] === furthest && ties-- > 0));
}

function* writeLanes(sheet: SheetBuilder, analysis: Analysis, context: ReportContext, lanes: Int32Array): Job<void> {
  const { problem, plan } = analysis;
  const effort = lanes.length + EFFORT_IN_USE * plan.shipments.lane.length;
  const rows: Entry[][] = [];
  let spent = 0;
  for (const lane of lanes) {
    const { quantity, reducedCost, lowestCost, highestCost, capacityPrice, keptOut, summary } =
      analysis.laneSensitivity(lane);
    const cost = problem.lanes.cost[lane];
    const breakEven = quantity === 0 ? [lowestCost, highestCost].find(Number.isFinite) : undefined;
    rows.push([
      context.words(laneLabel(problem, lane)),
      cellEntry(context, laneInput(lane)),
      quantity,
      priceEntry(reducedCost),
      cost,
      ...[sumOf([highestCost, -cost]), sumOf([cost, -lowestCost])].map((room) =>
        keptOut && Number.isFinite(room) ? priceEntry(null) : limitEntry(room),
      ),
      capacityPrice,
      breakEven ?? null,
      null,
      context.words(summary),
    ]);
    spent += quantity === 0 ? 1 : EFFORT_IN_USE + 1;
    if (quantity !== 0 || rows.length % EFFORT_IN_USE === 0) yield spent / effort;
  }
  const columns = columnsFor(say`Reduced cost`, rateLabel(problem), "money", [
    say`Capacity price`,
    say`Break-even rate`,
  ]);
  const standing = (lane: number): ReturnType<typeof laneStanding> =>
    laneStanding(problem, lane, quantityOn(plan.shipments, lane));
  sheet.table({ columns, rows, fillOf: (row) => fillFor(standing(lanes[row])) });
}
