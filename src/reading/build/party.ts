import type { Place, Role } from "../../planning/problem";
import { nameKey } from "../cells/names";
import type { CellReader } from "./cell-reader";
import { type Entry, mergeEntry } from "./entries";

/** A place, with what the tables say about it. */
export class Party {
  name: string;
  readonly role: Role;
  /** One for each period that it has a row for, and one for what holds in every period. */
  readonly entries: Entry[];
  isOnLanes = false;
  facts?: Pick<Place, "code" | "latitude" | "longitude">;
  /** Among the problem's places, once it is one of them. */
  index = -1;
  /** Into `entries`, by period key. Most places have one entry, and never need it. */
  private positions?: Map<string, number>;

  constructor(entry: Entry) {
    this.name = entry.name;
    this.role = entry.role;
    this.entries = [entry];
  }

  get first(): Entry {
    return this.entries[0];
  }

  get hasAmount(): boolean {
    return this.entries.some(({ numbers }) => numbers.amount !== undefined);
  }

  get isIdle(): boolean {
    return this.entries.every(({ numbers }) => !numbers.amount && !numbers.openingStock);
  }

  /** A table of amounts has a cell for it, and that cell is empty. */
  get isBlank(): boolean {
    return !this.hasAmount && this.entries.some(({ cells }) => cells.amount);
  }

  /** Without a period, the entry that holds in all. */
  entryFor(period?: string): Entry | undefined {
    const position = this.positionOf(period);
    return position === undefined ? undefined : this.entries[position];
  }

  /** Of two entries for one period, the one with the amount takes in the other. */
  add(reader: CellReader, entry: Entry): void {
    const position = this.positionOf(entry.period);
    if (position === undefined) {
      this.positions ??= new Map([[periodKey(this.first.period), 0]]);
      this.positions.set(periodKey(entry.period), this.entries.push(entry) - 1);
      return;
    }
    const earlier = this.entries[position];
    const [kept, other] = earlier.numbers.amount === undefined ? [entry, earlier] : [earlier, entry];
    mergeEntry(reader, kept, other);
    this.entries[position] = kept;
  }

  private positionOf(period: string | undefined): number | undefined {
    if (this.positions) return this.positions.get(periodKey(period));
    return periodKey(period) === periodKey(this.first.period) ? 0 : undefined;
  }
}

const periodKey = (period: string | undefined): string => (period === undefined ? "" : nameKey(period));

/** By role, and then by name key. */
export async function groupEntries(
  reader: CellReader,
  entries: readonly Entry[],
): Promise<Record<Role, Map<string, Party>>> {
  const listed: Record<Role, Map<string, Party>> = { supply: new Map(), transit: new Map(), demand: new Map() };
  await reader.pace.each(entries, (entry) => {
    const party = listed[entry.role].get(entry.key);
    if (party) party.add(reader, entry);
    else listed[entry.role].set(entry.key, new Party(entry));
  });
  return listed;
}
