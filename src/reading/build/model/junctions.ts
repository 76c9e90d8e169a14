/**
 * Recognises a network in plain sums of changing cells. Each cell is a lane, so it may appear in two sums at most:
 * added in its source's and subtracted in its destination's, once each sum is given the right sign.
 */
import type { Row } from "./rows";

/** A sum that is a place's balance. */
export interface Junction {
  readonly row: Row;
  /** Junctions that are joined by lanes share a group, and are turned round together. */
  group: Junction[];
  /** With 1 the row is what leaves less what arrives; with -1 the other way round. */
  turn: number;
  /** Limits on some or all of the lanes on one side of it, the widest first. Two are apart, or one holds the other. */
  readonly gates: Row[];
}

export interface Network {
  readonly junctions: readonly Junction[];
  /** By changing cell: none, one or two. */
  readonly ends: readonly (readonly Junction[])[];
  /** The sums that fit nowhere. */
  readonly dropped: readonly Row[];
}

/** 1 if the lane leaves the junction, -1 if it arrives. */
export const leaves = (junction: Junction, lane: number): number => junction.turn * (junction.row.signs.get(lane) ?? 0);

export const isOneSided = ({ signs }: Row): boolean => ![...signs.values()].includes(-1);

const holds = (outer: Row, { signs }: Row): boolean => [...signs.keys()].every((lane) => outer.signs.has(lane));
const meet = (a: Row, { signs }: Row): boolean => [...signs.keys()].some((lane) => a.signs.has(lane));

const MOST_RETRIED = 20;

/** A sum over several places, such as a limit on two plants together, fits once it is made the place and they its gates. */
export function findNetwork(rows: readonly Row[], lanes: number): Network {
  let best = place(rows, lanes, []);
  const groups = best.dropped.filter((row) => isOneSided(row) && best.junctions.some((one) => holds(row, one.row)));
  const first: Row[] = [];
  for (const group of groups.slice(0, MOST_RETRIED)) {
    const network = place(rows, lanes, [...first, group]);
    if (network.dropped.length >= best.dropped.length) continue;
    best = network;
    first.push(group);
  }
  return best;
}

function place(rows: readonly Row[], lanes: number, first: readonly Row[]): Network {
  const ends = Array.from({ length: lanes }, (): Junction[] => []);
  const junctions: Junction[] = [];
  const dropped: Row[] = [];
  const join = (row: Row): boolean => {
    const junction = tryJoin(row, ends);
    return junction !== undefined && junctions.push(junction) > 0;
  };
  const holders = (row: Row): Junction[] => {
    const [first] = row.signs.keys();
    const sameSide = ({ row: { signs } }: Junction): boolean =>
      [...row.signs.keys()].every((lane) => signs.get(lane) === signs.get(first));
    return isOneSided(row) ? ends[first].filter(sameSide) : [];
  };
  // Balances first, then sums that come in ranges; a sum inside another waits, as it may only be a limit on the way.
  const inner: Row[] = [];
  const rank = (row: Row): number => (first.includes(row) ? -1 : priority(row));
  for (const row of rows.toSorted((a, b) => rank(a) - rank(b) || b.signs.size - a.signs.size)) {
    if (holders(row).length > 0) inner.push(row);
    else if (!join(row)) dropped.push(row);
  }
  for (const row of inner.toSorted(
    (a, b) =>
      Number(holders(a).some((holder) => fillsSide(a, holder))) -
      Number(holders(b).some((holder) => fillsSide(b, holder))),
  )) {
    const isFree = ({ gates }: Junction): boolean =>
      gates.every((gate) => !meet(gate, row) || holds(gate, row) || holds(row, gate));
    const holder = holders(row).find(isFree);
    if (join(row)) continue;
    if (holder) holder.gates.push(row);
    else dropped.push(row);
  }
  for (const { gates } of junctions) gates.sort((a, b) => b.signs.size - a.signs.size);
  return { junctions, ends, dropped };
}

function priority(row: Row): number {
  if (!isOneSided(row)) return 0;
  const inRange = row.totals.rows * row.totals.columns > 1;
  return (inRange ? 1 : 3) + Number(row.low === undefined);
}

/** Whether a sum covers all that leaves a junction, or all that arrives. */
export function fillsSide({ signs }: Row, { row }: Junction): boolean {
  const [first] = signs.keys();
  return [...row.signs.values()].filter((sign) => sign === row.signs.get(first)).length === signs.size;
}

function tryJoin(row: Row, ends: Junction[][]): Junction | undefined {
  // For each neighbouring group, whether it must be turned round to agree with this row.
  const turns = new Map<Junction[], number>();
  for (const [lane, sign] of row.signs) {
    if (ends[lane].length === 2) return undefined;
    for (const other of ends[lane]) {
      const turn = -sign * leaves(other, lane);
      if ((turns.get(other.group) ?? turn) !== turn) return undefined;
      turns.set(other.group, turn);
    }
  }
  const junction: Junction = { row, group: [], turn: 1, gates: [] };
  junction.group.push(junction);
  turns.set(junction.group, 1);
  // The largest group stays as it is, and the others join it.
  const [[largest, kept], ...others] = [...turns].sort(([a], [b]) => b.length - a.length);
  for (const [group, turn] of others) {
    for (const member of group) {
      member.turn *= turn * kept;
      member.group = largest;
      largest.push(member);
    }
  }
  for (const lane of row.signs.keys()) ends[lane].push(junction);
  return junction;
}
