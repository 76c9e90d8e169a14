/**
 * Freight terms beside the rates, in a second grid with the same names, or in one cell for all lanes.
 *
 *     From    To     Cost per truck   Pallets per truck   Minimum charge
 *     Leeds   York              450                  26              200
 */
import { intersect, type RangeAddress } from "../../../workbook/address";
import { type DesignMeaning, designMeaningOf, ideasOf } from "../../cells/design-words";
import { unitOf } from "../../cells/units";
import { means } from "../../cells/vocabulary";
import { columnsFor, type Quantity } from "../../meaning/meaning";
import { sequence } from "../../ranges";
import type { RangeRole, SetupTable } from "../../setup";
import { stepsOf } from "../../steps";
import type { Column, Table } from "../../tables/table";
import { beside, headingOf, withoutRanges } from "../exports/bound";
import type { DesignDraft } from "./draft";

const TERMS = {
  laneCharges: "fixedCost",
  minimumCharges: "minimumCharge",
  smallestShipments: "smallestShipment",
  losses: "loss",
  emissions: "emissions",
  loadSizes: "loadSize",
  bandStarts: "bandStart",
  bandEnds: "bandEnd",
  carriers: "carrier",
} as const satisfies Partial<Record<RangeRole, DesignMeaning & Quantity>>;

type Term = keyof typeof TERMS;

export function bindFreight(draft: DesignDraft): void {
  for (const lanes of draft.ofKind("lanes", "grid", "coordinates")) {
    const table = draft.tableOf(lanes);
    const ranges: Partial<Record<RangeRole, RangeAddress>> = {};
    for (const term of Object.keys(TERMS) as Term[]) {
      const range = (table && besideRates(draft, lanes, table, term)) ?? forAllLanes(draft, term);
      if (range) ranges[term] = range;
    }
    if (ranges.loadSizes && !isPerTruck(draft, lanes)) delete ranges.loadSizes;
    // With one row for each lane, "Max weight" is no band but a limit.
    if (table && !hasRepeatedLanes(table) && !ranges.bandStarts && ranges.bandEnds) {
      ranges.capacities = ranges.bandEnds;
      delete ranges.bandEnds;
    }
    const isByDistance = ranges.emissions && unitOf(headingOf(ranges.emissions, draft.found)).perDistance;
    const distances = table && isByDistance ? columnsFor(table, "distance").at(0) : undefined;
    if (distances && lanes.ranges.costs) ranges.distances = beside({ line: lanes.ranges.costs }, distances);
    const extended = draft.extend(lanes, ranges);
    if (table?.shape === "list") takeForBands(draft, extended, table);
  }
}

function besideRates(draft: DesignDraft, { ranges }: SetupTable, table: Table, term: Term): RangeAddress | undefined {
  if (table.shape === "list") {
    const [column, read] = [columnsFor(table, TERMS[term]).at(0), ranges.costs ?? ranges.from];
    // "Annual cost" beside a lane is what was spent on it.
    const isSpend =
      term === "laneCharges" &&
      column &&
      !(["fixed", "ifUsed"] as const).some((idea) => ideasOf(column.heading).has(idea));
    const isFree =
      column &&
      !draft.tables.some(
        (other) =>
          other.kind !== "lanes" && other.ranges.fixedCosts && intersect(other.ranges.fixedCosts, column.range),
      );
    return column && read && isFree && !isSpend && !draft.isRead(column.range)
      ? beside({ line: read }, column)
      : undefined;
  }
  const namesOf = ({ ends = [] }: { ends?: readonly Column[] }): string => JSON.stringify(ends.map(({ keys }) => keys));
  const isTerm = (other: Table): boolean =>
    other.shape === "grid" && other.titles.slice(0, 2).some((title) => designMeaningOf(title) === TERMS[term]);
  const grid = draft.found.all.find(
    (other) => isTerm(other) && namesOf(other) === namesOf(table) && !draft.isUsed(other.values[0].range),
  );
  return grid?.values[0].range;
}

function forAllLanes(draft: DesignDraft, term: Term): RangeAddress | undefined {
  if (term === "bandStarts" || term === "bandEnds" || term === "carriers") return undefined;
  const isForLanes = (label: string): boolean => {
    const ideas = ideasOf(label);
    const isForEach = means(label, "lane") || ideas.has("order") || ideas.has("per");
    // On their own, "Min cost" is the total that is sought, and "Loss" may be money.
    if (term === "minimumCharges") return isForEach || ideas.has("charge");
    if (term === "losses") return isForEach || ideas.has("percentSign") || /transit|rate/i.test(label);
    return term === "laneCharges" ? means(label, "lane") : term !== "emissions" || ideas.has("per");
  };
  return draft.labelled(TERMS[term], ({ label, number, isFormula }) => number > 0 && !isFormula && isForLanes(label))
    ?.cell;
}

/** Its heading says so, or a column of units may say so row by row. Amounts that count trucks need no size. */
function isPerTruck(draft: DesignDraft, lanes: SetupTable): boolean {
  const headingAt = (range: RangeAddress | undefined): string => (range ? headingOf(range, draft.found) : "");
  const countsTrucks = ({ ranges }: SetupTable): boolean =>
    ["load", "container"].includes(unitOf(headingAt(ranges.amounts)).quantity ?? "");
  if (draft.ofKind("demand").some(countsTrucks)) return false;
  const namesTrucks = (unit: string | RangeAddress): boolean =>
    typeof unit !== "string" && (draft.columnAt(unit)?.texts.some((text) => ideasOf(text).has("truck")) ?? false);
  const isTruckRate = (heading: string): boolean => {
    const ideas = ideasOf(heading);
    return ideas.has("perTruck") || (ideas.has("truck") && !ideas.has("per"));
  };
  return (
    [lanes.ranges.costs, lanes.ranges.rate].map(headingAt).some(isTruckRate) ||
    stepsOf(lanes, "unit").some(({ role, unit }) => role === "costs" && namesTrucks(unit))
  );
}

/** "Min qty" and "Max qty" are the ends of bands, where each lane's rows follow on from one another. */
function takeForBands(draft: DesignDraft, lanes: SetupTable, table: Table): void {
  const { minimums, capacities, carriers, products, bandStarts, bandEnds } = lanes.ranges;
  const [least, most] = [minimums ?? bandStarts, capacities ?? bandEnds].map((range) => draft.columnAt(range));
  if (!least || !(minimums ?? capacities) || (minimums && bandStarts) || (capacities && bandEnds)) return;
  const keys = [...(table.ends ?? []), ...[carriers, products].flatMap((range) => draft.columnAt(range) ?? [])];
  const rows = sequence(0, table.size).sort((a, b) => (least.numbers[a] || 0) - (least.numbers[b] || 0));
  const last = new Map<string, number>();
  const steps = rows.flatMap((row) => {
    const key = keys.map((column) => column.keyAt(row)).join("\n");
    const before = last.get(key);
    last.set(key, row);
    return before === undefined
      ? []
      : least.numbers[row] >= (most ? most.numbers[before] : (least.numbers[before] || 0) + 1);
  });
  if (steps.length * 2 < last.size || !steps.every(Boolean)) return;
  const { ranges } = withoutRanges(lanes, "minimums", "capacities");
  draft.replace(lanes, {
    ...lanes,
    ranges: { ...ranges, bandStarts: minimums ?? bandStarts, ...(most && { bandEnds: capacities ?? bandEnds }) },
  });
}

function hasRepeatedLanes({ ends, size }: Table): boolean {
  const lanes = Array.from({ length: size }, (_, record) => ends?.map((end) => end.keyAt(record)).join("\n"));
  return new Set(lanes).size < size;
}
