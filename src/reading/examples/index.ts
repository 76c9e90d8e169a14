import { DESIGN_EXAMPLES } from "./designs";
import type { Example } from "./example-sheet";
import { EXPORT_EXAMPLES } from "./exports";
import { GRID_EXAMPLES } from "./grids";
import { NETWORK_EXAMPLES } from "./networks";
import { PERIOD_EXAMPLES } from "./periods";

/** The examples that the pane offers, simplest first. Their figures are made up. */
export const EXAMPLES: readonly Example[] = [
  ...GRID_EXAMPLES,
  ...NETWORK_EXAMPLES,
  ...PERIOD_EXAMPLES,
  ...EXPORT_EXAMPLES,
  ...DESIGN_EXAMPLES,
];
