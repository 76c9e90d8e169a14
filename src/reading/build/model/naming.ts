/** Finds the names of a formula model's places from the words around its cells. */
import { type Area, cellOf, formatArea, intersect, type RangeAddress } from "../../../workbook/address";
import { nameKey, splitLane } from "../../cells/names";
import { namesBefore } from "../../regions/headings";
import { sourceVote } from "../../meaning/sides";
import { viewOf } from "../../cells/classify";
import type { View } from "../../cells/view";
import { isLine, sameShape, sequence } from "../../ranges";
import type { Book } from "../../sheets/book";
import { knownSheet } from "../../formulas/whole-sheets";
import type { Row } from "./rows";

export interface Name {
  readonly text: string;
  readonly cell: RangeAddress;
}

const REACH = 12;

export class Naming {
  private readonly names = new Map<Row, Name>();
  private readonly laneNames: Name[][] = [];

  constructor(
    readonly book: Book,
    private readonly changing: readonly RangeAddress[],
    readonly variables: readonly RangeAddress[],
    /** The ranges that the total draws on. */
    private readonly multiplied: readonly RangeAddress[],
  ) {}

  /** By the name its SUMIF looks for, the name of its row or column in a grid, or the label before its total. */
  ofRow(row: Row): Name {
    const name = this.names.get(row) ??
      this.byCriterion(row) ??
      this.byGrid(row) ??
      this.before(row.total, row.totals) ?? { text: formatArea(row.total), cell: row.total };
    this.names.set(row, name);
    return name;
  }

  /** For a lane's end that no constraint speaks of. `other` is its other end, if that is known. */
  ofOpenEnd(lane: number, end: 0 | 1, other: Row | undefined): Name {
    const cell = this.variables[lane];
    const known = other ? this.keysOf(other) : [];
    const names = this.ofLane(lane);
    const range = this.rangeOf(cell);
    // Over a line of periods stands only their caption, such as "Month".
    const unknown = other?.receives && isLine(range) ? [] : names.filter(({ text }) => !known.includes(nameKey(text)));
    // In a line with a cell for each place, the line's own heading names what is at the other end.
    const labels = [
      this.before(cell, range),
      this.before(range, { ...range, rows: range.columns, columns: range.rows }),
    ];
    return (
      (other ? unknown.at(0) : names.at(end)) ??
      labels.find((label) => label && !known.includes(nameKey(label.text))) ??
      labels[0] ?? { text: formatArea(cell), cell }
    );
  }

  /** Where the nearest labels repeat, as “Qty” does under each mine, the first line further out that tells them apart is used. */
  tellApart(rows: readonly Row[]): void {
    for (const down of [true, false]) {
      const lineOf = ({ total }: Row): string => `${total.sheet} ${down ? total.column : total.row}`;
      for (const group of groupBy(rows, lineOf)) {
        const alike = [...groupBy(group, (row) => this.ofRow(row).text)].filter(({ length }) => length > 1);
        const repeated = new Set(alike.flat().map(({ totals }) => totals));
        const together = group.filter(({ totals }) => repeated.has(totals));
        const names =
          this.distinctBefore(
            together.map(({ total }) => total),
            down,
          ) ??
          this.distinctBefore(
            together.map(({ signs }) => this.variables[[...signs.keys()][0]]),
            down,
          );
        names?.forEach((name, index) => this.names.set(together[index], name));
      }
    }
  }

  /** A name in merged cells, or over a block, stands a row or two up. */
  private distinctBefore(cells: readonly RangeAddress[], down: boolean): Name[] | undefined {
    if (cells.length < 2) return undefined;
    const upright = this.viewOf(cells[0]);
    const view = down ? upright : upright.flipped;
    const areas = cells.flatMap((cell) => view.area(cell) ?? []);
    for (let column = (areas.at(0)?.column ?? 0) - 1; areas.length === cells.length && column >= 0; column--) {
      for (const up of [0, 1, 2]) {
        if (!areas.every(({ row }) => view.isLabel(row - up, column))) continue;
        const names = areas.map(({ row }) => nameAt(view, row - up, column));
        if (new Set(names.map(({ text }) => text)).size === names.length) return names;
      }
    }
    return undefined;
  }

  keysOf(row: Row): string[] {
    const place = row.criterion && this.locate(row.criterion, row.criterion);
    return [this.ofRow(row).text, ...(place ? [place.view.text(place.area.row, place.area.column)] : [])].map(nameKey);
  }

  /** The names of a lane's two ends, as far as they stand in its row, or at the edges of its grid. */
  ofLane(lane: number): Name[] {
    return (this.laneNames[lane] ??= this.findLaneNames(lane));
  }

  private findLaneNames(lane: number): Name[] {
    const cell = this.variables[lane];
    const range = this.rangeOf(cell);
    if (!isLine(range)) return [this.edgeName(cell, true), this.edgeName(cell, false)].flatMap((name) => name ?? []);
    const place = this.locate(cell, range);
    if (!place) return [];
    const { view, area } = place;
    const top = view.area(range)?.row ?? area.row;
    const near = sequence(area.column - 5, 10).filter(
      (column) => column !== area.column && !view.isEmpty(area.row, column),
    );
    const headed = [1, -1].flatMap((vote) =>
      near
        .filter(
          (column) => sourceVote(view.text(top - 1, column)) === vote && !/capac/i.test(view.text(top - 1, column)),
        )
        .slice(0, 1),
    );
    const columns =
      headed.length === 2
        ? headed
        : near.filter((column) => view.isLabel(area.row, column) && column < area.column).slice(-2);
    const names = columns.map((column) => nameAt(view, area.row, column));
    const last = names.findLast(({ text }) => splitLane(text));
    const bothSplit = names.length === 2 && names.every(({ text }) => splitLane(text));
    const pair = headed.length < 2 && last && !bothSplit ? splitLane(last.text) : undefined;
    return pair && last ? pair.map((text) => ({ text, cell: last.cell })) : names;
  }

  private byCriterion({ criterion }: Row): Name | undefined {
    const place = criterion && this.locate(criterion, criterion);
    if (!place) return undefined;
    const {
      view,
      area: { row, column },
    } = place;
    // Places are often numbered, with their names in the next column.
    const named =
      !Number.isNaN(view.number(row, column)) &&
      view.isLabel(row, column + 1) &&
      Number.isNaN(view.number(row, column + 1));
    return view.isEmpty(row, column) ? undefined : nameAt(view, row, named ? column + 1 : column);
  }

  private byGrid({ signs, totals }: Row): Name | undefined {
    for (const side of [1, -1]) {
      const cells = [...signs].flatMap(([lane, sign]) => (sign === side ? this.variables[lane] : []));
      const [first] = cells;
      if (cells.length === 0) continue;
      const own = cells.filter((cell) => intersect(cell, this.rangeOf(first)));
      const [inRow, inColumn] = [
        own.every(({ row }) => row === first.row),
        own.every(({ column }) => column === first.column),
      ];
      const name =
        !isLine(this.rangeOf(first)) &&
        (inRow || inColumn) &&
        this.edgeName(first, inRow && (!inColumn || totals.columns === 1));
      if (name) return name;
    }
    return undefined;
  }

  /** A plan without names of its own has those of the costs that it is multiplied by. */
  edgeName(cell: RangeAddress, ofRow: boolean): Name | undefined {
    const plan = this.rangeOf(cell);
    for (const grid of [plan, ...this.multiplied.filter((range) => sameShape(range, plan))]) {
      const name = this.onEdge(grid, cellOf(grid, cell.row - plan.row, cell.column - plan.column), ofRow);
      if (name) return name;
    }
    return undefined;
  }

  private onEdge(grid: RangeAddress, cell: RangeAddress, ofRow: boolean): Name | undefined {
    const upright = this.viewOf(cell);
    const view = ofRow ? upright : upright.flipped;
    const [body, area] = [view.area(grid), view.area(cell)];
    const column = body && namesBefore(view, body);
    return area && column !== undefined && view.isLabel(area.row, column) ? nameAt(view, area.row, column) : undefined;
  }

  /** The nearest label before a cell, looking across the range that it is part of. */
  private before(cell: RangeAddress, range: RangeAddress): Name | undefined {
    const place = this.locate(cell, range);
    if (!place) return undefined;
    const { view, area } = place;
    const column = sequence(1, Math.max(REACH, area.column))
      .map((back) => area.column - back)
      .find((at) => view.isLabel(area.row, at));
    return column === undefined ? undefined : nameAt(view, area.row, column);
  }

  /** A cell in the view in which `range` runs downwards. */
  locate(cell: RangeAddress, range: RangeAddress): { view: View; area: Area } | undefined {
    const upright = this.viewOf(cell);
    const view = range.rows === 1 && range.columns > 1 ? upright.flipped : upright;
    const area = view.area(cell);
    return area && { view, area };
  }

  private viewOf({ sheet }: RangeAddress): View {
    return viewOf(knownSheet(this.book, sheet) ?? this.book.get(sheet));
  }

  rangeOf(cell: RangeAddress): RangeAddress {
    return this.changing.find((range) => intersect(range, cell)) ?? cell;
  }
}

function groupBy(rows: readonly Row[], keyOf: (row: Row) => string): Iterable<Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) if (!groups.get(keyOf(row))?.push(row)) groups.set(keyOf(row), [row]);
  return groups.values();
}

function nameAt(view: View, row: number, column: number): Name {
  return { text: view.text(row, column), cell: view.cell(row, column) };
}
