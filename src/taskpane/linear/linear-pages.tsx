import type { ReactNode } from "react";
import type { ResultPagesProps } from "../result-pages";
import { ModelPlanPage } from "./plan-page";
import { ModelPricesPage } from "./prices-page";

/** The Plan and Prices tabs of a Solver model. */
export default function LinearPages({ tab, result }: ResultPagesProps): ReactNode {
  return tab === "plan" ? <ModelPlanPage result={result} /> : <ModelPricesPage />;
}
