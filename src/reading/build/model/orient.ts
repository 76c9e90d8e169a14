/** Decides which way a formula model's lanes run, which its sums alone leave open, from the words around its cells. */
import type { RangeAddress } from "../../../workbook/address";
import { nameKey } from "../../cells/names";
import { means } from "../../cells/vocabulary";
import { sourceVote } from "../../meaning/sides";
import { headingOf } from "../../regions/headings";
import { isLine } from "../../ranges";
import { isOneSided, type Junction, leaves, type Network } from "./junctions";
import type { Naming } from "./naming";
import type { Row } from "./rows";

/** What the order of a lane's two names is worth, against the headings of one side. */
const WEIGHTS = { list: 20, saidSo: 10, throughDepots: 2.6, rows: 0.15 } as const;

/** Turns each group of junctions so that goods run from sources to destinations. */
export function orient(naming: Naming, { junctions, ends }: Network): void {
  const votes = new Map<Junction[], number>();
  const vote = ({ group }: Junction, weight: number): void => void votes.set(group, (votes.get(group) ?? 0) + weight);
  // Each side has one voice, however many places are on it.
  const voices = junctions
    .map((junction) => ({ junction, weight: rowVote(naming, junction.row) }))
    .filter(({ weight }) => weight !== 0);
  for (const group of new Set(junctions.map((junction) => junction.group))) {
    for (const turn of [1, -1]) {
      const side = voices.filter(({ junction }) => junction.group === group && junction.turn === turn);
      for (const { junction, weight } of side) vote(junction, (weight * turn) / side.length);
    }
  }
  const passesThrough = junctions.some(({ row }) => !isOneSided(row));
  ends.forEach((pair, lane) => {
    const keys = naming.ofLane(lane).map(({ text }) => nameKey(text));
    const weight = laneWeight(naming, naming.rangeOf(naming.variables[lane]), passesThrough) / ends.length;
    for (const junction of keys.length === 2 ? pair : []) {
      const [first, second] = keys.map((key) => Number(naming.keysOf(junction.row).includes(key)));
      vote(junction, weight * (first - second) * leaves(junction, lane));
    }
  });
  for (const [group, total] of votes) if (total < 0) for (const junction of group) junction.turn *= -1;
}

/** In a grid, rows send to columns more often than not, and nearly always if it says "From / To" or has depots. */
function laneWeight(naming: Naming, plan: RangeAddress, passesThrough: boolean): number {
  if (isLine(plan)) return WEIGHTS.list;
  const first = { ...plan, rows: 1, columns: 1 };
  const [down, across] = [true, false].map((ofRow) => naming.edgeName(first, ofRow));
  if (!down || !across) return WEIGHTS.rows;
  const corner = naming.book.get(down.cell.sheet).valueAt({ ...first, row: across.cell.row, column: down.cell.column });
  const saysSo = typeof corner === "string" && means(corner.split(/[\\/]/)[0], "from") && means(corner, "to");
  if (saysSo || (passesThrough && nameKey(down.text) === nameKey(across.text))) return WEIGHTS.saidSo;
  return passesThrough ? WEIGHTS.throughDepots : WEIGHTS.rows;
}

/** Positive if the sum looks like what a place sends. */
function rowVote(naming: Naming, row: Row): number {
  if (row.receives) return -100;
  const limit = row.high ?? row.low;
  if (!limit || limit.value === 0) return 0;
  const heading = headingOver(naming, limit.cell, row);
  // Under "Supply", a negative number is a demand.
  const written = limit.cell && Number(naming.book.get(limit.cell.sheet).valueAt(limit.cell)) < 0 ? -1 : 1;
  const words = /supply.*demand|demand.*supply/i.test(heading) ? 0 : sourceVote(heading) * written;
  const byName = Math.sign(sourceVote(naming.ofRow(row).text));
  if (!isOneSided(row)) return Math.sign(limit.value) * (words + byName) + (row.negated ? -0.001 : 0.001);
  const bySign = (Number(row.low === undefined) - Number(row.high === undefined)) / 2;
  const total = headingOver(naming, row.total, row);
  // "Shipped" often heads the totals on both edges.
  const byTotal = means(total, "received") ? -2 : Number(means(total, "sent"));
  return Math.sign(limit.value) * (words + byTotal + byName + bySign);
}

/** The heading of the line that holds a sum's total or its limit. */
function headingOver(naming: Naming, cell: RangeAddress | undefined, { total, totals }: Row): string {
  const place = cell && naming.locate(cell, totals);
  if (!place) return "";
  const row = place.area.row - (total.row - totals.row) - (total.column - totals.column);
  return headingOf({ ...place.area, view: place.view, row, rows: Math.max(totals.rows, totals.columns) });
}
