/** Restyles the rows and cells of a worksheet part. */
import type { IRowData } from "@univerjs/core";
import { revise, type Attributes, type XmlElement } from "../../hosts/file/xlsx/xml";
import { PIXELS_PER_POINT } from "../../hosts/grid/cells";
import type { GridSheet } from "../../hosts/grid/document";
import { columnLetters } from "../../workbook/address";
import { keysOf, same, type SheetChange, type StyleReference } from "./sheet-change";
import { blank, cellsOf, rowsOf } from "./sheet-data";

interface RowChange {
  readonly attributes: Attributes;
  /** The new style number of each cell that needs one, by column. */
  readonly styles: ReadonlyMap<number, number | undefined>;
}

/** The new contents of `<sheetData>`. */
export function writeRows(sheetData: string, change: SheetChange): string {
  const { now, before } = change;
  const changes: Record<number, RowChange | undefined> = {};
  for (const row of keysOf(now.cells, before?.cells, now.layout.rowData, before?.layout.rowData)) {
    const [attributes, styles] = [rowAttributes(row, change), cellStyles(row, change)];
    if (styles.size > 0 || Object.keys(attributes).length > 0) changes[row] = { attributes, styles };
  }
  if (Object.keys(changes).length === 0) return sheetData;
  const rows = rowsOf(sheetData);
  return keysOf(rows, changes)
    .map((row) => writeRow(rows[row] ?? blank("row"), row, changes[row]))
    .join("");
}

function rowAttributes(row: number, { now, before, numberOf }: SheetChange): Attributes {
  const [data, old] = [now, before].map((sheet): IRowData => sheet?.layout.rowData?.[row] ?? {});
  const fixedHeight = ({ h: height, ia: automatic }: IRowData): number | undefined => (automatic ? undefined : height);
  const height = fixedHeight(data);
  return {
    ...(height !== fixedHeight(old) && { ht: height && height / PIXELS_PER_POINT, customHeight: height && 1 }),
    ...(!data.hd !== !old.hd && { hidden: data.hd || undefined }),
    ...(!same(data.s, old.s) && { s: numberOf(data.s), customFormat: data.s ? 1 : undefined }),
  };
}

function cellStyles(row: number, { now, before, numberOf }: SheetChange): RowChange["styles"] {
  const styles = new Map<number, number | undefined>();
  for (const column of keysOf(now.cells[row], before?.cells[row])) {
    const layers = layersAt(now, row, column);
    const old = before?.cells[row]?.[column];
    const changed = old ? !same(old.s, layers.at(-1)) : layers.some(Boolean);
    if (changed) styles.set(column, numberOf(...layers));
  }
  return styles;
}

/** In the grid a cell shows its column's and row's styles under its own. In a file it has only its own. */
const layersAt = ({ layout, cells }: GridSheet, row: number, column: number): StyleReference[] => [
  layout.columnData?.[column]?.s,
  layout.rowData?.[row]?.s,
  cells[row]?.[column]?.s,
];

function writeRow(old: XmlElement, row: number, change: RowChange | undefined): string {
  if (!change) return revise(old, { r: row + 1 });
  const { attributes, styles } = change;
  const cells = cellsOf(old);
  const written = keysOf(cells, Object.fromEntries(styles)).map((column) =>
    revise(cells[column] ?? blank("c"), {
      r: `${columnLetters(column)}${row + 1}`,
      ...(styles.has(column) && { s: styles.get(column) }),
    }),
  );
  return revise(old, { r: row + 1, spans: undefined, ...attributes }, written.join(""));
}
