/** The cheapest way to move one unit between two nodes of a plan's residual network, with the work shared out. */
import type { Routed } from "../../planning/outcome";
import type { Plan } from "../../planning/plan";
import { DisjointSets } from "./disjoint-sets";
import { type FreeArcs, listFreeArcs } from "./free-arcs";
import { FreeNetwork } from "./free-network";
import type { Labels } from "./lane-scan";
import { type Charge, type Move, Residual } from "./residual";
import { Search } from "./search";

export interface Route {
  readonly charge: Charge;
  moves(): Move[];
  /** How many units can move at this charge, by any route, up to `limit`. */
  capacity(limit: number): number;
}

/** More than the tiers along any path. */
const BEYOND_EVERY_TIER = 8;

export class Routes {
  readonly residual: Residual;
  readonly fromHub: Search;
  readonly toHub: Search;
  private ownArcs: FreeArcs | undefined;
  private ownNetwork: FreeNetwork | undefined;
  private toHubNetwork: FreeNetwork | undefined;
  private islands: DisjointSets | undefined;
  private lastEnd = -1;
  private toLastEnd: Search | undefined;

  constructor({ model, potential, tierPotential }: Routed, plan: Plan) {
    const solvers = {
      tier: tierPotential?.map((value) => -Math.round(value)) ?? new Float64Array(model.nodeCount),
      cost: potential.map((value) => -value),
    };
    this.residual = new Residual(model, plan, solvers);
    // The solver's potentials need not hold at the hub. Distances from the hub do, with the rest raised out of reach.
    this.fromHub = new Search(this.residual).fixed(model.hub).run();
    const lift = BEYOND_EVERY_TIER - solvers.tier.reduce((least, value) => Math.min(least, value));
    const [tier, cost] = [solvers.tier.map((value) => value + lift), solvers.cost.slice()];
    for (let node = 0; node < model.nodeCount; node++) {
      if (this.fromHub.reached(node)) ({ tier: tier[node], cost: cost[node] } = this.fromHub.chargeAt(node));
    }
    this.residual.potential = { tier, cost };
    this.toHub = new Search(this.residual, { inward: true }).from(model.hub).run();
  }

  between(start: number, end: number): Route | undefined {
    const { hub } = this.residual.model;
    if (start === hub) return this.read(this.fromHub, start, end, end);
    if (end === hub) return this.read(this.toHub, start, end, start);
    if (this.onOneIsland(start, end)) {
      const { tier, cost } = this.residual.potential;
      return {
        charge: { tier: tier[end] - tier[start], cost: cost[end] - cost[start], keptOut: 0 },
        moves: () => new Search(this.residual).from(start).run(end).movesAt(end),
        capacity: (limit) => this.free.capacity(start, end, limit),
      };
    }
    // The lanes of one source are asked about in turn, and one search towards it serves them all.
    if (end !== this.lastEnd || !this.toLastEnd) this.toLastEnd = new Search(this.residual, { inward: true }).from(end);
    this.lastEnd = end;
    return this.read(this.toLastEnd.run(start), start, end, start);
  }

  /** The moves that cost nothing under the residual network's own potentials. */
  get freeArcs(): FreeArcs {
    return (this.ownArcs ??= listFreeArcs(this.residual, this.residual.potential));
  }

  get free(): FreeNetwork {
    return (this.ownNetwork ??= this.networkOf(this.freeArcs));
  }

  private read(search: Search, start: number, end: number, farEnd: number): Route | undefined {
    if (!search.reached(farEnd)) return undefined;
    const charge = search.chargeAt(farEnd);
    return {
      charge,
      moves: () => search.movesAt(farEnd),
      capacity: (limit) => this.networkFor(start, end, charge).capacity(start, end, limit),
    };
  }

  /** A network whose free paths from `start` to `end` are exactly the shortest ones. */
  private networkFor(start: number, end: number, charge: Charge): FreeNetwork {
    const { residual } = this;
    if (residual.signOf(residual.reduced(charge, start, end)) === 0) return this.free;
    if (end === residual.model.hub) return (this.toHubNetwork ??= this.networkUnder(this.toHub.potentials()));
    return this.networkUnder(new Search(residual).from(start).run(end).potentials());
  }

  private networkUnder(potential: Labels): FreeNetwork {
    return this.networkOf(listFreeArcs(this.residual, potential));
  }

  private networkOf(arcs: FreeArcs): FreeNetwork {
    const { nodeCount, amounts } = this.residual.model;
    return new FreeNetwork(arcs, nodeCount, amounts.tolerance);
  }

  /** Nodes joined by arcs that can move both ways differ by just their potentials, so no search is needed. */
  private onOneIsland(a: number, b: number): boolean {
    if (!this.islands) {
      const { residual } = this;
      const { head, room, move, model } = residual;
      this.islands = new DisjointSets(model.nodeCount);
      for (let link = 0; link < residual.linkCount; link += 2) {
        const twoWay = room[link] > 0 && room[link + 1] > 0;
        if (twoWay && residual.keptOutPart(move[link], 1) === 0) this.islands.join(head[link], head[link + 1]);
      }
    }
    return this.islands.find(a) === this.islands.find(b);
  }
}
