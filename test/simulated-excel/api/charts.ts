import { around, formatArea } from "../../../src/workbook/address";
import type { Book } from "../book";
import { fail } from "../excel-error";
import type { ChartState, SeriesState, Sheet } from "../sheet";
import { Collection, colour, oneOf, settable } from "./collection";
import type { Range } from "./range";

const CHART_TYPES = ["BarClustered", "ColumnClustered", "XYScatterLinesNoMarkers"];

export class Charts extends Collection<Chart> {
  constructor(
    private readonly book: Book,
    private readonly sheet: Sheet,
  ) {
    super();
  }

  items(): Chart[] {
    return this.sheet.charts.map((chart) => new Chart(this.sheet, chart));
  }

  protected matches(chart: Chart, key: string): boolean {
    return chart.Id === key || chart.Name === key;
  }

  _GetItem(id: string): Chart {
    return this.GetItem(id);
  }

  Add(type: string, source: Range, seriesBy: string): Chart {
    if (source.area.columns !== 1 || seriesBy !== "Columns")
      throw new Error("Only a chart of one column is simulated.");
    if (this.sheet.protected) fail("AccessDenied");
    const series = [{ values: formatArea(source.area) }];
    const chart = {
      id: this.book.newId(),
      name: `Chart ${this.sheet.charts.length + 1}`,
      type: oneOf(type, CHART_TYPES),
      series,
    };
    this.sheet.charts.push(chart);
    return new Chart(this.sheet, chart);
  }
}

class Chart {
  constructor(
    private readonly sheet: Sheet,
    private readonly chart: ChartState,
  ) {}

  get Id(): string {
    return this.chart.id;
  }
  get Name(): string {
    return this.chart.name;
  }
  set Name(name: string) {
    this.chart.name = name;
  }
  get Title(): object {
    return settable({ Text: (text: string) => (this.chart.title = text) });
  }
  get Legend(): object {
    return settable({ Visible: (visible: boolean) => (this.chart.legend = visible) });
  }
  get Axes(): object {
    const categoryAxis = settable({
      ReversePlotOrder: (reversed: boolean) => (this.chart.reversed = reversed),
      TickLabelPosition: (position: string) => oneOf(position, ["Low"]),
    });
    return { CategoryAxis: categoryAxis };
  }

  get Series(): object {
    const all = this.chart.series;
    return {
      GetItemAt: (index: number) => this.series(all[index] ?? fail("InvalidArgument")),
      Add: () => this.series(all[all.push({}) - 1]),
    };
  }

  SetPosition(start: Range, end: Range): void {
    this.chart.position = formatArea(around(start.area, end.area));
  }

  Delete(): void {
    if (this.sheet.protected) fail("AccessDenied");
    this.sheet.charts = this.sheet.charts.filter((chart) => chart !== this.chart);
  }

  private series(series: SeriesState): object {
    const paint = (color: string): void => void (series.color = colour(color));
    const isLine = this.chart.type.startsWith("XYScatter");
    return settable(
      { Name: (name: string) => (series.name = name) },
      {
        SetValues: (range: Range) => void (series.values = formatArea(range.area)),
        SetXAxisValues: (range: Range) => void (series.categories = formatArea(range.area)),
        Format: isLine ? { Line: settable({ Color: paint }) } : { Fill: { SetSolidColor: paint } },
      },
    );
  }
}
