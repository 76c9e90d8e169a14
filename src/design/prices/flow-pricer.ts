/** Where a product is a flow once the choices are fixed, the flow's own analysis prices and explains it. */
import { analyseOutcome } from "../../analysis/analyse";
import type { Analysis, Chain } from "../../analysis/analysis";
import { Replanner } from "../../analysis/replanner";
import { toShipments } from "../../planning/plan";
import type { Subject } from "../../planning/problem";
import { type AsFlow, asFlow } from "../network/as-flow";
import { chargesOn } from "../network/charges";
import { ArcKind, type Network, subjectKey } from "../network/network";
import { type DesignPlan, tidy } from "../plan";
import type { DesignSubject } from "../problem";
import { carriedIn } from "./carried";
import type { DesignChain, Explanation, Pricer, Rates } from "./pricer";

/** Nothing if the network is no flow. */
export function flowPricer(network: Network, plan: DesignPlan): Pricer | undefined {
  const flow = asFlow(network);
  if (!flow) return undefined;
  const carried = carriedIn(network, plan);
  const { from } = flow.problem.lanes as { from: Int32Array };
  const onLanes = new Map<number, number>();
  flow.laneArcs.forEach((arc, lane) => {
    const quantity = carried[arc < 0 ? flow.placeArcs[from[lane]] : arc];
    if (quantity > 0) onLanes.set(lane, quantity);
  });
  const analysis = analyseOutcome(new Replanner().solve(flow.problem, { near: toShipments(onLanes) }));
  return analysis.plan.objective === null ? undefined : new FlowPricer(network, flow, analysis);
}

class FlowPricer implements Pricer {
  /** By amount and period, the flow's place. */
  private readonly places = new Map<string, number>();

  constructor(
    private readonly network: Network,
    private readonly flow: AsFlow,
    private readonly analysis: Analysis,
  ) {
    flow.amounts.forEach(
      (limit, place) => limit && this.places.set(`${subjectKey(limit.subject)} ${limit.period}`, place),
    );
  }

  shadowPrice(amount: DesignSubject, period: number): number | undefined {
    const found = this.find(amount, period);
    return (found && perMeasure(this.analysis.prices[found.place].shadowPrice, found.size)) ?? undefined;
  }

  rates(amount: DesignSubject, period: number): Rates | undefined {
    const found = this.find(amount, period);
    if (!found || this.analysis.prices[found.place].keptOut) return undefined;
    const { oneMore, oneLess } = this.analysis.prices[found.place];
    const { allowableIncrease, allowableDecrease } = this.analysis.priceRange(found.place);
    return {
      oneMore: perMeasure(oneMore, found.size),
      oneLess: perMeasure(oneLess, found.size),
      allowableIncrease: tidy(allowableIncrease * found.size),
      allowableDecrease: tidy(allowableDecrease * found.size),
    };
  }

  /** A flow's chain is for one unit of the product, so an amount in another measure has none. */
  explain(amount: DesignSubject, period: number): Explanation | undefined {
    const found = this.find(amount, period);
    if (found?.size !== 1) return undefined;
    const { more, less } = this.analysis.explainPrice(found.place);
    return { more: this.chainOf(more), less: this.chainOf(less) };
  }

  private find(amount: DesignSubject, period: number): { place: number; size: number } | undefined {
    const place = this.places.get(`${subjectKey(amount)} ${period}`);
    return place === undefined ? undefined : { place, size: this.flow.amounts[place]?.weights[0] ?? 1 };
  }

  private chainOf({ rate, steps, conclusion, cheaper }: Chain): DesignChain {
    const told = steps.filter(({ subject }) => !subject || !this.isInner(subject));
    return {
      rate,
      conclusion,
      cheaper: cheaper && { message: cheaper.message, subject: cheaper.subject && this.inputOf(cheaper.subject) },
      steps: told.map(({ message, cost, subject }) => ({ message, cost, subject: subject && this.inputOf(subject) })),
    };
  }

  /** The lane from a depot to the place behind it that keeps its stock. */
  private isInner({ kind, index }: Subject): boolean {
    const { laneArcs, placeArcs, problem } = this.flow;
    if (kind !== "lane" || laneArcs[index] >= 0 || problem.lanes.shape !== "list") return false;
    return this.network.arcs.kind[placeArcs[problem.lanes.from[index]]] === ArcKind.own;
  }

  private inputOf({ kind, index, field }: Subject): DesignSubject | undefined {
    const limit = kind === "place" ? this.flow.amounts[index] : undefined;
    if (field === "penalty") return typeof limit?.unmet === "object" ? limit.unmet.subject : undefined;
    const arc = (kind === "lane" ? this.flow.laneArcs : this.flow.placeArcs)[index];
    const charges = arc < 0 || field === "amount" ? [] : chargesOn(this.network, arc);
    return (charges.find(({ value }) => value !== 0) ?? charges.at(0) ?? limit)?.subject;
  }
}

const perMeasure = (rate: number | null, size: number): number | null => (rate === null ? null : tidy(rate / size));
