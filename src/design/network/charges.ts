/** What is paid for each unit on an arc, input by input. */
import { ANY, type TermField } from "../problem";
import { ArcKind, type Charge, leaderOf, type Network, sizeIn } from "./network";

const RATE_FIELDS: Readonly<Record<number, TermField | undefined>> = {
  [ArcKind.own]: "unitCost",
  [ArcKind.holding]: "holdingCost",
  [ArcKind.lateness]: "latenessCost",
};

type Priced = Pick<Network, "problem" | "terms" | "arcs" | "chosenRates">;

export function chargesOn(network: Priced, arc: number): Charge[] {
  const charges = network.arcs.kind[arc] === ArcKind.shipment ? freightOn(network, arc) : placeRatesOn(network, arc);
  const chosen = network.chosenRates?.get(arc);
  if (chosen) charges.push(chosen);
  return charges;
}

export const costOf = (charges: readonly Charge[]): number =>
  charges.reduce((sum, { value, factor }) => sum + value * factor, 0);

function freightOn({ problem, arcs }: Priced, arc: number): Charge[] {
  const { lanes } = problem;
  const [lane, product] = [arcs.owner[arc], arcs.product[arc]];
  const factor = (problem.direction === "maximize" ? -1 : 1) * sizeIn(problem, lanes.measure?.[lane], product);
  const charges: Charge[] = [
    { value: lanes.cost[lane], subject: { kind: "lane", index: lane, field: "cost" }, factor },
  ];
  const leader = leaderOf(problem, lane);
  const loadSize = lanes.loadSize?.[leader] ?? 0;
  if (problem.proRata && loadSize > 0) {
    charges.push({
      value: lanes.loadCost?.[leader] || 0,
      subject: { kind: "lane", index: leader, field: "loadCost" },
      factor: sizeIn(problem, (lanes.limitMeasure ?? lanes.measure)?.[leader], product) / loadSize,
    });
  }
  return charges;
}

function placeRatesOn({ problem, terms, arcs }: Priced, arc: number): Charge[] {
  const field = RATE_FIELDS[arcs.kind[arc]];
  if (!field) return [];
  return ratesAt({ problem, terms }, arcs.owner[arc], arcs.product[arc], arcs.period[arc], field);
}

/** A product's own rate at a place, and the one that products share. */
export function ratesAt(
  { problem, terms }: Pick<Network, "problem" | "terms">,
  place: number,
  product: number,
  period: number,
  field: TermField,
): Charge[] {
  const [own, shared] = [terms.given(place, product, period, field), terms.given(place, ANY, period, field)];
  return [
    ...(own ? [{ ...own, factor: 1 }] : []),
    ...(shared ? [{ ...shared, factor: sizeIn(problem, problem.places[place].measure, product) }] : []),
  ];
}
