import type { Analysis, Chain, Job } from "../../../analysis/analysis";
import type { Replanner } from "../../../analysis/replanner";
import type { Remark, Shipments, Status } from "../../../planning/plan";
import type { Subject } from "../../../planning/problem";
import { locate } from "../../../reading/origins";
import type { FlowReading } from "../../../reading/reading";
import type { Brief } from "../../../reporting/brief";
import { flowBrief } from "../../../reporting/flow-brief";
import { toJson } from "../../../reporting/json";
import type { JsonReport } from "../../../reporting/json-report";
import { planSheet } from "../../../reporting/plan-sheet";
import { sensitivitySheet } from "../../../reporting/sensitivity-sheet";
import { createWording } from "../../../text/wording";
import type { SheetContent } from "../../../workbook/sheet-content";
import type * as View from "../../engine/views";
import type { Options } from "../../storage/options";
import type { Output } from "../../writing/user-ranges";
import type { Answer, EngineServices, SolveRequest } from "../answer";
import { flowDiagram } from "./diagram";
import { laneRow, listLanesAt, listPlaces, listShipments, page, placeRow } from "./lists";
import { userOutputs } from "./outputs";
import { type Earlier, resultView, withCell } from "./result-view";
import type { Solved } from "./solved";

const ROWS_SHOWN = 12;

/** A solved flow problem, and the questions that the pane may ask of it. */
export class FlowAnswer implements Answer {
  readonly status: Status;
  readonly solved: Solved;
  private readonly oldPlan?: Shipments;
  private readonly run: EngineServices["run"];
  private earlier?: Earlier;
  private shown?: View.ResultView;

  constructor(
    analysis: Analysis,
    { reading, setup, wording }: SolveRequest<FlowReading>,
    { run, previous }: EngineServices,
    /** Holds the basis that a warm solve starts from. */
    readonly replanner?: Replanner,
  ) {
    const { origins, findings, costFormat } = reading;
    const { counts } = analysis.problem;
    const words = createWording({ ...wording, counts });
    this.status = analysis.plan.status;
    this.solved = {
      analysis,
      setup,
      origins,
      findings,
      costFormat,
      counts,
      words,
      locate: (subject) => locate(origins, subject),
    };
    this.oldPlan = reading.oldPlan;
    this.run = run;
    if (previous instanceof FlowAnswer) this.earlier = { analysis: previous.solved.analysis, view: previous.view() };
  }

  view(): View.ResultView {
    this.shown ??= resultView(this.solved, this.oldPlan, this.earlier);
    // A large problem's arrays would otherwise be held twice.
    this.earlier = undefined;
    return this.shown;
  }

  brief(): Brief {
    return flowBrief(this.solved.analysis, this.solved, this.oldPlan);
  }

  json(): JsonReport {
    return toJson(this.solved.analysis, this.solved);
  }

  planSheet(): SheetContent {
    return planSheet(this.solved.analysis, this.solved);
  }

  sensitivitySheet(): Job<SheetContent> {
    return sensitivitySheet(this.solved.analysis, this.solved);
  }

  shipments(search: View.Search): View.Page<View.LaneRow> {
    return listShipments(this.solved, search);
  }

  places(search: View.Search): View.Page<View.PlaceRow> {
    return listPlaces(this.solved, search);
  }

  place(place: number): View.PlaceView {
    const { solved } = this;
    const { more, less, note } = solved.analysis.explainPrice(place);
    const traced = (chain: Chain): View.ChainView => ({ ...chain, steps: this.traced(chain.steps) });
    return {
      ...placeRow(solved, place),
      more: traced(more),
      less: traced(less),
      note,
      lanes: listLanesAt(solved, place, ROWS_SHOWN),
    };
  }

  lane(lane: number): View.LaneView {
    const { analysis } = this.solved;
    const sensitivity = analysis.laneSensitivity(lane);
    const capacity = analysis.problem.lanes.capacity?.[lane] ?? Infinity;
    return { ...laneRow(this.solved, lane, sensitivity.quantity), ...sensitivity, capacity };
  }

  investments(): View.InvestmentView[] {
    return this.traced(this.solved.analysis.bestInvestments(5));
  }

  /** How another plan with the same total differs, or `null` when this is the only best plan. */
  tie(): View.Page<View.Note> | null {
    const tied = this.solved.analysis.tiedPlan();
    return tied ? page(tied.changes, ROWS_SHOWN, (change) => withCell(this.solved, change)) : null;
  }

  proof(): View.ProofView | null {
    const proof = this.solved.analysis.proof();
    if (!proof) return null;
    const shown = 2 * ROWS_SHOWN;
    const rest = proof.terms.slice(shown).reduce((sum, { amount, price }) => sum + amount * price, 0);
    return { ...proof, terms: page(proof.terms, shown, (term) => withCell(this.solved, term)), rest };
  }

  diagram(): View.DiagramView {
    const { problem, plan } = this.solved.analysis;
    return flowDiagram(problem, plan.shipments);
  }

  /** Like every job, it resolves to `null` once stopped. */
  curve(job: number, subject: Subject): Promise<View.CurveView | null> {
    return this.run(job, this.solved.analysis.costCurve(subject));
  }

  outputs(options: Options): Output[] {
    return userOutputs(this.solved, options);
  }

  private traced<Item extends Remark>(items: readonly Item[]): View.WithCell<Item>[] {
    return items.map((item) => withCell(this.solved, item));
  }
}
