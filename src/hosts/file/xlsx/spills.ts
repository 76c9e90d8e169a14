/** A formula spills only if its cell points to a record of dynamic array properties in the metadata part. */
import { officeType, type Package } from "./package";
import { attribute, element, find, findAll, findWithin, revise, setChild } from "./xml";

const TYPE = "XLDAPR";
const ORDER = "metadataTypes metadataStrings mdxMetadata futureMetadata cellMetadata valueMetadata extLst".split(" ");
const KEPT_THROUGH = "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce";

const PROPERTIES = element(
  "ext",
  { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" },
  element("xda:dynamicArrayProperties", {
    "xmlns:xda": "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray",
    fDynamic: 1,
    fCollapsed: 0,
  }),
);

/** The record's number, counted from 1, for a cell's `cm`. It is added if the file has none. */
export function spillRecordOf(parts: Package, main: string): number {
  const { part } =
    parts.related(main, "sheetMetadata").at(0) ??
    parts.add(main, {
      name: "xl/metadata.xml",
      contentType: officeType("spreadsheetml.sheetMetadata"),
      kind: "sheetMetadata",
      xml: element("metadata", { xmlns: parts.namespace("spreadsheetml", "main") }),
    });
  if (recordIn(parts.text(part)) === 0) parts.edit(part, withRecord);
  return recordIn(parts.text(part));
}

const typeIn = (xml: string): number =>
  1 + findAll(xml, "metadataType").findIndex((type) => attribute(type, "name") === TYPE);

/** 0 if there is none. */
function recordIn(xml: string): number {
  const type = String(typeIn(xml));
  return 1 + findWithin(xml, "cellMetadata", "bk").findIndex(({ inner }) => attribute(find(inner, "rc"), "t") === type);
}

function withRecord(before: string): string {
  let xml = before;
  if (typeIn(xml) === 0) {
    const flags = Object.fromEntries(KEPT_THROUGH.split(" ").map((flag) => [flag, 1]));
    xml = extended(
      xml,
      "metadataTypes",
      element("metadataType", { name: TYPE, minSupportedVersion: 120_000, ...flags, cellMeta: 1 }),
    );
    const future = element(
      "futureMetadata",
      { name: TYPE, count: 1 },
      element("bk", {}, element("extLst", {}, PROPERTIES)),
    );
    // Other kinds of record have elements of the same name, which stay.
    const other = find(xml, "futureMetadata");
    xml = setChild(xml, "metadata", ORDER, "futureMetadata", future + (other ? revise(other, {}) : ""));
  }
  return extended(xml, "cellMetadata", element("bk", {}, element("rc", { t: typeIn(xml), v: 0 })));
}

function extended(xml: string, list: string, item: string): string {
  const old = find(xml, list);
  const count = 1 + findAll(old?.inner ?? "", "metadataType|bk").length;
  return setChild(xml, "metadata", ORDER, list, element(list, { count }, old?.inner ?? "", item));
}
