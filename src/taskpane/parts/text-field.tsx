import { Field, Input } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";

interface TextFieldProps {
  readonly label: string;
  readonly hint?: string;
  /** A date is given as 2026-04-30. */
  readonly type?: "text" | "date";
  readonly value: string | undefined;
  /** Emptying the field gives `undefined`. */
  readonly onChange: (value: string | undefined) => void;
}

/** A text that takes effect on Enter, or on leaving the field. */
export function TextField({ label, hint, type, value = "", onChange }: TextFieldProps): ReactNode {
  const [draft, setDraft] = useState<string>();

  function commit(): void {
    if (draft !== undefined && draft.trim() !== value) onChange(draft.trim() || undefined);
    setDraft(undefined);
  }

  return (
    <Field label={label} hint={hint}>
      <Input
        type={type}
        value={draft ?? value}
        onChange={(_, typed) => setDraft(typed.value)}
        onBlur={commit}
        onKeyDown={({ key }) => key === "Enter" && commit()}
      />
    </Field>
  );
}
