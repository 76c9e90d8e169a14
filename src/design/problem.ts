import type { Direction } from "../planning/problem";

/** A network with products, sites to choose or freight terms, in the planner's own names. */
export interface DesignProblem {
  readonly direction: Direction;
}
