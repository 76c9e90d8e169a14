/** The explanations picked for the report. They belong to one result, and go with it. */
import { useSyncExternalStore } from "react";
import type { Explanation } from "../../reporting/handover/report";
import type { ResultView } from "../../workflow/engine/views";
import { useField } from "../context";

const NONE: readonly Explanation[] = [];
const picked = new WeakMap<ResultView, readonly Explanation[]>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function usePicks(): {
  readonly picks: readonly Explanation[];
  readonly setPicks: (picks: readonly Explanation[]) => void;
} {
  const result = useField("result");
  return {
    picks: useSyncExternalStore(subscribe, () => (result && picked.get(result)) ?? NONE),
    setPicks(picks) {
      if (result) picked.set(result, picks);
      for (const listener of listeners) listener();
    },
  };
}
