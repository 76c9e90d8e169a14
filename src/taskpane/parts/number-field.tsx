import { Field, Input } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { Message } from "../../text/message";
import { useRefusal } from "./use-refusal";

interface NumberFieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly value: number | undefined;
  /** Emptying the field gives `undefined`. Returns the reason, if the number is refused. */
  readonly onChange: (value: number | undefined) => Message | void;
}

/** A number that takes effect on Enter, or on leaving the field. */
export function NumberField({ label, hint, value, onChange }: NumberFieldProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const [refusal, setRefusal] = useRefusal();

  function commit(): void {
    if (draft === undefined) return;
    const reason = onChange(draft === "" ? undefined : Number(draft)) ?? undefined;
    setRefusal(reason);
    if (reason === undefined) setDraft(undefined);
  }

  return (
    <Field label={label} hint={hint} validationMessage={refusal}>
      <Input
        type="number"
        step="any"
        value={draft ?? String(value ?? "")}
        onChange={(_, typed) => setDraft(typed.value)}
        onBlur={commit}
        onKeyDown={({ key }) => key === "Enter" && commit()}
      />
    </Field>
  );
}
