import { fail } from "../excel-error";

/** What Excel's collections share. */
export abstract class Collection<Item extends object = object> {
  abstract items(): Item[];
  protected abstract matches(item: Item, key: string): boolean;

  GetItem(key: string): Item {
    return this.GetItemOrNullObject(key) ?? fail("ItemNotFound", "The requested resource doesn't exist.");
  }

  GetItemOrNullObject(key: string): Item | null {
    return this.items().find((item) => this.matches(item, key)) ?? null;
  }

  GetItemAt(index: number): Item {
    return this.items()[index] ?? fail("InvalidArgument");
  }
}

/** An object whose only members are properties that can be set. */
export function settable(setters: Record<string, (value: never) => unknown>, members: object = {}): object {
  for (const [name, set] of Object.entries(setters)) Object.defineProperty(members, name, { set: set as () => void });
  return members;
}

export function oneOf(value: string, allowed: readonly string[]): string {
  return allowed.includes(value) ? value : fail("InvalidArgument", `${value} is not one of ${allowed.join(", ")}.`);
}

export function colour(value: string): string {
  return /^#[0-9A-F]{6}$/i.test(value) ? value : fail("InvalidArgument", `${value} is not a colour.`);
}

/** Things of which only the names are imitated. */
export class NamedThings extends Collection<{ Name: string }> {
  constructor(private readonly names: string[]) {
    super();
  }

  items(): { Id: string; Name: string }[] {
    return this.names.map((name) => ({ Id: `{${name}}`, Name: name }));
  }

  Add(name: string): object {
    this.names.push(name);
    return this.GetItem(name);
  }

  protected matches({ Name }: { Name: string }, key: string): boolean {
    return Name === key;
  }
}
