/** The prices of places' cells, for the tables that have a row for each place. */
import type { Analysis, InputPrice } from "../analysis/analysis";
import { type Input, isDirect, placeInput } from "../planning/inputs";
import { say } from "../text/message";
import type { RangeAddress } from "../workbook/address";
import { cellOfInput } from "./context";

export interface CellPrice extends InputPrice {
  readonly cell?: RangeAddress;
}

export const CELL_HEADINGS = [say`Cell`, say`One more in the cell`, say`One less in the cell`] as const;

export const CELL_PRICES_NOTE = say`Some cells set several amounts, or hold one in another unit or sign. The first prices are for each amount on its own; those “in the cell” are what typing in it does.`;

/** For each of the places. `undefined` where every cell's price is just its place's. */
export function cellPrices(analysis: Analysis, places: readonly number[]): (CellPrice | undefined)[] | undefined {
  const { problem, plan } = analysis;
  const inputs = places.map((place) => analysis.inputsOf(placeInput(place)).at(0));
  if (plan.status === "approximate" || inputs.every((input) => !input || isDirect(problem, input))) return undefined;
  const known = new Map<Input, CellPrice | undefined>();
  return inputs.map((input) => {
    if (!input) return undefined;
    if (!known.has(input)) {
      const price = analysis.priceInput(input);
      known.set(input, price && { ...price, cell: cellOfInput(input) });
    }
    return known.get(input);
  });
}
