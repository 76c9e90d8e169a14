import { Button, Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { use, type ReactNode } from "react";
import { money } from "../../text/message";
import type { ResultView } from "../../workflow/engine/views";
import { useDerived, useField, useSession, useWords } from "../context";
import { ShellContext, ShowPricesContext } from "../navigation";
import { nextStep } from "../next-step";
import { FollowSolver } from "../parts/follow-solver";
import { Card } from "../parts/layout";
import { Notes } from "../parts/notes";
import { Status } from "../parts/status";

const useStyles = makeStyles({
  label: { ...typographyStyles.body1, display: "block", color: tokens.colorNeutralForeground2 },
  total: { ...typographyStyles.title2, margin: "0 0 4px", fontVariantNumeric: "tabular-nums" },
  long: { ...typographyStyles.subtitle1, margin: "0 0 4px" },
  next: { marginTop: "8px" },
});

/** The most characters that fit a narrow pane at the large size. */
const LONG_TOTAL = 15;

export function Headline({ result }: { readonly result: ResultView }): ReactNode {
  const styles = useStyles();
  const { t, words } = useWords();
  const session = useSession();
  const showPrices = use(ShowPricesContext);
  const { showSetup } = use(ShellContext);
  const written = useField("written");
  const scenario = useField("scenario");
  const isNext = useDerived((state) => state.scenario !== undefined || nextStep(state, false) === "read");
  const next =
    result.status === "approximate"
      ? { text: t`Finish exactly`, onClick: () => void session.finishExactly() }
      : { text: t`See the prices`, onClick: showPrices };
  const { tone, text, ignored } = result.verdict;
  const total = result.objective === null ? t`No plan` : words(money(result.objective));
  return (
    <Card>
      <div role="status">
        <h2 className={total.length > LONG_TOTAL ? styles.long : styles.total}>
          {result.objective !== null && <span className={styles.label}>{words(result.totalName)} </span>}
          {total}
        </h2>
        <Status tone={tone}>{words(text)}</Status>
      </div>
      {ignored.length > 0 && <Notes label={t`Not taken in`} notes={ignored} />}
      {ignored.length > 0 && !scenario && <Link onClick={showSetup}>{t`Take it in, or set it aside`}</Link>}
      {!scenario && [...ignored, ...result.findings].some(({ departsFromSolver }) => departsFromSolver) && (
        <FollowSolver />
      )}
      {scenario ? (
        <span className={styles.label}>{t`This plan is not written to the workbook.`}</span>
      ) : written ? (
        <Link onClick={() => void session.cursor.showPlanSheet()}>{t`Open the result sheet`}</Link>
      ) : (
        <span className={styles.label}>{t`Not yet written to the workbook.`}</span>
      )}
      {result.objective !== null && (
        <Button className={styles.next} appearance={isNext ? "primary" : "secondary"} onClick={next.onClick}>
          {next.text}
        </Button>
      )}
    </Card>
  );
}
