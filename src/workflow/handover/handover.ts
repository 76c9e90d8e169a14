/** What is handed on from a solved network. It lives beside the answer, in the worker, and gives plain data. */
import { type Baseline, baselineOf, type RateCard } from "../../handover/baseline";
import { costSplit } from "../../handover/cost-split";
import { costToServe } from "../../handover/cost-to-serve";
import { designRateCard, itemiseDesign } from "../../handover/itemise-design";
import { itemiseFlow, type LaneDetails } from "../../handover/itemise-flow";
import type { ItemisedPlan } from "../../handover/itemised";
import { type MapData, mapData } from "../../handover/map-data";
import type { Origins } from "../../reading/origins";
import type { ModelReading } from "../../reading/reading";
import { carrierOf, costPartsOf } from "../../reading/shares";
import type { Costs } from "../../reporting/handover/chapters";
import { type Message, say } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { Answer } from "../models/answer";
import { summaryOf } from "../models/describe";
import type { DesignAnswer } from "../models/design/design-answer";
import { FlowAnswer } from "../models/flow/flow-answer";
import { type Traced, tracedOf } from "../models/traced";

/** What the pane needs before it offers anything. */
export interface HandoverOutline {
  readonly summary: Message;
  readonly unit?: string;
  readonly costFormat?: string;
  /** The model has places and shipments, and there is a plan whose total is money. */
  readonly isNetwork: boolean;
  readonly hasPositions: boolean;
  readonly hasHistory: boolean;
}

interface Network extends Traced {
  readonly rateCard: () => RateCard;
  readonly itemise: () => ItemisedPlan;
}

export class Handover {
  private readonly found?: Network;
  private itemised?: ItemisedPlan;
  private worked?: Costs;

  constructor(
    answer: Answer,
    private readonly reading: ModelReading,
  ) {
    this.found = networkOf(answer, reading);
  }

  handoverOutline(): HandoverOutline {
    const { reading, found } = this;
    return {
      summary: summaryOf(reading),
      unit: reading.unit,
      costFormat: reading.costFormat,
      isNetwork: found !== undefined,
      hasPositions: found?.network.places.some(({ latitude }) => latitude !== undefined) ?? false,
      hasHistory: found !== undefined && reading.history !== undefined,
    };
  }

  itemisedPlan(): ItemisedPlan {
    return (this.itemised ??= this.network.itemise());
  }

  /** Where the tables are, and the row of the rates that each shipment goes by. */
  planOrigins(): { readonly origins: Origins; readonly rows: number[] } {
    const { origins, rowOf } = this.network;
    return { origins, rows: this.itemisedPlan().shipments.map(({ lane }) => rowOf(lane)) };
  }

  planCosts(): Costs {
    const plan = this.itemisedPlan();
    this.worked ??= {
      total: plan.total,
      split: costSplit(plan),
      customers: costToServe(plan).map((customer) => {
        const { name, code, index } = plan.places[customer.place];
        return { ...customer, name, code, index };
      }),
    };
    return this.worked;
  }

  planMap(): MapData {
    return mapData(this.itemisedPlan(), this.planCosts().customers);
  }

  /** `null` without past shipments. Where lanes hold profits, only what was paid is known. */
  baseline(): Baseline | null {
    const { history } = this.reading;
    if (!history || !this.found) return null;
    const direction = this.reading.kind === "flow" ? this.reading.problem.direction : this.reading.model.direction;
    return baselineOf(
      this.found.rateCard(),
      direction === "minimize" ? history.lanes : history.lanes.map((past) => ({ ...past, lane: -1 })),
    );
  }

  private get network(): Network {
    if (!this.found) throw new UserError(say`There is no plan of shipments to hand on.`);
    return this.found;
  }
}

function networkOf(answer: Answer, reading: ModelReading): Network | undefined {
  const traced = tracedOf(reading);
  if (!traced || answer.status === "infeasible" || answer.status === "unbounded") return undefined;
  const details: LaneDetails = (lane) => ({
    carrier: carrierOf(traced.origins, traced.rowOf(lane)),
    parts: costPartsOf(traced.origins, traced.rowOf(lane))?.map(({ kind, heading, amount }) => ({
      name: kind === "base" ? undefined : (heading ?? kind),
      amount,
    })),
  });
  if (answer instanceof FlowAnswer) {
    const { analysis } = answer.solved;
    return analysis.problem.counts
      ? undefined
      : { ...traced, rateCard: () => analysis.problem, itemise: () => itemiseFlow(analysis, details) };
  }
  const design = answer as DesignAnswer;
  const { problem, checked } = design.solution;
  return (
    checked && {
      ...traced,
      rateCard: () => designRateCard(problem),
      itemise: () => itemiseDesign(problem, checked, design.usePrices(), details),
    }
  );
}
