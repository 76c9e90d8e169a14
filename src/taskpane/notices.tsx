import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { useBusy, useField, useSession, useWords } from "./context";
import { Hint } from "./parts/layout";
import { Status } from "./parts/status";

const useStyles = makeStyles({
  notices: { display: "flex", flexDirection: "column", gap: "6px", padding: "10px 16px 0", flexShrink: 0 },
  notice: {
    padding: "8px 12px",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorStatusWarningBorder1}`,
    backgroundColor: tokens.colorStatusWarningBackground1,
  },
  failure: {
    border: `1px solid ${tokens.colorStatusDangerBorder1}`,
    backgroundColor: tokens.colorStatusDangerBackground1,
  },
  text: { flexGrow: 1, minWidth: 0 },
  dismiss: { alignSelf: "flex-start", flexShrink: 0, margin: "-2px -6px 0 0" },
});

/** The last failure, what Live has left unwritten and, on a page that is about the base, that its result is out of date. */
export function Notices({ aboutBase }: { readonly aboutBase: boolean }): ReactNode {
  const styles = useStyles();
  const { t, words } = useWords();
  const session = useSession();
  const failure = useField("failure");
  const busy = useBusy();
  const { live } = useField("options");
  const outOfDate = useField("outOfDate") && aboutBase && !(live && busy);
  const heldBack = useField("heldBack");
  const warnings = [
    ...(heldBack ? [words(heldBack)] : []),
    ...(outOfDate ? [t`The results are out of date: the inputs have changed. Solve again.`] : []),
  ];
  if (!failure && warnings.length === 0) return null;

  return (
    <div className={styles.notices}>
      {failure && (
        <div role="alert" className={mergeClasses(styles.notice, styles.failure)}>
          <Status tone="bad">
            <div className={styles.text}>
              {words(failure.message)}
              {failure.detail !== undefined && <Hint>{failure.detail}</Hint>}
            </div>
            <Button
              className={styles.dismiss}
              appearance="transparent"
              size="small"
              aria-label={t`Dismiss`}
              icon={<Dismiss16Regular />}
              onClick={() => session.dismissFailure()}
            />
          </Status>
        </div>
      )}
      {warnings.map((warning) => (
        <div key={warning} role="status" className={styles.notice}>
          <Status tone="caution">{warning}</Status>
        </div>
      ))}
    </div>
  );
}
