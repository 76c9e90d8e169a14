/** What a sheet's decoration means for each of its rows. */
import { type CellStyle, type Decoration, heightFor, USUAL_HEIGHT } from "../../../workbook/sheet-content";
import type { MemorySheet } from "../memory-sheet";

type Format = Decoration["formats"][number];

/** Asked for rows in rising order. The rows of a long table share one answer. */
export class RowStyles {
  /** The rows at which the answer may change: where a format begins, its last row, and the row after. */
  private readonly turns: number[];
  private current = new Map<number, CellStyle>();

  constructor(private readonly formats: readonly Format[]) {
    const turns = formats.flatMap(({ area: { row, rows } }) => [row, row + rows - 1, row + rows]);
    this.turns = turns.sort((a, b) => b - a);
  }

  /** By column. */
  across(row: number): ReadonlyMap<number, CellStyle> {
    const { turns } = this;
    const before = turns.length;
    while ((turns.at(-1) ?? Infinity) <= row) turns.pop();
    if (turns.length < before) {
      const crossing = this.formats.filter(({ area }) => row >= area.row && row < area.row + area.rows);
      this.current = stylesAcross(row, crossing);
    }
    return this.current;
  }
}

/** What the formats that cross a row come to, by column. */
function stylesAcross(row: number, formats: readonly Format[]): Map<number, CellStyle> {
  const styles = new Map<number, CellStyle>();
  for (const { area, style } of formats) {
    const isLast = row === area.row + area.rows - 1;
    const named = Object.entries(style).filter(
      ([key, value]) => value !== undefined && (isLast || key !== "underline"),
    );
    const here = Object.fromEntries(named) as CellStyle;
    for (let column = area.column; column < area.column + area.columns; column++) {
      styles.set(column, { ...styles.get(column), ...here });
    }
  }
  return styles;
}

/** In points, for a row that needs more than the usual: not every program fits rows to their text on opening. */
export function heightOf(
  { values, decoration }: MemorySheet,
  row: number,
  styled: ReadonlyMap<number, CellStyle>,
): number | undefined {
  let height = USUAL_HEIGHT;
  for (const [column, style] of styled)
    height = Math.max(height, heightFor(values.get(row, column), style, { row, column }, decoration));
  return height > USUAL_HEIGHT ? height : undefined;
}
