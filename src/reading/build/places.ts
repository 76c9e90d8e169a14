/** Matches the names on the lanes with the names in the tables of amounts, and so decides what the places are. */
import type { Role } from "../../planning/problem";
import { firstFew, say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import type { Pace } from "../../workbook/pace";
import { isNearly, nearestName } from "../cells/names";
import { at, cellAt } from "../ranges";
import { type Setup, tablesOf } from "../setup";
import type { CellReader, NameColumn } from "./cell-reader";
import type { Entry } from "./entries";
import type { LaneTable } from "./lane-table";
import { groupEntries, Party } from "./party";

export interface Places {
  readonly parties: readonly Party[];
  /** For each lane table, the place behind each of its `from` names, and each of its `to` names. */
  readonly ends: readonly { readonly from: Int32Array; readonly to: Int32Array }[];
  /** Free lanes between the parts of a place that has several roles. */
  readonly links: readonly (readonly [number, number])[];
}

/** A name on the lanes. */
interface End {
  readonly name: string;
  readonly key: string;
  /** Where it first stands. */
  readonly range?: RangeAddress;
  readonly position: number;
  sends: boolean;
  receives: boolean;
  source?: Party;
  destination?: Party;
}

const ROLES = ["supply", "transit", "demand"] as const;
const MOST_SUGGESTED = 12;

export function isOnePlace(setup: Setup): boolean {
  if (setup.sameName) return setup.sameName === "onePlace";
  return tablesOf(setup, "grid").length !== 1 || tablesOf(setup, "lanes", "depots", "balances", "route").length > 0;
}

export async function matchPlaces(
  reader: CellReader,
  setup: Setup,
  lanes: readonly LaneTable[],
  entries: readonly Entry[],
): Promise<Places> {
  const { pace } = reader;
  const { ends, columns } = await collectEnds(pace, lanes);
  const matcher = new Matcher(reader, setup, await groupEntries(reader, entries), ends);
  await pace.each(ends.values(), (end) => matcher.resolve(end));
  await matcher.report();

  const byRole: Record<Role, Party[]> = { supply: [], transit: [], demand: [] };
  const enlist = (party: Party | undefined): void => {
    if (party && party.index < 0) party.index = byRole[party.role].push(party) - 1;
  };
  for (const { from } of columns) await pace.each(from, (end) => enlist(end.source));
  for (const { to } of columns) await pace.each(to, (end) => enlist(end.destination));
  matcher.links.flat().forEach(enlist);
  const parties = byRole.supply.concat(byRole.transit, byRole.demand);
  parties.forEach((party, index) => (party.index = index));

  return {
    parties,
    ends: columns.map(({ from, to }) => ({
      from: new Int32Array(from.map(({ source }) => source?.index ?? -1)),
      to: new Int32Array(to.map(({ destination }) => destination?.index ?? -1)),
    })),
    links: matcher.links.map(([from, to]) => [from.index, to.index]),
  };
}

async function collectEnds(
  pace: Pace,
  lanes: readonly LaneTable[],
): Promise<{ ends: Map<string, End>; columns: Record<"from" | "to", End[]>[] }> {
  const ends = new Map<string, End>();
  const endsOf = ({ names, keys, range, firstAt }: NameColumn, side: "sends" | "receives"): Promise<End[]> =>
    pace.map(names, (name, id) => {
      const key = keys[id];
      let end = ends.get(key);
      if (!end) ends.set(key, (end = { name, key, range, position: firstAt[id], sends: false, receives: false }));
      end[side] = true;
      return end;
    });
  const columns = [];
  for (const { from, to } of lanes)
    columns.push({ from: await endsOf(from, "sends"), to: await endsOf(to, "receives") });
  return { ends, columns };
}

class Matcher {
  readonly links: [Party, Party][] = [];
  private readonly onePlace: boolean;
  private readonly given: Record<"supply" | "demand", boolean>;
  /** With no amounts to keep, as in a circulation or from A to B, any place may be one to pass through. */
  private readonly open: boolean;
  private readonly unknown: End[] = [];
  private readonly passedThrough: End[] = [];
  private readonly assumed = new Set<Role>();

  constructor(
    private readonly reader: CellReader,
    setup: Setup,
    private readonly listed: Record<Role, Map<string, Party>>,
    ends: ReadonlyMap<string, End>,
  ) {
    const gives = (kind: "supply" | "demand"): boolean => tablesOf(setup, kind, "balances", "route").length > 0;
    this.onePlace = isOnePlace(setup);
    this.given = { supply: gives("supply"), demand: gives("demand") };
    const loops = this.onePlace && [...ends.values()].some((end) => end.sends && end.receives);
    this.open = tablesOf(setup, "route").length > 0 || (loops && !this.given.supply && !this.given.demand);
  }

  resolve(end: End): void {
    const supply = this.listed.supply.get(end.key);
    const depot = this.listed.transit.get(end.key);
    const demand = this.listed.demand.get(end.key);
    if (this.onePlace) this.resolveOne(end, supply, depot, demand);
    else {
      if (end.sends) end.source = this.side(end, "supply", supply ?? depot);
      if (end.receives) end.destination = this.side(end, "demand", demand ?? depot);
    }
  }

  private side(end: End, role: "supply" | "demand", party: Party | undefined): Party | undefined {
    if (!party) return this.unlisted(end, role);
    this.claim(party, end);
    const cell = party.first.cells.amount;
    if (cell && party.role !== "transit" && party.isBlank) this.reader.refuse(cell, null);
    return party;
  }

  private resolveOne(end: End, supply?: Party, depot?: Party, demand?: Party): void {
    const all = [supply, depot, demand].filter((party) => party !== undefined);
    for (const party of all) this.claim(party, end);
    const through = end.sends && end.receives;
    const natural = through ? depot : end.sends ? supply : demand;
    // In a table with a column each for supply and demand, a blank or 0 only says that the place is not of that kind.
    const active = all.filter((party) => (party === depot ? party.hasAmount || through : !party.isIdle));
    const hub = active.find((party) => party === depot) ?? active.at(0) ?? natural ?? (through ? undefined : all.at(0));
    if (hub && hub.isBlank && hub.role !== "transit") this.warnOfBlank(hub);
    if (through && all.length === 0) this.passedThrough.push(end);
    const place =
      hub ?? (through || this.open ? invented(end, "transit") : this.unlisted(end, end.sends ? "supply" : "demand"));
    end.source = end.destination = place;
    for (const party of active)
      if (hub && party !== hub) this.links.push(party === supply ? [party, hub] : [hub, party]);
  }

  private claim(party: Party, end: End): void {
    party.name = end.name;
    party.isOnLanes = true;
  }

  private unlisted(end: End, role: "supply" | "demand"): Party | undefined {
    if (this.given[role]) return void this.unknown.push(end);
    this.assumed.add(role);
    return invented(end, role, role === "supply" && this.given.demand && !this.demandsOne() ? Infinity : 1);
  }

  private everyDemandIsOne: boolean | undefined;

  private demandsOne(): boolean {
    const isOne = (party: Party): boolean => party.entries.every(({ numbers }) => numbers.amount === 1);
    return (this.everyDemandIsOne ??= [...this.listed.demand.values()].every(isOne));
  }

  private warnOfBlank(party: Party): void {
    const cell = party.first.cells.amount;
    if (cell)
      this.reader.findings.warn(say`${at(cell)} is empty, so the amount for ${party.name} is taken as 0.`, cell);
  }

  async report(): Promise<void> {
    const listed = ([] as Party[]).concat(...ROLES.map((role) => [...this.listed[role].values()]));
    const unmatched = listed.filter(({ isOnLanes }) => !isOnLanes);
    const suggested = this.reportUnknown((unmatched.length > 0 ? unmatched : listed).map(({ name }) => name));
    await this.reader.pace.each(unmatched, (party) => suggested.has(party.name) || this.reportUnmatched(party));
    this.reportAssumptions();
  }

  private reportUnknown(candidates: readonly string[]): Set<string | undefined> {
    const suggested = new Set<string | undefined>();
    this.unknown.forEach((end, index) => {
      const [{ name }, cell] = [end, cellOfEnd(end)];
      const nearest = index < MOST_SUGGESTED ? nearestName(name, candidates) : candidates[0];
      suggested.add(nearest);
      const message =
        cell && nearest
          ? say`${at(cell)} holds “${name}”, which is in no table of supply or demand. The nearest name there is “${nearest}”. Correct the name, or add the place.`
          : say`“${name}” is in no table of supply or demand. Check the ranges of names, or add the place.`;
      this.reader.findings.error(message, cell);
    });
    return suggested;
  }

  private reportUnmatched(party: Party): void {
    const { findings } = this.reader;
    const cell = party.first.cells.name;
    if (!cell || (party.role !== "transit" && party.isIdle)) return;
    const near = this.passedThrough.slice(0, 1000).find(({ key }) => isNearly(key, party.first.key));
    if (near) {
      findings.error(
        say`${at(cell)} holds “${party.name}”, which is on no lane. The nearest name there is “${near.name}”. Correct one of them.`,
        cell,
      );
    } else if (
      party.role === "demand" ||
      party.entries.some(
        ({ sign, numbers }) => numbers.minimum || (sign && sign !== "atMost") || numbers.amount === Infinity,
      )
    ) {
      findings.error(
        say`${at(cell)} holds “${party.name}”, which is on no lane. Correct the name, or add a lane for it.`,
        cell,
      );
    } else {
      findings.warn(say`${party.name} in ${at(cell)} is on no lane, so the plan leaves it out.`, cell);
    }
  }

  private reportAssumptions(): void {
    const { findings } = this.reader;
    if (this.assumed.size === 2) {
      findings.note(
        say`No amounts are given, so this is an assignment: each source is used at most once, and each destination exactly once.`,
      );
    } else if (this.assumed.has("demand")) {
      findings.warn(say`No demand is given, so each destination is taken to need exactly 1.`);
    } else if (this.assumed.has("supply")) {
      findings.warn(
        this.demandsOne()
          ? say`No supply is given, so each source is used at most once.`
          : say`No supply is given, so the sources are taken to have no limit.`,
      );
    }
    if (this.passedThrough.length > 0 && !this.open) {
      const names = firstFew(this.passedThrough.map(({ name }) => name));
      findings.note(
        say`No amount is given for ${names}, so goods only pass through there.`,
        cellOfEnd(this.passedThrough[0]),
      );
    }
  }
}

function invented(end: End, role: Role, amount?: number): Party {
  return new Party({ name: end.name, key: end.key, role, numbers: { amount }, cells: { name: cellOfEnd(end) } });
}

const cellOfEnd = ({ range, position }: End): RangeAddress | undefined => range && cellAt(range, position);
