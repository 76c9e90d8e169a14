/** Lists of indices. */
import { compiled } from "./kernel/compiled";
import type { Int } from "./kernel/int";

/** 0, 1, 2 and so on, below `count`. */
export const countUpTo = (count: Int): Int32Array => kernel.listAll(count);

/** The indices of the values above 0, rising. */
export const positiveIndices = (values: Float64Array): Int32Array => kernel.listPositive(values);

function listAll(count: Int): Int32Array {
  const indices = new Int32Array(count);
  for (let index = 0; index < count; index++) indices[index] = index;
  return indices;
}

function listPositive(values: Readonly<Float64Array>): Int32Array {
  let count = 0;
  for (let index = 0; index < values.length; index++) if (values[index] > 0) count++;
  const indices = new Int32Array(count);
  for (let index = 0, place = 0; place < count; index++) if (values[index] > 0) indices[place++] = index;
  return indices;
}

const kernel = compiled({ listAll, listPositive });
