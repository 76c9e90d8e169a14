/**
 * The residual network of a plan: every way in which it could change. Few arcs carry more than their minimum, and only
 * those can be walked backwards. They and the places' arcs are held here, each in a slot; the idle lanes, which may be
 * millions, stay where they are and are read by `scanner`.
 */
import { type Arc, type Model, arcOf } from "../../planning/model";
import { type Plan, quantityOn } from "../../planning/plan";
import { ROUNDING_NOISE } from "../../planning/tolerances";
import { type Labels, type LaneScanner, createLaneScanner } from "./lane-scan";

/** One unit more or less on one of the model's arcs. */
export type Move = number;
export const moveOf = (arc: number, up: boolean): Move => 2 * arc + (up ? 0 : 1);
export const movedArc = (move: Move): number => move >> 1;
export const isUp = (move: Move): boolean => (move & 1) === 0;

/** What a move, or a run of them, adds. `keptOut` is the part of `cost` that comes from keep-out costs. */
export interface Charge {
  readonly tier: number;
  readonly cost: number;
  readonly keptOut: number;
}

export const NO_CHARGE: Charge = { tier: 0, cost: 0, keptOut: 0 };

export function addCharges(a: Charge, b: Charge): Charge {
  return { tier: a.tier + b.tier, cost: a.cost + b.cost, keptOut: a.keptOut + b.keptOut };
}

/** Where a route must start and end to make up for a move. */
export function endsAround(residual: Residual, move: Move): [start: number, end: number] {
  const { from, to } = arcOf(residual.model, movedArc(move));
  return isUp(move) ? [to, from] : [from, to];
}

export class Residual {
  /**
   * A slot's two moves are links `2 * slot` (up) and `2 * slot + 1` (down). Each node has a list of the links that
   * leave it; the arrays below are by link.
   */
  readonly firstLink: Int32Array;
  linkCount = 0;
  nextLink = new Int32Array(0);
  move = new Int32Array(0);
  head = new Int32Array(0);
  room = new Float64Array(0);
  cost = new Float64Array(0);
  tier = new Int32Array(0);
  private readonly slotOfLane = new Map<number, number>();

  /** A move's reduced cost is its own, plus the potential of its tail, less that of its head. None is negative. */
  potential: Labels;

  constructor(
    readonly model: Model,
    readonly plan: Plan,
    potential: Labels,
    readonly scanner: LaneScanner = createLaneScanner(model),
  ) {
    this.potential = potential;
    this.firstLink = new Int32Array(model.nodeCount).fill(-1);
    this.reserve(2 * (model.placeArcs.length + plan.shipments.lane.length));
    const laneCount = model.laneCost.length;
    model.placeArcs.forEach((arc, index) => this.hold(laneCount + index, arc, this.placeFlow(index)));
    plan.shipments.lane.forEach((lane, at) => this.holdIfBusy(lane, plan.shipments.quantity[at]));
    model.problem.lanes.minimum?.forEach((minimum, lane) => {
      if (minimum < 0 && quantityOn(plan.shipments, lane) === 0) this.holdIfBusy(lane, 0);
    });
  }

  /** How far the move can go. */
  roomFor(move: Move): number {
    const slot = this.slotOf(movedArc(move));
    if (slot !== undefined) return this.room[2 * slot + (move & 1)];
    return isUp(move) ? this.idleRoom(movedArc(move)) : 0;
  }

  /** What more an open lane could carry; 0 if it has a slot, which speaks for it. */
  idleRoom(lane: number): number {
    if (this.slotOfLane.has(lane) || this.model.laneCost[lane] === Infinity) return 0;
    const { capacity, minimum } = this.model.problem.lanes;
    return this.positive((capacity?.[lane] ?? Infinity) - (minimum?.[lane] ?? 0));
  }

  chargeOf(move: Move): Charge {
    const { cost, tier } = arcOf(this.model, movedArc(move));
    const signedCost = isUp(move) ? cost : -cost;
    return { tier: isUp(move) ? tier : -tier, cost: signedCost, keptOut: this.keptOutPart(move, signedCost) };
  }

  keptOutPart(move: Move, cost: number): number {
    const { laneCost, keepOut } = this.model;
    const arc = movedArc(move);
    return keepOut.threshold < Infinity && arc < laneCost.length && laneCost[arc] >= keepOut.threshold ? cost : 0;
  }

  /** The charge of a path between two nodes, less what their potentials account for. */
  reduced({ tier, cost, keptOut }: Charge, start: number, end: number): Charge {
    const { potential } = this;
    return {
      tier: tier + potential.tier[start] - potential.tier[end],
      cost: cost + potential.cost[start] - potential.cost[end],
      keptOut,
    };
  }

  /** Whether a charge is for the better (−1), for the worse (1) or nothing. */
  signOf({ tier, cost }: Charge): number {
    return Math.sign(tier) || (Math.abs(cost) <= this.model.costs.tolerance ? 0 : Math.sign(cost));
  }

  /** Whether a keep-out cost is left in the charge, so that it is not money. */
  leaks({ keptOut }: Charge): boolean {
    return Math.abs(keptOut) > this.model.keepOut.threshold * ROUNDING_NOISE;
  }

  private slotOf(arc: number): number | undefined {
    const laneCount = this.model.laneCost.length;
    return arc < laneCount ? this.slotOfLane.get(arc) : arc - laneCount;
  }

  /** A place's use fills its own arc first, and then the arc for any surplus. */
  private placeFlow(index: number): number {
    const { placeArcs } = this.model;
    const { place, upper } = placeArcs[index];
    const used = this.plan.used[place];
    return Math.min(upper, index === place ? used : Math.max(0, used - placeArcs[place].upper));
  }

  private holdIfBusy(lane: number, flow: number): void {
    const arc = arcOf(this.model, lane);
    if (this.positive(flow - arc.lower) > 0) this.hold(lane, arc, flow);
  }

  private hold(index: number, { from, to, lower, upper, cost, tier }: Arc, flow: number): void {
    const up = this.linkCount;
    if (up === this.move.length) this.reserve(2 * up + 2);
    if (index < this.model.laneCost.length) this.slotOfLane.set(index, up / 2);
    this.link(moveOf(index, true), from, to, upper - flow);
    this.link(moveOf(index, false), to, from, flow - lower);
    this.cost[up] = cost;
    this.cost[up + 1] = -cost;
    this.tier[up] = tier;
    this.tier[up + 1] = -tier;
  }

  private link(move: Move, tail: number, head: number, room: number): void {
    const link = this.linkCount++;
    this.move[link] = move;
    this.head[link] = head;
    this.room[link] = this.positive(room);
    this.nextLink[link] = this.firstLink[tail];
    this.firstLink[tail] = link;
  }

  private reserve(links: number): void {
    const filled = <List extends Int32Array | Float64Array>(longer: List, old: List): List => {
      longer.set(old);
      return longer;
    };
    this.nextLink = filled(new Int32Array(links), this.nextLink);
    this.move = filled(new Int32Array(links), this.move);
    this.head = filled(new Int32Array(links), this.head);
    this.room = filled(new Float64Array(links), this.room);
    this.cost = filled(new Float64Array(links), this.cost);
    this.tier = filled(new Int32Array(links), this.tier);
  }

  private positive(quantity: number): number {
    return quantity > this.model.amounts.tolerance ? quantity : 0;
  }
}
