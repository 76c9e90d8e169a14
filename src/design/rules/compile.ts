/** A design as a linear model, to be minimised, and the model's values as a plan. */
import type { LinearModel } from "../../linear/model";
import type { Limit, Network } from "../network/network";
import { PlanWriter } from "../network/plan-writer";
import { reachOf } from "../network/reach";
import { type Choices, CLOSED, type DesignPlan } from "../plan";
import { addBalance } from "./balance";
import { addBands } from "./bands";
import { Draft } from "./draft";
import { addLaneCharges } from "./lane-charges";
import { addLimits } from "./limits";
import { addSingleSources } from "./single-source";
import { addSiteCounts } from "./site-counts";
import { addSites } from "./sites";
import { addTrucks } from "./trucks";

export interface Compiled {
  readonly draft: Draft;
  readonly model: LinearModel;
  /** What comes before cost, in order, each as costs to minimise: the shortage, then what is wanted and not delivered. */
  readonly priorities: readonly Float64Array[];
}

export interface CompileOptions {
  readonly mayFallShort?: boolean;
  /** The limits that bounds may be derived from. All by default. */
  readonly heeds?: (limit: Limit) => boolean;
  /** By `subjectKey`, how fast each of some limits moves with the draft's `easing`. */
  readonly eases?: ReadonlyMap<string, number>;
}

export function compile(network: Network, { mayFallShort = false, heeds, eases }: CompileOptions = {}): Compiled {
  const draft = new Draft(network, () => reachOf(network, heeds));
  addBalance(draft);
  if (eases) draft.easing = { variable: draft.builder.addVariable(), rates: eases };
  const hasChoicesFixed = network.chosenRates !== undefined;
  if (!hasChoicesFixed) {
    addSites(draft);
    addSiteCounts(draft);
    addSingleSources(draft, mayFallShort);
    addTrucks(draft);
    addBands(draft);
    addLaneCharges(draft);
  }
  addLimits(draft, mayFallShort);
  const model = draft.builder.build();
  const [shortage, wanted] = [model.cost.map(() => 0), model.cost.map(() => 0)];
  network.limits.forEach(({ unmet, arcs, weights }, index) => {
    if (unmet === "required" && mayFallShort) shortage[draft.unmet.get(index) ?? -1] = 1;
    if (unmet === "wanted") arcs.forEach((arc, at) => (wanted[arc] -= weights[at]));
  });
  return { draft, model, priorities: [shortage, wanted].filter((costs) => costs.some(Boolean)) };
}

export function planAt({ draft }: Compiled, values: Float64Array): DesignPlan {
  const { network } = draft;
  const open = Int32Array.from(network.problem.places, (_, place) => {
    const size = draft.sizes.get(place)?.findIndex((on) => values[on] > 0.5) ?? 0;
    return size < 0 ? CLOSED : size;
  });
  const counted = new Set(network.limits.flatMap(({ trucks = [] }) => trucks.map(({ haul }) => haul)));
  const emptyLoads = [...counted].flatMap((index) => {
    const { lane, period, arcs, weights } = network.hauls[index];
    const load = arcs.reduce((sum, arc, at) => sum + weights[at] * values[arc], 0);
    const needed = Math.ceil(load / (network.problem.lanes.loadSize?.[lane] ?? 1) - 1e-7);
    const count = Math.round(values[draft.trucks.get(index) ?? -1]) - needed;
    return count > 0 ? [{ lane, period, count }] : [];
  });
  return { ...new PlanWriter().add(network, values).goods(), open, ...(emptyLoads.length > 0 && { emptyLoads }) };
}

/** The whole numbers of a plan, from which the solver finds the rest. */
export function startFrom({ draft, model }: Compiled, choices: Choices): Float64Array {
  const values = new Float64Array(model.cost.length);
  for (const [variable, valueIn] of draft.choices) values[variable] = valueIn(choices);
  return values;
}

/** The model with one more row: the variables times `coefficients` come to at most `upper`. */
export function withRow(model: LinearModel, coefficients: Float64Array, upper: number): LinearModel {
  const { rows } = model;
  const variables = [...coefficients.keys()].filter((variable) => coefficients[variable] !== 0);
  return {
    ...model,
    rows: {
      lower: Float64Array.from([...rows.lower, -Infinity]),
      upper: Float64Array.from([...rows.upper, upper]),
      start: Int32Array.from([...rows.start, rows.variable.length + variables.length]),
      variable: Int32Array.from([...rows.variable, ...variables]),
      coefficient: Float64Array.from([...rows.coefficient, ...variables.map((variable) => coefficients[variable])]),
    },
  };
}
