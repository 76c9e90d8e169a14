/** The custom XML part in which a workbook keeps our settings: one JSON object, as the text of one element. */

export const SETTINGS_NAMESPACE = "urn:lanewise:settings";

/**
 * Version 1 kept its records in the add-in's own settings, which only the copy that wrote them can read. This takes
 * their place once they have moved, and makes that version ask for an update where it would have used stale ones.
 */
export const MOVED = '{"version":2}';

export function settingsToXml(settings: ReadonlyMap<string, string | undefined>): string {
  // With these escaped, the text needs nothing of XML's own escaping.
  const json = JSON.stringify(Object.fromEntries(settings)).replace(
    /[^ -~]|[<>&']/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `<settings xmlns="${SETTINGS_NAMESPACE}">${json}</settings>`;
}

/** A damaged part holds none. */
export function settingsFromXml(xml: string): Map<string, string> {
  try {
    const json = xml.slice(xml.indexOf("{"), xml.lastIndexOf("}") + 1).replaceAll("&quot;", '"');
    const entries: [string, unknown][] = Object.entries(JSON.parse(json) as object);
    return new Map(entries.filter((entry): entry is [string, string] => typeof entry[1] === "string"));
  } catch {
    return new Map();
  }
}
