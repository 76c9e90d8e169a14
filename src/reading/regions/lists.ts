/** Finds the lists that are about places, or anything else but lanes: a run of names with numbers beside it. */
import type { Area } from "../../workbook/address";
import { designMeaningOf } from "../cells/design-words";
import { says } from "../cells/export-words";
import { isOneOfSeries, nameKey } from "../cells/names";
import { areaOfLine, blocksWhere, keysOf, type Line, rowsOf, runsIn, turnedFor, type View } from "../cells/view";
import { figureOf, headsAmounts, means } from "../cells/vocabulary";
import { holds, overlaps, sequence } from "../ranges";
import { fieldsAround, type Surroundings } from "./fields";
import { type Field, type List, REACH } from "./region";
import { isBreakRow, saysTotal, sumsRowsAbove } from "./totals";

const MOST_DESCRIPTIONS = 6;

/** `known` are the keys of the places that the workbook's lanes and amounts name. */
export function findLists(
  upright: View,
  taken: readonly Area[],
  known: ReadonlySet<string>,
  sheet: Surroundings,
): List[] {
  const runs = [upright, upright.flipped].flatMap((view) => {
    const areas = taken.map((area) => turnedFor(view, area));
    return sequence(0, view.columns).flatMap((column) => {
      const isFree = (row: number): boolean => !areas.some((area) => holds(area, row, column));
      return [...runsOfNames(view, column, isFree, known), ...runsOfCodes(view, column, isFree, known)];
    });
  });
  // The same cells read across as well as down. The names are on the side that has more places, and fewer headings.
  const merit = (line: Line): number =>
    rowsOf(line).filter((row) => !figureOf(line.view.words(row, line.column))).length +
    3 * keysOf(line).filter((key) => known.has(key)).length +
    Number(line.view.upright) / 2;
  const lists: List[] = [];
  const isTaken = (line: Line, by: List): boolean =>
    by.fields.some((field) => field.holds !== "nothing" && overlaps(areaOfLine(field.line), areaOfLine(line)));
  for (const [names] of runs.map((line) => [line, merit(line)] as const).sort((a, b) => b[1] - a[1])) {
    if (lists.some((other) => other.names.view === names.view && isTaken(names, other))) continue;
    const isCodes = ({ line }: Field): boolean =>
      runs.some(
        (run) => run.view === line.view && run.column === line.column && run.row === line.row && run.rows === line.rows,
      );
    const fields = fieldsAround(names, names, sheet).map((field): Field =>
      isCodes(field) ? { ...field, holds: "names" } : field,
    );
    const crossing = lists.filter((other) => other.names.view !== names.view);
    const numbers = fields.filter((field) => field.holds === "numbers");
    const isNew =
      numbers.filter(({ line }) => !crossing.some((other) => isTaken(line, other))).length * 2 > numbers.length;
    const skipped = sequence(names.row, names.rows + 1).filter((row) => isBreak(names, row, known));
    if (isNew) lists.push({ names, fields, skipped });
  }
  const areas = [...taken, ...lists.flatMap(({ fields }) => fields.map(({ line }) => areaOfLine(line)))];
  return [...lists, ...listsOfWords(upright, areas, known, sheet)];
}

/**
 * A table with no numbers is a list if it has headings and a column of known places, or gives carriers' statuses.
 *
 *     Code   Name    Status
 *     P1     Leeds   Open
 */
function listsOfWords(view: View, taken: readonly Area[], known: ReadonlySet<string>, sheet: Surroundings): List[] {
  const blocks = blocksWhere(
    view,
    (row, column) => view.isLabel(row, column) && !taken.some((area) => holds(area, row, column)),
  );
  return blocks.flatMap(({ row, rows, column, columns }) => {
    // A title may touch the headings.
    const top =
      sequence(row, rows).find((at) => view.isLabel(at, column) && view.isLabel(at, column + 1)) ?? row + rows;
    const lines = sequence(column, columns).map((at) => ({
      view,
      column: at,
      row: top + 1,
      rows: row + rows - top - 1,
    }));
    const arePlaces = (line: Line): boolean =>
      !known.has(view.key(top, line.column)) &&
      keysOf(line).filter((key) => known.has(key)).length > Math.max(1, line.rows / 3);
    const headings = lines.map((line) => view.text(top, line.column));
    const isOfCarriers =
      headings.some((text) => designMeaningOf(text) === "carrier") &&
      headings.some((text) => says(text, "status", "blocked"));
    return lines.some(arePlaces) || (isOfCarriers && lines[0].rows > 0)
      ? { names: lines[0], fields: fieldsAround(lines[0], lines[columns - 1], sheet), skipped: [] }
      : [];
  });
}

/** The steps from a name to where its figures may be. Words that describe it, such as its city, take none of them up. */
function stepsFrom(view: View, row: number, column: number): number[] {
  let described = 0;
  while (described < MOST_DESCRIPTIONS && view.isLabel(row, column + 1 + described)) described++;
  return sequence(1, REACH + described);
}

/** A total, or the headings again. */
function isBreak({ view, row: top, column }: Line, row: number, known: ReadonlySet<string>): boolean {
  const text = view.text(row, column);
  const above = view.text(row - 1, column);
  if (view.isPlace(row, column) || known.has(nameKey(text)) || isOneOfSeries(text, above)) return false;
  // Under places that the lanes know, a last name that they do not know needs no word for "total".
  const mayTotal = means(text, "total") || (known.has(nameKey(above)) && !view.isLabel(row + 1, column));
  const addsUp = mayTotal && stepsFrom(view, row, column).some((step) => sumsRowsAbove(view, row, column + step));
  const repeatsHeadings = [-1, 1].every((step) => view.text(row, column + step) === view.text(top - 1, column + step));
  return addsUp || isBreakRow([text], repeatsHeadings && row > top ? [view.text(top - 1, column)] : []);
}

/**
 * Names go on after an empty row, a subtotal or the same headings. They end at other headings, or at the total.
 *
 *     York          30
 *     North total   30
 *     Bath          45
 */
function runsOfNames(view: View, column: number, isFree: (row: number) => boolean, known: ReadonlySet<string>): Line[] {
  const steps = (row: number): number[] => stepsFrom(view, row, column).map((step) => column + step);
  const isKnown = (row: number): boolean => known.has(view.key(row, column));
  // A known place among others is a record even if its number is missing, or is a word such as TBD.
  const lacksNumber = (row: number): boolean =>
    isKnown(row) &&
    [-1, 1].some((step) => isKnown(row + step)) &&
    !steps(row).some((at) => figureOf(view.text(row, at))) &&
    !view.isEmpty(row - 1, column + 1);
  // A heading has words where the row after it has numbers.
  const heads = (row: number, at: number): boolean =>
    view.isLabel(row, at) && view.isNumber(row + 1, at) && !view.isPlace(row, column) && !lacksNumber(row);
  const isName = (row: number): boolean => {
    if (!view.isLabel(row, column) || !isFree(row)) return false;
    const first = steps(row).find((at) => view.isFigure(row, at) || heads(row, at));
    return !(first !== undefined && heads(row, first)) && !isBreak({ view, column, row, rows: 1 }, row, known);
  };
  // A known place may stand last in its row.
  const before = (row: number): number[] => sequence(1, isKnown(row) ? REACH : 1).map((step) => column - step);
  const hasFigures = (row: number): boolean => [...before(row), ...steps(row)].some((at) => view.isFigure(row, at));
  const runs: Line[] = [];
  for (const run of runsIn(view, column, isName)) {
    // Titles and notes at its ends have no numbers.
    const records = rowsOf(run).filter(
      (at) => hasFigures(at) || lacksNumber(at) || (at > run.row && view.isPlace(at, column)),
    );
    if (!records.some(hasFigures)) continue;
    const [row, last] = [records[0], records[records.length - 1]];
    const above = runs.at(-1);
    if (above && above.row + above.rows === row - 1 && isPause(above, row - 1, known))
      runs[runs.length - 1] = { ...above, rows: last - above.row + 1 };
    else runs.push({ ...run, row, rows: last - row + 1 });
  }
  return runs;
}

function isPause(above: Line, row: number, known: ReadonlySet<string>): boolean {
  const { view, column } = above;
  const text = view.text(row, column);
  if (text !== "") return isBreak(above, row, known) && (!saysTotal(text) || /\S\s+\S|^sub|小計/i.test(text));
  const isRecord = (at: number): boolean =>
    stepsFrom(view, at, column).some(
      (step) => view.isFigure(at, column + step) && (step === 1 || view.isLabel(at, column + 1)),
    ) && !figureOf(view.words(at, column));
  return view.isEmpty(row, column + 1) && isRecord(row - 1) && isRecord(row + 1);
}

/**
 * Whole numbers under a heading are names if the lanes know them.
 *
 *     Account   Demand
 *     30301         30
 *     60601         45
 */
function runsOfCodes(view: View, column: number, isFree: (row: number) => boolean, known: ReadonlySet<string>): Line[] {
  if (!view.upright) return [];
  // One empty row does not end them.
  const isGap = (row: number): boolean =>
    [-1, 0, 1].every((step) => view.isEmpty(row, column + step)) &&
    [-1, 1].every((step) => view.isNumber(row + step, column) && known.has(nameKey(view.text(row + step, column))));
  return runsIn(view, column, (row) => (view.isNumber(row, column) || isGap(row)) && isFree(row)).filter((line) => {
    const heading = view.isLabel(line.row - 1, column) ? view.text(line.row - 1, column) : "";
    const digits = !figureOf(heading) && means(heading, "place", "source", "destination", "depot") ? 1 : 3;
    const codes = keysOf(line).filter((key) => /^\d+$/.test(key) && key.length >= digits && known.has(key));
    return heading !== "" && !headsAmounts(heading) && new Set(codes).size > 1 && codes.length >= 0.7 * line.rows;
  });
}
