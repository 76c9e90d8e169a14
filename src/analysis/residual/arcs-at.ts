import { type Buckets, bucketBy } from "../../planning/buckets";
import type { Model } from "../../planning/model";

/** Visits every arc that leaves or reaches a node, open or closed. */
export type ArcsAt = (node: number, visit: (arc: number, from: number, to: number) => void) => void;

export function createArcsAt({ problem: { lanes }, laneCost, placeArcs, exit, nodeCount }: Model): ArcsAt {
  const listed = (from: Int32Array, to: Int32Array, firstArc: number): ArcsAt => {
    const sides: Buckets[] = [bucketBy(from, nodeCount), bucketBy(to, nodeCount)];
    return (node, visit) => {
      for (const { first, item } of sides)
        for (let at = first[node]; at < first[node + 1]; at++) visit(firstArc + item[at], from[item[at]], to[item[at]]);
    };
  };
  const ends = (end: "from" | "to"): Int32Array => Int32Array.from(placeArcs, (arc) => arc[end]);
  const atPlaces = listed(ends("from"), ends("to"), laneCost.length);
  const onLanes =
    lanes.shape === "grid"
      ? gridArcsAt(lanes.rows, lanes.columns)
      : listed(
          lanes.from.map((place) => exit[place]),
          lanes.to,
          0,
        );
  return (node, visit) => {
    onLanes(node, visit);
    atPlaces(node, visit);
  };
}

function gridArcsAt(rows: number, columns: number): ArcsAt {
  return (node, visit) => {
    if (node < rows)
      for (let column = 0; column < columns; column++) visit(node * columns + column, node, rows + column);
    else if (node < rows + columns) for (let row = 0; row < rows; row++) visit(row * columns + node - rows, row, node);
  };
}
