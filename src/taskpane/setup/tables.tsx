import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Setup } from "../../reading/setup";
import { formatRange } from "../../workbook/address";
import type { FoundSetup } from "../../workflow/find-setup";
import { TABLE_LABELS } from "../../workflow/setup-edits";
import { mainRange, type TableOutline } from "../../workflow/setup/outline";
import { useSession, useWords } from "../context";
import { Fold, Hint, Section } from "../parts/layout";
import { CellRow } from "../parts/notes";
import { Rows } from "../parts/rows";
import { TableEditor } from "./editors";
import type { TableProps } from "./table-props";

export function YourTables({ found: { setup, outlines } }: { readonly found: FoundSetup }): ReactNode {
  const { t } = useWords();
  return (
    <Section title={t`Your tables`}>
      <Hint>{t`Choose one to see its cells, or to correct it.`}</Hint>
      <div>
        {setup.tables.map((table, index) => (
          <TableFold key={`${index} of ${setup.tables.length}`} table={table} index={index} outline={outlines[index]} />
        ))}
      </div>
    </Section>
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

/** A model that is followed exactly is changed in Solver, and not here. */
export function SolverModel({ setup }: { readonly setup: Setup }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  return (
    <Section title={t`Your Solver model`}>
      <Hint>{t`It is followed exactly as it is saved, with nothing added from the sheet. Change it in Solver.`}</Hint>
      <Rows>
        {setup.tables.map((table, index) => {
          const cells = mainRange(table);
          return (
            <CellRow key={index} cell={cells} note={cells && formatRange(cells)}>
              {words(TABLE_LABELS[table.kind])}
            </CellRow>
          );
        })}
      </Rows>
      <Button onClick={() => void session.lookAgain()}>{t`Read the sheet as well`}</Button>
    </Section>
  );
}
