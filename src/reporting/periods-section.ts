/** A plan over time, one row for each period. */
import type { Analysis } from "../analysis/analysis";
import { periodTotals } from "../analysis/period-totals";
import { say } from "../text/message";
import type { Column, SheetBuilder } from "./sheet-builder";

const CHARTED = ["supplied", "delivered", "stock"];

export function writePeriods(sheet: SheetBuilder, analysis: Analysis): void {
  const { periods } = analysis.problem;
  if (!periods?.length) return;
  const shown = periodTotals(analysis);
  sheet.heading(say`By period`);
  const area = sheet.table({
    columns: [
      { heading: say`Period`, kind: "text" },
      ...shown.map(({ heading }): Column => ({ heading, kind: "quantity" })),
    ],
    rows: periods.map((name, period) => [name, ...shown.map(({ totals }) => totals[period])]),
  });
  if (shown.some(({ measure }) => measure === "moving"))
    sheet.note(say`What is in transit at the end of one period is there at the start of the next.`);
  sheet.chart(
    "column",
    say`By period`,
    area(0),
    shown.flatMap(({ measure, heading }, index) =>
      CHARTED.includes(measure) ? [[heading, area(index + 1)] as const] : [],
    ),
  );
}
