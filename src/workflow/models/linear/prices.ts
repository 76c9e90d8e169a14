/** The prices of a solved model: of its limits and decisions, and of each number that the user can type. */
import type { Highs } from "../../../linear/highs";
import { objectiveAt, withWholeNumbersFixed } from "../../../linear/model";
import { findRanging, type Ranges, type Ranging } from "../../../linear/ranging";
import { type Rate, RateFinder, type Rates } from "../../../linear/rates";
import { type Shift, Shifts } from "../../../linear/shifts";
import type { LinearSolution } from "../../../linear/solve";
import { FIXED, valuesOnTape } from "../../../linear/tape";
import type { Input, LinearReading } from "../../../reading/formulas/linear-reading";
import type { Allowance, BasisPrices, InputPrice } from "../../../reporting/linear/report";
import { clean } from "./figures";

/** An input that has a price. */
export interface Priced extends Input {
  readonly sets: InputPrice["sets"];
  /** The size of its price in one basis, which is quick to find and good enough to sort by. */
  readonly weight: number;
}

export class Prices {
  readonly basis: BasisPrices;
  private readonly finder: RateFinder;
  private shifts?: Shifts;
  private priced?: Priced[];
  private readonly known = new Map<number, InputPrice | undefined>();

  private constructor(
    highs: Highs,
    private readonly reading: LinearReading,
    private readonly ranging: Ranging,
  ) {
    this.finder = new RateFinder(highs, withWholeNumbersFixed(reading.model, ranging.values), ranging);
    this.basis = basisPrices(reading, ranging);
  }

  /** Nothing where there is no best total: where any plan will do, or time ran out on a continuous model. */
  static of(highs: Highs, reading: LinearReading, { values, duals, objective }: LinearSolution): Prices | undefined {
    const { total, model } = reading;
    const ranging = duals && total && total.target === undefined ? findRanging(highs, model, values) : undefined;
    const isBest =
      ranging && Math.abs(objectiveAt(model, ranging.values) - objective) <= 1e-7 * Math.max(Math.abs(objective), 1e-6);
    return isBest ? new Prices(highs, reading, ranging) : undefined;
  }

  /** Whether every rate can be had at once. */
  get isQuick(): boolean {
    return this.finder.isSmall;
  }

  /** In the order of the sheet. */
  get inputs(): readonly Priced[] {
    const { duals, values } = this.ranging;
    return (this.priced ??= this.reading.inputs.flatMap((input) => {
      const shift = this.shiftOf(input);
      if (!shift || (shift.bounds.size > 0 && shift.costs.size > 0)) return [];
      const prices = shift.bounds.size > 0 ? duals : values;
      const rate = [...shift.bounds, ...shift.costs].reduce(
        (sum, [at, move]) => sum + prices[at] * move,
        shift.constant,
      );
      return { ...input, sets: shift.bounds.size > 0 ? "limits" : "costs", weight: Math.abs(rate) };
    }));
  }

  ofInput(input: Priced): InputPrice | undefined {
    const { cell, name, value, sets, step } = input;
    if (!this.known.has(step)) {
      const rates = this.along(this.shiftOf(input));
      this.known.set(step, rates && { cell, name, value, sets, ...rates });
    }
    return this.known.get(step);
  }

  ofLimit(row: number): Rates | undefined {
    return this.along({ bounds: new Map([[row, 1]]), costs: new Map(), constant: 0 });
  }

  private shiftOf({ step }: Input): Shift | undefined {
    const { tape, total, limits, model } = this.reading;
    this.shifts ??= new Shifts(
      tape,
      { objective: total?.step, rows: limits },
      valuesOnTape(tape, this.ranging.values),
      model.whole,
    );
    return this.shifts.of(step);
  }

  private along(shift: Shift | undefined): Rates | undefined {
    const rates = shift && this.finder.along(shift);
    const cleaned = ({ rate, range }: Rate): Rate => ({ rate: rate && clean(rate), range: clean(range) });
    return rates && { more: cleaned(rates.more), less: cleaned(rates.less) };
  }
}

function basisPrices(
  { decisions, limits, tape }: LinearReading,
  { duals, reducedCosts, bounds, costs }: Ranging,
): BasisPrices {
  const allowance = ({ increase, decrease }: Ranges, at: number): Allowance => ({
    increase: clean(increase[at]),
    decrease: clean(decrease[at]),
  });
  // Solver reports the price of a limit on a changing cell itself as that cell's reduced cost.
  const reduced = reducedCosts.slice();
  limits.forEach(({ left, right }, row) => {
    if (tape.variable[left] >= 0 && tape.variable[right] === FIXED) reduced[tape.variable[left]] += duals[row];
  });
  return {
    decisions: decisions.map((_, at) => ({ reducedCost: clean(reduced[at]), ...allowance(costs, at) })),
    limits: limits.map((_, row) => ({ shadowPrice: clean(duals[row]), ...allowance(bounds, row) })),
  };
}
