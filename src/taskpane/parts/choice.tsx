import { Field, Select } from "@fluentui/react-components";
import type { ReactNode } from "react";

interface ChoiceProps<Value> {
  readonly label: string;
  readonly hint?: string;
  /** The label stands to the left, for a run of them. */
  readonly beside?: boolean;
  readonly value: Value;
  readonly choices: readonly (readonly [value: Value, text: string])[];
  readonly onChange: (value: Value) => void;
}

const BESIDE = {
  orientation: "horizontal",
  size: "small",
  style: { gridTemplateColumns: "42% minmax(0, 1fr)" },
} as const;

/** A labelled drop-down list. */
export function Choice<const Value>({ label, hint, beside, value, choices, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <Field label={label} hint={hint} {...(beside && BESIDE)}>
      <Select
        select={{ style: { width: "100%" } }}
        value={String(choices.findIndex(([choice]) => choice === value))}
        onChange={(_, chosen) => onChange(choices[Number(chosen.value)][0])}
      >
        {choices.map(([, text], index) => (
          <option key={index} value={index}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}
