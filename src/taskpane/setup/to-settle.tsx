import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { say, type Message } from "../../text/message";
import { formatRange, type RangeAddress } from "../../workbook/address";
import { isIgnored, type Finding, type Question } from "../../workbook/finding";
import { setAside, withAnswer } from "../../workflow/setup-edits";
import { MEANING_LABELS, meaningsOffered, setMeaning, type Meaning } from "../../workflow/setup/meanings";
import { useFoundSetup, useSession, useWords } from "../context";
import { Choice } from "../parts/choice";
import { FollowSolver } from "../parts/follow-solver";
import { Card, Pair, Stack } from "../parts/layout";
import { CellLink } from "../parts/notes";
import { NumberField } from "../parts/number-field";
import { Status } from "../parts/status";

/** Questions, and all that is not taken in, each with the choice that settles it. */
export default function ToSettle({ findings }: { readonly findings: readonly Finding[] }): ReactNode {
  const { t, words } = useWords();
  return (
    <div role="group" aria-label={t`For you to settle`}>
      <Stack>
        {findings.map((finding) => {
          const { message, cell, question } = finding;
          return (
            <Card key={JSON.stringify(message)}>
              <Status tone={question ? "bad" : "caution"}>{words(message)}</Status>
              {question && <Answers question={question} />}
              {finding.departsFromSolver && <FollowSolver />}
              {isIgnored(finding) && cell && <Means finding={finding} cells={cell} />}
              {cell && !isIgnored(finding) && <CellLink cell={cell} />}
            </Card>
          );
        })}
      </Stack>
    </div>
  );
}

function Answers({ question: { key, options } }: { readonly question: Question }): ReactNode {
  const { words } = useWords();
  const session = useSession();
  const answer = (value: string | number): void => void session.editSetup((setup) => withAnswer(setup, key, value));

  function answerWith(typed: number | undefined): Message | void {
    if (typed === undefined) return;
    return typed > 0 ? answer(typed) : say`Type a number above 0.`;
  }

  if ("template" in options) return <NumberField label={words(options)} value={undefined} onChange={answerWith} />;
  return options.map(({ value, label }) => (
    <Button key={value} onClick={() => answer(value)}>
      {words(label)}
    </Button>
  ));
}

function Means({ finding: { column }, cells }: { readonly finding: Finding; readonly cells: RangeAddress }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const found = useFoundSetup();
  const meanings = found && column ? meaningsOffered(found, column.table, cells) : [];
  return (
    <>
      {column && meanings.length > 0 && (
        <Choice<Meaning | undefined>
          label={t`What ${column.heading ? say`“${column.heading}”` : formatRange(cells)} means`}
          value={undefined}
          choices={[[undefined, t`Choose…`], ...meanings.map((each) => [each, words(MEANING_LABELS[each])] as const)]}
          onChange={(meaning) =>
            meaning &&
            void session.editSetup(setMeaning(column.table, { range: cells, heading: column.heading }, meaning))
          }
        />
      )}
      <Pair>
        <CellLink cell={cells} />
        <Button
          size="small"
          aria-label={t`Set aside ${formatRange(cells)}`}
          onClick={() => void session.editSetup(setAside(cells))}
        >
          {t`Set it aside`}
        </Button>
      </Pair>
    </>
  );
}
