import { say } from "../../text/message";
import { dateOf } from "../cells/dates";
import { periodLengthOf } from "../cells/period-names";
import { DAYS, unitOf } from "../cells/units";
import { laneCell, type LaneOrigin } from "../origins";
import { at } from "../ranges";
import { stepsOf } from "../steps";
import type { Rows } from "./rows";

/**
 * Lead times in whole periods. One that is counted in periods is rounded up. One that has a unit of its own is in days
 * by now, and counts from the start of its period: with weeks, 6 days arrive in the same week.
 */
export function wholePeriods(
  { build, lanes }: Rows,
  periods: readonly string[],
  leadTime: Float64Array | undefined,
  origins: readonly LaneOrigin[],
): Float64Array | undefined {
  if (!leadTime) return undefined;
  const whole = leadTime.map(Math.ceil);
  for (const [index, { table }] of lanes.entries()) {
    const [range, own] = [table.ranges.leadTimes, leadTime.subarray(origins[index].first, origins[index + 1].first)];
    if (!range) continue;
    const step = stepsOf(table, "unit").find(
      ({ role, off, unit }) => role === "leadTimes" && !off && (typeof unit !== "string" || unitOf(unit).time),
    );
    if (!step) {
      const lane = own.findIndex((time) => !Number.isInteger(time));
      const cell = lane < 0 ? undefined : laneCell(origins, origins[index].first + lane, "cost");
      if (cell)
        build.findings.warn(say`Lead times are rounded up to whole periods, as for the lane in ${at(cell)}.`, cell);
      continue;
    }
    const days =
      daysIn(periods) ??
      build.answerTo(
        { key: "factor:period:day", options: say`Days in a period` },
        say`The lead times in ${at(range)} are not in periods, and nothing says how long a period is. Say so, or give them in periods.`,
        range,
        (length) => say`A period is taken as ${Number(length)} days, as you answered.`,
      );
    if (!days) continue;
    whole.set(
      own.map((time) => Math.floor(time / Number(days) + 1e-9)),
      origins[index].first,
    );
    const message = say`The lead times in ${at(range)} count from the start of a period of ${Number(days)} days: a shorter one arrives in the same period.`;
    build.report(table, step, message, range);
  }
  return whole;
}

function daysIn([first, second = ""]: readonly string[]): number | undefined {
  const length = periodLengthOf(first);
  const gap = dateOf(second) - dateOf(first);
  return length === "quarter" ? 91 : (DAYS[length ?? ""] ?? (gap > 0 ? gap : undefined));
}
