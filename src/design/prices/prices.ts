/** The prices of a plan, with its choices fixed. Nothing is worked out until it is asked for. */
import { once } from "../../analysis/once";
import type { Highs } from "../../linear/highs";
import type { CheckedPlan } from "../check/check-plan";
import { fixChoices } from "../network/fix-choices";
import { TermBook } from "../network/terms";
import { CLOSED } from "../plan";
import type { DesignProblem } from "../problem";
import { countShipments, sharesLimits } from "../shape";
import type { DesignSolution } from "../solve";
import { amountOf, isClosed } from "../uses";
import { flowPricer } from "./flow-pricer";
import { type LinearPricer, linearPricer } from "./linear-pricer";
import { type DesignChain, type Explanation, NO_EFFECT, type Pricer, type Rates } from "./pricer";
import { routeTo } from "./route";

/**
 * In shipments that the choices leave open. Up to `quick`, a linear model is solved again for a list of prices; up to
 * `onRequest`, for the one that is asked about. A flow has no limit.
 */
const PRICING_LIMITS = { quick: 20_000, onRequest: 150_000 } as const;

/** Rows × shipments, up to which every row of a linear model gets its two rates unasked. */
const ALL_RATES = 1_000_000;

export class DesignPrices {
  /** How many shipments are left to decide. */
  readonly size: () => number;
  /** Nothing for a model that is too large. */
  readonly linear: () => LinearPricer | undefined;
  private readonly problem: DesignProblem;
  private readonly isFlows: () => boolean;
  private readonly terms: () => TermBook;
  /** One product's analysis is kept at a time. */
  private flow?: { readonly product: number; readonly pricer?: Pricer };

  constructor(
    highs: Highs,
    private readonly solution: DesignSolution,
    private readonly checked: CheckedPlan,
  ) {
    const problem = (this.problem = solution.problem);
    this.terms = once(() => new TermBook(problem));
    this.size = once(() => countShipments(withClosedLanes(problem, checked)));
    this.isFlows = once(() => isFlowsOnceFixed(problem));
    this.linear = once(() =>
      this.size() > PRICING_LIMITS.onRequest
        ? undefined
        : linearPricer(highs, fixChoices(problem, checked.choices), checked),
    );
  }

  /** By row of the plan's `uses`; `NaN` where it is not known. */
  readonly shadowPrices = once((): Float64Array => {
    const { problem, checked } = this;
    const { place, period } = checked.uses;
    const given = this.solution.shadowPrices;
    const prices = new Float64Array(place.length);
    const isGiven = given && !problem.periods && !this.isFlows() && this.size() > PRICING_LIMITS.quick;
    for (const row of isGiven ? place.keys() : this.byProduct([...place.keys()])) {
      const { amount, subject } = amountOf(problem, checked, row);
      if (isClosed(checked, row)) prices[row] = NaN;
      else if (amount === Infinity) continue;
      else if (isGiven && checked.uses.shortfall[row] > 0) prices[row] = NaN;
      else if (isGiven) prices[row] = (subject.kind === "term" ? given.terms : given.places)[subject.index];
      else prices[row] = this.ask(row, (pricer) => pricer.shadowPrice(subject, period[row])) ?? NaN;
    }
    return prices;
  });

  /** Whether `rates` is quick enough to ask of so many rows. */
  hasQuickRates(rows: number): boolean {
    return (
      (this.isFlows() && this.flowOf(0) !== undefined) ||
      (this.size() <= PRICING_LIMITS.quick && rows * this.size() <= ALL_RATES)
    );
  }

  /** The order in which to ask about many rows. */
  byProduct(rows: readonly number[]): number[] {
    const { product } = this.checked.uses;
    return this.isFlows() ? rows.toSorted((a, b) => product[a] - product[b]) : [...rows];
  }

  rates(row: number): Rates | undefined {
    const { amount, subject } = amountOf(this.problem, this.checked, row);
    if (isClosed(this.checked, row)) return undefined;
    const rates =
      amount === Infinity ? NO_EFFECT : this.ask(row, (pricer) => pricer.rates(subject, this.checked.uses.period[row]));
    if (!rates) return undefined;
    return amount === 0
      ? { ...rates, oneLess: null, allowableDecrease: 0 }
      : { ...rates, allowableDecrease: Math.min(amount, rates.allowableDecrease) };
  }

  explain(row: number): Explanation | undefined {
    const { amount, subject } = amountOf(this.problem, this.checked, row);
    if (amount === Infinity || isClosed(this.checked, row)) return undefined;
    return this.ask(row, (pricer) => pricer.explain(subject, this.checked.uses.period[row]));
  }

  /** For a row that `explain` has no answer for. */
  route(row: number): DesignChain | undefined {
    const { problem, checked } = this;
    return routeTo({ problem, checked, terms: this.terms(), shadows: this.shadowPrices() }, row);
  }

  private ask<Answer>(row: number, question: (pricer: Pricer) => Answer | undefined): Answer | undefined {
    const flow = this.isFlows() ? this.flowOf(Math.max(0, this.checked.uses.product[row])) : undefined;
    const answer = flow && question(flow);
    const linear = answer === undefined ? this.linear() : undefined;
    return linear ? question(linear) : answer;
  }

  private flowOf(product: number): Pricer | undefined {
    if (this.flow?.product !== product) {
      const network = fixChoices(this.problem, this.checked.choices, { product, terms: this.terms() });
      this.flow = { product, pricer: flowPricer(network, this.checked.plan) };
    }
    return this.flow.pricer;
  }
}

/** Whether each product can be priced on its own. */
function isFlowsOnceFixed(problem: DesignProblem): boolean {
  const { products = [], places, lanes, bands, proRata } = problem;
  if (lanes.loss?.some((loss) => loss > 0)) return false;
  if (products.length < 2) return true;
  const sharedTerms = [lanes.smallest, lanes.minimumCharge, proRata ? undefined : lanes.loadSize];
  const sharesLanes = bands !== undefined || sharedTerms.some((column) => column?.some((value) => value > 0));
  return (
    !sharesLanes &&
    !sharesLimits(problem) &&
    !places.some(({ site }) => site?.sizes.some(({ capacity = Infinity }) => capacity < Infinity))
  );
}

function withClosedLanes(problem: DesignProblem, { choices: { open, source } }: CheckedPlan): DesignProblem {
  const { places, lanes } = problem;
  const cost = lanes.cost.map((rate, lane) => {
    const [from, to] = [lanes.from[lane], lanes.to[lane]];
    return open[from] === CLOSED || open[to] === CLOSED || (places[to].singleSource && source[to] !== from)
      ? Infinity
      : rate;
  });
  return { ...problem, lanes: { ...lanes, cost } };
}
