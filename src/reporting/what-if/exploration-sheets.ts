/** A sweep or a tornado as a sheet, with a native chart. */
import type { Sweep } from "../../analysis/scenarios/sweep";
import type { Effect, Tornado } from "../../analysis/scenarios/tornado";
import { type Message, percent, say, signed } from "../../text/message";
import type { SheetContent } from "../../workbook/sheet-content";
import { PALETTE } from "../palette";
import type { Entry } from "../sheet-builder";
import { type WhatIfContext, whatIfSheet } from "./comparison-sheet";
import { SHORTAGE_CAUTION, fullestPoints, statusInBrief, tornadoScope, whereItTurns } from "./phrases";

export interface LabelledSweep extends Sweep {
  /** What varies, and what its values are. */
  readonly title: Message;
  readonly axis: Message;
  readonly isPercent: boolean;
}

const MOST_CHARTED = 20;

export function sweepSheet(
  { title, axis, isPercent, points, turns }: LabelledSweep,
  context: WhatIfContext,
): SheetContent {
  const sheet = whatIfSheet(context, say`Lanewise range`, title);
  sheet.heading(say`The total over the range`);
  const area = sheet.table({
    columns: [
      { heading: axis, kind: "quantity" },
      { heading: say`Total`, kind: "money" },
      { heading: say`Shortfall`, kind: "quantity" },
      { heading: say`Status`, kind: "text" },
    ],
    rows: points.map(({ value, objective, shortfall, status }) => [
      value,
      objective,
      objective === null ? null : shortfall,
      statusInBrief(status),
    ]),
    fillOf: (row) => (points[row].status === "optimal" ? undefined : PALETTE.short),
  });
  if (points.some(({ shortfall }) => shortfall > 0)) sheet.note(SHORTAGE_CAUTION);
  const planned = fullestPoints(points);
  if (planned.length > 1) {
    const rows = [points.findIndex(({ value }) => value === planned[0].value), planned.length] as const;
    sheet.chart("line", title, area(0, ...rows), [[say`Total`, area(1, ...rows)]]);
  }
  if (turns.length > 0) sheet.heading(say`Where the plan changes`);
  for (const turn of turns) sheet.sentence(say`${whereItTurns(turn, isPercent)}: ${turn.message}`);
  return sheet.finish();
}

export function tornadoSheet(tornado: Tornado, context: WhatIfContext): SheetContent {
  const { share, bars } = tornado;
  const sheet = whatIfSheet(context, say`Lanewise ranking`, tornadoScope(tornado));
  const [fall, rise] = [signed(percent(-share)), signed(percent(share))];
  const [atFall, atRise] = [say`At ${fall}`, say`At ${rise}`];
  const change = (effect: Effect): Entry =>
    effect.change ?? statusInBrief(effect.shortfall > 0 ? "shortage" : "infeasible");
  const goesShort = bars.map(({ lower, higher }) => lower.shortfall > 0 || higher.shortfall > 0);
  sheet.heading(say`Change in the total`);
  const area = sheet.table({
    columns: [
      { heading: say`Input`, kind: "text" },
      { heading: atFall, kind: "money" },
      { heading: atRise, kind: "money" },
      { heading: say`Extra shortfall at ${fall}`, kind: "quantity" },
      { heading: say`Extra shortfall at ${rise}`, kind: "quantity" },
    ],
    rows: bars.map(({ label, lower, higher }) => [
      label,
      change(lower),
      change(higher),
      lower.shortfall || null,
      higher.shortfall || null,
    ]),
    fillOf: (row) => (goesShort[row] ? PALETTE.short : undefined),
  });
  if (goesShort.includes(true)) sheet.note(SHORTAGE_CAUTION);
  // Inputs that leave no full plan come first, and a chart would draw their words as 0.
  const first = bars.findIndex(({ lower, higher }) => lower.change !== null && higher.change !== null);
  if (first >= 0) {
    const rows = [first, Math.min(bars.length - first, MOST_CHARTED)] as const;
    sheet.chart("bar", say`Change in the total`, area(0, ...rows), [
      [atFall, area(1, ...rows)],
      [atRise, area(2, ...rows)],
    ]);
  }
  return sheet.finish();
}
