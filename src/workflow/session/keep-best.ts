import { say } from "../../text/message";
import type { ResultView } from "../engine/views";
import type { Snapshot, SolveRequest } from "../models/answer";
import type { EngineKeeper } from "./engine-keeper";
import type { Activity } from "./runner";

/** Solves, and meanwhile offers to stop with the best plan so far. */
export async function solveOrKeepBest(
  engines: EngineKeeper,
  request: SolveRequest,
  activity: Activity,
): Promise<ResultView> {
  let kept: Snapshot | undefined;
  let solving = true;

  function offer(snapshot: Snapshot): void {
    const keep = (): void => {
      if (!solving) return;
      kept = snapshot;
      engines.stop();
    };
    activity.offer({ cost: snapshot.cost, bound: snapshot.bound, keep });
  }

  try {
    // Lanes that moved to the worker would end with it.
    return await engines.solve(activity, (engine) => engine.solve({ ...request, handedOver: false }), offer);
  } catch (error) {
    if (!kept) throw error;
  } finally {
    solving = false;
  }
  activity.begin(say`Keeping the best plan so far…`);
  // The user has accepted this plan's gap, however wide.
  const options = { ...request.options, epsilon: Number.MAX_VALUE };
  return engines.solve(activity, (engine) => engine.solve({ ...request, options, resume: kept }));
}
