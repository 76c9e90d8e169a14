/** What each site and each rule is worth, and the price of every input cell. */
import type { Job } from "../../analysis/analysis";
import type { Alternative, Alternatives } from "../../design/alternatives";
import { type Message, say } from "../../text/message";
import { formatRange } from "../../workbook/address";
import type { SheetContent } from "../../workbook/sheet-content";
import { limitEntry, priceEntry, totalLabel } from "../entries";
import { type Column, type Entry, SheetBuilder } from "../sheet-builder";
import { writeVerdict } from "../verdict-section";
import { comparableTotal, countSentence, ruleSentence, siteSentence } from "./alternatives";
import { inputFigures, siteFigures } from "./figures";
import { TOO_LARGE_TO_PRICE } from "./json";
import { type DesignReport, designVerdict, planned, type PlannedReport, priceCaveats } from "./report";

/** Solves that would take longer than this in all are left to the pane, where they can be stopped one by one. */
const MOST_SECONDS = 120;
const SHARE_FOR_SOLVES = 0.6;

export function* designSensitivitySheet(report: DesignReport, alternatives: Alternatives): Job<SheetContent> {
  const sheet = new SheetBuilder(report, say`Lanewise sensitivity`, report.summary);
  const plan = planned(report);
  sheet.heading(say`Summary`);
  writeVerdict(sheet, designVerdict(report));
  if (!plan) return sheet.finish();
  sheet.figure(totalLabel(report.solution.problem), plan.checked.total, "money", { bold: true });

  const { sites, counts, rules } = alternatives;
  const solves = [
    ...sites.map((place) => () => alternatives.ofSite(place)),
    ...counts.map((count) => () => alternatives.ofCount(count)),
    ...rules.map((_, rule) => () => alternatives.ofRule(rule)),
  ];
  if (solves.length * alternatives.secondsEach > MOST_SECONDS) {
    sheet.note(
      say`What each site and rule is worth takes ${solves.length} more solves. Ask for those that you need in the pane.`,
    );
  } else {
    for (const [at, solve] of solves.entries()) {
      yield (SHARE_FOR_SOLVES * at) / solves.length;
      solve();
    }
    writeAlternatives(sheet, plan, alternatives);
  }
  yield* writeInputs(sheet, plan);
  return sheet.finish();
}

function writeAlternatives(sheet: SheetBuilder, report: PlannedReport, alternatives: Alternatives): void {
  const { problem } = report.solution;
  function write(
    heading: Message,
    first: Column,
    total: Message,
    rows: readonly (readonly [Entry, Alternative, Message])[],
  ): ReturnType<SheetBuilder["table"]> | undefined {
    if (rows.length === 0) return undefined;
    sheet.heading(heading);
    const change = (other: Alternative): number | null =>
      other.status === "found" && other.shorter === 0 ? other.change : null;
    return sheet.table({
      columns: [
        first,
        { heading: total, kind: "money" },
        { heading: say`Change`, kind: "money" },
        ...new Array<Column>(BEFORE_SENTENCE).fill({ heading: null, kind: "gap" }),
        { heading: null, kind: "sentence" },
      ],
      rows: rows.map(([name, other, sentence]) => [
        name,
        comparableTotal(other) ?? null,
        change(other),
        ...new Array<null>(BEFORE_SENTENCE).fill(null),
        sentence,
      ]),
    });
  }
  const sites = siteFigures(report);
  const bySite = sites.map(
    (site) =>
      [
        site.name,
        alternatives.ofSite(site.place),
        siteSentence(problem, sites, site, alternatives.ofSite(site.place)),
      ] as const,
  );
  write(say`What each site is worth`, { heading: say`Site`, kind: "text" }, say`Total the other way`, bySite);

  const byCount = alternatives.counts
    .toSorted((a, b) => a - b)
    .map((count) => [count, alternatives.ofCount(count), countSentence(problem, alternatives.ofCount(count))] as const);
  const area = write(
    say`The best total for each number of sites`,
    { heading: say`Sites`, kind: "quantity" },
    totalLabel(problem),
    byCount,
  );
  // A chart would draw a missing total as 0.
  const first = byCount.findLastIndex(([, other]) => comparableTotal(other) === undefined) + 1;
  const drawn = byCount.length - first;
  if (area && drawn > 1)
    sheet.chart("line", say`The best total for each number of sites`, area(0, first, drawn), [
      [totalLabel(problem), area(1, first, drawn)],
    ]);

  const byRule = alternatives.rules.map(
    ({ label }, rule) => [label, alternatives.ofRule(rule), ruleSentence(problem, alternatives.ofRule(rule))] as const,
  );
  write(say`What each rule costs`, { heading: say`Rule`, kind: "text" }, say`Total without it`, byRule);
}

/** Sentences start right of the columns that the table of cells takes, which would otherwise be as wide as they are. */
const BEFORE_SENTENCE = 4;

function* writeInputs(sheet: SheetBuilder, report: PlannedReport): Job<void> {
  const job = inputFigures(report);
  let step = job.next();
  for (; !step.done; step = job.next()) yield SHARE_FOR_SOLVES + (1 - SHARE_FOR_SOLVES) * step.value;
  sheet.heading(say`The price of each cell`);
  if (!step.value) return sheet.note(TOO_LARGE_TO_PRICE);
  sheet.note(say`A price is what one more in that cell would do to the total.`);
  for (const caveat of priceCaveats(report)) sheet.note(caveat);
  sheet.table({
    columns: [
      { heading: say`Name`, kind: "text" },
      { heading: say`Value`, kind: "quantity" },
      { heading: say`One more`, kind: "money" },
      { heading: say`Allowable increase`, kind: "quantity" },
      { heading: say`One less`, kind: "money" },
      { heading: say`Allowable decrease`, kind: "quantity" },
      { heading: say`Cell`, kind: "mark" },
    ],
    rows: step.value.map((one) => [
      one.label,
      one.value,
      priceEntry(one.oneMore),
      limitEntry(one.allowableIncrease),
      priceEntry(one.oneLess),
      limitEntry(one.allowableDecrease),
      formatRange(one.cell),
    ]),
  });
  sheet.note(say`n/a: no full plan exists that way.`);
}
