import type { ReactNode } from "react";
import { dateName, serialOf } from "../../workflow/setup/filters";
import { TextField } from "./text-field";

interface DateFieldProps {
  readonly label: string;
  readonly hint?: string;
  /** A serial number, as in a cell. */
  readonly value: number | undefined;
  readonly onChange: (value: number | undefined) => void;
}

export function DateField({ value, onChange, ...field }: DateFieldProps): ReactNode {
  return (
    <TextField
      {...field}
      type="date"
      value={value === undefined ? undefined : dateName(Math.floor(value))}
      onChange={(typed) => onChange(typed === undefined ? undefined : serialOf(typed))}
    />
  );
}
