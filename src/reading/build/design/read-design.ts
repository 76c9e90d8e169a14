/** Builds a design from a set-up's rows. Where its rules turn out to ask for nothing, it builds a flow. */
import type { DesignProblem } from "../../../design/problem";
import { firstFew, type Message, say } from "../../../text/message";
import type { RangeAddress } from "../../../workbook/address";
import { nameKey } from "../../cells/names";
import { productInHeading } from "../../cells/product-headings";
import { type DesignOrigins, Tracer } from "../../design-origins";
import type { Draft } from "../../draft";
import type { History } from "../../history";
import { sameRange, sameShape } from "../../ranges";
import { type Setup, tablesOf } from "../../setup";
import type { AmountTable } from "../amount-table";
import { Build } from "../build";
import type { CellReader, NameColumn } from "../cell-reader";
import { entriesOf, type Entry } from "../entries";
import type { LaneTable } from "../lane-table";
import { periodsOf } from "../over-periods";
import { historyOf } from "../past-shipments";
import { flowOf, joinRows, originsOf, warnOfTimeless } from "../read-tables";
import { readRows, type Rows } from "../rows";
import { withBands } from "./bands";
import { DesignColumns } from "./columns";
import { type DesignBuild, isOn, Names } from "./design-build";
import { groupProducts, Rates } from "./lanes";
import { limitsOf } from "./limits";
import { Measures, productKey } from "./measures";
import { placesOf } from "./places";
import { noteRules } from "./rule-lines";
import { addSingleSourcing, addSites, listsSizes } from "./sites";
import { summariseDesign } from "./summary";

export interface DesignDraft {
  readonly model: DesignProblem;
  readonly origins: DesignOrigins;
  readonly summary: Message;
  readonly costs?: RangeAddress;
  readonly unit?: string;
  readonly history?: History;
}

/** `undefined` means that errors were found. */
export async function readDesign(reader: CellReader, setup: Setup): Promise<DesignDraft | Draft | undefined> {
  const build = new Build(reader, setup);
  const columns = new DesignColumns(build);
  const byProduct = isByProduct(setup);
  // A lane with a row for each product or band has no one row that a limit could be set on.
  const limitsApart = byProduct || setup.tables.some(({ ranges }) => ranges.bandStarts ?? ranges.bandEnds);
  const rows = await readRows(build, { readMore: columns.readAll, limitsApart });
  const draft = rows && (await assemble(withProductNames(rows), columns, byProduct));
  noteRules(build, byProduct);
  build.listOtherSteps();
  return draft;
}

/** Products pool unless two kinds of table name them, or they differ in size. */
function isByProduct(setup: Setup): boolean {
  const naming = tablesOf(setup, "supply", "demand", "depots", "lanes", "grid", "laneLimits").filter(
    ({ ranges }) => ranges.products,
  );
  const hasSizes = tablesOf(setup, "products").length > 0 && isOn(setup, "productSizes");
  return isOn(setup, "products") && new Set(naming.map(({ kind }) => kind)).size + Number(hasSizes) > 1;
}

/** Over a column of amounts, "Cola demand" is the product Cola. */
function withProductNames(rows: Rows): Rows {
  const named = <Table extends { products?: NameColumn }>(table: Table, line?: RangeAddress): Table => {
    const { products } = table;
    if (!products?.range) return table;
    const areHeadings = line && !sameShape(products.range, line);
    const names = products.names.map((name) => (areHeadings && productInHeading(name)) || name);
    return { ...table, products: { ...products, names, keys: names.map((name) => productKey(nameKey(name))) } };
  };
  const withCarriers = (table: LaneTable): LaneTable => ({
    ...named(table, table.body),
    carriers: named({ products: table.carriers }, table.body).products,
  });
  const [lanes, limits] = [rows.lanes.map(withCarriers), rows.limits.map(withCarriers)];
  return { ...rows, lanes, limits, amounts: rows.amounts.map((table) => named(table, table.names.range)) };
}

async function assemble(
  rows: Rows,
  columns: DesignColumns,
  byProduct: boolean,
): Promise<DesignDraft | Draft | undefined> {
  const { build } = rows;
  const [shared, timed]: Entry[][] = [[], []];
  const pooled = new Set<Entry>();
  const entriesIn = async (amounts: AmountTable): Promise<Entry[]> => {
    const isApart = (byProduct && amounts.products !== undefined) || listsSizes(amounts);
    // A capacity that stands beside each of a site's products is repeated, and does not add up.
    const isBeside = rows.amounts.some(
      ({ products, names }) => products && sameRange(names.range, amounts.names.range),
    );
    const repeats = amounts.repeats || (isBeside && !amounts.products);
    // Rows that stay apart are not summed here, and must not be said to be.
    const table = isApart ? { ...amounts.table, steps: [] } : amounts.table;
    const entries = await entriesOf(build, { ...amounts, table, repeats }, isApart);
    for (const entry of entries) (isApart ? timed : shared).push(entry);
    return isApart ? standIns(entries, pooled) : entries;
  };
  const joined = await joinRows(rows, entriesIn, unlimitedPlaces(rows));
  if (!joined) return undefined;

  const [products, periods, carriers] = [new Names(), new Names(), new Names()];
  for (const name of periodsOf([...shared, ...timed])) periods.add(name, nameKey(name));
  for (const amounts of byProduct ? rows.amounts : [])
    learn(products, amounts.products, (item) => amounts.kept?.has(item) !== false);
  for (const lanes of rows.lanes) {
    if (byProduct)
      learn(products, lanes.products, (row) => lanes.kept?.has(row) !== false && products.names.length === 0);
    learn(carriers, lanes.carriers, (row) => lanes.kept?.has(row) !== false);
  }
  const measures = await Measures.read(joined.rows, products);
  const design: DesignBuild = {
    ...joined,
    columns,
    measures,
    tracer: new Tracer(),
    pooled,
    products,
    periods,
    carriers,
  };
  const draft = await designOf(design, shared);
  if (build.findings.failed) return undefined;
  if (isFlow(draft)) return flowOf(joined);
  if (periods.names.length === 0) warnOfTimeless(build);
  else build.findings.note(say`The periods are taken in this order: ${firstFew(periods.names, 12)}.`);
  return draft;
}

/** Takes in the names that rows in use have. */
function learn(names: Names, column: NameColumn | undefined, isKept: (row: number) => boolean): void {
  const inUse = new Set<number>();
  column?.ids.forEach((id, row) => id >= 0 && isKept(row) && inUse.add(id));
  for (const id of inUse) names.add(column?.names[id] ?? "", column?.keys[id] ?? "");
}

/** One entry for each place, with no more than its name and whether it has any amount. */
function standIns(entries: readonly Entry[], pooled: Set<Entry>): Entry[] {
  const places = new Map<string, Entry>();
  for (const { name, key, role, numbers, cells } of entries) {
    const amount =
      (numbers.amount ?? (cells.amount ? 0 : Infinity)) +
      (numbers.openingStock ?? 0) +
      (places.get(key)?.numbers.amount ?? 0);
    places.set(key, {
      name,
      key,
      role,
      numbers: { amount },
      cells: { name: places.get(key)?.cells.name ?? cells.name },
    });
  }
  for (const entry of places.values()) pooled.add(entry);
  return [...places.values()];
}

/** The ends of a tender's lanes give and take any amount, and so do sites that have a fixed cost and no capacity. */
function unlimitedPlaces({ build: { setup }, lanes }: Rows): Entry[] {
  const isTender = tablesOf(setup, "laneVolumes").length > 0;
  const isChoice = setup.tables.some(({ ranges }) => ranges.fixedCosts);
  const passing = new Set(isTender ? [] : lanes.flatMap(({ to }) => (setup.sameName === "twoPlaces" ? [] : to.keys)));
  const entriesAt = ({ names, keys }: NameColumn, role: "supply" | "demand"): Entry[] =>
    tablesOf(setup, role, "balances", "route").length > 0 || !(isTender || (isChoice && role === "supply"))
      ? []
      : keys.flatMap((key, id) =>
          passing.has(key) ? [] : { name: names[id], key, role, numbers: { amount: Infinity }, cells: {} },
        );
  return lanes.flatMap(({ from, to }) => [...entriesAt(from, "supply"), ...entriesAt(to, "demand")]);
}

async function designOf(design: DesignBuild, shared: readonly Entry[]): Promise<DesignDraft> {
  const { rows, products, periods, carriers, measures, tracer, costs } = design;
  const { setup } = rows.build;
  const { places, terms } = await placesOf(design, shared);
  const siteCounts = await addSites(design, places);
  await addSingleSourcing(design, places);
  const rates = await Rates.read(design);
  const banded = await withBands(design, rates);
  const limits = await limitsOf(design, rates, banded);
  const { lanes, bands, laneRows, bandRows } = banded;
  if (!bands) groupProducts(lanes);
  const some = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);
  const model: DesignProblem = {
    ...{ direction: setup.direction, places, lanes, terms, bands, limits: some(limits), siteCounts: some(siteCounts) },
    ...{ products: some(products.names), periods: some(periods.names), carriers: some(carriers.names) },
    measures: some(measures.list),
    proRata: lanes.loadSize && !isOn(setup, "wholeLoads"),
  };
  const named = design.places.parties.map(({ first: { cells } }) => ({
    cells: { name: cells.name, listing: cells.listing },
  }));
  const tables = await originsOf(rows, named, rates.origins, []);
  const origins = { tables, laneRows, bandRows, terms: rates.figures(), ...tracer.finish() };
  const unit = measures.list.length > 0 ? undefined : rows.units.quantity;
  const network = { kind: "network", direction: setup.direction, places, lanes } as const;
  const history = () => historyOf(rows.build, rows.past, network, design.places.endAt);
  return {
    model,
    origins,
    history: isFlow({ model, origins }) ? undefined : await history(),
    summary: summariseDesign(model),
    costs,
    unit,
  };
}

/** Whether the same rows, read as a flow, lose nothing. */
function isFlow({ model, origins }: Pick<DesignDraft, "model" | "origins">): boolean {
  const { places, lanes, products, limits, siteCounts, proRata } = model;
  const isChoice = ({ site, singleSource, minimum, sign }: (typeof places)[number]): boolean =>
    singleSource === true ||
    (site !== undefined &&
      (site.sizes.length > 1 ||
        site.sizes[0].fixedCost > 0 ||
        site.sizes[0].capacity !== undefined ||
        minimum !== undefined ||
        sign !== "atMost"));
  const hasTrucks =
    lanes.loadSize !== undefined &&
    !(
      proRata &&
      origins.tables.lanes.every(
        ({ table, recipe }) => table === undefined || !origins.terms[table].loadSize || recipe?.per,
      )
    );
  const hasTerms = [lanes.fixedCharge, lanes.minimumCharge, lanes.smallest, lanes.loss].some(Boolean);
  const hasBands =
    origins.laneRows !== undefined &&
    origins.laneRows.length < origins.tables.lanes[origins.tables.lanes.length - 1].first;
  return !(products ?? limits ?? siteCounts) && !hasTrucks && !hasTerms && !hasBands && !places.some(isChoice);
}
