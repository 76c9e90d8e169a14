import { useState, type ReactNode } from "react";
import type { DesignSearch } from "../../workflow/models/design/views";
import { useWords } from "../context";
import { Choice } from "../parts/choice";
import { usePeriodFilter } from "../period-filter";

export type Narrowing = Pick<DesignSearch, "product" | "period">;

/** The product and the period that a page is narrowed to, a key that changes with them, and the lists to choose them from. */
export function useFilters(products: readonly string[]): [only: Narrowing, key: string, filters: ReactNode] {
  const { t } = useWords();
  const [period, periodFilter] = usePeriodFilter();
  const [product, choose] = useState<number | undefined>(undefined);
  const choices = [[undefined, t`All products`] as const, ...products.map((name, index) => [index, name] as const)];
  return [
    { product, period },
    `${product} ${period}`,
    <>
      {products.length > 1 && (
        <Choice<number | undefined> label={t`Product`} value={product} choices={choices} onChange={choose} />
      )}
      {periodFilter}
    </>,
  ];
}
