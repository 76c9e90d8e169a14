import type { ReactNode } from "react";
import { headingOf } from "../../workflow/setup/outline";
import { MEANING_LABELS, meaningOf, meaningsFor, setMeaning, type Meaning } from "../../workflow/setup/meanings";
import { useFoundSetup, useSession, useWords } from "../context";
import { Choice } from "../parts/choice";
import { Section } from "../parts/layout";
import type { TableProps } from "./table-props";
import { followsFormulas } from "../../workflow/setup/what-applies";

/** Each column of a list, with what it is taken to mean. */
export function Columns({ table, index }: TableProps): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const found = useFoundSetup();
  const columns = found?.outlines.at(index)?.columns;
  if (!found || !columns?.length || followsFormulas(found.setup)) return null;
  return (
    <Section title={t`What each column means`}>
      {columns.map((column) => {
        const meaning = meaningOf(found.setup, index, column.range);
        const offered = new Set([meaning, ...meaningsFor(table, column.holdsNumbers)]);
        return (
          <Choice
            key={`${column.range.row} ${column.range.column}`}
            beside
            label={words(headingOf(column))}
            value={meaning}
            choices={[...offered].map((each) => [each, words(MEANING_LABELS[each])])}
            onChange={(chosen) => void session.editSetup(setMeaning(index, column, chosen as Meaning))}
          />
        );
      })}
    </Section>
  );
}
