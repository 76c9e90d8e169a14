import type { Book, NameState } from "../book";
import { fail } from "../excel-error";
import { asShown } from "../notation";
import type { Sheet } from "../sheet";
import { Collection } from "./collection";
import type { Range } from "./range";

/** The names of one sheet, or without one those of the workbook. */
export class Names extends Collection<NamedItem> {
  constructor(
    private readonly book: Book,
    private readonly scope?: Sheet,
  ) {
    super();
  }

  items(): NamedItem[] {
    if (this.scope && this.book.behindAnother) fail("InvalidSelection");
    return this.book.names.filter(({ scope }) => scope === this.scope).map((name) => new NamedItem(this.book, name));
  }

  protected matches(item: NamedItem, key: string): boolean {
    return item._Id === key || item.Name.toLowerCase() === key.toLowerCase();
  }

  Add(name: string, reference: Range | string): NamedItem {
    if (!/^[\p{L}_\\][\p{L}\p{N}_.]{0,254}$/u.test(name) || /^[A-Z]{1,3}\d+$/i.test(name)) fail("InvalidArgument");
    if (this.GetItemOrNullObject(name)) fail("ItemAlreadyExists");
    const target = typeof reference === "string" ? this.book.targetOf(reference) : reference;
    const state = { id: this.book.newId(), name, scope: this.scope, target, visible: true };
    this.book.names.push(state);
    return new NamedItem(this.book, state);
  }
}

class NamedItem {
  constructor(
    private readonly book: Book,
    private readonly state: NameState,
  ) {}

  get _Id(): string {
    return this.state.id;
  }
  get Name(): string {
    return this.state.name;
  }
  get Formula(): string {
    return asShown(this.book.formulaOf(this.state), this.book.notation);
  }
  get Visible(): boolean {
    return this.state.visible;
  }
  set Visible(visible: boolean) {
    this.state.visible = visible;
  }

  Delete(): void {
    this.book.names = this.book.names.filter((name) => name !== this.state);
  }
}
