import type { ReactNode } from "react";
import type { Sign } from "../../planning/problem";
import type { SetupTable } from "../../reading/setup";
import { setTableOptions, TABLE_OPTIONS } from "../../workflow/setup-edits";
import { useSession, useWords } from "../context";
import { Choice } from "../parts/choice";
import { NumberField } from "../parts/number-field";
import type { TableProps } from "./table-props";

/** The choices a table has besides its ranges. */
export function TableOptions({ table, index }: TableProps): ReactNode {
  const { t } = useWords();
  const session = useSession();
  const options = TABLE_OPTIONS[table.kind];
  const set = (change: Partial<SetupTable>): void => void session.editSetup(setTableOptions(index, change));
  const usual = table.kind === "supply" ? t`At most (the usual)` : t`Exactly (the usual)`;
  return (
    <>
      {(table.kind === "supply" || table.kind === "demand") && (
        <Choice
          label={t`This table holds`}
          value={table.kind}
          choices={[
            ["supply", t`Supply`],
            ["demand", t`Demand`],
          ]}
          onChange={(kind) => set({ kind, sign: undefined })}
        />
      )}
      {options.includes("sourcesIn") && (
        <Choice
          label={t`Shipments go`}
          value={table.sourcesIn ?? "rows"}
          choices={[
            ["rows", t`From the rows to the columns`],
            ["columns", t`From the columns to the rows`],
          ]}
          onChange={(sourcesIn) => set({ sourcesIn })}
        />
      )}
      {options.includes("zeroCloses") && table.ranges.costs && (
        <Choice
          label={t`A cost of 0 means`}
          value={table.zeroCloses ?? false}
          choices={[
            [false, t`The lane is free`],
            [true, t`There is no lane`],
          ]}
          onChange={(zeroCloses) => set({ zeroCloses })}
        />
      )}
      {options.includes("sign") && (
        <Choice<Sign | undefined>
          label={t`Each amount means`}
          value={table.sign}
          choices={[
            [undefined, table.ranges.signs ? t`What the sign cells say` : usual],
            ["atMost", t`At most`],
            ["exactly", t`Exactly`],
            ["atLeast", t`At least`],
            ...(table.kind === "demand" ? [["asMuchAsPossible", t`As much as possible, up to it`] as const] : []),
          ]}
          onChange={(sign) => set({ sign })}
        />
      )}
      {options.includes("positiveIs") && (
        <Choice
          label={t`A positive number is`}
          value={table.positiveIs ?? "supply"}
          choices={[
            ["supply", t`Supply`],
            ["demand", t`Demand`],
          ]}
          onChange={(positiveIs) => set({ positiveIs })}
        />
      )}
      {options.includes("amount") && !table.ranges.amounts && (
        <NumberField label={t`One amount for all`} value={table.amount} onChange={(amount) => set({ amount })} />
      )}
    </>
  );
}
