import { typographyStyles } from "@fluentui/react-components";
import { Suspense, type ReactNode } from "react";
import { useBusy, useField, useWords } from "../context";
import { Card, Stack } from "../parts/layout";
import { CellButton, Findings } from "../parts/notes";
import { Status } from "../parts/status";
import { ToSettle } from "./editors";
import { readiness, sortFindings } from "../../workflow/setup/what-applies";

/** The problem in one line, and all that was noticed in reading it. */
export function Reading(): ReactNode {
  const { t, words } = useWords();
  const preview = useField("preview");
  const busy = useBusy();
  if (!preview) return <Card>{busy ? t`Reading your tables…` : t`Press Solve to read your tables.`}</Card>;
  const { summary } = preview;
  const { toSettle, others } = sortFindings(preview);
  const atFault = others.find(({ severity, cell }) => severity === "error" && cell)?.cell;
  const { tone, text } = readiness(preview);
  return (
    <Stack>
      <Card>
        <Status tone={tone}>{words(text)}</Status>
        <span role="status" style={typographyStyles.subtitle2}>
          {summary ? (
            <Phrases text={words(summary)} />
          ) : atFault || toSettle.length === 0 ? (
            t`Some cells need your attention.`
          ) : (
            t`Lanewise has a question.`
          )}
        </span>
      </Card>
      {toSettle.length > 0 && (
        <Suspense>
          <ToSettle findings={toSettle} />
        </Suspense>
      )}
      <Findings findings={others} />
      {!summary && atFault && <CellButton cell={atFault} />}
    </Stack>
  );
}

/** Breaks between phrases, so that each figure stays on one line with what it counts. */
function Phrases({ text }: { readonly text: string }): ReactNode {
  return text.split(/(?<=[,;] |、)/).map((phrase, index) => (
    <span key={index} style={{ display: "inline-block", whiteSpace: "pre-wrap" }}>
      {phrase}
    </span>
  ));
}
