/**
 * How the best plan follows several limits as they move together: the parametric dual simplex method. Each move's room
 * is a straight line in the distance travelled. When one is about to fall below zero, its arc leaves the tree for the
 * cheapest arc that can take over.
 */
import { Tier } from "../../planning/model";
import { agree, net } from "../../planning/tolerances";
import { type Charge, type Move, isUp, moveOf, movedArc } from "../residual/residual";
import type { Basis } from "./basis";
import type { LimitDirection } from "./direction";
import { Events, type MoveEvent } from "./events";

/** A stretch over which the same shipments change at the same rates. The next may well have the same charge. */
export interface LimitPiece {
  /** How far the input has travelled at its end. */
  readonly until: number;
  /** For each unit travelled. */
  readonly charge: Charge;
  /** The change in required demand that goes unmet, for each unit travelled. */
  readonly short: number;
}

/** The room is `start + slope × travelled`. */
interface Room {
  start: number;
  slope: number;
}

export class LimitPath {
  private readonly rooms = new Map<Move, Room>();
  private readonly events = new Events<MoveEvent>();
  private travelled = 0;
  private charge: Charge;
  private short = 0;

  constructor(
    private readonly basis: Basis,
    private readonly direction: LimitDirection,
  ) {
    this.charge = { tier: 0, cost: direction.standing, keptOut: 0 };
  }

  /** They end at the direction's `most`, or else with "noPlan". */
  *pieces(): Generator<LimitPiece | "noPlan", void, void> {
    const { basis, events } = this;
    const { most } = this.direction;
    this.shiftBounds();
    for (let event = events.take(); event && event.at < most && !agree(event.at, most); event = events.take()) {
      const { move } = event;
      const at = this.runsOutAt(move);
      if (at > event.at) continue;
      if (at > this.travelled) {
        yield { until: at, charge: this.charge, short: this.short };
        this.travelled = at;
      }
      const top = basis.below(move);
      if (top !== undefined) {
        const entering = this.cheapestStandIn(move, top);
        if (entering === undefined) return yield "noPlan";
        basis.pivot(entering, top);
      }
      this.keepAtBound(move);
    }
    if (most > 0) yield { until: most, charge: this.charge, short: this.short };
  }

  private shiftBounds(): void {
    const { basis } = this;
    const { residual } = basis;
    const { shifts } = this.direction;
    for (const [arc, { lower, upper }] of shifts) {
      const [up, down] = [moveOf(arc, true), moveOf(arc, false)];
      // A limit that is not set starts at what the plan uses.
      if (upper !== 0 && basis.roomFor(up) === Infinity) this.roomOf(up).start = 0;
      this.widen(up, 0, upper);
      this.widen(down, 0, -lower);
      if (basis.chargeOf(up).tier === Tier.required) this.short = net(this.short, upper);
    }
    for (const arc of shifts.keys()) {
      const up = moveOf(arc, true);
      const sign = residual.signOf(residual.reduced(basis.chargeOf(up), ...basis.ends(up)));
      if (sign !== 0 && basis.below(up) === undefined) this.keepAtBound(moveOf(arc, sign < 0));
    }
  }

  /** Sends flow round the loop of an arc that is off the tree, so that the move has no room from here on. */
  private keepAtBound(move: Move): void {
    const { basis } = this;
    const { start, slope } = this.roomOf(move);
    if (start === 0 && slope === 0) return;
    let [tier, cost, keptOut, delivered] = [0, 0, 0, 0];
    for (const step of basis.loop(move)) {
      this.widen(step, -start, -slope);
      this.widen(step ^ 1, start, slope);
      const charge = basis.chargeOf(step);
      tier += charge.tier;
      cost += charge.cost;
      keptOut += charge.keptOut;
      if (Math.abs(charge.tier) === -Tier.required) delivered += isUp(step) ? 1 : -1;
    }
    this.charge = {
      tier: net(this.charge.tier, slope * tier),
      cost: net(this.charge.cost, slope * basis.residual.model.costs.clean(cost)),
      keptOut: net(this.charge.keptOut, slope * keptOut),
    };
    this.short = net(this.short, -slope * delivered);
  }

  /** Of the moves that cross between the branch and the rest as `blocked` does, the one with the least reduced cost. */
  private cheapestStandIn(blocked: Move, top: number): Move | undefined {
    const { basis } = this;
    const { laneCost, placeArcs, costs } = basis.residual.model;
    const nodes = basis.branch(top);
    const leaves = basis.inBranch(basis.ends(blocked)[0]);
    let best: Move | undefined;
    let [bestTier, bestCost] = [Infinity, Infinity];
    const consider = (arc: number, from: number, to: number): void => {
      if (basis.inBranch(from) === basis.inBranch(to)) return;
      const own = arc < laneCost.length ? undefined : placeArcs[arc - laneCost.length];
      const up = basis.inBranch(from) === leaves;
      const way = up ? 1 : -1;
      const tier = way * ((own?.tier ?? 0) + basis.tier[from] - basis.tier[to]);
      const cost = way * ((own?.cost ?? laneCost[arc]) + basis.cost[from] - basis.cost[to]);
      const move = moveOf(arc, up);
      const lead = tier === bestTier ? bestCost - cost : (bestTier - tier) * Infinity;
      const beats = lead > costs.tolerance || (lead >= -costs.tolerance && move < (best ?? Infinity));
      if (beats && this.hasRoom(move)) [best, bestTier, bestCost] = [move, tier, cost];
    };
    for (const node of nodes) basis.arcsAt(node, consider);
    return best;
  }

  /** Whether it has room just beyond the present point. */
  private hasRoom(move: Move): boolean {
    const room = this.rooms.get(move);
    if (!room) return this.basis.roomFor(move) > 0;
    const isClosed = this.basis.residual.model.laneCost.at(movedArc(move)) === Infinity;
    return !isClosed && (net(room.start, room.slope * this.travelled) || room.slope) > 0;
  }

  private runsOutAt(move: Move): number {
    const { start, slope } = this.roomOf(move);
    const at = slope < 0 ? start / -slope : Infinity;
    return at < this.travelled || agree(at, this.travelled) ? this.travelled : at;
  }

  private widen(move: Move, start: number, slope: number): void {
    const room = this.roomOf(move);
    if (room.start === Infinity) return;
    if (start !== 0) room.start = this.basis.residual.model.amounts.clean(room.start + start);
    room.slope = net(room.slope, slope);
    if (room.slope < 0) this.events.add({ at: this.runsOutAt(move), move });
  }

  private roomOf(move: Move): Room {
    let room = this.rooms.get(move);
    if (!room) {
      room = { start: this.basis.residual.model.amounts.clean(this.basis.roomFor(move)), slope: 0 };
      this.rooms.set(move, room);
    }
    return room;
  }
}
