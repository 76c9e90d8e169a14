/** Closes the lanes that are longer or slower than their table, or their customer, allows. */
import { say } from "../../text/message";
import { figureAt } from "../figures";
import { at, cellAt } from "../ranges";
import { stepOf } from "../steps";
import type { Build } from "./build";
import type { Directory } from "./directory";
import { without } from "./lane-limits";
import { eachLane, type LaneTable } from "./lane-table";

const MEASURES = [
  ["distances", "maxDistances"],
  ["transitDays", "maxTransitDays"],
] as const;

/** A converted limit may fall a rounding error short of the same distance. */
const SLACK = 1 + 1e-12;

export async function withinReach(
  build: Build,
  lanes: LaneTable,
  directory: Directory,
  isCustomer: (key: string) => boolean,
): Promise<LaneTable> {
  const { table, figures, to, cost, body, byColumns } = lanes;
  const step = stepOf(table, "reach");
  if (step.off) return lanes;
  let beyond: Uint8Array | undefined;
  let [count, first] = [0, -1];
  for (const [measure, limit] of MEASURES) {
    const [measured, general] = [figures[measure], figures[limit]];
    if (!general && !directory.has(limit)) continue;
    const own = to.keys.map((key) => directory.find("demand", key, limit) ?? Infinity);
    const applies = to.keys.map((key) => !step.deliveriesOnly || isCustomer(key));
    const marks = (beyond ??= new Uint8Array(cost.length));
    let unknown: number | undefined;
    await eachLane(build.pace, lanes, (position, _, destination) => {
      const most = Math.min(own[destination], general && applies[destination] ? figureAt(general, position) : Infinity);
      if (most === Infinity || cost[position] === Infinity || marks[position]) return;
      const length = measured ? figureAt(measured, position) : -Infinity;
      if (length === -Infinity) unknown ??= position;
      if (!(length > most * SLACK)) return;
      marks[position] = 1;
      if (count++ === 0) first = position;
    });
    if (unknown === undefined) continue;
    const cell = cellAt(measured?.range ?? body, unknown, byColumns);
    build.findings.ignore(
      measure === "distances"
        ? say`The lane in ${at(cell)} has no distance, so the limit on distance is not applied to it.`
        : say`The lane in ${at(cell)} has no transit days, so the limit on them is not applied to it.`,
      cell,
    );
  }
  if (!beyond || (count === 0 && !figures.distances && !figures.transitDays)) return lanes;
  const cell = cellAt(body, Math.max(first, 0), byColumns);
  build.report(table, step, say`Lanes of ${at(body)} that are too far or too slow are closed: ${count} in all.`, cell);
  return without(lanes, beyond);
}
