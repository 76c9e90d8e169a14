import type { ReactNode } from "react";
import type { ResultView } from "../workflow/engine/views";
import { DetailStack } from "./detail-stack";
import { later } from "./later";
import { PlanPage } from "./plan/plan-page";
import { PricesPage } from "./prices/prices-page";

const LinearPages = later(() => import(/* webpackChunkName: "linear-pages" */ "./linear/linear-pages"));
const DesignPages = later(() => import(/* webpackChunkName: "design-pages" */ "./design/design-pages"));

export interface ResultPagesProps {
  readonly tab: "plan" | "prices";
  readonly result: ResultView;
}

/** The tabs that show a result. Their code is fetched only once there is one. */
export default function ResultPages({ tab, result }: ResultPagesProps): ReactNode {
  if (result.model === "linear") return <LinearPages tab={tab} result={result} />;
  if (result.model === "design") return <DesignPages tab={tab} result={result} />;
  return <DetailStack>{tab === "plan" ? <PlanPage result={result} /> : <PricesPage result={result} />}</DetailStack>;
}
