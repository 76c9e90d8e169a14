/** Says what is left over when the names on the lanes have been matched with those in the tables of amounts. */
import { firstFew, type Message, say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { at } from "../ranges";
import { stepOf, stepsOf } from "../steps";
import { sameNameKey } from "./directory";
import { eachLane } from "./lane-table";
import { NearNames } from "./near-names";
import type { Party } from "./party";
import { TABLE_OF } from "./place-names";
import { cellOfEnd, type End } from "./ends";
import type { Rows } from "./rows";

export interface Leftovers {
  readonly ends: ReadonlyMap<string, End>;
  /** Ends of lanes that have no amount in the role that the lanes give them. */
  readonly unknown: readonly End[];
  readonly passedThrough: readonly End[];
  readonly listed: readonly Party[];
  /** Whether a table has a row for the key that was left out. */
  readonly isLeftOut: (key: string) => boolean;
}

interface Named {
  readonly name: string;
  readonly key: string;
  readonly cell?: RangeAddress;
}

const namedEnd = (end: End): Named => ({ name: end.name, key: end.key, cell: cellOfEnd(end) });
const namedParty = ({ first: { name, key, cells } }: Party): Named => ({ name, key, cell: cells.name });

/** Gives the customers who have no lane, and so go short. */
export async function reportLeftovers(rows: Rows, leftovers: Leftovers): Promise<Party[]> {
  const { build } = rows;
  const { listed, isLeftOut } = leftovers;
  const unmatched = listed.filter(
    (party) => !party.isOnLanes && party.first.cells.name && (party.role === "transit" || !party.isIdle),
  );
  const slips = await findSlips(rows, leftovers, unmatched);
  const unknown = leftovers.unknown.filter(({ key }) => !slips.has(key));
  const strangers = unknown.filter(({ key }) => !isLeftOut(key));
  const joins = {
    supply: isJoined(rows, "supply", strangers, listed),
    demand: isJoined(rows, "demand", strangers, listed),
  };

  const byKey = new Map(listed.map((party) => [party.first.key, party]));
  const refused = strangers.filter((end) => !joins[end.sends ? "supply" : "demand"]);
  for (const end of refused.slice(0, 100))
    build.findings.error(unknownMessage(end, byKey.get(end.key)), cellOfEnd(end));
  if (refused.length === 0) confirmGrid(rows, strangers, byKey);
  if (!build.findings.failed) await reportIdleLanes(rows, unknown);

  const short: Party[] = [];
  const hasStrangeSource = strangers.some(({ sends }) => sends);
  await build.pace.each(unmatched, (party) => {
    const { key, cells } = party.first;
    if (slips.has(key) || !cells.name) return;
    const name = rows.directory.labelOf(TABLE_OF[party.role], key)?.name ?? party.name;
    const mustShip = party.entries.some(
      ({ sign, numbers }) => numbers.minimum || (sign && sign !== "atMost") || numbers.amount === Infinity,
    );
    if (party.role === "demand" && joins.demand && party.entries.every(({ numbers }) => numbers.amount !== Infinity)) {
      short.push(party);
      build.findings.warn(
        say`${name} in ${at(cells.name)} has no rate, so it goes short. To serve it, add a lane.`,
        cells.name,
      );
    } else if (party.role === "demand" || mustShip) {
      build.findings.error(
        say`${at(cells.name)} holds “${party.name}”, which is on no lane. Correct the name, or add a lane for it.`,
        cells.name,
      );
    } else {
      // Beside rates from a site that has no stock, it may be that site under another name.
      build.findings[hasStrangeSource ? "ignore" : "warn"](
        say`${name} in ${at(cells.name)} is on no lane, so the plan leaves it out.`,
        cells.name,
      );
    }
  });
  return short;
}

/** Where half the names match nothing, and the lanes have others, the tables call the places differently or a range is wrong. */
function isJoined(
  { lanes }: Rows,
  role: "supply" | "demand",
  strangers: readonly End[],
  listed: readonly Party[],
): boolean {
  if (lanes.some(({ table }) => stepOf(table, "join").off)) return false;
  const own = listed.filter((party) => party.role === role && !party.isIdle);
  const matched = own.filter(({ isOnLanes }) => isOnLanes).length;
  return 2 * matched > own.length || !strangers.some((end) => (role === "supply" ? end.sends : end.receives));
}

/** A grid's edges are usually its whole problem, so a place there without an amount is more likely an oversight. */
function confirmGrid({ build, lanes }: Rows, strangers: readonly End[], listed: ReadonlyMap<string, Party>): void {
  const edges = lanes.flatMap(({ table, grid, from, to }) =>
    grid && stepsOf(table, "join").length === 0 ? [from.range, to.range] : [],
  );
  const end = strangers.find(({ range }) => edges.includes(range));
  if (!end) return;
  build.answerTo(
    { key: "join", options: [{ value: "yes", label: say`Plan without such places` }] },
    unknownMessage(end, listed.get(end.key)),
    cellOfEnd(end),
    () => say`Places that have costs but no amount are left out, as you answered.`,
  );
}

/** Asks about each pair of names that may be one place, and gives the keys of those that are not yet told apart. */
async function findSlips(
  rows: Rows,
  { ends, unknown, passedThrough, isLeftOut }: Leftovers,
  unmatched: readonly Party[],
): Promise<Set<string>> {
  const slips = new Set<string>();
  const ask = (written: Named, meant: Named | undefined): void => {
    if (!meant || slips.has(written.key) || !written.cell || !meant.cell) return;
    const options = [
      { value: "same", label: say`They are one place` },
      { value: "different", label: say`They are two places` },
    ];
    const answer = rows.build.answerTo(
      { key: sameNameKey(written.key, meant.key), options },
      say`${at(written.cell)} holds “${written.name}”, and ${at(meant.cell)} holds “${meant.name}”. If they are one place, correct one of them.`,
      written.cell,
      () => say`“${written.name}” and “${meant.name}” are two places, as you answered.`,
    );
    if (answer !== "different") slips.add(written.key).add(meant.key);
  };
  const strangers = unknown.filter(({ key }) => !isLeftOut(key));
  if (unmatched.length > 0) {
    const near = new NearNames([...strangers, ...passedThrough.slice(0, 1000)]);
    await rows.build.pace.each(unmatched, (party) => {
      const end = near.find(party.name, ({ key }) => key !== party.first.key);
      if (end) ask(namedEnd(end), namedParty(party));
    });
  }
  // A slip in one row of a list: the place that was meant is on other lanes, but lacks this one.
  const rare = await withOneLane(
    rows,
    strangers.filter(({ key }) => !slips.has(key)),
  );
  if (rare.length === 0) return slips;
  const near = new NearNames(ends.values());
  const pairs = rare.flatMap(({ end, other }) => {
    const meant = near.find(
      end.name,
      (known) => Boolean(known.source ?? known.destination) || known.sends !== end.sends,
    );
    return meant ? [{ end, meant, lane: end.sends ? `${meant.key}\n${other}` : `${other}\n${meant.key}` }] : [];
  });
  const missing = new Set(pairs.map(({ lane }) => lane));
  for (const table of pairs.length > 0 ? rows.lanes : [])
    await eachLane(rows.build.pace, table, (_, from, to) =>
      missing.delete(`${table.from.keys[from]}\n${table.to.keys[to]}`),
    );
  for (const { end, meant, lane } of pairs) if (missing.has(lane)) ask(namedEnd(end), namedEnd(meant));
  return slips;
}

/** Those of the ends that stand in just one row of a list, with the key at its other end. */
async function withOneLane({ build, lanes }: Rows, ends: readonly End[]): Promise<{ end: End; other: string }[]> {
  const uses = new Map(ends.map((end) => [end.key, { end, other: "", count: 0 }]));
  for (const table of ends.length > 0 ? lanes.filter(({ grid }) => !grid) : []) {
    const [senders, receivers] = [table.from, table.to].map(({ keys }) => keys.map((key) => uses.get(key)));
    await eachLane(build.pace, table, (_, from, to) => {
      const use = senders[from] ?? receivers[to];
      if (use && use.count++ === 0) use.other = senders[from] ? table.to.keys[to] : table.from.keys[from];
    });
  }
  return [...uses.values()].filter(({ count }) => count === 1);
}

/** `listed` is the place of that name in the other role, if there is one. */
function unknownMessage(end: End, listed: Party | undefined): Message {
  const [cell, there] = [cellOfEnd(end), listed?.first.cells.name];
  return !cell
    ? say`“${end.name}” is in no table of supply or demand. Check the ranges of names, or add the place.`
    : !there
      ? say`${at(cell)} holds “${end.name}”, which is in no table of supply or demand. Correct the name, or add the place.`
      : listed?.role === "demand"
        ? say`${at(cell)} has goods leaving “${end.name}”, but ${at(there)} gives it a demand, and no supply. Check which way the lanes run.`
        : say`${at(cell)} has goods going to “${end.name}”, but ${at(there)} gives it a supply, and no demand. Check which way the lanes run.`;
}

async function reportIdleLanes({ build, lanes }: Rows, unknown: readonly End[]): Promise<void> {
  if (unknown.length === 0) return;
  const [sources, destinations] = [
    unknown.filter(({ source }) => !source),
    unknown.filter(({ destination }) => !destination),
  ].map((ends) => new Map(ends.map((end) => [end.key, end])));
  for (const table of lanes) {
    const [senders, receivers] = [
      table.from.keys.map((key) => sources.get(key)),
      table.to.keys.map((key) => destinations.get(key)),
    ];
    const idle = new Set<End>();
    let count = 0;
    await eachLane(build.pace, table, (_, from, to) => {
      const end = senders[from] ?? receivers[to];
      if (end && ++count) idle.add(end);
    });
    const [first] = idle;
    if (count === 0) continue;
    const names = firstFew([...idle].map(({ name }) => name));
    const message = say`${count} lanes in ${at(table.body)} carry nothing, as there is no supply or demand in use for ${names}.`;
    build.report(table.table, stepOf(table.table, "join"), message, cellOfEnd(first));
  }
}
