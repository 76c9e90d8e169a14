import type { Book, TableState } from "../book";
import type { Sheet } from "../sheet";
import { Collection } from "./collection";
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
}

class Table {
  constructor(
    private readonly book: Book,
    private readonly table: TableState,
  ) {}

  get Id(): string {
    return `{${this.table.name}}`;
  }
  get Name(): string {
    return this.table.name;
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

  GetRange(): Range {
    return new Range(this.book, this.table.place.sheet, this.table.place.area);
  }
}
