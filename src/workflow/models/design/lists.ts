/** The searchable lists of a design's pages. */
import { laneName, withKeys } from "../../../design/names";
import { InputPrices } from "../../../design/prices/inputs";
import type { DesignChain, Rates } from "../../../design/prices/pricer";
import { ANY } from "../../../design/problem";
import { amountOf, isClosed, listedUses, labelOfUse } from "../../../design/uses";
import { largestFew } from "../../../planning/largest";
import { limitFigures, pricesOfUses, type UsePrice } from "../../../reporting/design/figures";
import { type PlannedReport, priceCaveats } from "../../../reporting/design/report";
import { loadsOf, unitCostOf } from "../../../reporting/design/shipments";
import { type Message, say } from "../../../text/message";
import { finish } from "../../../workbook/pace";
import type { Page, Search } from "../../engine/views";
import { page } from "../flow/lists";
import { noteOf } from "./result-view";
import type { DesignChainView, DesignSearch, LimitRow, ShipmentRow, UseRow, UseView } from "./views";

function matcher(text: string): (name: string) => boolean {
  const fold = (name: string): string => name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const wanted = fold(text.trim());
  return (name) => wanted === "" || fold(name).includes(wanted);
}

/** Largest first. The text may be part of a place's name or a carrier's. */
export function listShipments(report: PlannedReport, search: DesignSearch): Page<ShipmentRow> {
  const { problem } = report.solution;
  const { lanes } = problem;
  const { lane, product, period, quantity } = report.checked.plan.shipments;
  const matches = matcher(search.text);
  const [places, carriers] = [problem.places.map(({ name }) => matches(name)), problem.carriers?.map(matches)];
  const found = [...lane.keys()].filter((at) => {
    if ((search.product ?? product[at]) !== product[at] || (search.period ?? period[at]) !== period[at]) return false;
    return places[lanes.from[lane[at]]] || places[lanes.to[lane[at]]] || carriers?.[lanes.carrier?.[lane[at]] ?? ANY];
  });
  const rows = largestFew(found, search.count, (at) => quantity[at]).map((at) => ({
    label: withKeys(problem, laneName(problem, lane[at]), product[at], period[at]),
    quantity: quantity[at],
    unitCost: unitCostOf(report, at),
    loads: loadsOf(report, at),
    cell:
      report.locate({ kind: "lane", index: lane[at], field: "cost" }) ??
      report.locate({ kind: "lane", index: lane[at], field: "loadCost" }),
  }));
  return { rows, total: found.length };
}

/**
 * In the sheet's order while they all fit the page; otherwise the page holds the largest prices. A product's list keeps
 * the limits that it shares.
 */
export function listUses(report: PlannedReport, search: DesignSearch): Page<UseRow> {
  const { checked, solution, prices } = report;
  const { place, product, period, shortfall } = checked.uses;
  const matches = matcher(search.text);
  const places = solution.problem.places.map(({ name }) => matches(name));
  const found = listedUses(solution.problem, checked).filter((row) => {
    const isOfProduct = product[row] === ANY || (search.product ?? product[row]) === product[row];
    return (
      places[place[row]] && isOfProduct && (search.period ?? period[row]) === period[row] && !isClosed(checked, row)
    );
  });
  const shadows = prices.shadowPrices();
  const size = (row: number): number => (shortfall[row] > 0 ? Number.MAX_VALUE : Math.abs(shadows[row] || 0));
  const shown = found.length > search.count ? largestFew(found, search.count, size) : found;
  const priceOf = finish(pricesOfUses(report, shown));
  return { rows: shown.map((row) => rowOfUse(report, row, priceOf(row))), total: found.length };
}

/** Those that go most short come first. `place` tells the rows apart. */
export function listShortfalls(
  report: PlannedReport,
  { text, count }: Search,
): Page<UseRow & { readonly place: number }> {
  const { place, shortfall } = report.checked.uses;
  const matches = matcher(text);
  const found = [...place.keys()].filter(
    (row) => shortfall[row] > 0 && matches(report.solution.problem.places[place[row]].name),
  );
  return page(
    found.sort((a, b) => shortfall[b] - shortfall[a]),
    count,
    (row) => ({ ...rowOfUse(report, row, {}), place: row }),
  );
}

function rowOfUse({ solution: { problem }, checked, locate }: PlannedReport, row: number, price: UsePrice): UseRow {
  const { place, used, shortfall } = checked.uses;
  const { amount, subject } = amountOf(problem, checked, row);
  const cell = locate(subject) ?? locate({ kind: "place", index: place[row], field: "name" });
  return {
    ...price,
    row,
    label: labelOfUse(problem, checked, row),
    role: problem.places[place[row]].role,
    amount,
    used: used[row],
    shortfall: shortfall[row],
    cell,
  };
}

export function explainUse(report: PlannedReport, row: number): UseView {
  const { prices } = report;
  const explanation = prices.explain(row);
  const more = explanation?.more ?? prices.route(row);
  const traced = (chain: DesignChain): DesignChainView => ({
    ...chain,
    steps: chain.steps.map((step) => noteOf(report, step)),
    cheaper: chain.cheaper && noteOf(report, chain.cheaper),
  });
  const shadow = prices.shadowPrices()[row];
  const use = rowOfUse(report, row, { shadowPrice: Number.isNaN(shadow) ? undefined : shadow });
  function whyNone(): Message {
    if (isClosed(report.checked, row))
      return say`${use.label} is closed, so it has no price. Plan shows what opening it would cost.`;
    return use.amount === Infinity
      ? say`${use.label} has no limit, so it has no price.`
      : say`This problem is too large to follow a price through.`;
  }
  return {
    ...use,
    chains: more ? { more: traced(more), less: explanation && traced(explanation.less) } : whyNone(),
    caveats: priceCaveats(report),
    ofCell: explanation && ratesOfCell(report, row),
  };
}

function ratesOfCell(
  { solution: { problem }, checked, prices, inputCellOf }: PlannedReport,
  row: number,
): Rates | undefined {
  const { subject } = amountOf(problem, checked, row);
  const direction = inputCellOf(subject)?.direction ?? [];
  const isOnePeriod =
    (problem.periods?.length ?? 1) === 1 ||
    (subject.kind === "term" && (problem.terms?.period?.[subject.index] ?? ANY) !== ANY);
  const isJustThis = direction.length === 1 && direction[0][1] === 1 && isOnePeriod;
  const pricer = direction.length === 0 || isJustThis ? undefined : prices.linear();
  return pricer && new InputPrices(pricer, checked).ratesOf(direction);
}

/** Those that go short or are reached come first. */
export function listLimits(report: PlannedReport, { text, count }: Search): Page<LimitRow> {
  const matches = matcher(text);
  const urgency = ({ kind, shortfall, isReached }: LimitRow): number =>
    shortfall > 0 ? 3 : kind === "award" ? 0 : isReached ? 2 : 1;
  const found = limitFigures(report).filter(({ name }) => matches(name));
  return page(
    found.sort((a, b) => urgency(b) - urgency(a)),
    count,
    (limit) => limit,
  );
}
