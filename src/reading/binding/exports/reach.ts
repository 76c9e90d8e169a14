/**
 * Where there is a limit on distance or on days, finds each lane's own.
 *
 *     Max distance (km)  300        From   To    Rate  Km
 *                                   Leeds  York  4     335
 */
import { says } from "../../cells/export-words";
import { isLimit } from "../../meaning/export-rules";
import { columnsFor, quantityOf } from "../../meaning/meaning";
import { sameShape } from "../../ranges";
import type { SetupTable } from "../../setup";
import { hasEnds, isGrid, type Tables } from "../../tables/table";
import type { RangeAddress } from "../../../workbook/address";
import { endsOf } from "./other-lanes";
import type { Binding, BindingRule } from "../binding";
import {
  beside,
  boundOf,
  columnOf,
  headingOf,
  isTableUsed,
  LANE_KINDS,
  settingOf,
  withRanges,
  withSteps,
  withTables,
} from "./bound";

const MEASURES = [
  { word: "length", role: "distances", limit: "maxDistances", quantity: "maxDistance" },
  { word: "days", role: "transitDays", limit: "maxTransitDays", quantity: "maxTransitDays" },
] as const;

export const reach: BindingRule = (binding, tables) => {
  let changed = binding.setup.tables;
  for (const { word, role, limit, quantity } of MEASURES) {
    const setting = settingOf(tables, ({ label, number }) => isLimit(label, word) && number >= 0);
    const isLimited = changed.some(({ ranges }) => ranges[limit]);
    const apart = (setting ?? isLimited) ? lengthsApart(binding, word, role, tables) : [];
    changed = changed.map((own) => {
      if (!LANE_KINDS.includes(own.kind)) return own;
      const bound = boundOf(own, tables);
      const column = bound && columnsFor(bound.list, quantity).at(0);
      const most = bound && column ? beside(bound, column) : setting?.cell;
      const measured = measureOf(own, word, tables);
      if (!(most ?? isLimited) || !(measured ?? apart.at(0) ?? (own.kind === "coordinates" && word === "length")))
        return own;
      const limited = withRanges(own, { [role]: measured, [limit]: most });
      const isForDeliveries =
        !column && setting && says(setting.label, "delivery") && !own.steps?.some(({ kind }) => kind === "reach");
      return isForDeliveries ? withSteps(limited, { kind: "reach", deliveriesOnly: true }) : limited;
    });
    changed = [...changed, ...apart];
  }
  return withTables(binding, changed);
};

const isLength = (heading: string, word: "length" | "days"): boolean =>
  says(heading, word) && !says(heading, "atMost", "cost", "perDistance");

/** A list of the lanes that has their distances, and no rates. */
function lengthsApart(
  binding: Binding,
  word: "length" | "days",
  role: "distances" | "transitDays",
  tables: Tables,
): SetupTable[] {
  return tables.all.filter(hasEnds).flatMap((table): SetupTable[] => {
    const column = table.values.find(({ heading }) => isLength(heading, word));
    const isApart =
      table.shape === "list" && !isTableUsed(binding.setup, table) && columnsFor(table, "cost", "paid").length === 0;
    const ends = isApart && column && endsOf(table, binding);
    return ends ? [{ kind: "laneLimits", ranges: { [role]: column.range, ...ends } }] : [];
  });
}

function measureOf(own: SetupTable, word: "length" | "days", tables: Tables): RangeAddress | undefined {
  const fits = (heading: string): boolean => isLength(heading, word);
  const bound = boundOf(own, tables);
  if (bound) {
    const column = bound.list.values.find((value) => fits(value.heading) && quantityOf(value) !== "date");
    return column && beside(bound, column);
  }
  // A grid's distances are its own numbers, or another grid with the same names in the same order.
  const { costs } = own.ranges;
  const edges = tables.all.filter(isGrid).find(({ values }) => values[0] === columnOf(own, "costs", tables))?.ends;
  return tables.all
    .filter(isGrid)
    .filter(({ ends }) => ends.every(({ keys }, end) => keys.join() === edges?.[end].keys.join()))
    .map(({ values }) => values[0].range)
    .find((range) => costs && sameShape(range, costs) && fits(headingOf(range, tables)));
}
