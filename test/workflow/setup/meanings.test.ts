import { parseRange } from "../../../src/workbook/address";
import { changeRole, removeTable, setRange, takeBack } from "../../../src/workflow/setup-edits";
import { endOfDay, keeps, listOf, serialOf, ticked } from "../../../src/workflow/setup/filters";
import { meaningOf, meaningsFor, setMeaning } from "../../../src/workflow/setup/meanings";
import { counted } from "../../../src/workflow/setup/nouns";
import { desk, words } from "../desk";

const cells = (letter) => parseRange(`Rates!${letter}2:${letter}9`);
const column = (letter, heading = "") => ({ range: cells(letter), heading });
const SETUP = {
  direction: "minimize",
  tables: [
    {
      kind: "lanes",
      ranges: { from: cells("A"), to: cells("B"), costs: cells("C") },
      steps: [
        { kind: "unit", role: "costs", unit: "EUR per kg" },
        { kind: "status", column: cells("E") },
      ],
    },
  ],
};
const meanings = (setup) => [..."ABCDE"].map((letter) => meaningOf(setup, 0, cells(letter)));

test("each column has the meaning of its role or its step", () => {
  expect(meanings(SETUP)).toEqual(["from", "to", "costs", "unused", "status"]);
});

test.each([
  ["D", "costs", ["from", "to", "setAside", "costs", "status"]],
  ["A", "to", ["to", "from", "costs", "unused", "status"]],
  ["E", "setAside", ["from", "to", "costs", "unused", "setAside"]],
  ["E", "percentage", ["from", "to", "costs", "unused", "percentage"]],
  ["D", "validTo", ["from", "to", "costs", "validTo", "status"]],
  ["D", "unit", ["from", "to", "costs", "unit", "status"]],
])("one choice makes column %s mean %s", (letter, meaning, expected) => {
  expect(meanings(setMeaning(0, column(letter), meaning)(SETUP))).toEqual(expected);
});

test("a unit goes with its column, and never stays with the role", () => {
  const units = ({ tables }) => tables[0].steps.flatMap(({ role, unit }) => (role ? [[role, unit]] : []));
  expect(units(setMeaning(0, column("D", "USD per t"), "costs")(SETUP))).toEqual([["costs", "USD per t"]]);
  expect(units(setMeaning(0, column("C"), "setAside")(SETUP))).toEqual([]);
  expect(units(changeRole(0, "costs", "laneCharges")(SETUP))).toEqual([["laneCharges", "EUR per kg"]]);
});

test("a column that was set aside can be taken back, or given a meaning", () => {
  const aside = setMeaning(0, column("D"), "setAside")(SETUP);
  expect(meaningOf(takeBack(cells("D"))(aside), 0, cells("D"))).toBe("unused");
  expect(setMeaning(0, column("D"), "capacities")(aside).setAside).toEqual([]);
});

test("a table that the user removes is set aside, until its cells are given a role again", () => {
  const removed = removeTable(0)(SETUP);
  expect(removed.setAside).toEqual([..."ABCE"].map(cells));
  expect(setRange(0, "costs", cells("C"))({ ...removed, tables: SETUP.tables }).setAside).toEqual(
    [..."ABE"].map(cells),
  );
});

test("a column of words is offered no meaning that needs numbers", () => {
  const offered = meaningsFor(SETUP.tables[0], false);
  expect(offered).toEqual(expect.arrayContaining(["from", "status", "carriers", "setAside"]));
  expect(offered).not.toContain("costs");
});

test.each([
  [4, "Plant code", "4 plants"],
  [1, "Stores", "1 store"],
  [2, "Factory", "2 factories"],
  [6, "DC", "6 DCs"],
  [3, "Almacén", "Almacén: 3"],
])("%d under “%s” are counted as “%s”", (count, heading, expected) => {
  expect(words(counted(count, heading))).toBe(expected);
});

test("the tables of a set-up are counted in the sheet's nouns, and list all their columns", async () => {
  const { state } = await desk("faults/pane/lanes.xlsx");
  const { outlines } = state().found;
  expect(outlines.map(({ size }) => words(size))).toEqual(["12 rows", "2 plants", "3 customers"]);
  expect(outlines[0].columns.map(({ heading }) => heading)).toEqual(["From", "To", "Cost", "Capacity"]);
});

describe("a filter", () => {
  const all = { kind: "filter", column: cells("E") };

  test("drops what is unticked, and keeps a word that it has not met", () => {
    const noEast = ticked(all, "East", false);
    expect(["east", "West", "North"].map((text) => keeps(noEast, text))).toEqual([false, true, true]);
    expect(keeps(ticked(noEast, "EAST", true), "East")).toBe(true);
    expect(ticked({ ...all, keep: ["East"] }, "West", true).keep).toEqual(["East", "West"]);
  });

  test("takes names with commas in them, and dates as Excel counts them", () => {
    expect(listOf("Smith, Ltd; Jones ;")).toEqual(["Smith, Ltd", "Jones"]);
    expect(serialOf("2024-01-01")).toBe(45_292);
    expect([45_292.9 < endOfDay(45_292), 45_293 < endOfDay(45_292)]).toEqual([true, false]);
  });
});
