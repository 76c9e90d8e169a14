/** Finds the factor between two units or currencies: from common knowledge, from the workbook, or by asking. */
import { type Message, say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { nameKey } from "../cells/names";
import { AMBIGUOUS_UNITS, KNOWN_SIZES, unitName } from "../cells/units";
import type { Conversion } from "../figures";
import { at, cellAt } from "../ranges";
import { tablesOf } from "../setup";
import type { Factor } from "../steps";
import type { Build } from "./build";

/** One of some unit is `factor` of the unit `to`. */
interface Link extends Conversion {
  readonly to: string;
}

/** A question names the larger unit first: "How many pallets make one load?" */
const LARGEST_FIRST = ["load", "container", "pallet", "case", "year", "month", "week", "day", "hour"];

/** Any other package, such as a drum, holds some weight, volume or number of pieces. */
function rankOf(unit: string): number {
  const isHeld = unit === "piece" || KNOWN_SIZES.some(([one, , of]) => one === unit || of === unit);
  return LARGEST_FIRST.includes(unit) ? LARGEST_FIRST.indexOf(unit) : LARGEST_FIRST.length + Number(isHeld);
}

const AS_IT_IS: Conversion = { factor: 1 };

export function multiplied(first: Conversion, second: Conversion): Conversion {
  const cells = [...(first.cells ?? []), ...(second.cells ?? [])];
  return cells.length > 0 ? { factor: first.factor * second.factor, cells } : { factor: first.factor * second.factor };
}

export class Converter {
  /** By unit, or by product and unit. */
  private readonly links = new Map<string, Link[]>();
  /** Whether some factor depends on the product. */
  byProduct = false;

  private constructor(private readonly build: Build) {
    for (const [one, is, of] of KNOWN_SIZES) this.link(one, is, of);
  }

  static async read(build: Build): Promise<Converter> {
    const converter = new Converter(build);
    for (const [index, factor] of (build.setup.factors ?? []).entries()) await converter.readFactor(factor, index);
    return converter;
  }

  /** What to multiply by, to count in `to` what is counted in `from`. `cell` is where that is needed. */
  convert(from: string, to: string, cell: RangeAddress, { product = "", isMoney = false } = {}): Conversion {
    const known = this.search(from, to, product);
    if (known) return known;
    // A design counts each product in its own unit, by its table of products.
    if (!isMoney && tablesOf(this.build.setup, "products").length > 0) return AS_IT_IS;
    for (const [word, other] of [
      [from, to],
      [to, from],
    ]) {
      const meanings = AMBIGUOUS_UNITS[word];
      if (!meanings || !this.search(meanings[0], other, product)) continue;
      const meant = this.askWhich(word, meanings, cell);
      if (meant) this.link(word, 1, meant);
      return this.search(from, to, product) ?? AS_IT_IS;
    }
    const [one, of] = isMoney ? [from, to] : [from, to].sort((a, b) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1));
    const is = this.askHowMany(one, of, cell, isMoney, product);
    return is ? { factor: one === from ? is : 1 / is } : AS_IT_IS;
  }

  private askWhich(word: string, meanings: readonly string[], cell: RangeAddress): string | undefined {
    const answer = this.build.answerTo(
      { key: `unit:${word}`, options: meanings.map((value) => ({ value, label: say`${value}` })) },
      say`${at(cell)} has to be converted, and a ${word} has several sizes. Say which is meant, or write it out in the heading.`,
      cell,
      (meant) => say`A ${word} is taken as a ${meant}, as you answered.`,
    );
    return answer === undefined ? undefined : String(answer);
  }

  private askHowMany(one: string, of: string, cell: RangeAddress, isMoney: boolean, product: string): number {
    const asking: Message = isMoney
      ? say`${at(cell)} is in ${one}, but other costs are in ${of}. Add a table of exchange rates, headed “Currency” and “Rate to ${of}”, or give every cost in one currency.`
      : product && this.byProduct
        ? say`${at(cell)} has to be converted between “${one}” and “${of}”, and no factor is given for its product. Add one beside the other products' factors.`
        : say`${at(cell)} has to be converted between “${one}” and “${of}”, and nothing says how. Add a cell labelled “${of} per ${one}”, or use one unit throughout.`;
    const answer = this.build.answerTo(
      { key: `factor:${one}:${of}`, options: say`${of} per ${one}` },
      asking,
      cell,
      (is) => say`1 ${one} is taken as ${Number(is)} ${of}, as you answered.`,
    );
    return Number(answer ?? 0);
  }

  private askWhichWay({ one, is, of, cell }: { one: string; is: number; of: string; cell?: RangeAddress }): boolean {
    const [straight, turned] = [say`1 ${one} is ${is} ${of}`, say`1 ${of} is ${is} ${one}`];
    const options = [
      { value: "straight", label: straight },
      { value: "turned", label: turned },
    ];
    const answer = this.build.answerTo(
      { key: `exchange:${one}:${of}`, options },
      say`${cell ? at(cell) : is} could mean that ${straight}, or that ${turned}. Say which, or head it “${of} per unit” or “Units per ${of}”.`,
      cell,
      (way) => say`${way === "turned" ? turned : straight}, as you answered.`,
    );
    return answer === "turned";
  }

  /** Breadth first, so that a factor given for the two units themselves comes before a chain of others. */
  private search(from: string, to: string, product: string): Conversion | undefined {
    const reached = new Map([[from, AS_IT_IS]]);
    for (const [unit, conversion] of reached) {
      if (unit === to) return conversion;
      for (const link of [`${product}\n${unit}`, unit].flatMap((key) => this.links.get(key) ?? []))
        if (!reached.has(link.to)) reached.set(link.to, multiplied(conversion, link));
    }
    return undefined;
  }

  private link(one: string, is: number, of: string, cell?: RangeAddress, product?: string): void {
    const add = (from: string, link: Link): void => {
      const key = product === undefined ? from : `${product}\n${from}`;
      const others = this.links.get(key) ?? [];
      const earlier = others.find(({ to }) => to === link.to);
      if (earlier?.cells && link.cells && cell && earlier.factor !== link.factor) {
        this.build.findings.error(
          say`${at(cell)} gives ${is} for ${one}, but ${at(earlier.cells[0].cell)} gives ${earlier.factor}. Make them agree.`,
          cell,
        );
      }
      // A factor that is stated for this direction comes before the inverse of one for the other.
      this.links.set(key, link.cells ? [link, ...others] : [...others, link]);
    };
    add(one, { to: of, factor: is, cells: cell && [{ cell, value: is }] });
    add(of, { to: one, factor: 1 / is });
  }

  private async readFactor(factor: Factor, index: number): Promise<void> {
    const { reader, findings } = this.build;
    const texts = async (source: string | RangeAddress | undefined): Promise<(row: number) => string | undefined> => {
      if (typeof source !== "object") return () => source;
      const { names, ids } = await reader.names(source);
      return (row) => names[ids[ids.length === 1 ? 0 : row]];
    };
    const range = typeof factor.is === "number" ? undefined : factor.is;
    const [ones, ofs, products, values] = await Promise.all([
      texts(factor.one),
      texts(factor.of),
      texts(factor.products),
      range ? reader.numbers(range, { blank: 0, dash: 0, ...(factor.off && { otherwise: 0 }) }) : [Number(factor.is)],
    ]);
    const rows = [...values].flatMap((is, row) => {
      const [one, of] = [ones(row), ofs(row)].map((name) => name && unitName(name));
      return one && of && is > 0 && one !== of
        ? [{ one, is, of, cell: range && cellAt(range, row), product: products(row) }]
        : [];
    });
    const isTurned = factor.eitherWay && !factor.off && rows.length > 0 && this.askWhichWay(rows[0]);
    for (const { one, is, of, cell, product } of factor.off ? [] : rows)
      this.link(isTurned ? of : one, is, isTurned ? one : of, cell, product && nameKey(product));
    this.byProduct ||= !factor.off && factor.products !== undefined;
    const message =
      range && values.length > 1
        ? say`Conversion factors are taken from ${at(range)}: ${rows.length} in all.`
        : say`1 ${(isTurned ? ofs : ones)(0) ?? ""} is taken as ${values[0]} ${(isTurned ? ones : ofs)(0) ?? ""}.`;
    findings.step({ message, cell: range, off: factor.off === true, choice: { factor: index } });
  }
}
