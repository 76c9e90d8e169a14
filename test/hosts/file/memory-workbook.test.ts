import { MemoryWorkbook } from "../../../src/hosts/file/memory-workbook";
import { openWorkbook } from "../../../src/hosts/file/open";
import { saveWorkbook } from "../../../src/hosts/file/save";
import { MARK_CASES, CASES } from "../../../src/hosts/contract";

describe("a workbook in memory", () => {
  test.each([...CASES, ...MARK_CASES])("$name", (example) => example.run(new MemoryWorkbook(example.seed), expect));
});

describe("a workbook opened from a file", () => {
  test.each(CASES)("$name", async (example) => {
    const { bytes } = await saveWorkbook(new MemoryWorkbook(example.seed));
    await example.run(await openWorkbook([{ name: "seed.xlsx", bytes }]), expect);
  });
});
