import type { DesignEngine } from "./engine";
import { general } from "./general";
import { separateFlows } from "./separate-flows";
import { sharedLimits } from "./shared-limits";
import { siteSearch } from "./site-search";

/** In the order they are tried. Each starts from the best plan of those before it. */
export const DESIGN_ENGINES: readonly DesignEngine[] = [siteSearch, sharedLimits, separateFlows, general];
