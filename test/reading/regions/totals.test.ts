import { isBreakRow } from "../../../src/reading/regions/totals";
import { facts, unaided, workbookOf } from "../sheets";

const TRANSPORT = `Leeds>York 4, Leeds>Bath 6, Leeds>Hull 9, Derby>York 5, Derby>Bath 3, Derby>Hull 7
  Leeds gives <=80, Derby gives <=70, York takes =30, Bath takes =45, Hull takes =60`;
const [LEEDS, DERBY] = ["Leeds|York|4\nLeeds|Bath|6\nLeeds|Hull|9", "Derby|York|5\nDerby|Bath|3\nDerby|Hull|7"];
const RATES = `From|To|Cost\n${LEEDS}\n${DERBY}`;
const PLANTS = "Plant|Supply\nLeeds|80\nDerby|70";
const STORES = "Store|Demand\nYork|30\nBath|45\nHull|60";
const between = (rows: string) => ({ Rates: `From|To|Cost\n${LEEDS}\n${rows}\n${DERBY}` });

test.each([
  [["Total", ""], true],
  [["Leeds Total", ""], true],
  [["", "Subtotal"], true],
  [["From", "To"], true],
  [["Grand total"], true],
  [["Zwischensumme"], true],
  [["Total Wine"], false],
  [["", "Total Wine"], false],
  [["Total", "York"], false],
  [["Leeds", "York"], false],
])("a row named %j is a break: %s", (names, expected) => {
  expect(isBreakRow(names, ["From", "To"])).toBe(expected);
});

test.each([
  ["a total among the lanes", between("Total||19")],
  ["a subtotal and an empty row", between("Leeds total||19\n")],
  ["a subtotal under the destinations", between("|Subtotal|19")],
  ["two empty rows", between("\n")],
  ["the headings again", between("From|To|Cost")],
  ["a subtotal, an empty row and the headings again", between("Leeds total||19\n\nFrom|To|Cost")],
  ["a subheading", between("Midlands")],
  ["a row of units under the headings", { Rates: RATES.replace("\n", "\n||£\n") }],
  ["a row of units over the amounts", { Plants: PLANTS.replace("\n", "\n|pallets\n") }],
  ["a row of dashes under the headings", { Rates: RATES.replace("\n", "\n---|---|---\n") }],
  ["a grand total", { Rates: `${RATES}\nGrand Total||34`, Stores: `${STORES}\nGrand Total|135` }],
  ["a total that is out of date", { Stores: `${STORES}\nTotal|120`, Plants: `${PLANTS}\nTotal|140` }],
  ["a total under an unknown word", { Stores: `${STORES}\nYhteensä|135` }],
  ["a total with no label", { Stores: `${STORES}\n|135` }],
  ["a total above the amounts", { Stores: STORES.replace("\n", "\nTotal|135\n") }],
  ["subtotals among the amounts", { Stores: "Store|Demand\nYork|30\nBath|45\nWest total|75\nHull|60\nEast total|60" }],
  ["the headings again among the amounts", { Stores: STORES.replace("Hull", "Store|Demand\nHull") }],
])("reads on past %s", async (_, changed) => {
  const { facts: found, errors } = await unaided(
    workbookOf({ Rates: RATES, Plants: PLANTS, Stores: STORES, ...changed }),
  );
  expect([errors, found]).toEqual(["", facts(TRANSPORT)]);
});

test.each([
  ["a cost", { Rates: RATES.replace("Bath|3", "Bath|TBD") }, /Rates!C6 holds “TBD”/],
  ["the first cost", { Rates: RATES.replace("York|4", "York|TBD") }, /Rates!C2 holds “TBD”/],
  ["the last cost", { Rates: RATES.replace("Hull|7", "Hull|TBD") }, /Rates!C7 holds “TBD”/],
  ["an amount", { Stores: STORES.replace("45", "TBD") }, /Stores!B3 holds “TBD”/],
  ["the first amount", { Stores: STORES.replace("30", "TBD") }, /Stores!B2 holds “TBD”/],
  ["the last amount", { Stores: STORES.replace("60", "TBD") }, /Stores!B4 holds “TBD”/],
])("names a word that stands for %s, and does not end the list there", async (_, changed, error) => {
  const { errors } = await unaided(workbookOf({ Rates: RATES, Plants: PLANTS, Stores: STORES, ...changed }));
  expect(errors).toMatch(error);
});

test("keeps a place whose costs happen to add up those before them", async () => {
  const sheet = "Cost|York|Bath|Hull|Ely|Supply\nLeeds|4||4|7|80\nDerby|2|3|5|9|70\nDemand|30|45|20|40";
  expect((await unaided(workbookOf(sheet))).facts).toEqual(
    expect.arrayContaining(facts("Hull takes =20, Ely takes =40")),
  );
});

test("reads a grid under a row of units, and converts by them", async () => {
  const sheet = "|York|Bath|Supply\n|$/t|$/t|kg\nLeeds|4|6|80000\nDerby|5|3|70000\nDemand (t)|30|45";
  expect((await unaided(workbookOf(sheet))).facts).toEqual(
    facts(`Leeds>York 4, Leeds>Bath 6, Derby>York 5, Derby>Bath 3
      Leeds gives <=80, Derby gives <=70, York takes =30, Bath takes =45`),
  );
});
