import { Numbering } from "../../analysis/scenarios/outlines";
import { laneLabel } from "../../planning/names";
import { type Message, say } from "../../text/message";
import type { Task } from "../../workbook/task";
import type { SolveRequest } from "../models/answer";
import { type BenchLink, StudyBench } from "./bench";
import { mostWorkers, Pool } from "./pool";
import type { Study } from "./study";

export interface TrialOptions extends Task, Pick<SolveRequest["options"], "epsilon" | "timeLimit"> {
  readonly start: () => BenchLink;
  readonly cores: number;
}

/** A study, and the workers that try changes on it. Close the pool when done. */
export interface Trials {
  readonly study: Study;
  readonly pool: Pool;
  readonly labelOf: (lane: number) => Message;
}

export function startTrials(study: Study, { start, cores, epsilon, timeLimit, ...task }: TrialOptions): Trials {
  const flow = study.reading.kind === "flow" ? study.reading.problem : undefined;
  const numbering = new Numbering(flow?.lanes.cost.length);
  const pool = new Pool({
    ...task,
    // The memory that HiGHS will need cannot be told in advance.
    most: flow ? mostWorkers(flow, cores) : 1,
    start: () => new StudyBench(study, start(), numbering, { epsilon, timeLimit }),
  });
  const labelOf = (lane: number): Message => {
    const name = numbering.nameOf(lane);
    return flow && name === undefined ? laneLabel(flow, lane) : say`${name ?? ""}`;
  };
  return { study, pool, labelOf };
}
