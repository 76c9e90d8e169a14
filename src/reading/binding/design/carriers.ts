/**
 * What each carrier or mode is promised or may have, and the volumes of a tender.
 *
 *     Carrier   Min pallets   Max share          From    To     Annual loads
 *     Kite              200         45%          Leeds   York             49
 */
import { cellCount, type RangeAddress } from "../../../workbook/address";
import { ideasOf } from "../../cells/design-words";
import { nameKey, nameOf } from "../../cells/names";
import { productInHeading } from "../../cells/product-headings";
import { means } from "../../cells/vocabulary";
import { quantityOf } from "../../meaning/meaning";
import { sameRange } from "../../ranges";
import type { RangeRole, SetupTable } from "../../setup";
import { type Column, hasEnds, type Table } from "../../tables/table";
import { beside } from "../exports/bound";
import { endsOf } from "../exports/other-lanes";
import type { DesignDraft } from "./draft";

export function bindCarriers(draft: DesignDraft): void {
  const namesIn = (range: RangeAddress): Iterable<string> =>
    cellCount(range) === 1
      ? [nameKey(productInHeading(nameOf(draft.found.book.get(range.sheet).valueAt(range))))]
      : (draft.columnAt(range)?.distinct ?? []);
  const carriers = draft
    .ofKind("lanes")
    .flatMap(({ ranges }) => (ranges.carriers ? [...namesIn(ranges.carriers)] : []));
  if (carriers.length === 0) return;
  const known = new Set(carriers);
  for (const { table, key } of draft.listsKeyedBy((name) => known.has(name))) {
    const ranges: Partial<Record<RangeRole, RangeAddress>> = {};
    for (const column of table.values) {
      const role = draft.isUsed(column.range) ? undefined : carrierRoleOf(column);
      if (role) ranges[role] ??= column.range;
    }
    if (Object.keys(ranges).length > 0)
      draft.tables.push({ kind: "carriers", ranges: { names: key.range, ...ranges } });
  }
  const forEach = draft.labelled("mostShare", ({ label, number }) => number > 0 && ideasOf(label).has("carrier"));
  if (forEach) draft.tables.push({ kind: "carriers", ranges: { mostShares: forEach.cell } });
  if (!draft.has("amounts", "supply", "demand", "balances")) bindTender(draft);
}

/** "Capacity (loads)" does, and "Truck capacity" does not. */
export const countsLoads = (heading: string): boolean =>
  /(?:load|truck|trailer|vehicle|trip|container|camione?)s\b|ladungen|台数/i.test(heading) &&
  !ideasOf(heading).has("perTruck");

export function carrierRoleOf(column: Column): RangeRole | undefined {
  const [quantity, ideas] = [quantityOf(column), ideasOf(column.heading)];
  if (quantity === "leastShare") return "leastShares";
  if (quantity === "mostShare") return "mostShares";
  const isVolume = !(["money", "perTruck", "emissions", "order"] as const).some((idea) => ideas.has(idea));
  if (quantity === "loadSize" && !countsLoads(column.heading)) return undefined;
  if (!isVolume || means(column.heading, "distance", "leadTime", "lane")) return undefined;
  // No carrier is promised 0.4 of a pallet.
  const isShare = column.numbers.some((number) => number % 1 > 0) && !column.numbers.some((number) => number > 1);
  if (ideas.has("least") || quantity === "minimum") return isShare ? "leastShares" : "minimums";
  if (ideas.has("most") || quantity === "capacity" || quantity === "supply")
    return isShare ? "mostShares" : "capacities";
  return undefined;
}

function isVolume(column: Column): boolean {
  const ideas = ideasOf(column.heading);
  const counts =
    ideas.has("quantity") || ideas.has("truck") || ideas.has("order") || means(column.heading, "demand", "decision");
  return (
    counts && !column.isFormula && !(["money", "least", "most", "perTruck"] as const).some((idea) => ideas.has(idea))
  );
}

/** Bids with no supply or demand: the volumes stand in a list of the same lanes, or beside each bid. */
function bindTender(draft: DesignDraft): void {
  const [{ table: bids, from, to }] = draft.binding.legs;
  const isRate = ({ range }: Column): boolean => draft.tables.some(({ ranges }) => sameRange(ranges.costs, range));
  const lanesOf = ({ ends, size }: Table): string[] =>
    Array.from(
      { length: size },
      (_, record) =>
        ends
          ?.map((end) => end.keyAt(record))
          .sort()
          .join("\n") ?? "",
    );
  const allBids: Table[] = draft.binding.legs.map(({ table }) => table);
  const bidOn = new Set(allBids.flatMap(lanesOf));
  const lists = draft.found.all.filter((table) => !allBids.includes(table) && table.shape === "list" && table.ends);
  for (const table of [...lists.filter((list) => lanesOf(list).some((lane) => bidOn.has(lane))), bids]) {
    const volume = table.values.find((column) => !isRate(column) && isVolume(column));
    const own = sameRange(from.range, to.range) ? { lane: from.range } : { from: from.range, to: to.range };
    const ends: SetupTable["ranges"] | undefined =
      table === bids ? own : hasEnds(table) ? endsOf(table, draft.binding) : undefined;
    const line = ends?.from ?? ends?.lane;
    if (!volume || !line) continue;
    // The volumes may have been taken for a plan of the user's own.
    for (const lanes of draft.ofKind("lanes"))
      draft.replace(lanes, {
        ...lanes,
        ranges: Object.fromEntries(Object.entries(lanes.ranges).filter(([, range]) => !sameRange(range, volume.range))),
      });
    draft.tables.push({ kind: "laneVolumes", ranges: { amounts: beside({ line }, volume), ...ends } });
    draft.gaveAmounts = true;
    return;
  }
}
