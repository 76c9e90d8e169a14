/** The network simplex for any integer network. */
import type { ExactAlgorithm, IntegerNetwork, Outcome, ReportProgress } from "../contract";
import { compiled } from "../kernel/compiled";
import { type Int, truncate } from "../kernel/int";
import { Arcs, FULL } from "./arcs";
import { guessFirstTree } from "./first-tree";
import { Simplex } from "./simplex";

/**
 * Blocks, as a share of the usual square root, and how many neighbouring arcs stay together. With few arcs a node, as on
 * a street plan, one pivot makes the next worth making close by, and long runs find it while it is still in the cache.
 */
const MAP_LIKE = { mostArcs: 6, block: 0.15, run: 32 };
const DENSE = { block: 0.3, run: 4 };

export const networkSimplex: ExactAlgorithm = (network, report) => new NetworkBasis().solve(network, report);

/** Solves networks one after another, each from the tree the last one ended on if it has the same nodes and arcs. */
export class NetworkBasis {
  /** Whether the last solve began from a kept tree. */
  wasWarm = false;
  private simplex: Simplex | undefined;
  /** For each real arc of the simplex, its number in the network. */
  private original: Int32Array = new Int32Array(0);

  solve(network: IntegerNetwork, report: ReportProgress): Outcome {
    const nodeCount = network.supply.length;
    const arcCount = network.from.length;
    const kept = this.simplex && this.hasShape(this.simplex.arcs, network) ? this.simplex : undefined;
    const cold = kept === undefined;
    this.wasWarm = !cold;
    const tuning = arcCount <= MAP_LIKE.mostArcs * nodeCount ? MAP_LIKE : DENSE;
    if (cold) this.original = kernel.interleavedOrder(arcCount, tuning.run);
    const simplex = (this.simplex = kept ?? new Simplex(new Arcs(nodeCount, arcCount), 0));
    if (cold) simplex.arcs.extend(arcCount);
    load(simplex.arcs, network, this.original);
    if (cold) guessFirstTree(simplex.arcs, network.supply);
    simplex.start(network.supply);

    const pivotsBefore = simplex.pivots;
    const blockSize = Math.max(10, Math.ceil(tuning.block * Math.sqrt(arcCount)));
    const unlimited = simplex.optimise(blockSize, (inAll) => {
      const pivots = inAll - pivotsBefore;
      report(pivots / (pivots + 2 * nodeCount));
    });
    if (unlimited >= 0) return { status: "unbounded", cycle: this.cycleThrough(simplex, unlimited) };
    return this.outcome(simplex);
  }

  private hasShape(arcs: Arcs, { supply, from, to }: IntegerNetwork): boolean {
    const { original } = this;
    if (arcs.nodeCount !== supply.length || original.length !== from.length) return false;
    for (let place = 0, arc = arcs.firstReal; place < original.length; place++, arc++) {
      if (arcs.from[arc] !== from[original[place]] || arcs.to[arc] !== to[original[place]]) return false;
    }
    return true;
  }

  private outcome(simplex: Simplex): Outcome {
    const { arcs, tree } = simplex;
    const { original } = this;
    const { firstReal, state, capacity } = arcs;
    const flow = new Float64Array(original.length);
    const potential = new Float64Array(arcs.nodeCount);
    for (let arc = firstReal; arc < arcs.count; arc++) {
      if (state[arc] === FULL) flow[original[arc - firstReal]] = capacity[arc];
    }
    let feasible = true;
    for (let node = 0; node < arcs.nodeCount; node++) {
      potential[node] = tree.potential(node);
      if (tree.arc[node] >= firstReal) flow[original[tree.arc[node] - firstReal]] = simplex.flowAbove(node);
      else if (simplex.flowAbove(node) > 0) feasible = false;
    }
    // An artificial arc outweighs any path, so the sign of a potential tells whether the node's branch has flow to
    // spare or lacks it. Every arc from the one kind to the other is full.
    if (!feasible) {
      return { status: "infeasible", cut: Int32Array.from(potential.keys()).filter((node) => potential[node] > 0) };
    }
    // Empty artificial arcs all point to the root, so every potential holds their cost exactly once.
    for (let node = 0; node < arcs.nodeCount; node++) potential[node] -= arcs.cost[0];
    return { status: "optimal", flow, potential };
  }

  private cycleThrough({ arcs, tree }: Simplex, entering: number): Int32Array {
    const rising = [entering];
    const falling: number[] = [];
    for (let up = arcs.to[entering], down = arcs.from[entering]; up !== down;) {
      if (tree.size[down] < tree.size[up]) {
        falling.push(tree.arc[down]);
        down = tree.parent[down];
      } else {
        rising.push(tree.arc[up]);
        up = tree.parent[up];
      }
    }
    return Int32Array.from(rising.concat(falling.reverse()), (arc) => this.original[arc - arcs.firstReal]);
  }
}

/** Arcs usually come grouped by node. Dealing them out, `run` at a time, makes each block a fair sample of the network. */
function interleavedOrder(arcCount: Int, run: Int): Int32Array {
  const stride = run * truncate(Math.ceil(Math.sqrt(arcCount / 16)));
  const order = new Int32Array(arcCount);
  for (let first = 0, place = 0; place < arcCount; first += run) {
    for (let start = first; start < arcCount; start += stride) {
      for (let arc = start; arc < Math.min(start + run, arcCount); arc++) order[place++] = arc;
    }
  }
  return order;
}

function load(arcs: Arcs, network: IntegerNetwork, original: Int32Array): void {
  const { from, to, cost, capacity, firstReal } = arcs;
  const { from: tails, to: heads, cost: costs, capacity: capacities } = network;
  let largestCost = 0;
  for (let place = 0; place < original.length; place++) {
    const arc = original[place];
    from[firstReal + place] = tails[arc];
    to[firstReal + place] = heads[arc];
    cost[firstReal + place] = costs[arc];
    capacity[firstReal + place] = capacities[arc];
    if (costs[arc] > largestCost || -costs[arc] > largestCost) largestCost = Math.abs(costs[arc]);
  }
  arcs.setArtificialCost((largestCost + 1) * arcs.nodeCount);
}

const kernel = compiled({ interleavedOrder });
