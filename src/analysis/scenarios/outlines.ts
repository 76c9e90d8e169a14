/** Compares answers by their names alone, which serves for any kind of model. */
import { toShipments } from "../../planning/plan";
import { firstFew, type Message, say } from "../../text/message";
import { difference, hasMoved, largestOf, MOST_REMARKS, type Moves, NO_MOVES } from "./differences";
import type { Compared, Planned, Totals } from "./workbench";

/** An answer as plain data. */
export interface Outline extends Totals {
  /** What is shipped or decided, and the prices, each by its name. */
  readonly quantities: ReadonlyMap<string, number>;
  readonly prices: ReadonlyMap<string, number>;
  readonly openSites: readonly string[];
  readonly remarks: readonly Message[];
}

/** Gives each name a number, the same in every answer, which stands in for a lane's. */
export class Numbering {
  private readonly numbers = new Map<string, number>();
  private readonly names: string[] = [];

  constructor(private readonly first = 0) {}

  nameOf(number: number): string | undefined {
    return this.names[number - this.first];
  }

  planOf({ status, objective, shortfall, quantities }: Outline): Planned {
    const numbered = Array.from(quantities, ([name, quantity]) => {
      if (!this.numbers.has(name)) this.numbers.set(name, this.first + this.names.push(name) - 1);
      return [this.numbers.get(name) ?? 0, quantity] as const;
    });
    return { status, objective, shortfall, shipments: toShipments(new Map(numbered)) };
  }
}

export function compareOutlines(base: Outline, scenario: Outline, numbering: Numbering): Compared {
  const [was, now] = [base.objective, scenario.objective];
  const only = (a: Outline, b: Outline): string[] => a.openSites.filter((site) => !b.openSites.includes(site));
  const common = {
    ...numbering.planOf(scenario),
    split: null,
    unsplit: true as const,
    remarks: scenario.remarks.slice(0, MOST_REMARKS),
  };
  if (was === null || now === null) return { ...common, change: null, share: null, lanes: NO_MOVES, prices: NO_MOVES };
  const [opened, closed] = [only(scenario, base), only(base, scenario)];
  const change = difference(now, was);
  return {
    ...common,
    change,
    share: was === 0 ? null : change / Math.abs(was),
    lanes: movesBetween(base.quantities, scenario.quantities, 0),
    prices: movesBetween(base.prices, scenario.prices),
    remarks: [
      ...common.remarks,
      ...(opened.length > 0 ? [say`It opens ${firstFew(opened, 6)}.`] : []),
      ...(closed.length > 0 ? [say`It closes ${firstFew(closed, 6)}.`] : []),
    ],
  };
}

/** `absent` is the value of a name that one side lacks. Without it, such a name is passed over. */
function movesBetween(base: Outline["prices"], scenario: Outline["prices"], absent?: number): Moves {
  const moves = [...new Set([...base.keys(), ...scenario.keys()])].flatMap((name) => {
    const [before = absent, after = absent] = [base.get(name), scenario.get(name)];
    return before !== undefined && after !== undefined && hasMoved(before, after) ? [{ name, before, after }] : [];
  });
  return largestOf(moves, ({ name }) => say`${name}`);
}
