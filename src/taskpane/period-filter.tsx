import { useState, type ReactNode } from "react";
import { useResult, useWords } from "./context";
import { Choice } from "./parts/choice";

/** The period that a page is narrowed to, if any, and the list to choose it from. A plan without periods has neither. */
export function usePeriodFilter(): [period: number | undefined, filter: ReactNode] {
  const { t } = useWords();
  const periods = useResult()?.periods ?? [];
  const [chosen, choose] = useState<number | undefined>(undefined);
  const period = chosen !== undefined && chosen < periods.length ? chosen : undefined;
  const choices = [[undefined, t`All periods`] as const, ...periods.map((name, index) => [index, name] as const)];
  return [
    period,
    periods.length > 1 && (
      <Choice<number | undefined> label={t`Period`} value={period} choices={choices} onChange={choose} />
    ),
  ];
}
