import type { Influences } from "../../analysis/scenarios/influences";
import type { Outline } from "../../analysis/scenarios/outlines";
import { failureOf, Workbench, type Answers, type Failed, type Totals } from "../../analysis/scenarios/workbench";
import type { Change } from "../../planning/changes/change";
import type { Shipments } from "../../planning/plan";
import type { Problem } from "../../planning/problem";
import type { SheetContent } from "../../workbook/sheet-content";
import { Handover } from "../handover/handover";
import type { Answer, EngineProgress, EngineServices, SolveRequest } from "../models/answer";
import { solveModel } from "../models/engines";
import { solveNear } from "../models/flow/flow-engine";
import { outlineOf } from "../what-if/outline";
import { partToText, splitSheet, type SheetParts } from "../writing/sheet-parts";
import { Jobs } from "./jobs";
import type { ResultView } from "./views";

export type SheetOutline = Omit<SheetParts, "part">;

type Methods = Record<string, ((...values: unknown[]) => unknown) | undefined>;

/** Solves a model, and keeps the answer for the pane to ask about. In the pane it lives in a worker. */
export class Engine {
  private current?: Answer;
  private request?: SolveRequest;
  private handed?: Handover;
  private sheet?: SheetParts;
  private workbench?: Workbench;
  private readonly jobs = new Jobs();

  constructor(private readonly report: (progress: EngineProgress) => void) {}

  /** Calls one of the methods below, or else one of the answer's or of its `Handover`'s. */
  call(method: string, values: unknown[]): unknown {
    const target = (method in this
      ? this
      : method in Handover.prototype
        ? this.handover
        : this.answer) as unknown as Methods;
    if (!target[method]) throw new Error(`This kind of answer has no ${method}.`);
    return target[method](...values);
  }

  async solve(request: SolveRequest): Promise<ResultView> {
    return this.keep(await solveModel(request, this.services), request);
  }

  /** Solves the same model again, exactly. */
  finishExactly(): Promise<ResultView> {
    if (!this.request) throw new Error("Nothing has been solved.");
    return this.solve({ ...this.request, options: {}, warm: false, resume: undefined });
  }

  /** Solves a scenario's model. `near` is the plan that a comparison showed for a flow, if one has. */
  async solveScenario(request: SolveRequest, near?: Shipments): Promise<ResultView> {
    const { reading } = request;
    const answer =
      reading.kind === "flow"
        ? solveNear({ ...request, reading }, this.services, near)
        : await solveModel(request, this.services);
    return { ...this.keep(answer, request), oldPlan: [], hasDecisionCells: false };
  }

  /** Makes this engine one of a pool that tries changes on `problem`. */
  loadBase(problem: Problem): void {
    this.workbench = new Workbench(problem);
  }

  baseTotals(): Totals {
    return this.bench.baseTotals();
  }

  influences(most: number): Influences {
    return this.bench.influences(most);
  }

  tryChanges(kind: keyof Answers, changes: readonly Change[]): Answers[keyof Answers] | Failed {
    return this.bench.try(kind, changes);
  }

  /** Solves a model that is not kept, for a comparison. */
  async outline(request: SolveRequest, inFull: boolean): Promise<Outline | Failed> {
    try {
      return outlineOf(await solveModel(request, { ...this.services, previous: undefined, unattended: true }), inFull);
    } catch (error) {
      return failureOf(error);
    }
  }

  /** Lays a sheet out, for `sheetPart` to hand over. */
  openPlanSheet(): SheetOutline {
    return this.open(this.answer.planSheet());
  }

  async openSensitivitySheet(job: number): Promise<SheetOutline | null> {
    const content = await this.jobs.run(job, this.answer.sensitivitySheet(), (done) => this.report({ done }));
    return content && this.open(content);
  }

  /** For `partFromText`. */
  async sheetPart(index: number): Promise<string> {
    const { sheet } = this;
    if (!sheet) throw new Error("No sheet is open.");
    if (index === sheet.count - 1) this.sheet = undefined;
    return partToText(await sheet.part(index));
  }

  stopJob(job: number): void {
    this.jobs.stop(job);
  }

  private get services(): EngineServices {
    const { report, jobs, current } = this;
    return { report, previous: current, run: (job, work) => jobs.run(job, work) };
  }

  private get answer(): Answer {
    if (!this.current) throw new Error("Nothing has been solved.");
    return this.current;
  }

  private get handover(): Handover {
    if (!this.request) throw new Error("Nothing has been solved.");
    return (this.handed ??= new Handover(this.answer, this.request.reading));
  }

  private get bench(): Workbench {
    if (!this.workbench) throw new Error("No base has been loaded.");
    return this.workbench;
  }

  private keep(answer: Answer, request: SolveRequest): ResultView {
    this.jobs.stopAll();
    [this.current, this.request, this.handed] = [answer, request, undefined];
    return answer.view();
  }

  private open(content: SheetContent): SheetOutline {
    const { decoration, title, count } = (this.sheet = splitSheet(content));
    return { decoration, title, count };
  }
}
