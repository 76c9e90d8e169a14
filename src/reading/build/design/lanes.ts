/** A design's lanes: one for each row of the rates, with its freight terms. */
import { ANY, type DesignLanes } from "../../../design/problem";
import { say } from "../../../text/message";
import type { DesignOrigins } from "../../design-origins";
import { chargesAt, costAt, figureAt, type Figures, heldAt, tidy } from "../../figures";
import type { LaneOrigin } from "../../origins";
import { at } from "../../ranges";
import type { RangeRole } from "../../setup";
import type { LaneTable } from "../lane-table";
import { asList } from "../lanes";
import { wholePeriods } from "../lead-times";
import type { DesignBuild } from "./design-build";

export type LanesDraft = { -readonly [Key in keyof DesignLanes]: DesignLanes[Key] };

/** The rows of all the tables of rates, in turn. */
export class Rates {
  private constructor(
    private readonly design: DesignBuild,
    readonly lanes: LanesDraft,
    readonly origins: readonly LaneOrigin[],
  ) {}

  static async read(design: DesignBuild): Promise<Rates> {
    const { rows, places, periods, products, carriers } = design;
    const { lanes, origins, leadTime } = await asList(rows.build, rows.lanes, places);
    const rates = new Rates(design, { ...lanes }, origins);
    if (periods.names.length > 0) rates.lanes.leadTime = wholePeriods(rows, periods.names, leadTime, origins);
    const indices = (): Int32Array => new Int32Array(lanes.cost.length).fill(ANY);
    if (products.names.length > 0)
      rates.lanes.product = await rates.gather(indices, (table) => table.products && products.reading(table.products));
    rates.lanes.carrier = await rates.gather(indices, (table) => table.carriers && carriers.reading(table.carriers));
    rates.lanes.fixedCharge = await rates.column("laneCharges", true);
    rates.lanes.minimumCharge = await rates.column("minimumCharges", true);
    rates.lanes.smallest = await rates.column("smallestShipments", true);
    rates.lanes.loss = await rates.column("losses", true);
    await rates.addTrucks();
    await rates.addMeasures();
    return rates;
  }

  /** An array by row, if any table has something for it. */
  async gather<Numbers extends Float64Array | Int32Array | Uint8Array>(
    make: () => Numbers,
    readerOf: (
      table: LaneTable,
    ) => ((position: number) => number) | undefined | Promise<((position: number) => number) | undefined>,
  ): Promise<Numbers | undefined> {
    const { lanes: tables, build } = this.design.rows;
    let numbers: Numbers | undefined;
    for (const [index, table] of tables.entries()) {
      const [valueAt, { first, positions = [] }] = [await readerOf(table), this.origins[index]];
      if (!valueAt) continue;
      const filled = (numbers ??= make());
      await build.pace.stretches(positions.length, (start, end) => {
        for (let row = start; row < end; row++) filled[first + row] = valueAt(positions[row]);
      });
    }
    return numbers;
  }

  /** `NaN` for an empty cell. With `unlessIdle`, a column that holds nothing above 0 is as good as absent. */
  async column(role: RangeRole, unlessIdle = false): Promise<Float64Array | undefined> {
    const numbers = await this.gather(this.blanks, ({ table }) => {
      const figures = this.design.columns.of(table, role);
      return figures && ((position) => finiteAt(figures, position));
    });
    return unlessIdle && !numbers?.some((number) => number > 0) ? undefined : numbers;
  }

  /** For `DesignOrigins`. */
  figures(): DesignOrigins["terms"] {
    const { rows, columns } = this.design;
    return rows.build.setup.tables.map((table) => {
      const lanes = rows.lanes.find((one) => one.table === table);
      if (!lanes) return {};
      const { byColumns, cost, figures, recipe } = lanes;
      return {
        ...(!recipe && { cost: { range: table.ranges.costs, byColumns, values: cost } }),
        ...{ capacity: figures.capacities, minimum: figures.minimums, loadSize: this.sizesOf(lanes) },
        ...{ fixedCharge: columns.of(table, "laneCharges"), minimumCharge: columns.of(table, "minimumCharges") },
        ...{ smallest: columns.of(table, "smallestShipments"), loss: columns.of(table, "losses") },
        from: columns.of(table, "bandStarts") ?? columns.of(table, "bandEnds"),
      };
    });
  }

  private readonly blanks = (): Float64Array => new Float64Array(this.lanes.cost.length).fill(NaN);

  private sizesOf({ recipe, table }: LaneTable): Figures | undefined {
    return recipe?.per ?? this.design.columns.of(table, "loadSizes");
  }

  /** The base rate and its percentages are for each truck. Charges for each unit stay so. */
  private async addTrucks(): Promise<void> {
    const { setup, findings } = this.design.rows.build;
    const sizeAt = (figures: Figures, position: number): number =>
      heldAt(figures, position) > 1 || figureAt(figures, position) !== 1 ? finiteAt(figures, position) : NaN;
    const sizes = await this.gather(this.blanks, (table) => {
      const figures = this.sizesOf(table);
      return figures && ((position) => sizeAt(figures, position));
    });
    if (!sizes) return;
    const cost = this.lanes.cost.slice();
    const loadCost = this.blanks();
    this.design.rows.lanes.forEach(({ recipe }, table) => {
      const { first, positions } = this.origins[table];
      const forTruck = recipe && { ...recipe, per: undefined, charges: [] };
      positions?.forEach((position, offset) => {
        const row = first + offset;
        if (!forTruck || !(sizes[row] > 0) || cost[row] === Infinity) return;
        loadCost[row] = costAt(forTruck, position);
        cost[row] = tidy(chargesAt(recipe, position));
      });
    });
    const range = setup.tables.find(({ ranges }) => ranges.loadSizes)?.ranges.loadSizes;
    if (setup.direction === "maximize" && range)
      findings.error(
        say`${at(range)} makes the numbers beside it rates for each truck, which cannot be profits. Ask for the lowest total, or take that range out of the set-up.`,
        range,
      );
    Object.assign(this.lanes, { cost, loadSize: sizes, loadCost });
  }

  private async addMeasures(): Promise<void> {
    const { measures } = this.design;
    if (measures.list.length === 0) return;
    const bytes = (): Uint8Array => new Uint8Array(this.lanes.cost.length);
    const rateOf = ({ table }: LaneTable): RangeRole => (table.ranges.rate ? "rate" : "costs");
    const limits = [
      "loadSizes",
      "capacities",
      "minimums",
      "locked",
      "smallestShipments",
      "bandStarts",
      "bandEnds",
    ] as const;
    this.lanes.measure = await this.gather(bytes, (lanes) => measures.of(lanes.table, rateOf(lanes)));
    this.lanes.limitMeasure = await this.gather(bytes, async (lanes) => {
      const { table } = lanes;
      const roles = limits.filter((role) => table.ranges[role]);
      const all = await Promise.all(roles.map((role) => measures.of(table, role)));
      const odd = table.ranges[roles[all.findIndex((measureAt) => measureAt(0) !== all[0](0))]];
      if (odd)
        this.design.rows.build.findings.error(
          say`${at(odd)} counts in another unit than the lanes' other limits. Use one unit for them all.`,
          odd,
        );
      return all.at(0) ?? measures.of(table, rateOf(lanes));
    });
  }
}

function finiteAt(figures: Figures, position: number): number {
  const number = figureAt(figures, position);
  return Number.isFinite(number) ? tidy(number) : NaN;
}

/** Products with rates of their own share a lane's trucks and charges, where their rows give the same terms. */
export function groupProducts(lanes: LanesDraft): void {
  const { from, to, product, carrier, capacity, minimum, loadSize, loadCost, fixedCharge, minimumCharge, smallest } =
    lanes;
  const terms = [loadSize, loadCost, fixedCharge, minimumCharge, smallest].filter((term) => term !== undefined);
  if (!product || terms.length === 0) return;
  const leaders = new Map<string, number>();
  lanes.travelsWith = product.map((own, lane) => {
    const hasOwnLimit = (capacity?.[lane] ?? Infinity) < Infinity || minimum?.[lane];
    if (own === ANY || hasOwnLimit || lanes.cost[lane] === Infinity) return ANY;
    const key = [from[lane], to[lane], carrier?.[lane], ...terms.map((term) => term[lane])].join();
    if (!leaders.has(key)) leaders.set(key, lane);
    return leaders.get(key) === lane ? ANY : (leaders.get(key) ?? ANY);
  });
}
