/** A design's sites, limits and prices as plain rows, for the terminal, the sheets, the JSON and the pane alike. */
import type { Job } from "../../analysis/analysis";
import { inputLabel, withKeys } from "../../design/names";
import { CLOSED, tidy } from "../../design/plan";
import { InputPrices } from "../../design/prices/inputs";
import type { Rates } from "../../design/prices/pricer";
import { ANY, type LaneLimit } from "../../design/problem";
import { amountOf } from "../../design/uses";
import type { Message } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import type { InputCell, PlannedReport } from "./report";

export interface SiteFigures {
  readonly place: number;
  readonly name: string;
  readonly open: boolean;
  readonly must?: "open" | "closed";
  /** The name of the size that is built. */
  readonly size?: string;
  /** In its fullest period. A closed site has the capacity and the fixed cost of its first size. */
  readonly used: number;
  readonly capacity: number;
  readonly fixedCost: number;
  readonly cell?: RangeAddress;
}

export function siteFigures({ solution: { problem }, checked, locate }: PlannedReport): SiteFigures[] {
  const { uses, plan } = checked;
  const sites = new Map<number, SiteFigures>();
  const fullness = ({ used, capacity }: Pick<SiteFigures, "used" | "capacity">): number =>
    capacity < Infinity ? used / capacity || 0 : used;
  uses.place.forEach((place, row) => {
    const { site, name } = problem.places[place];
    if (!site || uses.product[row] !== ANY) return;
    const [use, earlier] = [
      { used: uses.used[row], capacity: amountOf(problem, checked, row).amount },
      sites.get(place),
    ];
    if (earlier && fullness(earlier) >= fullness(use)) return;
    const [open, size] = [plan.open[place] !== CLOSED, Math.max(0, plan.open[place])];
    const cell =
      locate({ kind: "size", index: place, size, field: "fixedCost" }) ??
      locate({ kind: "place", index: place, field: "name" });
    sites.set(place, {
      place,
      name,
      open,
      must: site.must,
      size: open ? site.sizes[size].name : undefined,
      fixedCost: site.sizes[size].fixedCost,
      ...use,
      cell,
    });
  });
  return [...sites.values()];
}

export interface LimitFigures extends Pick<LaneLimit, "kind" | "name" | "least" | "most" | "leastShare" | "mostShare"> {
  readonly label: Message;
  readonly period?: string;
  readonly used: number;
  readonly share?: number;
  readonly shortfall: number;
  readonly isReached: boolean;
  /** The change in the total as its `least` or `most` rises, where one is reached and the price is known. */
  readonly shadowPrice?: number;
  readonly cell?: RangeAddress;
}

export function limitFigures({ solution: { problem }, checked, prices, locate }: PlannedReport): LimitFigures[] {
  return checked.limitUses.flatMap(({ limit: index, period, ...use }): LimitFigures[] => {
    const limit = problem.limits?.[index];
    if (!limit) return [];
    const { kind, name, least, most, leastShare, mostShare } = limit;
    const isAt = (value: number | undefined, bound: number | undefined): boolean =>
      Math.abs((value ?? NaN) - (bound ?? NaN)) <= 1e-6 * Math.max(1, value ?? 0);
    const fields = ["least", "most", "leastShare", "mostShare"] as const;
    const reached = fields.find(
      (field) =>
        isAt(field.endsWith("Share") ? use.share : use.used, limit[field]) &&
        (limit[field] !== 0 || field.startsWith("most")),
    );
    const subject = {
      kind: "limit",
      index,
      field: reached ?? fields.findLast((field) => limit[field] !== undefined) ?? "most",
    } as const;
    const hasPrice = reached === "least" || reached === "most";
    const sides = (["least", "most"] as const).map((field) =>
      hasPrice ? prices.linear()?.shadowPrice({ ...subject, field }, period) : undefined,
    );
    const shadowPrice = sides[0] === undefined || sides[1] === undefined ? undefined : tidy(sides[0] + sides[1]);
    const label = withKeys(problem, name, limit.product ?? ANY, period);
    return [
      {
        kind,
        name,
        least,
        most,
        leastShare,
        mostShare,
        ...use,
        label,
        period: problem.periods?.[period],
        isReached: reached !== undefined,
        shadowPrice,
        cell: locate(subject),
      },
    ];
  });
}

export interface UsePrice {
  readonly shadowPrice?: number;
  readonly rates?: Rates;
}

/** By row of the plan's uses. Each direction's own rate is given only where that is quick, or `isThorough`. */
export function* pricesOfUses(
  { prices }: PlannedReport,
  rows: readonly number[],
  isThorough = false,
): Job<(row: number) => UsePrice> {
  const shadows = prices.shadowPrices();
  const found = new Map<number, Rates | undefined>();
  for (const row of prices.hasQuickRates(isThorough ? 1 : rows.length) ? prices.byProduct(rows) : []) {
    found.set(row, prices.rates(row));
    yield found.size / rows.length;
  }
  return (row) => {
    const rates = found.get(row);
    return { rates, shadowPrice: Number.isNaN(shadows[row]) ? (rates?.oneMore ?? undefined) : shadows[row] };
  };
}

export interface InputFigures extends InputCell, Rates {
  readonly label: Message;
}

/** Cells × shipments, past which pricing every cell would take minutes. */
const MOST_EFFORT = 100_000_000;

/** Nothing for a model that is too large. A cell is left out if the total is no straight line in it. */
export function* inputFigures({
  solution,
  checked,
  prices,
  inputCells,
}: PlannedReport): Job<InputFigures[] | undefined> {
  const pricer = prices.size() ** 2 <= 10 * MOST_EFFORT ? prices.linear() : undefined;
  if (!pricer || inputCells().length * prices.size() > MOST_EFFORT) return undefined;
  const inputs = new InputPrices(pricer, checked);
  const figures: InputFigures[] = [];
  for (const [at, input] of inputCells().entries()) {
    const rates = inputs.ratesOf(input.direction);
    if (rates) figures.push({ ...input, ...rates, label: inputLabel(solution.problem, input.direction[0][0]) });
    yield at / inputCells().length;
  }
  return figures;
}
