import { Checkbox, Link, makeStyles } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { RangeAddress } from "../../workbook/address";
import { useWords } from "../context";
import { Hint } from "../parts/layout";
import { CellLink } from "../parts/notes";

interface SwitchLineProps {
  readonly text: string;
  readonly hint?: string;
  readonly cell?: RangeAddress;
  readonly on: boolean;
  readonly onSwitch: (on: boolean) => void;
  /** The fields that “Change” opens. */
  readonly children?: ReactNode;
}

const useStyles = makeStyles({
  box: { marginLeft: "-8px" },
  under: { paddingLeft: "28px", marginTop: "-4px", display: "flex", flexDirection: "column", gap: "8px" },
  links: { display: "flex", gap: "12px" },
});

/** Something that the set-up does, in one line that turns it on and off. */
export function SwitchLine({ text, hint, cell, on, onSwitch, children }: SwitchLineProps): ReactNode {
  const styles = useStyles();
  const { t } = useWords();
  const [open, setOpen] = useState(false);
  return (
    <div role="group" aria-label={text}>
      <Checkbox className={styles.box} label={text} checked={on} onChange={() => onSwitch(!on)} />
      <div className={styles.under}>
        {hint !== undefined && <Hint>{hint}</Hint>}
        <div className={styles.links}>
          {cell && <CellLink cell={cell} />}
          {children && <Link aria-expanded={open} onClick={() => setOpen(!open)}>{t`Change`}</Link>}
        </div>
        {open && children}
      </div>
    </div>
  );
}
