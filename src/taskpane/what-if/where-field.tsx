import { Field, Select } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Filter } from "../../workflow/what-if/choices";
import { useWords } from "../context";

interface WhereFieldProps {
  readonly filters: readonly Filter[];
  readonly where: string | undefined;
  readonly refusal: string | undefined;
  readonly onChange: (where: string | undefined) => void;
}

/** Narrows a change to one value of one of the tables' own columns, such as a carrier or a region. */
export function WhereField({ filters, where = "", refusal, onChange }: WhereFieldProps): ReactNode {
  const { t } = useWords();
  if (filters.length === 0) return null;
  return (
    <Field label={t`Only where`} validationMessage={refusal}>
      <Select
        select={{ style: { width: "100%" } }}
        value={where}
        onChange={(_, { value }) => onChange(value || undefined)}
      >
        <option value="">{t`All`}</option>
        {filters.map(({ heading, values }) => (
          <optgroup key={heading} label={heading}>
            {values.map((value) => (
              <option key={value}>{`${heading} = ${value}`}</option>
            ))}
          </optgroup>
        ))}
      </Select>
    </Field>
  );
}
