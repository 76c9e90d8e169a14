/**
 * Finds how the workbook's units and currencies convert: in a labelled cell, a table of exchange rates, or by product.
 *
 *     Cases per pallet  40        Currency  USD per unit        SKU   Cases per pallet
 *                                 EUR       1.08                Cola  40
 */
import { unitOf, wholeUnitOf } from "../../cells/units";
import { says } from "../../cells/export-words";
import { columnsFor } from "../../meaning/meaning";
import { tablesOf } from "../../setup";
import type { Factor } from "../../steps";
import type { Column, Table, Tables } from "../../tables/table";
import { tableAround } from "../../tables/table-around";
import type { Binding } from "../binding";
import { beside, boundOf, eachList, isTableUsed, isUsed, overlapOf, settingsOf, withRanges } from "./bound";

/** Roughly how many make a dollar. It only tells which way round a rate is written, where the two are far apart. */
const TO_THE_DOLLAR: Readonly<Partial<Record<string, number>>> = {
  ...{ USD: 1, EUR: 1, GBP: 1, CHF: 1, CAD: 1, AUD: 1, SGD: 1, NZD: 1 },
  ...{
    PLN: 4,
    BRL: 5,
    CNY: 7,
    DKK: 7,
    SEK: 10,
    NOK: 10,
    MXN: 18,
    ZAR: 18,
    CZK: 23,
    INR: 85,
    JPY: 140,
    HUF: 360,
    KRW: 1300,
  },
};

export function factorsIn(binding: Binding, tables: Tables): Binding {
  const { setup } = binding;
  const free = tables.all.filter((table) => table.shape === "list" && !isTableUsed(setup, table));
  const exchanges = free.flatMap(exchangeRatesIn);
  const labelled = settingsOf(tables)
    .filter(
      ({ cell, number }) =>
        number > 0 && !isUsed({ ...setup, factors: [...(setup.factors ?? []), ...exchanges] }, cell),
    )
    .flatMap(({ label, cell, number }): Factor[] => {
      const pair = unitsIn(label) ?? currenciesIn(label, number);
      return pair && pair.one !== "load" ? [{ ...pair, is: cell }] : [];
    });
  const byProduct = free.flatMap((table) => productFactorsIn(table, binding, tables));
  const found = [...exchanges, ...labelled, ...byProduct];
  if (found.length === 0) return binding;
  const factors = [...(setup.factors ?? []), ...found];
  const keyed = eachList(binding, tables, (bound) => {
    const products =
      byProduct.length > 0 && bound.own.kind !== "lanes" ? columnsFor(bound.list, "product").at(0) : undefined;
    return withRanges(bound.own, { products: products && beside(bound, products) });
  });
  return { ...keyed, setup: { ...keyed.setup, factors } };
}

/** "Cases per pallet": one pallet is so many cases. */
function unitsIn(label: string): { one: string; of: string } | undefined {
  const { quantity, time, perQuantity, perTime, currency } = unitOf(label);
  if (currency ?? says(label, "cost", "atMost", "minimum")) return undefined;
  if (time && perTime) return { one: perTime.name, of: time };
  const counted = quantity ?? (/^units|^pieces/i.test(label) ? "piece" : undefined);
  return counted && perQuantity?.times === 1 ? { one: perQuantity.name, of: counted } : undefined;
}

const currenciesOf = (text: string): string[] =>
  text.split(/[\s/=:()→-]+/).flatMap((word) => wholeUnitOf(word.replace(/^1/, ""))?.currency ?? []);

/** "USD per EUR", "EUR to USD" and "1 EUR in USD" all say what one euro is. "EUR/USD" is written both ways. */
function currenciesIn(label: string, rate: number): Omit<Factor, "is"> | undefined {
  const [first, second, ...more] = currenciesOf(label);
  if (!second || more.length > 0) return undefined;
  if (/\b(?:per|pro|je|par|por)\b/i.test(label)) return { one: second, of: first };
  if (/\b(?:to|in|en|a|nach)\b|[=→]/i.test(label)) return { one: first, of: second };
  const isTurned = isTurnedRound(first, rate, second);
  return isTurned
    ? { one: second, of: first }
    : { one: first, of: second, ...(isTurned === undefined && { eitherWay: true }) };
}

/** Whether one `one` cannot be `is` of `of`, but the other way round. `undefined` where both could be. */
function isTurnedRound(one: string, is: number, of: string): boolean | undefined {
  const expected = Math.log((TO_THE_DOLLAR[of] ?? NaN) / (TO_THE_DOLLAR[one] ?? NaN));
  return Math.abs(expected) > 1 ? expected * Math.log(is) < 0 : undefined;
}

const isCurrencies = ({ texts, distinct }: Column): boolean =>
  distinct.size > 0 &&
  texts.every((text) => text === "" || /^[A-Z]{3}$/.test(text) || wholeUnitOf(text)?.currency) &&
  texts.some((text) => wholeUnitOf(text)?.currency);

function exchangeRatesIn(table: Table): Factor[] {
  const [key, other] = table.keys.filter(isCurrencies) as (Column | undefined)[];
  const numbers = table.values.filter(({ holds }) => holds === "numbers");
  const rates =
    numbers.find(({ heading }) => says(heading, "exchange") || currenciesOf(heading).length > 0) ?? numbers.at(0);
  if (!key || !rates) return [];
  const [is, row] = [rates.range, key.range];
  if (other) return says(key.heading, "to") ? [{ one: other.range, is, of: row }] : [{ one: row, is, of: other.range }];
  const { heading } = rates;
  const named = currenciesOf(heading).at(0);
  const base = named ?? wholeUnitOf(key.texts[rates.numbers.indexOf(1)] ?? "")?.currency;
  if (!base) return [];
  const bySize = key.texts
    .map((text, at) => isTurnedRound(wholeUnitOf(text)?.currency ?? "", rates.numbers[at], base))
    .find((turned) => turned !== undefined);
  const isPerBase = currenciesOf(/(?:\b(?:per|pro|je|par|por)\b|\/|^1)(.*)/i.exec(heading)?.[1] ?? "").length > 0;
  const isTurned = bySize ?? (named ? isPerBase : undefined);
  return [
    isTurned
      ? { one: base, is, of: row }
      : { one: row, is, of: base, ...(isTurned === undefined && { eitherWay: true }) },
  ];
}

/** Where products pool, or rows differ in their units. Otherwise a design counts each product in its own unit. */
function productFactorsIn(table: Table, { setup }: Binding, tables: Tables): Factor[] {
  const productsOf = (kind: "demand" | "supply" | "lanes"): Column[] =>
    tablesOf(setup, kind).flatMap((own) => {
      const list = boundOf(own, tables)?.list;
      return list ? columnsFor(list, "product") : [];
    });
  const ordered = new Set(productsOf("demand").flatMap(({ distinct }) => [...distinct]));
  const key = table.columns.find(
    (column) => overlapOf(column, ordered) > 0 && (column.holds === "names" || says(column.heading, "product", "code")),
  );
  const isMixed = setup.tables.some((own) =>
    (own.steps ?? []).some(
      (step) =>
        step.kind === "unit" &&
        step.role === "amounts" &&
        typeof step.unit === "object" &&
        (tableAround(tables, step.unit)?.column.distinct.size ?? 0) > 1,
    ),
  );
  if (!key || (!isMixed && productsOf("supply").length + productsOf("lanes").length > 0)) return [];
  return table.values.flatMap(({ heading, range }) => {
    const pair = unitsIn(heading);
    return pair ? [{ ...pair, is: range, products: key.range }] : [];
  });
}
