/** A design's places, each once, with the numbers that all its products share. */
import { ANY, type DesignPlace, type Terms } from "../../../design/problem";
import { say } from "../../../text/message";
import { type Share, sharesAt } from "../../figures";
import { at } from "../../ranges";
import type { Field } from "../amount-table";
import type { Entry } from "../entries";
import { placeOf, termsOf } from "../over-periods";
import { groupEntries, type Party } from "../party";
import type { DesignBuild } from "./design-build";
import { isAmount, roleOf, roleOfField, TermRows } from "./terms";

export type PlaceDraft = { -readonly [Key in keyof DesignPlace]: DesignPlace[Key] };

const STOCK_FIELDS = ["holdingCost", "storageLimit", "latenessCost", "openingStock"] as const;

/** `shared` are the entries that name neither a product nor a size. */
export async function placesOf(
  design: DesignBuild,
  shared: readonly Entry[],
): Promise<{ places: PlaceDraft[]; terms?: Terms }> {
  const { rows, periods, products, tracer } = design;
  const { reader, pace } = rows.build;
  const sharing = await groupEntries(reader, shared);
  const terms = new TermRows(design);
  const byProduct = products.names.length > 0 ? rows.amounts.filter((amounts) => amounts.products) : [];
  const counted = new Set<number>();
  for (const amounts of byProduct) {
    await terms.addTable(amounts);
    const { table, names } = amounts;
    if (table.ranges.amounts) for (const key of names.keys) counted.add(design.places.placeAt(roleOf(table), key));
  }

  const places = await pace.map(design.places.parties, (party, index): PlaceDraft => {
    const { name, role, first, facts } = party;
    tracer.addCell({ kind: "place", index, field: "name" }, first.cells.name);
    const own =
      sharing[role].get(first.key) ?? (party.entries.some((entry) => design.pooled.has(entry)) ? undefined : party);
    const isElsewhere = !own?.hasAmount && party.entries.some((entry) => design.pooled.has(entry));
    // Its amounts are in the terms or in its sizes, unless they are all empty or 0.
    const open: PlaceDraft = {
      name,
      role,
      amount: isElsewhere && party.isIdle && role !== "transit" ? 0 : Infinity,
      sign: "atMost",
      ...facts,
    };
    if (!own) return open;
    const numbersIn = (period?: string): [PlaceDraft, Entry] => {
      const entry = termsOf(own, period);
      return [
        {
          ...withStock(own, entry, periods.names.length > 0),
          ...(isElsewhere && { amount: open.amount, sign: "atMost" }),
        },
        entry,
      ];
    };
    if (!own.entries.some(({ period }) => period)) {
      const [place, entry] = numbersIn();
      for (const field of Object.keys(entry.numbers) as Field[])
        tracer.add({ kind: "place", index, field }, shareOf(entry, field));
      return { ...place, name, ...facts };
    }
    periods.names.forEach((label, period) => {
      const [{ sign, openingStock, ...place }, entry] = numbersIn(label);
      const row = terms.rowFor(index, ANY, period);
      terms.setSign(row, sign);
      for (const field of [
        "amount",
        "minimum",
        "unitCost",
        "penalty",
        "holdingCost",
        "storageLimit",
        "latenessCost",
      ] as const)
        if (place[field] !== undefined) terms.set(row, field, place[field], shareOf(entry, field));
      if (period > 0 || !openingStock) return;
      open.openingStock = openingStock;
      tracer.add({ kind: "place", index, field: "openingStock" }, shareOf(entry, "openingStock"));
    });
    return { ...open, amount: Infinity };
  });
  await setMeasures(design, places);
  const roles = places.map(({ role }) => role);
  return { places, terms: terms.finish(roles, (place) => counted.has(place)) };
}

function withStock(party: Party, entry: Entry, hasPeriods: boolean): PlaceDraft {
  const place: PlaceDraft & { signed?: boolean } = { ...placeOf(party, entry) };
  delete place.signed;
  for (const field of hasPeriods ? STOCK_FIELDS : [])
    if (entry.numbers[field] !== undefined) place[field] = entry.numbers[field];
  if (place.storageLimit !== undefined) place.holdingCost ??= 0;
  return place;
}

function shareOf({ numbers, cells, sources, signed, role }: Entry, field: Field): Share | undefined {
  const [source, cell, number] = [sources?.[field]?.at(0), cells[field], numbers[field]];
  if (source) return sharesAt(source.figures, source.positions[0], source.weight).at(0);
  const factor = signed && role === "demand" ? -1 : 1;
  return cell && number !== undefined ? { cell, value: factor * number, factor } : undefined;
}

/** A place has one measure for all the numbers that its products share. */
async function setMeasures({ rows, measures, places: { placeAt } }: DesignBuild, places: PlaceDraft[]): Promise<void> {
  if (measures.list.length === 0) return;
  for (const { table, names, columns } of rows.amounts.filter(({ products }) => !products)) {
    for (const { field, figures } of columns.toSorted(
      (a, b) => Number(isAmount(b.field)) - Number(isAmount(a.field)),
    )) {
      const measureAt = await measures.of(table, roleOfField(field));
      names.keys.forEach((key, id) => {
        const [index, measure] = [placeAt(roleOf(table), key), measureAt(names.firstAt[id])];
        if (index < 0 || (places[index].measure ??= measure) === measure) return;
        rows.build.findings.error(
          say`${at(figures.range)} counts in “${measures.list[measure].name}”, but another figure for the same places counts in “${measures.list[places[index].measure ?? 0].name}”. Use one unit for both, or give one of them by product.`,
          figures.range,
        );
      });
    }
  }
}
