import { cellCount } from "../../../src/workbook/address";
import { holds, overlap } from "../areas";
import { colour, oneOf, settable } from "./collection";
import type { Range } from "./range";

export function formatOf(range: Range): object {
  const font = settable({
    Bold: (bold: boolean) => range.format({ bold }),
    Italic: (italic: boolean) => range.format({ italic }),
    Size: (size: number) => range.format({ size }),
    Color: (color: string) => range.format({ color: colour(color) }),
  });
  Object.defineProperty(font, "Strikethrough", {
    get: () => isStruck(range),
    set: (strikethrough) => range.format({ strikethrough }),
  });
  const lastRow = range.GetRow(range.area.rows - 1);
  const bottomBorder = settable({
    Style: (style: string) => lastRow.format({ bottomBorderStyle: oneOf(style, ["None", "Continuous"]) }),
    Color: (color: string) => lastRow.format({ bottomBorderColor: colour(color) }),
  });
  const columns = range.wholeColumns();
  return settable(
    {
      HorizontalAlignment: (side: string) =>
        range.format({ horizontalAlignment: oneOf(side, ["Left", "Center", "Right"]) }),
      WrapText: (wrapText: boolean) => range.format({ wrapText }),
      RowHeight: (points: number) => range.sheet.rowHeights.set(range.area.row, points),
      ColumnWidth: (columnWidth: number) => columns.format({ columnWidth }),
    },
    {
      AutofitRows: () =>
        range.sheet.rowHeights.forEach((_, row, heights) => holds(range.area, row, 0) && heights.delete(row)),
      Font: font,
      Fill: settable({ Color: (fill: string) => range.format({ fill: colour(fill) }) }),
      Borders: { GetItem: (edge: string) => oneOf(edge, ["EdgeBottom"]) && bottomBorder },
    },
  );
}

/** `null` when only some cells are. Struck areas are taken not to overlap. */
function isStruck(range: Range): boolean | null {
  let struck = 0;
  for (const { area, format } of range.sheet.formats) {
    const shared = format.strikethrough && overlap(area, range.area);
    if (shared) struck += cellCount(shared);
  }
  return struck === 0 ? false : struck === cellCount(range.area) ? true : null;
}
