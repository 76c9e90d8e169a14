/** Multiplies constraints out into their terms. Of a running balance, each cell keeps only what it adds to the one before. */
import { cellKey } from "../../formulas/range-values";
import { expand, nonZeroTerms } from "../../formulas/linear";
import type { Relation } from "../../formulas/relations";

type Terms = readonly (readonly [index: number, weight: number])[];

export interface Sum {
  /** The first of the constraints on it. */
  readonly relation: Relation;
  terms: Terms;
  earlier?: Sum;
  later?: Sum;
}

/** A row or a column of the sheet, as far as it has been walked. */
interface Line {
  last: Sum;
  readonly seen: Set<number>;
}

/** A lane is in the sums of its two ends, and perhaps a few more. */
const MOST_SUMS_FOR_A_LANE = 12;

/** `inOrder` has each sum after the one that it carries on from. Nothing if there are too many terms for a network. */
export function sumsOf(
  relations: readonly Relation[],
  variables: number,
): { inOrder: Sum[]; byRelation: Sum[] } | undefined {
  const distinct = new Map<string, Sum>();
  const byRelation = relations.map((relation) => {
    const key = `${relation.right.varies ? relation.right.id : ""} ${cellKey(relation.total)}`;
    return distinct.get(key) ?? (distinct.set(key, { relation, terms: [] }).get(key) as Sum);
  });
  const inOrder = [...distinct.values()].sort(
    ({ relation: { total: a } }, { relation: { total: b } }) => a.row - b.row || a.column - b.column,
  );
  const lines = new Map<string, Line>();
  let room = MOST_SUMS_FOR_A_LANE * variables;
  for (const sum of inOrder) {
    const keys = linesThrough(sum.relation);
    if (!keys.some((key) => carriesOn(sum, lines.get(key)))) sum.terms = termsOf(sum);
    if ((room -= sum.terms.length) < 0) return undefined;
    for (const key of sum.terms.length > 0 ? keys : []) {
      const line = lines.get(key) ?? { last: sum, seen: new Set() };
      line.last = sum;
      for (const [index] of sum.terms) line.seen.add(index);
      lines.set(key, line);
    }
  }
  // Two separate constraints of which one holds the other are a part and its total.
  for (const sum of inOrder) {
    const { earlier, later, relation } = sum;
    if (!earlier || earlier.earlier || later || earlier.relation.totals === relation.totals) continue;
    sum.earlier = earlier.later = undefined;
    sum.terms = termsOf(sum);
  }
  return { inOrder, byRelation };
}

function linesThrough({ total, totals }: Relation): string[] {
  const [row, column] = [`${total.sheet}!row ${total.row}`, `${total.sheet}!column ${total.column}`];
  return totals.rows > 1 === totals.columns > 1 ? [row, column] : totals.rows > 1 ? [column] : [row];
}

function termsOf(sum: Sum, less?: Sum): Terms {
  const sides = ({ relation: { left, right } }: Sum, weight: number) => [
    [left, weight] as const,
    [right, -weight] as const,
  ];
  return nonZeroTerms(expand([...sides(sum, 1), ...(less ? sides(less, -1) : [])]));
}

/** A running balance holds the one before it, and adds only cells that are new to the line. A grand total adds old ones. */
function carriesOn(sum: Sum, line: Line | undefined): boolean {
  if (!line || line.last.later) return false;
  const { last, seen } = line;
  const [now, before] = [sum.relation.total, last.earlier?.relation.total];
  if (before && before.row !== now.row && before.column !== now.column) return false;
  const added = termsOf(sum, last);
  if (added.length === 0 || added.some(([index]) => seen.has(index))) return false;
  [sum.terms, sum.earlier, last.later] = [added, last, sum];
  return true;
}
