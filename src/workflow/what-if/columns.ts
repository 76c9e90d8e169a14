/** Fetches the other columns of a model's tables. */
import { laneAttributes, placeAttributes } from "../../reading/attributes";
import { withNumbers } from "../../reading/cells/plain-number";
import { laneCell } from "../../reading/origins";
import { type Columns, NO_COLUMNS } from "../../reading/scenarios/columns";
import type { Workbook } from "../../workbook/workbook";
import type { Traced } from "../models/traced";

export async function readColumns(workbook: Workbook, { origins, network, rowOf }: Traced): Promise<Columns> {
  if (!origins.lists?.length) return NO_COLUMNS;
  const rows = Array.from(network.lanes.cost.keys(), rowOf);
  const [lanes, places] = await Promise.all([
    laneAttributes(workbook, origins, rows),
    placeAttributes(workbook, origins, [...network.places.keys()]),
  ]);
  return {
    places,
    lanes: lanes.map(({ heading, values, columns }) => ({
      heading,
      values: withNumbers(values),
      cellOf(lane) {
        const cost = laneCell(origins.lanes, rows[lane], "cost");
        return cost && columns[lane] >= 0 ? { ...cost, column: columns[lane] } : undefined;
      },
    })),
  };
}
