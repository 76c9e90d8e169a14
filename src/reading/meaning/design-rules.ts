/** The columns that make a table more than one flow's. Their headings are in `cells/design-words.ts`. */
import { type DesignMeaning, designMeaningOf } from "../cells/design-words";

interface Headed {
  readonly heading: string;
  readonly numbers: ArrayLike<number>;
}

const headed =
  (meaning: DesignMeaning) =>
  ({ heading }: Headed): boolean =>
    designMeaningOf(heading) === meaning;

/** A loss of 300 is money, and no share of what is sent. */
const isLoss = (column: Headed): boolean =>
  headed("loss")(column) && !Array.from(column.numbers).some((number) => number >= 100);

/** Whole numbers under "SKU" or "Material no", but not under "Product A", which holds its amounts. */
const isProductCode = (column: Headed): boolean =>
  /^(?:sku|matnr|material|artikel|(?:sku|product|item|material|article|artikel|part)[ _-]?(?:no|nr|number|nummer|id|code|#)\.?|品番|品目コード)$/i.test(
    column.heading,
  ) && Array.from(column.numbers).every((number) => Number.isNaN(number) || Number.isInteger(number));

export const DESIGN_RULES = [
  { quantity: "singleSource", fits: headed("singleSource"), example: "Single source" },
  { quantity: "mustOpen", fits: headed("mustOpen"), example: "Must open" },
  { quantity: "fixedCost", holds: "numbers", fits: headed("fixedCost"), example: "Fixed cost" },
  { quantity: "minimumCharge", holds: "numbers", fits: headed("minimumCharge"), example: "Minimum charge" },
  { quantity: "smallestShipment", holds: "numbers", fits: headed("smallestShipment"), example: "MOQ" },
  { quantity: "loadSize", holds: "numbers", fits: headed("loadSize"), example: "Pallets per truck" },
  { quantity: "bandStart", holds: "numbers", fits: headed("bandStart"), example: "From qty" },
  { quantity: "bandEnd", holds: "numbers", fits: headed("bandEnd"), example: "To qty" },
  { quantity: "loss", holds: "numbers", fits: isLoss, example: "Loss %" },
  { quantity: "emissions", holds: "numbers", fits: headed("emissions"), example: "CO2 kg per pallet" },
  { quantity: "leastShare", holds: "numbers", fits: headed("leastShare"), example: "Min share" },
  { quantity: "mostShare", holds: "numbers", fits: headed("mostShare"), example: "Max share" },
  { quantity: "carrier", holds: "names", fits: headed("carrier"), example: "Carrier" },
  { quantity: "product", holds: "names", fits: headed("product"), example: "SKU" },
  { quantity: "product", holds: "numbers", fits: isProductCode, example: "Item no" },
  { quantity: "sizeName", holds: "names", fits: headed("sizeName"), example: "Size" },
] as const;
