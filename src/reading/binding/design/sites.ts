/**
 * Which sites may be opened or closed, and who must be served by one of them.
 *
 *     DC      Capacity   Fixed cost   Must open
 *     Leeds        400        3,600   Yes
 */
import type { RangeAddress } from "../../../workbook/address";
import { ideasOf } from "../../cells/design-words";
import { statusOf } from "../../cells/status-words";
import { means } from "../../cells/vocabulary";
import { columnsFor, type Quantity } from "../../meaning/meaning";
import type { RangeRole, SetupTable, TableKind } from "../../setup";
import type { LabelledValue, Table } from "../../tables/table";
import { beside } from "../exports/bound";
import type { DesignDraft, Ranges } from "./draft";

type Roles = Partial<Record<RangeRole, Quantity>>;

const SITE_ROLES: Roles = { fixedCosts: "fixedCost", mustOpen: "mustOpen" };

export function bindSites(draft: DesignDraft): void {
  bindColumns(draft, SITE_ROLES, ["supply", "depots"], draft.sources);
  bindColumns(draft, { singleSource: "singleSource" }, ["demand"], draft.destinations);
  for (const sites of draft.ofKind("supply", "depots")) if (sites.ranges.fixedCosts) bindSizes(draft, sites);
  bindOneFixedCost(draft);
  // Sites that have a cost and no capacity can send any amount.
  if (draft.has("fixedCosts") && draft.has("amounts", "demand") && !draft.has("amounts", "supply"))
    draft.gaveAmounts = true;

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
