/** Turns a model's constraints into limits on single changing cells and on plain sums of them, if that is all they are. */
import type { Sign } from "../../../planning/problem";
import type { RangeAddress } from "../../../workbook/address";
import { reversed } from "../../cells/marks";
import { tidy } from "../../formulas/linear";
import type { Relation } from "../../formulas/relations";
import { type Sum, sumsOf } from "./sums";

export interface Limit {
  readonly value: number;
  readonly cell?: RangeAddress;
}

export interface Interval {
  low?: Limit;
  high?: Limit;
}

/** A sum of changing cells, each added or subtracted, that must lie in an interval. The first is added. */
export interface Row extends Interval {
  readonly signs: ReadonlyMap<number, 1 | -1>;
  /** In a running balance, the row that this one carries on from. `signs` then holds only what is added to it. */
  readonly earlier?: Row;
  /** The cell of its total, and the range of totals that holds it. */
  readonly total: RangeAddress;
  readonly totals: RangeAddress;
  /** Whether the sum is minus the total as written. */
  readonly negated: boolean;
  /** How much its total moves with the sum, where the other side of its constraint stays still. */
  readonly scale?: number;
  readonly criterion?: RangeAddress;
  /** It is known to be what a place receives, less what it sends. */
  readonly receives?: boolean;
}

const negated = (limit: Limit | undefined): Limit | undefined => limit && { ...limit, value: 0 - limit.value };

/** The interval of minus the sum. */
export const turned = ({ low, high }: Interval): Interval => ({ low: negated(high), high: negated(low) });

export interface Rows {
  readonly rows: Row[];
  /** By changing cell. */
  readonly bounds: Interval[];
}

/** Nothing if some constraint weighs its cells unequally, or can never hold. */
export function readRows(given: readonly Relation[], variables: number): Rows | undefined {
  const bounds = Array.from({ length: variables }, (): Interval => ({}));
  const others: Relation[] = [];
  for (const relation of given.map(withTotalFirst)) {
    if (relation.left.variable >= 0 && !relation.right.varies) narrow(bounds[relation.left.variable], relation, 1);
    else others.push(relation);
  }
  const sums = sumsOf(others, variables);
  if (!sums) return undefined;
  const byTerms = new Map<string, Row>();
  const rows = new Map<Sum, { row: Row; scale: number }>();
  for (const sum of sums.inOrder) {
    if (sum.terms.length === 0) continue;
    const earlier = sum.earlier && rows.get(sum.earlier);
    const scale = earlier?.scale ?? sum.terms[0][1];
    if (sum.terms.some(([, weight]) => Math.abs(weight) !== Math.abs(scale))) return undefined;
    const signs = new Map(sum.terms.map(([index, weight]) => [index, weight * scale > 0 ? 1 : -1] as const));
    const key = `${earlier?.row.total.row} ${earlier?.row.total.column} ${[...signs].join()}`;
    const { total, totals, left, right } = sum.relation;
    const row = byTerms.get(key) ?? {
      ...{ signs, earlier: earlier?.row, total, totals, negated: scale < 0 },
      ...{ scale: right.varies ? undefined : scale, criterion: left.criterion ?? right.criterion },
    };
    byTerms.set(key, row);
    rows.set(sum, { row, scale });
  }
  const written = new Set<Row>();
  for (const [index, relation] of others.entries()) {
    const found = rows.get(sums.byRelation[index]);
    if (found) narrow(found.row, relation, found.scale);
    if (found) written.add(found.row);
    else if (!isMet(relation.left.constant - relation.right.constant, relation.sign)) return undefined;
  }
  return { rows: [...written], bounds };
}

function withTotalFirst(relation: Relation): Relation {
  const { left, sign, right, total, totals, amount, amounts = totals } = relation;
  if (left.varies || !right.varies || !amount) return relation;
  return { left: right, sign: reversed(sign), right: left, total: amount, totals: amounts, amount: total };
}

function isMet(value: number, sign: Sign): boolean {
  return (sign === "atLeast" || value <= 1e-9) && (sign === "atMost" || value >= -1e-9);
}

/** Applies a relation to the interval of a sum, where its left side less its right is `scale × sum` and a constant. */
function narrow(interval: Interval, { left, sign, right, amount }: Relation, scale: number): void {
  const limit = { value: tidy((right.constant - left.constant) / scale), cell: right.varies ? undefined : amount };
  const side = scale < 0 ? reversed(sign) : sign;
  if (side !== "atLeast" && limit.value < (interval.high?.value ?? Infinity)) interval.high = limit;
  if (side !== "atMost" && limit.value > (interval.low?.value ?? -Infinity)) interval.low = limit;
}
