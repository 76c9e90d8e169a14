import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Setup } from "../../reading/setup";
import { formatRange } from "../../workbook/address";
import { takeBack } from "../../workflow/setup-edits";
import { useSession, useWords } from "../context";
import { Hint, Pair } from "../parts/layout";
import { CellLink } from "../parts/notes";

export default function SetAside({ setup }: { readonly setup: Setup }): ReactNode {
  const { t } = useWords();
  const session = useSession();
  return (
    <>
      <Hint>{t`You said that these cells do not bear on the plan.`}</Hint>
      {setup.setAside?.map((cells) => (
        <Pair key={formatRange(cells)}>
          <CellLink cell={cells} withSheet />
          <Button
            size="small"
            aria-label={t`Take back ${formatRange(cells)}`}
            onClick={() => void session.editSetup(takeBack(cells))}
          >
            {t`Take back`}
          </Button>
        </Pair>
      ))}
    </>
  );
}
