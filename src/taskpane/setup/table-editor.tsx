import { Button, makeStyles } from "@fluentui/react-components";
import { Add16Regular, Delete16Regular, MoreHorizontal16Regular } from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";
import type { RangeRole } from "../../reading/setup";
import { pointAt } from "../../workflow/setup/fit-range";
import { changeRole, removeRange, removeTable, ROLE_LABELS, TABLE_ROLES } from "../../workflow/setup-edits";
import { useSession, useWords } from "../context";
import { MenuOf } from "../parts/menu-of";
import { RangeField } from "../parts/range-field";
import { Columns } from "./columns";
import { TableOptions } from "./table-options";
import type { TableProps } from "./table-props";

const useStyles = makeStyles({ actions: { display: "flex", flexWrap: "wrap", gap: "8px" } });

/** Lets the user correct any range, role or sign of one table. */
export default function TableEditor({ table, index }: TableProps): ReactNode {
  const styles = useStyles();
  const { t, words } = useWords();
  const session = useSession();
  const [added, setAdded] = useState<readonly RangeRole[]>([]);
  const roles: readonly RangeRole[] = TABLE_ROLES[table.kind];
  const shown = roles.filter((role, at) => at === 0 || table.ranges[role] || added.includes(role));
  const others = roles.filter((role) => !shown.includes(role));

  function roleMenu(role: RangeRole): Parameters<typeof MenuOf>[0]["items"] {
    const remove = (): void => {
      setAdded(added.filter((other) => other !== role));
      void session.editSetup(removeRange(index, role));
    };
    return [
      { text: t`Do not use these cells`, onClick: remove },
      ...roles
        .filter((other) => other !== role)
        .map((other) => ({
          text: t`Use as: ${ROLE_LABELS[other]}`,
          onClick: () => void session.editSetup(changeRole(index, role, other)),
        })),
    ];
  }

  return (
    <>
      <Columns table={table} index={index} />
      {shown.map((role) => (
        <RangeField
          key={role}
          label={words(ROLE_LABELS[role])}
          range={table.ranges[role]}
          onChange={(range) => void session.editSetup(pointAt(index, role, range))}
        >
          <MenuOf items={roleMenu(role)}>
            <Button
              appearance="subtle"
              icon={<MoreHorizontal16Regular />}
              aria-label={t`More for ${ROLE_LABELS[role]}`}
            />
          </MenuOf>
        </RangeField>
      ))}
      <TableOptions table={table} index={index} />
      <div className={styles.actions}>
        {others.length > 0 && (
          <MenuOf
            items={others.map((role) => ({
              text: words(ROLE_LABELS[role]),
              onClick: () => setAdded([...added, role]),
            }))}
          >
            <Button size="small" icon={<Add16Regular />}>{t`Add a range`}</Button>
          </MenuOf>
        )}
        <Button
          size="small"
          appearance="subtle"
          icon={<Delete16Regular />}
          onClick={() => void session.editSetup(removeTable(index))}
        >
          {t`Do not use this table`}
        </Button>
      </div>
    </>
  );
}
