import type { Quantity } from "../meaning/meaning";
import type { Column, Table } from "../tables/table";
import type { Taken } from "./taken";

/** A column that the plan does not read, with all that its state may turn on. */
export interface Subject {
  readonly column: Column;
  readonly quantity: Quantity;
  /** Its filled cells. */
  readonly numbers: readonly number[];
  readonly table: Table;
  /** The other tables that bear on the plan. */
  readonly others: readonly Table[];
  readonly taken: Taken;
}
