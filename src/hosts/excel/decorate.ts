import { type Area, sameSheet } from "../../workbook/address";
import { isDateFormat } from "../../workbook/dates";
import { type CellStyle, type Chart, type Decoration, freeTableName, ownChartName } from "../../workbook/sheet-content";
import type { WriteOptions } from "../../workbook/workbook";
import { rangeAt } from "./batch";
import { changeSheet, refuseIfProtected, type Step, stepOn } from "./change";
import { countsFrom1904 } from "./date-system";
import { listAllTables } from "./sheets";
import { recountDates } from "./write-cells";

/** Fitting is slow, so a longer list is left to Excel. */
const MOST_ROWS_FITTED = 5000;
const LONGEST_CHART_TEXT = 255;

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const CHART_TYPES = { bar: "BarClustered", column: "ColumnClustered", line: "XYScatterLinesNoMarkers" } as const;

/** A character of Excel's default font is 7 pixels wide, a column has 5 of padding, and a pixel is 0.75 points. */
const pointsFor = (characters: number): number => (characters * 7 + 5) * 0.75;

export async function decorate(name: string, decoration: Decoration, { fresh }: WriteOptions = {}): Promise<void> {
  const { formats, columnWidths, charts, table, merges = [], frozenRows, rowHeights = [] } = decoration;
  const dated = formats.filter(({ style }) => isDateFormat(style.numberFormat)).map(({ area }) => area);
  const wrapped = formats.filter(({ area, style }) => style.wrap && area.rows <= MOST_ROWS_FITTED);
  const on = (queue: (sheet: Excel.Worksheet) => unknown): Step => stepOn(name, queue);
  const cell = { row: 0, column: 0, rows: 1, columns: 1 };
  await changeSheet(name, async () => {
    const [tableSteps] = await Promise.all([addTable(name, table), fresh ? undefined : refuseIfProtected(name)]);
    return [
      // First, because a new table widens its columns.
      ...tableSteps,
      ...columnWidths.map((width, column) =>
        on((sheet) => (rangeAt(sheet, { ...cell, column }).format.columnWidth = pointsFor(width))),
      ),
      ...formats.map(({ area, style }) => on((sheet) => applyStyle(rangeAt(sheet, area), style))),
      ...merges.map((area) => on((sheet) => rangeAt(sheet, area).merge())),
      ...wrapped.map(({ area }) => on((sheet) => rangeAt(sheet, area).format.autofitRows())),
      ...rowHeights.map(({ row, points }) =>
        on((sheet) => (rangeAt(sheet, { ...cell, row }).format.rowHeight = points)),
      ),
      ...(frozenRows === undefined
        ? []
        : [on(({ freezePanes }) => (frozenRows ? freezePanes.freezeRows(frozenRows) : freezePanes.unfreeze()))]),
      // Last, because a chart is placed by the cells' final sizes.
      ...charts.map((chart, index) => on((sheet) => addChart(sheet, chart, index + 1))),
    ];
  });
  // Numbers that were written for dates have only now come to be shown as dates.
  if (dated.length > 0 && (await countsFrom1904())) await recountDates(name, dated);
}

/** A table of ours that stood on this sheet has gone by then, and its name is free. */
async function addTable(name: string, area: Area | undefined): Promise<Step[]> {
  if (!area || area.rows < 2) return [];
  const elsewhere = (await listAllTables()).filter(({ range }) => !sameSheet(range.sheet, name));
  const add = (sheet: Excel.Worksheet): void => {
    const table = sheet.tables.add(rangeAt(sheet, area), true);
    table.name = freeTableName(elsewhere);
    table.style = "TableStyleLight1";
  };
  return [stepOn(name, add)];
}

function applyStyle(range: Excel.Range, style: CellStyle): void {
  if (style.bold !== undefined) range.format.font.bold = style.bold;
  if (style.italic !== undefined) range.format.font.italic = style.italic;
  if (style.size !== undefined) range.format.font.size = style.size;
  if (style.color !== undefined) range.format.font.color = style.color;
  if (style.fill !== undefined) range.format.fill.color = style.fill;
  if (style.align !== undefined) range.format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.wrap !== undefined) range.format.wrapText = style.wrap;
  // A single format applies to every cell of the range.
  if (style.numberFormat !== undefined) range.numberFormat = [[style.numberFormat]];
  if (style.underline !== undefined) {
    const border = range.format.borders.getItem("EdgeBottom");
    border.style = "Continuous";
    border.color = style.underline;
  }
}

function addChart(sheet: Excel.Worksheet, { kind, title, categories, series, position }: Chart, number: number): void {
  if (series.length === 0) return;
  // Excel guesses what a range of several columns means. One column always makes one series, which is then set in full.
  const chart = sheet.charts.add(CHART_TYPES[kind], rangeAt(sheet, series[0].values), "Columns");
  chart.name = ownChartName(number);
  series.forEach(({ name, values, color }, index) => {
    const drawn = index === 0 ? chart.series.getItemAt(0) : chart.series.add();
    drawn.name = name.slice(0, LONGEST_CHART_TEXT);
    drawn.setValues(rangeAt(sheet, values));
    drawn.setXAxisValues(rangeAt(sheet, categories));
    if (kind === "line") drawn.format.line.color = color;
    else drawn.format.fill.setSolidColor(color);
  });
  chart.title.text = title.slice(0, LONGEST_CHART_TEXT);
  chart.legend.visible = series.length > 1;
  if (kind === "bar") chart.axes.categoryAxis.reversePlotOrder = true;
  // Otherwise the labels lie over the bars that are negative.
  if (kind !== "line") chart.axes.categoryAxis.tickLabelPosition = "Low";
  const [topLeft, bottomRight] = corners(position);
  chart.setPosition(rangeAt(sheet, topLeft), rangeAt(sheet, bottomRight));
}

function corners({ row, column, rows, columns }: Area): [Area, Area] {
  const cell = { rows: 1, columns: 1 };
  return [
    { ...cell, row, column },
    { ...cell, row: row + rows - 1, column: column + columns - 1 },
  ];
}
