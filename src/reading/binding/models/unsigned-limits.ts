/** The constraints on places that a sheet shows only by adding up its plan beside its amounts. */
import type { Sign } from "../../../planning/problem";
import { intersect } from "../../../workbook/address";
import { reversed } from "../../cells/marks";
import type { SheetTables } from "../../tables/table";
import { type Line, numbersOf, rangeOfLine } from "../../cells/view";
import type { SetupTable } from "../../setup";
import { Evaluator } from "../../formulas/evaluator";
import { freeTotals, type Totals } from "./free-totals";
import { type Limit, limitsOn } from "./total-amounts";
import type { Implied } from "./totals";

/** For the totals that none of the `known` constraints holds. */
export function unsignedLimits(
  sheets: readonly SheetTables[],
  sheet: SheetTables,
  { total, changing }: Implied,
  known: readonly SetupTable[],
): SetupTable[] {
  const evaluator = new Evaluator(sheet.book, changing);
  evaluator.tryCell(total);
  const search = { sheets, sheet, total, changing, evaluator, priced: [...evaluator.used.values()] };
  const free = freeTotals(sheet, evaluator, known).map((totals) => ({ ...totals, limits: limitsOn(search, totals) }));
  // A table for a chart repeats some totals, beside numbers that are no limits on them.
  const all = free.filter(
    (totals) => !free.some((other) => other.limits.length > 0 && repeats(totals, other) && !repeats(other, totals)),
  );
  // Beside a net flow, what goes in and what comes out are only its parts.
  const nets = all.filter((totals) => totals.nets && totals.limits.length > 0);
  const lines = nets.length > 0 ? nets : all.filter((totals) => !totals.nets);
  if (known.length === 0 && isAssignment(lines)) return lines.map(oneEach);

  const places = new Set(
    sheets
      .flatMap(({ tables }) => tables)
      .flatMap(({ ends, grid }) => {
        if (!ends || !grid) return ends?.[0].keys ?? [];
        return changing.some((plan) => intersect(plan, grid.range)) ? grid.edges.flatMap(({ keys = [] }) => keys) : [];
      }),
  );
  const tables = lines.flatMap((totals, index) => {
    const through = lines.findIndex((other) => isOtherSide(totals, other, places));
    const isLimitedBefore = through >= 0 && through < index && lines[through].limits.length > 0;
    return [
      ...(isLimitedBefore ? [] : bounds(totals.limits)).map(({ line, sign }) => constraint(totals.line, line, sign)),
      ...(through > index ? [constraint(totals.line, lines[through].line, "exactly")] : []),
    ];
  });
  // Amounts that two lines of totals share were matched by names that recur, as with two products.
  const amounts = tables.map(({ ranges }) => JSON.stringify(ranges.amounts));
  return new Set(amounts).size === amounts.length ? tables : [];
}

function constraint(totals: Line, amounts: Line, sign: Sign): SetupTable {
  return { kind: "constraint", ranges: { totals: rangeOfLine(totals), amounts: rangeOfLine(amounts) }, sign };
}

/** The likeliest limit, and with an upper or a lower one, its opposite. */
function bounds(limits: readonly Limit[]): Limit[] {
  return limits.slice(0, 1).flatMap((first) => {
    const opposite = first.sign !== "exactly" && limits.find(({ sign }) => sign === reversed(first.sign));
    return opposite ? [first, opposite] : first;
  });
}

/** Its cells only point at cells with the same sums. */
function repeats({ line, sums }: Totals, other: Totals): boolean {
  return /^=\+?[$\w]+$/.test(line.view.formula(line.row, line.column) ?? "") && sums.join(";") === other.sums.join(";");
}

/** The plan's rows and columns have no amounts. Each adds up to 1, or on the longer side to 0. */
function isAssignment(lines: readonly (Totals & { limits: readonly Limit[] })[]): boolean {
  const planned = lines.map(({ line }) => numbersOf(line));
  return (
    lines.length === 2 &&
    lines.every(({ limits }) => limits.length === 0) &&
    planned.flat().every((number) => number === 0 || number === 1) &&
    planned.some((numbers) => !numbers.includes(0))
  );
}

function oneEach({ line }: Totals): SetupTable {
  const sign = numbersOf(line).includes(0) ? "atMost" : "exactly";
  return { kind: "constraint", ranges: { totals: rangeOfLine(line) }, sign, amount: 1 };
}

/** What the same depots receive, and what they send. */
function isOtherSide(a: Totals, b: Totals, places: ReadonlySet<string>): boolean {
  const lanes = new Set(a.sums.flat());
  const named = a.keys?.some((key) => !/^\d+$/.test(key) && (places.size === 0 || places.has(key))) ?? false;
  return named && a.keys?.join() === b.keys?.join() && !b.sums.flat().some((lane) => lanes.has(lane));
}
