import type { Book } from "../book";
import { fail } from "../excel-error";
import { Names } from "./names";
import { Range } from "./range";
import { Tables } from "./tables";
import { Worksheets } from "./worksheet";

const MAX_SETTINGS_LENGTH = 1_000_000;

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

  get Settings(): object {
    const { settings } = this.book;
    return {
      GetItemOrNullObject: (key: string) => (settings.has(key) ? { Value: settings.get(key) } : null),
      Add: (key: string, value: string) => {
        if ([...new Map(settings).set(key, value).values()].join("").length > MAX_SETTINGS_LENGTH) {
          fail("GeneralException");
        }
        settings.set(key, value);
        return { Value: value };
      },
    };
  }

  GetSelectedRange(): Range {
    if (this.book.selection.length > 1)
      fail("InvalidSelection", "The current selection is invalid for this operation.");
    const [{ sheet, area }] = this.book.selection;
    return new Range(this.book, sheet, area);
  }
}
