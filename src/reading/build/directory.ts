/** What the tables say about each place besides its amounts, and which codes and names stand for one place. */
import { say } from "../../text/message";
import { cellCount, type RangeAddress } from "../../workbook/address";
import { figureAt, type Figures } from "../figures";
import { at, cellAt } from "../ranges";
import { type SetupTable, tablesOf } from "../setup";
import { stepOf } from "../steps";
import type { AmountTable } from "./amount-table";
import type { Build } from "./build";
import type { NameColumn } from "./cell-reader";
import { CEILINGS } from "./lane-table";
import type { ReadFigures } from "./measured";

type Kind = "supply" | "depots" | "demand";
type Fact = "latitudes" | "longitudes" | "maxDistances" | "maxTransitDays";

/** A table of places, with the row that each stands in. */
interface List {
  readonly table: SetupTable;
  readonly names: NameColumn;
  readonly labels?: NameColumn;
  readonly facts: Readonly<Partial<Record<Fact, Figures>>>;
  readonly rows: Map<string, number>;
}

/** No key has a space. */
const SEPARATOR = " ";
const DEGREES = { negative: true, blank: Infinity, dash: Infinity };

export class Directory {
  /** From a key as it is written to the key of its place, where they differ. */
  private readonly aliases = new Map<string, string>();
  /** Codes that stand beside the same code with other leading zeros, and so are places of their own. */
  private readonly exact = new Set<string>();
  private readonly joins: boolean;

  private constructor(
    private readonly build: Build,
    private readonly lists: readonly List[],
  ) {
    this.joins = tablesOf(build.setup, "lanes", "grid").every((table) => !stepOf(table, "join").off);
  }

  /** `columns` are all the columns of places in the set-up. */
  static async read(
    build: Build,
    measure: ReadFigures,
    tables: readonly AmountTable[],
    columns: readonly NameColumn[],
  ): Promise<Directory> {
    const lists = await Promise.all(tables.map((table) => readList(build, measure, table)));
    const directory = new Directory(
      build,
      lists.filter((list) => list !== undefined),
    );
    for (const column of columns) directory.keepApart(column);
    for (const [key, answer] of Object.entries(build.setup.answers ?? {})) {
      const [topic, written, meant] = key.split(SEPARATOR);
      if (topic !== "name" || answer !== "same") continue;
      directory.aliases.set(written, meant);
      build.findings.step({
        message: say`“${written}” and “${meant}” are one place, as you answered.`,
        off: false,
        choice: { answer: key },
      });
    }
    for (const list of directory.lists) await directory.index(list);
    for (const list of directory.lists) await directory.learnLabels(list);
    return directory;
  }

  /** The one key of the place that is written so. */
  readonly keyOf = (written: string): string => {
    const key = this.joins && written.startsWith("0") && /^\d+$/.test(written) ? withoutZeros(written) : written;
    const own = this.exact.has(key) ? written : key;
    return this.aliases.get(own) ?? own;
  };

  joined(column: NameColumn): NameColumn {
    return { ...column, keys: column.keys.map(this.keyOf) };
  }

  has(fact: Fact): boolean {
    return this.lists.some(({ facts }) => facts[fact]);
  }

  find(kind: Kind, key: string, fact: Fact): number | undefined {
    return this.first(kind, key, ({ facts: { [fact]: figures } }, row) => {
      const number = figures && figureAt(figures, row);
      return Number.isFinite(number) ? number : undefined;
    });
  }

  labelOf(kind: Kind, key: string): { name: string; code: string } | undefined {
    return this.first(kind, key, ({ names, labels }, row) => {
      const name = labels?.names[labels.ids[row]];
      return name ? { name, code: names.names[names.ids[row]] } : undefined;
    });
  }

  /** Where a master list has the place. */
  listingOf(kind: Kind, key: string): RangeAddress | undefined {
    return this.first(kind, key, ({ table, names }, row) =>
      table.kind === "places" && names.range ? cellAt(names.range, row) : undefined,
    );
  }

  get isEmpty(): boolean {
    return this.lists.length === 0;
  }

  /** A table of the place's own kind is asked before a master list. */
  private first<Value>(
    kind: Kind,
    key: string,
    valueIn: (list: List, row: number) => Value | undefined,
  ): Value | undefined {
    for (const wanted of [kind, "places"]) {
      for (const list of this.lists) {
        const row = list.table.kind === wanted ? list.rows.get(key) : undefined;
        const value = row === undefined ? undefined : valueIn(list, row);
        if (value !== undefined) return value;
      }
    }
    return undefined;
  }

  private keepApart({ keys }: NameColumn): void {
    const padded = keys.filter((key) => key.startsWith("0") && /^\d\d+$/.test(key));
    if (padded.length === 0) return;
    const seen = new Map(keys.filter((key) => !key.startsWith("0")).map((key) => [key, key]));
    for (const key of padded) {
      if ((seen.get(withoutZeros(key)) ?? key) !== key) this.exact.add(withoutZeros(key));
      seen.set(withoutZeros(key), key);
    }
  }

  private index({ names, rows }: List): Promise<void> {
    return this.build.pace.each(
      names.keys,
      (key, id) => rows.has(this.keyOf(key)) || rows.set(this.keyOf(key), names.firstAt[id]),
    );
  }

  /** A name stands for its code, unless it is a code itself, or the name of two. */
  private async learnLabels({ labels, rows }: List): Promise<void> {
    if (!labels || !this.joins) return;
    const codes = new Map<string, string | undefined>();
    await this.build.pace.each(rows, ([key, row]) => {
      const label = labels.keys[labels.ids[row]];
      if (label && !this.lists.some((list) => list.rows.has(label)))
        codes.set(label, codes.has(label) || this.aliases.has(label) ? undefined : key);
    });
    for (const [label, key] of codes) if (key) this.aliases.set(label, key);
  }
}

const withoutZeros = (code: string): string => code.replace(/^0+(?=\d)/, "");

async function readList(
  build: Build,
  measure: ReadFigures,
  { table, names, kept }: AmountTable,
): Promise<List | undefined> {
  const { ranges } = table;
  const facts: Partial<Record<Fact, Figures>> = {};
  const read = async (role: Fact, dimension: "share" | "distance" | "duration"): Promise<void> => {
    const range = ranges[role];
    const rules = dimension === "share" ? DEGREES : CEILINGS;
    if (range) facts[role] = await measure({ table, range, role, dimension, rules, isKept: kept?.has });
  };
  const [labels] = await Promise.all([
    ranges.labels && build.reader.names(ranges.labels),
    read("latitudes", "share"),
    read("longitudes", "share"),
    read("maxDistances", "distance"),
    read("maxTransitDays", "duration"),
  ]);
  for (const [figures, most] of [
    [facts.latitudes, 90],
    [facts.longitudes, 180],
  ] as const) {
    const row =
      figures?.values.findIndex(
        (degrees, at) => Number.isFinite(degrees) && Math.abs(degrees) > most && (kept?.has(at) ?? true),
      ) ?? -1;
    if (!figures?.range || row < 0) continue;
    const cell = cellAt(figures.range, row);
    const message = say`${at(cell)} holds ${figures.values[row]}, which is not between −${most} and ${most} degrees. Check that latitude and longitude are the right way round.`;
    if (tablesOf(build.setup, "coordinates").length > 0) build.findings.error(message, cell);
    else figures.values.fill(Infinity);
  }
  const isUseful = labels ?? (table.kind === "places" || Object.keys(facts).length > 0);
  return isUseful && names.range && cellCount(names.range) > 0
    ? { table, names, labels, facts, rows: new Map() }
    : undefined;
}

/** The key of the question whether one name is a slip for another. */
export const sameNameKey = (written: string, meant: string): string => ["name", written, meant].join(SEPARATOR);
