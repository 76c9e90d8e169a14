import { ANY, type DesignLanes, type DesignProblem } from "../problem";

type Column = Float64Array | Int32Array | Uint8Array;

/** These are read from the lane that leads. */
const SHARED_TERMS = ["capacity", "minimum", "loadSize", "loadCost", "fixedCharge", "smallest", "minimumCharge"];

/**
 * Gives each product a lane of its own in place of each of `chosen` that carries them all, so that one product's rate
 * can change. They still travel together. The new lanes come last, and `copied` gives the lane that each was made from.
 */
export function splitByProduct(
  problem: DesignProblem,
  chosen: readonly number[],
): { problem: DesignProblem; copied: number[] } {
  const { lanes, products = [] } = problem;
  const count = lanes.cost.length;
  const split = chosen.filter((lane) => (lanes.product?.[lane] ?? ANY) === ANY);
  const copied = split.flatMap((lane) => products.slice(1).map(() => lane));
  const unkeyed = new Int32Array(count).fill(ANY);
  const columns = Object.entries({
    ...lanes,
    product: lanes.product ?? unkeyed,
    travelsWith: lanes.travelsWith ?? unkeyed,
  });
  const grown = Object.fromEntries(
    columns.map(([name, column]: [string, unknown]) => {
      if (!ArrayBuffer.isView(column)) return [name, column];
      const longer = new (column.constructor as new (length: number) => Column)(count + copied.length);
      longer.set(column as Column);
      copied.forEach((lane, at) => (longer[count + at] = SHARED_TERMS.includes(name) ? NaN : longer[lane]));
      return [name, longer];
    }),
  ) as unknown as DesignLanes & Record<"product" | "travelsWith", Int32Array>;
  copied.forEach((lane, at) => {
    grown.product[lane] = 0;
    grown.product[count + at] = 1 + (at % (products.length - 1));
    if (grown.travelsWith[lane] === ANY) grown.travelsWith[count + at] = lane;
  });

  const copiesAmong = (listed: Int32Array): { lane: number; position: number }[] => {
    const positions = new Map(Array.from(listed, (lane, position) => [lane, position]));
    return copied.flatMap((lane, at) =>
      positions.has(lane) ? [{ lane: count + at, position: Number(positions.get(lane)) }] : [],
    );
  };
  const withCopies = (listed: Int32Array): Int32Array =>
    Int32Array.from([...listed, ...copiesAmong(listed).map(({ lane }) => lane)]);
  const limits = problem.limits?.map(({ weights, shareOf, ...limit }) => ({
    ...limit,
    lanes: withCopies(limit.lanes),
    weights:
      weights && Float64Array.from([...weights, ...copiesAmong(limit.lanes).map(({ position }) => weights[position])]),
    shareOf: shareOf && withCopies(shareOf),
  }));
  return { problem: { ...problem, lanes: grown, limits }, copied };
}
