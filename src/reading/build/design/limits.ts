/** Limits on the sum of several lanes: a carrier's volume or share, emissions, a tendered volume, and locks. */
import { ANY, type LaneLimit } from "../../../design/problem";
import { say } from "../../../text/message";
import { knownRatio } from "../../cells/product-headings";
import { unitOf } from "../../cells/units";
import { figureAt, type Figures, sharesAt, tidy } from "../../figures";
import { at, cellAt, sequence } from "../../ranges";
import { type RangeRole, type SetupTable, tablesOf } from "../../setup";
import type { NameColumn } from "../cell-reader";
import { KeptRows } from "../kept-rows";
import { listEnds } from "../lane-ends";
import { eachLane } from "../lane-table";
import type { Banded } from "./bands";
import { type DesignBuild, isOn } from "./design-build";
import type { Rates } from "./lanes";

type Bound = "least" | "most" | "leastShare" | "mostShare";
type Bounds = readonly (readonly [Bound, Figures | undefined, number?])[];

export class Limits {
  readonly list: LaneLimit[] = [];
  private between?: Map<number, number[]>;

  constructor(
    private readonly design: DesignBuild,
    private readonly banded: Banded,
  ) {}

  async addCarriers(table: SetupTable): Promise<void> {
    const { rows, columns, carriers, measures } = this.design;
    const { reader, findings } = rows.build;
    const of = (role: RangeRole): Figures | undefined => columns.of(table, role);
    const bounds: Bounds = [
      ["least", of("minimums")],
      ["most", of("capacities")],
      ["leastShare", of("leastShares")],
      ["mostShare", of("mostShares")],
    ];
    const volume = of("capacities") ?? of("minimums");
    const measure =
      volume && columns.countsTrucks(volume)
        ? "loads"
        : (await measures.of(table, of("capacities") ? "capacities" : "minimums"))(0);
    const listed = table.ranges.names && (await reader.names(table.ranges.names));
    const lanesOf = carriers.names.map((): number[] => []);
    this.banded.lanes.carrier?.forEach((carrier, lane) => carrier >= 0 && lanesOf[carrier].push(lane));
    const shareOf = Int32Array.from(lanesOf.flat()).sort();
    const carrierAt = listed ? carriers.reading(listed) : (row: number): number => row;
    for (const row of sequence(0, listed?.ids.length ?? carriers.names.length)) {
      const carrier = carrierAt(row);
      const name = listed ? listed.names[listed.ids[row]] : carriers.names[carrier];
      if (carrier !== ANY)
        this.add({ kind: "carrier", name, lanes: Int32Array.from(lanesOf[carrier]), measure, shareOf }, bounds, row);
      else if (
        listed?.range &&
        name &&
        bounds.some(([bound, figures]) => bound.startsWith("least") && figures && figureAt(figures, row) > 0)
      ) {
        const cell = cellAt(listed.range, row);
        findings.ignore(
          say`${name} in ${at(cell)} is promised a volume, but has no rate on any lane. Check the name, or add its rates.`,
          cell,
        );
      }
    }
  }

  async addEmissionsCap({ ranges: { emissionsCap: range } }: SetupTable, rates: Rates): Promise<void> {
    const { rows, columns, measures } = this.design;
    const { reader, findings, setup } = rows.build;
    if (!range || !isOn(setup, "emissionsCap")) return;
    const emitting = rows.lanes.find(({ table }) => columns.of(table, "emissions"));
    const figures = emitting && columns.of(emitting.table, "emissions");
    if (!figures)
      return findings.ignore(
        say`${at(range)} caps emissions, but no column gives the emissions of each lane. Add one.`,
        range,
      );
    const byRow = await rates.gather(
      () => new Float64Array(rates.lanes.cost.length),
      ({ table, figures: { distances } }) => {
        const own = columns.of(table, "emissions");
        const isByDistance = unitOf(own?.heading ?? "").perDistance !== undefined;
        if (own?.range && isByDistance && !distances)
          findings.error(
            say`${at(own.range)} is for each km or mile, but the lanes have no distances. Add a column of them.`,
            own.range,
          );
        return (
          own &&
          ((position) =>
            Math.max(0, figureAt(own, position)) *
            (isByDistance && distances ? Math.max(0, figureAt(distances, position)) : 1))
        );
      },
    );
    const name = reader.headingOf(range);
    const [values, measureAt] = await Promise.all([
      reader.numbers(range, { blank: Infinity, unlimited: Infinity }),
      measures.of(emitting.table, "emissions"),
    ]);
    const factor = knownRatio(massIn(name) ?? "", massIn(figures.heading ?? "") ?? "") ?? 1;
    const all = sequence(0, this.banded.lanes.cost.length).map((lane) => [
      lane,
      byRow?.[this.banded.laneRows?.[lane] ?? lane] ?? 0,
    ]);
    const counted = all.filter(([, weight]) => weight > 0);
    const [lanes, weights] = [
      Int32Array.from(counted, ([lane]) => lane),
      Float64Array.from(counted, ([, weight]) => weight),
    ];
    const measure = columns.countsTrucks(figures) ? "loads" : measureAt(0);
    this.add(
      { kind: "emissions", name, lanes, weights, measure },
      [["most", { range, values, conversions: [{ factor }] }]],
      0,
    );
  }

  /** Where the volume stands beside each bid it is repeated, and elsewhere a lane's rows add up. */
  async addAwards(table: SetupTable): Promise<void> {
    const { build, lanes, directory } = this.design.rows;
    const [volumes, line] = [this.design.columns.of(table, "amounts"), table.ranges.from ?? table.ranges.lane];
    if (!volumes?.range || !line) return;
    const ends = (await listEnds(build, table, new KeptRows(line))).map((column) => directory.joined(column));
    const bids = lanes.find(
      ({ body }) => body.sheet === line.sheet && body.row === line.row && body.rows === line.rows,
    );
    const awards = new Map<string, { row: number; volume: number }>();
    ends[0].ids.forEach((id, row) => {
      const [key, volume] = [`${ends[0].keys[id]}\n${ends[1].keys[ends[1].ids[row]]}`, figureAt(volumes, row)];
      const earlier = awards.get(key);
      if (id >= 0 && volume > 0 && !(bids && earlier))
        awards.set(key, { row: earlier?.row ?? row, volume: volume + (earlier?.volume ?? 0) });
    });
    for (const { row, volume } of awards.values()) {
      const award = this.onLane(ends, ends[0].ids[row], ends[1].ids[row]);
      this.add(
        { kind: "award", ...award },
        [
          ["least", volumes, volume],
          ["most", volumes, volume],
        ],
        row,
      );
    }
  }

  /** Limits and locks in a table of their own hold for all of a lane's rates together, or for the product that they name. */
  async addLaneLimits(): Promise<void> {
    const { rows, products, carriers, measures } = this.design;
    for (const limits of rows.limits) {
      const { table, figures, from, to } = limits;
      const [productAt, carrierAt] = [products.reading(limits.products), carriers.reading(limits.carriers)];
      const role = (["locked", "capacities", "minimums"] as const).find((one) => figures[one]) ?? "locked";
      const measureAt = await measures.of(table, role, limits.products !== undefined);
      const locks = new Map<string, { position: number; total: number; limit: LaneLimit }>();
      await eachLane(rows.build.pace, limits, (position, source, destination) => {
        const [product, carrier] = [productAt(position), carrierAt(position)];
        const { name, lanes } = this.onLane([from, to], source, destination);
        const limit: LaneLimit = {
          ...{ kind: "lane", name, measure: measureAt(position), period: "each", ...(product !== ANY && { product }) },
          lanes: lanes.filter((lane) => carrier === ANY || this.banded.lanes.carrier?.[lane] === carrier),
        };
        this.add(
          limit,
          [
            ["most", figures.capacities],
            ["least", figures.minimums],
          ],
          position,
        );
        const [key, locked] = [
          [name, product, carrier].join(),
          figures.locked ? figureAt(figures.locked, position) : -1,
        ];
        if (locked >= 0)
          locks.set(key, { position, limit, ...locks.get(key), total: locked + (locks.get(key)?.total ?? 0) });
      });
      for (const { position, total, limit } of locks.values())
        this.add(
          limit,
          [
            ["least", figures.locked, total],
            ["most", figures.locked, total],
          ],
          position,
        );
    }
  }

  private onLane(
    [from, to]: readonly NameColumn[],
    source: number,
    destination: number,
  ): Pick<LaneLimit, "name" | "lanes"> {
    const { endAt, parties } = this.design.places;
    if (!this.between) {
      const between = (this.between = new Map<number, number[]>());
      this.banded.lanes.from.forEach((start, lane) => {
        const pair = start * parties.length + this.banded.lanes.to[lane];
        if (!between.get(pair)?.push(lane)) between.set(pair, [lane]);
      });
    }
    const [start, end] = [endAt("source", from.keys[source]), endAt("destination", to.keys[destination])];
    const name = `${start < 0 ? from.names[source] : parties[start].name} → ${end < 0 ? to.names[destination] : parties[end].name}`;
    return {
      name,
      lanes: Int32Array.from(start < 0 || end < 0 ? [] : (this.between.get(start * parties.length + end) ?? [])),
    };
  }

  /** A bound that is empty or says nothing is left out, and so is a limit with no bound. */
  private add(limit: LaneLimit, bounds: Bounds, position: number): void {
    const given = bounds.flatMap(([field, figures, total]) => {
      const number = total ?? (figures ? figureAt(figures, position) : NaN);
      if (!figures || !Number.isFinite(number) || (number === 0 && total === undefined && field.startsWith("least")))
        return [];
      this.design.tracer.add({ kind: "limit", index: this.list.length, field }, sharesAt(figures, position).at(0));
      return [[field, tidy(number)] as const];
    });
    if (given.length > 0) this.list.push({ ...limit, ...Object.fromEntries(given) });
  }
}

/** The unit of weight that emissions are counted in: "tCO2e", "g CO2 per km". */
function massIn(heading: string): string | undefined {
  const letter = /(?:^|[\s(])(k?g|t)[\s)]?(?:co|$|\/|per)/i.exec(heading)?.[1].toLowerCase();
  const unit = letter === "t" ? "tonne" : (letter ?? unitOf(heading).quantity);
  return unit === "ton" ? "tonne" : unit;
}

export async function limitsOf(design: DesignBuild, rates: Rates, banded: Banded): Promise<LaneLimit[]> {
  const { setup } = design.rows.build;
  const limits = new Limits(design, banded);
  for (const table of tablesOf(setup, "laneVolumes")) await limits.addAwards(table);
  for (const table of tablesOf(setup, "carriers")) await limits.addCarriers(table);
  for (const table of tablesOf(setup, "rules")) await limits.addEmissionsCap(table, rates);
  await limits.addLaneLimits();
  return limits.list;
}
