import { parseArea } from "../../../src/workbook/address";
import { WHOLE_SHEET } from "../areas";
import { ALL_SHEETS, type Book, EventType } from "../book";
import { fail } from "../excel-error";
import type { Sheet } from "../sheet";
import { Charts } from "./charts";
import { Collection, NamedThings } from "./collection";
import { Names } from "./names";
import { Range } from "./range";
import { Tables } from "./tables";

/** Gives `owner` the pair of calls by which office.js starts and stops listening to an event. */
function offerEvent(owner: object, book: Book, name: string, subscription: string): void {
  Object.assign(owner, {
    [`_Register${name}Event`]: () => void book.subscriptions.add(subscription),
    [`_Unregister${name}Event`]: () => void book.subscriptions.delete(subscription),
  });
}

export class Worksheets extends Collection<Worksheet> {
  constructor(private readonly book: Book) {
    super();
    offerEvent(this, book, "DataChanged", `${EventType.changed} ${ALL_SHEETS}`);
    offerEvent(this, book, "Added", `${EventType.added} ${ALL_SHEETS}`);
    offerEvent(this, book, "Deleted", `${EventType.deleted} ${ALL_SHEETS}`);
    offerEvent(this, book, "Calculated", `${EventType.calculated} ${ALL_SHEETS}`);
  }

  items(): Worksheet[] {
    return this.book.sheets.map((sheet) => new Worksheet(this.book, sheet));
  }

  protected matches(item: Worksheet, key: string): boolean {
    return item.Id === this.book.findSheet(key)?.id;
  }

  GetActiveWorksheet(): Worksheet {
    if (this.book.chartSheetActive) fail("ItemNotFound");
    return new Worksheet(this.book, this.book.activeSheet);
  }

  Add(name: string): Worksheet {
    return new Worksheet(this.book, this.book.addSheet(name));
  }
}

export class Worksheet {
  constructor(
    private readonly book: Book,
    private readonly sheet: Sheet,
  ) {
    offerEvent(this, book, "DataChanged", `${EventType.changed} ${sheet.id}`);
  }

  get Id(): string {
    return this.sheet.id;
  }
  get Name(): string {
    return this.sheet.name;
  }
  set Name(name: string) {
    this.sheet.name = name;
  }
  set Visibility(visibility: Sheet["visibility"]) {
    this.sheet.visibility = visibility;
  }
  get Visibility(): string {
    return this.sheet.visibility;
  }
  get Protection(): object {
    return { Protected: this.sheet.protected, Protect: () => void (this.sheet.protected = true) };
  }
  get AutoFilter(): object {
    const { book, sheet } = this;
    return {
      IsDataFiltered: sheet.isFiltered(sheet.filter),
      GetRangeOrNullObject: () => (sheet.filter ? new Range(book, sheet, sheet.filter) : null),
      Apply({ area }: Range, across: number, { values }: { values: unknown[] }) {
        sheet.filter = area;
        for (let row = area.row + 1; row < area.row + area.rows; row++) {
          if (!values.includes(sheet.value(row, area.column + across))) sheet.filteredRows.add(row);
        }
      },
      Remove() {
        sheet.filter = undefined;
        sheet.filteredRows.clear();
      },
    };
  }
  get FreezePanes(): object {
    return {
      FreezeRows: (count: number) => void (this.sheet.frozenRows = count),
      Unfreeze: () => void (this.sheet.frozenRows = 0),
    };
  }
  get Tables(): Tables {
    return new Tables(this.book, this.sheet);
  }
  get PivotTables(): NamedThings {
    return new NamedThings(this.sheet.pivotTables);
  }
  get Comments(): object {
    return { GetCount: () => this.sheet.comments };
  }
  get Names(): Names {
    return new Names(this.book, this.sheet);
  }
  get Charts(): Charts {
    return new Charts(this.book, this.sheet);
  }

  GetRange(address?: string | null): Range {
    return new Range(this.book, this.sheet, address ? (parseArea(address) ?? fail("InvalidArgument")) : WHOLE_SHEET);
  }

  GetRangeByIndexes(row: number, column: number, rows: number, columns: number): Range {
    return new Range(this.book, this.sheet, { row, column, rows, columns });
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean): Range | null {
    return this.GetRange().GetUsedRangeOrNullObject(valuesOnly);
  }

  Calculate(): void {
    this.book.raise(EventType.calculated, this.sheet);
  }

  Delete(): void {
    if (this.book.structureProtected) fail("AccessDenied");
    this.book.deleteSheet(this.sheet);
  }

  Activate(): void {
    if (this.sheet.visibility !== "Visible") fail("InvalidOperation");
    this.book.activate(this.sheet);
  }
}
