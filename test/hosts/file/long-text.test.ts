import { readDelimited } from "../../../src/hosts/file/text/read";
import { finish } from "../../../src/workbook/pace";

const read = (text) => finish(readDelimited("rates.csv", { text }, 4));

test("a list that is longer than a sheet goes on over several, each under its headings, and loses no row", () => {
  const { sheets } = read("To,Rate\nA,1\nB,2\nC,3\nD,4\nE,5");
  const firstColumn = ({ values }) => [0, 1, 2, 3].map((row) => values.get(row, 0) ?? null);
  expect(sheets.map((sheet) => [sheet.name, ...firstColumn(sheet)])).toEqual([
    ["rates", "To", "A", "B", "C"],
    ["rates 2", "To", "D", "E", null],
  ]);
});

test("such a list under a title is refused", () => {
  expect(() => read("Rates\nTo,Rate\nA,1\nB,2\nC,3")).toThrow(/first line must hold a heading/);
});
