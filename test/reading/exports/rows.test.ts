import { analyse } from "../../../src/analysis/analyse";
import { today } from "../../../src/reading/cells/dates";
import { parseSetup } from "../../../src/reading/parse-setup";
import type { FlowReading } from "../../../src/reading/reading";
import { switched, withStep } from "../../../src/reading/steps";
import { createWording } from "../../../src/text/wording";
import { facts, range, readWith } from "../sheets";
import { answered, read, SMALL, small, widened } from "./small";

const PLAIN =
  "Leeds gives <=80, Derby gives <=70, York takes =30, Bath takes =45, Leeds>York 4, Leeds>Bath 6, Derby>York 5, Derby>Bath 3";
const plainWithout = (...gone: string[]) =>
  facts(PLAIN).filter((fact) => !gone.some((start) => fact.startsWith(start)));
const ORDERS = "Order no|Store|Order date|Order qty\n450001|York|46083|10\n450002|Bath|46090|45\n450003|York|46120|20";

describe("order lines", () => {
  test("are summed, with their counts", async () => {
    const result = await read({ Stores: ORDERS });
    expect(result.facts).toEqual(facts(PLAIN));
    expect(result.said).toMatch(/3 order lines summed into 2 customers/);
  });

  test("a credit lessens the sum, which must not fall below 0", async () => {
    expect((await read({ Stores: `${ORDERS}\n450004|York|46121|-5` })).facts).toContain("York takes =25");
    expect((await read({ Stores: `${ORDERS}\n450004|York|46121|-50` })).errors).toMatch(
      /York, from Stores!D2 on, add up to −20/,
    );
  });

  test("1.010 among whole hundreds is not made a fraction by another file's decimal points", async () => {
    const Rates = SMALL.Rates.replace("|4", "|'4.25");
    const { errors } = await read({ Rates, Stores: ORDERS.replace("|10\n", "|'1.010\n").replace("|45\n", "|450\n") });
    expect(errors).toMatch(/Stores!D2 holds the text “1.010”, which could be a decimal or a number of thousands/);
  });

  test("can be filtered by a month", async () => {
    const { setup } = await read({ Stores: ORDERS });
    const table = setup.tables.findIndex(({ kind }) => kind === "demand");
    const march = withStep(setup, table, {
      kind: "filter",
      column: range("Stores!C2:C4"),
      least: 46_082,
      most: 46_112,
    });
    const result = await readWith(small({ Stores: ORDERS }), march);
    expect(result.facts).toContain("York takes =10");
    expect(result.said).toMatch(/keeps 2 of 3 rows/);
  });

  test("that are all out of use are an error, not an empty plan", async () => {
    const Stores = widened(ORDERS, "Status", "Closed", "Delivered", "Closed");
    expect((await read({ Stores })).errors).toMatch(/Stores!E2:E4 leaves no row of its table in use/);
  });

  test("fall into the supply's months", async () => {
    const { facts: found } = await read({
      Stores: ORDERS,
      Plants: "Plant|Mar 2026|Apr 2026\nLeeds|80|10\nDerby|70|20",
    });
    expect(found).toEqual(
      expect.arrayContaining(facts("York@2026-03 takes =10, York@2026-04 takes =20, Leeds@2026-04 gives <=10")),
    );
  });
});

describe("a status", () => {
  const withStatus = (...words: string[]) => ({ Rates: widened(SMALL.Rates, ...words) });

  test.each([
    ["Status", "Active", "Expired"],
    ["Active", "Yes", "No"],
    ["Blocked", "", "X"],
    ["Gesperrt", "nein", "ja"],
    ["Statut", "Actif", "Résilié"],
    ["状態", "有効", "期限切れ"],
  ])("under “%s”, “%s” is in use and “%s” is not", async (heading, yes, no) => {
    expect((await read(withStatus(heading, yes, no, yes, yes))).facts).toEqual(plainWithout("Leeds>Bath"));
  });

  test.each([
    ["in", []],
    ["out", ["Leeds>Bath"]],
  ])("that is unknown is asked about, and “%s” is kept to", async (answer, gone) => {
    const result = await answered(withStatus("Status", "Active", "Under review", "Active", "Active"), answer);
    expect(result.asked).toMatch(/Rates!D3 holds the status “Under review”/);
    expect(result.facts).toEqual(plainWithout(...gone));
  });

  test("spares a row that is out of use from having a number", async () => {
    const Rates = widened(SMALL.Rates.replace("|6", "|TBD"), "Status", "Open", "Closed", "Open", "Open");
    expect((await read({ Rates })).facts).toEqual(plainWithout("Leeds>Bath"));
  });

  test("closes a depot, and nothing passes through it", async () => {
    const { facts: found } = await read({
      Rates: `${SMALL.Rates}\nLeeds|Hub|1\nHub|Bath|1\nLeeds|Dock|2\nDock|York|1`,
      Depots: "Depot|Throughput|Status\nHub|50|Closed\nDock|20|Open",
    });
    expect(found).toEqual(facts(`${PLAIN}, Dock passes <=20, Leeds>Dock 2, Dock>York 1`));
  });

  test("can be turned off, and is then still listed", async () => {
    const sheets = withStatus("Status", "Active", "Expired", "Active", "Active");
    const { setup, reading } = await read(sheets);
    const off = switched(setup, reading.steps![0].choice, false);
    const result = await readWith(small(sheets), parseSetup(JSON.parse(JSON.stringify(off)))!);
    expect(result.facts).toEqual(facts(PLAIN));
    expect(result.reading.steps!.map((line) => [line.off, createWording()(line.message)])).toEqual([
      [true, "Leave out the rows that Rates!D2:D5 marks as out of use."],
    ]);
  });
});

describe("dated rates", () => {
  const dated = (heading: string, ...dates: string[]) => widened(`${SMALL.Rates}\nLeeds|York|1`, heading, ...dates);

  test("are picked by today's date where none is given, and that is said", async () => {
    const [past, future] = [today() - 1, today() + 30];
    const result = await read({ Rates: dated("Valid to", `${future}`, `${today()}`, "", `${future}`, `${past}`) });
    expect(result.facts).toEqual(facts(PLAIN));
    expect(result.warnings).toMatch(/taken as today/);
  });

  test("with no end last until a newer one begins", async () => {
    const Rates = dated("Effective date", "2026-02-01", "2025-01-01", "2025-01-01", "2025-01-01", "2025-01-01");
    expect((await read({ Rates, Settings: "Plan date|2026-03-01" })).facts).toEqual(facts(PLAIN));
    expect((await read({ Rates, Settings: "Plan date|2026-01-15" })).facts).toContain("Leeds>York 1");
  });

  test.each([
    ["dayFirst", false],
    ["monthFirst", true],
  ])("that could be read two ways are asked about: %s", async (order, hasExpired) => {
    const Rates = dated("Valid to", "12/12/2026", "12/12/2026", "12/12/2026", "12/12/2026", "02/05/2026");
    const result = await answered({ Rates, Settings: "Plan date|2026-03-01" }, order);
    expect(result.facts.includes("Leeds>York 1")).toBe(!hasExpired);
  });
});

describe("marks on the sheet", () => {
  const FILTERED = { Rates: { hiddenRows: ["3:3"], filters: ["A1:C5"] } };

  test("a filtered row is left out, and one hidden by hand is counted", async () => {
    expect((await read({}, FILTERED)).facts).toEqual(plainWithout("Leeds>Bath"));
    const byHand = await read({}, { Rates: { hiddenRows: ["3:3"] } });
    expect(byHand.facts).toEqual(facts(PLAIN));
    expect(byHand.warnings).toMatch(/hidden by hand is counted, as in Rates!A3/);
  });

  test("a struck site is out of use", async () => {
    expect((await read({}, { Plants: { struck: ["A3:B3"] } })).facts).toEqual(plainWithout("Derby"));
  });

  test("a set-up without the step counts filtered rows, as it always has, and says so", async () => {
    const { setup } = await read({});
    const result = await readWith(small({}, FILTERED), setup);
    expect(result.facts).toEqual(facts(PLAIN));
    expect(result.warnings).toMatch(/a filter hides are counted all the same/);
  });
});

describe("joining", () => {
  test("rates to a customer with no orders carry nothing, and one line counts them", async () => {
    const result = await read({ Rates: `${SMALL.Rates}\nLeeds|Hull|2\nDerby|Hull|2` });
    expect([result.facts, result.warnings]).toEqual([facts(PLAIN), ""]);
    expect(result.said).toMatch(/2 lanes in Rates!C2:C7 carry nothing.*Hull/);
  });

  test("a customer with no rate goes short, by name", async () => {
    const { reading, warnings } = await read({ Stores: `${SMALL.Stores}\nHull|7` });
    expect(warnings).toMatch(/Hull in Stores!A4 has no rate/);
    expect(analyse((reading as FlowReading).problem).plan).toMatchObject({
      status: "shortage",
      objective: 4 * 30 + 3 * 45,
    });
  });

  test("a near name gives both cells, and either answer holds", async () => {
    const sheets = { Rates: `${SMALL.Rates}\nLeeds|Norwich|2\nDerby|Norwich|8`, Stores: `${SMALL.Stores}\nNorwhich|7` };
    const same = await answered(sheets, "same");
    expect(same.asked).toMatch(/Rates!B6 holds “Norwich”, and Stores!A4 holds “Norwhich”/);
    expect(same.facts).toEqual(facts(`${PLAIN}, Leeds>Norwich 2, Derby>Norwich 8, Norwich takes =7`));
    expect((await answered(sheets, "different")).warnings).toMatch(/Norwhich in Stores!A4 has no rate/);
  });

  test("a slip in one row of a list is found", async () => {
    const Rates = `${SMALL.Rates}\nLeeds|Hub South|1\nHub South|York|1\nHub Suoth|Bath|1`;
    expect((await read({ Rates })).errors).toMatch(
      /^Rates!A8 holds “Hub Suoth”, and Rates![AB][67] holds “Hub South”[^\n]*$/,
    );
  });

  test("orders by name meet rates by code, through a master list", async () => {
    const { facts: found, reading } = await read({
      Rates: SMALL.Rates.replaceAll("York", "C17").replaceAll("Bath", "C23"),
      Master: "Customer code|Customer name\nC17|York\nC23|Bath\nC29|Hull",
    });
    expect(found).toEqual(facts(PLAIN));
    expect((reading as FlowReading).problem.places.map(({ code }) => code)).toEqual([
      undefined,
      undefined,
      "C17",
      "C23",
    ]);
  });

  test("two codes with one name stay two places", async () => {
    const { facts: found } = await read({
      Rates: `${SMALL.Rates.replaceAll("York", "C17").replaceAll("Bath", "C23")}\nLeeds|C29|1`,
      Stores: "Customer|Name|Demand\nC17|Spar|30\nC23|Spar|45\nC29|Aldi|5",
    });
    expect(found).toEqual(expect.arrayContaining(facts("Spar (C17) takes =30, Spar (C23) takes =45, Aldi takes =5")));
  });

  test("a plant and a customer with one code stay two places", async () => {
    const { facts: found } = await read({
      Rates: "Plant|Customer|Cost\n1|1|4\n1|2|6\n2|1|5\n2|2|3",
      Plants: "Plant ID|Name|Supply\n1|Leeds|80\n2|Derby|70",
      Stores: "Customer ID|Name|Demand\n1|York|30\n2|Bath|45",
    });
    expect(found).toEqual(facts(PLAIN));
  });
});

describe("locks and limits", () => {
  test("a lane's locked rows add up, on its cheapest rate", async () => {
    const { facts: found } = await read({
      Rates: `${SMALL.Rates}\nLeeds|Bath|5.5`,
      Locked: "From|To|Locked qty\nLeeds|Bath|10\nLeeds|Bath|5",
    });
    expect(found).toEqual([...plainWithout("Leeds>Bath"), "Leeds>Bath 5.5 max 15 min 15"].sort());
  });

  test("a lock on a lane with no rate names its cell", async () => {
    const sheets = {
      Rates: SMALL.Rates.replace("\nLeeds|Bath|6", ""),
      Locked: "From|To|Locked qty\nLeeds|York|10\nLeeds|Bath|5",
    };
    expect((await read(sheets)).errors).toMatch(/Locked!C3 locks a shipment on a lane that has no rate/);
  });

  test("a limit in miles closes lanes that are measured in km", async () => {
    const Rates = widened(SMALL.Rates, "Distance (km)", "40", "330", "321", "200");
    expect((await read({ Rates, Settings: "Max distance (miles)|200" })).facts).toEqual(plainWithout("Leeds>Bath"));
  });

  test("distances may stand in a table of their own", async () => {
    const Distances = "From|To|Km\nDerby|Bath|10\nLeeds|York|10\nLeeds|Bath|400\nDerby|York|10";
    const { facts: found, warnings } = await read({ Distances, Settings: "Max distance (km)|300" });
    expect([found, warnings]).toEqual([plainWithout("Leeds>Bath"), ""]);
  });

  test("a customer's own limit on days closes only its lanes", async () => {
    const Rates = widened(SMALL.Rates, "Transit days", "1", "3", "3", "2");
    expect((await read({ Rates, Stores: widened(SMALL.Stores, "Max transit days", "2", "") })).facts).toEqual(
      plainWithout("Derby>York"),
    );
  });
});

test("past shipments beside the rates are kept to compare with, and limit nothing", async () => {
  const { facts: found, reading } = await read({ Rates: widened(SMALL.Rates, "Last month qty", "", "40", "28", "") });
  expect(found).toEqual(facts(PLAIN));
  expect((reading as FlowReading).history?.lanes).toMatchObject([
    { fromName: "Leeds", toName: "Bath", quantity: 40, lane: 1 },
    { fromName: "Derby", toName: "York", quantity: 28, lane: 2 },
  ]);
});

test("coordinates and a rate per mile make the lanes, within a limit in km", async () => {
  const { reading } = await read({
    Rates: "",
    Plants: "Plant|Lat|Lon|Supply\nNorth|11.5|20.5|80\nSouth|8.5|20.5|70",
    Stores: "Store|Lat|Lon|Demand\nMiddle|10.5|20.5|30\nFar|14.5|20.5|45",
    Settings: "Cost per mile|2\nMax distance (km)|600",
  });
  // Along a meridian, a degree is a 360th of the circle.
  const degree = (2 * Math.PI * 6371) / 360 / 1.609_344;
  const { cost } = (reading as FlowReading).problem.lanes;
  expect(cost[3]).toBe(Infinity);
  [1, 3, 2].forEach((degrees, lane) => expect(cost[lane]).toBeCloseTo(2 * degrees * degree, 6));
});

describe("one problem, however it is exported", () => {
  const coded = { Plants: "Plant|Supply\nP1|80\nP2|70", Stores: "Store|Demand\nC1|30\nC2|45" };
  const lanes = (headings: string, ...rows: string[]) =>
    widened("From|To\nLeeds|York\nLeeds|Bath\nDerby|York\nDerby|Bath", headings, ...rows);

  test.each(
    Object.entries<Record<string, string>>({
      "what is still open": {
        Stores: "SO|Customer|Ordered qty|Delivered qty|Open qty\nA1|York|20|10|10\nA2|York|20|0|20\nA3|Bath|50|5|45",
      },
      "pallets beside an order's value": {
        Stores: "Order no|Customer|Order value|Pallets\nA1|York|2000|10\nA2|York|4000|20\nA3|Bath|9000|45",
      },
      "short order numbers": { Stores: "Order|Line|Customer|Qty\n1001|10|York|10\n1001|20|York|20\n1002|10|Bath|45" },
      "the unit that the rates are for": {
        Rates: SMALL.Rates.replace("Cost", "Cost per pallet"),
        Stores: "Order no|Customer|Order qty (cases)|Pallets\nA1|York|400|10\nA2|York|800|20\nA3|Bath|900|45",
      },
      "cancelled orders": {
        Stores: "Order no|Customer|Qty|Order status\nA1|York|30|Open\nA2|York|20|Cancelled\nA3|Bath|45|Confirmed",
      },
      "subtotals among the orders": {
        Stores:
          "Customer|Order no|Qty\nYork|A1|10\nYork|A2|20\nYork Total||30\nBath|A3|45\nBath Total||45\nGrand Total||75",
      },
      "an empty row among the orders": {
        Stores: "Order no|Customer|Material|Order qty\nA1|York|FG|10\n\nA2|York|FG|20\nA3|Bath|FG|45",
      },
      "a carrier that is out of use": {
        Rates: widened(`${SMALL.Rates}\nLeeds|York|1`, "Carrier", "Kite", "Kite", "Kite", "Kite", "Lark"),
        Carriers: "Carrier|Status\nKite|Active\nLark|Suspended",
      },
      "stock by batch": { Plants: "Plant|Batch|On hand\nLeeds|B1|50\nLeeds|B2|30\nDerby|B3|70" },
      "stock less what is reserved": { Plants: "Plant|On hand|Reserved|Available\nLeeds|100|20|80\nDerby|75|5|70" },
      "a rate and fuel for each mile": {
        Rates: lanes("Miles|Rate per mile|Fuel per mile", "40|0.06|0.04", "30|0.1|0.1", "50|0.05|0.05", "30|0.08|0.02"),
      },
      "a discount": { Rates: lanes("Rate|Discount %", "8|50", "12|50", "6.25|20", "3|0") },
      "a price unit": {
        Rates: lanes("Rate|Per|Unit", "400|100|KG", "6|1|KG", "5000|1|TO", "3|1|KG"),
        Plants: SMALL.Plants.replace("Supply", "Supply (kg)"),
        Stores: SMALL.Stores.replace("Demand", "Demand (kg)"),
      },
      "names beside the rates' codes": {
        ...coded,
        Rates:
          "Origin|Origin name|Destination|Destination name|Rate\nP1|Leeds|C1|York|4\nP1|Leeds|C2|Bath|6\nP2|Derby|C1|York|5\nP2|Derby|C2|Bath|3",
      },
      "stock by name, and rates by code": {
        Rates: SMALL.Rates.replaceAll("Leeds", "P1").replaceAll("Derby", "P2"),
        Sites: "Site code|Site name\nP1|Leeds\nP2|Derby",
      },
      "a rate card with more customers": {
        Rates: "Cost|York|Bath|Hull\nLeeds|4|6|2\nDerby|5|3|2",
        Stores: "Order no|Customer|Qty\nA1|York|10\nA2|York|20\nA3|Bath|45",
      },
    }),
  )("%s", async (_, sheets) => {
    const { facts: found, warnings } = await read(sheets);
    expect([found, warnings]).toEqual([facts(PLAIN), ""]);
  });
});

test("a yes beside a quantity locks it", async () => {
  const { facts: found } = await read({ Rates: widened(SMALL.Rates, "Qty|Locked", "10|Y", "5|N") });
  expect(found).toEqual([...plainWithout("Leeds>York"), "Leeds>York 4 max 10 min 10"].sort());
});
