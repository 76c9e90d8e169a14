/** What an add-in can keep in a workbook: its own settings, and custom XML parts. */
import type { Book } from "../book";
import { fail } from "../excel-error";
import { Collection } from "./collection";

const MAX_SETTINGS_LENGTH = 1_000_000;

export class Settings extends Collection<{ Key: string }> {
  constructor(private readonly settings: Map<string, string>) {
    super();
  }

  items(): { Key: string; Value: string }[] {
    return [...this.settings].map(([Key, Value]) => ({ Key, Value }));
  }

  protected matches({ Key }: { Key: string }, key: string): boolean {
    return Key === key;
  }

  Add(key: string, value: string): object {
    if ([...new Map(this.settings).set(key, value).values()].join("").length > MAX_SETTINGS_LENGTH)
      fail("GeneralException");
    this.settings.set(key, value);
    return this.GetItem(key);
  }
}

/** Enough of a test to refuse text that was not escaped. */
const checked = (xml: string): string =>
  /^<(\w+) xmlns="[^"]+">[^<>&]*<\/\1>$/.test(xml) ? xml : fail("InvalidArgument");

export class CustomXmlParts extends Collection<{ Id: string }> {
  constructor(
    private readonly book: Book,
    private readonly namespace?: string,
  ) {
    super();
  }

  items(): { Id: string }[] {
    const { customXml } = this.book;
    return [...customXml]
      .filter(([, xml]) => this.namespace === undefined || xml.includes(`xmlns="${this.namespace}"`))
      .map(([Id]) => ({
        Id,
        GetXml: () => customXml.get(Id),
        SetXml: (xml: string) => void customXml.set(Id, checked(xml)),
        Delete: () => void customXml.delete(Id),
      }));
  }

  protected matches({ Id }: { Id: string }, key: string): boolean {
    return Id === key;
  }

  GetByNamespace(namespace: string): CustomXmlParts {
    return new CustomXmlParts(this.book, namespace);
  }

  Add(xml: string): object {
    const id = this.book.newId();
    this.book.customXml.set(id, checked(xml));
    return this.GetItem(id);
  }
}
