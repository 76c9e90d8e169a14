/** Settings are kept in a custom XML part, which unlike an add-in's own settings is open to every copy of the add-in. */
import { MOVED, SETTINGS_NAMESPACE, settingsFromXml, settingsToXml } from "../../workbook/settings-part";
import { isOwnName } from "../../workbook/workbook";
import { ask, listThenAsk, oncePerTrip } from "./ask";
import { unlessGone } from "./batch";
import { change, step } from "./change";
import { listNames } from "./names";

/** Reads the settings that the workbook's file holds for any copy of the add-in. */
export type SettingsInFile = () => Promise<ReadonlyMap<string, string>>;

const partIds = oncePerTrip(({ customXmlParts }) => {
  const parts = customXmlParts.getByNamespace(SETTINGS_NAMESPACE).load("id");
  return () => parts.items.map(({ id }) => id);
});

function xmlOf(id: string): Promise<string | undefined> {
  return unlessGone(
    ask(({ customXmlParts }) => {
      const xml = customXmlParts.getItem(id).getXml();
      return () => xml.value;
    }),
  );
}

/** Those of version 1, if this copy of the add-in wrote them. */
const addInSettings = oncePerTrip(({ settings }) => {
  settings.load("key,value");
  return () =>
    new Map(
      settings.items.filter(({ key }) => key.startsWith("lanewise")).map(({ key, value }) => [key, String(value)]),
    );
});

export class ExcelSettings {
  private readonly listParts = listThenAsk(
    () => ask(partIds),
    (id) => id,
    xmlOf,
  );
  private fromFile?: Promise<ReadonlyMap<string, string>>;
  /** Written, but perhaps not yet in the part that another write has read. */
  private readonly unsaved = new Map<string, string | undefined>();

  constructor(private readonly settingsInFile?: SettingsInFile) {}

  async read(key: string): Promise<string | undefined> {
    return (await this.load()).settings.get(key);
  }

  /** Given `undefined`, removes it. */
  async write(key: string, value: string | undefined): Promise<void> {
    this.unsaved.set(key, value);
    try {
      await change(async () => {
        const others = [...this.unsaved];
        const { ids, old, settings } = await this.load();
        const xml = settingsToXml(new Map([...settings, ...others, ...this.unsaved]));
        const save = (workbook: Excel.Workbook): void => {
          const [kept, ...extra] = ids.toReversed().map((id) => workbook.customXmlParts.getItem(id));
          if (kept) kept.setXml(xml);
          else workbook.customXmlParts.add(xml);
          for (const part of extra) part.delete();
          for (const [oldKey, text] of old) if (text !== MOVED) workbook.settings.add(oldKey, MOVED);
        };
        return [step(save, 2 * xml.length)];
      });
    } finally {
      if (this.unsaved.get(key) === value) this.unsaved.delete(key);
    }
  }

  private async load(): Promise<Record<"old" | "settings", ReadonlyMap<string, string>> & { ids: string[] }> {
    const [parts, old, names] = await Promise.all([this.listParts(), ask(addInSettings), listNames("workbook")]);
    const ids = parts.map(([id]) => id);
    // Two people who save at once can each add a part. The last counts.
    const xml = parts.at(-1)?.[1];
    if (xml !== undefined) return { ids, old, settings: settingsFromXml(xml) };
    if (old.size > 0 || !this.settingsInFile || !names.some(({ name }) => isOwnName(name)))
      return { ids, old, settings: old };
    // Our names without our settings: another copy of version 1 wrote them, and Excel shows them only in the file.
    this.fromFile ??= this.settingsInFile().catch(() => new Map());
    return { ids, old, settings: await this.fromFile };
  }
}
