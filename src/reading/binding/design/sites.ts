/**
 * Which sites may be opened or closed, and who must be served by one of them.
 *
 *     DC      Capacity   Fixed cost   Must open
 *     Leeds        400        3,600   Yes
 */
import { intersect, type RangeAddress } from "../../../workbook/address";
import { ideasOf } from "../../cells/design-words";
import { statusOf } from "../../cells/status-words";
import { medianOf } from "../../cells/view";
import { means } from "../../cells/vocabulary";
import { unitOf } from "../../cells/units";
import { columnsFor, type Quantity } from "../../meaning/meaning";
import type { RangeRole, SetupTable, TableKind } from "../../setup";
import type { Column, LabelledValue, Table } from "../../tables/table";
import { beside, withoutRanges } from "../exports/bound";
import type { DesignDraft, Ranges } from "./draft";

const MANY_TIMES = 10;

type Roles = Partial<Record<RangeRole, Quantity>>;

const SITE_ROLES: Roles = { fixedCosts: "fixedCost", mustOpen: "mustOpen" };

export function bindSites(draft: DesignDraft): void {
  for (const sites of draft.ofKind("supply", "depots")) takeForFixed(draft, sites);
  bindColumns(draft, SITE_ROLES, ["supply", "depots"], draft.sources);
  for (const sites of draft.ofKind("supply", "depots")) takeForMustOpen(draft, sites);
  bindColumns(draft, { singleSource: "singleSource" }, ["demand"], draft.destinations);
  for (const sites of draft.ofKind("supply", "depots")) if (sites.ranges.fixedCosts) bindSizes(draft, sites);
  bindOneFixedCost(draft);
  bindBesideLanes(draft);
  if (!draft.has("fixedCosts") || draft.has("amounts", "supply")) return;
  // Sites that have a cost and no capacity can send any amount, and are not the workers of an assignment.
  draft.tables = draft.tables.filter(({ kind, amount }) => kind !== "supply" || amount === undefined);
  draft.gaveAmounts ||= draft.has("amounts", "demand");
}

/** Labelled values that hold for the whole network. */
export function bindRules(draft: DesignDraft): void {
  // "Max warehouse: 500" and "Most out of Plant 1" are capacities.
  const countsSites = ({ label, number }: LabelledValue): boolean =>
    Number.isInteger(number) && number >= 0 && number <= draft.sources.size && !/\d/.test(label);
  const count = draft.labelled("siteCount", (value) => countsSites(value) && ideasOf(value.label).has("toOpen"));
  const rules = {
    mostSites: (draft.labelled("mostSites", countsSites) ?? count)?.cell,
    leastSites: (draft.labelled("leastSites", countsSites) ?? count)?.cell,
    singleSource: draft.labelled("singleSource", ({ text }) => statusOf(text) !== undefined)?.cell,
    emissionsCap: draft.has("emissions") ? draft.labelled("emissionsCap")?.cell : undefined,
  };
  const ranges = Object.entries(rules).filter(([, cell]) => cell);
  if (ranges.length > 0) draft.tables.push({ kind: "rules", ranges: Object.fromEntries(ranges) });
}

function rangesIn(draft: DesignDraft, table: Table, roles: Roles, read: RangeAddress): Ranges {
  const entries = Object.entries(roles).flatMap(([role, quantity]) => {
    const column = columnsFor(table, quantity).find(({ range, isTotal }) => !isTotal && !draft.isUsed(range));
    return column ? [[role, beside({ line: read }, column)] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** Beside the amounts if they are there, and else in any list of the same places. */
function bindColumns(draft: DesignDraft, roles: Roles, kinds: readonly TableKind[], keys: ReadonlySet<string>): void {
  for (const places of draft.ofKind(...kinds, "places")) {
    const [table, read] = [draft.tableOf(places), places.ranges.names];
    if (table && read) draft.extend(places, rangesIn(draft, table, roles, read));
  }
  for (const { table, key } of draft.listsKeyedBy((name) => keys.has(name))) {
    const ranges = rangesIn(draft, table, roles, key.range);
    if (Object.keys(ranges).length > 0) draft.tables.push({ kind: "places", ranges: { names: key.range, ...ranges } });
  }
}

/** Several rows for a site are the sizes that it could have, unless they are for products or periods. They are never summed. */
function bindSizes(draft: DesignDraft, sites: SetupTable): void {
  const { names, products, periods } = sites.ranges;
  const [table, key] = [draft.tableOf(sites), draft.columnAt(names)];
  if (!table || !key || !names || key.distinct.size === key.keys.filter(Boolean).length) return;
  const ranges = rangesIn(draft, table, { sizeNames: "sizeName" }, names);
  if (!ranges.sizeNames && (products ?? periods)) return;
  const steps = sites.steps?.filter(({ kind }) => kind !== "sum");
  draft.replace(sites, { ...sites, ranges: { ...sites.ranges, ...ranges }, ...(steps && { steps }) });
}

/** "Fixed cost per warehouse: 5,000" holds for every depot, or where there are none for every source. */
function bindOneFixedCost(draft: DesignDraft): void {
  const value = draft.labelled("fixedCost", ({ label, number, cell }) => {
    const ideas = ideasOf(label);
    return number > 0 && ideas.has("site") && !means(label, "total") && !draft.isUsed(cell);
  });
  if (!value || draft.has("fixedCosts")) return;
  const depots = means(value.label, "source") ? [] : draft.ofKind("depots");
  for (const sites of depots.length > 0 ? depots : draft.ofKind("supply"))
    draft.extend(sites, { fixedCosts: value.cell });
}

/** "Facility cost" is for the site and not for each unit, when it is many times any rate. */
function takeForFixed(draft: DesignDraft, sites: SetupTable): void {
  const { names, unitCosts, fixedCosts } = sites.ranges;
  const table = draft.tableOf(sites);
  if (fixedCosts || !names || !table || columnsFor(table, "fixedCost").length > 0) return;
  const rates = draft.binding.legs.map(({ cost }) => medianOf(cost?.numbers ?? []));
  const isFixed = ({ heading, numbers, isTotal, range }: Column): boolean => {
    const [ideas, { perQuantity, perTime }] = [ideasOf(heading), unitOf(heading)];
    const isOfSite = ideas.has("running") || (ideas.has("site") && heading.split(" ").length <= 3);
    const isForEach = ideas.has("quantity") || ideas.has("variable") || perQuantity !== undefined;
    // Nothing says how many days the plan is for.
    if (perTime && ["day", "hour"].includes(perTime.name)) return false;
    const isFree = !draft.isUsed(range) || (unitCosts !== undefined && intersect(unitCosts, range) !== undefined);
    const isLarge = rates.every((rate) => medianOf(numbers) > MANY_TIMES * rate);
    return isOfSite && ideas.has("money") && !isForEach && !isTotal && !means(heading, "total") && isFree && isLarge;
  };
  const [column, ...rivals] = columnsFor(table, "cost", "unknown").filter(isFixed) as (Column | undefined)[];
  if (!column || rivals.length > 0) return;
  const { ranges } = unitCosts && intersect(unitCosts, column.range) ? withoutRanges(sites, "unitCosts") : sites;
  draft.replace(sites, { ...sites, ranges: { ...ranges, fixedCosts: beside({ line: names }, column) } });
}

/** Beside fixed costs, a yes under "Keep" or "Required" keeps the site open. */
function takeForMustOpen(draft: DesignDraft, sites: SetupTable): void {
  const { names, fixedCosts } = sites.ranges;
  const column = draft
    .tableOf(sites)
    ?.keys.find(
      ({ heading, texts, range }) =>
        /^(?:keep|retain|required|protected|locked)\W*$/i.test(heading) &&
        texts.every((text) => text === "" || ["yes", "no"].includes(statusOf(text) ?? "")) &&
        !draft.isUsed(range),
    );
  if (names && fixedCosts && column) draft.extend(sites, { mustOpen: beside({ line: names }, column) });
}

/** In a list of lanes, a fixed cost that goes with the source, or with the depot that is reached, is that site's. */
function bindBesideLanes(draft: DesignDraft): void {
  for (const { table, from, to } of draft.binding.legs) {
    for (const column of table.shape === "list" ? columnsFor(table, "fixedCost") : []) {
      const ideas = ideasOf(column.heading);
      const goesWith = ({ keys, distinct }: Column): boolean =>
        new Set(keys.flatMap((key, row) => (key && column.numbers[row] ? `${key} ${column.numbers[row]}` : []))).size <=
          distinct.size && distinct.size < table.size;
      const isPlain =
        ideas.has("money") && !ideas.has("charge") && !means(column.heading, "lane") && column.distinct.size > 1;
      const isDepot = (end: Column): boolean => [...end.distinct].every((key) => draft.sources.has(key));
      const site = [from, ...(isDepot(to) ? [to] : [])].find(goesWith);
      if (
        site &&
        (ideas.has("site") || isPlain) &&
        !draft.isUsed(column.range) &&
        site.range.rows === column.range.rows &&
        !intersect(from.range, to.range)
      )
        draft.tables.push({ kind: "places", ranges: { names: site.range, fixedCosts: column.range } });
    }
  }
}
