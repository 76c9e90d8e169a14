import { Button, Field, Radio, RadioGroup } from "@fluentui/react-components";
import { Add16Regular, ArrowClockwise16Regular } from "@fluentui/react-icons";
import { Suspense, type ReactNode } from "react";
import type { Direction } from "../../planning/problem";
import { formatRange } from "../../workbook/address";
import type { FoundSetup } from "../../workflow/find-setup";
import { addTable, TABLE_LABELS } from "../../workflow/setup-edits";
import { mainRange, type TableOutline } from "../../workflow/setup/outline";
import { CheckFold } from "../check/check-fold";
import { useDerived, useSession, useWords } from "../context";
import { Fold, Hint, Page, Section } from "../parts/layout";
import { Row, Rows } from "../parts/rows";
import { AddFilter, Advanced, OutputOptions, RangeForm, SetAside, Steps, TableEditor } from "./editors";
import { Examples } from "./examples";
import { Reading } from "./reading";
import type { TableProps } from "./table-props";
import { followsSolver, goalsOf, kindsToAdd } from "./what-applies";

export function SetupPage({ found }: { readonly found: FoundSetup }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const { setup, outlines } = found;
  const hasSteps = useDerived(({ preview }) => Boolean(preview?.steps?.length));
  const hasLists = !followsSolver(setup) && outlines.some(({ columns }) => columns.length > 0);
  return (
    <Page>
      <Reading />
      <Goal found={found} />
      {hasSteps && (
        <Suspense>
          <Steps />
        </Suspense>
      )}
      <Section title={t`Your tables`}>
        <Hint>{t`Choose one to see its cells, or to correct it.`}</Hint>
        <div>
          {setup.tables.map((table, index) => (
            <TableFold
              key={`${index} of ${setup.tables.length}`}
              table={table}
              index={index}
              outline={outlines[index]}
            />
          ))}
        </div>
      </Section>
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
          <Fold key={setup.tables.length} title={t`Add a table`}>
            <Rows>
              {kindsToAdd(setup).map((kind) => (
                <Row key={kind} after={<Add16Regular />} onClick={() => void session.editSetup(addTable(kind))}>
                  {words(TABLE_LABELS[kind])}
                </Row>
              ))}
            </Rows>
          </Fold>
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
  const goals = goalsOf(setup);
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

/** Opening a table selects its cells. */
function TableFold({ table, index, outline }: TableProps & { readonly outline: TableOutline }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const main = mainRange(table);
  const where = main && (outline.size ? t`${outline.size}, in ${formatRange(main)}` : formatRange(main));
  return (
    <Fold
      title={words(TABLE_LABELS[table.kind])}
      note={where ?? t`No cells chosen yet`}
      startOpen={!main}
      onOpen={() => main && void session.cursor.show(main)}
    >
      <TableEditor table={table} index={index} />
    </Fold>
  );
}
