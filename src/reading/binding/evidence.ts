/** The one scale on which readings are compared, whether they come from grids, lists or formulas. */
import { says } from "../cells/export-words";
import { sumOf } from "../cells/view";
import { meaningAmong, means } from "../cells/vocabulary";
import { titleOf } from "../meaning/grid-roles";
import { rolesOf, withRole } from "../meaning/lane-roles";
import { quantityOf } from "../meaning/meaning";
import { remembering } from "../remember";
import type { Book } from "../sheets/book";
import { areMultiplied, drawsOn, likeness } from "../tables/likeness";
import { type Column, isGrid, type Tables } from "../tables/table";
import type { Binding } from "./binding";
import type { Leg } from "./legs";

/** What each clue adds to the evidence that some numbers are the costs. A model of formulas over them is `PROVEN`. */
export const WEIGHTS = {
  /** A SUMPRODUCT multiplies them by a plan. */
  multiplied: 8,
  furtherLeg: 4,
  headedAsCosts: 3,
  namedEnds: 2,
  ownAmounts: 2,
  headedAsDistances: 1,
  /** "Total cost", where it is not worked out from the others. */
  typedTotal: -2,
  /** "Previous rate", or a sheet called "Rates last year". */
  outdated: -3,
  /** Other costs are worked out from them, as from miles. */
  workings: -4,
  noCosts: -6,
} as const;

/** A lead in evidence that settles a choice without asking. */
export const CLEAR_LEAD = 2;

/** A better grade outweighs any evidence. */
const scoreOf = ({ grade, evidence }: Binding): number => 1000 * grade + evidence;

/** The best first. Of equals, that on the active sheet. */
export function byMerit(book: Book, bindings: readonly Binding[]): Binding[] {
  const active = ({ costs }: Binding): number => Number(book.info(costs.sheet).active);
  return bindings.toSorted((a, b) => scoreOf(b) - scoreOf(a) || active(b) - active(a));
}

const evidenceByLeg = remembering<Leg, number>();

export function evidenceOf(tables: Tables, leg: Leg): number {
  return evidenceByLeg(leg, () => {
    const { table, cost, from, to, columns, joins } = leg;
    if (!cost) return WEIGHTS.namedEnds + WEIGHTS.noCosts;
    const title = isGrid(table)
      ? titleOf(table)
      : meaningAmong(cost.heading, "perDistance", "cost", "profit", "distance", "preference");
    const isCosts = title === "cost" || title === "profit" || (!title && !isGrid(table) && quantityOf(cost) === "cost");
    const rivals = isGrid(table)
      ? tables.all
          .filter(isGrid)
          .filter(
            (other) =>
              titleOf(other) !== "decision" &&
              drawsOn(tables, other.values[0], cost) &&
              likeness(tables, table, other) === "aligned",
          )
          .map(({ values }) => values[0])
      : withRole(rolesOf(tables, table), "costs");
    const isDerived = (other: Column): boolean =>
      drawsOn(tables, other, cost) && !columns.some(({ column }) => drawsOn(tables, other, column));
    const clues: Partial<Record<keyof typeof WEIGHTS, boolean>> = {
      multiplied: columns.some(
        ({ role, column }) => role === "decisions" && areMultiplied(tables, cost.range, column.range),
      ),
      headedAsCosts: isCosts,
      headedAsDistances: isGrid(table) ? title === "distance" : !isCosts && rivals.includes(cost),
      typedTotal:
        isCosts &&
        means(cost.heading, "total") &&
        !rivals.some((other) => drawsOn(tables, cost, other)) &&
        !(rivals.length > 2 && !isGrid(table)),
      outdated: [cost.heading, cost.range.sheet].some((text) => says(text, "outdated")),
      workings: rivals.some(isDerived),
      namedEnds: from.holds === "names" && to.holds === "names",
      ownAmounts: joins.some((join) => join.table === table || table.margins.includes(join.table)),
    };
    return sumOf(Object.entries(WEIGHTS).map(([clue, weight]) => (clues[clue as keyof typeof WEIGHTS] ? weight : 0)));
  });
}
