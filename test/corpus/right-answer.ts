/** A network's least cost, from a textbook integer programme that HiGHS solves. It shares no code with src/. */
import type loadHighs from "highs";
import { type Lane, type Network, sum } from "./network";

type Highs = Awaited<ReturnType<typeof loadHighs>>;
type Terms = [coefficient: number, variable: string][];

/** More pallets than any of these networks holds. */
const PLENTY = 2000;

const times = (factor: number, terms: Terms): Terms => terms.map(([value, name]) => [factor * value, name]);

class Programme {
  readonly cost: Terms = [];
  private readonly rows: string[] = [];
  private readonly kinds = { real: [] as string[], whole: [] as string[], binary: [] as string[] };
  private count = 0;

  variable(kind: "real" | "whole" | "binary" = "real"): Terms {
    this.kinds[kind].push(`x${++this.count}`);
    return [[1, `x${this.count}`]];
  }

  row(terms: Terms, sign: "<=" | "=" | ">=", value: number) {
    this.rows.push(`r${this.rows.length}: ${written(terms)} ${sign} ${value}`);
  }

  /** A yes-or-no choice that is yes whenever the sum is above 0. */
  switchFor(terms: Terms): Terms {
    const isOn = this.variable("binary");
    this.row([...terms, ...times(-PLENTY, isOn)], "<=", 0);
    return isOn;
  }

  text(): string {
    const { whole, binary } = this.kinds;
    const objective = ["Minimize", `total: ${written(this.cost)}`];
    return [...objective, "Subject To", ...this.rows, "General", ...whole, "Binary", ...binary, "End"].join("\n");
  }
}

function written(terms: Terms): string {
  const merged = new Map([["nothing", 0]]);
  for (const [value, name] of terms) merged.set(name, (merged.get(name) ?? 0) + value);
  return [...merged].map(([name, value]) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} ${name}`).join("\n ");
}

function priceLane(programme: Programme, lane: Lane, pallets: Terms) {
  const { rate, fuel = 0, truck, band, charge, smallest, minimumCharge } = lane;
  let paid = times(rate * (1 + fuel), pallets);
  if (truck) {
    const trucks = programme.variable("whole");
    programme.row([...pallets, ...times(-truck, trucks)], "<=", 0);
    paid = times(rate * (1 + fuel), trucks);
  }
  if (band) {
    const [low, high] = [programme.variable(), programme.variable()];
    const isHigh = programme.switchFor(high);
    programme.row([...low, ...high, ...times(-1, pallets)], "=", 0);
    programme.row([...high, ...times(-band.from, isHigh)], ">=", 0);
    programme.row([...low, ...times(band.from, isHigh)], "<=", band.from);
    paid = times(1 + fuel, [...times(rate, low), ...times(band.rate, high)]);
  }
  const isUsed = (charge ?? smallest ?? minimumCharge) ? programme.switchFor(pallets) : [];
  if (charge) paid = [...paid, ...times(charge, isUsed)];
  if (smallest) programme.row([...pallets, ...times(-smallest, isUsed)], ">=", 0);
  if (minimumCharge) {
    const topUp = programme.variable();
    paid = [...paid, ...topUp];
    programme.row([...paid, ...times(-minimumCharge, isUsed)], ">=", 0);
  }
  if (lane.locked) programme.row(pallets, "=", lane.locked);
  programme.cost.push(...paid);
}

/** `undefined` if the demand cannot be met. */
export function leastCost(highs: Highs, network: Network): number | undefined {
  const { packing, plants, depots, customers, carriers, mostSites, mostKm = Infinity, emissionsCap } = network;
  const programme = new Programme();
  const lanes = network.lanes
    .filter(({ closed, km }) => !closed && km <= mostKm)
    .map((lane) => {
      const cases = packing.map((_, product) => ((lane.product ?? product) === product ? programme.variable() : []));
      return { ...lane, cases, pallets: cases.flatMap((terms, product) => times(1 / packing[product], terms)) };
    });
  const palletsWhere = (test: (lane: Lane) => boolean) => lanes.filter(test).flatMap(({ pallets }) => pallets);
  const sent = (place: string, product: number) =>
    lanes.flatMap(({ from, cases }) => (from === place ? cases[product] : []));
  const arriving = (place: string, product: number) =>
    lanes.flatMap(({ to, cases, loss = 0 }) => (to === place ? times(1 - loss, cases[product]) : []));

  for (const lane of lanes) priceLane(programme, lane, lane.pallets);
  const allOpen: Terms = [];
  for (const { name, stock = [], sizes, mustOpen } of [...plants, ...depots]) {
    stock.forEach((cases, product) => programme.row(sent(name, product), "<=", cases));
    const load = palletsWhere(({ from }) => from === name);
    if (sizes.length === 0) continue;
    if (sizes[0].fixedCost === undefined) {
      programme.row(load, "<=", sizes[0].capacity);
      continue;
    }
    const built = sizes.map(() => programme.variable("binary"));
    programme.row([...load, ...sizes.flatMap(({ capacity }, size) => times(-capacity, built[size]))], "<=", 0);
    programme.row(built.flat(), mustOpen ? "=" : "<=", 1);
    programme.cost.push(...sizes.flatMap(({ fixedCost = 0 }, size) => times(fixedCost, built[size])));
    allOpen.push(...built.flat());
  }
  if (mostSites) programme.row(allOpen, "<=", mostSites);
  for (const product of packing.keys()) {
    for (const { name } of depots)
      programme.row([...arriving(name, product), ...times(-1, sent(name, product))], "=", 0);
    for (const { name, demand } of customers) programme.row(arriving(name, product), "=", demand[product]);
  }
  for (const { name } of customers.filter(({ singleSource }) => singleSource)) {
    const from = (source: string) => palletsWhere((lane) => lane.from === source && lane.to === name);
    const serves = [...plants, ...depots].flatMap((source) => programme.switchFor(from(source.name)));
    programme.row(serves, "<=", 1);
  }
  const everything = palletsWhere(() => true);
  carriers.forEach(({ least, mostShare }, carrier) => {
    const carried = palletsWhere((lane) => lane.carrier === carrier);
    programme.row(carried, ">=", least);
    programme.row([...carried, ...times(-mostShare, everything)], "<=", 0);
  });
  const emitted = lanes.flatMap(({ pallets, emissions = 0 }) => times(emissions, pallets));
  if (emissionsCap) programme.row(emitted, "<=", emissionsCap);

  const options = { output_flag: false, mip_rel_gap: 0, mip_feasibility_tolerance: 1e-9 };
  const result = highs.solve(programme.text(), options);
  if (result.Status !== "Optimal") return undefined;
  return sum(programme.cost.map(([value, name]) => value * result.Columns[name].Primal));
}
