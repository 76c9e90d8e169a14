/** Divides each sheet of a workbook into lists of lanes, grids and other lists. */
import { type Area, cellCount, intersect, type RangeAddress } from "../../workbook/address";
import type { Pace } from "../../workbook/pace";
import { viewOf } from "../cells/classify";
import { designMeaningOf } from "../cells/design-words";
import { nameKey } from "../cells/names";
import { keysOf, textsOf, type View } from "../cells/view";
import { headsAmounts, meaningAmong, meaningsOf, means } from "../cells/vocabulary";
import { type Product, productsOn, rangeOf } from "../formulas/references";
import { parseFormula } from "../formulas/syntax";
import { isLine, overlaps, sameArea, sameRange, sequence } from "../ranges";
import { remembering } from "../remember";
import type { Book } from "../sheets/book";
import type { Snapshot } from "../sheets/snapshot";
import { findBareGrids, gridAround } from "./bare-grids";
import { findBoxedGrids } from "./boxes";
import type { Surroundings } from "./fields";
import { bodyByFormula, startsTooSoon, widenedBody } from "./grid-edges";
import { areaOfGrid, isNamed, namedGrids, periodEdgeOf, resized } from "./grids";
import { headingOf, namesFor } from "./headings";
import { KnownPlaces } from "./known-places";
import { areaOfList, extentOfList, type Finder, findersAmong, findLaneLists, namesOfEnds } from "./lane-lists";
import { endsHeadedLike, listedNames } from "./listed-ends";
import { findLists } from "./lists";
import type { Grid, List, NamedRange } from "./region";

export interface SheetRegions {
  readonly view: View;
  /** Those of lanes first. */
  readonly lists: readonly List[];
  readonly grids: readonly Grid[];
  readonly products: readonly Product[];
  readonly surroundings: Surroundings;
}

const MOST_GRIDS = 60;
const MOST_FIELDS = 40;

/** `chosen` is a grid that the user named, which takes the place of whatever is found there. */
export async function findRegions(
  book: Book,
  sheets: readonly Snapshot[],
  pace: Pace,
  chosen?: Grid,
): Promise<SheetRegions[]> {
  const each = async <Result>(work: (view: View, index: number) => Result | Promise<Result>): Promise<Result[]> => {
    const results: Result[] = [];
    for (const [index, sheet] of sheets.entries()) {
      await pace.giveWay();
      results.push(await work(viewOf(sheet), index));
    }
    return results;
  };
  const isApart = (view: View, area: Area): boolean => !chosen || !intersect(view.range(area), chosen.range);
  const places = new KnownPlaces();
  await each((view) => lookUpLabels(view, pace));
  await each((view) => places.learnFromAmounts(view));
  await each((view) => places.markIn(view));
  const allNamed = namedRanges(book);
  const named = sheets.map(({ name }) => allNamed.filter(({ range }) => range.sheet === name));
  const views = sheets.map(viewOf);
  const lanesOn = (view: View, index: number, ...search: [readonly Finder[], List[]?]): Promise<List[]> =>
    findLaneLists(pace, view, { book, named: named[index], laneLists: [], laneNumbers: [] }, ...search);
  const first = await each((view, index) => lanesOn(view, index, findersAmong(views)));
  const ends = first
    .flat()
    .flatMap((list) => (list.ends && !hasOnePlace(list, first.flat(), places.keys, views) ? [list.ends] : []));
  const found = await each(async (view, index) => {
    const lists = await lanesOn(view, index, [(side) => endsHeadedLike(side, ends)], first[index]);
    return lists.filter((list) => isApart(view, areaOfList(list)));
  });

  const laneLists = found.map((lists) => lists.filter((list) => !hasOnePlace(list, found.flat(), places.keys, views)));
  const onLanes = new Set(laneLists.flat().flatMap((list) => endKeysOf(list).flat()));
  for (const key of onLanes) places.keys.add(key);
  const products = await each(
    (view) => (places.markIn(view), markLonePlaces(view, onLanes), productsOn(book, view.sheet.name)),
  );
  const grids = await each((view, index) => {
    const all = gridsOn(book, view, laneLists[index].map(areaOfList), products[index], named[index]);
    const kept = all.filter((grid) => isApart(view, grid.body) && !isListOfFacts(grid, onLanes, places.keys));
    return [...(chosen?.view === view ? [chosen] : []), ...withTitles(book, kept, named[index])];
  });

  const known = new Set([
    ...places.keys,
    ...grids
      .flat()
      .filter(isNamed)
      .flatMap(({ edges }) => edges.flatMap(({ keys = [] }) => keys)),
  ]);
  known.delete("");
  return each((view, index) => {
    const areas = laneLists[index].map(areaOfList);
    const full = grids[index].filter(isNamed);
    const laneNumbers = [...areas, ...full.filter((grid) => periodEdgeOf(grid) === undefined).map(({ body }) => body)];
    const surroundings = { book, named: named[index], laneLists: areas, laneNumbers };
    const lists = findLists(
      view,
      [...laneLists[index].map(extentOfList), ...full.map(areaOfGrid)],
      known,
      surroundings,
    );
    return {
      view,
      lists: [...laneLists[index], ...lists],
      grids: grids[index],
      products: products[index],
      surroundings,
    };
  });
}

/** The finders ask what thousands of a huge sheet's names mean. Asked here first, in slices, the answers are remembered. */
async function lookUpLabels(view: View, pace: Pace): Promise<void> {
  for (let row = 0; !view.sheet.whole && row < view.rows; row++) {
    await pace.giveWay();
    for (let column = 0; column < view.columns; column++)
      if (view.isLabel(row, column)) meaningsOf(view.text(row, column));
  }
}

const keysByList = remembering<List, string[][]>();

const endKeysOf = (list: List): string[][] =>
  keysByList(list, () =>
    (list.ends ? namesOfEnds(list.ends, list.skipped) : []).map((names) =>
      [...new Set(names)].filter(Boolean).map(nameKey),
    ),
  );

/**
 * Two columns of recurring names are no lanes if nothing shows one of them to be places,
 * while other lanes know its partner or its heading speaks of sizes.
 *
 *     DC      Size    Capacity
 *     Leeds   Small        240
 *     Leeds   Large        480
 */
function hasOnePlace(list: List, all: readonly List[], known: ReadonlySet<string>, views: readonly View[]): boolean {
  const others = new Set(all.flatMap((other) => (other === list ? [] : endKeysOf(other).flat())));
  const ends = endKeysOf(list);
  const heading = (end: number): string => headingOf(list.ends?.[end] ?? list.names);
  const isStrange = (end: number): boolean =>
    !ends[end].some((key) => others.has(key) || known.has(key)) &&
    !means(heading(end), "from", "to", "source", "destination", "depot", "lane") &&
    (list.fields.some((field) => headsAmounts(field.heading)) || !ends[end].some((key) => listedNames(views).has(key)));
  const isOnLanes = (end: number): boolean => ends[end].filter((key) => others.has(key)).length * 2 > ends[end].length;
  return [0, 1].some((end) => isStrange(end) && (isOnLanes(1 - end) || designMeaningOf(heading(end)) === "sizeName"));
}

/** The only record of a table has no neighbour to vouch for it, but the lanes do. */
function markLonePlaces(view: View, onLanes: ReadonlySet<string>): void {
  for (let row = 1; row < view.rows; row++) {
    for (let column = 0; column < view.columns; column++) {
      const isRecord = view.isLabel(row, column) && view.isFigure(row, column + 1) && view.isLabel(row - 1, column + 1);
      if (isRecord && onLanes.has(view.key(row, column))) view.setPlace(row, column);
    }
  }
}

function namedRanges(book: Book): NamedRange[] {
  return book.names.flatMap(({ name, formula, sheet = book.sheets[0].name }) => {
    const isRange = !/^=?[-\d.]+$/.test(formula);
    const range =
      isRange && rangeOf(book, parseFormula(formula, sheet), { sheet, row: 0, column: 0, rows: 1, columns: 1 });
    return range ? { name, range } : [];
  });
}

/** Those with names on both edges, then those that a formula or a defined name points at, then bare blocks of numbers. */
function gridsOn(
  book: Book,
  view: View,
  lists: readonly Area[],
  products: readonly Product[],
  named: readonly NamedRange[],
): Grid[] {
  const found: Grid[] = [];
  for (const grid of namedGrids(book, view)) {
    const isTaken =
      lists.some((area) => overlaps(area, areaOfGrid(grid))) || found.some(({ body }) => overlaps(body, grid.body));
    if (!isTaken && !startsTooSoon(book, grid, products)) found.push(withBody(grid, bodyByFormula(grid, products)));
  }
  const grids = found.map((grid) => withBody(grid, widenedBody(grid)));
  const taken = (): Area[] => [...lists, ...grids.map(areaOfGrid)];
  const pointedAt: RangeAddress[] = [
    ...products.flatMap(({ factors }) => factors),
    ...named.flatMap(({ name, range }) => (/^_xlnm|^print_/i.test(name) ? [] : range)),
  ];
  for (const range of pointedAt) {
    const body = view.area(range);
    const isWhole = body && !isLine(body) && (cellCount(body) === cellCount(range) || !view.sheet.whole);
    if (isWhole && !view.isLabel(body.row, body.column) && !taken().some((area) => overlaps(area, body)))
      grids.push(gridAround(view, body));
  }
  grids.push(...findBareGrids(book, view, taken()));
  // The costs and workings in a tableau of boxes fall into all manner of small grids. With no workings, it is a plain one.
  const boxed = findBoxedGrids(view).filter(
    ({ range }) => !grids.some((grid) => isNamed(grid) && sameRange(grid.range, range)),
  );
  return [...grids.filter(({ body }) => !boxed.some((tableau) => overlaps(tableau.body, body))), ...boxed].slice(
    0,
    MOST_GRIDS,
  );
}

const withBody = (grid: Grid, body: Area): Grid => (sameArea(grid.body, body) ? grid : resized(grid, body));

/**
 * Beside a list of lanes, a table with its places down the side and no places along the top is a list of facts.
 * So is one whose names keep recurring.
 *
 *     Customer   Cola   Tonic
 *     York         33      14
 */
function isListOfFacts(grid: Grid, onLanes: ReadonlySet<string>, known: ReadonlySet<string>): boolean {
  const [rows = [], columns = []] = grid.edges.map(({ keys }) => keys?.filter(Boolean));
  if (periodEdgeOf(grid) === 1 || columns.length === 0 || columns.some((key) => known.has(key))) return false;

  const areHeadings = textsOf(grid.edges[1].line).every(
    (text) => means(text, "decision", "place", "date", "product") && !/\d/.test(text),
  );
  if (areHeadings && onLanes.size > 0) return true;
  const { view, body } = grid;
  const isHeaded = (column: number): boolean => view.isLabel(grid.edges[1].line.column, column);
  let [left, right] = [body.column, body.column];
  while (isHeaded(left - 1)) left--;
  while (isHeaded(right + 1) && right - left < MOST_FIELDS) right++;
  const codes = sequence(left, right - left + 1).map((column) =>
    keysOf({ ...body, view, column }).filter((key) => key.length > 2),
  );
  const arePlaces = (keys: readonly string[]): boolean =>
    keys.filter((key) => onLanes.has(key)).length * 2 > grid.body.rows;
  return (
    [rows, ...codes].some(arePlaces) || (rows.length > 4 && new Set(rows).size * 1.5 <= rows.length && onLanes.size > 0)
  );
}

/** Adds the names of their ranges. A sheet that holds one grid is often named after it, but “Plan” may name a whole problem. */
function withTitles(book: Book, grids: readonly Grid[], named: readonly NamedRange[]): Grid[] {
  return grids.map((grid) => {
    const { sheet } = grid.range;
    const namesGrid =
      book.sheets.length > 1
        ? meaningAmong(sheet, "cost", "profit", "decision") !== "decision"
        : means(sheet, "profit", "preference");
    return {
      ...grid,
      titles: [...grid.titles, ...namesFor(named, grid.range), ...(grids.length === 1 && namesGrid ? [sheet] : [])],
    };
  });
}
