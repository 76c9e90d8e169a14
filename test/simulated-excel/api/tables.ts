import type { Book, TableState } from "../book";
import { overlap } from "../areas";
import { fail } from "../excel-error";
import type { Sheet } from "../sheet";
import { Collection, oneOf } from "./collection";
import { Range } from "./range";
import { Worksheet } from "./worksheet";

/** The tables of one sheet, or without one all of them. */
export class Tables extends Collection<Table> {
  constructor(
    private readonly book: Book,
    private readonly sheet?: Sheet,
  ) {
    super();
  }

  items(): Table[] {
    return this.book.tables
      .filter(({ place }) => !this.sheet || place.sheet === this.sheet)
      .map((table) => new Table(this.book, table));
  }

  protected matches(table: Table, key: string): boolean {
    return table.Id === key || table.Name === key;
  }

  Add({ sheet, area }: Range, hasHeaderRow: boolean): Table {
    if (sheet.protected) fail("AccessDenied");
    if (this.book.tables.some(({ place }) => place.sheet === sheet && overlap(place.area, area)))
      fail("InvalidOperation");
    const table = {
      id: this.book.newId(),
      name: `Table${this.book.tables.length + 1}`,
      place: { sheet, area },
      hasHeaderRow,
      hasTotalRow: false,
    };
    this.book.tables.push(table);
    return new Table(this.book, table);
  }
}

class Table {
  constructor(
    private readonly book: Book,
    private readonly table: TableState,
  ) {}

  get Id(): string {
    return this.table.id;
  }
  get Name(): string {
    return this.table.name;
  }
  set Name(name: string) {
    if (this.book.tables.some((other) => other !== this.table && other.name === name)) fail("InvalidArgument");
    this.table.name = name;
  }
  set Style(style: string) {
    oneOf(style, ["TableStyleLight1"]);
  }
  get ShowHeaders(): boolean {
    return this.table.hasHeaderRow;
  }
  get ShowTotals(): boolean {
    return this.table.hasTotalRow;
  }
  get AutoFilter(): object {
    return { IsDataFiltered: this.table.place.sheet.isFiltered(this.table.place.area) };
  }
  get Worksheet(): Worksheet {
    return new Worksheet(this.book, this.table.place.sheet);
  }

  Delete(): void {
    this.book.tables = this.book.tables.filter((other) => other !== this.table);
  }

  GetRange(): Range {
    return new Range(this.book, this.table.place.sheet, this.table.place.area);
  }
}
