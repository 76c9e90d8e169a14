import type { SetupTable } from "../../reading/setup";

export interface TableProps {
  readonly table: SetupTable;
  /** Its position in the set-up. */
  readonly index: number;
}
