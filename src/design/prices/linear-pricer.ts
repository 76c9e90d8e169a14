/** Prices any design from the linear model that is left once its choices are fixed. */
import type { Highs } from "../../linear/highs";
import { objectiveAt } from "../../linear/model";
import { type Move, type Shift, type Slope, Slopes } from "../../linear/slopes";
import { solveWith } from "../../linear/solve";
import type { CheckedPlan } from "../check/check-plan";
import { chargesOn } from "../network/charges";
import { type Network, subjectKey } from "../network/network";
import { tidy } from "../plan";
import { ANY, type DesignSubject } from "../problem";
import { compile, type Compiled, withRow } from "../rules/compile";
import { carriedIn } from "./carried";
import { type Explanation, type Pricer, type Rates, roundedRate } from "./pricer";
import { tellMove } from "./tell-move";

/** Numbers that rise together, each by so much for each unit. */
export type Direction = readonly (readonly [subject: DesignSubject, factor: number])[];

/** Nothing if the solver finds no plan for the choices. */
export function linearPricer(highs: Highs, network: Network, checked: CheckedPlan): LinearPricer | undefined {
  const compiled = compile(network, { mayFallShort: checked.shortage > 0 });
  const planned = valuesIn(compiled, checked);
  let { model } = compiled;
  let isBest = true;
  for (const cost of [...compiled.priorities, model.cost]) {
    const result = solveWith(highs, { ...model, cost });
    if (!("values" in result)) return undefined;
    isBest &&= objectiveAt({ ...model, cost }, planned) - result.objective <= 1e-7 + 1e-10 * Math.abs(result.objective);
    if (cost !== model.cost) model = withRow(model, cost, result.objective);
    // Of plans that tie, chains are told from the one that is shown.
    else
      return new LinearPricer(
        highs,
        compiled,
        isBest ? planned : result.values,
        compiled.priorities.length === 0 ? result.duals : undefined,
      );
  }
  return undefined;
}

function valuesIn({ draft, model }: Compiled, { plan }: CheckedPlan): Float64Array {
  const values = new Float64Array(model.cost.length);
  values.set(carriedIn(draft.network, plan));
  for (const [index, variable] of draft.unmet) {
    const { value, arcs, weights } = draft.network.limits[index];
    values[variable] = Math.max(
      0,
      arcs.reduce((left, arc, at) => left - weights[at] * values[arc], value),
    );
  }
  return values;
}

export class LinearPricer implements Pricer {
  readonly network: Network;
  private readonly slopes: Slopes;
  private readonly sense: number;
  /** By input, the limits that it sets. */
  private readonly limits = new Map<string, number[]>();
  private charges?: Map<string, [variable: number, factor: number][]>;

  constructor(
    highs: Highs,
    private readonly compiled: Compiled,
    private readonly values: Float64Array,
    /** Absent where delivering comes before cost, since then one price cannot stand for a limit. */
    private readonly duals: Float64Array | undefined,
  ) {
    this.network = compiled.draft.network;
    this.slopes = new Slopes(highs, compiled.model, values, compiled.priorities);
    this.sense = this.network.problem.direction === "maximize" ? -1 : 1;
    this.network.limits.forEach(({ subject, indirect }, index) => {
      const key = subjectKey(subject);
      if (!indirect) this.limits.set(key, [...(this.limits.get(key) ?? []), index]);
    });
  }

  /** With `ANY`, in all periods together. */
  shadowPrice(amount: DesignSubject, period: number): number | undefined {
    const { duals, compiled } = this;
    return (
      duals &&
      tidy(
        this.sense *
          this.limitsOf(amount, period).reduce((sum, index) => sum + duals[compiled.draft.limitRows[index]], 0),
      )
    );
  }

  rates(amount: DesignSubject, period: number): Rates | undefined {
    return this.limitRates([[amount, 1]], period);
  }

  explain(amount: DesignSubject, period: number): Explanation | undefined {
    const [more, less] = [1, -1].map((way) => this.moveFor([[amount, way]], period));
    if (more === undefined || less === undefined) return undefined;
    const moved = this.limitsOf(amount, period);
    const { compiled, values } = this;
    return {
      more: tellMove(compiled, values, moved, more, true),
      less: tellMove(compiled, values, moved, less, false),
    };
  }

  limitRates(direction: Direction, period = ANY): Rates | undefined {
    return this.bothWays(direction, (one) => this.moveFor(one, period));
  }

  costRates(direction: Direction): Rates | undefined {
    const charges = (this.charges ??= this.chargesByInput());
    return this.bothWays(direction, (one) => {
      const changes = one.flatMap(([subject, by]) =>
        (charges.get(subjectKey(subject)) ?? []).map(([variable, factor]) => [variable, by * factor] as const),
      );
      return changes.length === 0 ? { rate: 0, holdsFor: Infinity } : this.slopes.ofCosts(changes);
    });
  }

  private bothWays(
    direction: Direction,
    slopeOf: (direction: Direction) => Slope | null | undefined,
  ): Rates | undefined {
    const [more, less] = [direction, direction.map(([subject, factor]) => [subject, -factor] as const)].map(slopeOf);
    if (more === undefined || less === undefined) return undefined;
    const rate = (slope: Slope | null): number | null => slope && roundedRate(this.sense * slope.rate);
    return {
      oneMore: rate(more),
      oneLess: rate(less),
      allowableIncrease: roundedRate(more?.holdsFor ?? 0),
      allowableDecrease: roundedRate(less?.holdsFor ?? 0),
    };
  }

  private moveFor(direction: Direction, period: number): Move | null | undefined {
    const { limitRows } = this.compiled.draft;
    const shifts = direction.flatMap(([subject, by]) =>
      this.limitsOf(subject, period).map((index): Shift => ({ row: limitRows[index], lower: by, upper: by })),
    );
    return shifts.length === 0
      ? { rate: 0, holdsFor: Infinity, move: new Float64Array() }
      : this.slopes.ofBounds(shifts);
  }

  private limitsOf(subject: DesignSubject, period: number): number[] {
    return (this.limits.get(subjectKey(subject)) ?? []).filter(
      (index) => period === ANY || this.network.limits[index].period === period,
    );
  }

  private chargesByInput(): Map<string, [number, number][]> {
    const byInput = new Map<string, [number, number][]>();
    const add = (subject: DesignSubject, variable: number, factor: number): void => {
      const key = subjectKey(subject);
      byInput
        .set(key, byInput.get(key) ?? [])
        .get(key)
        ?.push([variable, factor]);
    };
    this.network.arcs.kind.forEach((_, arc) =>
      chargesOn(this.network, arc).forEach(({ subject, factor }) => add(subject, arc, factor)),
    );
    for (const [index, variable] of this.compiled.draft.unmet) {
      const { unmet } = this.network.limits[index];
      if (typeof unmet === "object") add(unmet.subject, variable, 1);
    }
    return byInput;
  }
}
