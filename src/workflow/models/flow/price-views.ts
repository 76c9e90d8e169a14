/** What the Prices tab shows. A figure beside a cell is that cell's; one that is not says that it is on its own. */
import type { Analysis, Chain } from "../../../analysis/analysis";
import { inputLabel, priceSentences } from "../../../analysis/input-words";
import { type Input, cellAmount, cellSign, factorOf, isDirect, laneInput, placeInput } from "../../../planning/inputs";
import { largestFew } from "../../../planning/largest";
import { placeLabel, placeName } from "../../../planning/names";
import { sumOf } from "../../../planning/precision";
import type { Subject } from "../../../planning/problem";
import { cellOfInput } from "../../../reporting/context";
import { say } from "../../../text/message";
import type { ChainView, InputView, LaneView, Page, PlaceRow, PlaceView, Search } from "../../engine/views";
import { laneRow, listLanesAt, placeMatcher } from "./lists";
import { withCell } from "./result-view";
import type { Solved } from "./solved";

const LANES_SHOWN = 12;
/** Of the cells that one number is summed or multiplied from. */
const CELLS_SHOWN = 4;

/** The place's main input, where one more in it is not simply one more at this place. */
function indirectInput({ problem, inputsOf }: Analysis, place: number): Input | undefined {
  const input = inputsOf(placeInput(place)).at(0);
  return input && !isDirect(problem, input) ? input : undefined;
}

/** The place by itself, in the model's own unit. */
function ownRow({ analysis, locate }: Solved, place: number): PlaceRow {
  const { problem, plan, prices } = analysis;
  const { role, amount, code } = problem.places[place];
  const cellValue = cellAmount(problem.places[place]);
  return {
    ...prices[place],
    place,
    label: placeLabel(problem, place),
    code,
    role,
    amount,
    used: plan.used[place],
    shortfall: plan.shortfall[place],
    cell: locate(placeInput(place)) ?? locate(placeInput(place, "name")),
    priced: indirectInput(analysis, place) ? "alone" : cellValue < 0 ? { cellValue } : undefined,
  };
}

/** The place's cell, with all the places that it sets added together. */
function cellRow(solved: Solved, place: number): PlaceRow {
  const { analysis } = solved;
  const { problem, plan } = analysis;
  const own = ownRow(solved, place);
  const input = indirectInput(analysis, place);
  const price = input && analysis.priceInput(input);
  if (!input || !price) return own;
  const places = input.sets.flatMap(({ subject }) => (subject.kind === "place" ? subject.index : []));
  const total = (of: (index: number) => number): number => sumOf(places.map(of));
  const isOnePlace = places.every((other) => problem.places[other].name === problem.places[place].name);
  const shared = isOnePlace ? say`${placeName(problem, place)}, each period` : inputLabel(problem, input);
  return {
    ...own,
    oneMore: price.oneMore,
    oneLess: price.oneLess,
    keptOut: price.keptOut,
    label: input.sets.length > 1 ? shared : own.label,
    amount: total((index) => problem.places[index].amount),
    used: total((index) => plan.used[index]),
    shortfall: total((index) => plan.shortfall[index]),
    priced: { cellValue: input.value },
  };
}

/**
 * One row for a cell; or, in one period, a row for each place. In the sheet's order while they all fit the page, and
 * otherwise the page holds the largest prices.
 */
export function listPlaces(solved: Solved, { text, count, period }: Search): Page<PlaceRow> {
  const { analysis } = solved;
  const { problem, prices, plan } = analysis;
  const matches = placeMatcher(problem, text);
  const isExact = plan.status !== "approximate";
  const rows = new Map<Input | number, { place: number; size: number }>();
  for (const place of prices.keys()) {
    if (!matches(place) || (period !== undefined && problem.places[place].period !== period)) continue;
    const input = period === undefined && isExact ? indirectInput(analysis, place) : undefined;
    const row = rows.get(input ?? place) ?? { place, size: 0 };
    const { oneMore, shadowPrice } = prices[place];
    row.size += Math.abs((oneMore ?? shadowPrice ?? 0) * (input?.sets[0].factor ?? 1));
    rows.set(input ?? place, row);
  }
  const shown = rows.size > count ? largestFew(rows.values(), count, ({ size }) => size) : [...rows.values()];
  const isShared = (place: number): boolean => (indirectInput(analysis, place)?.sets.length ?? 1) > 1;
  return {
    rows: shown.map(({ place }) => (period !== undefined && isShared(place) ? ownRow : cellRow)(solved, place)),
    total: rows.size,
  };
}

/** The cells behind the numbers, unless each is simply its own. */
function inputViews(solved: Solved, subjects: readonly Subject[], always: readonly Subject[] = []): InputView[] {
  const { analysis } = solved;
  const { problem } = analysis;
  const views = new Map<Input, InputView>();
  for (const subject of [...subjects, ...always]) {
    const inputs = analysis.inputsOf(subject);
    if (subjects.includes(subject) && inputs.length === 1 && isDirect(problem, inputs[0])) continue;
    inputs.slice(0, CELLS_SHOWN).forEach((input, part) => {
      const price = views.has(input) ? undefined : analysis.priceInput(input);
      if (!price) return;
      const words = { label: inputLabel(problem, input), summary: priceSentences(input, price) };
      views.set(input, { ...price, ...words, subject, part, value: input.value, cell: cellOfInput(input) });
    });
  }
  return [...views.values()];
}

export function placeView(solved: Solved, place: number): PlaceView {
  const { analysis } = solved;
  const subject = placeInput(place);
  const input = indirectInput(analysis, place);
  const { more, less, note } = analysis.explainPrice(place);
  const traced = ({ steps, cheaper, ...chain }: Chain): ChainView => ({
    ...chain,
    steps: steps.map((step) => withCell(solved, step)),
    cheaper: cheaper && withCell(solved, cheaper),
  });
  // A cell that holds minus the amount has the same chains, the other way round.
  const isMirror = input?.sets.length === 1 && factorOf(input, subject) === -cellSign(analysis.problem.places[place]);
  const others = (["minimum", "unitCost", "penalty"] as const).map((field) => placeInput(place, field));
  return {
    ...(isMirror ? cellRow : ownRow)(solved, place),
    inputs: inputViews(solved, [subject], others),
    more: traced(isMirror ? less : more),
    less: traced(isMirror ? more : less),
    note: isMirror ? undefined : note,
    lanes: listLanesAt(solved, place, LANES_SHOWN),
  };
}

export function laneView(solved: Solved, lane: number): LaneView {
  const { problem, inputsOf } = solved.analysis;
  const sensitivity = solved.analysis.laneSensitivity(lane);
  const subjects = (["cost", "capacity", "minimum"] as const).map((field) => laneInput(lane, field));
  return {
    ...laneRow(solved, lane, sensitivity.quantity),
    ...sensitivity,
    capacity: problem.lanes.capacity?.[lane] ?? Infinity,
    inputs: inputViews(solved, subjects),
    alone: subjects.some((subject) => inputsOf(subject).some((input) => !isDirect(problem, input))),
  };
}
