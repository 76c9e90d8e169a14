/** A solved flow problem as JSON. */
import type { Analysis } from "../analysis/analysis";
import { allInputs, cellAmount } from "../planning/inputs";
import { laneUse, periodOf } from "../planning/names";
import type { Remark } from "../planning/plan";
import { laneFrom, laneTo } from "../planning/problem";
import { formatRange } from "../workbook/address";
import { type ReportContext, cellOfInput } from "./context";
import { flowVerdict } from "./flow-verdict";
import type { JsonInput } from "./json-inputs";
import {
  finite,
  type JsonFlow,
  type JsonNode,
  type JsonRemark,
  jsonRemark,
  type JsonReport,
  jsonVerdict,
} from "./json-report";

const KINDS = ["shipment", "holding", "lateness"] as const;

export function toJson(
  analysis: Analysis,
  { words, locate, findings }: ReportContext,
  sensitivity = false,
): JsonReport {
  const { problem, plan } = analysis;
  const { status, objective, bound, algorithm } = plan;
  const remark = ({ message, subject }: Remark): JsonRemark =>
    jsonRemark(words, { message, cell: subject && locate(subject) });
  const diagnosis = analysis.diagnose();
  return {
    status,
    objective,
    bound,
    algorithm,
    ...jsonVerdict(words, flowVerdict(analysis, findings)),
    flows: Array.from(plan.shipments.lane, (lane, at) => flowOf(analysis, lane, plan.shipments.quantity[at])),
    nodes: problem.places.map((_, place) => nodeOf(analysis, place)),
    warnings: [
      ...findings.map((finding) => jsonRemark(words, finding)),
      ...[...plan.warnings, ...(diagnosis?.causes ?? [])].map(remark),
    ],
    cures: (diagnosis?.cures ?? []).map((cure) => {
      const { message, cell } = remark(cure);
      const { value = null, shortfall = null } = cell === null ? {} : cure;
      return { message, cell, value, shortfall };
    }),
    ...(sensitivity && { inputs: inputsOf(analysis) }),
  };
}

/** Empty without an exact plan. */
function inputsOf(analysis: Analysis): JsonInput[] {
  const inputs: JsonInput[] = [];
  for (const input of allInputs(analysis.problem, analysis.inputsOf)) {
    const [cell, price] = [cellOfInput(input), analysis.priceInput(input)];
    if (!cell || !price) continue;
    inputs.push({
      cell: formatRange(cell),
      value: input.value,
      oneMore: price.oneMore,
      oneLess: price.oneLess,
      allowableIncrease: finite(price.allowableIncrease),
      allowableDecrease: finite(price.allowableDecrease),
    });
  }
  return inputs;
}

function flowOf({ problem }: Analysis, lane: number, quantity: number): JsonFlow {
  const { places, lanes, periods } = problem;
  const [from, to] = [laneFrom(lanes, lane), laneTo(lanes, lane)];
  return {
    from: places[from].name,
    to: places[to].name,
    ...(places[from].code !== undefined && { fromCode: places[from].code }),
    ...(places[to].code !== undefined && { toCode: places[to].code }),
    quantity,
    unitCost: lanes.cost[lane],
    ...(periods && {
      kind: KINDS[laneUse(problem, lane)],
      fromPeriod: periodOf(problem, from),
      toPeriod: periodOf(problem, to),
    }),
  };
}

function nodeOf(analysis: Analysis, place: number): JsonNode {
  const { problem, plan, prices } = analysis;
  const { name, role, code, opening } = problem.places[place];
  const price = prices.at(place);
  const range = analysis.priceRange(place);
  return {
    name,
    ...(code !== undefined && { code }),
    role,
    ...(opening && { openingStock: true }),
    ...(problem.periods && { period: periodOf(problem, place) }),
    amount: finite(cellAmount(problem.places[place])),
    used: plan.used[place],
    shadowPrice: price?.shadowPrice ?? null,
    oneMore: price?.oneMore ?? null,
    oneLess: price?.oneLess ?? null,
    shortfall: plan.shortfall[place],
    allowableIncrease: finite(range.allowableIncrease),
    allowableDecrease: finite(range.allowableDecrease),
    ...(price?.estimated && { estimated: true }),
  };
}
