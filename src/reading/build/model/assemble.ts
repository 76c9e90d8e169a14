/** Makes places and lanes from the network that was recognised in a formula model. */
import type { Place, Role } from "../../../planning/problem";
import { nameKey } from "../../cells/names";
import type { LaneCells, PlaceCells } from "../../origins";
import { fillsSide, isOneSided, type Junction, leaves, type Network } from "./junctions";
import { tidy } from "../../formulas/linear";
import type { Naming } from "./naming";
import { type Interval, type Row, turned } from "./rows";

export interface Site {
  readonly place: Place;
  readonly cells: PlaceCells;
  /** No constraint speaks of it. */
  readonly open?: boolean;
}

export interface Lane {
  readonly from: Site;
  readonly to: Site;
  readonly cost: number;
  readonly capacity: number;
  readonly minimum: number;
  readonly cells: LaneCells;
  /** What it carries in the plan that the sheet holds. */
  readonly saved: number;
}

export type LaneTerms = Omit<Lane, "from" | "to">;

/**
 * `terms` has a gap for each changing cell that is no lane. `noWaste` says that nothing is gained by leaving goods
 * at a depot, so "no more out than in" can be read as "as much out as in".
 */
export function assemble(
  network: Network,
  naming: Naming,
  terms: readonly (LaneTerms | undefined)[],
  noWaste: boolean,
): Lane[] {
  const sites = new Map<Junction | Row | string, Site>();
  const links: Lane[] = [];
  const innermost = (junction: Junction, lane: number): Site =>
    sites.get(junction.gates.findLast((gate) => gate.signs.has(lane) && sites.has(gate)) ?? junction) as Site;
  for (const junction of network.junctions) {
    const balance = siteOf(junction, naming, noWaste);
    const whole =
      balance.place.role === "transit" ? junction.gates.find((gate) => fillsSide(gate, junction)) : undefined;
    const site = whole ? gateSite(whole, balance.place.name, balance.cells) : balance;
    sites.set(junction, site);
    for (const gate of junction.gates.filter((one) => one !== whole)) {
      const { text, cell } = naming.ofRow(gate);
      const inner = gateSite(gate, text, { name: cell });
      const lanes = [...gate.signs.keys()];
      const outer = innermost(junction, lanes[0]);
      const [from, to] = leaves(junction, lanes[0]) > 0 ? [outer, inner] : [inner, outer];
      const saved = tidy(lanes.reduce((total, lane) => total + (terms[lane]?.saved ?? 0), 0));
      sites.set(gate, inner);
      links.push({ from, to, cost: 0, capacity: Infinity, minimum: 0, cells: {}, saved });
    }
  }
  const endOf = (lane: number, end: 0 | 1): Site => {
    const junction = network.ends[lane].find((one) => leaves(one, lane) === (end === 0 ? 1 : -1));
    if (junction) return innermost(junction, lane);
    const { text, cell } = naming.ofOpenEnd(lane, end, network.ends[lane].at(0)?.row);
    const key = `${end} ${nameKey(text)}`;
    const place: Place = { name: text, role: end === 0 ? "supply" : "demand", amount: Infinity, sign: "atMost" };
    return sites.get(key) ?? (sites.set(key, { place, cells: { name: cell }, open: true }).get(key) as Site);
  };
  return [...terms.flatMap((own, lane) => (own ? { ...own, from: endOf(lane, 0), to: endOf(lane, 1) } : [])), ...links];
}

function siteOf({ row, turn }: Junction, naming: Naming, noWaste: boolean): Site {
  const { text: name, cell } = naming.ofRow(row);
  const sent = turn > 0 ? row : turned(row);
  const { low, high } = sent;
  const balanced = high?.value === 0 && (low?.value === 0 || (!low && noWaste));
  if (!isOneSided(row) && balanced) {
    return { place: { name, role: "transit", amount: Infinity, sign: "atMost" }, cells: { name: cell } };
  }
  const sends = isOneSided(row) ? turn > 0 : high ? high.value > 0 : (low?.value ?? 0) >= 0;
  return limited(name, sends ? "supply" : "demand", sends ? sent : turned(sent), { name: cell });
}

function gateSite(gate: Row, name: string, cells: PlaceCells): Site {
  return limited(name, "transit", gate, cells);
}

function limited(name: string, role: Role, { low, high }: Interval, cells: PlaceCells): Site {
  const limit = high ?? low;
  const amount = Math.max(0, limit?.value ?? Infinity);
  const sign = !high ? "atLeast" : high.value === low?.value ? "exactly" : "atMost";
  const floor = sign === "atMost" && low && low.value > 0 ? { minimum: low.value } : {};
  return { place: { name, role, amount, sign, ...floor }, cells: { ...cells, amount: limit?.cell } };
}
