/** Chooses among the columns that could give the same terms for the same places. */
import { say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import { isDateSerial } from "../cells/period-names";
import { wholeUnitOf } from "../cells/units";
import { figureOf, wordsOf } from "../cells/vocabulary";
import { quantityOf } from "../meaning/meaning";
import { at, sameRange } from "../ranges";
import { remembering } from "../remember";
import type { Column } from "../tables/table";
import { isSerial, type Join, NEARNESS } from "./joins";
import { type Places, type Term, termsOf } from "./terms";

export interface Amounts {
  readonly terms: readonly Term[];
  /** Reasons to ask the user before solving. */
  readonly doubts: readonly Finding[];
}

export const rangeOfTerm = ({ block, column }: Join): RangeAddress => block ?? column.range;
export const isGuessed = ({ byPosition, column, kind }: Term): boolean =>
  byPosition && !column.signs && kind !== "balances";
const isAmounts = ({ role }: Term): boolean => role === "amounts";
const isTimed = ({ periods }: Join): boolean => periods !== undefined;
const isOverTime = (terms: readonly Term[]): boolean =>
  terms.some((term) => isTimed(term) || term.role === "duePeriods");

/** "Qty", or only a unit such as "Pallets". */
const saysQuantity = (column: Column): boolean =>
  quantityOf(column) === "quantity" || wholeUnitOf(column.heading)?.quantity !== undefined;

/** Lower is better: a plain heading, signs beside it, and nearness to the costs. */
const rank = (term: Term): number =>
  Number(isGuessed(term)) * 4 -
  Number(isGuessed(term) && saysQuantity(term.column)) * 0.25 +
  Number(figureOf(term.column.heading) === "total") * 0.5 +
  term.nearness * 2.5 -
  Number(term.column.signs !== undefined) -
  Number(isTimed(term)) * 3;

/** In one table, "Capacity (t)" is the capacity and "Dock slots" is something else. */
const isQualified = ({ column }: Term): number =>
  Number(
    wordsOf(column.heading.replace(/\(.*\)/, ""))
      .split(" ")
      .some((word) => !figureOf(word)),
  );

export function chooseAmounts(joins: readonly Join[], places: Places): Amounts {
  // Vogel's method writes "penalties" along both edges of a grid. They are workings.
  const isPenalty = ({ column }: Join): boolean => quantityOf(column) === "penalty";
  const isOfSources = ({ side, key }: Join): boolean =>
    side === "source" || key.keys.every((one) => places.sources.has(one) && !places.destinations.has(one));
  const isVogel = joins.some((join) => isPenalty(join) && isOfSources(join));
  const all = withoutOrderDates(
    joins.filter((join) => !isVogel || !isPenalty(join)).flatMap((join) => termsOf(join, places)),
  )
    .map((term, _, terms) => inContext(term, terms))
    .sort(
      (a, b) =>
        rank(a) - rank(b) || (a.table === b.table ? isQualified(a) - isQualified(b) : 0) || a.distance - b.distance,
    );
  const terms: Term[] = [];
  const doubts = new Map<Finding, Term>();
  for (const term of all) {
    if (terms.some((other) => other.kind === term.kind && sameRange(rangeOfTerm(other), rangeOfTerm(term)))) continue;
    const rival = terms.find((other) => compete(other, term));
    if (!rival) terms.push(term);
    else if (areLeastAndMost(rival, term)) {
      const [floor, ceiling] = rival.ceiling ? [term, rival] : [rival, term];
      terms.splice(terms.indexOf(rival), 1, ceiling, { ...floor, role: "minimums" });
    } else if (isAsLikely(rival, term)) {
      const [used, other] = [rangeOfTerm(rival), rangeOfTerm(term)];
      const message = say`Both ${at(used)} and ${at(other)} could hold the same amounts, and they differ. Check that ${at(used)} is the right one.`;
      doubts.set({ severity: "warning", message, cell: other }, rival);
    }
  }
  const needed = terms.filter((term) => isNeeded(term, terms));
  return { terms: needed, doubts: [...doubts].flatMap(([doubt, term]) => (needed.includes(term) ? doubt : [])) };
}

export function hasAmounts({ terms }: Amounts, kind: "supply" | "demand"): boolean {
  return terms.some(
    (term) => (term.kind === kind || term.kind === "balances") && (isAmounts(term) || term.role === "minimums"),
  );
}

const givenByTerm = remembering<Term, Map<string, number>>();

/** Its numbers, by the keys of the places that have one. */
export function givenBy(term: Term): Map<string, number> {
  const { key, column } = term;
  const pairs = (): (readonly [string, number])[] =>
    key.keys.map((one, index) => [one, column.numbers[index]] as const);
  return givenByTerm(term, () => new Map(pairs().filter(([, number]) => !Number.isNaN(number))));
}

/**
 * The dates on orders make periods only if the supply has periods too. So do months that a customer has several orders in.
 *
 *     Customer   Date     Qty
 *     York       3 Nov     12
 *     York       9 Nov      5
 */
function withoutOrderDates(terms: readonly Term[]): readonly Term[] {
  if (terms.some((term) => term.kind === "supply" && isAmounts(term) && isTimed(term))) return terms;
  const areDates = ({ numbers, texts }: Column): boolean =>
    isDateSerial(Math.floor(numbers[0])) || /^\d+[-/.]\d+[-/.]\d+/.test(texts[0]);
  const repeats = ({ keys }: Column, periods: Column): boolean =>
    new Set(keys.map((key, index) => `${key}\n${periods.keys[index]}`)).size < keys.length;
  return terms
    .filter(
      ({ role, column, key }) =>
        role !== "duePeriods" || !(areDates(column) || key.distinct.size < key.keys.filter(Boolean).length),
    )
    .map((term) => {
      const { periods, block, key } = term;
      return periods && !block && (areDates(periods) || repeats(key, periods)) ? { ...term, periods: undefined } : term;
    });
}

/** What a term comes to in the light of the others. */
function inContext(term: Term, terms: readonly Term[]): Term {
  // "Shortage" heads a penalty beside a demand, and alone it heads the demand.
  if (
    term.role === "penalties" &&
    !terms.some((other) => isAmounts(other) && ["demand", "balances"].includes(other.kind))
  )
    return { ...term, role: "amounts", byPosition: true };
  // Plants that are fed by suppliers, from a table of their own, make nothing from nothing.
  const feeds = (other: Term): boolean =>
    other.kind === "supply" &&
    isAmounts(other) &&
    !other.byPosition &&
    !other.receives &&
    !(other.table === term.table && other.column.heading === term.column.heading);
  if (term.receives && terms.some(feeds)) return { ...term, kind: "depots" };
  // With no periods and no other supply, what a source starts with is all that it has.
  const isSupply = (other: Term): boolean => other.kind === "supply" && isAmounts(other) && !other.byPosition;
  if (term.role === "openingStock" && term.kind === "supply" && !isOverTime(terms) && !terms.some(isSupply))
    return { ...term, role: "amounts" };
  // With no periods to keep it over, stock is charged once, as it passes through.
  if (term.kind === "depots" && term.role === "holdingCosts" && !isOverTime(terms))
    return { ...term, role: "unitCosts" };
  return { ...term, kind: oppositeKind(term, terms) ?? term.kind };
}

/**
 * Beside a column of demand, and no supply, numbers for just those places that need nothing are their supply. Or the reverse.
 *
 *     Shop   Overstock   Needed
 *     A              7
 *     B                       4
 */
function oppositeKind(term: Term, terms: readonly Term[]): Term["kind"] | undefined {
  if (term.kind !== "depots" || !term.byPosition) return undefined;
  const known = terms.filter((other) => isAmounts(other) && other.kind !== "depots");
  const [{ kind } = term] = known;
  const isApart = (other: Term): boolean =>
    other.kind === kind &&
    other.column.line.view === term.column.line.view &&
    [...givenBy(term)].every(([key, number]) => !number || !givenBy(other).get(key));
  if (known.length === 0 || kind === "balances" || !known.every(isApart)) return undefined;
  return kind === "supply" ? "demand" : "supply";
}

function compete(chosen: Term, term: Term): boolean {
  const signed = (chosen.kind === "balances") !== (term.kind === "balances");
  // A number of unknown meaning is never a second amount for a place, of whatever kind.
  const areRivals =
    chosen.kind === term.kind ||
    (signed && term.kind !== "depots" && chosen.kind !== "depots") ||
    (term.byPosition && term.kind === "depots");
  if (chosen.role !== term.role || !areRivals) return false;
  // Tables of supply and of demand may each list every place, with 0 for those of the other kind.
  const isApart = !chosen.byPosition && !term.byPosition && quantityOf(chosen.column) !== quantityOf(term.column);
  const counts = (number: number | undefined): boolean => number !== undefined && !(signed && isApart && number === 0);
  const given = givenBy(chosen);
  return [...givenBy(term)].some(([key, number]) => counts(number) && counts(given.get(key)));
}

/** "Demand" and "Max demand". */
const areLeastAndMost = (chosen: Term, term: Term): boolean =>
  chosen.kind === "demand" &&
  isAmounts(chosen) &&
  !chosen.byPosition &&
  !term.byPosition &&
  !chosen.ceiling !== !term.ceiling &&
  rank(term) - rank(chosen) <= 1;

function isAsLikely(chosen: Term, term: Term): boolean {
  const given = givenBy(chosen);
  return (
    rank(chosen) === rank(term) &&
    (chosen.table !== term.table || chosen.byPosition || isQualified(chosen) === isQualified(term)) &&
    term.distance < 2 * chosen.distance + 10 &&
    [...givenBy(term)].some(([key, number]) => Math.abs(given.get(key) ?? number) !== Math.abs(number)) &&
    !(term.byPosition && term.column.numbers.some((number) => number < 0))
  );
}

/** Further facts about places count only near the lanes, or on a sheet that gives amounts. */
function isNeeded(term: Term, terms: readonly Term[]): boolean {
  const { kind, role, nearness, byPosition, column } = term;
  const isNear = (one: Term): boolean =>
    one.kind !== "depots" || one.nearness < NEARNESS.otherSheet || !isSerial(one.key);
  const amounts = terms.filter((one) => isAmounts(one) && isNear(one));
  const hasSupply = amounts.some((other) => other.kind === "supply");
  if (role === "amounts" && kind !== "depots") return true;
  if (kind === "depots" && byPosition && nearness > NEARNESS.beside) return false;
  if (!hasSupply && (role === "minimums" || (role === "duePeriods" && !terms.some(isTimed)))) return false;
  if (!isOverTime(terms) && ["holdingCosts", "storageLimits", "openingStock", "latenessCosts"].includes(role))
    return false;
  return (
    nearness < NEARNESS.otherSheet ||
    (kind === "depots" && isNear(term)) ||
    amounts.every((other) => other.nearness >= NEARNESS.otherSheet) ||
    amounts.some((other) => other.column.range.sheet === column.range.sheet)
  );
}
