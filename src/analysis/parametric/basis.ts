/**
 * A spanning tree of arcs whose reduced cost is 0, for the parametric network simplex method (Ahuja, Magnanti and Orlin,
 * "Network Flows", chapter 11). It is made from the plan, whichever algorithm found that: each island is a tree, and
 * hangs from the root by a prop, an arc with no room that gives way at the first pivot that needs it.
 *
 * A pivot touches only the branch that it moves, and `restore` undoes only what was touched. So one question costs
 * about as much as the part of the plan that it disturbs.
 */
import { type Arc, arcOf } from "../../planning/model";
import { type ArcsAt } from "../residual/arcs-at";
import { type Charge, type Move, type Residual, NO_CHARGE, isUp, moveOf, movedArc } from "../residual/residual";

const NONE = -1;

type Numbers = Int32Array | Float64Array;

export class Basis {
  /** By node: its potential, and how fast that changes as costs do. */
  readonly tier: Float64Array;
  readonly cost: Float64Array;
  readonly drift: Float64Array;
  /** By arc: how fast its cost changes. */
  readonly costDrift: Float64Array;
  /** By node: when it joined the first tree. A parent joins before its children. */
  readonly order: Int32Array;
  readonly parent: Int32Array;
  /** By node: the move that leads to it from its parent. */
  readonly stem: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly lastSibling: Int32Array;
  /** Arc `firstProp + node` is that node's prop. */
  private readonly firstProp: number;
  private readonly seen: Int32Array;
  private visit = 0;
  private readonly undo = { lists: [] as Numbers[], numbers: [] as number[] };

  constructor(
    readonly residual: Residual,
    readonly arcsAt: ArcsAt,
    private readonly root: number,
  ) {
    const { nodeCount, laneCost, placeArcs } = residual.model;
    const nodes = (): Int32Array => new Int32Array(nodeCount).fill(NONE);
    [this.parent, this.stem, this.order, this.seen] = [nodes(), nodes(), nodes(), nodes()];
    [this.firstChild, this.nextSibling, this.lastSibling] = [nodes(), nodes(), nodes()];
    [this.tier, this.cost] = [residual.potential.tier.slice(), residual.potential.cost.slice()];
    this.drift = new Float64Array(nodeCount);
    this.firstProp = laneCost.length + placeArcs.length;
    this.costDrift = new Float64Array(this.firstProp + nodeCount);
    this.plant();
  }

  /** Changes one entry until the next `restore`. */
  set(list: Numbers, index: number, value: number): void {
    this.undo.lists.push(list);
    this.undo.numbers.push(index, list[index]);
    list[index] = value;
  }

  restore(): void {
    const { lists, numbers } = this.undo;
    for (let at = lists.length - 1; at >= 0; at--) lists[at][numbers[2 * at]] = numbers[2 * at + 1];
    lists.length = numbers.length = 0;
  }

  isProp(move: Move): boolean {
    return movedArc(move) >= this.firstProp;
  }

  /** In the plan as it was solved. */
  roomFor(move: Move): number {
    return this.isProp(move) ? 0 : this.residual.roomFor(move);
  }

  chargeOf(move: Move): Charge {
    return this.isProp(move) ? NO_CHARGE : this.residual.chargeOf(move);
  }

  ends(move: Move): [tail: number, head: number] {
    const arc = movedArc(move);
    const { from, to }: Pick<Arc, "from" | "to"> = this.isProp(move)
      ? { from: this.root, to: arc - this.firstProp }
      : arcOf(this.residual.model, arc);
    return isUp(move) ? [from, to] : [to, from];
  }

  /** The node that hangs by the move's arc; `undefined` if the arc is not in the tree. */
  below(move: Move): number | undefined {
    return this.ends(move).find((node) => movedArc(this.stem[node]) === movedArc(move));
  }

  /** A move off the tree, followed by the moves along the tree that make up for it. */
  loop(move: Move): Move[] {
    const { parent, stem, seen } = this;
    const [tail, head] = this.ends(move);
    const visit = ++this.visit;
    let top = NONE;
    for (let [node, other] = [tail, head]; top === NONE; [node, other] = [other, node]) {
      if (node === NONE) continue;
      if (seen[node] === visit) top = node;
      seen[node] = visit;
      node = parent[node];
    }
    const moves = [move];
    for (let node = head; node !== top; node = parent[node]) moves.push(stem[node] ^ 1);
    const descent: Move[] = [];
    for (let node = tail; node !== top; node = parent[node]) descent.push(stem[node]);
    return moves.concat(descent.reverse());
  }

  /** A node and all that hang from it, parents first. `inBranch` knows them until the next `branch` or `loop`. */
  branch(top: number): number[] {
    const { firstChild, nextSibling, seen } = this;
    const visit = ++this.visit;
    const nodes = [top];
    for (const node of nodes) {
      seen[node] = visit;
      for (let child = firstChild[node]; child !== NONE; child = nextSibling[child]) nodes.push(child);
    }
    return nodes;
  }

  inBranch(node: number): boolean {
    return this.seen[node] === this.visit;
  }

  /** Hangs the branch below `top` by the entering move's arc, and shifts its potentials to suit. Returns the branch. */
  pivot(entering: Move, top: number): number[] {
    const nodes = this.branch(top);
    const [tail, head] = this.ends(entering);
    const [inner, outer, inward] = this.inBranch(head) ? [head, tail, entering] : [tail, head, entering ^ 1];
    const { tier, cost } = this.chargeOf(inward);
    const drift = (isUp(inward) ? 1 : -1) * this.costDrift[movedArc(inward)];
    for (const [list, own] of [
      [this.tier, tier],
      [this.cost, cost],
      [this.drift, drift],
    ] as const) {
      const shift = own + list[outer] - list[inner];
      if (shift !== 0) for (const node of nodes) this.set(list, node, list[node] + shift);
    }
    for (let [node, parent, stem] = [inner, outer, inward]; parent !== top;) {
      const next = [this.parent[node], node, this.stem[node] ^ 1];
      this.unhang(node);
      this.hang(node, parent, stem);
      [node, parent, stem] = next;
    }
    return nodes;
  }

  private plant(): void {
    const { firstLink, nextLink, head, room, move, model } = this.residual;
    let count = 0;
    const grow = (start: number): void => {
      const nodes = [start];
      this.order[start] = count++;
      for (const node of nodes) {
        for (let link = firstLink[node]; link >= 0; link = nextLink[link]) {
          if (this.order[head[link]] !== NONE || room[link] === 0 || room[link ^ 1] === 0) continue;
          this.order[head[link]] = count++;
          this.hang(head[link], node, move[link]);
          nodes.push(head[link]);
        }
      }
      this.undo.lists.length = this.undo.numbers.length = 0;
    };
    grow(this.root);
    for (let node = 0; node < model.nodeCount; node++) {
      if (this.order[node] !== NONE) continue;
      this.hang(node, this.root, moveOf(this.firstProp + node, true));
      grow(node);
    }
  }

  private hang(node: number, parent: number, stem: Move): void {
    const next = this.firstChild[parent];
    this.set(this.parent, node, parent);
    this.set(this.stem, node, stem);
    this.set(this.nextSibling, node, next);
    this.set(this.lastSibling, node, NONE);
    this.set(this.firstChild, parent, node);
    if (next !== NONE) this.set(this.lastSibling, next, node);
  }

  private unhang(node: number): void {
    const [last, next] = [this.lastSibling[node], this.nextSibling[node]];
    if (last === NONE) this.set(this.firstChild, this.parent[node], next);
    else this.set(this.nextSibling, last, next);
    if (next !== NONE) this.set(this.lastSibling, next, last);
  }
}
