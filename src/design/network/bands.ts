import type { DesignProblem } from "../problem";

/** The totals that a band prices, both ends included. */
export interface Band {
  /** Its row in the problem's `bands`. */
  readonly band: number;
  readonly low: number;
  readonly high: number;
  readonly rate: number;
}

export function bandsByLane({ bands }: DesignProblem): Map<number, Band[]> {
  const byLane = new Map<number, Band[]>();
  bands?.lane.forEach((lane, band) => {
    const earlier = byLane.get(lane) ?? [];
    const rate = bands.rate[band];
    const [next, to] = [bands.from[band + 1], bands.to?.[band] ?? NaN];
    // The gap between two bands goes to the dearer.
    const high = bands.lane[band + 1] !== lane ? Infinity : bands.rate[band + 1] > rate && to < next ? to : next;
    byLane.set(lane, [...earlier, { band, low: earlier.at(-1)?.high ?? 0, high, rate }]);
  });
  return byLane;
}
