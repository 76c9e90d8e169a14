/**
 * Freight terms beside the rates, in a second grid or list, or in one cell for all lanes.
 *
 *     From    To     Cost per truck   Pallets per truck   Minimum charge
 *     Leeds   York              450                  26              200
 */
import { intersect, type RangeAddress } from "../../../workbook/address";
import { type DesignMeaning, designMeaningOf, ideasOf } from "../../cells/design-words";
import { unitOf } from "../../cells/units";
import { means } from "../../cells/vocabulary";
import { columnsFor, type Quantity, quantityOf } from "../../meaning/meaning";
import type { RangeRole, SetupTable } from "../../setup";
import { stepsOf } from "../../steps";
import type { Column, Table } from "../../tables/table";
import { beside, type Bound, boundOf, headingOf, withSteps } from "../exports/bound";
import { kindsIn, type Lookup, lookupsFor } from "../exports/lookups";
import { hasRepeatedLanes, takeForBands } from "./bands";
import { carrierRoleOf, countsLoads } from "./carriers";
import type { DesignDraft, Ranges } from "./draft";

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
    const bound = lanes.kind === "lanes" ? boundOf(lanes, draft.found) : undefined;
    const lookups = bound ? lookupsFor(bound, draft.found) : [];
    for (const term of Object.keys(TERMS) as Term[]) {
      const range =
        (table && besideRates(draft, lanes, table, term)) ??
        inOtherList(draft, lookups, term) ??
        forAllLanes(draft, term);
      if (range) ranges[term] = range;
    }
    if (bound && !ranges.carriers) Object.assign(ranges, carriersByNames(draft, bound));
    if (ranges.loadSizes && !isPerTruck(draft, lanes)) delete ranges.loadSizes;
    // With one row for each lane, "Max weight" is no band but a limit.
    if (table && !hasRepeatedLanes(table) && !ranges.bandStarts && ranges.bandEnds) {
      ranges.capacities = ranges.bandEnds;
      delete ranges.bandEnds;
    }
    const isByDistance = ranges.emissions && unitOf(headingOf(ranges.emissions, draft.found)).perDistance;
    const distances = table && isByDistance ? columnsFor(table, "distance").at(0) : undefined;
    if (distances && lanes.ranges.costs) ranges.distances = beside({ line: lanes.ranges.costs }, distances);
    const steps = lookups.flatMap(({ step }) => (Object.values(ranges).includes(step.column) ? step : []));
    const extended = draft.extend(draft.replace(lanes, withSteps(lanes, ...steps)), ranges);
    if (table?.shape === "list") takeForBands(draft, extended, table);
  }
}

/** "Annual cost" beside a lane is what was spent on it, and a few numbers under a bare "Fixed" may be quantities. */
function isLaneCharge({ heading, numbers }: Column): boolean {
  const ideas = ideasOf(heading);
  const isMoney = ideas.has("money") || numbers.filter((number) => number >= 0).length * 2 > numbers.length;
  return isMoney && (ideas.has("fixed") || ideas.has("ifUsed"));
}

function besideRates(draft: DesignDraft, { ranges }: SetupTable, table: Table, term: Term): RangeAddress | undefined {
  if (table.shape === "list") {
    const [column, read] = [columnsFor(table, TERMS[term]).at(0), ranges.costs ?? ranges.from];
    const isSpend = term === "laneCharges" && column && !isLaneCharge(column);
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

function inOtherList(draft: DesignDraft, lookups: readonly Lookup[], term: Term): RangeAddress | undefined {
  const fitting = lookups.filter(({ column, step }) => {
    const isForLane = step.secondBy !== undefined;
    // A carrier's fixed cost is paid once, and its "Capacity (loads)" is for them all.
    if (term === "laneCharges" && !(isForLane && isLaneCharge(column))) return false;
    if (term === "loadSizes" && !isForLane && countsLoads(column.heading)) return false;
    return quantityOf(column) === TERMS[term] && !term.startsWith("band") && !draft.isRead(column.range);
  });
  return fitting.length === 1 ? fitting[0].step.column : undefined;
}

/** Under any heading, names that have a row each in a list of limits are carriers. */
function carriersByNames(draft: DesignDraft, bound: Bound): Ranges {
  const pairs = draft.found.all.flatMap((table) =>
    table.shape === "list" && table.values.some(carrierRoleOf) ? (kindsIn(bound.list, table) ?? []) : [],
  );
  const own = pairs.find((pair) => quantityOf(pair.own) !== "product" && !draft.isUsed(pair.own.range))?.own;
  return own ? { carriers: beside(bound, own) } : {};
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
  // So do the volumes of a tender.
  const listsLoads = ({ ends, values }: Table): boolean =>
    ends !== undefined && values.some(({ heading }) => countsLoads(heading));
  if (!draft.has("amounts", "demand") && draft.found.all.some(listsLoads)) return false;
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
