/**
 * One product planned by period, with no lanes: what can be made, at what cost, and what is needed.
 *
 *     Month   Demand   Capacity   Unit cost
 *     Jan         10         30          12
 *     Feb         40         20          15
 */
import { say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import { aimed } from "../candidate";
import { figureOf, means } from "../cells/vocabulary";
import { formulaCells } from "../formulas/references";
import { type Quantity, quantityOf } from "../meaning/meaning";
import { at, distance } from "../ranges";
import { isNamed, periodEdgeOf } from "../regions/grids";
import type { SetupTable } from "../setup";
import type { Column, SheetTables, Tables } from "../tables/table";
import type { Binding } from "./binding";
import { WEIGHTS } from "./evidence";
import { columnsAbout } from "./joins";
import { withSettings } from "./settings";

export const oneProductPlans = (tables: Tables): Binding[] =>
  tables.sheets.flatMap((sheet) => planOn(tables, sheet) ?? []);

/** The heading names the place, for want of any other name. */
const nameOf = (column: Column): RangeAddress => column.headingCell ?? column.cellAt(0);

function planOn(tables: Tables, sheet: SheetTables): Binding | undefined {
  if (sheet.tables.some(({ ends, grid }) => ends && (!grid || (isNamed(grid) && periodEdgeOf(grid) === undefined))))
    return undefined;
  const isTimed = (key: Column): boolean =>
    key.line.rows > 1 && (quantityOf(key) === "period" || means(key.heading, "period"));
  const timed = sheet.tables.flatMap((table) =>
    table.ends
      ? []
      : table.keys
          .filter(isTimed)
          .slice(0, 1)
          .flatMap((key) => columnsAbout(table, key)),
  );
  const demands = timed.filter(({ column }) => quantityOf(column) === "demand");
  if (new Set(demands.map(({ column }) => at(column.range))).size !== 1) return undefined;
  const [{ key, column: demand }] = demands;
  const isInput = ({ heading, line }: Column): boolean =>
    !means(heading, "total") && !/\*/.test(line.view.formula(line.row, line.column) ?? "");
  const of = (quantity: Quantity): Column[] =>
    timed
      .filter((one) => one.key === key && quantityOf(one.column) === quantity && isInput(one.column))
      .map(({ column }) => column);
  const limits = of("capacity").length > 0 ? of("capacity") : of("supply");
  const corner = sheet.view.cell(0, 0);
  const labelledCosts = sheet.labelled
    .filter(({ label, number }) => !Number.isNaN(number) && figureOf(label) === "cost" && !means(label, "total"))
    .map(({ cell }) => cell)
    .sort((a, b) => distance(corner, a) - distance(corner, b));
  const costs = of("cost").length > 0 ? of("cost").map(({ range }) => range) : labelledCosts;
  if (costs.length === 0 || costs.length !== limits.length) return undefined;

  const [holding, storage, late, opening] = (["holding", "storage", "lateness", "opening"] as const).map((quantity) =>
    of(quantity).at(0),
  );
  const ranges = {
    ...{ names: nameOf(demand), periods: key.range, amounts: demand.range },
    ...(holding && { holdingCosts: holding.range }),
    ...(storage && { storageLimits: storage.range }),
    ...(opening && { openingStock: opening.cellAt(0) }),
    ...(late && { latenessCosts: late.range }),
  };
  const sources = limits.map((limit, index) => ({
    names: nameOf(limit),
    periods: key.range,
    amounts: limit.range,
    unitCosts: costs[index],
  }));
  const findings = sources.map(({ amounts, unitCosts }): Finding => ({
    severity: "notice",
    message: say`Up to the amounts in ${at(amounts)} can be made in each period, at the costs in ${at(unitCosts)}.`,
    cell: amounts,
  }));
  const own: SetupTable[] = [
    ...sources.map(({ names }): SetupTable => ({ kind: "lanes", ranges: { from: names, to: ranges.names } })),
    ...sources.map((source): SetupTable => ({ kind: "supply", ranges: source })),
    { kind: "demand", ranges },
  ];
  const found = withSettings(tables, own, { costs: sources[0].names, stockAt: "demand" }, findings);
  // Formulas for each period may hide an opening stock or a rule that the headings do not show.
  const [cell, ...more] = formulaCells(sheet.view.sheet);
  const isPlain = more.length < demand.line.rows || found.some((table) => table.ranges.openingStock);
  const doubt = (): Finding => ({
    severity: "warning",
    message: say`The plan by period is read from its headings, and not from formulas such as the one in ${at(cell)}. Check the opening stock and the limits.`,
    cell,
  });
  return {
    setup: { direction: "minimize", tables: found, sameName: "twoPlaces" },
    costs: costs[0],
    description: aimed(say`The plan by period with costs in ${at(costs[0])}`, "minimize"),
    evidence: WEIGHTS.headedAsCosts + WEIGHTS.namedEnds + WEIGHTS.ownAmounts,
    ...{ findings, doubts: isPlain ? [] : [doubt()], grade: 3, legs: [], terms: [] },
  };
}
