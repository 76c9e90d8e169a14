import { say } from "../../text/message";
import { type DateOrder, dateOrderOf } from "../cells/dates";
import { at } from "../ranges";
import type { Build } from "./build";
import type { NameColumn } from "./cell-reader";

/** Whether dates such as 3/4/2026 have the day or the month first. If none of them shows it, the user is asked. */
export function orderOf(build: Build, { names, range }: Pick<NameColumn, "names" | "range">): DateOrder | undefined {
  const shown = dateOrderOf(names);
  if (shown || !range) return shown;
  const options = [
    { value: "dayFirst", label: say`The day comes first` },
    { value: "monthFirst", label: say`The month comes first` },
  ];
  const answer = build.answerTo(
    { key: "dates", options },
    say`The dates in ${at(range)} could have the day or the month first. Say which, or write them as 2026-04-30.`,
    range,
    (order) =>
      order === "dayFirst"
        ? say`Dates have the day first, as you answered.`
        : say`Dates have the month first, as you answered.`,
  );
  return answer as DateOrder | undefined;
}
