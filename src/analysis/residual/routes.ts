/** The cheapest way to move one unit between two nodes of a plan's residual network, with the work shared out. */
import type { Routed } from "../../planning/outcome";
import type { Plan } from "../../planning/plan";
import { once } from "../once";
import { type ArcsAt, createArcsAt } from "./arcs-at";
import { type FreeArcs, listFreeArcs } from "./free-arcs";
import { FreeNetwork } from "./free-network";
import { findIslands } from "./islands";
import { type Labels, beats } from "./lane-scan";
import { type Charge, type Move, Residual, addCharges } from "./residual";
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
  readonly islands = once(() => findIslands(this.residual));
  private readonly mainland = once(() => this.searchMainland());
  private arcs: ArcsAt | undefined;
  private lastEnd = -1;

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
    const charge = this.chargeBetween(start, end);
    return (
      charge && {
        charge,
        moves: () => new Search(this.residual).from(start).run(end).movesAt(end),
        capacity: (limit) => this.networkFor(start, end, charge).capacity(start, end, limit),
      }
    );
  }

  get arcsAt(): ArcsAt {
    return (this.arcs ??= createArcsAt(this.residual.model));
  }

  /** The hub, if it is on the mainland. */
  get rootOfMainland(): number {
    const { of, mainland } = this.islands();
    return of[this.residual.model.hub] === mainland ? this.residual.model.hub : mainland;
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

  /** The better of the way through the mainland, which two searches know for all nodes, and the way round it. */
  private chargeBetween(start: number, end: number): Charge | undefined {
    const { of, mainland } = this.islands();
    const { potential } = this.residual;
    if (of[start] === of[end]) {
      const { tier, cost } = potential;
      return { tier: tier[end] - tier[start], cost: cost[end] - cost[start], keptOut: 0 };
    }
    const { to, from, around } = this.mainland();
    const through =
      to.reached(start) && from.reached(end) ? addCharges(to.chargeAt(start), from.chargeAt(end)) : undefined;
    if (of[start] === mainland || of[end] === mainland) return through;
    // The lanes of one source are asked about in turn, and one search towards it serves them all.
    if (end !== this.lastEnd) around.reset().from(end);
    this.lastEnd = end;
    const within = through && {
      ...through,
      tier: through.tier + potential.tier[start],
      cost: through.cost + potential.cost[start],
    };
    if (!around.run(start, within).reached(start)) return through;
    const direct = around.chargeAt(start);
    return through && beats(through.tier, through.cost, direct.tier, direct.cost) ? through : direct;
  }

  private searchMainland(): Record<"to" | "from" | "around", Search> {
    const { residual, rootOfMainland: root } = this;
    const { of, mainland } = this.islands();
    const around = new Search(residual, { inward: true });
    for (let node = 0; node < of.length; node++) if (of[node] === mainland) around.avoiding(node);
    if (root === residual.model.hub) return { to: this.toHub, from: this.fromHub, around };
    return {
      to: new Search(residual, { inward: true }).from(root).run(),
      from: new Search(residual).from(root).run(),
      around,
    };
  }
}
