import { Button, makeStyles, Switch, tokens } from "@fluentui/react-components";
import { useEffect, useState, type ReactNode } from "react";
import { useBusy, useDerived, useField, useSession, useWords } from "./context";
import { nextStep } from "./next-step";
import { Hint } from "./parts/layout";
import { Progress } from "./progress";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexDirection: "column",
    gap: "8px",
    padding: "10px 16px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  row: { display: "flex", alignItems: "center", gap: "8px" },
  wide: { flexGrow: 1 },
  live: { flexShrink: 0, marginRight: "-8px" },
});

/** Work that ends sooner than this shows no progress, so that the bar does not flicker. */
const PATIENCE_MS = 250;

interface ActionBarProps {
  /** Without it, only progress is shown. */
  readonly onSolve?: () => Promise<void>;
  readonly onSetup: boolean;
}

/** Solve, and the progress of whatever is under way. */
export function ActionBar({ onSolve, onSetup }: ActionBarProps): ReactNode {
  const styles = useStyles();
  const { t } = useWords();
  const session = useSession();
  const { live } = useField("options");
  const isNext = useDerived((state) => nextStep(state, onSetup) === "solve");
  const slow = useLasted(useBusy());
  // Only a solve disables the button. Pressed during other work, it waits its turn, so no click is lost.
  const [solving, setSolving] = useState(false);
  if (!onSolve && !slow) return null;

  function solve(): void {
    setSolving(true);
    void onSolve?.().finally(() => setSolving(false));
  }

  return (
    <div className={styles.bar}>
      {slow && <Progress />}
      {onSolve && (
        <div className={styles.row}>
          <Button
            className={styles.wide}
            appearance={isNext ? "primary" : "secondary"}
            disabledFocusable={solving}
            onClick={solve}
          >
            {t`Solve`}
          </Button>
          <Switch
            className={styles.live}
            label={t`Live`}
            title={t`Solve again whenever an input changes`}
            checked={live}
            onChange={(_, { checked }) => void session.setLive(checked)}
          />
        </div>
      )}
      {onSolve && session.undo === "clearsList" && (
        <Hint>{t`In this Excel, Solve and Live clear your undo list.`}</Hint>
      )}
    </div>
  );
}

function useLasted(active: boolean): boolean {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    if (!active) return undefined;
    const timer = setTimeout(() => setLasted(true), PATIENCE_MS);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [active]);
  return active && lasted;
}
