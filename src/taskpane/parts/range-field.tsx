import { Button, Field, Input, makeStyles, Tooltip } from "@fluentui/react-components";
import { TableCursor16Regular } from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";
import { say } from "../../text/message";
import { formatRange, type RangeAddress } from "../../workbook/address";
import { useSession, useWords } from "../context";
import { useRefusal } from "./use-refusal";

interface RangeFieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly range: RangeAddress | undefined;
  /** Emptying the field gives `undefined`. */
  readonly onChange: (range: RangeAddress | undefined) => void;
  /** Further buttons, after "Use selection". */
  readonly children?: ReactNode;
}

const useStyles = makeStyles({
  row: { display: "flex", gap: "4px" },
  input: { flexGrow: 1, minWidth: 0 },
});

/** An address to type, or to take from the selection. Clicking it, or pressing Enter in it, selects its cells. */
export function RangeField({ label, hint, range, onChange, children }: RangeFieldProps): ReactNode {
  const styles = useStyles();
  const { t } = useWords();
  const session = useSession();
  const [draft, setDraft] = useState<string>();
  const [refused, setRefused] = useRefusal();
  const shown = range ? formatRange(range) : "";

  function accept(next: RangeAddress | undefined): void {
    setDraft(undefined);
    setRefused(undefined);
    if ((next ? formatRange(next) : "") !== shown) onChange(next);
  }

  async function commit(): Promise<void> {
    if (draft === undefined) return;
    if (draft.trim() === "") return accept(undefined);
    const typed = await session.cursor.resolveAddress(draft, range?.sheet);
    if (typed) accept(typed);
    else
      setRefused(say`“${draft}” is not a range in this workbook. Type an address such as B2:E4, or select the cells.`);
  }

  function reveal(): void {
    if (range && draft === undefined) void session.cursor.show(range);
  }

  return (
    <Field label={label} hint={hint} validationMessage={refused}>
      <div className={styles.row}>
        <Input
          className={styles.input}
          spellCheck={false}
          value={draft ?? shown}
          onChange={(_, { value }) => setDraft(value)}
          onBlur={() => void commit()}
          onClick={reveal}
          onKeyDown={({ key }) => {
            if (key === "Escape") accept(range);
            else if (key === "Enter" && draft === undefined) reveal();
            else if (key === "Enter") void commit();
          }}
        />
        <Tooltip content={t`Use selection for ${label}`} relationship="label">
          <Button
            icon={<TableCursor16Regular />}
            onClick={() => void session.cursor.readSelection().then((selection) => selection && accept(selection))}
          />
        </Tooltip>
        {children}
      </div>
    </Field>
  );
}
