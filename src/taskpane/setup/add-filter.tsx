import { Button } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { intersect } from "../../workbook/address";
import type { FoundSetup } from "../../workflow/find-setup";
import { TABLE_LABELS, withStep } from "../../workflow/setup-edits";
import type { Filter } from "../../workflow/setup/filters";
import { headingOf } from "../../workflow/setup/outline";
import { useSession, useWords } from "../context";
import { Choice } from "../parts/choice";
import { FilterFields } from "./filter-fields";

/** Keeps some rows of a table, by any of its columns. */
export default function AddFilter({ found }: { readonly found: FoundSetup }): ReactNode {
  const { t } = useWords();
  const session = useSession();
  const [filter, setFilter] = useState<Filter>();
  const columns = found.outlines.flatMap((outline, table) => outline.columns.map((column) => ({ table, column })));
  const [position, setPosition] = useState<number>();
  const chosen = position === undefined ? undefined : columns.at(position);

  function choose(next: number | undefined): void {
    setPosition(next);
    setFilter(next === undefined ? undefined : { kind: "filter", column: columns[next].column.range });
  }

  function add(): void {
    if (!chosen || !filter) return;
    void session.editSetup((setup) => withStep(setup, chosen.table, { ...filter, column: chosen.column.range }));
    choose(undefined);
  }

  return (
    <>
      <Choice<number | undefined>
        label={t`Column`}
        value={position}
        choices={[
          [undefined, t`Choose…`],
          ...columns.map(({ table, column }, at) => {
            // One list may hold both the supply and the demand.
            const isShared = columns.some(
              (other) => other.table !== table && intersect(other.column.range, column.range),
            );
            const owner = isShared ? TABLE_LABELS[found.setup.tables[table].kind] : column.range.sheet;
            return [at, t`${owner}: ${headingOf(column)}`] as const;
          }),
        ]}
        onChange={choose}
      />
      {chosen && filter && (
        <>
          <FilterFields key={position} column={chosen.column} filter={filter} onChange={setFilter} />
          <Button onClick={add}>{t`Filter the rows`}</Button>
        </>
      )}
    </>
  );
}
