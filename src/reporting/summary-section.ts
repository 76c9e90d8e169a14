/** The top of the plan sheet: the verdict, the warnings, and why a plan falls short or does not exist. */
import type { Analysis } from "../analysis/analysis";
import type { Remark } from "../planning/plan";
import { sumOf } from "../planning/precision";
import { type Message, say } from "../text/message";
import { noticesIn, warningsIn, withAddress } from "./brief";
import type { ReportContext } from "./context";
import { totalLabel } from "./entries";
import { flowVerdict } from "./flow-verdict";
import { PALETTE } from "./palette";
import type { SheetBuilder } from "./sheet-builder";
import { writeVerdict } from "./verdict-section";

const MOST_REMARKS = 50;

export function writeSummary(sheet: SheetBuilder, analysis: Analysis, context: ReportContext): void {
  const { plan } = analysis;
  sheet.heading(say`Summary`);
  writeVerdict(sheet, flowVerdict(analysis, context.findings));
  if (plan.objective !== null) writeFigures(sheet, analysis, plan.objective);

  const located = ({ message, subject }: Remark): Message => withAddress(message, subject && context.locate(subject));
  const diagnosis = analysis.diagnose();
  const why = plan.status === "shortage" ? say`Why it falls short` : say`Why there is no plan`;
  writeList(sheet, say`Warnings`, [...plan.warnings.map(located), ...warningsIn(context.findings)], PALETTE.alert);
  writeList(sheet, why, diagnosis?.causes.map(located) ?? []);
  writeList(sheet, say`What would cure it`, diagnosis?.cures.map(located) ?? []);
  writeList(sheet, say`How the data was read`, noticesIn(context.findings), PALETTE.muted);
}

function writeFigures(sheet: SheetBuilder, analysis: Analysis, objective: number): void {
  const { problem, plan } = analysis;
  const received = plan.used.filter((_, place) => problem.places[place].role === "demand");
  const unmet = sumOf(plan.shortfall);
  sheet.figure(totalLabel(problem), objective, "money", { bold: true });
  if (plan.status === "approximate" && plan.bound !== null) sheet.figure(say`Best possible`, plan.bound, "money");
  if (received.length > 0 && !problem.counts)
    sheet.figure(problem.kind === "assignment" ? say`Assigned` : say`Delivered`, sumOf(received), "quantity");
  if (unmet > 0) sheet.figure(say`Unmet demand`, unmet, "quantity");
  const proof = analysis.proof();
  if (proof) sheet.note(proof.summary);
  if (analysis.tiedPlan()) sheet.note(say`Other plans have the same total.`);
}

export function writeList(sheet: SheetBuilder, heading: Message, messages: readonly Message[], color?: string): void {
  if (messages.length === 0) return;
  sheet.heading(heading);
  for (const message of messages.slice(0, MOST_REMARKS)) sheet.sentence(message, color ? { color } : {});
  if (messages.length > MOST_REMARKS) sheet.note(say`The first ${MOST_REMARKS} of ${messages.length} are shown.`);
}
