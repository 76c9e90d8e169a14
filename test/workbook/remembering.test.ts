import fc from "fast-check";
import { at } from "../../src/hosts/contract";
import { MemoryWorkbook } from "../../src/hosts/file/memory-workbook";
import { remembering } from "../../src/workbook/remembering";

const READS = ["readValues", "readFormulas", "readNumberFormats", "usedRangeWithin"];

test("it answers for any range as its host does", async () => {
  const cell = fc.constantFrom(
    null,
    null,
    0,
    false,
    "York",
    { formula: '=""', value: null },
    { value: 2, format: "0.0" },
  );
  const index = fc.nat(7);
  const area = fc.record({
    row: index,
    column: index,
    rows: index.map((n) => n + 1),
    columns: index.map((n) => n + 1),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 5 }), area, async (rows, area) => {
      const host = new MemoryWorkbook({ sheets: [{ name: "Plan", rows, formats: { "G1:G9": "0%" } }] });
      const range = { sheet: "Plan", ...area };
      for (const read of READS) expect(await remembering(host)[read](range)).toEqual(await host[read](range));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("it reads a small sheet once, until it is asked to change something", async () => {
  const host = MemoryWorkbook.of({ Plan: [[1, 2]] });
  const reads = jest.spyOn(host, "readValues");
  const workbook = remembering(host);
  await workbook.readValues(at("A1"));
  await workbook.readValues(at("B1"));
  expect(reads).toHaveBeenCalledTimes(1);
  await workbook.writeValues("Plan", [{ row: 0, column: 0, values: [[5]] }]);
  expect(await workbook.readValues(at("A1"))).toEqual([[5]]);
});
