/** The state of a column that the plan does not read. The first rule that fits decides, and if none does it is ignored. */
import { intersect } from "../../workbook/address";
import { isPermission } from "../cells/design-words";
import { says } from "../cells/export-words";
import { statusOf } from "../cells/status-words";
import { unitOf, wholeUnitOf } from "../cells/units";
import { means } from "../cells/vocabulary";
import { DESIGN_RULES } from "../meaning/design-rules";
import { holdsOnlyDates, mayBoundRates } from "../meaning/export-rules";
import { type Quantity, quantityOf } from "../meaning/meaning";
import { saysTotal } from "../regions/totals";
import { tablesOf } from "../setup";
import { stepOf } from "../steps";
import type { Column, Table } from "../tables/table";
import type { Subject } from "./subject";
import type { Taken } from "./taken";
import { identifies, tellsOfPast, tellsOfResult } from "./words";
import { isCopy, isOldChoice, isOldPlan, isPartOfRead, isReadInOtherUnit, isSumOfRead } from "./workings";

export type State = "description" | "working" | "ignored";

type Rule = readonly [State, (subject: Subject) => boolean];

/** What would change the plan if it were applied, whether it is typed or worked out. */
const KNOWN_RULES: readonly Quantity[] = [
  ...DESIGN_RULES.map(({ quantity }) => quantity).filter(
    (quantity) => !["product", "carrier", "sizeName"].includes(quantity),
  ),
  ...(["locked", "maxDistance", "maxTransitDays", "validFrom", "validTo"] as const),
];

const NUMBER_RULES: readonly Rule[] = [
  ["working", ({ numbers }) => numbers.length === 0],
  ["description", ({ column, table }) => table.size === 1 && !table.ends && column.heading === ""],
  // A 0 under "Capacity" or "Active" closes its row, and a sample of zeros says little of the rest.
  ["working", ({ numbers, column }) => numbers.every((number) => number === 0) && !isSwitch(column) && !column.sampled],
  ["working", ({ column }) => column.isTotal],
  ["working", ({ column, table, taken }) => tellsOfPast(column.heading) || isPast(table, taken)],
  ["ignored", ({ quantity }) => KNOWN_RULES.includes(quantity)],
  ["working", ({ column }) => column.isFormula],
  [
    "working",
    ({ column, quantity }) =>
      quantity === "working" || (tellsOfResult(column.heading) && !means(column.heading, "capacity", "minimum")),
  ],
  [
    "working",
    ({ column, table, quantity }) => quantity === "total" && saysTotal(column.heading) && !isForFewLanes(column, table),
  ],
  ["ignored", mayOpenOrClose],
  ["working", isCopy],
  ["working", isOldChoice],
  ["working", isSumOfRead],
  ["working", isPartOfRead],
  ["working", isReadInOtherUnit],
  ["description", describesOrder],
  ["working", isOldPlan],
  [
    "description",
    ({ column, quantity }) =>
      ["code", "latitude", "longitude"].includes(quantity) || (quantity === "unknown" && identifies(column.heading)),
  ],
  [
    "description",
    ({ column, quantity, numbers }) => quantity === "unknown" && column.heading.length <= 3 && counts(numbers),
  ],
  [
    "description",
    ({ column, quantity }) => ["date", "due"].includes(quantity) && says(column.heading, "stamp", "wanted"),
  ],
  ["description", (subject) => ["period", "product"].includes(subject.quantity) && !turnsOn(subject)],
  ["description", isLength],
];

const WORD_RULES: readonly Rule[] = [
  ["working", ({ column }) => column.isFormula],
  ["working", ({ table, taken }) => isPast(table, taken)],
  [
    "description",
    ({ column, quantity }) =>
      KNOWN_RULES.includes(quantity) && allSay(column, isPermission(column.heading) ? "yes" : "no"),
  ],
  ["ignored", ({ quantity }) => KNOWN_RULES.includes(quantity)],
  ["ignored", mayOpenOrClose],
  ["description", ({ column }) => allSay(column, "in")],
  ["ignored", ({ column }) => isSwitch(column) || mostly(column, (text) => statusOf(text) !== undefined)],
  ["ignored", holdsUnits],
  ["ignored", (subject) => ["product", "period"].includes(subject.quantity) && turnsOn(subject)],
  ["ignored", namesOtherPlaces],
  ["ignored", matchesOtherSide],
  ["description", () => true],
];

export function stateOf(column: Column, table: Table, tables: readonly Table[], taken: Taken): State {
  if (column.holds === "signs") return "working";
  if (table.ends?.includes(column) || (table.grid && column === table.keys[0])) return "description";
  const subject = {
    ...{ column, table, taken, quantity: quantityOf(column) },
    numbers: column.numbers.filter((number) => !Number.isNaN(number)),
    others: tables.filter((other) => other !== table),
  };
  // "Closed" and "x" can stand for numbers, but a column of nothing else is one of words.
  const isWords = column.holds === "names" || (subject.numbers.length === 0 && column.distinct.size > 0);
  const rules = isWords ? WORD_RULES : NUMBER_RULES;
  return rules.find(([, fits]) => fits(subject))?.[0] ?? "ignored";
}

/** A table that is read as past shipments, or is called so and is not read. */
function isPast(table: Table, { setup }: Taken): boolean {
  const kinds = setup.tables
    .filter(({ ranges }) => [ranges.costs, ranges.amounts].some((range) => range && intersect(range, table.range)))
    .map(({ kind }) => kind);
  if (kinds.length > 0) return kinds.every((kind) => kind === "history");
  return [...table.titles, table.range.sheet].some(tellsOfPast);
}

/** "Already shipped" on three lanes is no total of anything. */
const isForFewLanes = ({ numbers }: Column, { ends }: Table): boolean =>
  ends !== undefined && numbers.filter((number) => !Number.isNaN(number)).length * 4 < numbers.length;

function isSwitch({ heading }: Column): boolean {
  return (
    means(heading, "capacity") ||
    /^(?:status|statut|situa[cç][aã]o|状態|ステータス)$|\bstatus$/i.test(heading) ||
    statusOf(heading) === "in"
  );
}

const filled = ({ texts }: Column): string[] => [...new Set(texts)].filter(Boolean);
const allSay = (column: Column, status: string): boolean => filled(column).every((text) => statusOf(text) === status);

function mostly(column: Column, test: (text: string) => boolean): boolean {
  const texts = filled(column);
  return texts.length > 0 && texts.length <= 12 && texts.filter(test).length * 3 >= texts.length * 2;
}

function holdsUnits({ column }: Subject): boolean {
  const isUnit = (text: string): boolean => wholeUnitOf(text) !== undefined;
  return column.distinct.size > 1 && !identifies(column.heading) && mostly(column, isUnit);
}

/** Dates beside rates, which their heading does not explain. They pass for codes or for words. */
function mayOpenOrClose({ column, table, taken }: Subject): boolean {
  return table.ends !== undefined && mayBoundRates(column.heading) && !isPast(table, taken) && holdsOnlyDates(column);
}

/** 1, 2, 3… */
const counts = (numbers: readonly number[]): boolean =>
  numbers.length > 2 && numbers[0] <= 1 && numbers.every((number, index) => number === numbers[0] + index);

/** When an order line is due, or what it is worth, weighs or fills, beside the quantity that is summed. */
function describesOrder({ column: { heading, range }, quantity, table, taken }: Subject): boolean {
  const isSummed = tablesOf(taken.setup, "demand").some(
    (own) => !stepOf(own, "sum").off && own.ranges.amounts && intersect(own.ranges.amounts, table.range),
  );
  const isMeasure =
    says(heading, "worth", "document") || /pri[cx]e?|preis|precio|weight|gewicht|poids|peso|重量|単価/i.test(heading);
  return (
    isSummed &&
    range.columns === 1 &&
    (isMeasure || quantity === "date" || unitOf(heading).quantity !== undefined) &&
    !means(heading, "capacity", "minimum", "penalty")
  );
}

/** Miles or days on a lane, while no period turns on them. A limit on them is reported in its own place. */
function isLength({ column, quantity, table, taken }: Subject): boolean {
  const { heading } = column;
  if (!table.ends || means(heading, "capacity", "minimum", "cost")) return false;
  const isTime = quantity === "leadTime" || (means(heading, "period") && quantity !== "date");
  return isTime || means(heading, "leadTime") ? !taken.network.periods : means(heading, "distance");
}

/** Products or periods matter once they tell lanes apart, or two tables name them. */
function turnsOn({ column, quantity, table, others, taken }: Subject): boolean {
  const isAlike = (other: Column): boolean =>
    quantityOf(other) === quantity && new Set([...other.distinct, ...column.distinct]).size > 1;
  const givesAmounts = (other: Table): boolean => other.values.length > 0 && !isPast(other, taken);
  // A product's name beside its code says nothing more.
  if (table.columns.some((other) => quantityOf(other) === quantity && taken.columns.includes(other))) return false;
  if (table.ends && column.distinct.size > 1) return true;
  return table.values.length > 0 && others.some((other) => givesAmounts(other) && other.columns.some(isAlike));
}

/** "Served from: Leeds" beside a customer ties the two together. */
function namesOtherPlaces({ column, table, taken }: Subject): boolean {
  const key = table.keys.find((other) => taken.columns.includes(other));
  if (!key || table.ends || identifies(column.heading)) return false;
  const others = column.keys.filter((name, record) => name && name !== key.keys[record]);
  const isElsewhere = (name: string): boolean => taken.places.has(name) && !key.distinct.has(name);
  const isOwnName = new Set(others).size === key.distinct.size && !means(column.heading, "from", "source", "depot");
  return others.length > 0 && !isOwnName && others.every(isElsewhere);
}

/** The same unknown words beside both the supply and the demand, such as Diesel and Petrol, may say what fits what. */
function matchesOtherSide({ column, quantity, table, others, taken }: Subject): boolean {
  const sideOf = ({ values }: Table): string | undefined =>
    tablesOf(taken.setup, "supply", "demand").find(({ ranges: { amounts } }) =>
      values.some(({ range }) => amounts && intersect(range, amounts)),
    )?.kind;
  const side = sideOf(table);
  if (
    !side ||
    ["place", "from", "to", "carrier", "product", "period"].includes(quantity) ||
    identifies(column.heading) ||
    column.distinct.size < 2
  )
    return false;
  const isAlike = ({ distinct, heading }: Column): boolean =>
    heading === column.heading && [...distinct].every((key) => column.distinct.has(key) && !taken.places.has(key));
  return others.some((other) => (sideOf(other) ?? side) !== side && other.keys.some(isAlike));
}
