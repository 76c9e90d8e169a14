/** Tries changes on a study. A flow's go to a warm solver; any other model is changed here and solved afresh. */
import type { Influences } from "../../analysis/scenarios/influences";
import { compareOutlines, type Numbering, type Outline } from "../../analysis/scenarios/outlines";
import { type Answers, type Failed, failureOf, type Totals } from "../../analysis/scenarios/workbench";
import type { Change } from "../../planning/changes/change";
import { laneUse } from "../../planning/names";
import { LaneUse, type Problem } from "../../planning/problem";
import type { ModelReading } from "../../reading/reading";
import type { ScenarioChange, ScenarioTarget } from "../../reading/scenarios/scenario-change";
import { UserError } from "../../text/user-error";
import { finish } from "../../workbook/pace";
import { problemFingerprint } from "../fingerprint";
import type { SolveRequest } from "../models/answer";
import { hasSameNumbering, type Study } from "./study";

export interface Bench {
  baseTotals(): Promise<Totals>;
  influences(most: number): Promise<Influences<ScenarioTarget>>;
  try<Kind extends keyof Answers>(kind: Kind, changes: readonly ScenarioChange[]): Promise<Answers[Kind] | Failed>;
  /** Ends it at once. Calls under way reject. */
  stop(): void;
}

/** The part of an `Engine` that a bench uses, wherever it runs. It takes one call at a time. */
export interface BenchEngine {
  loadBase(problem: Problem): Promise<void>;
  baseTotals(): Promise<Totals>;
  influences(most: number): Promise<Influences>;
  tryChanges(kind: keyof Answers, changes: readonly Change[]): Promise<Answers[keyof Answers] | Failed>;
  outline(request: SolveRequest, inFull: boolean): Promise<Outline | Failed>;
}

export interface BenchLink {
  readonly engine: BenchEngine;
  stop(): void;
}

export class StudyBench implements Bench {
  private loaded?: Promise<void>;
  private base?: Promise<Outline>;

  constructor(
    private readonly study: Study,
    private readonly link: BenchLink,
    private readonly numbering: Numbering,
    /** The gap and time limit for a model that is no flow. */
    private readonly options: SolveRequest["options"],
  ) {}

  stop(): void {
    this.link.stop();
  }

  async baseTotals(): Promise<Totals> {
    if (await this.loadFlow()) return this.link.engine.baseTotals();
    const { status, objective, shortfall } = await this.baseOutline();
    return { status, objective, shortfall };
  }

  async influences(most: number): Promise<Influences<ScenarioTarget>> {
    return (await this.loadFlow()) ? this.link.engine.influences(most) : this.study.likelyInfluences(most);
  }

  async try<Kind extends keyof Answers>(
    kind: Kind,
    changes: readonly ScenarioChange[],
  ): Promise<Answers[Kind] | Failed> {
    try {
      return ((await this.tryWarm(kind, changes)) ?? (await this.tryAfresh(kind, changes))) as Answers[Kind] | Failed;
    } catch (error) {
      return failureOf(error);
    }
  }

  /** Nothing unless the model is a flow, in which the changes to cells move no more than lanes' costs. */
  private async tryWarm(
    kind: keyof Answers,
    changes: readonly ScenarioChange[],
  ): Promise<Answers[keyof Answers] | Failed | undefined> {
    if (!(await this.loadFlow())) return undefined;
    const rest = changes.filter(({ cells }) => !cells);
    const newCosts =
      rest.length < changes.length ? asNewCosts(this.study.reading, await this.study.withCellsChanged(changes)) : [];
    if (!newCosts) return undefined;
    const made = [...newCosts, ...(rest as Change[])];
    const answer = await this.link.engine.tryChanges(kind, made);
    return answer.status === "failed" && answer.position !== undefined
      ? { ...answer, position: Math.max(0, changes.indexOf(made[answer.position])) }
      : answer;
  }

  private async tryAfresh(
    kind: keyof Answers,
    changes: readonly ScenarioChange[],
  ): Promise<Answers[keyof Answers] | Failed> {
    const base = kind === "comparison" ? await this.baseOutline() : undefined;
    const outline = await this.outline(await this.study.changed(changes), kind !== "totals");
    if (outline.status === "failed") return outline;
    return base ? compareOutlines(base, outline, this.numbering) : this.numbering.planOf(outline);
  }

  private async loadFlow(): Promise<boolean> {
    const { reading } = this.study;
    if (reading.kind === "flow") await (this.loaded ??= this.link.engine.loadBase(reading.problem));
    return reading.kind === "flow";
  }

  private baseOutline(): Promise<Outline> {
    return (this.base ??= this.outline(this.study.reading, true).then((outline) => {
      if (outline.status === "failed") throw new UserError(outline.reason);
      return outline;
    }));
  }

  private outline(reading: ModelReading, inFull: boolean): Promise<Outline | Failed> {
    const options = reading.kind === "flow" ? {} : this.options;
    return this.link.engine.outline({ reading, setup: this.study.setup, options, wording: {} }, inFull);
  }
}

/** The change that turns one flow into the other, if they differ only in the costs of open lanes. */
function asNewCosts(before: ModelReading, after: ModelReading): Change[] | undefined {
  if (before.kind !== "flow" || after.kind !== "flow" || !hasSameNumbering(before, after)) return undefined;
  const [old, costs] = [before.problem.lanes.cost, after.problem.lanes.cost];
  const withOldCosts = { ...after.problem, lanes: { ...after.problem.lanes, cost: old } };
  const lanes = Int32Array.from(old.keys()).filter((lane) => costs[lane] !== old[lane]);
  const isShipping = (lane: number): boolean =>
    old[lane] < Infinity && costs[lane] < Infinity && laneUse(before.problem, lane) === LaneUse.shipment;
  const isAllElseSame = finish(problemFingerprint(withOldCosts)) === finish(problemFingerprint(before.problem));
  return isAllElseSame && lanes.every(isShipping)
    ? [{ what: "cost", lanes, how: "set", value: 1, weights: costs }]
    : undefined;
}
