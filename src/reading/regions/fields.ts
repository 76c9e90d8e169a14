/** Decides how far a list reaches to each side of its names. The same goes for the amounts beside a grid. */
import type { Area } from "../../workbook/address";
import { areaOfLine, countOf, figuresIn, isDistinct, keysOf, Kind, type Line, rangeOfLine } from "../cells/view";
import { figureOf, headsAmounts, means } from "../cells/vocabulary";
import { overlaps } from "../ranges";
import type { Book } from "../sheets/book";
import { headingOf, namesFor } from "./headings";
import type { Field, NamedRange } from "./region";
import { isWorkedOutFrom, withTypedTotals } from "./totals";

/** What else is on the sheet. Areas are in the upright view. */
export interface Surroundings {
  readonly book: Book;
  readonly named: readonly NamedRange[];
  /** Lists of lanes, where any other table ends. */
  readonly laneLists: readonly Area[];
  /** The numbers about lanes. What is worked out from them is a result. */
  readonly laneNumbers: readonly Area[];
  /** The grids whose rows the names stand for, which are passed over. */
  readonly bodies?: readonly Area[];
  /** For a list of lanes: the keys of its places. */
  readonly lanePlaces?: ReadonlySet<string>;
  /** Where the headings stand, if a row of units lies under them. */
  readonly headingRow?: number;
}

const WIDEST_GAP = 2;

/** The fields from `first` to `last`, which are names, and on both sides of them. */
export function fieldsAround(first: Line, last: Line, around: Surroundings): Field[] {
  const inner: Field[] = [];
  for (let column = first.column; column <= last.column; column++) {
    const field = fieldAt({ ...first, column }, around);
    inner.push(column === first.column || column === last.column ? { ...field, holds: "names" } : field);
  }
  const [before, after] = [fieldsFrom(first, -1, around), fieldsFrom(last, 1, around)].map(withSigns);
  const beside = withTypedTotals([...after, ...before], around.bodies ?? []);
  return [...inner, ...beside].sort((a, b) => a.line.column - b.line.column);
}

function fieldAt(line: Line, { book, named, laneNumbers, bodies = [], headingRow, lanePlaces }: Surroundings): Field {
  const [labels, figures] = [countOf(line, Kind.label), figuresIn(line)];
  const written = headingOf(headingRow === undefined ? line : { ...line, row: headingRow + 1 });
  const heading = figureOf(written) ? written : [...namesFor(named, rangeOfLine(line)), written].join(" ").trim();
  const unit =
    headingRow === undefined || line.view.isFigure(line.row - 1, line.column)
      ? ""
      : line.view.text(line.row - 1, line.column);
  const field = { line, heading, ...(unit && { unit }) };
  if (countOf(line, Kind.sign) > figures) return { ...field, holds: "signs" };
  if (labels > 0 && labels >= (lanePlaces ? countOf(line, Kind.number) + 1 : figures))
    return { ...field, holds: "names" };
  if (countOf(line, Kind.number) === 0 && !(figures > 0 && figureOf(heading))) return { ...field, holds: "nothing" };
  return { ...field, holds: "numbers", isTotal: isWorkedOutFrom(book, line, [...laneNumbers, ...bodies]) };
}

/** Outwards from the names, up to a wide gap or another table. */
function fieldsFrom(names: Line, step: 1 | -1, around: Surroundings): Field[] {
  const { view } = names;
  const fields: Field[] = [];
  let gap = 0;
  /** How many of the fields stand before the latest gap. */
  let settled: number | undefined;
  let passedBody = false;
  for (let column = names.column + step; gap <= WIDEST_GAP && column >= 0 && column < view.columns; column += step) {
    const line = { ...names, column };
    if (around.laneLists.some((area) => overlaps(area, areaOfLine(line))))
      return step > 0 ? fields : fields.filter(({ holds }, index) => holds === "names" && index < (settled ?? 0));
    if (around.bodies?.some((body) => overlaps(body, areaOfLine(line)))) {
      [gap, passedBody] = [0, true];
      continue;
    }
    const field = fieldAt(line, around);
    const isHeaded = view.isLabel(around.headingRow ?? line.row - 1, column);
    const passedNumbers = passedBody || fields.some(({ holds }) => holds === "numbers");
    if (
      field.holds === "nothing"
        ? !(isHeaded && (view.upright || around.lanePlaces)) && figuresIn(line) * 2 <= line.rows
        : isLoneNumber(field, around)
    ) {
      if (gap++ === 0) settled = fields.length;
      continue;
    }
    if (
      field.holds === "names" &&
      (gap > 0 || (settled !== undefined && isDistinct(line)) || startsAnotherTable(field, passedNumbers, step, around))
    ) {
      // The numbers that touch another table's names are its own: those after them, or else those before.
      const takesNumbers =
        step < 0
          ? countOf(line, Kind.label) > 1
          : settled !== undefined &&
            !around.bodies &&
            !isFollowedByNumbers(line) &&
            countOf(line, Kind.label) > 1 &&
            means(field.heading, "source", "destination", "depot", "place");
      return gap === 0 && takesNumbers
        ? fields.filter((own, index) => index < (settled ?? 0) || outlasts(own, line, around))
        : fields;
    }
    if (gap > 0 && field.holds === "numbers" && !continuesAfterGap(field, gap, step, around)) break;
    if (gap > 0 && around.lanePlaces && field.holds !== "numbers") break;
    fields.push(field);
    if (field.holds !== "nothing") gap = 0;
  }
  // Past a gap, words with nothing under them are no headings: "Single sourcing | Yes".
  return gap > 0 ? fields.slice(0, settled) : fields;
}

const isFollowedByNumbers = (line: Line): boolean => figuresIn({ ...line, column: line.column + 1 }) > 0;

/** A column of a list of lanes that runs on below a shorter table at its side. */
const outlasts = ({ line }: Field, names: Line, { lanePlaces }: Surroundings): boolean =>
  lanePlaces !== undefined && countOf(line, Kind.empty) < countOf(names, Kind.empty);

/**
 * Words that describe each record, such as its city or its status, are a field. Distinct names with numbers of their
 * own and another length are a table.
 *
 *     Plant   Supply   Status   Store   Demand
 *     Leeds       80   Open     York        30
 *                               Bath        45
 */
function startsAnotherTable(
  { line, heading }: Field,
  passedNumbers: boolean,
  step: number,
  around: Surroundings,
): boolean {
  const { view, row, rows, column } = line;
  const keys = keysOf(line).filter(Boolean);
  if (around.lanePlaces) {
    const { lanePlaces } = around;
    const areItsPlaces = keys.filter((key) => lanePlaces.has(key)).length * 2 > keys.length;
    const isShort = keys.length < rows && countOf({ ...line, rows: keys.length }, Kind.empty) === 0;
    const isHeadedSo = step > 0 && passedNumbers && means(heading, "place", "source", "destination", "depot");
    return areItsPlaces && (isHeadedSo || (isShort && isDistinct(line) && keys.length > 2));
  }
  if ((!passedNumbers && step > 0) || figureOf(heading) === "due" || (keys.length > 1 && new Set(keys).size === 1))
    return false;
  if (!view.isLabel(row - 1, column) || view.isLabel(row + rows, column)) return true;
  if (!isDistinct(line)) return around.bodies !== undefined && isFollowedByNumbers(line);
  return (
    around.bodies !== undefined ||
    (isFollowedByNumbers(line) &&
      keys.length < rows &&
      figuresIn({ ...line, column: column + 1 }) <= keys.length + Number(keys.length > 2))
  );
}

/** One number just after its label, such as "Total demand | 135" under a grid. */
function isLoneNumber({ line, heading, holds }: Field, { lanePlaces }: Surroundings): boolean {
  const { view, row, rows, column } = line;
  const isLone = holds === "numbers" && !lanePlaces && rows > 1 && figuresIn(line) === 1 && view.isFigure(row, column);
  return isLone && (means(heading, "total") || (!view.upright && !means(heading, "supply", "demand", "penalty")));
}

/** After a gap, a line that starts before the names, or has only stray numbers, is part of something else. */
function continuesAfterGap({ line, heading }: Field, gap: number, step: number, around: Surroundings): boolean {
  if (around.lanePlaces)
    return (
      step > 0 &&
      gap === 1 &&
      countOf(line, Kind.label) === 0 &&
      means(heading, "cost", "capacity", "minimum", "distance", "decision")
    );
  const overruns = line.view.isNumber(line.row - 1, line.column) && !figureOf(heading);
  const isSparse = countOf(line, Kind.empty) * 2 >= line.rows && !headsAmounts(heading) && !means(heading, "capacity");
  return !overruns && !isSparse;
}

/** A sign goes with the numbers after it. With no total before it, it can only belong to those that it follows. */
function withSigns(fields: readonly Field[]): Field[] {
  const signed = [...fields];
  fields.forEach(({ holds, line: signs }, index) => {
    if (holds !== "signs") return;
    const last = signed[index - 1] as Field | undefined;
    const follows =
      last?.holds === "numbers" &&
      Math.abs(last.line.column - signs.column) === 1 &&
      !last.signs &&
      !last.isTotal &&
      (figureOf(last.heading) ?? "total") !== "total";
    const owner = follows ? index - 1 : fields.findIndex((field, at) => at > index && field.holds === "numbers");
    if (owner >= 0) signed[owner] = { ...signed[owner], signs };
  });
  return signed;
}
