/** Leaves out of a long sheet the rows that show nothing new, so that its tables are found in a few hundred rows. */
import type { CellValue } from "../../workbook/cell";
import { plainNumber } from "../cells/number-text";
import { remembering } from "../remember";
import { Snapshot } from "./snapshot";

const HEAD = 100;
const LONG = 600;
/** Rows kept on each side of one with a new pattern, so that where a table ends can be seen. */
const MARGIN = 6;
const MOST_OF_A_PATTERN = 4;

const thinnedBySheet = remembering<Snapshot, Snapshot>();

/**
 * Every name stays, and enough repeats to show that names repeat. So does every pattern of words, numbers and gaps.
 * A sheet with formulas stays whole, as does one that would lose little.
 */
export function thinned(sheet: Snapshot): Snapshot {
  if (!sheet.whole || sheet.rows <= LONG) return sheet;
  return thinnedBySheet(sheet, () => {
    const kept = sheet.formulas.some((row) => row.some(Boolean)) ? undefined : tellingRows(sheet);
    if (!kept || kept.length * 2 > sheet.rows) return sheet;
    const pick = <Row>(rows: readonly Row[]): Row[] => kept.map((row) => rows[row]);
    return new Snapshot(
      sheet.name,
      pick(sheet.rowAt),
      sheet.columnAt,
      pick(sheet.values),
      pick(sheet.formulas),
      false,
      true,
    );
  });
}

function tellingRows({ values, rows, columnAt }: Snapshot): number[] {
  const isKept = new Uint8Array(rows).fill(1, 0, HEAD).fill(1, rows - 2 * MARGIN);
  const seen = columnAt.map(() => new Map<CellValue, number>());
  const repeats = columnAt.map(() => 0);
  const changes = new Map<string, number>();
  const count = <Key>(counts: Map<Key, number>, key: Key): number => {
    const times = (counts.get(key) ?? 0) + 1;
    counts.set(key, times);
    return times;
  };
  let above = "";
  values.forEach((cells, row) => {
    let pattern = "";
    for (let column = 0; column < cells.length; column++) {
      const value = cells[column];
      const number = typeof value === "number" ? value : typeof value === "string" ? plainNumber(value) : NaN;
      pattern += value === null ? " " : Number.isNaN(number) ? "w" : number > 0 ? "+" : number < 0 ? "-" : "0";
      // A whole number may be a code.
      const times = value === null || number % 1 ? 0 : count(seen[column], value);
      if (times === 1 || (times === 2 && repeats[column]++ < HEAD)) isKept[row] = 1;
    }
    if (pattern !== above && count(changes, `${above}>${pattern}`) <= MOST_OF_A_PATTERN)
      isKept.fill(1, Math.max(0, row - MARGIN), row + MARGIN);
    above = pattern;
  });
  return [...isKept.keys()].filter((row) => isKept[row]);
}
