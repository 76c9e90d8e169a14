/** Decides where a grid ends: which of the labels along its edges are places, and what its formulas say. */
import { type Area, cellCount, intersect } from "../../workbook/address";
import { isOneOfSeries } from "../cells/names";
import { countOf, figuresIn, Kind, type Line, numbersOf, textsOf, turnedFor, type View } from "../cells/view";
import { figureOf, headsAmounts, means } from "../cells/vocabulary";
import { precedentsOf, type Product } from "../formulas/references";
import { overlaps, sameArea, sequence } from "../ranges";
import type { Book } from "../sheets/book";
import { type Grid, REACH } from "./region";
import { isSumOfNeighbours, sumsByFormula, sumsByValue, sumsPlan } from "./totals";

/** Columns in a table of facts about places. */
const MOST_FACTS = 8;

/**
 * The part of a run of labels that names places, without the amounts, totals and signs at either end.
 *
 *             York   Bath   Total        Supply
 *     Leeds     30     45      75   <=       80
 */
export function placesIn(book: Book, names: Line, other: Pick<Line, "row" | "rows">): Line {
  const texts = textsOf(names);
  const meanings = texts.map((text, index) => {
    const line = { view: names.view.flipped, column: names.row + index, row: other.row, rows: other.rows };
    const isKnown = names.view.isPlace(line.column, names.column);
    const mayTotal = index >= 2 && index >= texts.length - REACH;
    const isTotal = mayTotal && (sumsByFormula(book, line, names.row) || (!isKnown && sumsPlan(line, names.row)));
    if (isTotal || countOf(line, Kind.sign) * 2 >= line.rows) return "total";
    if (isKnown || means(text, "dummy") || isGivenName(text, line, texts.length)) return undefined;
    if (isCoordinate(text, texts)) return "working";
    const neighbours = [texts[index - 1], texts[index + 1]];
    const figure = figureOf(text);
    const isOfSeries = isOneOfSeries(text, ...neighbours) && figure !== "penalty";
    return isOfSeries || (isLaneHeading(text) && neighbours.some(isLaneHeading)) ? undefined : figure;
  });
  let first = 0;
  while (meanings[first]) first++;
  // Under the demand, "Z =" is a total, and a lone "v" heads the potentials of a method worked by hand.
  const mayBePlace = (index: number): boolean => !/^$|[=:]$|^[uv]$/.test(texts[index]);
  // "Acme Supply" is a place if mostly places follow it, or if the real "Supply" does.
  const endsPlaces = (index: number): boolean => {
    const meaning = meanings[index];
    if (!meaning) return false;
    const rest = sequence(index + 1, texts.length - index - 1).filter(mayBePlace);
    const isBare = (at: number): boolean => !texts[at].includes(" ");
    if (meaning !== "total" && !isBare(index) && rest.some((at) => meanings[at] === meaning && isBare(at)))
      return false;
    const isPlain =
      (meaning === "supply" || meaning === "demand") && index > first + 1 && /^\p{L}+$/u.test(texts[index]);
    const plain = rest.filter((at) => !meanings[at]).length;
    return isPlain || plain <= rest.length - plain + 1;
  };
  const end = sequence(first, texts.length - first).find(endsPlaces) ?? texts.length;
  while (first < end && texts[first] === "") first++;
  return { ...names, row: names.row + first, rows: Math.max(0, end - first - Number(texts[end - 1] === "")) };
}

/** Max and Min are people, unless their numbers count tasks or are the largest or least of the others'. */
function isGivenName(text: string, line: Line, others: number): boolean {
  if (!/^(?:Max|Min)$/.test(text) || countOf(line, Kind.number) < line.rows) return false;
  const { view, row, column } = line;
  const rowOf = (index: number): number[] =>
    sequence(column - others, 2 * others + 1)
      .filter((at) => at !== column && Math.abs(at - column) < others)
      .map((at) => view.number(row + index, at))
      .filter((number) => !Number.isNaN(number));
  const own = numbersOf(line);
  const rest = own.map((_, index) => rowOf(index));
  const isAtAnEnd = (pick: (...numbers: number[]) => number): boolean =>
    own.every((number, index) => number === pick(...rest[index]));
  const most = Math.max(...rest.flat());
  const countsTasks = own.every((number) => number <= 2 || number * 4 < Math.min(...rest.flat()));
  return own.every((number) => number <= 1.5 * most) && !countsTasks && !isAtAnEnd(Math.max) && !isAtAnEnd(Math.min);
}

/** "Cost from Leeds" stands for Leeds. */
const isLaneHeading = (text = ""): boolean => figureOf(text) === "cost" && means(text, "from") !== means(text, "to");

/** X and Y among other facts say where places are. Among capitals, or before Z, they are places themselves. */
function isCoordinate(text: string, texts: readonly string[]): boolean {
  if (!/^[xy]$/i.test(text) || texts.length > MOST_FACTS) return false;
  const others = texts.filter((other) => !/^[xy]$/i.test(other));
  const isFact = (other: string): boolean => !figureOf(other);
  return others.length === texts.length - 2 && others.some(isFact) && !others.some((other) => /^[A-Zwz]$/.test(other));
}

/**
 * The body with any place that has lost its name, or stands after an empty line, and still has its costs and its amount.
 *
 *              York   Bath        Supply
 *     Leeds       4      6    9       80
 *     Demand     30     45   60
 */
export function widenedBody({ view: upright, body, edges }: Grid): Area {
  return [upright, upright.flipped].reduce((area, view) => {
    const [across, down] = view.upright ? edges.toReversed() : edges;
    const names = { row: across.line.column, column: down.line.column };
    return turnedFor(
      view,
      [1, -1].reduce((one, step) => widened(view, one, names, step), turnedFor(view, area)),
    );
  }, body);
}

function widened(view: View, body: Area, names: Pick<Area, "row" | "column">, step: number): Area {
  const lineAt = (column: number): Line => ({ view, column, row: body.row, rows: body.rows });
  const heading = (column: number): string => view.words(names.row, column);
  const next = step > 0 ? body.column + body.columns : body.column - 1;
  const isSpacer = view.isEmpty(names.row, next) && countOf(lineAt(next), Kind.empty) === body.rows;
  const line = lineAt(isSpacer ? next + step : next);
  const { column } = line;
  if (column <= names.column || figuresIn(line) < body.rows || figureOf(heading(column)) || sumsByValue(line, body))
    return body;
  const amounts = sequence(body.row + body.rows, REACH).find((row) => headsAmounts(view.words(row, names.column)));
  const hasAmount =
    amounts !== undefined && view.number(amounts, column) >= 0 && !isSumOfNeighbours(view, amounts, column);
  if (!hasAmount || !(step < 0 || sequence(column + 1, REACH).some((other) => headsAmounts(heading(other)))))
    return body;
  const first = Math.min(column, body.column);
  const wider = { ...body, column: first, columns: Math.max(column + 1, body.column + body.columns) - first };
  return widened(view, wider, names, step);
}

/** A SUMPRODUCT that starts one column later, and runs past the grid or leaves out only its totals, has the true edges. */
export function startsTooSoon(book: Book, { view, body }: Grid, products: readonly Product[]): boolean {
  const first = view.cell(body.row, body.column);
  return products
    .flatMap(({ factors }) => factors)
    .some((factor) => {
      const area = view.area(factor);
      if (area?.row !== body.row || area.rows !== body.rows || area.column !== body.column + 1 || area.columns < 2)
        return false;
      const addsItUp = precedentsOf(book, first).some((part) => part.columns > 1 && intersect(part, factor));
      const last = area.column + area.columns - 1;
      const endsInCosts = view.isNumber(area.row, last) && !figureOf(view.words(area.row - 1, last));
      return addsItUp || (area.columns >= body.columns && endsInCosts);
    });
}

/** A SUMPRODUCT over all but the last rows or columns shows where the costs end, whatever the headings say. */
export function bodyByFormula({ view, body, edges }: Grid, products: readonly Product[]): Area {
  const areas = products.flatMap(({ factors }) => factors.flatMap((factor) => view.area(factor) ?? []));
  const inside = areas.filter((area) => overlaps(area, body) && area.rows > 1 && area.columns > 1);
  const [area] = inside;
  const agree = inside.length > 0 && inside.every((other) => sameArea(other, area));
  const fits = agree && area.row === body.row && area.column === body.column && cellCount(area) < cellCount(body);
  if (!fits || area.rows > body.rows || area.columns > body.columns) return body;
  const isTyped = !view.formula(body.row, body.column);
  const totalsFollow = [
    view.formula(area.row + area.rows, area.column),
    view.formula(area.row, area.column + area.columns),
  ];
  const dropsPlaces = [area.rows, area.columns].some((kept, edge) => {
    const names = textsOf(edges[edge].line);
    const dropped = names.slice(kept);
    return (
      (dropped.length > 2 && !(isTyped && totalsFollow[edge])) || dropped.some((name) => isOneOfSeries(name, names[0]))
    );
  });
  const [bottom, right] = [body.row + body.rows - 1, body.column + body.columns - 1];
  const computed = view.formula(body.row, right) ?? view.formula(bottom, body.column) ?? view.formula(bottom, right);
  return dropsPlaces || !(view.isEmpty(bottom, right) || (computed && isTyped)) ? body : area;
}
