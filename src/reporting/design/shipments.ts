/** A design's shipments as a table, with only the columns that the problem calls for. */
import { tidy } from "../../design/plan";
import { type Message, say } from "../../text/message";
import type { PlannedReport } from "./report";

export interface Field<Row = number> {
  readonly heading: Message;
  readonly kind: "text" | "quantity" | "money" | "share";
  /** It is a change in the total, and is shown with its sign. */
  readonly isChange?: boolean;
  /** `null` is an empty cell. */
  readonly of: (row: Row) => string | number | Message | null;
}

/** Positions in the plan's shipments: by period, then lane, then product. */
export function shipmentOrder({ checked }: PlannedReport): number[] {
  const { lane, product, period } = checked.plan.shipments;
  return [...lane.keys()].sort((a, b) => period[a] - period[b] || lane[a] - lane[b] || product[a] - product[b]);
}

/** All that a shipment costs, for each unit: with its trucks, charges and band. */
export const unitCostOf = ({ checked }: PlannedReport, at: number): number =>
  tidy(checked.freight[at] / checked.plan.shipments.quantity[at]);

export function loadsOf({ checked: { loads } }: PlannedReport, at: number): number | undefined {
  return loads && !Number.isNaN(loads[at]) ? loads[at] : undefined;
}

export function shipmentFields(report: PlannedReport): Field[] {
  const { checked, solution } = report;
  const { places, lanes, products, periods, carriers, direction } = solution.problem;
  const { lane, product, period, quantity } = checked.plan.shipments;
  const isProfit = direction === "maximize";
  const fields: (Field | undefined)[] = [
    periods && { heading: say`Period`, kind: "text", of: (at) => periods[period[at]] },
    { heading: say`From`, kind: "text", of: (at) => places[lanes.from[lane[at]]].name },
    { heading: say`To`, kind: "text", of: (at) => places[lanes.to[lane[at]]].name },
    products && { heading: say`Product`, kind: "text", of: (at) => products[product[at]] },
    carriers && { heading: say`Carrier`, kind: "text", of: (at) => carriers[lanes.carrier?.[lane[at]] ?? -1] ?? null },
    { heading: say`Quantity`, kind: "quantity", of: (at) => quantity[at] },
    lanes.loss && {
      heading: say`Arrives`,
      kind: "quantity",
      of: (at) => tidy(quantity[at] * (1 - (lanes.loss?.[lane[at]] || 0))),
    },
    checked.loads && { heading: say`Loads`, kind: "quantity", of: (at) => loadsOf(report, at) ?? null },
    { heading: isProfit ? say`Unit profit` : say`Unit cost`, kind: "money", of: (at) => unitCostOf(report, at) },
    { heading: isProfit ? say`Profit` : say`Cost`, kind: "money", of: (at) => tidy(checked.freight[at]) },
  ];
  return fields.filter((field) => field !== undefined);
}
