import { Button, Field, Radio, RadioGroup } from "@fluentui/react-components";
import { Add16Regular, ArrowClockwise16Regular } from "@fluentui/react-icons";
import { Suspense, type ReactNode } from "react";
import type { Direction } from "../../planning/problem";
import type { FoundSetup } from "../../workflow/find-setup";
import { addTable, TABLE_LABELS } from "../../workflow/setup-edits";
import { CheckFold } from "../check/check-fold";
import { useDerived, useField, useSession, useWords } from "../context";
import { Fold, Page, Section } from "../parts/layout";
import { Row, Rows } from "../parts/rows";
import { AddFilter, AddRule, Advanced, OutputOptions, RangeForm, Rules, SetAside, Steps } from "./editors";
import { Examples } from "./examples";
import { Reading } from "./reading";
import { SolverModel, YourTables } from "./tables";
import { followsFormulas, goalsOf, hasRules, kindsToAdd } from "../../workflow/setup/what-applies";

export function SetupPage({ found }: { readonly found: FoundSetup }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const { setup, outlines } = found;
  const hasSteps = useDerived(({ preview }) => Boolean(preview?.steps?.length));
  const hasLists = !followsFormulas(setup) && outlines.some(({ columns }) => columns.length > 0);
  return (
    <Page>
      <Reading />
      <Goal found={found} />
      <Suspense>
        {hasRules(setup) && <Rules setup={setup} />}
        {hasSteps && <Steps found={found} />}
      </Suspense>
      {setup.solverAlone ? <SolverModel setup={setup} /> : <YourTables found={found} />}
      <Section title={t`More`}>
        <div>
          {Boolean(setup.setAside?.length) && (
            <Fold title={t`Set aside`}>
              <SetAside setup={setup} />
            </Fold>
          )}
          {hasLists && (
            <Fold title={t`Add a filter`}>
              <AddFilter found={found} />
            </Fold>
          )}
          {!followsFormulas(setup) && (
            <Fold title={t`Add a rule`}>
              <AddRule setup={setup} />
            </Fold>
          )}
          {!setup.solverAlone && (
            <Fold key={setup.tables.length} title={t`Add a table`}>
              <Rows>
                {kindsToAdd(setup).map((kind) => (
                  <Row key={kind} after={<Add16Regular />} onClick={() => void session.editSetup(addTable(kind))}>
                    {words(TABLE_LABELS[kind])}
                  </Row>
                ))}
              </Rows>
            </Fold>
          )}
          <Fold title={t`Where results go`}>
            <OutputOptions setup={setup} />
          </Fold>
          <Fold title={t`Solve something else`}>
            <Button icon={<ArrowClockwise16Regular />} onClick={() => void session.lookAgain()}>
              {t`Look for the tables again`}
            </Button>
            <RangeForm />
          </Fold>
          <Fold title={t`Insert an example`}>
            <Examples />
          </Fold>
          <Fold title={t`Advanced`}>
            <Advanced setup={setup} />
          </Fold>
          <CheckFold />
        </div>
      </Section>
    </Page>
  );
}

function Goal({ found: { setup, guessedGoal } }: { readonly found: FoundSetup }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const goals = goalsOf(setup, useField("preview"));
  if (!goals) return null;
  return (
    <Field
      label={{ children: t`Goal`, weight: "semibold" }}
      validationState="warning"
      validationMessage={
        guessedGoal ? { children: t`A guess: nothing in your sheet says which.`, role: undefined } : undefined
      }
    >
      <RadioGroup
        layout="horizontal"
        style={{ marginLeft: -8, flexWrap: "wrap" }}
        value={setup.direction}
        onChange={(_, { value }) => void session.setDirection(value as Direction)}
      >
        <Radio value="minimize" label={words(goals[0])} />
        <Radio value="maximize" label={words(goals[1])} />
      </RadioGroup>
    </Field>
  );
}
