/** Lays a network out as a textbook or a company would. */
import type { Random } from "../support/networks";
import { type Heading, headingsIn, type Style } from "./headings";
import type { Lane, Network, Site } from "./network";

export type Cell = string | number | null;
export type Sheets = Record<string, Cell[][]>;
/** A row by its headings. A column that no row fills is left out. */
type Row = Record<string, Cell | undefined>;

const PRODUCTS = ["Cola", "Tonic", "Soda"];
const CARRIERS = ["Kite", "Lark"];
const SIZES = ["XL", "S"];

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const left = [...items];
  return items.map(() => left.splice(random.whole(0, left.length - 1), 1)[0]);
}

const turned = (rows: Cell[][]) => rows[0].map((_, column) => rows.map((row) => row[column] ?? null));

/** A grid of costs with supply and demand at its edges. It shows plants, customers and rates, and nothing else. */
export function asGrid({ plants, customers, lanes }: Network, style: Style, sideways: boolean): Sheets {
  const word = headingsIn(style);
  const rows = [
    [null, ...customers.map(({ name }) => name), word("supply")],
    ...plants.map(({ name, sizes }) => [
      name,
      ...lanes.flatMap(({ from, rate }) => (from === name ? rate : [])),
      sizes[0].capacity,
    ]),
    [word("demand"), ...customers.map(({ demand }) => demand[0]), null],
  ];
  return { Plan: [[word("rate")], [], ...(sideways ? turned(rows) : rows)] };
}

/** All the tables on one sheet, one under another. */
export const stacked = (sheets: Sheets): Sheets => ({
  Plan: Object.values(sheets).flatMap((rows) => [...rows, [], []]),
});

/** A sheet for each table. The first `keys` columns of a table stay in front, and the others come in any order. */
export function asLists(network: Network, style: Style, random: Random): Sheets {
  const { has, packing, plants, depots, customers, lanes, carriers } = network;
  const word = headingsIn(style);
  const everyPlace = [...plants, ...depots, ...customers].map(({ name }) => name);
  const code = (name: string) => (has("codes") ? `K${101 + everyPlace.indexOf(name)}` : name);
  const named = (heading: Heading, name: string): Row => ({
    [word(heading)]: code(name),
    [word("name")]: has("codes") ? name : undefined,
  });
  const inUnit = (heading: Heading, unit: Heading) =>
    has("productSizes") ? `${word(heading)} (${word(unit)})` : word(heading);
  const yesOrNo = (flag?: boolean) => (flag === undefined ? undefined : word(flag ? "yes" : "no"));
  const byProduct = (row: Row, heading: string, amounts: number[]): Row[] => {
    if (amounts.length === 1) return [{ ...row, [heading]: amounts[0] }];
    if (has("productColumns"))
      return [{ ...row, ...Object.fromEntries(PRODUCTS.map((product, index) => [product, amounts[index]])) }];
    return amounts.map((amount, index) => ({ ...row, [word("product")]: PRODUCTS[index], [heading]: amount }));
  };
  const siteRows = (heading: Heading, { name, stock, sizes, mustOpen }: Site): Row[] =>
    stock
      ? byProduct(named(heading, name), inUnit("supply", "cases"), stock)
      : sizes.map(({ capacity, fixedCost }, size) => ({
          ...named(heading, name),
          [word("size")]: sizes.length > 1 ? SIZES[size] : undefined,
          [inUnit("capacity", "pallets")]: capacity,
          [word("fixedCost")]: fixedCost,
          [word("mustOpen")]: yesOrNo(mustOpen),
          [word("contact")]: ["logistics desk", "site office"][random.whole(0, 1)],
        }));
  const laneRow = (lane: Lane, rate: number, bandFrom?: number): Row => ({
    [word("from")]: code(lane.from),
    [word("to")]: code(lane.to),
    [word(lane.truck ? "truckRate" : "rate")]: rate,
    [word("product")]: PRODUCTS[lane.product ?? -1],
    [word("carrier")]: CARRIERS[lane.carrier ?? -1],
    [word("km")]: has("distanceLimit") || style === "erp" ? lane.km : undefined,
    [word("status")]: lane.closed === undefined ? undefined : word(lane.closed ? "closed" : "open"),
    [word("bandFrom")]: bandFrom,
    ...Object.fromEntries(
      (["fuel", "locked", "truck", "charge", "minimumCharge", "smallest", "loss", "emissions"] as const).map((term) => [
        word(term),
        lane[term],
      ]),
    ),
  });
  const demand = customers.flatMap(({ name, demand: amounts, singleSource }) => {
    const row = { ...named("customer", name), [word("singleSource")]: yesOrNo(singleSource) };
    if (!has("orderLines")) return byProduct(row, inUnit("demand", "cases"), amounts);
    const first = amounts.map((amount) => random.whole(1, amount - 1));
    const parts = [first, amounts.map((amount, product) => amount - first[product])];
    return parts.flatMap((part) => byProduct({ ...row, [word("order")]: 0 }, inUnit("ordered", "cases"), part));
  });
  if (has("orderLines")) demand.forEach((row, index) => (row[word("order")] = 450_001 + 3 * index));

  const table = (rows: Row[], keys: number): Cell[][] => {
    const headings = Object.keys(rows.at(0) ?? {}).filter((key) => rows.some((row) => row[key] !== undefined));
    const order = [...headings.slice(0, keys), ...shuffled(headings.slice(keys), random)];
    return rows.length > 0 ? [order, ...rows.map((row) => order.map((heading) => row[heading] ?? null))] : [];
  };
  const keys = has("codes") ? 2 : 1;
  const rates = lanes.flatMap((lane) =>
    lane.band ? [laneRow(lane, lane.rate, 0), laneRow(lane, lane.band.rate, lane.band.from)] : laneRow(lane, lane.rate),
  );
  const sizes = packing.map((cases, index) => ({ [word("product")]: PRODUCTS[index], [word("packing")]: cases }));
  const contracts = carriers.map(({ least, mostShare }, index) => ({
    [word("carrier")]: CARRIERS[index],
    [word("least")]: least,
    [word("mostShare")]: mostShare,
  }));
  const settings = (["mostSites", "mostKm", "emissionsCap"] as const).flatMap((setting) =>
    network[setting] === undefined ? [] : [[word(setting), network[setting]]],
  );
  const sites = (heading: Heading, all: Site[]) => all.flatMap((site) => siteRows(heading, site));
  const sheets: [string, Cell[][]][] = [
    [word("lanesSheet"), table(shuffled(rates, random), 2)],
    [word("plantsSheet"), table(sites("plant", plants), keys)],
    [word("depotsSheet"), table(sites("depot", depots), keys)],
    [word(has("orderLines") ? "ordersSheet" : "customersSheet"), table(shuffled(demand, random), keys)],
    [word("productsSheet"), has("productSizes") ? table(sizes, 1) : []],
    [word("carriersSheet"), table(contracts, 1)],
    [word("settingsSheet"), settings],
  ];
  return Object.fromEntries(shuffled(sheets, random).filter(([, rows]) => rows.length > 0));
}
