import { Book } from "../../../src/reading/sheets/book";
import { findTables } from "../../../src/reading/tables/find-tables";
import { tableAround } from "../../../src/reading/tables/table-around";
import { formatArea, intersect } from "../../../src/workbook/address";
import { range, rowsOf, workbookOf } from "../sheets";

const tablesIn = async (sheet: string) => findTables(await Book.open(workbookOf(sheet)));

async function recordsIn(sheet: string) {
  const { ends, values, size } = (await tablesIn(sheet)).all.find((table) => table.ends)!;
  return Array.from(
    { length: size },
    (_, at) =>
      `${ends![0].keyAt(at)} ${ends![1].keyAt(at)} ${values[0].numberAt(at)} ${formatArea(values[0].cellAt(at))}`,
  );
}

test.each([
  ["a grid", "|York|Bath\nLeeds|4|6\nDerby|5|3", "B2 C2 B3 C3"],
  ["a list", "From|To|Cost\nLeeds|York|4\nLeeds|Bath|6\nDerby|York|5\nDerby|Bath|3", "C2 C3 C4 C5"],
  ["a list that runs across", "From|Leeds|Leeds|Derby|Derby\nTo|York|Bath|York|Bath\nCost|4|6|5|3", "B3 C3 D3 E3"],
  ["a list with each source written once", "From|To|Cost\nLeeds|York|4\n|Bath|6\nDerby|York|5\n|Bath|3", "C2 C3 C4 C5"],
  [
    "a list with both ends in one cell",
    "Route|Cost\nLeeds - York|4\nLeeds - Bath|6\nDerby - York|5\nDerby - Bath|3",
    "B2 B3 B4 B5",
  ],
])("%s gives the same records, each with its cell", async (_, sheet, cells) => {
  const lanes = ["leeds york 4", "leeds bath 6", "derby york 5", "derby bath 3"];
  expect(await recordsIn(sheet)).toEqual(lanes.map((lane, at) => `${lane} ${cells.split(" ")[at]}`));
});

const MIXED = `Spring plan
|York|Bath|Supply||Depot|Docks|Status
Leeds|4|6|80||Hub|3|Open
Derby|5|3|70||Port|2|Shut
Demand|30|45


Holding cost|0.5




Ask the haulier about Bath||||||17`;

test("every filled cell is in a table, a labelled value or a text", async () => {
  const [{ tables, labelled, texts }] = (await tablesIn(MIXED)).sheets;
  const regions = [
    ...[...tables, ...texts].map((one) => one.range),
    ...labelled.flatMap((one) => [one.cell, one.labelCell]),
  ];
  const left = rowsOf(MIXED).flatMap((cells, row) =>
    cells.filter(
      (value, column) => value !== null && !regions.some((one) => intersect(one, { ...range("A1"), row, column })),
    ),
  );
  expect(left).toEqual([]);
  expect(tables.map((table) => formatArea(table.range)).sort()).toEqual(["A2:C4", "A5:C5", "D2:D4", "F2:H4"]);
  expect(labelled.map(({ label, number }) => [label, number])).toEqual([["Holding cost", 0.5]]);
  expect(texts.map((text) => `${text.kind} ${formatArea(text.range)}`).sort()).toEqual([
    "loose G13",
    "note A13",
    "title A1",
  ]);
});

test("finds the whole column that some cells are part of", async () => {
  const found = tableAround(await tablesIn("Store|Demand\nYork|30\nBath|45\nHull|60\nTotal|135"), range("B2:B3"));
  expect([found?.column.heading, found?.column.range]).toEqual(["Demand", range("B2:B4")]);
});
