import type { Brief, Part } from "../reporting/brief";
import type { Wording } from "../text/wording";
import { table, wrap } from "./terminal";

/** A result as a person reads it in a terminal. */
export function printBrief(brief: Brief, words: Wording, width: number): string {
  function lines(part: Part): string[] {
    if (part.kind !== "table") return wrap(words(part.text), width, part.kind === "item" ? "  - " : "");
    return table(
      part.columns.map(({ heading, cells, numeric }) => ({
        heading: words(heading),
        cells: cells.map(words),
        numeric,
      })),
    );
  }
  return brief
    .filter((section) => section.length > 0)
    .map((section) => section.flatMap(lines).join("\n"))
    .join("\n\n");
}
