/**
 * How the best plan follows several costs as they move together: the parametric primal simplex method. Each reduced
 * cost is a straight line in the distance travelled. When one is about to fall below zero, its arc enters the tree.
 */
import { AGREEMENT, agree, net } from "../../planning/tolerances";
import { type Move, isUp, moveOf, movedArc } from "../residual/residual";
import type { Basis } from "./basis";
import type { CostDirection } from "./direction";
import { Events, type MoveEvent } from "./events";

/** A stretch over which one plan stays best. The first is the present plan's, and has no length if another ties. */
export interface CostPiece {
  /** How far the input has travelled at its end. */
  readonly until: number;
  /** The change in the model's cost for each unit travelled. */
  readonly slope: number;
}

/** The first of a node's arcs to break even, as of one reading of them; or one of the changing arcs, with no node. */
interface BreakEven extends MoveEvent {
  readonly node?: number;
}

export class CostPath {
  private readonly rooms = new Map<Move, number>();
  private readonly events = new Events<BreakEven>();
  /** By node: the event of its latest reading. Earlier ones are void. */
  private readonly latest = new Map<number, BreakEven | undefined>();
  private readonly leastDrift: number;
  private readonly movesKeepOut: boolean;
  private travelled = 0;

  constructor(
    private readonly basis: Basis,
    private readonly direction: CostDirection,
  ) {
    this.movesKeepOut = [...direction.drifts.keys()].some((arc) => basis.chargeOf(moveOf(arc, true)).keptOut !== 0);
    this.leastDrift = AGREEMENT * [...direction.drifts.values()].reduce((most, by) => Math.max(most, Math.abs(by)), 0);
  }

  /** They end at the direction's `most`, or else with "unbounded". No ordinary cost goes as far as a keep-out cost. */
  *pieces(): Generator<CostPiece | "unbounded", void, void> {
    const { basis, events } = this;
    const { most } = this.direction;
    let { slope } = this.direction;
    this.setDrifts();
    for (let event = events.take(); event && event.at < most; event = events.take()) {
      const { move, node } = event;
      if (node !== undefined && this.latest.get(node) !== event) continue;
      const at = this.breaksEvenAt(move);
      if (at <= event.at) {
        this.travelled = at;
        const loop = basis.loop(move);
        const blocking = this.blockingMove(loop);
        const room = this.roomFor(blocking);
        if (room > 0) {
          if (this.turnsOnKeepOut(loop)) break;
          yield { until: at, slope };
          if (room === Infinity) return yield "unbounded";
          slope = net(slope, room * loop.reduce((sum, step) => sum + this.driftOf(step), 0));
          this.send(loop, room);
        }
        const top = basis.below(blocking);
        if (top !== undefined) for (const moved of basis.pivot(move, top)) this.read(moved);
      }
      if (node !== undefined && this.latest.get(node) === event) this.read(node);
    }
    yield { until: most, slope };
  }

  /** Only the branches that hang by a changing arc have potentials that drift. */
  private setDrifts(): void {
    const { basis } = this;
    const { drifts } = this.direction;
    for (const [arc, by] of drifts) basis.set(basis.costDrift, arc, by);
    const tops = [...drifts.keys()].flatMap((arc) => basis.below(moveOf(arc, true)) ?? []);
    const drifting = new Set<number>();
    for (const top of tops.sort((a, b) => basis.order[a] - basis.order[b])) {
      if (drifting.has(top)) continue;
      for (const node of basis.branch(top)) {
        basis.set(basis.drift, node, basis.drift[basis.parent[node]] + this.driftOf(basis.stem[node]));
        drifting.add(node);
      }
    }
    for (const node of drifting) this.read(node);
    for (const arc of drifts.keys()) {
      for (const move of [moveOf(arc, true), moveOf(arc, false)]) {
        const at = this.breaksEvenAt(move);
        if (at < Infinity) this.events.add({ at, move });
      }
    }
  }

  private read(node: number): void {
    const { costDrift, drift } = this.basis;
    let [soonest, first] = [Infinity, -1];
    this.basis.arcsAt(node, (arc, from, to) => {
      const gain = costDrift[arc] + drift[from] - drift[to];
      if (Math.abs(gain) <= this.leastDrift) return;
      const move = moveOf(arc, gain < 0);
      const at = this.crossing(arc, from, to, gain);
      if ((at < soonest || (at === soonest && move < first)) && this.roomFor(move) > 0) [soonest, first] = [at, move];
    });
    const event = first < 0 ? undefined : { at: soonest, move: first, node };
    this.latest.set(node, event);
    if (event) this.events.add(event);
  }

  private breaksEvenAt(move: Move): number {
    const { costDrift, drift } = this.basis;
    const arc = movedArc(move);
    const [from, to] = this.basis.ends(moveOf(arc, true));
    const gain = costDrift[arc] + drift[from] - drift[to];
    const falls = (isUp(move) ? -gain : gain) > this.leastDrift;
    return falls && this.roomFor(move) > 0 ? this.crossing(arc, from, to, gain) : Infinity;
  }

  /** Where an arc's reduced cost, which gains `gain` a unit, is 0. No cost makes up for delivering less. */
  private crossing(arc: number, from: number, to: number, gain: number): number {
    const { tier, cost, residual } = this.basis;
    const { laneCost, placeArcs, costs } = residual.model;
    const own = arc < laneCost.length ? undefined : placeArcs[arc - laneCost.length];
    if ((own?.tier ?? 0) + tier[from] !== tier[to]) return Infinity;
    const reduced = (own?.cost ?? laneCost[arc]) + cost[from] - cost[to];
    const at = Math.abs(reduced) <= costs.tolerance ? 0 : reduced / -gain;
    return at < this.travelled || agree(at, this.travelled) ? this.travelled : at;
  }

  /** The move with the least room. A prop gives way first: one that has no drift, so that its island joins the rest. */
  private blockingMove(loop: readonly Move[]): Move {
    const { basis } = this;
    const props = loop.filter((move) => basis.isProp(move));
    if (props.length > 0) return props.find((move) => !this.latest.has(basis.below(move) ?? -1)) ?? props[0];
    return loop.reduce((best, move) => ((this.roomFor(move) - this.roomFor(best) || move - best) < 0 ? move : best));
  }

  private turnsOnKeepOut(loop: readonly Move[]): boolean {
    const { basis } = this;
    if (this.movesKeepOut) return false;
    const keptOut = loop.reduce((sum, move) => sum + basis.chargeOf(move).keptOut, 0);
    return basis.residual.leaks({ tier: 0, cost: 0, keptOut });
  }

  private send(loop: readonly Move[], quantity: number): void {
    const { amounts } = this.basis.residual.model;
    for (const move of loop) {
      this.rooms.set(move, amounts.clean(this.roomFor(move) - quantity));
      this.rooms.set(move ^ 1, amounts.clean(this.roomFor(move ^ 1) + quantity));
    }
  }

  private driftOf(move: Move): number {
    return (isUp(move) ? 1 : -1) * this.basis.costDrift[movedArc(move)];
  }

  private roomFor(move: Move): number {
    return this.rooms.get(move) ?? this.basis.roomFor(move);
  }
}
