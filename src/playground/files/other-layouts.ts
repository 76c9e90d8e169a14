import type { InputFile } from "../../hosts/file/open";
import { parseOtherFormat } from "../../hosts/file/read-other";
import { PIXELS_PER_CHARACTER } from "../../hosts/grid/cells";
import type { SheetLayout } from "../../hosts/grid/document";

/** The column widths of an .xls or .xlsb file, by sheet name. SheetJS reads no more of their look. */
export function otherWidths({ name: file, bytes }: InputFile): Map<string, SheetLayout["columnData"]> {
  const sheets = Object.entries(parseOtherFormat(file, bytes).Sheets);
  return new Map(
    sheets.flatMap(([name, { "!cols": columns = [] }]) => {
      const widths = columns.map((column) => ({
        w: column?.width ? Math.round(column.width * PIXELS_PER_CHARACTER) : undefined,
      }));
      return widths.some(({ w: width }) => width) ? [[name, { ...widths }]] : [];
    }),
  );
}
