/** The units in which products share a rate or a limit, and how much of each a product takes. */
import type { Measure } from "../../../design/problem";
import { say } from "../../../text/message";
import type { RangeAddress } from "../../../workbook/address";
import { knownRatio, sizeInHeading } from "../../cells/product-headings";
import { type Unit, unitInCell, unitOf } from "../../cells/units";
import { at, cellAt } from "../../ranges";
import { type RangeRole, type SetupTable, tablesOf } from "../../setup";
import { stepsOf } from "../../steps";
import type { Rows } from "../rows";
import { isOn, type Names } from "./design-build";

/** From a position in a range to the index of its measure. */
export type MeasureAt = (position: number) => number;

interface Sizes {
  unit?: string;
  readonly size: Float64Array;
}

const PER_UNIT = /\b(?:units?|unidad(?:es)?|unités?|einheit(?:en)?|stück)\b|個/i;

export class Measures {
  /** Empty where a unit of each product counts 1. */
  readonly list: Measure[] = [];
  private readonly given: Sizes[] = [];
  private ownUnit?: string;

  private constructor(
    private readonly rows: Rows,
    private readonly products: Names,
  ) {}

  static async read(rows: Rows, products: Names): Promise<Measures> {
    const measures = new Measures(rows, products);
    const { setup } = rows.build;
    if (products.names.length === 0 || !isOn(setup, "productSizes")) return measures;
    for (const table of tablesOf(setup, "products")) await measures.readSizes(table);
    // The first measure is that of the rates, which also holds for a limit that names none.
    const [{ table }] = rows.lanes;
    (await measures.of(table, table.ranges.rate ? "rate" : "costs"))(0);
    return measures;
  }

  /** How many of a measure one unit of a product is. */
  sizeOf(measure: number, product: number): number {
    return this.list.at(measure)?.size[product] ?? 1;
  }

  /** What a range's numbers are in, or are for. Where nothing says, `byProduct` numbers are in each product's own unit. */
  async of(table: SetupTable, role: RangeRole, byProduct = false): Promise<MeasureAt> {
    const range = table.ranges[role];
    if (!range || this.given.length === 0) return () => 0;
    const { reader } = this.rows.build;
    const stated = stepsOf(table, "unit")
      .filter((step) => step.role === role && !step.off)
      .map(({ unit }) => unit);
    const heading = stated.find((unit) => typeof unit === "string") ?? reader.headingOf(range);
    const isPrice = /costs|rate|penalties|emissions/i.test(role);
    const nameIn = ({ quantity, perQuantity }: Unit): string | undefined =>
      (isPrice ? perQuantity?.name : quantity) || undefined;
    const loadUnit = table.ranges.loadSizes && unitOf(reader.headingOf(table.ranges.loadSizes)).quantity;
    const isForLoad = (unit?: string): boolean => loadUnit !== undefined && (unit === "load" || unit === "container");
    const measureOf = (unit: string | undefined): number => {
      const named = isForLoad(unit) ? loadUnit : unit;
      if (named && !isForLoad(named)) return this.indexOf(named, range);
      return byProduct || PER_UNIT.test(heading) || this.list.length === 0 ? this.own() : 0;
    };
    const isRate = (role === "costs" || role === "rate") && !byProduct && stated.every((unit) => unit === heading);
    const isOpen = isRate && !table.ranges.loadSizes && !PER_UNIT.test(heading);
    const usual = measureOf(nameIn(unitOf(heading)) ?? (isOpen ? this.askWhatFor(range) : undefined));
    const column = stated.find((unit) => typeof unit !== "string");
    if (!column) return () => usual;
    const { names, ids } = await reader.names(column);
    const byId = names.map((name) => {
      const unit = unitInCell(name);
      const named = unit.perQuantity?.name ?? unit.quantity;
      return named ? measureOf(named) : usual;
    });
    return (position) => byId[ids[ids.length === 1 ? 0 : position]] ?? usual;
  }

  /** Where products are counted in cases and also measured in pallets, a bare "Rate" could be for either. */
  private askWhatFor(range: RangeAddress): string | undefined {
    const units = [...new Set([this.ownUnit, ...this.given.map(({ unit }) => unit)])].filter(
      (unit) => unit !== undefined,
    );
    if (!this.ownUnit || units.length < 2) return undefined;
    const answer = this.rows.build.answerTo(
      { key: "rates:per", options: units.map((value) => ({ value, label: say`${value}` })) },
      say`The rates in ${at(range)} could be for each ${units[0]} or for each ${units[1]}. Say which, or add it to their heading.`,
      range,
      (unit) => say`The rates are for each ${unit}, as you answered.`,
    );
    return typeof answer === "string" ? answer : undefined;
  }

  /** Numbers in a unit that converts into the plan's have been converted. */
  private indexOf(written: string, range: RangeAddress): number {
    const { quantity: planUnit = written } = this.rows.units;
    const unit = knownRatio(written, planUnit) === undefined ? written : planUnit;
    if (written === this.ownUnit) return this.own();
    const sizes =
      this.given.find((one) => one.unit && knownRatio(one.unit, unit) !== undefined) ??
      this.given.find((one) => !one.unit && ["kg", "litre"].some((base) => knownRatio(unit, base) !== undefined));
    if (sizes) {
      const ratio = knownRatio((sizes.unit ??= written), unit) ?? 1;
      return this.named(unit, () => sizes.size.map((size) => size * ratio));
    }
    if (this.ownUnit !== undefined) {
      this.rows.build.findings.error(
        say`${at(range)} is in “${written}”, and nothing says how much of that each product is. Add a column for it to the table of products.`,
        range,
      );
    }
    this.ownUnit ??= written;
    return this.own();
  }

  private own(): number {
    return this.named(this.ownUnit ?? "unit", () => new Float64Array(this.products.names.length).fill(1));
  }

  private named(name: string, sizes: () => Float64Array): number {
    const index = this.list.findIndex((measure) => measure.name === name);
    return index < 0 ? this.list.push({ name, size: sizes() }) - 1 : index;
  }

  private async readSizes({ ranges }: SetupTable): Promise<void> {
    const { reader, findings } = this.rows.build;
    for (const role of ["sizes", "packing"] as const) {
      const range = ranges[role];
      if (!range || !ranges.names) continue;
      const [names, numbers] = await Promise.all([
        reader.names(ranges.names),
        reader.numbers(range, { blank: 0, dash: 0 }),
      ]);
      const size = new Float64Array(this.products.names.length);
      names.ids.forEach((id, row) => {
        const product = this.products.indexOf(productKey(names.keys[id] ?? ""));
        if (product >= 0 && numbers[row] > 0) size[product] = role === "sizes" ? numbers[row] : 1 / numbers[row];
      });
      size.forEach((known, product) => {
        const row = names.firstAt[names.names.indexOf(this.products.names[product])] as number | undefined;
        const cell = row === undefined ? range : cellAt(range, row);
        if (!known)
          findings.error(say`${at(cell)} gives no size for ${this.products.names[product]}. Enter one above 0.`, cell);
      });
      const heading = reader.headingOf(range);
      const { quantity, perQuantity } = unitOf(heading);
      const said = sizeInHeading(heading);
      const [unit, own] =
        said?.role === role
          ? [said.measure, said.own]
          : role === "sizes"
            ? [quantity, perQuantity?.name]
            : [perQuantity?.name, quantity];
      this.given.push({ unit, size });
      this.ownUnit ??= own;
    }
  }
}

/** A product's code is the same with and without its leading zeros. */
export const productKey = (key: string): string => key.replace(/^0+(?=\d+$)/, "");
