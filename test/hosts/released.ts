/** Workbooks that version 1 saved, and what they hold, taken from their XML without the code under test. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseRange } from "../../src/workbook/address";
import { readRecord, writeRecord } from "../../src/workflow/storage/records";
import { partsOf } from "./file/support";

const FOLDER = path.join(__dirname, "../fixtures/released");
const KEYS = ["setup", "options", "written"] as const;

const unescaped = (xml) => xml.replaceAll("&quot;", '"').replaceAll("&apos;", "'");

export const RELEASED = readdirSync(FOLDER).map((name) => {
  const bytes = new Uint8Array(readFileSync(path.join(FOLDER, name)));
  const parts = partsOf(bytes);
  const properties = [...parts["xl/webextensions/webextension1.xml"].matchAll(/<property name="(.*?)" value="(.*?)"/g)];
  const settings = Object.fromEntries(properties.map(([, key, value]) => [key, JSON.parse(unescaped(value))]));
  const rangeOf = (name) =>
    parseRange(unescaped(new RegExp(`name="${name}"[^>]*>([^<]*)`).exec(parts["xl/workbook.xml"])[1]));
  const valueOf = (text) => text && JSON.parse(text, (_, item) => (item.$range ? rangeOf(item.$range) : item)).value;
  return { name, bytes, settings, records: KEYS.map((key) => valueOf(settings[`lanewise.${key}`])) };
});

export const recordsOf = (workbook) => Promise.all(KEYS.map(async (key) => (await readRecord(workbook, key))?.value));

/** Any save moves every record to its new place. */
export const saveOne = (workbook, records) => writeRecord(workbook, "setup", records[0]);
