/** Our settings in a file: a custom XML part of the workbook (ECMA-376 part 1, 15.2.5). */
import { MOVED, SETTINGS_NAMESPACE, settingsFromXml, settingsToXml } from "../../../workbook/settings-part";
import { officeType, ROOT, type Package } from "./package";
import { attribute, DECLARATION, element, findAll, replaceAll, revise } from "./xml";

const ITEM_ID = "{7B1E52C4-3A9D-4F60-8C15-D2E47A90B6F3}";

export function readSettings(parts: Package, main: string): Record<string, string> {
  const part = ourParts(parts, main).at(-1);
  return Object.fromEntries(part === undefined ? addInSettings(parts) : settingsFromXml(parts.text(part)));
}

export function writeSettings(parts: Package, main: string, settings: ReadonlyMap<string, string>): void {
  const xml = settingsToXml(settings);
  if (xml === settingsToXml(new Map(Object.entries(readSettings(parts, main))))) return;
  const existing = ourParts(parts, main);
  for (const part of existing) parts.write(part, DECLARATION + xml);
  if (existing.length === 0) addOurPart(parts, main, xml);
  for (const part of addInParts(parts)) {
    parts.edit(part, (old) =>
      replaceAll(old, "property", (property) =>
        revise(property, isOurs(attribute(property, "name")) ? { value: JSON.stringify(MOVED) } : {}),
      ),
    );
  }
}

function ourParts(parts: Package, main: string): string[] {
  return parts
    .related(main, "customXml")
    .map(({ part }) => part)
    .filter((part) => parts.has(part) && parts.text(part).includes(`"${SETTINGS_NAMESPACE}"`));
}

function addOurPart(parts: Package, main: string, xml: string): void {
  const { part } = parts.add(main, {
    name: "customXml/item#.xml",
    contentType: "application/xml",
    kind: "customXml",
    xml,
  });
  parts.add(part, {
    name: "customXml/itemProps#.xml",
    contentType: officeType("customXmlProperties"),
    kind: "customXmlProps",
    xml: element(
      "ds:datastoreItem",
      { "ds:itemID": ITEM_ID, "xmlns:ds": parts.namespace("officeDocument", "customXml") },
      element("ds:schemaRefs", {}, element("ds:schemaRef", { "ds:uri": SETTINGS_NAMESPACE })),
    ),
  });
}

const isOurs = (key: string | undefined): key is string => key?.startsWith("lanewise") ?? false;

/** Where version 1 kept them: as JSON values in the property bag of an add-in's web extension part ([MS-OWEXML]). */
function addInSettings(parts: Package): Map<string, string> {
  const [part] = addInParts(parts);
  const settings = new Map<string, string>();
  for (const property of findAll(part ? parts.text(part) : "", "property")) {
    const [key, value] = [attribute(property, "name"), parseJson(attribute(property, "value") ?? "")];
    if (isOurs(key) && typeof value === "string") settings.set(key, value);
  }
  return settings;
}

/** Each copy of the add-in has a part and an id of its own, so ours are known by their keys. */
function addInParts(parts: Package): string[] {
  return parts
    .related(ROOT, "webextensiontaskpanes")
    .flatMap(({ part }) => parts.related(part, "webextension"))
    .map(({ part }) => part)
    .filter((part) => parts.has(part) && /\sname="lanewise/.test(parts.text(part)));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
