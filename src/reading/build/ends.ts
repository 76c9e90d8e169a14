import type { RangeAddress } from "../../workbook/address";
import type { Pace } from "../../workbook/pace";
import { cellAt } from "../ranges";
import type { NameColumn } from "./cell-reader";
import type { LaneTable } from "./lane-table";
import type { Party } from "./party";

/** A name on the lanes. */
export interface End {
  readonly name: string;
  readonly key: string;
  /** Where it first stands. */
  readonly range?: RangeAddress;
  readonly position: number;
  sends: boolean;
  receives: boolean;
  source?: Party;
  destination?: Party;
}

export async function collectEnds(
  pace: Pace,
  lanes: readonly LaneTable[],
): Promise<{ ends: Map<string, End>; columns: Record<"from" | "to", End[]>[] }> {
  const ends = new Map<string, End>();
  const endsOf = ({ names, keys, range, firstAt }: NameColumn, side: "sends" | "receives"): Promise<End[]> =>
    pace.map(names, (name, id) => {
      const key = keys[id];
      let end = ends.get(key);
      if (!end) ends.set(key, (end = { name, key, range, position: firstAt[id], sends: false, receives: false }));
      end[side] = true;
      return end;
    });
  const columns = [];
  for (const { from, to } of lanes)
    columns.push({ from: await endsOf(from, "sends"), to: await endsOf(to, "receives") });
  return { ends, columns };
}

export const cellOfEnd = ({ range, position }: End): RangeAddress | undefined => range && cellAt(range, position);
