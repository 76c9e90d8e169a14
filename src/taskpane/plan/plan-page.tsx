import { Button } from "@fluentui/react-components";
import { Suspense, type ReactNode } from "react";
import { money, signed } from "../../text/message";
import type { Difference, ResultView } from "../../workflow/engine/views";
import { useField, useSession, useWords } from "../context";
import { HandOn } from "../handover/hand-on";
import { later } from "../later";
import { useOpenDetail } from "../navigation";
import { Answered } from "../parts/answered";
import { Fold, Hint, Page, Section } from "../parts/layout";
import { CellRow, Findings, Notes } from "../parts/notes";
import { Rows } from "../parts/rows";
import { useAnswer } from "../use-answer";
import { Cures, WhoGoesShort } from "./cures";
import { Headline } from "./headline";
import { Proof } from "./proof";
import { Shipments } from "./shipments";

const FlowDiagram = later(() => import(/* webpackChunkName: "charts" */ "../charts/flow-diagram"));

export function PlanPage({ result }: { readonly result: ResultView }): ReactNode {
  const { t } = useWords();
  const { status, causes, findings, difference, kind } = result;
  const open = useOpenDetail();
  const hasPlan = result.objective !== null;
  const exact = hasPlan && status !== "approximate";
  const notices = findings.filter(({ severity }) => severity === "notice");
  return (
    <Page>
      <Headline result={result} />
      <Findings findings={findings.filter(({ severity }) => severity !== "notice")} />
      {causes.length > 0 && (
        <Section title={hasPlan ? t`Why it falls short` : t`Why there is no plan`}>
          <Notes notes={causes} />
        </Section>
      )}
      <Cures result={result} />
      {result.shortfall > 0 && (
        <div>
          <WhoGoesShort />
        </div>
      )}
      <HandOn result={result} onPlace={(index) => open({ kind: "place", index }, undefined)} />
      {difference && <Changes difference={difference} />}
      {hasPlan && result.hasDecisionCells && <OldPlan result={result} />}
      {hasPlan && <Shipments result={result} />}
      {hasPlan && kind !== "assignment" && <Diagram />}
      {exact && <Proof />}
      <div>
        {exact && <Tie />}
        {notices.length > 0 && (
          <Fold title={t`What Lanewise assumed`}>
            <Findings findings={notices} />
          </Fold>
        )}
      </div>
    </Page>
  );
}

export function Changes({ difference: { objective, lanes } }: { readonly difference: Difference }): ReactNode {
  const { t, words } = useWords();
  return (
    <Section title={t`Since the last solve`}>
      <span>{objective ? t`The total changed by ${signed(money(objective))}.` : t`The total is the same.`}</span>
      {lanes.total === 0 && <Hint>{t`The shipments are the same.`}</Hint>}
      <Rows>
        {lanes.rows.map(({ label, before, after, cell }, index) => (
          <CellRow key={index} cell={cell} figure={words(signed(after - before))} note={t`Was ${before}, now ${after}`}>
            {words(label)}
          </CellRow>
        ))}
      </Rows>
      {lanes.total > lanes.rows.length && <Hint>{t`Lanes that changed: ${lanes.total}`}</Hint>}
    </Section>
  );
}

function OldPlan({ result }: { readonly result: ResultView }): ReactNode {
  const { t } = useWords();
  const session = useSession();
  const { fillDecisions } = useField("options");
  if (fillDecisions && result.oldPlan.length === 0) return null;
  return (
    <Section title={t`Your own plan cells`}>
      {result.oldPlan.length > 0 && <Notes notes={result.oldPlan} />}
      {!fillDecisions && (
        <Button onClick={() => void session.fillDecisions()}>{t`Write this plan into my cells`}</Button>
      )}
    </Section>
  );
}

function Diagram(): ReactNode {
  const { t } = useWords();
  const { value: diagram } = useAnswer((engine) => engine.diagram());
  if (!diagram?.flows.length) return null;
  return (
    <Suspense>
      <Section title={t`Where it all goes`}>
        <FlowDiagram diagram={diagram} />
      </Section>
    </Suspense>
  );
}

function Tie(): ReactNode {
  const { t } = useWords();
  const answer = useAnswer((engine) => engine.tie());
  return (
    <Answered answer={answer}>
      {(changes) =>
        changes && (
          <Fold title={t`Another plan is just as good`}>
            <Hint>{t`These changes together give the same total.`}</Hint>
            <Notes notes={changes.rows} />
            {changes.total > changes.rows.length && <Hint>{t`Lanes that change: ${changes.total}`}</Hint>}
          </Fold>
        )
      }
    </Answered>
  );
}
