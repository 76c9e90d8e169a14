import { meaningOf } from "../../../src/reading/meaning/meaning";
import { Book } from "../../../src/reading/sheets/book";
import { findTables } from "../../../src/reading/tables/find-tables";
import { workbookOf } from "../sheets";

async function meaning(heading: string, cells = "30|45|61", units?: string) {
  const rows = cells.split("|").map((cell, at) => `Leeds|${["York", "Bath", "Hull"][at]}|${cell}|4`);
  const sheet = [`From|To|${heading}|Cost`, ...(units ? [`||${units}`] : []), ...rows].join("\n");
  return meaningOf((await findTables(await Book.open(workbookOf(sheet)))).all[0].columns[2]);
}

test.each([
  ["Order qty", "30|45|61", "demand"],
  ["Order date", "46083|46084|46091", "date"],
  ["Pvm", "46083|46084|46091", "date"],
  ["Demand (kg)", "46083|46084|46091", "demand"],
  ["Order no", "1|2|3", "code"],
  ["Sales order", "450001|450002|450007", "code"],
  ["Orders", "45000|46000|47000", "demand"],
  ["Week", "1|2|3", "period"],
  ["Holding cost", "1|2|1", "holding"],
  ["Zq4", "30|45|61", "unknown"],
  ["Zq4", "red|blue|red", "text"],
])("%s over %s holds %s", async (heading, cells, quantity) => {
  expect((await meaning(heading, cells)).quantity).toBe(quantity);
});

test("keeps the unit, what it is per, the reasons and the alternatives", async () => {
  expect(await meaning("Capacity (pallets/month)")).toMatchObject({
    unit: "pallets",
    per: "month",
    reasons: ["heading"],
  });
  expect(await meaning("Supply", "30|45|61", "kg")).toMatchObject({ quantity: "supply", unit: "kg" });
  expect(await meaning("Order date", "46083|46084|46091")).toMatchObject({
    reasons: ["values"],
    alternatives: ["demand"],
  });
});
