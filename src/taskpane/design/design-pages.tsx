import type { ReactNode } from "react";
import { DetailStack } from "../detail-stack";
import type { ResultPagesProps } from "../result-pages";
import { DesignPlanPage } from "./plan-page";
import { PriceDetail } from "./price-detail";
import { DesignPricesPage } from "./prices-page";

/** The Plan and Prices tabs of a network design. */
export default function DesignPages({ tab, result }: ResultPagesProps): ReactNode {
  return (
    <DetailStack draw={({ index }) => <PriceDetail row={index} />}>
      {tab === "plan" ? <DesignPlanPage result={result} /> : <DesignPricesPage />}
    </DetailStack>
  );
}
