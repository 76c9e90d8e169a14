import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { formatRange, type RangeAddress } from "../../workbook/address";
import { useBusy, useField, useSession, useWords } from "../context";

/** Shows the plan as it would be with a number typed into a cell, under the scenario banner. */
export function TryIt({ cell, value }: { readonly cell: RangeAddress; readonly value: number }): ReactNode {
  const { t } = useWords();
  const session = useSession();
  const busy = useBusy();
  // A scenario's cure is for its own numbers, which no cell holds.
  if (useField("scenario")) return null;

  async function tryIt(): Promise<void> {
    const { WhatIf } = await import(/* webpackChunkName: "what-if" */ "../../workflow/what-if/what-if");
    await session.attachWhatIf(WhatIf).tryOut(t`${value} in ${formatRange(cell)}`, [{ cell, value }]);
  }

  return <Link disabledFocusable={busy} onClick={() => void tryIt()}>{t`Try it`}</Link>;
}
