import type { CellReader } from "../build/cell-reader";
import { readModel as readAnyModel } from "../build/model/read-model";
import type { Draft } from "../draft";
import type { Setup } from "../setup";

export { followsFormulas } from "./solver-setup";

export async function readModel(reader: CellReader, setup: Setup): Promise<Draft | undefined> {
  const read = await readAnyModel(reader, setup);
  return "problem" in read ? read : undefined;
}
