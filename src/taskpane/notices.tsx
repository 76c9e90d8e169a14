import { Button, makeStyles, MessageBar, MessageBarActions, MessageBarBody } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { useBusy, useField, useSession, useWords } from "./context";
import { Hint } from "./parts/layout";

const useStyles = makeStyles({
  notices: { display: "flex", flexDirection: "column", gap: "6px", padding: "10px 16px 0", flexShrink: 0 },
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
  if (!failure && !outOfDate && !heldBack) return null;

  return (
    <div className={styles.notices}>
      {failure && (
        <MessageBar intent="error" layout="multiline" role="alert">
          <MessageBarBody>
            {words(failure.message)}
            {failure.detail !== undefined && <Hint>{failure.detail}</Hint>}
          </MessageBarBody>
          <MessageBarActions
            containerAction={
              <Button
                appearance="transparent"
                size="small"
                aria-label={t`Dismiss`}
                icon={<Dismiss16Regular />}
                onClick={() => session.dismissFailure()}
              />
            }
          />
        </MessageBar>
      )}
      {heldBack && (
        <MessageBar intent="warning" layout="multiline" role="status">
          <MessageBarBody>{words(heldBack)}</MessageBarBody>
        </MessageBar>
      )}
      {outOfDate && (
        <MessageBar intent="warning" layout="multiline" role="status">
          <MessageBarBody>{t`The results are out of date: the inputs have changed. Solve again.`}</MessageBarBody>
        </MessageBar>
      )}
    </div>
  );
}
