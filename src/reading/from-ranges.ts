/** The set-up for ranges that the user chose, with the names that stand beside them. */
import type { Direction } from "../planning/problem";
import { say } from "../text/message";
import { UserError } from "../text/user-error";
import { type Area, cellCount, intersect, MAX_COLUMNS, MAX_ROWS, type RangeAddress } from "../workbook/address";
import type { Finding } from "../workbook/finding";
import type { Workbook } from "../workbook/workbook";
import type { Binding } from "./binding/binding";
import { candidateOf } from "./binding/decide";
import { byMerit } from "./binding/evidence";
import { withMarkedRows } from "./binding/exports/marked-rows";
import { readingsOf } from "./binding/readings";
import { aimed, type Candidate, turnedTo } from "./candidate";
import { viewOf } from "./cells/classify";
import { countOf, flip, keysOf, Kind, rangeOfLine, type View } from "./cells/view";
import { figureOf } from "./cells/vocabulary";
import { at, isLine, sameRange } from "./ranges";
import { gridAround } from "./regions/bare-grids";
import { placesIn } from "./regions/grid-edges";
import { namesBefore } from "./regions/headings";
import { type Setup, type SetupTable, tablesOf } from "./setup";
import { Book } from "./sheets/book";
import { findTables } from "./tables/find-tables";

export interface ChosenRanges {
  readonly costs: RangeAddress;
  readonly supply?: RangeAddress;
  readonly demand?: RangeAddress;
  readonly direction?: Direction;
}

/** Ranges may include their headings, or be whole columns. Whatever is not chosen is looked for. */
export async function setupFromRanges(workbook: Workbook, chosen: ChosenRanges): Promise<Candidate> {
  const book = await Book.open(workbook);
  const [costs, supply, demand] = await Promise.all(
    [chosen.costs, chosen.supply, chosen.demand].map(async (range) => range && occupied(book, range)),
  );
  const readings = byMerit(book, await readingsOf(await findTables(book)));
  const amountsGiven = supply !== undefined || demand !== undefined;
  const found = matching(
    book,
    amountsGiven ? readings.map((one) => one.layout ?? one).filter(({ uses }) => !uses) : readings,
    costs as RangeAddress,
    chosen.direction,
  );
  const base = found ?? (await forcedGrid(book, costs as RangeAddress));
  const findings = amountsGiven
    ? base.findings.filter(({ cell }) => !cell || !replaced(base.setup, cell, supply, demand))
    : [...base.findings, ...base.doubts.filter(({ cell }) => !sameRange(cell, base.costs) || base.grade === 0)];
  const setup = withAmounts(
    book,
    { ...base.setup, direction: chosen.direction ?? base.setup.direction },
    { supply, demand },
    findings,
  );
  const turned = setup.direction !== base.setup.direction;
  const description = turnedTo(base, setup.direction);
  return {
    ...candidateOf(base),
    setup: await withMarkedRows(book, setup),
    description,
    findings: turned ? findings.filter(({ cell }) => !sameRange(cell, base.costs)) : findings,
  };
}

/** Whole rows and columns are cut to the cells in use. */
async function occupied(book: Book, written: RangeAddress): Promise<RangeAddress> {
  const range = { ...written, sheet: book.info(written.sheet).name };
  const used = await book.workbook.usedRangeWithin(range);
  if (!used) throw new UserError(say`${at(range)} is empty. Choose the cells that hold the numbers.`);
  await book.load(range.sheet);
  const { used: all = range } = book.info(range.sheet);
  return range.rows === MAX_ROWS || range.columns === MAX_COLUMNS ? used : (intersect(range, all) ?? used);
}

/** The reading whose costs are these, give or take names, headings and amounts around them. */
function matching(
  book: Book,
  readings: readonly Binding[],
  costs: RangeAddress,
  direction: Direction | undefined,
): Binding | undefined {
  const ordered = readings.toSorted(
    (a, b) => Number(b.setup.direction === direction) - Number(a.setup.direction === direction),
  );
  const bodies = (reading: Binding): RangeAddress[] => [
    reading.costs,
    ...reading.setup.tables.flatMap(({ ranges }) => ranges.costs ?? []),
  ];
  const view = viewOf(book.get(costs.sheet));
  const area = view.area(costs);
  const body = area && view.range(withoutHeadings(view, area));
  const hasHeadings = !sameRange(body, costs);
  return (
    ordered.find((reading) => sameRange(reading.costs, costs)) ??
    ordered.find((reading) => bodies(reading).some((range) => sameRange(range, costs) || sameRange(range, body))) ??
    ordered.find((reading) => hasHeadings && sameRange(intersect(reading.costs, costs), reading.costs))
  );
}

/** Without the rows and columns at its edges that hold words, or nothing but a title. */
function withoutHeadings(upright: View, area: Area): Area {
  const trim = (view: View, { row, column, rows, columns }: Area): Area => {
    const isWords = (at: number): boolean => {
      const line = { view, row, rows, column: at };
      return countOf(line, Kind.label) > 0 && countOf(line, Kind.number) === 0;
    };
    const isBlank = (at: number): boolean => countOf({ view, row, rows, column: at }, Kind.empty) === rows;
    let [first, last] = [column, column + columns - 1];
    for (let next = first; next < last && (isWords(next) || isBlank(next)); next++) if (isWords(next)) first = next + 1;
    while (last > first && isWords(last)) last--;
    return { row, rows, column: first, columns: last - first + 1 };
  };
  return flip(trim(upright.flipped, flip(trim(upright, area))));
}

/** For costs that were not found unaided: the same search for amounts, told that this is the grid. */
async function forcedGrid(book: Book, costs: RangeAddress): Promise<Binding> {
  const view = viewOf(await book.load(costs.sheet));
  const area = view.area(costs);
  const body = area && withoutHeadings(view, area);
  const exact = body && (sameRange(view.range(area), costs) || view.sheet.whole);
  const grid = exact ? gridAround(view, body) : undefined;
  const range = grid?.range ?? costs;
  const readings = grid ? await readingsOf(await findTables(book, { chosen: { ...grid, chosen: true } })) : [];
  const [rowNames, columnNames] = grid?.edges.map(({ line, keys }) => keys && rangeOfLine(line)) ?? [];
  const tables: SetupTable[] = [
    { kind: "grid", ranges: { costs: range, ...(rowNames && { rowNames }), ...(columnNames && { columnNames }) } },
  ];
  const plain = {
    setup: { direction: "minimize", tables },
    description: aimed(say`The grid in ${at(range)}`, "minimize"),
  } as const;
  const found = byMerit(book, readings)
    .map((one) => one.layout ?? one)
    .find((one) => sameRange(one.costs, range) && !one.uses);
  return found ?? { ...plain, costs: range, findings: [], doubts: [], grade: 1, evidence: 0, legs: [], terms: [] };
}

function replaced(setup: Setup, cell: RangeAddress, supply?: RangeAddress, demand?: RangeAddress): boolean {
  const kinds = [...(supply ? (["supply"] as const) : []), ...(demand ? (["demand"] as const) : [])];
  return tablesOf(setup, ...kinds).some(({ ranges }) => sameRange(ranges.amounts, cell));
}

type Kinds = Partial<Record<"supply" | "demand", RangeAddress>>;

function withAmounts(book: Book, setup: Setup, chosen: Kinds, findings: Finding[]): Setup {
  const given = (["supply", "demand"] as const).flatMap((kind) =>
    chosen[kind] ? amountsTable(book, kind, chosen[kind]) : [],
  );
  const same = (a: SetupTable, b: SetupTable): boolean => sameRange(a.ranges.amounts, b.ranges.amounts);
  const fresh = given.filter(
    (table) =>
      !setup.tables.some((known) => same(known, table) && (known.kind === table.kind || known.kind === "balances")),
  );
  if (fresh.length === 0) return setup;
  const [lanes] = setup.tables;
  const sourcesIn = lanes.kind === "grid" ? sourcesOf(book, lanes, given) : undefined;
  const turned = lanes.kind === "grid" && sourcesIn !== (lanes.sourcesIn ?? "rows");
  const superseded = (table: SetupTable): boolean =>
    table.kind === "balances" ||
    table.kind === "route" ||
    (turned && (table.kind === "supply" || table.kind === "demand")) ||
    fresh.some(
      (one) =>
        same(one, table) ||
        (one.kind === table.kind && (table.ranges.amounts !== undefined || table.amount !== undefined)),
    );
  const kept = setup.tables.slice(1).filter((table) => !superseded(table));
  const first = turned ? { ...lanes, sourcesIn } : lanes;
  const added = (turned ? given : fresh).map((table) => {
    const extras = setup.tables.find((known) => !turned && known.kind === table.kind && superseded(known))?.ranges;
    const withNames = matchNames(book, table, first, findings);
    return extras?.unitCosts && sameRange(extras.names, withNames.ranges.names)
      ? { ...withNames, ranges: { ...withNames.ranges, unitCosts: extras.unitCosts } }
      : withNames;
  });
  return { ...setup, tables: [first, ...added, ...kept] };
}

/** The amounts in a range, without its heading or total, and with the names inside or beside it. */
function amountsTable(book: Book, kind: "supply" | "demand", range: RangeAddress): SetupTable {
  const upright = viewOf(book.get(range.sheet));
  const chosen = upright.area(range);
  if (!chosen || (!upright.sheet.whole && !sameRange(upright.range(chosen), range)))
    return { kind, ranges: { amounts: range } };
  const body = withoutHeadings(upright, chosen);
  const view = body.columns === 1 ? upright : upright.flipped;
  const area = view.upright ? body : flip(body);
  if (!isLine(area)) return { kind, ranges: { amounts: upright.range(body) } };
  const column = namesBefore(view, area);
  if (column === undefined || cellCount(area) === 1) return { kind, ranges: { amounts: view.range(area) } };
  const all = { ...area, view, column };
  const total =
    figureOf(view.words(area.row + area.rows - 1, column)) !== undefined ||
    view.isEmpty(area.row + area.rows - 1, column);
  const names = total
    ? { ...all, rows: Math.min(all.rows - 1, Math.max(1, placesIn(book, all, { row: area.column, rows: 1 }).rows)) }
    : all;
  return { kind, ranges: { amounts: rangeOfLine({ ...names, column: area.column }), names: rangeOfLine(names) } };
}

function keysIn(book: Book, range: RangeAddress | undefined): string[] {
  const upright = range && viewOf(book.get(range.sheet));
  const view = range?.columns === 1 ? upright : upright?.flipped;
  const area = range && view?.area(range);
  return view && area ? keysOf({ ...area, view }) : [];
}

/** By names if they tell, then by how many amounts there are, then by which way they run. */
function sourcesOf(
  book: Book,
  { ranges, sourcesIn = "rows" }: SetupTable,
  given: readonly SetupTable[],
): "rows" | "columns" {
  const { costs, rowNames, columnNames } = ranges;
  const votes = given.map(({ kind, ranges: { amounts, names } }) => {
    if (!amounts || !costs) return 0;
    const [key = "\n"] = keysIn(book, names);
    const byName = Number(keysIn(book, rowNames).includes(key)) - Number(keysIn(book, columnNames).includes(key));
    const byCount = Number(cellCount(amounts) === costs.rows) - Number(cellCount(amounts) === costs.columns);
    const level = amounts.sheet === costs.sheet;
    const byPlace =
      Number(level && amounts.row === costs.row && amounts.columns === 1) -
      Number(level && amounts.column === costs.column && amounts.rows === 1);
    return (4 * byName + 8 * byCount + byPlace) * (kind === "supply" ? 1 : -1);
  });
  const total = votes.reduce((sum, vote) => sum + vote, 0);
  return total === 0 ? sourcesIn : total > 0 ? "rows" : "columns";
}

/** Names that have nothing to do with a grid's own are dropped, and the amounts follow the grid's order. */
function matchNames(book: Book, table: SetupTable, lanes: SetupTable, findings: Finding[]): SetupTable {
  const { amounts, names } = table.ranges;
  if (lanes.kind !== "grid" || !names || !amounts) return table;
  const edge =
    (table.kind === "supply") === (lanes.sourcesIn !== "columns") ? lanes.ranges.rowNames : lanes.ranges.columnNames;
  const known = new Set(keysIn(book, edge));
  if (keysIn(book, names).some((key) => known.has(key)) || (edge && !book.loaded(edge.sheet)?.whole)) return table;
  if (edge)
    findings.push({
      severity: "warning",
      message: say`${at(amounts)} has no names that match those of the costs, so it is taken in the same order.`,
      cell: amounts,
    });
  return { kind: table.kind, ranges: { amounts } };
}
