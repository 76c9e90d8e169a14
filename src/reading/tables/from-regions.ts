/** Gives a list, a grid and the margins of a grid the form of a table. */
import { around, type RangeAddress } from "../../workbook/address";
import { lacksNames, type Line, numbersOf, rangeOfLine, rowsOf, turnedFor } from "../cells/view";
import { means } from "../cells/vocabulary";
import { sameShape, sequence } from "../ranges";
import { fieldsAround, type Surroundings } from "../regions/fields";
import { areaOfGrid } from "../regions/grids";
import { headingOf, titlesOf } from "../regions/headings";
import { areaOfList, namesOfEnds } from "../regions/lane-lists";
import type { Edge, Field, Grid, List } from "../regions/region";
import { Column, type ColumnParts } from "./column";
import type { GridTable, Table } from "./table";

const withHeading = ({ range, headingCell }: Column): RangeAddress => around(range, headingCell ?? range);

function tableOf(columns: readonly Column[], names: Line): Table {
  return {
    shape: "list",
    range: columns.map(withHeading).reduce(around),
    titles: [],
    columns,
    keys: columns.filter(({ holds }) => holds === "names"),
    values: columns.filter(({ holds }) => holds === "numbers" || holds === "nothing"),
    size: names.rows,
    sampled: lacksNames(names),
    skipped: [],
    margins: [],
  };
}

export function listTable(list: List): Table {
  const { names, ends } = list;
  const { view } = names;
  const skipped = new Set(list.skipped);
  const written = ends && namesOfEnds(ends, list.skipped);
  const endColumns: Column[] = [];
  const columns = withSoleHeading(list).flatMap((field) => {
    const sides = [0, 1].filter((side) => ends?.[side].column === field.line.column);
    if (!written || sides.length === 0) return new Column({ ...field, skipped });
    return sides.map((side) => (endColumns[side] = new Column({ ...field, texts: () => written[side] })));
  });
  const area = areaOfList(list);
  const across = turnedFor(view, area);
  const breaks = list.skipped.filter((row) => row < view.rows).map((row) => view.range({ ...across, row, rows: 1 }));
  const table = tableOf(columns, names);
  return {
    ...table,
    range: breaks.reduce(around, table.range),
    titles: titlesOf(view.upright ? view : view.flipped, area, { row: area.row - 1, column: area.column }).filter(
      (title) => !columns.some(({ heading }) => heading === title),
    ),
    skipped: breaks,
    ...(ends && { ends: [endColumns[0], endColumns[1]] }),
  };
}

/**
 * One column of numbers with no heading goes by the title over its names, or by its sheet's name.
 *
 *     Supply
 *     Leeds    80
 */
function withSoleHeading({ names, fields, ends }: List): readonly Field[] {
  const numbers = fields.filter(({ holds }) => holds === "numbers");
  const [only] = numbers;
  if (ends || numbers.length !== 1 || only.heading !== "") return fields;
  const { view, row, column } = names;
  const over = view.isFigure(row - 1, column + 1) ? "" : view.words(row - 1, column);
  const heading = [over, view.sheet.name].find((text) => means(text, "supply", "demand", "capacity")) ?? "";
  return fields.map((field) => (field === only ? { ...field, heading } : field));
}

/** An edge without names gets keys that match nothing else. */
function edgeParts({ line, keys }: Edge, side: number): ColumnParts {
  if (keys) return { line, heading: headingOf(line), holds: "names" };
  return { line, heading: "", holds: "nothing", texts: () => sequence(0, line.rows).map((at) => `#${side}.${at}#`) };
}

/** `others` are the grids of its sheet. Its margins may stand beyond those of the same shape. */
export function gridTable(grid: Grid, others: readonly Grid[], surroundings: Surroundings): GridTable {
  const { view, body, edges, titles, boxed } = grid;
  const bodies = [grid, ...others].map((one) => one.body).filter((area) => sameShape(area, body));
  const isLane = (row: number, column: number): boolean =>
    !boxed || Boolean(edges[0].keys?.[row] && edges[1].keys?.[column]);
  const line = { view, row: body.row, rows: body.rows, column: body.column };
  const numbers = (): number[] =>
    rowsOf(line).flatMap((row) =>
      sequence(0, body.columns).map((at) => (isLane(row - body.row, at) ? view.number(row, body.column + at) : NaN)),
    );
  const values = [new Column({ line, width: body.columns, heading: titles.at(0) ?? "", holds: "numbers", numbers })];
  const ends = [
    new Column({ ...edgeParts(edges[0], 0), span: body.columns }),
    new Column(edgeParts(edges[1], 1)),
  ] as const;
  const margins = edges.map((edge, side): Table => {
    const key = new Column(edgeParts(edge, side));
    const inBoxes = (field: Field): number[] =>
      numbersOf(field.line).map((number, at) => (edge.keys?.[at] ? number : NaN));
    const columns = boxed
      ? [key, new Column({ ...boxed[side], numbers: () => inBoxes(boxed[side]) })]
      : fieldsAround(edge.line, edge.line, { ...surroundings, bodies }).map((field) =>
          field.line.column === edge.line.column ? key : new Column(field),
        );
    const beside = columns.filter((column) => column !== key);
    const table = tableOf(columns, edge.line);
    const range = beside.length > 0 ? beside.map(withHeading).reduce(around) : rangeOfLine(edge.line);
    return {
      ...table,
      range,
      grid,
      keys: [key, ...table.keys.filter((one) => one !== key)],
      values: table.values.filter((one) => one !== key),
    };
  });
  return {
    ...{ shape: "grid", range: view.range(areaOfGrid(grid)), titles, grid, margins, skipped: [] },
    ...{ columns: [...ends, ...values], keys: ends, values, ends },
    ...{ size: body.rows * body.columns, sampled: edges.some((edge) => lacksNames(edge.line)) },
  };
}
