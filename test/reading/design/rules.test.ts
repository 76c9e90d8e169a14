/** Each total is worked out by hand beside its case. The corpus has larger ones, in other languages. */
import { textOf } from "../sheets";
import { PLAIN, readUnaided, totalOf, withColumns } from "./support";

const rates = (...columns: string[]) => ({ ...PLAIN, Rates: withColumns(PLAIN.Rates, ...columns) });
const plants = (...columns: string[]) => ({ ...PLAIN, Plants: withColumns(PLAIN.Plants, ...columns) });
const LANES = "From|To\nLeeds|York\nLeeds|Bath\nDerby|York\nDerby|Bath";
const TRUCKS = {
  ...PLAIN,
  Rates: "From|To|Cost per truck\nLeeds|York|80\nLeeds|Bath|120\nDerby|York|100\nDerby|Bath|60",
};
const BANDS = {
  ...PLAIN,
  Rates: `From|To|From qty|Cost\nLeeds|York|0|4\nLeeds|York|40|1\nLeeds|Bath|0|6\nLeeds|Bath|40|2
    Derby|York|0|5\nDerby|York|40|4\nDerby|Bath|0|3\nDerby|Bath|50|1`,
};
const PRODUCTS = {
  ...PLAIN,
  Plants: "Plant|Product|Supply\nLeeds|Ink|80\nDerby|Pens|80",
  Stores: "Store|Product|Demand\nYork|Pens|30\nBath|Ink|45",
};
const CARRIERS = `From|To|Carrier|Cost\nLeeds|York|Kite|4\nLeeds|York|Lark|7\nLeeds|Bath|Kite|6\nDerby|York|Kite|5
  Derby|Bath|Kite|3\nDerby|Bath|Lark|4`;

describe.each([
  // Derby alone: 100 + 30 × 5 + 45 × 3.
  ["fixedCosts", plants("Fixed cost,200,100"), 385, 255],
  // Both: 300 + 255.
  ["mustOpen", plants("Fixed cost,200,100", "Must open,Yes,"), 555, 385],
  ["siteCount", { ...PLAIN, Settings: "Max plants|1" }, 285, 255],
  // Derby cannot serve all of Bath: 45 × 6 + 30 × 4. Split, it is 40 × 3 + 5 × 6 + 120.
  ["singleSource", { ...PLAIN, Plants: "Plant|Capacity\nLeeds|80\nDerby|40", Settings: "Single source|Yes" }, 390, 270],
  // 2 × 80 + 3 × 60, or pro rata 1.5 × 80 + 2.25 × 60.
  ["wholeLoads", { ...TRUCKS, Settings: "Truck capacity|20" }, 340, 255],
  // York from Derby: 150 + 10, and Bath 135 + 10.
  ["laneCharges", rates("Fixed charge,50,10,10,10"), 305, 255],
  // York from Derby at 150, and Bath at its minimum of 140.
  ["minimumCharges", rates("Minimum charge,200,0,0,140"), 290, 255],
  ["smallestShipments", rates("MOQ,35,0,0,0"), 285, 255],
  // Only Bath reaches a cheaper band, from Leeds: 45 × 2 + 30 × 4.
  ["bands", BANDS, 210, 255],
  // 30 ÷ 0.9 × 4 + 45 ÷ 0.9 × 3.
  ["losses", rates("Loss %,10,10,10,10"), 283.3333, 255],
  // Lark takes 20 to Bath, at 1 more each.
  ["carrierLimits", { ...PLAIN, Rates: CARRIERS, Carriers: "Carrier|Min volume\nKite|0\nLark|20" }, 275, 255],
  // 30 × 3 + 45 × 1 = 135 kg, and each unit that Derby sends to York saves 2 kg for 1 more.
  ["emissionsCap", { ...rates("CO2 kg per unit,3,3,1,1"), Settings: "Max CO2 (t)|0.115" }, 265, 255],
  // 30 × 5 + 45 × 6.
  ["products", PRODUCTS, 420, 255],
] as const)("%s", (rule, sheets, withRule, without) => {
  test("is found and followed", async () => expect(await totalOf(sheets)).toBe(withRule));
  test("can be switched off", async () => expect(await totalOf(sheets, { rulesOff: [rule] })).toBe(without));
});

test.each([
  ["sites with a fixed cost and no capacity", { ...PLAIN, Plants: "Plant|Fixed cost\nLeeds|200\nDerby|100" }, 385],
  ["fixed costs in a table of their own", { ...PLAIN, Rents: "Site|Annual lease\nDerby|100\nLeeds|200" }, 385],
  ["one fixed cost for every site", { ...PLAIN, Settings: "Fixed cost per site|100" }, 385],
  [
    "fixed costs beside a grid",
    { Plan: "Cost|York|Bath|Capacity|Fixed cost\nLeeds|4|6|80|200\nDerby|5|3|80|100\nDemand|30|45" },
    385,
  ],
  [
    "charges in a second grid",
    {
      Plan: "Cost|York|Bath|Supply\nLeeds|4|6|80\nDerby|5|3|80\nDemand|30|45\n\nFixed charge|York|Bath\nLeeds|50|10\nDerby|10|10",
    },
    305,
  ],
  [
    "a yearly cost against a month's amounts: 1,200 ÷ 12 + 285",
    { ...plants("Fixed cost per year,2400,1200"), Stores: PLAIN.Stores.replace("Demand", "Demand per month") },
    385,
  ],
  [
    "sizes with no names, of which the two small ones cost 20 + 30 + 255",
    { ...PLAIN, Plants: "Plant|Capacity|Fixed cost\nLeeds|30|20\nLeeds|80|200\nDerby|50|30\nDerby|80|100" },
    305,
  ],
  [
    "a column for each product, under longer headings",
    {
      ...PLAIN,
      Plants: "Plant|Ink supply|Pens supply\nLeeds|80|\nDerby||80",
      Stores: "Store|Pens demand|Ink demand\nYork|30|0\nBath|0|45",
    },
    420,
  ],
  [
    "products on one side and in columns on the other",
    { ...PRODUCTS, Stores: "Store|Pens|Ink\nYork|30|0\nBath|0|45" },
    420,
  ],
  [
    "a plant's capacity, shared by its products: Leeds sends 10, and Derby 20 × 5 + 45 × 3",
    {
      ...PRODUCTS,
      Plants: "Plant|Product|Supply\nLeeds|Ink|80\nLeeds|Pens|80\nDerby|Ink|80\nDerby|Pens|80",
      Limits: "Plant|Capacity\nLeeds|10\nDerby|80",
    },
    275,
  ],
  [
    "rates for each tonne, and weights in kg: 3 t × 5 + 9 t × 6",
    {
      ...PRODUCTS,
      Rates: PLAIN.Rates.replace("Cost", "Cost per tonne"),
      Items: "Product|Weight per unit (kg)\nInk|200\nPens|100",
    },
    69,
  ],
  [
    "products that share a truck: one for both, and not two",
    {
      Rates:
        "From|To|Product|Cost per truck|Units per truck\nLeeds|York|Ink|80|20\nLeeds|York|Pens|80|20\nDerby|York|Ink|90|20",
      Plants: "Plant|Product|Supply\nLeeds|Ink|80\nLeeds|Pens|80\nDerby|Ink|80",
      Stores: "Store|Product|Demand\nYork|Ink|8\nYork|Pens|9",
    },
    80,
  ],
  [
    "a lock on a lane with bands, which pays the band that it falls in: 20 × 6 + 25 × 3 + 120",
    { ...BANDS, Locked: "From|To|Locked qty\nLeeds|Bath|20\nLeeds|York|30" },
    315,
  ],
  [
    "a weekly fixed cost over two weeks: Derby alone, 2 × 100 + 50 × 5 + 85 × 3",
    {
      ...plants("Fixed cost per week,200,100", "Holding cost,1,1"),
      Stores: "Store|Week 1|Week 2\nYork|30|20\nBath|45|40",
    },
    705,
  ],
  [
    "products over two weeks: 10 Ink are made early and kept, 420 + 20 × 5 + 55 × 6 + 10",
    {
      ...PLAIN,
      Plants:
        "Plant|Product|Week|Supply|Holding cost\nLeeds|Ink|1|60|1\nLeeds|Ink|2|45|1\nDerby|Pens|1|80|1\nDerby|Pens|2|80|1",
      Stores: "Store|Product|Week|Demand\nYork|Pens|1|30\nYork|Pens|2|20\nBath|Ink|1|45\nBath|Ink|2|55",
    },
    860,
  ],
  [
    "a tender with the volume beside each bid: Kite's 40 go first to York, 120 + 30 + 35 × 4",
    {
      Bids: "From|To|Carrier|Annual loads|Rate\nLeeds|York|Kite|30|4\nLeeds|York|Lark|30|7\nDerby|Bath|Kite|45|3\nDerby|Bath|Lark|45|4",
      Carriers: "Carrier|Max loads\nKite|40\nLark|90",
    },
    290,
  ],
  ["a facility cost that is many times any rate", plants("Facility cost,200,100"), 385],
  ["fixed costs in two columns", plants("Rent,150,50", "Fixed labour cost,50,50"), 385],
  [
    "a site's fixed cost that is repeated beside its lanes",
    { Flat: withColumns(PLAIN.Rates, "Supply,80,80,80,80", "Demand,30,45,30,45", "Plant fixed cost,200,200,100,100") },
    385,
  ],
  ["a column for each band", { ...PLAIN, Rates: withColumns(LANES, "0-39,4,6,5,3", "40+,1,2,4,3") }, 210],
  [
    "minimum and maximum quantities that are the ends of bands",
    { ...BANDS, Rates: withColumns(BANDS.Rates.replace("From qty", "Min qty"), "Max qty,39,999,39,999,39,999,49,999") },
    210,
  ],
  [
    "a column of rates for each product: 30 × 9 + 45 × 3",
    {
      ...PRODUCTS,
      Plants: "Plant|Product|Supply\nLeeds|Pens|80\nDerby|Ink|80",
      Rates: withColumns(LANES, "Ink,4,6,5,3", "Pens,9,1,8,1"),
    },
    405,
  ],
  [
    "a grid of rates for each product: 30 × 8 + 45 × 6",
    { ...PRODUCTS, Rates: "Ink|York|Bath\nLeeds|4|6\nDerby|5|3\n\nPens|York|Bath\nLeeds|9|1\nDerby|8|1" },
    510,
  ],
  [
    "products that are numbered, with and without zeros",
    {
      ...PLAIN,
      Plants: "Plant|Material|Stock\nLeeds|'000123|80\nDerby|'000124|80",
      Stores: "Store|Item no|Demand\nYork|124|30\nBath|123|45",
    },
    420,
  ],
  [
    "a tender with a column for each carrier",
    {
      Bids: "From|To|Annual loads|Kite|Lark\nLeeds|York|30|4|7\nDerby|Bath|45|3|4\nDerby|York|0|3|4",
      Carriers: "Carrier|Max loads\nKite|40\nLark|90",
    },
    290,
  ],
])("reads %s", async (_, sheets, total) => expect(await totalOf(sheets)).toBe(total));

test.each([
  ["only demand names products", { ...PLAIN, Stores: PRODUCTS.Stores }],
  ["no customer is marked for a single source", { ...PLAIN, Stores: withColumns(PLAIN.Stores, "Single source,No,No") }],
  ["every fixed cost is 0", plants("Fixed cost,0,0")],
  ["carriers have no limits", { ...PLAIN, Rates: CARRIERS }],
  ["“Min cost” is the total that the user found", { ...PLAIN, Result: "Min cost|=1+1→255" }],
  ["emissions have no cap", rates("CO2 kg per unit,3,3,1,1")],
])("it stays a flow, with nothing ignored, when %s", async (_, sheets) => {
  expect([(await readUnaided(sheets)).reading.kind, await totalOf(sheets)]).toEqual(["flow", 255]);
});

test.each([
  [plants("Fixed cost,200,100", "Must open,Yes,perhaps"), /Plants!D3 holds “perhaps”, but a yes or a no/],
  [{ ...PRODUCTS, Stores: `${PRODUCTS.Stores}\nBath||5` }, /Stores!B4 names no product/],
  [
    {
      ...PRODUCTS,
      Rates: PLAIN.Rates.replace("Cost", "Cost per pallet"),
      Items: "Product|Cases per pallet\nInk|20\nPens|0",
    },
    /Items!B3 gives no size for Pens/,
  ],
  [{ ...BANDS, Rates: `${BANDS.Rates}\nLeeds|York|40|2` }, /Rates!D10 is a second rate for the same lane and band/],
  [
    { ...PLAIN, Rates: CARRIERS, Carriers: "Carrier|Min volume\nKite|0\nLark|5\nLrak|20" },
    /Lrak in Carriers!A4 is promised/,
  ],
  [{ ...PRODUCTS, Stores: `${PRODUCTS.Stores}\nYork|Pens|-40\nYork|Ink|20` }, /Pens for York .* add up to less than 0/],
  [rates("Pallets per truck,20,20,20,20"), /does not take in “Pallets per truck”/],
])("names the cell that it cannot follow (%#)", async (sheets, message) =>
  expect(await totalOf(sheets)).toMatch(message),
);

test("only rows that share a place and a product are said to be added up", async () => {
  const said = async (more: string) =>
    textOf((await readUnaided({ ...PRODUCTS, Stores: PRODUCTS.Stores + more })).reading.findings);
  expect(await said("\nYork|Ink|5")).not.toMatch(/summed|added up/);
  expect(await said("\nYork|Ink|5\nYork|Pens|5")).toMatch(
    /Stores!C2:C5 that repeat a place and a product are added up: 1 in/,
  );
});

test("a site whose fixed cost is empty costs nothing, is warned of, and counts among the open sites", async () => {
  const sheets = { ...plants("Fixed cost,,10"), Settings: "Max sites|1" };
  expect(textOf((await readUnaided(sheets)).reading.findings, "warning")).toMatch(/Plants!C2 gives no fixed cost/);
  // Derby alone: 10 + 285. Both would be 265.
  expect(await totalOf(sheets)).toBe(295);
});
