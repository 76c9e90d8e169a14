import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { LimitResult } from "../../reporting/linear/report";
import { type Message, money, say, signed } from "../../text/message";
import { formatArea } from "../../workbook/address";
import type { Difference, ResultView } from "../../workflow/engine/views";
import { useField, useSession, useWords } from "../context";
import { HandOn } from "../handover/hand-on";
import { Answered } from "../parts/answered";
import { Fold, Hint, Page, Section } from "../parts/layout";
import { CellRow, Findings, Notes } from "../parts/notes";
import { Rows } from "../parts/rows";
import { Searchable } from "../parts/searchable";
import { Headline } from "../plan/headline";
import { useAnswer } from "../use-answer";
import { TryIt } from "../what-if/try-it";

export function ModelPlanPage({ result }: { readonly result: ResultView }): ReactNode {
  const { t } = useWords();
  const { causes, cures, findings, difference } = result;
  const hasPlan = result.objective !== null;
  const notices = findings.filter(({ severity }) => severity === "notice");
  return (
    <Page>
      <Headline result={result} />
      <Findings findings={findings.filter(({ severity }) => severity !== "notice")} />
      {causes.length > 0 && (
        <Section title={t`Why there is no plan`}>
          <Notes notes={causes} />
        </Section>
      )}
      {cures.length > 0 && <Cures />}
      {difference && <Changes difference={difference} />}
      {hasPlan && result.hasDecisionCells && <OwnCells result={result} />}
      {hasPlan && <Decisions />}
      {hasPlan && <Limits />}
      <HandOn result={result} />
      {notices.length > 0 && (
        <Fold title={t`What Lanewise assumed`}>
          <Findings findings={notices} />
        </Fold>
      )}
    </Page>
  );
}

function Cures(): ReactNode {
  const { t } = useWords();
  const answer = useAnswer((engine) => engine.modelCures());
  return (
    <Section title={t`What would cure it`}>
      <Hint>{t`Any one of these is enough.`}</Hint>
      <Answered answer={answer}>
        {(cures) =>
          cures.map((cure, index) => (
            <div key={index}>
              <Notes notes={[cure]} />
              <TryIt cell={cure.cell} value={cure.value} />
            </div>
          ))
        }
      </Answered>
    </Section>
  );
}

function Changes({ difference: { objective, lanes: cells } }: { readonly difference: Difference }): ReactNode {
  const { t, words } = useWords();
  return (
    <Section title={t`Since the last solve`}>
      <span>{objective ? t`The total changed by ${signed(money(objective))}.` : t`The total is the same.`}</span>
      <Rows>
        {cells.rows.map(({ label, before, after, cell }, index) => (
          <CellRow key={index} cell={cell} figure={words(signed(after - before))} note={t`Was ${before}, now ${after}`}>
            {words(label)}
          </CellRow>
        ))}
      </Rows>
      {cells.total !== cells.rows.length && <Hint>{t`Cells that changed: ${cells.total}`}</Hint>}
    </Section>
  );
}

function OwnCells({ result: { oldPlan } }: { readonly result: ResultView }): ReactNode {
  const { t } = useWords();
  const session = useSession();
  const { fillDecisions } = useField("options");
  if (fillDecisions) return null;
  return (
    <Section title={t`Your own plan cells`}>
      {oldPlan.length > 0 && <Notes notes={oldPlan} />}
      <Button onClick={() => void session.fillDecisions()}>{t`Write this plan into my cells`}</Button>
    </Section>
  );
}

function Decisions(): ReactNode {
  const { t, words } = useWords();
  return (
    <Section title={t`Decisions`}>
      <Searchable label={t`Find a decision`} firstCount={10} list={(engine, search) => engine.modelDecisions(search)}>
        {(rows) => (
          <Rows>
            {rows.map(({ cell, name, value }, index) => (
              <CellRow key={index} cell={cell} figure={words(value)} after={formatArea(cell)}>
                {name}
              </CellRow>
            ))}
          </Rows>
        )}
      </Searchable>
    </Section>
  );
}

function Limits(): ReactNode {
  const { t, words } = useWords();
  return (
    <Section title={t`Limits`}>
      <Searchable label={t`Find a limit`} firstCount={10} list={(engine, search) => engine.modelLimits(search)}>
        {(rows) => (
          <Rows>
            {rows.map((limit, index) => (
              <CellRow
                key={index}
                cell={limit.cell}
                figure={words(limit.value)}
                note={words(standingOf(limit))}
                after={formatArea(limit.cell)}
              >
                {limit.name}
              </CellRow>
            ))}
          </Rows>
        )}
      </Searchable>
    </Section>
  );
}

function standingOf({ sign, value, limit, binds }: LimitResult): Message {
  if (sign === "exactly") return say`Must equal ${limit}`;
  if (sign === "atLeast") return binds ? say`At its minimum` : say`${value - limit} over its minimum of ${limit}`;
  return binds ? say`At its limit` : say`${limit - value} under its limit of ${limit}`;
}
