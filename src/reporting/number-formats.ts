/** Excel number formats that show enough digits for the numbers they are given. */
import { currencyOf } from "../text/wording";

const MOST_DECIMALS = 4;
const LARGE_SUM = 100;
const LARGE_TOTAL = 1000;

export function quantityFormat(values: readonly number[]): string {
  return digits(decimalsFor(values));
}

/** The cost cells' own format, unless it has no currency or would hide digits. */
export function moneyFormat(values: readonly number[], costFormat: string | undefined): string {
  const needed = moneyDecimals(values);
  const currency = currencyOf(costFormat);
  if (!currency || costFormat === undefined) return digits(Math.max(2, needed));
  const [positive, negative] = costFormat.split(";");
  const shown = /\.(0+)/.exec(positive)?.[1].length ?? 0;
  const hidesSign = negative !== undefined && !/[-(−▲△]/.test(negative.replace(/\[[^\]]*\]|[_*]./g, ""));
  if (shown >= needed && !hidesSign) return costFormat;
  const number = digits(Math.max(2, needed));
  return currency.position === "before" ? `"${currency.symbol}"${number}` : `${number} "${currency.symbol}"`;
}

/** Fractions of a penny matter in a rate, but not in a large sum, nor in a column of totals. */
function moneyDecimals(values: readonly number[]): number {
  const isTotals = values.some((value) => Math.abs(value) >= LARGE_TOTAL);
  const fine = values.filter((value) => Math.abs(value) < (isTotals ? 0.01 : LARGE_SUM));
  return Math.max(decimalsFor(fine), Math.min(2, decimalsFor(values)));
}

function digits(decimals: number): string {
  return decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(decimals)}`;
}

const isHidden = (scaled: number): boolean => Math.abs(scaled - Math.round(scaled)) > 1e-12 * scaled;

/** Up to four places, or more where that would show a small number as 0. */
function decimalsFor(values: readonly number[]): number {
  let decimals = 0;
  for (const value of values) {
    if (Number.isInteger(value)) continue;
    const size = Math.abs(value);
    const most = size > 0 && size < 0.001 ? Math.min(15, 1 - Math.floor(Math.log10(size))) : MOST_DECIMALS;
    while (decimals < most && isHidden(size * 10 ** decimals)) decimals++;
  }
  return decimals;
}
