import type { Analysis, Job } from "../../../analysis/analysis";
import { type PeriodColumn, periodTotals } from "../../../analysis/period-totals";
import type { Replanner } from "../../../analysis/replanner";
import { ownInput } from "../../../planning/inputs";
import type { Shipments, Status } from "../../../planning/plan";
import type { Subject } from "../../../planning/problem";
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
import { listShipments, listShortfalls, page } from "./lists";
import { userOutputs } from "./outputs";
import { laneView, listPlaces, placeView } from "./price-views";
import { type Earlier, resultView, withCell } from "./result-view";
import { type Solved, traced } from "./solved";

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
      ...traced(analysis, reading, setup),
      setup,
      origins,
      findings,
      costFormat,
      counts,
      words,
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

  json({ sensitivity }: { readonly sensitivity: boolean }): JsonReport {
    return toJson(this.solved.analysis, this.solved, sensitivity);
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

  shortfalls(search: View.Search): View.Page<View.ShortfallRow> {
    return listShortfalls(this.solved, search);
  }

  periodTotals(): PeriodColumn[] {
    return periodTotals(this.solved.analysis);
  }

  place(place: number): View.PlaceView {
    return placeView(this.solved, place);
  }

  lane(lane: number): View.LaneView {
    return laneView(this.solved, lane);
  }

  investments(): View.InvestmentView[] {
    const { solved } = this;
    return solved.analysis
      .bestInvestments(5)
      .map(({ subject, label, message }) => withCell(solved, { subject, label, message }));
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

  /** Of one of the subject's cells, or without `part` of its number on its own. Like every job, it resolves to `null` once stopped. */
  curve(job: number, subject: Subject, part?: number): Promise<View.CurveView | null> {
    const { analysis } = this.solved;
    const input = part === undefined ? ownInput(analysis.problem, subject) : analysis.inputsOf(subject)[part];
    return this.run(job, analysis.costCurve(input));
  }

  outputs(options: Options): Output[] {
    return userOutputs(this.solved, options);
  }
}
