/**
 * Turns supplies, lower bounds and capacities into the whole numbers of the algorithms' contract, and flows back.
 *
 * Each arc starts at its base: the flow within its bounds that is nearest to 0. The algorithm sees the room above the
 * base as an arc, and any room below it (a negative lower bound) as a second, reversed arc.
 *
 * Full-precision amounts balance only to rounding, so each is allowed a tolerance: the node gets that much extra supply,
 * and a free arc to a spill node for up to twice as much. Rounding then never makes a network infeasible, and never
 * forces a speck of flow over a keep-out arc.
 */
import { ALWAYS_EXACT_FACTOR, binaryFactor, checkCountable, refuseVolume, survey } from "../arithmetic";
import { AMOUNT_LIMIT, type IntegerNetwork } from "../contract";
import type { CheckedNetwork } from "../validate";
import { rebalance } from "./rebalance";

/** The share by which a full-precision amount may be off. It covers a value typed to 15 digits. */
const AMOUNT_TOLERANCE = 2 ** -44;
/** Up to here, a decimal times its factor rounds to the right whole number. */
const DECIMAL_LIMIT = 2 ** 50;

export interface Scale {
  readonly factor: number;
  /** Whether amounts times the factor are whole, so that nothing is lost. */
  readonly exact: boolean;
  /** Whether the amounts are whole as they stand. */
  readonly whole: boolean;
  /** Room beyond this is treated as unlimited, so that "no limit" written as 1e15 takes no digits from the rest. */
  readonly ceiling: number;
}

export interface WholeAmounts {
  /** The caller's nodes and arcs come first. Its costs are not yet whole. */
  readonly network: IntegerNetwork;
  /** The arcs made unlimited by the ceiling, with their true room in the caller's units. */
  readonly lifted: ReadonlyMap<number, number>;
  /** The caller's flow, from a flow in `network`. */
  restore(units: Float64Array): Float64Array;
}

const baseOf = (lower: number, capacity: number): number => Math.min(Math.max(lower, 0), capacity);

/** The finest scale at which the amounts fit. Room up to `needed` is never lifted. */
export function chooseScale(network: CheckedNetwork, needed: number): Scale {
  const { supply, capacity, lower } = network;
  const surveys = [supply, capacity, lower ?? []].map(survey);
  const whole = surveys.every((list) => list.whole);
  const decimal = Math.max(...surveys.map((list) => list.factor ?? Infinity));
  const fits = (size: number): boolean => size * decimal <= (decimal === 1 ? AMOUNT_LIMIT : DECIMAL_LIMIT);

  // No arc carries more than this, unless a negative cycle runs through it.
  let volume = supply.reduce((sum, amount) => sum + Math.abs(amount) / 2, 0);
  lower?.forEach((bound, arc) => (volume += Math.abs(baseOf(bound, capacity[arc]))));
  if (fits(volume + totalRoom(network, Number.MAX_VALUE))) {
    return { factor: decimal, exact: true, whole, ceiling: Infinity };
  }

  const ceiling = Math.max(2 * volume, needed);
  const size = volume + totalRoom(network, ceiling);
  if (fits(size)) return { factor: decimal, exact: true, whole, ceiling };
  if (decimal <= ALWAYS_EXACT_FACTOR || size === Infinity) refuseVolume(size);
  return { factor: binaryFactor(size, AMOUNT_LIMIT / 2), exact: false, whole, ceiling };
}

function totalRoom({ capacity, lower }: CheckedNetwork, ceiling: number): number {
  let total = 0;
  for (let arc = 0; arc < capacity.length; arc++) {
    if (!lower && capacity[arc] === Infinity) continue;
    const bound = lower ? lower[arc] : 0;
    const base = baseOf(bound, capacity[arc]);
    if (capacity[arc] - base <= ceiling) total += capacity[arc] - base;
    if (base > bound && base - bound <= ceiling) total += base - bound;
  }
  return total;
}

interface ExtraArc {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly capacity: number;
}

/** No arc's bounds may conflict. Returns `undefined` if the supplies do not sum to 0. */
export function toWholeAmounts(original: CheckedNetwork, scale: Scale): WholeAmounts | undefined {
  const { from, to, cost, lower } = original;
  const { factor, ceiling } = scale;
  const lifted = new Map<number, number>();
  if (scale.whole && !lower && ceiling === Infinity) {
    return sumOf(original.supply) === 0 ? { network: original, lifted, restore: (units) => units } : undefined;
  }

  const roomUnits = (arc: number, near: number, far: number): number => {
    if (far - near <= ceiling) {
      return scale.exact ? Math.round(far * factor) - Math.round(near * factor) : Math.ceil((far - near) * factor);
    }
    if (far < Infinity) lifted.set(arc, far - near);
    return Infinity;
  };
  const supply = original.supply.map((amount) => Math.round(amount * factor));
  const capacity = new Float64Array(from.length);
  const extra: ExtraArc[] = [];
  const reversed: number[] = [];
  for (let arc = 0; arc < from.length; arc++) {
    const bound = lower ? lower[arc] : 0;
    const base = baseOf(bound, original.capacity[arc]);
    capacity[arc] = roomUnits(arc, base, original.capacity[arc]);
    supply[from[arc]] -= Math.round(base * factor);
    supply[to[arc]] += Math.round(base * factor);
    if (bound >= base) continue;
    const room = roomUnits(from.length + extra.length, bound, base);
    extra.push({ from: to[arc], to: from[arc], cost: -cost[arc], capacity: room });
    reversed.push(arc);
  }

  const tolerance = scale.exact ? new Float64Array(0) : toleranceUnits(original, factor);
  if (Math.abs(sumOf(supply)) > sumOf(tolerance)) return undefined;
  tolerance.forEach((units, node) => {
    supply[node] += units;
    if (units > 0) extra.push({ from: node, to: supply.length, cost: 0, capacity: 2 * units });
  });
  const allSupply = scale.exact ? supply : Float64Array.from([...supply, -sumOf(supply)]);
  const network = withArcs({ supply: allSupply, from, to, cost, capacity }, extra);

  function restore(units: Float64Array): Float64Array {
    const change = units.slice(0, from.length);
    const roomBelow = new Float64Array(from.length);
    reversed.forEach((arc, index) => {
      change[arc] -= units[from.length + index];
      roomBelow[arc] = extra[index].capacity;
    });
    const flow = change.map((moved, arc) => {
      const bound = lower ? lower[arc] : 0;
      if (moved === capacity[arc]) return original.capacity[arc];
      if (moved === -roomBelow[arc]) return bound;
      return (Math.round(baseOf(bound, original.capacity[arc]) * factor) + moved) / factor;
    });
    if (!scale.exact)
      rebalance(
        original,
        flow,
        tolerance.map((allowed) => allowed / factor),
      );
    return flow;
  }
  return { network, lifted, restore };
}

const sumOf = (units: Float64Array): number => units.reduce((sum, value) => sum + value, 0);

/** By node: how far its supply, with the bases of its arcs, may be from balancing. */
function toleranceUnits({ supply, from, to, capacity, lower }: CheckedNetwork, factor: number): Float64Array {
  const allowance = (amount: number): number => {
    const size = Math.abs(amount);
    checkCountable(size, factor);
    return size === 0 ? 0 : Math.ceil(size * factor * AMOUNT_TOLERANCE) + 1;
  };
  const tolerance = supply.map(allowance);
  lower?.forEach((bound, arc) => {
    const units = allowance(baseOf(bound, capacity[arc]));
    tolerance[from[arc]] += units;
    tolerance[to[arc]] += units;
  });
  return tolerance;
}

function withArcs(network: IntegerNetwork, extra: readonly ExtraArc[]): IntegerNetwork {
  if (extra.length === 0) return network;
  const count = network.from.length;
  const extend = <List extends Int32Array | Float64Array>(list: List, field: keyof ExtraArc): List => {
    list.set(network[field]);
    extra.forEach((arc, index) => (list[count + index] = arc[field]));
    return list;
  };
  const total = count + extra.length;
  return {
    supply: network.supply,
    from: extend(new Int32Array(total), "from"),
    to: extend(new Int32Array(total), "to"),
    cost: extend(new Float64Array(total), "cost"),
    capacity: extend(new Float64Array(total), "capacity"),
  };
}
