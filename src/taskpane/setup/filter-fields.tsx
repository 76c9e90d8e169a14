import { Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { endOfDay, keeps, listOf, ticked, type Filter } from "../../workflow/setup/filters";
import type { ColumnOutline } from "../../workflow/setup/outline";
import { useWords } from "../context";
import { DateField } from "../parts/date-field";
import { NumberField } from "../parts/number-field";
import { TextField } from "../parts/text-field";

interface FilterFieldsProps {
  readonly column: ColumnOutline;
  readonly filter: Filter;
  readonly onChange: (filter: Filter) => void;
}

/** Which rows to keep: by dates, by numbers, by ticking a few words, or by typing some of many. */
export function FilterFields({ column, filter, onChange }: FilterFieldsProps): ReactNode {
  const { t } = useWords();
  const set = (change: Partial<Filter>): void => onChange({ ...filter, ...change });
  if (column.holdsDates) {
    return (
      <>
        <DateField label={t`First day`} value={filter.least} onChange={(least) => set({ least })} />
        <DateField label={t`Last day`} value={filter.most} onChange={(day) => set({ most: day && endOfDay(day) })} />
      </>
    );
  }
  if (column.holdsNumbers) {
    return (
      <>
        <NumberField label={t`At least`} value={filter.least} onChange={(least) => set({ least })} />
        <NumberField label={t`At most`} value={filter.most} onChange={(most) => set({ most })} />
      </>
    );
  }
  if (column.texts) {
    return (
      <div role="group" aria-label={t`Keep the rows with`} style={{ display: "grid", marginLeft: -8 }}>
        {column.texts.map((text) => (
          <Checkbox
            key={text}
            label={text}
            checked={keeps(filter, text)}
            onChange={(_, { checked }) => onChange(ticked(filter, text, checked === true))}
          />
        ))}
      </div>
    );
  }
  const hint = t`Put a semicolon between them.`;
  return (
    <>
      <TextField
        label={t`Keep only`}
        hint={hint}
        value={filter.keep?.join("; ")}
        onChange={(typed) => set({ keep: listOf(typed) })}
      />
      <TextField
        label={t`Leave out`}
        value={filter.drop?.join("; ")}
        onChange={(typed) => set({ drop: listOf(typed) })}
      />
    </>
  );
}
