/** Lays a design's plan out for the ranges that the user pointed results at. */
import { listedUses } from "../../../design/uses";
import { pricesOfUses } from "../../../reporting/design/figures";
import { type DesignReport, planned } from "../../../reporting/design/report";
import { type Field, shipmentFields, shipmentOrder } from "../../../reporting/design/shipments";
import { amountFields } from "../../../reporting/design/tables";
import type { WritableValue } from "../../../workbook/cell";
import { finish } from "../../../workbook/pace";
import type { Options } from "../../storage/options";
import type { Output } from "../../writing/user-ranges";
import { fit } from "../flow/outputs";

export function designOutputs(report: DesignReport, { flows, prices }: Options): Output[] {
  const plan = planned(report);
  if (!plan)
    return [...(flows ? ["flows"] : []), ...(prices ? ["prices"] : [])].map((purpose) => ({ purpose, values: [] }));
  const written = (value: ReturnType<Field["of"]>): WritableValue =>
    typeof value === "object" && value !== null ? report.words(value) : value;
  const table = (fields: readonly Field[], rows: readonly number[]): WritableValue[][] => [
    fields.map(({ heading }) => written(heading)),
    ...rows.map((row) => fields.map(({ of }) => written(of(row)))),
  ];
  const uses = prices ? listedUses(report.solution.problem, plan.checked) : [];
  return [
    ...(flows ? [fit("flows", flows, table(shipmentFields(plan), shipmentOrder(plan)))] : []),
    ...(prices ? [fit("prices", prices, table(amountFields(plan, uses, finish(pricesOfUses(plan, uses))), uses))] : []),
  ];
}
