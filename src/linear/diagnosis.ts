/** Why a model has no best plan: limits that cannot all hold, or variables that nothing holds back. */
import { ModelBuilder } from "./builder";
import { type Highs, type Model, run, withModel } from "./highs";
import { hasWholeNumbers, type LinearModel, relaxed, signOf, withoutObjective } from "./model";

export interface Conflict {
  /** These cannot all hold, with every variable between its own bounds. */
  readonly rows: readonly number[];
  /** They could if fractions were allowed. */
  readonly needsWholeNumbers: boolean;
  /** Without any one of them the rest can hold. False when time ran out before that was shown. */
  readonly smallest: boolean;
}

/** For an infeasible model. Rows are dropped, many at a time and then singly, while the rest still conflict (Chinneck's deletion filter). */
export function findConflict(highs: Highs, model: LinearModel, timeLimit = 10): Conflict {
  const deadline = performance.now() + 1000 * timeLimit;
  const plain = withoutObjective(model);
  const all = Array.from(model.rows.lower.keys());
  if (model.cost.length === 0) {
    const broken = all.filter((row) => model.rows.lower[row] > 0 || model.rows.upper[row] < 0);
    return { rows: broken.slice(0, 1), needsWholeNumbers: false, smallest: true };
  }
  const needsWholeNumbers =
    hasWholeNumbers(model) && withModel(highs, relaxed(plain), (opened) => run(opened) === "optimal");

  return withModel(highs, needsWholeNumbers ? plain : relaxed(plain), (opened) => {
    let smallest = true;
    function conflicts(rows: readonly number[]): boolean {
      const ending = performance.now() < deadline ? solveOnly(opened, model, rows, deadline) : "outOfTime";
      if (ending === "outOfTime" || ending === "failed") smallest = false;
      return ending === "infeasible" || ending === "infeasibleOrUnbounded";
    }
    let rows = all;
    if (!needsWholeNumbers) {
      opened.options.set({ presolve: "off" });
      const proof = conflicts(all) ? opened.getDualRay()?.values : undefined;
      const inProof = all.filter((row) => proof?.[row]);
      if (proof && conflicts(inProof)) rows = inProof;
    }
    for (let size = Math.ceil(rows.length / 2); size > 0; size = size > 1 ? Math.ceil(size / 4) : 0) {
      for (let end = rows.length; end > 0 && performance.now() < deadline; end -= size) {
        const rest = rows.toSpliced(Math.max(0, end - size), Math.min(size, end));
        if (conflicts(rest)) rows = rest;
      }
    }
    return { rows, needsWholeNumbers, smallest: smallest && performance.now() < deadline };
  });
}

function solveOnly(opened: Model, model: LinearModel, rows: readonly number[], deadline: number): string {
  const lower = model.rows.lower.map(() => -Infinity);
  const upper = model.rows.upper.map(() => Infinity);
  for (const row of rows) {
    lower[row] = model.rows.lower[row];
    upper[row] = model.rows.upper[row];
  }
  if (lower.length > 0) opened.changeRowsBounds({ kind: "range", from: 0, to: lower.length - 1 }, lower, upper);
  opened.zeroAllClocks();
  opened.options.set({ time_limit: Math.max(0, deadline - performance.now()) / 1000 });
  return run(opened);
}

export interface Runaway {
  readonly variable: number;
  /** How fast it rises, or falls if negative, beside the others. */
  readonly rate: number;
}

/** For an unbounded model: a few variables that can move together for ever, improving the objective as they go. */
export function findRunaway(highs: Highs, model: LinearModel): Runaway[] {
  const still = (bound: number): number => (Number.isFinite(bound) ? 0 : bound);
  const builder = new ModelBuilder();
  model.cost.forEach((_, variable) => {
    const lower = still(model.lower[variable]);
    const upper = still(model.upper[variable]);
    // Charging for each move keeps out the variables that need not take part.
    builder.addVariable({ lower, upper, cost: Math.sign(lower) + Math.sign(upper) });
  });
  const { start, variable, coefficient } = model.rows;
  model.rows.lower.forEach((lower, row) => {
    for (let k = start[row]; k < start[row + 1]; k++) builder.addTerm(variable[k], coefficient[k]);
    builder.endRow({ lower: still(lower), upper: still(model.rows.upper[row]) });
  });
  const dearest = model.cost.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
  model.cost.forEach((cost, at) => builder.addTerm(at, cost && (signOf(model) * cost) / dearest));
  builder.endRow({ upper: -1 });
  return withModel(highs, builder.build(), (opened) => {
    if (run(opened) !== "optimal") return [];
    const rates = Array.from(opened.getSolution().colValue, (rate, at) => ({ variable: at, rate }));
    return rates.filter(({ rate }) => Math.abs(rate) > 1e-9);
  });
}
