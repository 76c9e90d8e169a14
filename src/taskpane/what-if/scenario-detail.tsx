import { Button, Link, makeStyles, Tooltip } from "@fluentui/react-components";
import { Add16Regular, Delete16Regular, Dismiss16Regular } from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";
import type { Moves } from "../../analysis/scenarios/differences";
import type { Compared } from "../../analysis/scenarios/workbench";
import { money, percent, signed, type Figure } from "../../text/message";
import {
  SHORTAGE_CAUTION,
  movesWords,
  statusInBrief,
  type ScenarioView,
  type WhatIfView,
} from "../../workflow/what-if/views";
import { useWords } from "../context";
import { BackButton } from "../parts/back-button";
import { Card, Hint, Section, Stack, Title } from "../parts/layout";
import { Findings, Notes } from "../parts/notes";
import { Row, Rows, useRowStyles } from "../parts/rows";
import { totalName } from "./total-name";
import { Beside, Caution, WorkButton } from "./parts";
import { hasErrors } from "./scenario-words";
import { useWhatIf } from "./use-what-if";

type Goal = Pick<WhatIfView, "direction" | "counts" | "isSolverModel">;

interface ScenarioDetailProps {
  readonly scenario: ScenarioView;
  readonly goal: Goal;
  readonly onBack: () => void;
  readonly onAdd: () => void;
  readonly onOpened: () => void;
}

const useStyles = makeStyles({
  change: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px", paddingBlock: "2px" },
  aside: { alignSelf: "flex-start", marginLeft: "-8px", minWidth: 0 },
});

export function ScenarioDetail({ scenario, goal, onBack, onAdd, onOpened }: ScenarioDetailProps): ReactNode {
  const styles = useStyles();
  const { t, words } = useWords();
  const whatIf = useWhatIf();
  const { name, rows, result } = scenario;
  const solved = result?.status === "failed" ? undefined : result;
  const open = async (): Promise<void> => {
    if (await whatIf.openScenario(name)) onOpened();
  };
  return (
    <>
      <BackButton data-first onClick={onBack} />
      <Stack>
        <Title>{name}</Title>
        <Changes scenario={scenario} />
        <Button className={styles.aside} appearance="subtle" size="small" icon={<Add16Regular />} onClick={onAdd}>
          {t`Add a change`}
        </Button>
        <Findings findings={rows.flatMap(({ findings }) => findings)} />
      </Stack>
      {result?.status === "failed" && !hasErrors(scenario) && <Caution>{words(result.reason)}</Caution>}
      {solved && <Outcome result={solved} goal={goal} />}
      {result?.status !== "failed" && !hasErrors(scenario) && (
        <Beside>
          <WorkButton appearance="primary" onClick={() => void (solved ? open() : whatIf.runAll())}>
            {!solved ? t`Run all` : solved.objective === null ? t`See why` : t`Open its plan and prices`}
          </WorkButton>
          {!solved && <WorkButton onClick={() => void open()}>{t`Open its plan`}</WorkButton>}
        </Beside>
      )}
      {solved && solved.objective !== null && (solved.change !== null || solved.lanes.count > 0) && (
        <>
          <Moved
            title={words(movesWords(goal.isSolverModel).title)}
            moves={solved.lanes}
            none={words(movesWords(goal.isSolverModel).none)}
          />
          <Moved title={t`Prices that moved most`} moves={solved.prices} none={t`No price moved.`} isMoney />
        </>
      )}
      <WorkButton
        className={styles.aside}
        appearance="subtle"
        size="small"
        icon={<Delete16Regular />}
        onClick={() => void whatIf.removeScenario(name, rows)}
      >
        {t`Delete this scenario`}
      </WorkButton>
    </>
  );
}

function Changes({ scenario: { name, rows } }: { readonly scenario: ScenarioView }): ReactNode {
  const styles = useStyles();
  const { t, words } = useWords();
  const whatIf = useWhatIf();
  return (
    <ul className={useRowStyles().list} aria-label={t`Changes`}>
      {rows.map((row, index) => (
        <li key={index} className={styles.change}>
          {words(row.description)}
          <Tooltip content={t`Remove ${row.description}`} relationship="label">
            <Button
              appearance="subtle"
              size="small"
              icon={<Dismiss16Regular />}
              onClick={() => void (rows.length > 1 ? whatIf.removeChange(row) : whatIf.removeScenario(name, rows))}
            />
          </Tooltip>
        </li>
      ))}
    </ul>
  );
}

function Outcome({ result, goal }: { readonly result: Compared; readonly goal: Goal }): ReactNode {
  const { t, words } = useWords();
  const { status, objective, change, share, shortfall, split, remarks } = result;
  const isCost = goal.direction === "minimize";
  const changeText = (value: number): string => words(signed(money(value)));
  return (
    <Stack>
      <Card>
        <Rows label={t`Result`}>
          <Row figure={words(objective === null ? statusInBrief(status) : money(objective))}>
            {words(totalName(goal))}
          </Row>
          {change !== null && (
            <Row figure={changeText(change)} note={share ? words(signed(percent(share))) : undefined}>
              {t`Change from the base`}
            </Row>
          )}
          {shortfall > 0 && <Row figure={words(shortfall)} note={words(SHORTAGE_CAUTION)}>{t`Shortfall`}</Row>}
          {split && !goal.counts && <Row figure={changeText(split.samePlan)}>{t`Same plan at the new rates`}</Row>}
          {split && (
            <Row figure={words(money(split.replanning))}>
              {isCost ? t`Saved by replanning` : t`Gained by replanning`}
            </Row>
          )}
        </Rows>
        {change !== null && !split && shortfall === 0 && !result.unsplit && (
          <Hint>{t`The base plan would no longer do.`}</Hint>
        )}
      </Card>
      {remarks.length > 0 && <Notes notes={remarks.map((message) => ({ message }))} />}
    </Stack>
  );
}

const [FIRST_MOVES, MORE_MOVES] = [5, 200];

interface MovedProps {
  readonly title: string;
  readonly moves: Moves;
  readonly none: string;
  readonly isMoney?: boolean;
}

function Moved({ title, moves, none, isMoney }: MovedProps): ReactNode {
  const { t, words } = useWords();
  const [most, setMost] = useState(FIRST_MOVES);
  const [largest, count] = [moves.largest.slice(0, most), moves.count];
  const shown = (value: number): Figure | number => (isMoney ? money(value) : value);
  return (
    <Section title={title}>
      {count === 0 ? (
        <Hint>{none}</Hint>
      ) : (
        <Rows>
          {largest.map(({ label, before, after, change }, index) => (
            <Row
              key={index}
              figure={words(signed(shown(change)))}
              note={t`${shown(before)} in the base, ${shown(after)} here`}
            >
              {words(label)}
            </Row>
          ))}
        </Rows>
      )}
      {count > largest.length && <Hint>{t`These are the ${largest.length} largest of ${count}.`}</Hint>}
      {most < moves.largest.length && <Link onClick={() => setMost(most + MORE_MOVES)}>{t`Show more`}</Link>}
    </Section>
  );
}
