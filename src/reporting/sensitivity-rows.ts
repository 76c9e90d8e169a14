/** The rows of the sensitivity sheet, with the columns and signs of Excel Solver's report, and a sentence for each. */
import type { Analysis, InputPrice } from "../analysis/analysis";
import { inputLabel, priceSentences } from "../analysis/input-words";
import { type Input, cellSign, isAmount, isDirect, laneInput } from "../planning/inputs";
import { laneLabel } from "../planning/names";
import { quantityOn } from "../planning/plan";
import { sumOf } from "../planning/precision";
import { tidy } from "../planning/tolerances";
import { type Message, say } from "../text/message";
import { type RangeAddress, formatRange } from "../workbook/address";
import { type ReportContext, cellOfInput } from "./context";
import { limitEntry, priceEntry } from "./entries";
import type { Column, Entry } from "./sheet-builder";

/** Every table has these, so that their columns line up. */
export function columnsFor(price: Entry, input: Message, kind: Column["kind"], last: [Message, Message]): Column[] {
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

const cellEntry = (cell: RangeAddress | undefined): Entry => (cell ? formatRange(cell) : null);

/** `inCell` is false for a number on its own, which no cell holds. */
export function inputRow(
  analysis: Analysis,
  context: ReportContext,
  input: Input,
  price: InputPrice,
  inCell = true,
): Entry[] {
  const isAmounts = input.sets.every(({ subject }) => isAmount(subject));
  return [
    context.words(inputLabel(analysis.problem, input)),
    inCell ? cellEntry(cellOfInput(input) ?? context.locate(input.sets[0].subject)) : null,
    finalValue(analysis, input),
    isAmounts ? priceEntry(shadowPriceOf(analysis, input)) : null,
    input.value,
    limitEntry(price.allowableIncrease),
    limitEntry(price.allowableDecrease),
    priceEntry(price.oneMore),
    priceEntry(price.oneLess),
    null,
    context.words(priceSentences(input, price)),
  ];
}

/** What the plan uses of a limit, in the cell's unit. A cell that sets several numbers, or a part of one, has no such figure. */
function finalValue({ problem, plan }: Analysis, { value, sets }: Input): Entry {
  const [{ subject, factor }] = sets;
  const { kind, index, field } = subject;
  if (sets.length > 1 || field === "cost" || field === "unitCost" || field === "penalty") return null;
  if (kind === "lane") return tidy(quantityOn(plan.shipments, index) / factor);
  const { signed, role, amount } = problem.places[index];
  if (signed && role === "transit") return 0;
  return field === "minimum" || tidy(value * factor) === tidy(amount) ? tidy(plan.used[index] / factor) : null;
}

function shadowPriceOf({ problem, prices }: Analysis, { sets }: Input): number | null {
  const terms = sets.map(({ subject: { index }, factor }) => {
    const { shadowPrice } = prices[index];
    return shadowPrice === null ? NaN : tidy(shadowPrice * factor * cellSign(problem.places[index]));
  });
  return terms.some(Number.isNaN) ? null : sumOf(terms);
}

/** Whether the lane's rate is the very number in a cell of its own, so that the lane's row speaks for that cell. */
export function hasOwnRate({ problem, inputsOf }: Analysis, lane: number): boolean {
  const inputs = inputsOf(laneInput(lane));
  return inputs.length === 0 || (inputs.length === 1 && isDirect(problem, inputs[0]));
}

export function laneRow(analysis: Analysis, context: ReportContext, lane: number): Entry[] {
  const { problem } = analysis;
  const { quantity, reducedCost, lowestCost, highestCost, capacityPrice, keptOut, summary } =
    analysis.laneSensitivity(lane);
  const cost = problem.lanes.cost[lane];
  const breakEven = quantity === 0 ? [lowestCost, highestCost].find(Number.isFinite) : undefined;
  return [
    context.words(laneLabel(problem, lane)),
    hasOwnRate(analysis, lane) ? cellEntry(context.locate(laneInput(lane))) : null,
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
  ];
}
