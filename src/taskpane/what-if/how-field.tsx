import type { ReactNode } from "react";
import type { Action } from "../../workflow/what-if/forms";
import { useWords } from "../context";
import { Choice } from "../parts/choice";

interface HowFieldProps<Offered> {
  readonly offered: readonly Offered[];
  readonly value: Offered;
  readonly onChange: (action: Offered) => void;
}

/** Chooses the way in which inputs change. */
export function HowField<Offered extends Action>({ offered, ...field }: HowFieldProps<Offered>): ReactNode {
  const { t } = useWords();
  const names = {
    percent: t`Change by a percentage`,
    add: t`Add an amount`,
    set: t`Set to a value`,
    close: t`Close`,
    open: t`Keep open`,
    mile: t`Add so much a mile`,
    km: t`Add so much a km`,
  };
  return <Choice label={t`How`} choices={offered.map((action) => [action, names[action]])} {...field} />;
}
