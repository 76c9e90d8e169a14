/** A solved design in short. */
import { isProven } from "../../design/solve";
import { listedUses } from "../../design/uses";
import { planWarnings } from "../../design/warnings";
import { largestFew } from "../../planning/largest";
import { type MessageValue, money, percent, say, signed } from "../../text/message";
import { finish } from "../../workbook/pace";
import {
  type Brief,
  item,
  listed,
  MOST_ROWS,
  noticesIn,
  type Part,
  type Section,
  sentence,
  verdictParts,
  warningsIn,
} from "../brief";
import { totalLabel } from "../entries";
import { limitFigures, pricesOfUses, siteFigures } from "./figures";
import {
  type DesignReport,
  designVerdict,
  located,
  partsOf,
  planned,
  type PlannedReport,
  priceCaveats,
} from "./report";
import { type Field, shipmentFields } from "./shipments";
import { limitFields, siteFields, amountFields } from "./tables";

export function designBrief(report: DesignReport): Brief {
  const plan = planned(report);
  const diagnosis = report.diagnosis();
  return [
    [...(plan ? totals(plan) : []), ...verdictParts(designVerdict(report)), sentence(report.summary)],
    listed(say`Warnings`, [...warningsIn(report.findings), ...located(report, planWarnings(report.solution))]),
    listed(say`Why`, located(report, diagnosis?.causes)),
    listed(say`What would cure it`, located(report, diagnosis?.cures)),
    ...(plan ? [sites(plan), limits(plan), shipments(plan), prices(plan)] : []),
    listed(say`How the data was read`, noticesIn(report.findings)),
  ];
}

function totals(report: PlannedReport): Part[] {
  const { solution, checked } = report;
  const parts = partsOf(report);
  return [
    sentence(say`${totalLabel(solution.problem)}: ${money(checked.total)}`),
    ...(parts.length > 1 ? parts.map(({ label, amount }) => item(say`${label}: ${money(amount)}`)) : []),
    ...(isProven(solution) || solution.bound === null ? [] : [sentence(say`Best possible: ${money(solution.bound)}`)]),
  ];
}

/** The weightiest rows, in their own order. */
function fewOf<Row>(rows: readonly Row[], weight: (row: Row) => number): Row[] {
  return largestFew(rows.keys(), MOST_ROWS, (at) => weight(rows[at]))
    .sort((a, b) => a - b)
    .map((at) => rows[at]);
}

function table<Row>(fields: readonly Field<Row>[], rows: readonly Row[], total: number): Section {
  if (total === 0) return [];
  const columns = fields.map((field) => ({
    heading: field.heading,
    numeric: field.kind !== "text",
    cells: rows.map((row) => cellOf(field, row)),
  }));
  const more =
    rows.length < total
      ? [sentence(say`These are ${rows.length} of ${total} rows. --json and --out give them all.`)]
      : [];
  return [{ kind: "table", columns }, ...more];
}

function cellOf<Row>({ kind, isChange, of }: Field<Row>, row: Row): MessageValue {
  const value = of(row) ?? "";
  if (typeof value !== "number" || kind === "quantity") return value;
  return kind === "share" ? percent(value) : isChange ? signed(money(value)) : money(value);
}

function sites(report: PlannedReport): Section {
  const all = siteFigures(report);
  return table(
    siteFields(all),
    fewOf(all, ({ open, used }) => Number(open) + used),
    all.length,
  );
}

function limits(report: PlannedReport): Section {
  const all = limitFigures(report);
  return table(
    limitFields(all),
    fewOf(all, ({ shortfall, isReached }) => shortfall + Number(isReached)),
    all.length,
  );
}

function shipments(report: PlannedReport): Section {
  const { quantity } = report.checked.plan.shipments;
  if (quantity.length === 0) return [sentence(say`Nothing is shipped.`)];
  return table(
    shipmentFields(report),
    fewOf([...quantity.keys()], (at) => quantity[at]),
    quantity.length,
  );
}

function prices(report: PlannedReport): Section {
  const { checked, solution } = report;
  const all = listedUses(solution.problem, checked);
  const shadows = report.prices.shadowPrices();
  const rows = fewOf(all, (row) => (checked.uses.shortfall[row] > 0 ? Number.MAX_VALUE : Math.abs(shadows[row] || 0)));
  return [
    ...table(amountFields(report, rows, finish(pricesOfUses(report, rows))), rows, all.length),
    ...priceCaveats(report).map(sentence),
  ];
}
