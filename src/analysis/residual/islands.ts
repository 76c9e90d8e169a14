/** An island is a set of nodes joined by arcs that can move both ways. Its nodes differ by just their potentials. */
import { DisjointSets } from "./disjoint-sets";
import type { Residual } from "./residual";

export interface Islands {
  /** By node: one node of its island, the same for all of them. */
  readonly of: Int32Array;
  /** Of those with more than one node. */
  readonly count: number;
  /** The island with the most links. A search that enters it has the most to read. */
  readonly mainland: number;
}

export function findIslands(residual: Residual): Islands {
  const { head, room, move, model, linkCount } = residual;
  const sets = new DisjointSets(model.nodeCount);
  for (let link = 0; link < linkCount; link += 2) {
    const twoWay = room[link] > 0 && room[link + 1] > 0 && residual.keptOutPart(move[link], 1) === 0;
    if (twoWay) sets.join(head[link], head[link + 1]);
  }
  const of = new Int32Array(model.nodeCount).map((_, node) => sets.find(node));
  const links = new Int32Array(model.nodeCount);
  for (let link = 0; link < linkCount; link++) links[of[head[link]]]++;
  const mainland = links.reduce((best, size, island) => (size > links[best] ? island : best), of[model.hub]);
  return { of, count: new Set(of.filter((island, node) => island !== node)).size, mainland };
}
