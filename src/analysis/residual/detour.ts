import { type Charge, type Move, type Residual, endsAround, movedArc } from "./residual";
import { Search } from "./search";

export interface Detour {
  /** It leaves the move itself out. */
  readonly charge: Charge;
  readonly moves: readonly Move[];
}

/** The cheapest way to make up for a move without using its own arc. */
export function detourFor(residual: Residual, move: Move): Detour | undefined {
  const [start, end] = endsAround(residual, move);
  const search = new Search(residual, { without: movedArc(move) }).from(start).run(end);
  return search.reached(end) ? { charge: search.chargeAt(end), moves: search.movesAt(end) } : undefined;
}
