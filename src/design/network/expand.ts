/** Spreads a design out over its products and periods. */
import { ANY, type DesignProblem, type TermField } from "../problem";
import { chargesOn, costOf } from "./charges";
import { haulLimits, haulsOf, laneLimits } from "./lane-limits";
import { ArcKind, type Arcs, type Network, OUTSIDE } from "./network";
import { placeLimits } from "./place-limits";
import { TermBook } from "./terms";

export interface Scope {
  /** This product alone, where products share nothing. */
  readonly product?: number;
  /** Leaves out what a fixed choice has closed. */
  readonly isLaneOpen?: (lane: number, period: number) => boolean;
  readonly isPlaceOpen?: (place: number) => boolean;
  /** The problem's own, if it has been made already. */
  readonly terms?: TermBook;
}

export function expand(problem: DesignProblem, scope: Scope = {}): Network {
  const spread = new Spread(problem, scope);
  const firstArc = spread.addShipments();
  const placeArcs = problem.places.map((_, place) => spread.addPlace(place));
  const { terms, arcs, nodes, products } = spread;
  const partial = { problem, terms, arcs, nodes, firstArc, placeArcs };
  const hauls = haulsOf(partial, scope.product);
  const atPlaces = problem.places.flatMap((_, place) =>
    scope.isPlaceOpen?.(place) === false ? [] : placeLimits(partial, place, products),
  );
  const onLanes = laneLimits({ ...partial, hauls }, scope.product);
  return {
    ...partial,
    hauls,
    limits: [...atPlaces, ...hauls.flatMap((haul) => haulLimits(problem, haul)), ...onLanes],
  };
}

class Spread {
  readonly terms: TermBook;
  readonly products: readonly number[];
  readonly arcs: Arcs = { kind: [], owner: [], product: [], period: [], tail: [], head: [], cost: [] };
  readonly nodes: Network["nodes"] = { place: [], product: [], period: [] };
  private readonly periodCount: number;
  /** By place, position in `products`, and period: the first of its nodes, or `OUTSIDE` where the product cannot be. */
  private readonly firstNode: Int32Array;

  constructor(
    private readonly problem: DesignProblem,
    private readonly scope: Scope,
  ) {
    const { places, lanes, products, periods } = problem;
    this.terms = scope.terms ?? new TermBook(problem);
    this.products = scope.product === undefined ? (products ?? [""]).map((_, index) => index) : [scope.product];
    this.periodCount = periods?.length ?? 1;
    this.firstNode = new Int32Array(places.length * this.products.length * this.periodCount).fill(OUTSIDE);
    const [sends, receives] = [new Uint8Array(places.length), new Uint8Array(places.length)];
    for (let lane = 0; lane < lanes.cost.length; lane++) sends[lanes.from[lane]] = receives[lanes.to[lane]] = 1;
    places.forEach((_, place) => {
      if (scope.isPlaceOpen?.(place) !== false) this.addNodes(place, sends[place] + receives[place] === 2);
    });
  }

  addShipments(): Int32Array {
    const { lanes } = this.problem;
    const firstArc = new Int32Array(lanes.cost.length + 1);
    for (let lane = 0; lane < lanes.cost.length; lane++) {
      if (lanes.cost[lane] !== Infinity) this.addLane(lane);
      firstArc[lane + 1] = this.arcs.kind.length;
    }
    return firstArc;
  }

  addPlace(place: number): number[] {
    const { role } = this.problem.places[place];
    const added: number[] = [];
    this.products.forEach((product, slot) => {
      if (this.entry(place, slot, 0) === OUTSIDE) return;
      const add = (kind: number, period: number, tail: number, head: number): number =>
        added.push(this.addArc(kind, place, product, period, tail, head));
      if (this.has(place, product, 0, "openingStock")) add(ArcKind.opening, 0, OUTSIDE, this.store(place, slot, 0));
      for (let period = 0; period < this.periodCount; period++) {
        const [entry, store] = [this.entry(place, slot, period), this.store(place, slot, period)];
        if (this.terms.deals(place, product, period))
          add(ArcKind.own, period, role === "supply" ? OUTSIDE : entry, role === "demand" ? OUTSIDE : store);
        if (period + 1 === this.periodCount) continue;
        const next = this.store(place, slot, period + 1);
        if (this.has(place, product, period, "holdingCost")) add(ArcKind.holding, period, store, next);
        if (this.has(place, product, period, "latenessCost")) add(ArcKind.lateness, period, next, store);
      }
    });
    return added;
  }

  private addNodes(place: number, passesOn: boolean): void {
    const { nodes, periodCount } = this;
    const copies = this.problem.places[place].role === "transit" ? 2 : 1;
    this.products.forEach((product, slot) => {
      let isHere = passesOn || this.has(place, product, 0, "openingStock");
      for (let period = 0; period < periodCount && !isHere; period++) isHere = this.terms.deals(place, product, period);
      for (let period = 0; period < periodCount && isHere; period++) {
        this.firstNode[(place * this.products.length + slot) * periodCount + period] = nodes.place.length;
        for (let copy = 0; copy < copies; copy++) {
          nodes.place.push(place);
          nodes.product.push(product);
          nodes.period.push(period);
        }
      }
    });
  }

  private addLane(lane: number): void {
    const { lanes } = this.problem;
    const [from, to, lead] = [lanes.from[lane], lanes.to[lane], lanes.leadTime?.[lane] || 0];
    const [only, when] = [lanes.product?.[lane] ?? ANY, lanes.period?.[lane] ?? ANY];
    for (let period = 0; period + lead < this.periodCount; period++) {
      if ((when !== ANY && when !== period) || this.scope.isLaneOpen?.(lane, period) === false) continue;
      for (let slot = 0; slot < this.products.length; slot++) {
        const product = this.products[slot];
        if (only !== ANY && only !== product) continue;
        const [tail, head] = [this.store(from, slot, period), this.entry(to, slot, period + lead)];
        if (tail !== OUTSIDE && head !== OUTSIDE) this.addArc(ArcKind.shipment, lane, product, period, tail, head);
      }
    }
  }

  private addArc(kind: number, owner: number, product: number, period: number, tail: number, head: number): number {
    const { arcs, problem, terms } = this;
    const arc = arcs.kind.push(kind) - 1;
    arcs.owner.push(owner);
    arcs.product.push(product);
    arcs.period.push(period);
    arcs.tail.push(tail);
    arcs.head.push(head);
    arcs.cost.push(costOf(chargesOn({ problem, terms, arcs }, arc)));
    return arc;
  }

  private has(place: number, product: number, period: number, field: TermField): boolean {
    return (
      (this.terms.given(place, product, period, field) ?? this.terms.given(place, ANY, period, field)) !== undefined
    );
  }

  /** Where shipments arrive. */
  private entry(place: number, slot: number, period: number): number {
    return this.firstNode[(place * this.products.length + slot) * this.periodCount + period];
  }

  /** Where shipments leave from, and stock is kept. */
  private store(place: number, slot: number, period: number): number {
    const entry = this.entry(place, slot, period);
    return entry !== OUTSIDE && this.problem.places[place].role === "transit" ? entry + 1 : entry;
  }
}
