/** Reads and replaces a design's numbers. A copy shares whatever did not change, and the original is never touched. */
import type { DesignProblem, DesignSubject } from "../problem";

/** One field of several places, rows, lanes or limits: `like`, with each of `indices` in turn. */
export interface Inputs {
  readonly like: DesignSubject;
  readonly indices: ArrayLike<number>;
}

export const only = (subject: DesignSubject): Inputs => ({ like: subject, indices: [subject.index] });

/** The fields that can be a profit or a revenue. */
export const MAY_BE_NEGATIVE: readonly string[] = ["cost", "rate", "unitCost"];

type Numbers = Readonly<Record<string, number | undefined>>;
type Columns = Readonly<Record<string, Float64Array | undefined>>;

/** `NaN` where none is given. */
export function inputValue(problem: DesignProblem, like: DesignSubject, index = like.index): number {
  const { kind, field } = like;
  if (kind === "term" || kind === "lane" || kind === "band")
    return (problem[`${kind}s`] as unknown as Columns | undefined)?.[field]?.[index] ?? NaN;
  const holder = kind === "size" ? problem.places[index].site?.sizes[like.size] : problem[`${kind}s`]?.[index];
  return (holder as Numbers | undefined)?.[field] ?? NaN;
}

export function withInputs(
  problem: DesignProblem,
  { like, indices }: Inputs,
  values: ArrayLike<number>,
): DesignProblem {
  const { kind, field } = like;
  if (indices.length === 0) return problem;
  if (kind === "term" || kind === "lane" || kind === "band") {
    const table = problem[`${kind}s`];
    const length =
      kind === "term"
        ? problem.terms?.place.length
        : kind === "lane"
          ? problem.lanes.cost.length
          : problem.bands?.lane.length;
    const column = (table as unknown as Columns)[field]?.slice() ?? new Float64Array(length ?? 0).fill(NaN);
    for (let at = 0; at < indices.length; at++) column[indices[at]] = values[at];
    return { ...problem, [`${kind}s`]: { ...table, [field]: column } };
  }
  if (kind === "size") {
    const places = [...problem.places];
    for (let at = 0; at < indices.length; at++) {
      const { site } = places[indices[at]];
      const sizes = site?.sizes.map((one, size) => (size === like.size ? { ...one, [field]: values[at] } : one)) ?? [];
      places[indices[at]] = { ...places[indices[at]], site: { ...site, sizes } };
    }
    return { ...problem, places };
  }
  const items: object[] = [...(problem[`${kind}s`] ?? [])];
  for (let at = 0; at < indices.length; at++) items[indices[at]] = { ...items[indices[at]], [field]: values[at] };
  return { ...problem, [`${kind}s`]: items };
}

export const withInput = (problem: DesignProblem, subject: DesignSubject, value: number): DesignProblem =>
  withInputs(problem, only(subject), [value]);

export function withSiteKept(
  problem: DesignProblem,
  places: readonly number[],
  must: "open" | "closed" | undefined,
): DesignProblem {
  const chosen = new Set(places);
  return {
    ...problem,
    places: problem.places.map((place, index) => {
      // A place with no fixed cost is always open, and closing it saves nothing.
      const site = place.site ?? (must === "closed" ? { sizes: [{ fixedCost: 0 }] } : undefined);
      return chosen.has(index) && site ? { ...place, site: { ...site, must } } : place;
    }),
  };
}
