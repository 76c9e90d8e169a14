/** Tries changes on one base problem, one set after another. A pool has a workbench in each of its workers. */
import { ChangeError, applyChanges } from "../../planning/changes/apply";
import type { Change } from "../../planning/changes/change";
import { isRequired } from "../../planning/model";
import type { Outcome } from "../../planning/outcome";
import type { Plan, Shipments, Status } from "../../planning/plan";
import { sumOf } from "../../planning/precision";
import type { Problem } from "../../planning/problem";
import { readPlan } from "../../planning/read-plan";
import type { Message } from "../../text/message";
import { UserError } from "../../text/user-error";
import { analyse, analyseOutcome } from "../analyse";
import type { Analysis } from "../analysis";
import { Replanner } from "../replanner";
import { type Differences, differences } from "./differences";
import { type Influences, likelyInfluences } from "./influences";

export interface Totals {
  readonly status: Status;
  readonly objective: number | null;
  /** Required demand left unmet. Demand that goes unmet at a penalty is in the objective instead. */
  readonly shortfall: number;
}

export interface Failed {
  readonly status: "failed";
  readonly reason: Message;
  /** The position of the change at fault, if one is. */
  readonly position?: number;
}

export interface Planned extends Totals {
  readonly shipments: Shipments;
}

export type Compared = Planned & Differences;

/** What can be asked of a set of changes, from the least work to the most. */
export interface Answers {
  readonly totals: Totals;
  readonly plan: Planned;
  readonly comparison: Compared;
}

/** Tries each set of changes, wherever and in whatever order, and gives the answers in the order asked. */
export type TryAll<Tried = Change> = <Kind extends keyof Answers>(
  kind: Kind,
  trials: readonly (readonly Tried[])[],
) => Promise<(Answers[Kind] | Failed)[]>;

/** Everything here is exact: a difference between two approximate totals could be all error. */
export class Workbench {
  private readonly replanner = new Replanner();
  private solved?: Analysis;

  constructor(private readonly problem: Problem) {}

  /** From cold, so that every workbench, and a plain solve, has the same base plan. */
  private get base(): Analysis {
    return (this.solved ??= analyse(this.problem));
  }

  baseTotals(): Totals {
    return totalsOf(this.problem, this.base.plan);
  }

  influences(most: number): Influences {
    return likelyInfluences(this.base, most);
  }

  try<Kind extends keyof Answers>(kind: Kind, changes: readonly Change[]): Answers[Kind] | Failed {
    try {
      const near = kind === "totals" ? undefined : this.base.plan.shipments;
      const outcome = this.replanner.solve(applyChanges(this.problem, changes), { near });
      return this.answer(kind, outcome) as Answers[Kind];
    } catch (error) {
      return failureOf(error);
    }
  }

  private answer(kind: keyof Answers, outcome: Outcome): Totals | Planned | Compared {
    const analysis = kind === "comparison" ? analyseOutcome(outcome) : undefined;
    const plan = analysis?.plan ?? readPlan(outcome);
    return {
      ...totalsOf(outcome.model.problem, plan),
      ...(kind !== "totals" && { shipments: plan.shipments }),
      ...(analysis && differences(this.base, analysis, outcome.model)),
    };
  }
}

/** Any other error is a fault of ours, and is thrown again. */
export function failureOf(error: unknown): Failed {
  if (!(error instanceof UserError)) throw error;
  return {
    status: "failed",
    reason: error.explanation,
    ...(error instanceof ChangeError && { position: error.change }),
  };
}

function totalsOf({ places }: Problem, { status, objective, shortfall }: Plan): Totals {
  const unmet = shortfall.filter((short, place) => short > 0 && isRequired(places[place]));
  return { status, objective, shortfall: sumOf(unmet) };
}
