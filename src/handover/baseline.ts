/**
 * Past shipments against the best plan for the same volumes, on the legs that they cover.
 *
 * A place may change its volume only where that moves no cost outside those legs, so the saving is one that could
 * really have been had. A depot whose inbound freight is not in the history therefore ships just what it did.
 */
import { productOf, sumOf } from "../planning/precision";
import { laneFrom, laneTo, type Problem } from "../planning/problem";
import { solve } from "../solver/solve";

/** Today's lanes and places, with one rate for each unit. */
export type RateCard = Pick<Problem, "places" | "lanes"> & {
  /** By place: 1 where its volume bears on a cost or a rule that `places` does not show, such as a fixed cost. */
  readonly isBound?: Uint8Array;
};

/** What went down one lane. `lane` is -1 where it has no rate today. */
export interface Past {
  readonly fromName: string;
  readonly toName: string;
  readonly from: number;
  readonly to: number;
  readonly lane: number;
  readonly quantity: number;
  readonly paid?: number;
}

export interface Baseline {
  /** For all the past shipments; `null` unless each says what was paid. */
  readonly paid: number | null;
  /** The same at today's rates; `null` unless each has one. */
  readonly cost: number | null;
  /** Only the shipments that have a rate today, or nothing if none has. */
  readonly compared?: Compared;
  readonly unrated: readonly Pick<Past, "fromName" | "toName" | "quantity" | "paid">[];
}

export interface Compared extends Totals {
  /** What reached the places at the end of those legs. */
  readonly volume: number;
  /** Largest saving first. */
  readonly lanes: readonly ComparedLane[];
  /** The customers whose main site changes, largest first. */
  readonly moves: readonly {
    readonly name: string;
    readonly was: string;
    readonly now: string;
    readonly quantity: number;
  }[];
  /** The places that were held to their past volume. */
  readonly held: readonly string[];
}

export interface Totals {
  readonly paid: number | null;
  /** The past quantities at today's rates, and the best plan's. */
  readonly cost: number;
  readonly best: number;
}

export interface ComparedLane extends Totals {
  readonly from: string;
  readonly to: string;
  readonly quantity: number;
  readonly bestQuantity: number;
}

/** The part of the saving that is from rates, where it is known, and the part that is from routing. */
export function savingOf({ paid, cost, best }: Totals): { rates: number | null; routing: number; total: number } {
  return {
    rates: paid === null ? null : sumOf([paid, -cost]),
    routing: sumOf([cost, -best]),
    total: sumOf([paid ?? cost, -best]),
  };
}

const paidFor = (past: readonly Past[]): number | null =>
  past.every(({ paid }) => paid !== undefined) ? sumOf(past.map(({ paid = 0 }) => paid)) : null;

export function baselineOf(card: RateCard, history: readonly Past[]): Baseline {
  const isRated = ({ lane, quantity }: Past): boolean =>
    lane >= 0 && quantity >= 0 && Number.isFinite(card.lanes.cost[lane]);
  const [rated, unrated] = [history.filter(isRated), history.filter((past) => !isRated(past))];
  const compared = rated.length > 0 ? compare(card, rated) : undefined;
  return {
    paid: paidFor(history),
    cost: compared && unrated.length === 0 ? compared.cost : null,
    compared,
    unrated: unrated.map(({ fromName, toName, quantity, paid }) => ({ fromName, toName, quantity, paid })),
  };
}

function compare(card: RateCard, past: readonly Past[]): Compared {
  const { places, lanes } = card;
  const { best, held, volume } = reroute(card, past);
  const rows = new Map<string, { from: number; to: number; past: Past[]; best: [lane: number, quantity: number][] }>();
  function rowOf(from: number, to: number): NonNullable<ReturnType<typeof rows.get>> {
    const row = rows.get(`${from} ${to}`) ?? { from, to, past: [], best: [] };
    rows.set(`${from} ${to}`, row);
    return row;
  }
  for (const each of past) rowOf(each.from, each.to).past.push(each);
  for (const [lane, quantity] of best) rowOf(laneFrom(lanes, lane), laneTo(lanes, lane)).best.push([lane, quantity]);

  const paid = paidFor(past);
  const compared = Array.from(rows.values(), (row) => ({
    from: places[row.from].name,
    to: places[row.to].name,
    customer: places[row.to].role === "demand",
    quantity: sumOf(row.past.map(({ quantity }) => quantity)),
    bestQuantity: sumOf(row.best.map(([, quantity]) => quantity)),
    paid: paid === null ? null : paidFor(row.past),
    cost: sumOf(row.past.map(({ lane, quantity }) => productOf(lanes.cost[lane], quantity))),
    best: sumOf(row.best.map(([lane, quantity]) => productOf(lanes.cost[lane], quantity))),
  }));
  return {
    volume,
    paid,
    cost: sumOf(compared.map(({ cost }) => cost)),
    best: sumOf(compared.map((lane) => lane.best)),
    moves: movesOf(compared.filter(({ customer }) => customer)),
    lanes: compared.sort((a, b) => savingOf(b).total - savingOf(a).total),
    held: held.map((place) => places[place].name),
  };
}

function movesOf(lanes: readonly ComparedLane[]): Compared["moves"] {
  const mains = new Map<string, { was: ComparedLane; now: ComparedLane; quantity: number }>();
  for (const lane of lanes) {
    const { was = lane, now = lane, quantity = 0 } = mains.get(lane.to) ?? {};
    mains.set(lane.to, {
      was: lane.quantity > was.quantity ? lane : was,
      now: lane.bestQuantity > now.bestQuantity ? lane : now,
      quantity: sumOf([quantity, lane.quantity]),
    });
  }
  return Array.from(mains, ([name, { was, now, quantity }]) => ({ name, was: was.from, now: now.from, quantity }))
    .filter(({ was, now }) => was !== now)
    .sort((a, b) => b.quantity - a.quantity);
}

/** A limit that the past broke is raised to what was done, so the past is always one of the plans. */
function reroute(
  { places, lanes, isBound }: RateCard,
  past: readonly Past[],
): { best: Map<number, number>; held: number[]; volume: number } {
  const [sent, received] = [places.map(() => 0), places.map(() => 0)];
  const pastOn = new Map<number, number>();
  for (const { from, to, lane, quantity } of past) {
    sent[from] = sumOf([sent[from], quantity]);
    received[to] = sumOf([received[to], quantity]);
    pastOn.set(lane, sumOf([pastOn.get(lane) ?? 0, quantity]));
  }
  const legOf = (from: number, to: number): string => `${places[from].role} ${places[to].role}`;
  const legs = new Set(past.map(({ from, to }) => legOf(from, to)));
  const isFed =
    past.some(({ to }) => places[to].role === "transit") && past.some(({ from }) => places[from].role === "transit");

  // Each place has a node that goods leave by and one that they arrive at. The last node is the source of free supply.
  const [arrival, source] = [places.length, 2 * places.length];
  const supply = new Float64Array(source + 1);
  const arcs = { from: [] as number[], to: [] as number[], cost: [] as number[], capacity: [] as number[] };
  function addArc(from: number, to: number, cost: number, capacity: number): void {
    arcs.from.push(from);
    arcs.to.push(to);
    arcs.cost.push(cost);
    arcs.capacity.push(capacity);
  }
  const isFree = places.map(({ role, unitCost, sign, minimum, period }, place) => {
    const isPlain = !unitCost && !minimum && sign === "atMost" && period === undefined && !isBound?.[place];
    return isPlain && (role === "supply" ? received[place] === 0 : role === "transit" && isFed);
  });
  const laneOfArc: number[] = [];
  for (let lane = 0; lane < lanes.cost.length; lane++) {
    const [from, to] = [laneFrom(lanes, lane), laneTo(lanes, lane)];
    const hasEnds = (isFree[from] || sent[from] > 0) && (isFree[to] || received[to] > 0);
    if (
      !pastOn.has(lane) &&
      !(hasEnds && lanes.cost[lane] >= 0 && lanes.cost[lane] < Infinity && legs.has(legOf(from, to)))
    )
      continue;
    const before = pastOn.get(lane) ?? 0;
    addArc(
      from,
      arrival + to,
      lanes.cost[lane],
      lanes.cost[lane] < 0 ? before : Math.max(lanes.capacity?.[lane] ?? Infinity, before),
    );
    laneOfArc.push(lane);
  }
  places.forEach(({ role, amount }, place) => {
    const through = !isFree[place] ? 0 : role === "supply" ? sent[place] : Math.min(sent[place], received[place]);
    const inlet = role === "supply" ? source : arrival + place;
    if (isFree[place]) addArc(inlet, place, 0, Math.max(amount, through));
    supply[place] = sumOf([sent[place], -through]);
    supply[arrival + place] = -received[place];
    supply[inlet] = sumOf([supply[inlet], through]);
  });

  const { status, flow } = solve({ supply, ...arcs });
  if (status !== "optimal") throw new Error(`The past shipments are a plan, yet their network is ${status}.`);
  return {
    best: new Map(laneOfArc.flatMap((lane, arc) => (flow[arc] > 0 ? [[lane, flow[arc]] as const] : []))),
    held: [...places.keys()].filter((place) => sent[place] > 0 && !isFree[place]),
    volume: sumOf(places.map((_, place) => Math.max(0, sumOf([received[place], -sent[place]])))),
  };
}
