import { saveWorkbook } from "../../../src/hosts/file/save";
import { recordsOf, RELEASED, saveOne } from "../released";
import { open, partsOf } from "./support";
import { expectValidPackage } from "./valid-package";

test.each(RELEASED)("$name opens whole, and still does once saved again", async ({ name, bytes, records }) => {
  const book = await open(name, bytes);
  expect(await recordsOf(book)).toEqual(records);
  await saveOne(book, records);
  const saved = (await saveWorkbook(book)).bytes;
  expect(await recordsOf(await open(name, saved))).toEqual(records);

  const parts = partsOf(saved);
  expectValidPackage(parts);
  expect(parts["customXml/item1.xml"]).toContain("lanewise.written");
  // Version 1 must ask for an update, and not go by its old records.
  expect(parts["xl/webextensions/webextension1.xml"]).not.toContain("$range");
});
