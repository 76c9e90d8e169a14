import { dateOf, startOf } from "../cells/dates";
import { nameKey } from "../cells/names";
import { dateName, isDateSerial, monthOf } from "../cells/period-names";
import type { SetupTable } from "../setup";
import { stepsOf } from "../steps";
import type { Build } from "./build";
import type { NameColumn } from "./cell-reader";
import { orderOf } from "./date-order";
import { say } from "../../text/message";
import { at } from "../ranges";

/** A table's periods. Dates are named as 2026-04-30, or gathered into the weeks or months that a step asks for. */
export async function readPeriods(build: Build, table: SetupTable): Promise<NameColumn | undefined> {
  const range = table.ranges.periods ?? table.ranges.duePeriods;
  if (!range) return undefined;
  const column = await build.reader.names(range);
  const renamed = (names: string[]): NameColumn => ({ ...column, names, keys: names.map(nameKey) });
  const step = stepsOf(table, "periods").find(({ off }) => !off);
  if (!step)
    return column.names.every((name) => isDateSerial(Number(name)))
      ? renamed(column.names.map((name) => dateName(Number(name))))
      : column;

  const order = orderOf(build, column);
  const names = column.names.map((name) => {
    const date = dateOf(name, order) || monthOf(name);
    return Number.isNaN(date) ? name : dateName(startOf(date, step.by)).slice(0, step.by === "month" ? 7 : undefined);
  });
  const [dates, periods] = [names.length, new Set(names).size];
  const messages = {
    day: say`The ${dates} dates in ${at(range)} are the periods.`,
    week: say`The ${dates} dates in ${at(range)} are gathered into ${periods} weeks, each from a Monday.`,
    month: say`The ${dates} dates in ${at(range)} are gathered into ${periods} months.`,
  };
  build.report(table, step, messages[step.by], range);
  return renamed(names);
}
