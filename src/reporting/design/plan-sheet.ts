/** A design's result sheet. What a manager reads comes first, and the long lists last. */
import { isProven } from "../../design/solve";
import { amountOf, isClosed, listedUses } from "../../design/uses";
import { planWarnings, unmetIn } from "../../design/warnings";
import { type Message, say } from "../../text/message";
import { finish } from "../../workbook/pace";
import type { SheetContent } from "../../workbook/sheet-content";
import { noticesIn, warningsIn } from "../brief";
import { totalLabel } from "../entries";
import { PALETTE } from "../palette";
import { type ColumnArea, SheetBuilder } from "../sheet-builder";
import { writeList } from "../summary-section";
import { writeVerdict } from "../verdict-section";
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
import { type Field, shipmentFields, shipmentOrder } from "./shipments";
import { limitFields, siteFields, amountFields } from "./tables";

const MOST_BARS = 24;

export function designPlanSheet(report: DesignReport): SheetContent {
  const sheet = new SheetBuilder(report, say`Lanewise plan`, report.summary);
  const [plan, diagnosis] = [planned(report), report.diagnosis()];
  sheet.heading(say`Summary`);
  writeVerdict(sheet, designVerdict(report));
  if (plan) writeTotals(sheet, plan);
  writeList(
    sheet,
    say`Warnings`,
    [...located(report, planWarnings(report.solution)), ...warningsIn(report.findings)],
    PALETTE.alert,
  );
  writeList(sheet, plan ? say`Why it falls short` : say`Why there is no plan`, located(report, diagnosis?.causes));
  writeList(sheet, say`What would cure it`, located(report, diagnosis?.cures));
  writeList(sheet, say`How the data was read`, noticesIn(report.findings), PALETTE.muted);
  if (plan) {
    writeSites(sheet, plan);
    const limits = limitFigures(plan);
    writeTable(sheet, say`Limits on lanes`, limitFields(limits), limits, ({ shortfall, isReached }) =>
      shortfall > 0 ? PALETTE.short : isReached ? PALETTE.binding : undefined,
    );
    writeTable(sheet, say`Shipments`, shipmentFields(plan), shipmentOrder(plan));
    writeStock(sheet, plan);
    writeUses(sheet, plan);
  }
  return sheet.finish();
}

/** Nothing is written for no rows. */
export function writeTable<Row>(
  sheet: SheetBuilder,
  heading: Message,
  fields: readonly Field<Row>[],
  rows: readonly Row[],
  fillOf?: (row: Row) => string | undefined,
): ColumnArea | undefined {
  if (rows.length === 0) return undefined;
  sheet.heading(heading);
  return sheet.table({
    columns: fields,
    rows: rows.map((row) => fields.map(({ of }) => of(row))),
    fillOf: fillOf && ((at) => fillOf(rows[at])),
  });
}

function writeTotals(sheet: SheetBuilder, report: PlannedReport): void {
  const { solution, checked } = report;
  const parts = partsOf(report);
  sheet.figure(totalLabel(solution.problem), checked.total, "money", { bold: true });
  for (const { label, amount } of parts.length > 1 ? parts : []) sheet.figure(label, amount, "money");
  if (!isProven(solution) && solution.bound !== null) sheet.figure(say`Best possible`, solution.bound, "money");
  if (unmetIn(checked) > 0) sheet.figure(say`Unmet demand`, unmetIn(checked), "quantity");
}

function writeSites(sheet: SheetBuilder, report: PlannedReport): void {
  const sites = siteFigures(report).sort((a, b) => Number(b.open) - Number(a.open));
  const fields = siteFields(sites);
  const area = writeTable(sheet, say`Sites`, fields, sites, ({ open, used, capacity }) =>
    open && used === capacity ? PALETTE.binding : undefined,
  );
  if (area && report.solution.problem.periods) sheet.note(say`Each site is shown in its fullest period.`);
  const open = sites.filter((site) => site.open);
  if (!area || open.length < 2 || open.length > MOST_BARS || open.some(({ capacity }) => capacity === Infinity)) return;
  const bars = [say`Used`, say`Capacity`].map((name): [Message, ReturnType<ColumnArea>] => [
    name,
    area(
      fields.findIndex(({ heading }) => heading.template === name.template),
      0,
      open.length,
    ),
  ]);
  sheet.chart("bar", say`Open sites and their use`, area(0, 0, open.length), bars);
}

function writeStock(sheet: SheetBuilder, { solution: { problem }, checked: { plan } }: PlannedReport): void {
  const { places, products, periods = [] } = problem;
  for (const [heading, moves] of [
    [say`Stock at the end of each period`, plan.stock],
    [say`Demand still waiting at the end of each period`, plan.late],
  ] as const) {
    if (!moves) continue;
    const fields: Field[] = [
      { heading: say`Period`, kind: "text", of: (at) => periods[moves.period[at]] ?? say`Opening stock` },
      { heading: say`Place`, kind: "text", of: (at) => places[moves.place[at]].name },
      ...(products
        ? [{ heading: say`Product`, kind: "text", of: (at: number) => products[moves.product[at]] } as const]
        : []),
      { heading: say`Quantity`, kind: "quantity", of: (at) => moves.quantity[at] },
    ];
    writeTable(
      sheet,
      heading,
      fields,
      [...moves.place.keys()].sort((a, b) => moves.period[a] - moves.period[b]),
    );
  }
}

function writeUses(sheet: SheetBuilder, report: PlannedReport): void {
  const {
    checked,
    solution: { problem },
  } = report;
  const { uses } = checked;
  const rows = listedUses(problem, checked);
  function fillOf(row: number): string | undefined {
    if (uses.shortfall[row] > 0) return PALETTE.short;
    const isFull = uses.used[row] === amountOf(problem, checked, row).amount && !isClosed(checked, row);
    return isFull && problem.places[uses.place[row]].role !== "demand" ? PALETTE.binding : undefined;
  }
  writeTable(
    sheet,
    say`Amounts and prices`,
    amountFields(report, rows, finish(pricesOfUses(report, rows))),
    rows,
    fillOf,
  );
  sheet.blankRow();
  sheet.key(say`Binding`, PALETTE.binding, say`A limit that the plan has reached.`);
  if (unmetIn(checked) > 0) sheet.key(say`Short`, PALETTE.short, say`Demand that is not met in full.`);
  sheet.note(say`A price is the change in the total when that amount changes by one unit and the plan is made again.`);
  for (const caveat of priceCaveats(report)) sheet.note(caveat);
}
