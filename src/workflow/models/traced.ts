import type { Problem } from "../../planning/problem";
import type { Origins } from "../../reading/origins";
import type { ModelReading } from "../../reading/reading";

/** A flow's or a design's places and lanes, with the tables that they came from. */
export interface Traced {
  readonly network: Pick<Problem, "places" | "lanes">;
  readonly origins: Origins;
  /** A lane's number in `origins`. */
  readonly rowOf: (lane: number) => number;
}

export function tracedOf(reading: ModelReading): Traced | undefined {
  if (reading.kind === "flow") return { network: reading.problem, origins: reading.origins, rowOf: (lane) => lane };
  if (reading.kind !== "design" || !reading.origins) return undefined;
  const { laneRows, tables: origins } = reading.origins;
  return { network: reading.model, origins, rowOf: (lane) => laneRows?.[lane] ?? lane };
}
