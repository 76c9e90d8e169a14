/** Each product balances at each place in each period: what leaves is what came, less what was lost on the way. */
import { bucketBy } from "../../planning/buckets";
import { gainOf } from "../network/network";
import type { Draft } from "./draft";

/** It comes first, so that variable `a` is arc `a` and row `n` is node `n`. */
export function addBalance({ builder, network }: Draft): void {
  const { tail, head, cost } = network.arcs;
  for (const rate of cost) builder.addVariable({ cost: rate });
  const nodeCount = network.nodes.place.length;
  // Bucket 0 is the outside.
  const [leaving, arriving] = [tail, head].map((ends) =>
    bucketBy(
      Int32Array.from(ends, (node) => node + 1),
      nodeCount + 1,
    ),
  );
  for (let bucket = 1; bucket <= nodeCount; bucket++) {
    for (let at = leaving.first[bucket]; at < leaving.first[bucket + 1]; at++) builder.addTerm(leaving.item[at], -1);
    for (let at = arriving.first[bucket]; at < arriving.first[bucket + 1]; at++)
      builder.addTerm(arriving.item[at], gainOf(network, arriving.item[at]));
    builder.endRow({ lower: 0, upper: 0 });
  }
}
