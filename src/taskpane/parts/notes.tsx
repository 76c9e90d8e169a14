import { Button, Link, tokens } from "@fluentui/react-components";
import { ErrorCircle16Filled, Info16Regular, Warning16Filled } from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";
import { formatArea, formatRange, type RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import type { Note } from "../../workflow/engine/views";
import { useSession, useWords } from "../context";
import { Row, Rows } from "./rows";

type CellRowProps = Omit<Parameters<typeof Row>[0], "onClick"> & { readonly cell?: RangeAddress };

/** A row that selects its cell, where it has one. */
export function CellRow({ cell, ...row }: CellRowProps): ReactNode {
  const session = useSession();
  return <Row {...row} onClick={cell && (() => void session.cursor.show(cell))} />;
}

export function CellLink({
  cell,
  withSheet,
}: {
  readonly cell: RangeAddress;
  readonly withSheet?: boolean;
}): ReactNode {
  const session = useSession();
  const { t } = useWords();
  return (
    <Link
      onClick={() => void session.cursor.show(cell)}
    >{t`Go to ${withSheet ? formatRange(cell) : formatArea(cell)}`}</Link>
  );
}

/** Where the next step is to mend a cell. */
export function CellButton({ cell }: { readonly cell: RangeAddress }): ReactNode {
  const session = useSession();
  const { t } = useWords();
  return (
    <Button appearance="primary" onClick={() => void session.cursor.show(cell)}>{t`Go to ${formatArea(cell)}`}</Button>
  );
}

export function Notes({ notes, label }: { readonly notes: readonly Note[]; readonly label?: string }): ReactNode {
  const { words } = useWords();
  return (
    <Rows label={label}>
      {notes.map(({ message, cell }, index) => (
        <CellRow
          key={index}
          cell={cell}
          after={cell && <span style={{ color: tokens.colorBrandForegroundLink }}>{formatArea(cell)}</span>}
        >
          {words(message)}
        </CellRow>
      ))}
    </Rows>
  );
}

const SEVERITIES = ["error", "warning", "notice"] as const;
const FINDINGS_SHOWN = 5;

/** The gravest first. */
export function Findings({ findings }: { readonly findings: readonly Finding[] }): ReactNode {
  const { t, words } = useWords();
  const [all, setAll] = useState(false);
  if (findings.length === 0) return null;
  const icons = {
    error: <ErrorCircle16Filled aria-label={t`Error`} color={tokens.colorStatusDangerForeground1} />,
    warning: <Warning16Filled aria-label={t`Warning`} color={tokens.colorStatusWarningForeground1} />,
    notice: <Info16Regular aria-label={t`Note`} color={tokens.colorNeutralForeground3} />,
  };
  const sorted = SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
  const shown = all || sorted.length <= FINDINGS_SHOWN + 1 ? sorted : sorted.slice(0, FINDINGS_SHOWN);
  return (
    <div>
      <Rows label={t`Things to check`}>
        {shown.map(({ severity, message, cell }, index) => (
          <CellRow key={index} cell={cell} before={icons[severity]}>
            {words(message)}
          </CellRow>
        ))}
      </Rows>
      {shown.length < sorted.length && <Link onClick={() => setAll(true)}>{t`Show all ${sorted.length}`}</Link>}
    </div>
  );
}
