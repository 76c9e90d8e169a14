/** A linear model under construction, which each rule adds to. Variable `a` is what arc `a` carries. */
import { type Bounds, ModelBuilder } from "../../linear/builder";
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { arcLabel } from "../names";
import { type Haul, type Network, subjectKey, type Sum } from "../network/network";
import type { Choices, HaulChoice } from "../plan";
import type { DesignSubject } from "../problem";

export type Term = readonly [variable: number, coefficient: number];

export const termsOf = ({ arcs, weights }: Sum): Term[] => arcs.map((arc, at) => [arc, weights[at]]);

export class Draft {
  readonly builder = new ModelBuilder();
  /** By site, a switch for each of its sizes. */
  readonly sizes = new Map<number, number[]>();
  /** By haul: its number of trucks, and the switches of which one is on if it carries anything. */
  readonly trucks = new Map<number, number>();
  readonly used = new Map<number, number[]>();
  /** By haul, what its trucks, bands and fixed charge cost. */
  readonly charges = new Map<number, Term[]>();
  /** By limit: its row, and what it goes without. */
  readonly limitRows: number[] = [];
  readonly unmet = new Map<number, number>();
  /** By row, the input that a planner would know it by. */
  readonly causes = new Map<number, DesignSubject>();
  /** By whole variable, its value in a plan. */
  readonly choices = new Map<number, (choices: Choices) => number>();
  /** A variable by which some inputs may move, each at its own rate, to find the least change that cures a shortage. */
  easing?: { readonly variable: number; readonly rates: ReadonlyMap<string, number> };
  private reaches?: Float64Array;

  constructor(
    readonly network: Network,
    private readonly findReach: () => Float64Array,
  ) {}

  addChoice(cost: number, upper: number, valueIn: (choices: Choices) => number | boolean): number {
    const variable = this.builder.addVariable({ cost, upper, whole: true });
    this.choices.set(variable, (choices) => Number(valueIn(choices)));
    return variable;
  }

  addRule(terms: Iterable<Term>, bounds: Bounds, cause?: DesignSubject): number {
    const { builder, easing } = this;
    if (cause && easing) builder.addTerm(easing.variable, -(easing.rates.get(subjectKey(cause)) ?? 0));
    const row = builder.addRow(terms, bounds);
    if (cause) this.causes.set(row, cause);
    return row;
  }

  addCharge(haul: number, variable: number, rate: number): void {
    this.charges.set(haul, [...(this.charges.get(haul) ?? []), [variable, rate]]);
  }

  /** The most that an arc needs to carry. It may be `Infinity`. */
  reach(arc: number): number {
    return (this.reaches ??= this.findReach())[arc];
  }

  /** Lets `variable`, which is all or part of an arc, carry nothing unless one of `switches` is on. */
  tie(arc: number, switches: readonly number[], variable = arc): void {
    const most = this.reach(arc);
    if (most === Infinity) {
      throw new UserError(
        say`Nothing limits how much ${arcLabel(this.network, arc)} could carry, so it cannot be opened or closed. Give it, its supply or its demand a limit.`,
      );
    }
    this.addRule([[variable, 1], ...switches.map((on): Term => [on, -most])], { upper: 0 });
  }

  /** The most that a haul needs to carry, in the measure of its limits. */
  haulReach({ arcs, weights }: Haul): number {
    return arcs.reduce((sum, arc, at) => sum + weights[at] * this.reach(arc), 0);
  }

  choiceOf({ lane, period }: Haul, { hauls }: Choices): HaulChoice | undefined {
    return hauls.get(lane * (this.network.problem.periods?.length ?? 1) + period);
  }
}
