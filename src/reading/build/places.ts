/** Matches the names on the lanes with the names in the tables of amounts, and so decides what the places are. */
import type { Role } from "../../planning/problem";
import { firstFew, say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { at, cellAt } from "../ranges";
import { type Setup, tablesOf } from "../setup";
import { cellOfEnd, collectEnds, type End } from "./ends";
import type { Entry } from "./entries";
import { groupEntries, Party } from "./party";
import { keyIn, type Rows } from "./rows";
import { reportLeftovers } from "./unmatched";

export interface Places {
  readonly parties: readonly Party[];
  /** For each lane table, the place behind each of its `from` names, and each of its `to` names. */
  readonly ends: readonly { readonly from: Int32Array; readonly to: Int32Array }[];
  /** Free lanes between the parts of a place that has several roles. */
  readonly links: readonly (readonly [number, number])[];
  /** The index of the place with a key, by its role or by the end of a lane that it is; -1 if there is none. */
  readonly placeAt: (role: Role, key: string) => number;
  readonly endAt: (end: "source" | "destination", key: string) => number;
}

const ROLES = ["supply", "transit", "demand"] as const;

export function isOnePlace(setup: Setup): boolean {
  if (setup.sameName) return setup.sameName === "onePlace";
  const sides = tablesOf(setup, "grid", "coordinates", "choices");
  return sides.length !== 1 || tablesOf(setup, "lanes", "depots", "balances", "route").length > 0;
}

export async function matchPlaces(rows: Rows, entries: readonly Entry[]): Promise<Places> {
  const { pace, reader } = rows.build;
  const { ends, columns } = await collectEnds(pace, rows.lanes);
  const { isLeftOut, isClosed } = leftOutPlaces(rows);
  const listed = await groupEntries(
    reader,
    entries.filter(({ key }) => !isClosed(key)),
  );
  const matcher = new Matcher(rows, listed, ends, isClosed);
  await pace.each(ends.values(), (end) => matcher.resolve(end));
  const { unknown, passedThrough } = matcher;
  const all = ([] as Party[]).concat(...ROLES.map((role) => [...listed[role].values()]));
  const short = await reportLeftovers(rows, { ends, unknown, passedThrough, listed: all, isLeftOut });
  matcher.reportAssumptions();

  const byRole: Record<Role, Party[]> = { supply: [], transit: [], demand: [] };
  const enlist = (party: Party | undefined): void => {
    if (party && party.index < 0) party.index = byRole[party.role].push(party) - 1;
  };
  for (const { from } of columns) await pace.each(from, (end) => enlist(end.source));
  for (const { to } of columns) await pace.each(to, (end) => enlist(end.destination));
  matcher.links.flat().forEach(enlist);
  short.forEach(enlist);
  const parties = byRole.supply.concat(byRole.transit, byRole.demand);
  parties.forEach((party, index) => (party.index = index));

  return {
    parties,
    ends: columns.map(({ from, to }) => ({
      from: new Int32Array(from.map(({ source }) => source?.index ?? -1)),
      to: new Int32Array(to.map(({ destination }) => destination?.index ?? -1)),
    })),
    links: matcher.links.map(([from, to]) => [from.index, to.index]),
    placeAt: (role, key) =>
      listed[role].get(key)?.index ?? (role === "transit" ? (ends.get(key)?.source?.index ?? -1) : -1),
    endAt: (end, key) =>
      ends.get(key)?.[end]?.index ?? (end === "destination" ? (listed.demand.get(key)?.index ?? -1) : -1),
  };
}

/** A place is closed when a master list or a table of depots has it only in rows that are out of use. */
function leftOutPlaces({
  amounts,
  directory,
  build,
}: Rows): Record<"isLeftOut" | "isClosed", (key: string) => boolean> {
  const [leftOut, closed] = [new Set<string>(), new Map<string, RangeAddress>()];
  for (const { table, kept, allNames, names } of amounts) {
    if (!kept || kept.left === kept.count) continue;
    const inUse = new Set(names.keys);
    allNames.keys.forEach((written, id) => {
      const [key, row] = [directory.keyOf(written), allNames.firstAt[id]];
      if (inUse.has(key) || kept.is(row, "noData")) return;
      leftOut.add(key);
      if (table.kind === "depots" || (table.kind === "places" && kept.is(row, "closed")))
        closed.set(key, cellAt(kept.line, row));
    });
  }
  for (const { table, names } of closed.size > 0 ? amounts : []) {
    names.keys.forEach((key, id) => {
      const cell = table.kind === "demand" ? closed.get(key) : undefined;
      if (cell)
        build.findings.warn(
          say`${names.names[id]} has orders, but is out of use in ${at(cell)}, so they are left out.`,
          cell,
        );
    });
  }
  return { isLeftOut: (key) => leftOut.has(key), isClosed: (key) => closed.has(key) };
}

class Matcher {
  readonly links: [Party, Party][] = [];
  private readonly onePlace: boolean;
  private readonly given: Record<"supply" | "demand", boolean>;
  /** With no amounts to keep, as in a circulation or from A to B, any place may be one to pass through. */
  private readonly open: boolean;
  /** A place with a past but no amount today stays, so that its past can be planned again. */
  private readonly hasPast: (key: string) => boolean;
  readonly unknown: End[] = [];
  readonly passedThrough: End[] = [];
  private readonly assumed = new Set<Role>();

  constructor(
    private readonly rows: Rows,
    private readonly listed: Record<Role, Map<string, Party>>,
    ends: ReadonlyMap<string, End>,
    private readonly isClosed: (key: string) => boolean,
  ) {
    const { setup } = rows.build;
    this.hasPast = keyIn(rows.past.flatMap(({ from, to }) => [from, to]));
    const gives = (kind: "supply" | "demand"): boolean => tablesOf(setup, kind, "balances", "route").length > 0;
    this.onePlace = isOnePlace(setup);
    this.given = { supply: gives("supply"), demand: gives("demand") };
    const loops = this.onePlace && [...ends.values()].some((end) => end.sends && end.receives);
    this.open = tablesOf(setup, "route").length > 0 || (loops && !this.given.supply && !this.given.demand);
  }

  resolve(end: End): void {
    if (this.isClosed(end.key)) return void this.unknown.push(end);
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
    this.putOnLanes(party, end);
    const cell = party.first.cells.amount;
    if (cell && party.role !== "transit" && party.isBlank) this.rows.build.reader.refuse(cell, null);
    return party;
  }

  private resolveOne(end: End, supply?: Party, depot?: Party, demand?: Party): void {
    const all = [supply, depot, demand].filter((party) => party !== undefined);
    for (const party of all) this.putOnLanes(party, end);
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

  private putOnLanes(party: Party, end: End): void {
    party.name = end.name;
    party.isOnLanes = true;
  }

  private unlisted(end: End, role: "supply" | "demand"): Party | undefined {
    if (this.given[role] && this.hasPast(end.key)) return invented(end, role, 0);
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
      this.rows.build.findings.warn(say`${at(cell)} is empty, so the amount for ${party.name} is taken as 0.`, cell);
  }

  reportAssumptions(): void {
    const { findings } = this.rows.build;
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
  const party = new Party({ name: end.name, key: end.key, role, numbers: { amount }, cells: { name: cellOfEnd(end) } });
  party.isOnLanes = true;
  return party;
}
