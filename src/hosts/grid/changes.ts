/** What each of Univer's mutations means to Lanewise. */
import { CommandType, type ICommandInfo, type IExecutionOptions } from "@univerjs/core";
import { RemoveDefinedNameMutation, SetDefinedNameMutation } from "@univerjs/engine-formula";
import * as sheets from "@univerjs/sheets";
import type { Area } from "../../workbook/address";
import { Bounds } from "./cells";
import { forEachNumbered } from "./document";

export type GridChange =
  | { readonly kind: "cells"; readonly sheetId: string; readonly area: Area }
  /** Rows, columns or cells of these sheets were inserted, deleted or moved. */
  | { readonly kind: "shape"; readonly sheetIds: readonly string[] }
  /** Formulas have new results. */
  | { readonly kind: "results" }
  /** Values may read differently, somewhere: a sort, a number format, cells merged or hidden, or a sheet added, removed or renamed. */
  | { readonly kind: "elsewhere" }
  /** Worth saving, but no value reads differently. */
  | { readonly kind: "look" };

const ids = (...mutations: { id: string }[]): Set<string> => new Set(mutations.map(({ id }) => id));

const RESHAPING = ids(
  sheets.InsertRowMutation,
  sheets.InsertColMutation,
  sheets.RemoveRowMutation,
  sheets.RemoveColMutation,
  sheets.MoveRowsMutation,
  sheets.MoveColsMutation,
);
const FAR_REACHING = ids(
  sheets.ReorderRangeMutation,
  sheets.InsertSheetMutation,
  sheets.RemoveSheetMutation,
  sheets.SetWorksheetNameMutation,
  sheets.SetNumfmtMutation,
  sheets.RemoveNumfmtMutation,
  sheets.AddWorksheetMergeMutation,
  sheets.RemoveWorksheetMergeMutation,
  sheets.SetRowHiddenMutation,
  sheets.SetRowVisibleMutation,
  sheets.SetColHiddenMutation,
  sheets.SetColVisibleMutation,
);
const NAMING = ids(SetDefinedNameMutation, RemoveDefinedNameMutation);
const AUTOMATIC = ids(
  sheets.SetWorksheetRowAutoHeightMutation,
  sheets.SetWorksheetRowCountMutation,
  sheets.SetWorksheetColumnCountMutation,
  sheets.EmptyMutation,
);

export function changeOf({ id, type, params }: ICommandInfo, options?: IExecutionOptions): GridChange | undefined {
  if (type !== CommandType.MUTATION || AUTOMATIC.has(id)) return undefined;
  if (id === sheets.SetRangeValuesMutation.id) {
    if (options?.applyFormulaCalculationResult) return { kind: "results" };
    return options?.fromFormula ? undefined : cellChange(params as sheets.ISetRangeValuesMutationParams);
  }
  if (RESHAPING.has(id)) return { kind: "shape", sheetIds: [(params as { subUnitId: string }).subUnitId] };
  if (id === sheets.MoveRangeMutation.id) {
    const { from, to } = params as sheets.IMoveRangeMutationParams;
    return { kind: "shape", sheetIds: [from.subUnitId, to.subUnitId] };
  }
  if (FAR_REACHING.has(id)) return { kind: "elsewhere" };
  return id.startsWith("sheet.") || NAMING.has(id) ? { kind: "look" } : undefined;
}

function cellChange({ subUnitId, cellValue }: sheets.ISetRangeValuesMutationParams): GridChange {
  const bounds = new Bounds();
  forEachNumbered(cellValue, (line, row) => {
    for (const key in line) {
      const cell = line[Number(key)];
      const strikes = typeof cell?.s === "object" && cell.s !== null && "st" in cell.s;
      if (!cell || strikes || "v" in cell || "f" in cell || "p" in cell || "si" in cell)
        bounds.include(row, Number(key));
    }
  });
  const { area } = bounds;
  return area ? { kind: "cells", sheetId: subUnitId, area } : { kind: "look" };
}
