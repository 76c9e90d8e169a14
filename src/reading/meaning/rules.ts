/** The one table that says what a column holds. The first rule that fits decides, and the others are its alternatives. */
import { isDateSerial, isPeriodName } from "../cells/period-names";
import { figureOf, headsAmounts, type Meaning as Word, means, wordsOf } from "../cells/vocabulary";
import type { Column } from "../tables/column";
import { DESIGN_RULES } from "./design-rules";
import { EXPORT_RULES } from "./export-rules";

export interface MeaningRule<Name extends string = string> {
  readonly quantity: Name;
  /** A heading that it fits. */
  readonly example: string;
  readonly holds?: "names" | "numbers";
  /** Its heading has one of these. */
  readonly words?: readonly Word[];
  /** What else must be true of it, such as of its values. */
  readonly fits?: (column: Column) => boolean;
}

const filled = ({ numbers }: Column): number[] => numbers.filter((number) => !Number.isNaN(number));
const spreadOf = (numbers: readonly number[]): number =>
  numbers.reduce((a, b) => Math.max(a, b)) - numbers.reduce((a, b) => Math.min(a, b));
const saysQuantity = (heading: string): boolean =>
  means(heading, "decision", "cost", "capacity", "supply") || /demand|nachfrage|bedarf|需要/.test(wordsOf(heading));

/** Days of this century under a heading that says so, or under any other heading, within two years and not round. */
function holdsDates(column: Column): boolean {
  const days = filled(column).map(Math.floor);
  if (days.length === 0 || !days.every(isDateSerial)) return false;
  const { heading } = column;
  const saysWhen = means(heading, "date") || / (?:on|at|by)$/.test(wordsOf(heading));
  if (saysWhen || (means(heading, "from", "to") && !saysQuantity(heading))) return true;
  if (saysQuantity(heading) || CODE_HEADING.test(wordsOf(heading))) return false;
  return days.length > 2 && spreadOf(days) < 730 && days.some((day) => day % 10 !== 0);
}

const CODE_HEADING =
  /(?:^| )(?:no|nr|num|number|id|code|ref|numero|codigo)$|(?:nummer|nr|番号|コード)$|^(?:n|no|nr|num|numero) (?:de |do )?(?:commande|pedido|documento?|envio|expedition)|^(?:cost|profit) cent(?:re|er)$|^kostenstelle$/;

/** Whole numbers under a heading such as "Order no", or long ones that differ only in their last digits. */
function holdsCodes(column: Column): boolean {
  const { heading } = column;
  const numbers = filled(column);
  if (numbers.length === 0 || !numbers.every((number) => Number.isInteger(number) && number >= 0)) return false;
  const words = wordsOf(heading);
  if (/^n[°º]|^n\. /i.test(heading) && !/^\S+ d[e'’]/.test(heading)) return true;
  if (/#$/.test(heading) || (words.length > 6 && CODE_HEADING.test(words)))
    return (!saysQuantity(heading) || /^shipment |env|exped/.test(words)) && !/^(?:req|min)/.test(words);
  const areAlike = numbers[0] >= 10_000 && spreadOf(numbers) * 10 < numbers[0] && new Set(numbers).size > 2;
  return areAlike && !holdsDates(column) && !saysQuantity(heading) && numbers.some((number) => number % 10 !== 0);
}

function holdsPeriods({ heading, texts }: Column): boolean {
  const isPlain =
    means(heading, "period") && wordsOf(heading).split(" ").length <= 2 && !figureOf(heading) && !/\d/.test(heading);
  return !texts.includes("") && (isPlain || (texts.length > 1 && texts.every(isPeriodName)));
}

const figure = <Name extends Word>(quantity: Name, example: string): MeaningRule<Name> => ({
  quantity,
  example,
  holds: "numbers",
  words: [quantity],
});

const BASE_RULES = [
  { quantity: "due", words: ["due"], fits: ({ heading }) => figureOf(heading) === "due", example: "Due week" },
  { quantity: "date", holds: "numbers", fits: holdsDates, example: "Req. delivery date" },
  { quantity: "code", holds: "numbers", fits: holdsCodes, example: "Order no" },
  { quantity: "period", fits: holdsPeriods, example: "Week" },
  figure("fixed", "Rent"),
  figure("storage", "Storage limit"),
  figure("opening", "Opening stock"),
  figure("holding", "Holding cost"),
  figure("lateness", "Late penalty"),
  figure("penalty", "Shortage penalty"),
  figure("leadTime", "Lead time"),
  figure("working", "Slack"),
  figure("balance", "Supply/Demand"),
  figure("profit", "Margin"),
  figure("cost", "Freight rate"),
  figure("minimum", "At least"),
  figure("demand", "Required"),
  figure("supply", "Available"),
  figure("capacity", "Throughput"),
  figure("total", "Received"),
  figure("distance", "Miles"),
  figure("preference", "Rank"),
  { quantity: "quantity", holds: "numbers", words: ["decision"], example: "Units" },
  { quantity: "product", holds: "names", words: ["product"], example: "Item" },
  { quantity: "from", holds: "names", words: ["from"], example: "Origin" },
  { quantity: "to", holds: "names", words: ["to"], example: "Ship-to" },
  {
    quantity: "place",
    holds: "names",
    words: ["source", "destination", "depot", "place"],
    fits: ({ heading }) => !headsAmounts(heading),
    example: "Customer",
  },
] as const satisfies readonly MeaningRule[];

/** Words with no known meaning are `text`, and numbers `unknown`. */
export type Quantity =
  (typeof EXPORT_RULES | typeof DESIGN_RULES | typeof BASE_RULES)[number]["quantity"] | "text" | "unknown";

export const RULES: readonly MeaningRule<Quantity>[] = [...EXPORT_RULES, ...DESIGN_RULES, ...BASE_RULES];
