/** Plans under other terms take a solve each. They are asked for one at a time, on request, so that Stop can come between. */
import { Button, Caption1, makeStyles, ProgressBar } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { RemoteEngine } from "../../workflow/engine/engine-link";
import type { OtherPlan } from "../../workflow/models/design/views";
import { describeFailure } from "../../workflow/session/runner";
import { shownResult } from "../../workflow/session/state";
import { useBusy, useResult, useSession, useWords } from "../context";

const useStyles = makeStyles({
  row: { display: "grid", gridTemplateColumns: "1fr auto", alignItems: "center", gap: "8px" },
});

type Found = ReadonlyMap<number, OtherPlan>;

/** What has been found for each of `keys`, and the button or the progress that goes with the rest. */
export function useOtherPlans(
  label: string,
  keys: readonly number[],
  ask: (engine: RemoteEngine, key: number) => Promise<OtherPlan>,
): [Found, ReactNode] {
  const styles = useStyles();
  const { t } = useWords();
  const session = useSession();
  const result = useResult();
  const busy = useBusy();
  const [state, setState] = useState<{ readonly about?: unknown; readonly found: Found; readonly isRunning?: boolean }>(
    { found: new Map() },
  );
  const { found, isRunning } =
    state.about === result ? state : { found: new Map<number, OtherPlan>(), isRunning: false };
  const run = useRef<AbortController>(undefined);
  useEffect(() => () => run.current?.abort(), []);

  async function start(): Promise<void> {
    const { signal } = (run.current = new AbortController());
    const known = new Map(found);
    setState({ about: result, found, isRunning: true });
    for (const key of keys.filter((one) => !found.has(one))) {
      const plan = await ask(session.engine, key).catch((error: unknown) => ({
        sentence: describeFailure(error).message,
      }));
      // The engine may have solved again before it took the question.
      if (signal.aborted || shownResult(session.store.get()) !== result) return;
      setState({ about: result, found: new Map(known.set(key, plan)), isRunning: true });
    }
    setState({ about: result, found: known });
  }

  function stop(): void {
    run.current?.abort();
    setState({ about: result, found });
  }

  const done = keys.filter((key) => found.has(key)).length;
  if (done === keys.length) return [found, null];
  if (!isRunning)
    return [
      found,
      <Button disabledFocusable={busy} onClick={() => void start()}>
        {label}
      </Button>,
    ];
  return [
    found,
    <>
      <div className={styles.row}>
        <Caption1 role="status">{t`Solving ${done + 1} of ${keys.length}…`}</Caption1>
        <Button size="small" onClick={stop}>{t`Stop`}</Button>
      </div>
      <ProgressBar aria-label={label} value={done / keys.length} />
    </>,
  ];
}
