/** Finds places by the names or codes that a scenario gives. */
import type { Place } from "../../planning/problem";
import { say } from "../../text/message";
import { nameKey, nearestName } from "../cells/names";
import { type Objections, quoted } from "./wish";
import { EVERYWHERE } from "./words";

/** `nearestName` compares no more than this at a time. */
const NAMES_AT_A_TIME = 5000;

export interface Places {
  readonly places: readonly Pick<Place, "name" | "code" | "period">[];
  /** Only where each place stands once for each period. */
  readonly periods?: readonly string[];
}

export class PlaceFinder {
  private readonly places = new Map<string, number[]>();

  constructor(private readonly problem: Places) {
    problem.places.forEach(({ name, code = name }, index) => {
      for (const key of code === name ? [nameKey(name)] : new Set([name, code].map(nameKey)))
        if (!this.places.get(key)?.push(index)) this.places.set(key, [index]);
    });
  }

  /** `undefined` for all. "York (Week 2)" is York in one period, and "(Week 2)" every place in it. */
  find(text: string, end: "from" | "to", objections: Objections): readonly number[] | undefined {
    const key = nameKey(text);
    const whole = this.places.get(key);
    if (whole || EVERYWHERE.test(key)) return whole;
    const { places, periods } = this.problem;
    const period = periods?.findIndex((name) => key.endsWith(`(${nameKey(name)})`)) ?? -1;
    if (periods && period >= 0) {
      const name = key.slice(0, -nameKey(periods[period]).length - 2);
      const named = this.places.get(name) ?? (EVERYWHERE.test(name) ? [...places.keys()] : undefined);
      if (named) return named.filter((place) => places[place].period === period);
    }
    return objections.refuse(
      end,
      say`No place is called “${quoted(text)}”. The nearest name is “${this.nearest(text)}”.`,
    );
  }

  private nearest(text: string): string {
    const { places, periods } = this.problem;
    const [, name = text, period] = (periods && /^(.*)\((.*)\)$/.exec(text)) ?? [];
    const names = [...this.places.values()].map(([first]) => places[first].name);
    const finalists = Array.from({ length: Math.ceil(names.length / NAMES_AT_A_TIME) }, (_, part) =>
      nearestName(name, names.slice(part * NAMES_AT_A_TIME)),
    ).filter((finalist) => finalist !== undefined);
    const place = nearestName(name, finalists) ?? "";
    return periods && period ? `${place} (${nearestName(period, periods)})` : place;
  }
}
