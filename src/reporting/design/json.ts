/** A solved design as JSON. A price that is not known is left out. */
import type { Part } from "../../design/check/ledger";
import type { DesignCure } from "../../design/diagnosis/cures";
import { costOf, ratesAt } from "../../design/network/charges";
import { TermBook } from "../../design/network/terms";
import { CLOSED, tidy } from "../../design/plan";
import type { DesignRemark, Rates } from "../../design/prices/pricer";
import { hasChoices } from "../../design/shape";
import { isProven } from "../../design/solve";
import { amountOf, listedUses } from "../../design/uses";
import { planWarnings } from "../../design/warnings";
import { say } from "../../text/message";
import { formatRange } from "../../workbook/address";
import { finish } from "../../workbook/pace";
import type { JsonInput } from "../json-inputs";
import {
  finite,
  type JsonFlow,
  type JsonNode,
  type JsonRemark,
  jsonRemark,
  type JsonReport,
  jsonVerdict,
} from "../json-report";
import { inputFigures, type LimitFigures, limitFigures, pricesOfUses } from "./figures";
import { type DesignReport, designVerdict, planned, type PlannedReport, typedValue } from "./report";
import { loadsOf, shipmentOrder, unitCostOf } from "./shipments";

export interface DesignJson extends JsonReport {
  readonly flows: readonly DesignFlow[];
  readonly nodes: readonly DesignNode[];
  /** They add up to `objective`. */
  readonly parts?: Readonly<Record<Part, number>>;
  /** Carriers' volumes and shares, emissions and tendered volumes. */
  readonly laneLimits?: readonly Omit<LimitFigures, "label" | "cell" | "isReached">[];
  /** Every price holds with the plan's yes-or-no and whole-number choices as they are. */
  readonly choicesFixed?: true;
}

interface DesignFlow extends JsonFlow {
  readonly product?: string;
  readonly carrier?: string;
  readonly loads?: number;
}

interface DesignNode extends JsonNode {
  readonly product?: string;
  readonly open?: boolean;
  readonly size?: string;
}

export const TOO_LARGE_TO_PRICE = say`This problem is too large for a price on every cell.`;

export function designJson(report: DesignReport, sensitivity: boolean): DesignJson {
  const { words, locate, findings, solution } = report;
  const { status, bound, algorithm, checked, problem } = solution;
  const remark = ({ message, subject }: DesignRemark): JsonRemark =>
    jsonRemark(words, { message, cell: subject && locate(subject) });
  const cureOf = (cure: DesignCure): JsonReport["cures"][number] => {
    const value = typedValue(report, cure) ?? null;
    return { ...remark(cure), value, shortfall: value === null ? null : cure.shortfall };
  };
  const [plan, diagnosis] = [planned(report), report.diagnosis()];
  const inputs = plan && sensitivity ? finish(inputFigures(plan)) : [];
  const remarks = [
    ...planWarnings(report.solution),
    ...(diagnosis?.causes ?? []),
    ...(inputs ? [] : [{ message: TOO_LARGE_TO_PRICE }]),
  ];
  return {
    status,
    objective: checked?.total ?? null,
    bound,
    algorithm,
    ...jsonVerdict(words, designVerdict(report)),
    parts: checked?.parts,
    choicesFixed: hasChoices(problem) || undefined,
    flows: plan ? [...flowsOf(plan), ...stockOf(plan)] : [],
    nodes: plan ? nodesOf(plan, sensitivity) : [],
    laneLimits: plan && problem.limits && limitFigures(plan).map(jsonLimit),
    warnings: [...findings.map((finding) => jsonRemark(words, finding)), ...remarks.map(remark)],
    cures: (diagnosis?.cures ?? []).map(cureOf),
    ...(sensitivity && {
      inputs: inputs?.map(({ cell, value, ...rates }): JsonInput => ({
        cell: formatRange(cell),
        value,
        ...jsonRates(rates),
      })),
    }),
  };
}

function jsonLimit(limit: LimitFigures): NonNullable<DesignJson["laneLimits"]>[number] {
  const { kind, name, period, least, most, leastShare, mostShare, used, share, shortfall, shadowPrice } = limit;
  return { kind, name, period, least, most, leastShare, mostShare, used, share, shortfall, shadowPrice };
}

function jsonRates({
  oneMore,
  oneLess,
  allowableIncrease,
  allowableDecrease,
}: Rates): Omit<JsonInput, "cell" | "value"> {
  return {
    oneMore,
    oneLess,
    allowableIncrease: finite(allowableIncrease),
    allowableDecrease: finite(allowableDecrease),
  };
}

function flowsOf(report: PlannedReport): DesignFlow[] {
  const { places, lanes, products, periods, carriers } = report.solution.problem;
  const { lane, product, period, quantity } = report.checked.plan.shipments;
  return shipmentOrder(report).map((at) => ({
    from: places[lanes.from[lane[at]]].name,
    to: places[lanes.to[lane[at]]].name,
    fromCode: places[lanes.from[lane[at]]].code,
    toCode: places[lanes.to[lane[at]]].code,
    quantity: quantity[at],
    unitCost: unitCostOf(report, at),
    product: products?.[product[at]],
    carrier: carriers?.[lanes.carrier?.[lane[at]] ?? -1],
    loads: loadsOf(report, at),
    ...(periods && {
      kind: "shipment",
      fromPeriod: periods[period[at]],
      toPeriod: periods[period[at] + (lanes.leadTime?.[lane[at]] || 0)],
    }),
  }));
}

/** Stock and late demand, as a flow lists them. */
function stockOf({ solution: { problem }, checked: { plan } }: PlannedReport): DesignFlow[] {
  const { places, products, periods } = problem;
  if (!periods) return [];
  const book = { problem, terms: new TermBook(problem) };
  const sense = problem.direction === "maximize" ? -1 : 1;
  return (
    [
      ["holding", plan.stock],
      ["lateness", plan.late],
    ] as const
  ).flatMap(([kind, moves]) =>
    Array.from(moves?.place ?? [], (place, at): DesignFlow => {
      const [product, period] = [moves?.product[at] ?? 0, moves?.period[at] ?? 0];
      const span = [periods[Math.max(0, period)], periods[period + 1]];
      const [fromPeriod, toPeriod] = kind === "holding" ? span : span.reverse();
      const unitCost = period < 0 ? 0 : tidy(sense * costOf(ratesAt(book, place, product, period, `${kind}Cost`)));
      return {
        from: places[place].name,
        to: places[place].name,
        quantity: moves?.quantity[at] ?? 0,
        unitCost,
        product: products?.[product],
        kind,
        fromPeriod,
        toPeriod,
      };
    }),
  );
}

function nodesOf(report: PlannedReport, isThorough: boolean): DesignNode[] {
  const { solution, checked } = report;
  const { problem } = solution;
  const { uses, plan } = checked;
  const rows = listedUses(problem, checked);
  const priceOf = finish(pricesOfUses(report, rows, isThorough));
  return rows.map((row) => {
    const { name, code, role, site } = problem.places[uses.place[row]];
    const { shadowPrice, rates } = priceOf(row);
    const size = plan.open[uses.place[row]];
    return {
      name,
      code,
      role,
      product: problem.products?.[uses.product[row]],
      period: problem.periods?.[uses.period[row]],
      open: site && size !== CLOSED,
      size: site?.sizes[size]?.name,
      amount: finite(amountOf(problem, checked, row).amount),
      used: uses.used[row],
      shortfall: uses.shortfall[row],
      shadowPrice: shadowPrice ?? null,
      ...(rates && jsonRates(rates)),
      ...(!isProven(solution) && { estimated: true }),
    };
  });
}
