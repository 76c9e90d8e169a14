import { compiled } from "./kernel/compiled";
import type { Int } from "./kernel/int";

/** A counting sort: the indices of `keys`, by rising key below `keyCount`. */
export function orderBy(keys: Int32Array, keyCount: Int): Int32Array {
  return kernel.countingSort(keys, keyCount, new Int32Array(0));
}

/** `orderBy` for compiled callers. Equal keys keep the order of `tieOrder`, or of the indices if that is empty. */
export function countingSort(keys: Readonly<Int32Array>, keyCount: Int, tieOrder: Readonly<Int32Array>): Int32Array {
  const start = new Int32Array(keyCount + 1);
  for (let index = 0; index < keys.length; index++) start[keys[index] + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const order = new Int32Array(keys.length);
  for (let place = 0; place < keys.length; place++) {
    const index = tieOrder.length > 0 ? tieOrder[place] : place;
    order[start[keys[index]]++] = index;
  }
  return order;
}

const kernel = compiled({ countingSort });
