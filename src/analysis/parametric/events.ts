import type { Move } from "../residual/residual";

/** A move that needs attention once the input has travelled `at`. */
export interface MoveEvent {
  readonly at: number;
  readonly move: Move;
}

/** Of two events at the same point, the lower move comes first. That is Bland's rule, so pivots cannot cycle. */
const precedes = (a: MoveEvent, b: MoveEvent): boolean => (a.at === b.at ? a.move < b.move : a.at < b.at);

/** A binary heap, soonest first. */
export class Events<Item extends MoveEvent> {
  private readonly items: Item[] = [];

  add(item: Item): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && precedes(item, items[(at - 1) >> 1]); at = (at - 1) >> 1) items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  take(): Item | undefined {
    const { items } = this;
    const [first, last] = [items.at(0), items.pop()];
    if (!last || items.length === 0) return first;
    let at = 0;
    for (let below = 1; below < items.length; below = 2 * at + 1) {
      if (below + 1 < items.length && precedes(items[below + 1], items[below])) below++;
      if (!precedes(items[below], last)) break;
      items[at] = items[below];
      at = below;
    }
    items[at] = last;
    return first;
  }
}
