/** Tells apart the grids that have the same names: the costs, the plan, capacities, minimums, and workings. */
import { intersect } from "../../workbook/address";
import { about, sumOf } from "../cells/view";
import { meaningAmong, means } from "../cells/vocabulary";
import { precedentsOf } from "../formulas/references";
import { sameShape, sequence } from "../ranges";
import { numbersIn } from "../regions/grids";
import { remembering } from "../remember";
import { areMultiplied, drawsOn, isAdjustable, isBlank, likeness } from "../tables/likeness";
import { type Column, type GridTable, isGrid, type Table, type Tables } from "../tables/table";
import type { LaneRole } from "./lane-roles";
import { quantityOf } from "./meaning";

const TITLES = [
  "fixed",
  "leadTime",
  "working",
  "profit",
  "cost",
  "capacity",
  "minimum",
  "distance",
  "preference",
  "decision",
] as const;
type Title = (typeof TITLES)[number];

/** What a grid under such a title is, beside another with the same names. */
const LIMITS: Partial<Record<Title, LaneRole>> = {
  capacity: "capacities",
  minimum: "minimums",
  leadTime: "leadTimes",
  fixed: "other",
  working: "other",
};

/** What the nearest telling title says that a grid holds. */
export function titleOf({ titles }: Table): Title | undefined {
  return titles
    .filter((title) => title.length <= 90 && (!means(title, "supply", "demand") || /^max(?:imum)? /i.test(title)))
    .map((title) => meaningAmong(title, ...TITLES))
    .find(Boolean);
}

const limitOf = (table: Table): LaneRole | undefined => LIMITS[titleOf(table) ?? "cost"];

/** On the scale of `planScore`: it may be a plan, it is one, and Solver says so. */
const [LIKELY, SURE, SAVED] = [3, 10, 20];

const alikeByGrid = remembering<GridTable, GridTable[]>();
const scoreByGrid = remembering<GridTable, number>();

const gridsLike = (tables: Tables, table: GridTable): GridTable[] =>
  alikeByGrid(table, () => tables.all.filter(isGrid).filter((other) => likeness(tables, other, table)));

const scoreOf = (tables: Tables, table: GridTable): number =>
  scoreByGrid(table, () => planScore(tables, table, gridsLike(tables, table)));

/** A title makes a grid the plan only if another with its names looks less like one. */
function isPlan(tables: Tables, table: GridTable): boolean {
  const score = scoreOf(tables, table);
  const mayBeCosts = (other: GridTable): boolean => !limitOf(other) && !isLaterStep(tables, other);
  return (
    score >= SURE ||
    (score >= LIKELY && gridsLike(tables, table).some((other) => scoreOf(tables, other) < score && mayBeCosts(other)))
  );
}

export function gridRoleOf(tables: Tables, table: GridTable): LaneRole {
  if (table.grid.chosen) return "costs";
  const [plan, score, limit] = [isPlan(tables, table), scoreOf(tables, table), limitOf(table)];
  if ((!plan && isLaterStep(tables, table)) || (score < SURE && isReduced(tables, table))) return "other";
  const isLimited = (other: GridTable): boolean =>
    !limitOf(other) && (!isPlan(tables, other) || limit === "capacities");
  if (limit && score < SAVED && gridsLike(tables, table).some(isLimited)) return limit;
  const isSource = (other: GridTable): boolean =>
    drawsOn(tables, table.values[0], other.values[0]) && isPlan(tables, other);
  if (tables.all.filter(isGrid).some(isSource)) return "other";
  return plan ? "decisions" : "costs";
}

/** For a grid that has been taken as costs: whether it may be a plan whose costs were not found. */
export function mayBePlan(tables: Tables, table: GridTable): boolean {
  const isUniform = new Set(table.values[0].numbers.filter((number) => !Number.isNaN(number))).size === 1;
  const isSummedPlan = titleOf(table) !== "cost" && (isUniform || looksLikePlan(table, [])) && isSummed(tables, table);
  return !table.grid.chosen && (planScore(tables, table, []) > LIKELY || isSummedPlan);
}

function planScore(tables: Tables, table: GridTable, alike: readonly GridTable[]): number {
  const { view, body, range } = table.grid;
  const [column] = table.values;
  const title = titleOf(table);
  const isMultiplied = alike.some(({ grid }) => areMultiplied(tables, range, grid.range));
  const isAmounts = (margin: Column): boolean => ["supply", "demand"].includes(quantityOf(margin));
  const meetsAmounts = sumsOf(table).every((sums, side) =>
    amountsIn(table.margins[side]).some((one) => isAmounts(one) && equals(one, sums)),
  );
  const clues: [boolean, number][] = [
    [isAdjustable(tables, column), SAVED],
    [isBlank(column), SURE],
    [isSummed(tables, table), isMultiplied ? 6 : 2],
    [looksLikePlan(table, alike), 4],
    [meetsAmounts, 4],
    // Starting values for Solver.
    [alike.length > 0 && column.numbers.every((number) => number === 1), 4],
    [title === "decision", 3],
    [title === "cost" || title === "profit" || title === "distance", -3],
    [view.formula(body.row, body.column + 1) !== null, -4],
  ];
  return sumOf(clues.map(([seen, weight]) => (seen ? weight : 0)));
}

const amountsIn = ({ values }: Table): Column[] =>
  values.filter(({ holds, isTotal }) => holds === "numbers" && !isTotal);

function sumsOf({ grid }: GridTable): number[][] {
  const numbers = numbersIn(grid);
  return [numbers.map(sumOf), numbers[0].map((_, column) => sumOf(numbers.map((row) => row[column])))];
}

const equals = ({ numbers }: Column, sums: readonly number[]): boolean =>
  sums.length === numbers.length && numbers.every((amount, at) => about(amount, sums[at]));

/** Whether formulas beside it add up its rows or columns. */
function isSummed({ book }: Tables, { grid: { view, body, range } }: GridTable): boolean {
  const cells = sequence(0, 4).flatMap((step) => [
    [body.row, body.column + body.columns + step],
    [body.row + body.rows + step, body.column],
  ]);
  return cells.some(
    ([row, column]) =>
      /^=\+?(?:SUM\(|[$A-Z\d]+\+)/i.test(view.formula(row, column) ?? "") &&
      precedentsOf(book, view.cell(row, column)).some((part) => intersect(part, range)),
  );
}

/**
 * Many of its cells are empty or 0, and its rows or columns add up to amounts that stand beside it or its like.
 *
 *             York   Bath   Supply
 *     Leeds     30      0       30
 */
function looksLikePlan(table: GridTable, alike: readonly GridTable[]): boolean {
  const cells = numbersIn(table.grid).flat();
  if (cells.filter((number) => !number).length * 4 < cells.length) return false;
  const sums = sumsOf(table);
  if (cells.every((number) => !number || number === 1) && sums.some((line) => line.every((sum) => sum <= 1)))
    return true;
  const amounts = [table, ...alike].flatMap(({ margins }) => margins.flatMap(amountsIn));
  if (alike.length > 0)
    amounts.push(
      ...table.margins.flatMap(({ values }) => values.filter(({ isTotal, isFormula }) => isTotal && !isFormula)),
    );
  return amounts.some((column) => sums.some((line) => equals(column, line)));
}

/** A method worked by hand repeats the table, or what is left of it, under "Step 2" or "Iteration 2". */
function isLaterStep(tables: Tables, table: GridTable): boolean {
  const { titles, range } = table.grid;
  return (
    titles.some((title) => means(title, "step") && /\d/.test(title)) &&
    !titles.some((title) => means(title, "cost", "profit", "capacity", "decision")) &&
    gridsLike(tables, table).some(({ grid }) => grid.range.sheet === range.sheet && grid.range.row < range.row)
  );
}

/**
 * Costs less a number for each row and each column, as the Hungarian method and MODI leave them, with a 0 in every line.
 *
 *     9   7     becomes     2   0
 *     4   8                 0   4
 */
function isReduced(tables: Tables, table: GridTable): boolean {
  const numbers = numbersIn(table.grid);
  const zeroInEach =
    numbers.every((row) => row.includes(0)) || numbers[0].every((_, at) => numbers.some((row) => row[at] === 0));
  const zeros = ({ values }: GridTable): number => values[0].numbers.filter((number) => number === 0).length;
  const reduces = (costs: number[][], sign: number): boolean => {
    const gap = (row: number, column: number): number => numbers[row][column] - sign * costs[row]?.[column];
    return numbers.every((cells, row) =>
      cells.every((_, at) => about(gap(row, at) + gap(0, 0), gap(row, 0) + gap(0, at))),
    );
  };
  // To maximise, the method first takes each number from the largest.
  const signs = zeroInEach ? [1, -1] : [-1];
  return gridsLike(tables, table).some(
    (other) =>
      sameShape(other.grid.body, table.grid.body) &&
      zeros(other) < zeros(table) &&
      signs.some((sign) => reduces(numbersIn(other.grid), sign)),
  );
}
