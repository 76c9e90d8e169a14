import type { Book } from "../book";
import { serialOf } from "../calculate";
import { fail } from "../excel-error";
import { Names } from "./names";
import { Range } from "./range";
import { CustomXmlParts, Settings } from "./stored";
import { Tables } from "./tables";
import { Worksheets } from "./worksheet";

/** The root of Excel's object model. Members that start with a capital or `_` are the ones office.js can reach. */
export class Workbook {
  constructor(private readonly book: Book) {}

  get Application(): object {
    return { CultureInfo: { Name: this.book.culture } };
  }
  get Worksheets(): Worksheets {
    return new Worksheets(this.book);
  }
  get Names(): Names {
    return new Names(this.book);
  }
  get Tables(): Tables {
    return new Tables(this.book);
  }
  get Protection(): object {
    return { Protected: this.book.structureProtected };
  }

  get Settings(): Settings {
    return new Settings(this.book.settings);
  }
  get CustomXmlParts(): CustomXmlParts {
    return new CustomXmlParts(this.book);
  }
  get Functions(): object {
    return { Date: (year: number, month: number, day: number) => ({ Value: serialOf(this.book, year, month, day) }) };
  }

  GetSelectedRange(): Range {
    if (this.book.selection.length > 1 || this.book.chartSheetActive)
      fail("InvalidSelection", "The current selection is invalid for this operation.");
    const [{ sheet, area }] = this.book.selection;
    return new Range(this.book, sheet, area);
  }
}
