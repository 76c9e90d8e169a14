/** Numbers that lanes take from another list. Alone, the four lanes cost 30 × 4 + 45 × 3 = 255. */
import { parseSetup } from "../../../src/reading/parse-setup";
import { readProblem } from "../../../src/reading/read";
import { sharesOf } from "../../../src/reading/shares";
import { switched } from "../../../src/reading/steps";
import { at } from "../../../src/reading/ranges";
import { answerTo } from "../../corpus/score";
import { PLAIN, readUnaided, totalOf, withColumns } from "../design/support";
import { textOf } from "../sheets";

const BY_CARRIER = { ...PLAIN, Rates: withColumns(PLAIN.Rates, "Carrier,Kite,Kite,Lark,Lark") };
const FUEL = { ...BY_CARRIER, Carriers: "Carrier|Fuel %\nLark|20%\nKite|10%" };
const TRUCKS = {
  ...PLAIN,
  Rates:
    "From|To|Truck type|Cost per truck\nLeeds|York|Rigid|100\nLeeds|Bath|Rigid|900\nDerby|York|Artic|900\nDerby|Bath|Artic|150",
};

test.each([
  ["fuel by carrier", FUEL, 30 * 4.4 + 45 * 3.6],
  [
    "a charge by carrier",
    { ...BY_CARRIER, Carriers: "Carrier|Handling per unit\nLark|0.5\nKite|1" },
    30 * 5 + 45 * 3.5,
  ],
  [
    "tolls by lane",
    { ...PLAIN, Tolls: "From|To|Tolls\nDerby|Bath|2\nLeeds|York|0.5\nLeeds|Bath|1" },
    30 * 4.5 + 45 * 5,
  ],
  // Derby takes over York, at 5, rather than pay 100.
  ["fixed charges by lane", { ...PLAIN, Terms: "From|To|Fixed charge\nDerby|Bath|10\nLeeds|York|100" }, 150 + 135 + 10],
  [
    "a truck's size by its type",
    { ...TRUCKS, Fleet: "Truck type|Pallets per truck\nArtic|26\nRigid|12" },
    3 * 100 + 2 * 150,
  ],
])("takes %s", async (_, sheets, total) => {
  expect(await totalOf(sheets)).toBeCloseTo(total as number);
});

test("a looked-up part leads back to its own cell", async () => {
  const { reading } = await readUnaided(FUEL);
  if (!reading.ok || reading.kind !== "flow") throw new Error(textOf(reading.findings));
  const shares = sharesOf(reading.origins, reading.problem, { kind: "lane", index: 3, field: "cost" });
  expect(shares.map(({ cell }) => at(cell))).toEqual(["Rates!C5", "Carriers!B2"]);
});

test("the lookup is stored with the set-up, and can be turned off", async () => {
  const { workbook, setup } = await readUnaided(FUEL);
  expect(parseSetup(JSON.parse(JSON.stringify(setup)))).toEqual(setup);
  const index = setup.tables[0].steps!.findIndex(({ kind }) => kind === "lookup");
  const off = switched(setup, { table: 0, index, step: setup.tables[0].steps![index] }, false);
  expect((await answerTo((await readProblem(workbook, off)) as never, off)).objective).toBe(255);
});

test("warns of a carrier that the list lacks", async () => {
  const { reading } = await readUnaided({ ...BY_CARRIER, Carriers: "Carrier|Fuel %\nLark|20%" });
  const warnings = reading.findings.filter(({ severity }) => severity === "warning");
  expect(textOf(warnings)).toContain("2 of 4 lanes take a number from Carriers!B2, matched by Rates!D2:D5.");
});

test("refuses a lane whose truck has no size, and a lane that is listed twice", async () => {
  const Rates = TRUCKS.Rates.replace("Derby|York|Artic", "Derby|York|Van");
  expect(await totalOf({ ...PLAIN, Rates, Fleet: "Truck type|Pallets per truck\nArtic|26\nRigid|12" })).toBe(
    "Fleet!B2:B3 gives no truck size for the lane in Rates!C4. Add a row for it there.",
  );
  expect(await totalOf({ ...PLAIN, Tolls: "From|To|Tolls\nDerby|Bath|2\nLeeds|York|1\nDerby|Bath|3" })).toBe(
    "Tolls!C4 and Tolls!C2 are for the same lanes, and differ. Keep one of them.",
  );
});
