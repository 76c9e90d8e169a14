/** The numbers of places that name a product or a period: one row for each place, product and period. */
import { ANY, SIGNS, type TermField, type Terms } from "../../../design/problem";
import type { Role, Sign } from "../../../planning/problem";
import { say } from "../../../text/message";
import { figureAt, type Share, sharesAt, tidy } from "../../figures";
import { at, cellAt } from "../../ranges";
import type { SetupTable } from "../../setup";
import { stepOf } from "../../steps";
import { type AmountTable, type Field, NOTHING } from "../amount-table";
import type { DesignBuild } from "./design-build";

const ROLES_OF_FIELDS = {
  amount: "amounts",
  minimum: "minimums",
  unitCost: "unitCosts",
  penalty: "penalties",
  holdingCost: "holdingCosts",
  storageLimit: "storageLimits",
  openingStock: "openingStock",
  latenessCost: "latenessCosts",
} as const satisfies Record<Field, string>;

const AMOUNTS: readonly Field[] = ["amount", "minimum", "storageLimit", "openingStock"];

export const roleOfField = (field: Field): (typeof ROLES_OF_FIELDS)[Field] => ROLES_OF_FIELDS[field];
export const isAmount = (field: Field): boolean => AMOUNTS.includes(field);
export const roleOf = ({ kind }: SetupTable): Role =>
  kind === "demand" ? "demand" : kind === "depots" ? "transit" : "supply";

export class TermRows {
  private readonly rows = new Map<number, number>();
  private readonly keys = { place: [] as number[], product: [] as number[], period: [] as number[] };
  private readonly numbers = new Map<TermField, number[]>();
  private readonly signs = new Map<number, Sign>();

  constructor(private readonly design: DesignBuild) {}

  rowFor(place: number, product: number, period: number): number {
    const { products, periods } = this.design;
    const key = (place * (products.names.length + 1) + product + 1) * (periods.names.length + 1) + period + 1;
    let row = this.rows.get(key);
    if (row === undefined) {
      this.rows.set(key, (row = this.keys.place.push(place) - 1));
      this.keys.product.push(product);
      this.keys.period.push(period);
    }
    return row;
  }

  get(row: number, field: TermField): number {
    return this.numbers.get(field)?.at(row) ?? NaN;
  }

  set(row: number, field: TermField, number: number, share: Share | undefined): void {
    const list = this.numbers.get(field) ?? [];
    this.numbers.set(field, list);
    while (list.length <= row) list.push(NaN);
    list[row] = number;
    this.design.tracer.add({ kind: "term", index: row, field }, share);
  }

  setSign(row: number, sign: Sign | undefined): void {
    if (sign) this.signs.set(row, sign);
  }

  /** The rows of a table that names products. Amounts that repeat their keys add up, and other numbers must agree. */
  async addTable(amounts: AmountTable): Promise<void> {
    const { rows, places, products, periods, measures } = this.design;
    const { findings, pace } = rows.build;
    const { table, names, shape, kept, repeats } = amounts;
    const placeOfName = names.keys.map((key) => places.placeAt(roleOf(table), key));
    const [productAt, periodAt] = [products.reading(amounts.products), periods.reading(amounts.periods)];
    let summed = 0;
    for (const { field, figures } of amounts.columns) {
      const measureAt = await measures.of(table, roleOfField(field), true);
      const before = this.numbers.get(field)?.slice() ?? [];
      await pace.stretches(
        shape.items,
        (start, end) => {
          for (let item = start; item < end; item++) {
            const place =
              kept?.has(shape.nameAt(item)) === false ? -1 : (placeOfName[names.ids[shape.nameAt(item)]] ?? -1);
            const position = shape.positionIn(figures.range, item);
            const held = figureAt(figures, position);
            if (place < 0 || held === NOTHING) continue;
            const product = productAt(shape.productAt(item));
            if (product === ANY) {
              const cell = cellAt(table.ranges.products ?? figures.range, shape.productAt(item));
              if (held)
                findings.error(
                  say`${at(cell)} names no product. Enter one, or put what all products share in a table of its own.`,
                  cell,
                );
              continue;
            }
            const size = measures.sizeOf(measureAt(position), product);
            const weight = isAmount(field) ? 1 / size : size;
            const row = this.rowFor(place, product, periodAt(shape.periodAt(item)));
            const [number, known] = [tidy(held * weight), this.get(row, field)];
            const adds = field === "amount" && !repeats && Number.isNaN(before.at(row) ?? NaN);
            if (Number.isNaN(known)) this.set(row, field, number, sharesAt(figures, position, weight).at(0));
            else if (adds) this.set(row, field, tidy(known + number), undefined);
            else if (known !== number) {
              const cell = cellAt(figures.range, position);
              findings.error(
                say`${at(cell)} gives ${number} for ${products.names[product]}, but another row for the same place gives ${known}. Make them agree.`,
                cell,
              );
            }
            if (adds && !Number.isNaN(known)) summed++;
            if (field === "amount") this.setSign(row, amounts.signAt(item));
            if (table.ranges.duePeriods) this.set(row, "holdingCost", this.get(row, "holdingCost") || 0, undefined);
          }
        },
        20_000,
      );
    }
    this.reportSums(table, summed);
  }

  private reportSums(table: SetupTable, summed: number): void {
    const { rows, places, products } = this.design;
    const [range, step] = [table.ranges.amounts, stepOf(table, "sum")];
    if (!range) return;
    const row = this.numbers.get("amount")?.findIndex((amount) => amount < 0) ?? -1;
    if (row >= 0) {
      const [place, product] = [places.parties[this.keys.place[row]].name, products.names[this.keys.product[row]]];
      rows.build.findings.error(
        say`The rows of ${product} for ${place} in ${at(range)} add up to less than 0. Correct them, or filter them out.`,
        range,
      );
    }
    if (summed === 0) return;
    const message = say`Rows in ${at(range)} that repeat a place and a product are added up: ${summed} in all.`;
    if (step.off) rows.build.findings.note(message, range);
    else rows.build.report(table, step, message, range);
  }

  /** `hasAmounts` tells the places whose tables give amounts by product: a product without one there has none. */
  finish(roles: readonly Role[], hasAmounts: (place: number) => boolean): Terms | undefined {
    const { place, product, period } = this.keys;
    if (place.length === 0) return undefined;
    const columns = [...this.numbers].map(
      ([field, list]) => [field, Float64Array.from(place, (_, row) => list.at(row) ?? NaN)] as const,
    );
    const numbers: Partial<Record<TermField, Float64Array>> = Object.fromEntries(columns);
    numbers.amount?.forEach((amount, row, all) => {
      const isBlank =
        Number.isNaN(amount) && product[row] !== ANY && hasAmounts(place[row]) && roles[place[row]] !== "transit";
      const isForAllPeriods = period[row] === ANY && this.design.periods.names.length > 0;
      if (isBlank && !isForAllPeriods && !numbers.minimum?.[row]) all[row] = 0;
    });
    const signOf = (row: number): number => {
      const isExact =
        roles[place[row]] === "demand" && this.get(row, "amount") < Infinity && Number.isNaN(this.get(row, "minimum"));
      return SIGNS.indexOf(this.signs.get(row) ?? (isExact ? "exactly" : "atMost"));
    };
    return {
      ...numbers,
      place: Int32Array.from(place),
      ...(this.design.products.names.length > 0 && { product: Int32Array.from(product) }),
      ...(this.design.periods.names.length > 0 && { period: Int32Array.from(period) }),
      ...(this.signs.size > 0 && { sign: Uint8Array.from(place, (_, row) => signOf(row)) }),
    };
  }
}
