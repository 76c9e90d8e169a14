import type { DesignEngine } from "./engine";
import { general } from "./general";
import { separateFlows } from "./separate-flows";

/** In the order they are tried. Each starts from the best plan of those before it. */
export const DESIGN_ENGINES: readonly DesignEngine[] = [separateFlows, general];
