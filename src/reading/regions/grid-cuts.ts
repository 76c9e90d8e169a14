/** Where else a grid may end: lines under unknown headings that their numbers show to be no places. */
import type { Area } from "../../workbook/address";
import { isOneOfSeries } from "../cells/names";
import { about, flip, medianOf, sumOf, textsOf } from "../cells/view";
import { numbersIn } from "./grids";
import type { Grid } from "./region";

export interface Cut {
  /** What is left of this grid's body, or of one that matches it cell for cell. */
  readonly crop: (body: Area) => Area;
  /** The name of the line, if it is just one. */
  readonly name?: string;
  /** What is cut off could hardly be costs. */
  readonly clear?: boolean;
}

/** How far all of a line's numbers must lie from all the others'. */
const APART = 1.5;

const differs = (a: readonly number[], b: readonly number[], factor: number): boolean =>
  Math.abs(Math.log(medianOf(a) / medianOf(b))) > Math.log(factor);

/**
 * A last column of supply and a last row of demand, known by their shape. `missing` says whether amounts are lacking
 * for the rows, and for the columns.
 *
 *               York   Bath   Tarjonta
 *     Leeds        4      6         80
 *     Kysyntä     30     45
 */
export function unheadedMargins(grid: Grid, missing: readonly boolean[]): Cut | undefined {
  const [column, row] = missing.map(Number);
  const { view, body, edges } = grid;
  if (column + row === 0 || body.rows - row < 2 || body.columns - column < 2) return undefined;
  const isSquare = edges[0].keys?.slice(0, -1).some((key) => edges[1].keys?.includes(key)) ?? true;
  const endsInPlace = (side: number): boolean => {
    const { line, keys } = edges[side];
    const names = keys ? textsOf(line) : [];
    return (
      isOneOfSeries(names.at(-1) ?? "", names.at(-2)) ||
      (isSquare && (edges[1 - side].keys?.includes(keys?.at(-1) ?? "") ?? false))
    );
  };
  if ((row && endsInPlace(0)) || (column && endsInPlace(1))) return undefined;

  const numbers = numbersIn(grid);
  const inner = numbers.slice(0, body.rows - row);
  const costs = inner.flatMap((line) => line.slice(0, body.columns - column)).filter((cost) => cost > 0);
  const margins = [
    ...(column ? [inner.map((line) => line[body.columns - 1])] : []),
    ...(row ? [numbers[body.rows - 1].slice(0, body.columns - column)] : []),
  ];
  if (costs.length === 0 || margins.flat().some((amount) => !(amount >= 0))) return undefined;
  const totals = margins.map(sumOf);
  const areUnlike = margins.every((amounts) => differs(amounts, costs, 3));
  const [bottom, right] = [body.row + body.rows - 1, body.column + body.columns - 1];
  const crop = (area: Area): Area => ({ ...area, rows: area.rows - row, columns: area.columns - column });
  if (margins.length === 1) {
    const isTotalled = about(totals[0], view.number(bottom + column, right + row));
    const clear = (isTotalled && areUnlike) || hasGapOpposite(grid, column === 1);
    return clear || areUnlike ? { crop, clear } : undefined;
  }
  const corner = view.number(bottom, right);
  const [addsUp, balances] = [totals.some((total) => about(total, corner)), about(totals[0], totals[1])];
  const isCorner = Number.isNaN(corner)
    ? view.isEmpty(bottom, right) || view.text(bottom, right).includes("/")
    : addsUp || (corner === 0 && balances);
  return isCorner ? { crop, clear: addsUp || balances || areUnlike } : undefined;
}

/** The known row of demand stops short of the last column, or the other way round. */
function hasGapOpposite({ view: upright, body }: Grid, lastColumn: boolean): boolean {
  const [view, area] = lastColumn ? [upright, body] : [upright.flipped, flip(body)];
  const [end, last] = [area.row + area.rows, area.column + area.columns - 1];
  return [0, 1, 2].some((step) => view.isNumber(end + step, last - 1) && view.isEmpty(end + step, last));
}

/**
 * A first or last line that is a fact about each of the places across it. `side` is the edge that names it, and
 * `listed` are that edge's places that have amounts, if any have.
 *
 *     Time   Seniority   Mow   Dig
 *     Ann            9    31    36
 */
export function oddLine(grid: Grid, side: number, listed: ReadonlySet<string>): Cut | undefined {
  const { keys } = grid.edges[side];
  if (!keys || keys.length < 3 || grid.edges[1 - side].line.rows < 3) return undefined;
  const numbers = numbersIn(grid);
  const lines = keys.map((_, at) => (side === 0 ? numbers[at] : numbers.map((row) => row[at])));
  const isOdd = (at: number): boolean => {
    const [own, rest] = [lines[at], lines.toSpliced(at, 1).flat()];
    if (grid.edges[1 - side].keys?.includes(keys[at]) || !own.every((number) => number > 0)) return false;
    if (listed.size === 0) return liesBelow(own, rest) || liesBelow(rest, own);
    return (
      listed.size === keys.length - 1 &&
      keys.every((key, index) => listed.has(key) !== (index === at)) &&
      differs(own, rest, 2)
    );
  };
  return [0, keys.length - 1].map((at) => (isOdd(at) ? lineAt(grid, side, at) : undefined)).find(Boolean);
}

function liesBelow(low: readonly number[], high: readonly number[]): boolean {
  const most = low.reduce((a, b) => (b > a ? b : a), 0);
  return (
    most > 0 && high.some((number) => number > 0) && high.every((number) => !(number > 0) || APART * most < number)
  );
}

/** The one line, first or last, that the user's own plan leaves out. */
export function lineNotIn(grid: Grid, plan: Grid): Cut | undefined {
  const lacking = grid.edges.flatMap(({ keys = [] }, side) =>
    keys.flatMap((key, at) => (plan.edges[side].keys?.includes(key) ? [] : { side, at })),
  );
  return lacking.length === 1 ? lineAt(grid, lacking[0].side, lacking[0].at) : undefined;
}

function lineAt({ edges }: Grid, side: number, at: number): Cut | undefined {
  const names = textsOf(edges[side].line);
  if ((at > 0 && at < names.length - 1) || isOneOfSeries(names[at], names[at - 1], names[at + 1])) return undefined;
  const turn = (area: Area): Area => (side === 0 ? area : flip(area));
  const crop = (body: Area): Area =>
    turn({ ...turn(body), row: turn(body).row + Number(at === 0), rows: turn(body).rows - 1 });
  return { crop, name: names[at] };
}
