import { CONDITIONS } from "./conditions";
import type { Definition } from "./definition";
import { LOOKUPS } from "./lookups";
import { OPERATORS } from "./operators";
import { PLAIN } from "./plain";
import { SUMS } from "./sums";

/** The operators and worksheet functions that can be followed, by name. */
export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(
  Object.entries({ ...OPERATORS, ...SUMS, ...CONDITIONS, ...LOOKUPS, ...PLAIN }),
);
