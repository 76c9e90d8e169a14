/** Decides whether a sheet's model is a flow with nothing lost: every plan of the one is a plan of the other. */
import type { Direction } from "../../../planning/problem";
import type { SheetModel } from "../../formulas/sheet-model";

import { withoutImplied } from "./implied-rows";
import { findNetwork, isOneSided, type Network } from "./junctions";
import { type Interval, readRows, turned } from "./rows";
import { type Variables, withStock } from "./stock";

/** A total that is rounded to pence, or finer, looks the same as ours. */
const PLACES_OF_MONEY = 2;

/** Which way its lanes run is still open. */
export function networkOf(model: SheetModel): { variables: Variables; network: Network } | undefined {
  const { evaluator, relations, whole, binary, signed, target, roundedTo = PLACES_OF_MONEY } = model;
  if (target !== undefined || roundedTo < PLACES_OF_MONEY) return undefined;
  if ([...whole, ...binary].some(({ variable }) => variable < 0)) return undefined;
  const rows = readRows(relations, evaluator.variables.length);
  if (!rows || rows.bounds.some(({ low }, lane) => signed[lane] && !(low && low.value >= 0))) return undefined;
  for (const { variable } of binary) {
    if ((rows.bounds[variable].high?.value ?? Infinity) > 1) rows.bounds[variable].high = { value: 1 };
  }
  const variables = withStock(model, rows);
  if (!variables) return undefined;
  const { bounds, rows: sums } = variables.rows;
  if ([...bounds, ...sums].some(isEmpty) || [...bounds, ...sums.filter(isOneSided)].some(isNegative)) return undefined;
  // Whole amounts give whole shipments, and other amounts may not.
  if (whole.size > 0 && ![...bounds, ...sums].every(isWhole)) return undefined;
  const network = findNetwork(withoutImplied(sums), variables.cells.length);
  return network.dropped.length === 0 && network.junctions.length >= 2 ? { variables, network } : undefined;
}

const isEmpty = ({ low, high }: Interval): boolean => low !== undefined && high !== undefined && low.value > high.value;
const isNegative = ({ high }: Interval): boolean => (high?.value ?? 0) < 0;
const isWhole = ({ low, high }: Interval): boolean => [low, high].every((limit) => Number.isInteger(limit?.value ?? 0));

/** With no lane that gains and nothing forced on its way, no plan is the better for leaving goods at a depot. */
export function gainsNothingFromWaste(
  { rows, objective }: Variables,
  { junctions }: Network,
  direction: Direction,
): boolean {
  const isForced = ({ low }: Interval): boolean => (low?.value ?? 0) > 0;
  const mustShip =
    rows.bounds.some(isForced) ||
    junctions.some(({ row, turn, gates }) => isForced(turn > 0 ? row : turned(row)) || gates.some(isForced));
  const sign = direction === "minimize" ? 1 : -1;
  return !mustShip && [...objective.terms.values()].every(({ coefficient }) => sign * coefficient >= 0);
}

/** A place either sends or receives. A balance that allows both is a place only if receiving would be of no use. */
export function balancesFitPlaces({ junctions }: Network, noWaste: boolean): boolean {
  return junctions.every(({ row, turn }) => {
    const { low, high } = turn > 0 ? row : turned(row);
    const isOneWay = (low !== undefined && low.value >= 0) || (high !== undefined && high.value <= 0);
    return isOneSided(row) || isOneWay || (noWaste && high !== undefined);
  });
}
