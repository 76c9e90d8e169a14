/** What each site and each rule is worth, and the price of every input cell. */
import type { Job } from "../../analysis/analysis";
import type { Alternative, Alternatives } from "../../design/alternatives";
import { hasChoices } from "../../design/shape";
import { type Message, say } from "../../text/message";
import { formatRange } from "../../workbook/address";
import type { SheetContent } from "../../workbook/sheet-content";
import { limitEntry, priceEntry, totalLabel } from "../entries";
import { type Entry, SheetBuilder } from "../sheet-builder";
import { writeVerdict } from "../verdict-section";
import { comparableTotal, countSentence, ruleSentence, siteSentence } from "./alternatives";
import { inputFigures, siteFigures } from "./figures";
import { TOO_LARGE_TO_PRICE } from "./json";
import { writeTable } from "./plan-sheet";
import { type DesignReport, designVerdict, planned, type PlannedReport, priceCaveats } from "./report";
import type { Field } from "./shipments";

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

/** A plan under other terms: what it is in words, and the plan. */
type Line = readonly [sentence: Message, other: Alternative];

function writeAlternatives(sheet: SheetBuilder, report: PlannedReport, alternatives: Alternatives): void {
  const { problem } = report.solution;
  const fields = (first: Message, total: Message): Field<Line>[] => [
    { heading: first, kind: "text", of: ([sentence]) => sentence },
    { heading: total, kind: "money", of: ([, other]) => comparableTotal(other) ?? null },
    {
      heading: say`Change`,
      kind: "money",
      of: ([, other]) => (other.status === "found" && other.shorter === 0 ? other.change : null),
    },
  ];
  const sites = siteFigures(report);
  const bySite = sites.map((site): Line => [
    siteSentence(problem, sites, site, alternatives.ofSite(site.place)),
    alternatives.ofSite(site.place),
  ]);
  writeTable(sheet, say`What each site is worth`, fields(say`Site`, say`Total the other way`), bySite);

  const counts = alternatives.counts.toSorted((a, b) => a - b);
  const byCount = counts.map((count): Line => [
    countSentence(problem, alternatives.ofCount(count)),
    alternatives.ofCount(count),
  ]);
  const number: Field<Line> = {
    heading: say`Number of sites`,
    kind: "quantity",
    of: (line) => counts[byCount.indexOf(line)],
  };
  const title = say`The best total for each number of sites`;
  const area = writeTable(sheet, title, [...fields(say`Sites`, totalLabel(problem)), number], byCount);
  // A chart would draw a missing total as 0.
  const first = byCount.findLastIndex(([, other]) => comparableTotal(other) === undefined) + 1;
  const drawn = byCount.length - first;
  if (area && drawn > 1)
    sheet.chart("line", title, area(3, first, drawn), [[totalLabel(problem), area(1, first, drawn)]]);

  const byRule = alternatives.rules.map(({ label }, rule): Line => [
    say`${label}. ${ruleSentence(problem, alternatives.ofRule(rule))}`,
    alternatives.ofRule(rule),
  ]);
  writeTable(sheet, say`What each rule costs`, fields(say`Rule`, say`Total without it`), byRule);
}

function* writeInputs(sheet: SheetBuilder, report: PlannedReport): Job<void> {
  const job = inputFigures(report);
  let step = job.next();
  for (; !step.done; step = job.next()) yield SHARE_FOR_SOLVES + (1 - SHARE_FOR_SOLVES) * step.value;
  sheet.heading(say`The price of each cell`);
  if (!step.value) return sheet.note(TOO_LARGE_TO_PRICE);
  sheet.note(say`A price is what one more in that cell would do to the total.`);
  for (const caveat of priceCaveats(report)) sheet.note(caveat);
  // A fixed cost can rise for ever while its site stays open, which is not to say that it would.
  const isFixed = hasChoices(report.solution.problem);
  const rangeEntry = (range: number): Entry =>
    isFixed && range === Infinity ? say`Until a choice changes` : limitEntry(range);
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
      rangeEntry(one.allowableIncrease),
      priceEntry(one.oneLess),
      rangeEntry(one.allowableDecrease),
      formatRange(one.cell),
    ]),
  });
  sheet.note(say`n/a: no full plan exists that way.`);
}
