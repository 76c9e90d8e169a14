/** The scenarios side by side, and then what moved in each. */
import type { ComparedScenario, Comparison } from "../../analysis/scenarios/comparison";
import type { Moves } from "../../analysis/scenarios/differences";
import { type Message, say } from "../../text/message";
import type { Finding } from "../../workbook/finding";
import type { SheetContent } from "../../workbook/sheet-content";
import { totalLabel } from "../entries";
import { PALETTE } from "../palette";
import { type Column, type Entry, SheetBuilder, type SheetContext } from "../sheet-builder";
import { writeVerdict } from "../verdict-section";
import { SHORTAGE_CAUTION, fairChange, forWhatWasRead, movesWords, statusInBrief } from "./phrases";

export interface WhatIfContext extends SheetContext {
  /** What the base does not take in. */
  readonly ignored?: readonly Finding[];
  readonly isSolverModel?: boolean;
}

/** A sheet of results, which opens with what they leave out. */
export function whatIfSheet(context: WhatIfContext, title: Message, subtitle: Message): SheetBuilder {
  const sheet = new SheetBuilder(context, title, subtitle);
  if (context.ignored?.length) writeVerdict(sheet, forWhatWasRead(context.ignored));
  return sheet;
}

const MOST_CHARTED = 50;
const MOST_CHANGES_LISTED = 10;
const MOST_MOVES_LISTED = 5;

export function comparisonSheet(comparison: Comparison, context: WhatIfContext): SheetContent {
  const sheet = whatIfSheet(
    context,
    say`Lanewise comparison`,
    say`Each scenario against the base data as it stood when they were run. Run them again after changing either.`,
  );
  writeOverview(sheet, comparison, context);
  writeChart(sheet, comparison);
  for (const scenario of comparison.scenarios) writeDetails(sheet, scenario, context);
  writeEveryMove(sheet, comparison, "prices", say`Every price that moved`, "money");
  writeEveryMove(sheet, comparison, "lanes", say`Every quantity that moved`, "quantity");
  return sheet.finish();
}

function writeOverview(
  sheet: SheetBuilder,
  { direction, base, scenarios }: Comparison,
  { counts }: WhatIfContext,
): void {
  const isCost = direction === "minimize";
  const results = [base, ...scenarios.map(({ result }) => result)];
  sheet.heading(say`Side by side`);
  const area = sheet.table({
    columns: [
      { heading: say`Scenario`, kind: "text" },
      { heading: say`Status`, kind: "text" },
      { heading: totalLabel({ direction, counts }), kind: "money" },
      { heading: say`Change`, kind: "money" },
      { heading: say`Change %`, kind: "quantity" },
      { heading: say`Shortfall`, kind: "quantity" },
      { heading: say`Same plan at the new rates`, kind: "money" },
      { heading: isCost ? say`Saved by replanning` : say`Gained by replanning`, kind: "money" },
    ],
    rows: [
      [say`Base`, statusInBrief(base.status), base.objective, null, null, base.shortfall, null, null],
      ...scenarios.map(({ name, result }): Entry[] => {
        const start = [name, statusInBrief(result.status)];
        if (result.status === "failed" || result.objective === null)
          return [...start, ...new Array<null>(6).fill(null)];
        const { objective, shortfall, split } = result;
        const { change, share } = fairChange(result, base);
        return [...start, objective, change, share, shortfall, split?.samePlan ?? null, split?.replanning ?? null];
      }),
    ],
    fillOf: (row) => (results[row].status === "optimal" ? undefined : PALETTE.short),
  });
  sheet.style(area(4), { numberFormat: "+0.0#%;-0.0#%;0.0%" });
  sheet.note(
    results.some((result) => "unsplit" in result)
      ? say`The last two columns split the change. They are filled only for a plain flow whose base plan would still do.`
      : say`The last two columns split the change. They are empty where the base plan would no longer do.`,
  );
  if (results.some(({ status }) => status === "shortage")) sheet.note(SHORTAGE_CAUTION);
}

/** The chart has a table of its own, since it leaves out the scenarios that deliver less. */
function writeChart(sheet: SheetBuilder, { base, scenarios }: Comparison): void {
  const bars = scenarios.flatMap(({ name, result }): [Entry, number][] => {
    if (result.status === "failed" || result.objective === null || result.shortfall > base.shortfall) return [];
    return [[name, result.change ?? result.objective]];
  });
  if (bars.length === 0) return;
  const measure = base.objective === null ? say`Total` : say`Change from the base`;
  sheet.heading(say`Ranked`);
  const rows = bars.sort((a, b) => Math.abs(b[1]) - Math.abs(a[1])).slice(0, MOST_CHARTED);
  const area = sheet.table({
    columns: [
      { heading: say`Scenario`, kind: "text" },
      { heading: measure, kind: "money" },
    ],
    rows,
  });
  if (rows.length < bars.length) sheet.note(say`These are the ${rows.length} largest of ${bars.length}.`);
  sheet.chart("bar", measure, area(0), [[measure, area(1)]]);
}

function writeDetails(
  sheet: SheetBuilder,
  { name, changes, result }: ComparedScenario,
  { isSolverModel = false }: WhatIfContext,
): void {
  sheet.heading(say`Scenario: ${name}`);
  for (const change of changes.slice(0, MOST_CHANGES_LISTED)) sheet.sentence(change);
  if (changes.length > MOST_CHANGES_LISTED) sheet.note(say`It makes ${changes.length} changes in all.`);
  const remarks = result.status === "failed" ? [result.reason] : result.remarks;
  for (const remark of remarks) sheet.sentence(remark, { color: PALETTE.alert });
  if (result.status === "failed" || result.change === null) return;
  const { title, none } = movesWords(isSolverModel);
  writeMoves(sheet, result.lanes, title, "quantity", none);
  writeMoves(sheet, result.prices, say`Prices that moved most`, "money", say`No price moved.`);
}

function writeMoves(sheet: SheetBuilder, moves: Moves, heading: Message, kind: Column["kind"], none: Message): void {
  const [largest, count] = [moves.largest.slice(0, MOST_MOVES_LISTED), moves.count];
  if (count === 0) return sheet.note(none);
  sheet.table({
    columns: [
      { heading, kind: "text" },
      ...[say`Base`, say`Scenario`, say`Change`].map((title) => ({ heading: title, kind })),
    ],
    rows: largest.map(({ label, before, after, change }) => [label, before, after, change]),
  });
  if (count > largest.length) sheet.note(say`These are the ${largest.length} largest of ${count}.`);
}

/** One long list for all the scenarios, where the short ones above leave something out. */
function writeEveryMove(
  sheet: SheetBuilder,
  { scenarios }: Comparison,
  which: "lanes" | "prices",
  heading: Message,
  kind: Column["kind"],
): void {
  const solved = scenarios.flatMap(({ name, result }) =>
    result.status === "failed" ? [] : [{ name, ...result[which] }],
  );
  if (solved.every(({ count }) => count <= MOST_MOVES_LISTED)) return;
  sheet.heading(heading);
  for (const { name, largest, count } of solved)
    if (count > largest.length) sheet.note(say`${name}: ${say`These are the ${largest.length} largest of ${count}.`}`);
  sheet.table({
    columns: [
      ...[say`Name`, say`Scenario`].map((title): Column => ({ heading: title, kind: "text" })),
      ...[say`Base`, say`In the scenario`, say`Change`].map((title) => ({ heading: title, kind })),
    ],
    rows: solved.flatMap(({ name, largest }) =>
      largest.map(({ label, before, after, change }) => [label, name, before, after, change]),
    ),
  });
}
