/** Finds the sums that say nothing new, such as a limit on the grand total that the limits on its parts already ensure. */
import { isOneSided } from "./junctions";
import { tidy } from "../../formulas/linear";
import type { Row } from "./rows";

/** Each sum is tried against every range of totals, so larger models are left as they are. */
const MOST_ROWS = 1000;

export function withoutImplied(rows: readonly Row[]): readonly Row[] {
  if (rows.length > MOST_ROWS) return rows;
  const plain = rows.filter(isOneSided);
  const counts = new Map<number, number>();
  for (const { signs } of rows) for (const lane of signs.keys()) counts.set(lane, (counts.get(lane) ?? 0) + 1);
  // A sum that is one of a lane's only two is a place, and stays even if it binds nothing.
  const isExtra = (row: Row): boolean => [...row.signs.keys()].every((lane) => (counts.get(lane) ?? 0) > 2);
  return rows.filter((row) => !(isOneSided(row) && isExtra(row) && isImplied(row, plain)));
}

function isImplied(row: Row, rows: readonly Row[]): boolean {
  const parts = rows.filter(
    ({ signs }) => signs.size < row.signs.size && [...signs.keys()].every((lane) => row.signs.has(lane)),
  );
  const splits = [...new Set(parts.map(({ totals }) => totals))]
    .map((totals) => parts.filter((part) => part.totals === totals))
    .filter((split) => coversOnce(split, row));
  const sumOf = (split: readonly Row[], limit: (part: Row) => number): number =>
    tidy(split.reduce((total, part) => total + limit(part), 0));
  return (
    splits.some((split) => sumOf(split, ({ high }) => high?.value ?? Infinity) <= (row.high?.value ?? Infinity)) &&
    splits.some((split) => sumOf(split, ({ low }) => low?.value ?? 0) >= (row.low?.value ?? 0))
  );
}

function coversOnce(parts: readonly Row[], { signs }: Row): boolean {
  const lanes = parts.flatMap((part) => [...part.signs.keys()]);
  return lanes.length === signs.size && new Set(lanes).size === signs.size;
}
