import type { MemorySheet } from "../../hosts/file/memory-sheet";
import { flag, PIXELS_PER_CHARACTER, toGridRange } from "../../hosts/grid/cells";
import type { SheetLayout } from "../../hosts/grid/document";
import type { SheetMarks, Span } from "../../workbook/marks";

const NARROWEST = 10;
const WIDEST = 40;

/** Columns wide enough for their contents, for a sheet whose own look is unknown. */
export function plainWidths(sheet: MemorySheet): SheetLayout["columnData"] {
  const widths: number[] = [];
  sheet.values.forEach((value, row, column) => {
    // Text with nothing to its right runs on over the next cells.
    if (typeof value !== "string" || sheet.values.row(row)[column + 1] === undefined) return;
    widths[column] = Math.max(widths[column] ?? NARROWEST, Math.min(value.length + 2, WIDEST));
  });
  return { ...widths.map((width) => ({ w: width * PIXELS_PER_CHARACTER })) };
}

/** Merges and hides what `marks` say. `widths` are the columns before that. */
export function markedLayout(marks: SheetMarks, widths: SheetLayout["columnData"] = {}): SheetLayout {
  const hidden = (spans: readonly Span[], before: Readonly<Record<number, object>>): Record<number, object> => {
    const lines = { ...before };
    for (const { first, count } of spans) {
      for (let line = first; line < first + count; line++) lines[line] = { ...lines[line], hd: flag(true) };
    }
    return lines;
  };
  return {
    mergeData: marks.merged.map(toGridRange),
    rowData: hidden(marks.hiddenRows, {}),
    columnData: hidden(marks.hiddenColumns, widths),
  };
}
