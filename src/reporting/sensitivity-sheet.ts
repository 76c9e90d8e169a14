/** The sensitivity report: what each cell is worth and how far that holds, and then each lane. */
import type { Analysis, Job } from "../analysis/analysis";
import { type Input, type InputsOf, allInputs, isAmount, isCost, isDirect, ownInput } from "../planning/inputs";
import { quantityOn } from "../planning/plan";
import { summarise } from "../planning/summary";
import { type Message, say } from "../text/message";
import type { SheetContent } from "../workbook/sheet-content";
import type { ReportContext } from "./context";
import { fillFor, laneStanding, rateLabel, standingOf, totalLabel, writePriceKey } from "./entries";
import { flowVerdict } from "./flow-verdict";
import { writeInvestmentTable } from "./investments-section";
import { columnsFor, hasOwnRate, inputRow, laneRow } from "./sensitivity-rows";
import { type Entry, SheetBuilder } from "./sheet-builder";
import { writeVerdict } from "./verdict-section";

const INVESTMENTS_SHOWN = 10;
const MOST_LANES = 1_000_000;
/** In each table of cells. */
const MOST_CELLS = 200_000;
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
  yield* share(writeCells(sheet, analysis, context), 0, 0.1);

  const open = openLanes(analysis);
  const isCut = open.length > mostLanes;
  const lanes = isCut ? yield* share(nearestLanes(analysis, open, mostLanes), 0.1, 0.55) : open;
  sheet.heading(say`Lanes`);
  sheet.note(say`This plan stays best while one lane's rate moves within its allowable increase and decrease.`);
  if (lanes.some((lane) => !hasOwnRate(analysis, lane)))
    sheet.note(
      say`A lane with no cell here is priced on its own, for each unit shipped. Its cells are in the tables above.`,
    );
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

/** The inputs that have a row, by table. A lane's row speaks for a rate in a cell of its own, and for a limit that is out of use. */
function inputsByTable(analysis: Analysis): Record<"amounts" | "limits" | "costs", Input[]> {
  const { problem, plan } = analysis;
  const tables = { amounts: [] as Input[], limits: [] as Input[], costs: [] as Input[] };
  const orOwn: InputsOf = (subject) => {
    const inputs = analysis.inputsOf(subject);
    return inputs.length === 0 && isAmount(subject) ? [ownInput(problem, subject)] : inputs;
  };
  for (const input of allInputs(problem, orOwn)) {
    const [{ subject }] = input.sets;
    if (subject.kind === "lane" && isDirect(problem, input)) {
      const hasRow = isCost(subject)
        ? hasOwnRate(analysis, subject.index)
        : quantityOn(plan.shipments, subject.index) === 0;
      if (hasRow) continue;
    }
    tables[isAmount(subject) ? "amounts" : isCost(subject) ? "costs" : "limits"].push(input);
  }
  return tables;
}

function* writeCells(sheet: SheetBuilder, analysis: Analysis, context: ReportContext): Job<void> {
  const { problem } = analysis;
  const { amounts, limits, costs } = inputsByTable(analysis);
  const alone = amounts
    .flatMap(({ sets }) => (sets.length > 1 ? sets : []))
    .map(({ subject }) => ownInput(problem, subject));
  const effort = amounts.length + limits.length + costs.length + alone.length;
  let spent = 0;
  function* table(heading: Message, note: Message, inputs: readonly Input[]): Job<void> {
    const priced: Input[] = [];
    const rows: Entry[][] = [];
    for (const input of inputs.slice(0, MOST_CELLS)) {
      const price = analysis.priceInput(input);
      if (price) priced.push(input);
      if (price) rows.push(inputRow(analysis, context, input, price, inputs !== alone));
      yield ++spent / effort;
    }
    if (rows.length === 0) return;
    const hasAmounts = inputs === amounts || inputs === alone;
    sheet.heading(heading);
    sheet.note(note);
    if (inputs.length > MOST_CELLS) sheet.note(say`The first ${MOST_CELLS} of ${inputs.length} are shown.`);
    const [price, value] = hasAmounts ? [say`Shadow price`, say`Amount`] : [null, say`In the cell`];
    const fillOf = (row: number): string | undefined =>
      hasAmounts && priced[row].sets.length === 1
        ? fillFor(standingOf(analysis, priced[row].sets[0].subject.index))
        : undefined;
    sheet.table({ columns: columnsFor(price, value, "quantity", [say`One more`, say`One less`]), rows, fillOf });
  }
  const holds = say`One more holds as far as the allowable increase, and one less as far as the allowable decrease.`;
  yield* table(say`Amounts`, holds, amounts);
  writePriceKey(sheet, analysis);
  yield* table(say`Other limits`, holds, limits);
  yield* table(
    say`Cost cells`,
    say`Each figure is in the cell's own unit, with every cost that it sets moving together.`,
    costs,
  );
  yield* table(
    say`Each amount on its own`,
    say`These amounts share a cell. Here each changes while the others stay as they are.`,
    alone,
  );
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
    const quantity = quantityOn(plan.shipments, lane);
    rows.push(laneRow(analysis, context, lane));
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
