/**
 * A total may depend on an amount directly, as in `penalty × (demand − received)`. Read as a constant and cheaper
 * lanes, that gives the right plan but the wrong price for the demand, so it is read as the penalty that it is.
 */
import type { Direction } from "../../../planning/problem";
import { firstFew, say } from "../../../text/message";
import type { RangeAddress } from "../../../workbook/address";
import { at } from "../../ranges";
import type { CellReader } from "../cell-reader";
import type { Lane, Site } from "./assemble";
import { Evaluator } from "../../formulas/evaluator";
import { tidy } from "../../formulas/linear";

export interface Priced {
  readonly lanes: readonly Lane[];
  /** The part of the total that no shipment changes. */
  readonly constant: number;
}

export function withPricedAmounts(
  { book, findings }: CellReader,
  { total, changing, direction }: { total: RangeAddress; changing: readonly RangeAddress[]; direction: Direction },
  { lanes, constant }: Priced,
): Priced {
  if (constant === 0) return { lanes, constant };
  const sites = [...new Set(lanes.flatMap(({ from, to }) => [from, to]))];
  const evaluator = new Evaluator(book, [...changing, ...sites.flatMap(({ cells }) => cells.amount ?? [])]);
  const terms = evaluator.tryCell(total)?.terms;
  // Using more in one period leaves less stock in all later ones, which the lanes between the periods already count.
  const carried = new Map(lanes.filter(({ cells }) => !cells.decision).map((lane) => [lane.from, lane]));
  const held = new Map<Site, number>();
  for (const [site, { cost, to }] of [...carried].reverse()) held.set(site, cost + (held.get(to) ?? 0));
  const rateOf = (site: Site): number => {
    const direct = terms?.get(evaluator.indexOf(site.cells.amount))?.coefficient;
    return direct === undefined ? 0 : difference(tidy(direct), -(held.get(site) ?? 0));
  };
  const penalised = new Map<Site, Site>();
  const others: RangeAddress[] = [];
  for (const site of sites.filter(rateOf)) {
    const { place, cells } = site;
    const penalty = direction === "minimize" ? rateOf(site) : -rateOf(site);
    const onlyReceives = place.role === "demand" && lanes.every(({ from }) => from !== site);
    const ownCell = sites.every(
      (other) => evaluator.indexOf(other.cells.amount) !== evaluator.indexOf(cells.amount) || other === site,
    );
    if (onlyReceives && ownCell && place.sign === "atMost" && !place.minimum && penalty > 0)
      penalised.set(site, { cells, place: { ...place, sign: "exactly", penalty } });
    else if (cells.amount) others.push(cells.amount);
  }
  if (others.length > 0) {
    findings.warn(
      say`The formula in ${at(total)} also depends directly on ${firstFew(others.map(at))}. The prices count only what a change there does to the shipments.`,
      others[0],
    );
  }
  return {
    lanes: lanes.map((lane) => ({
      ...lane,
      to: penalised.get(lane.to) ?? lane.to,
      cost: penalised.has(lane.to) ? difference(lane.cost, -rateOf(lane.to)) : lane.cost,
    })),
    constant: difference(
      constant,
      [...penalised.keys()].reduce((sum, site) => sum + rateOf(site) * site.place.amount, 0),
    ),
  };
}

/** Rounded at the size of the larger number, as the smaller digits of a difference are only noise. */
function difference(a: number, b: number): number {
  const size = Math.max(Math.abs(a), Math.abs(b));
  if (size === 0 || size === Infinity) return a;
  return Number((a - b).toFixed(Math.min(100, Math.max(0, 13 - Math.floor(Math.log10(size)))))) + 0;
}
