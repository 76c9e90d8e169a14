/**
 * Columns that their headings alone would get wrong. Each is read by its values, or is reported.
 * Alone, the four lanes cost 30 × 4 + 45 × 3 = 255.
 */
import { PLAIN, totalOf, withColumns } from "../design/support";

const rates = (...columns: string[]) => ({ ...PLAIN, Rates: withColumns(PLAIN.Rates, ...columns) });
const plants = (...columns: string[]) => ({ ...PLAIN, Plants: withColumns(PLAIN.Plants, ...columns) });
const stores = (...columns: string[]) => ({ ...PLAIN, Stores: withColumns(PLAIN.Stores, ...columns) });

/** On 9 March 2026, the rate of 1 has expired and that of 2 has not begun. */
const dated = (from: string, to: string, label = "Plan date") => ({
  ...PLAIN,
  Rates: `From|To|Cost|${from}|${to}
Leeds|York|1|45658|46022
Leeds|York|4|46023|46387
Leeds|Bath|6|46023|46387
Derby|York|5|46023|46387
Derby|Bath|3|46023|46203
Derby|Bath|2|46204|46387`,
  Settings: `${label}|2026-03-09`,
});

const bands = (from: string, to: string) => ({
  ...PLAIN,
  Rates: `From|To|Cost|${from}|${to}
Leeds|York|4|0|99
Leeds|York|1|100|999
Derby|Bath|3|0|39
Derby|Bath|2|40|999`,
});

/** Derby cannot take all of Bath. */
const SMALL_DERBY = "Plant|Capacity\nLeeds|80\nDerby|40";

const BY_PRODUCT = {
  Plants: "Plant|Brand|Supply\nLeeds|Cola|80\nLeeds|Soda|80",
  Stores: "Store|Brand|Demand\nYork|Cola|30\nYork|Soda|10\nBath|Cola|5\nBath|Soda|20",
  Rates: "From|To|Brand|Cost\nLeeds|York|Cola|4\nLeeds|York|Soda|7\nLeeds|Bath|Cola|6\nLeeds|Bath|Soda|2",
};

const inCases = (heading: string) => ({
  Plants: "Plant|SKU|Supply (cases)\nLeeds|Cola|800\nLeeds|Soda|800",
  Stores: "Store|SKU|Demand (cases)\nYork|Cola|40\nYork|Soda|20\nBath|Cola|80\nBath|Soda|60",
  Rates: "From|To|Cost per pallet\nLeeds|York|4\nLeeds|Bath|6",
  Products: `SKU|${heading}\nCola|40\nSoda|20`,
});

test.each([
  ["dates under Starts and Ends", dated("Starts", "Ends"), 255],
  ["dates under Rate start and Rate end", dated("Rate start", "Rate end"), 255],
  ["dates under headings that say nothing", dated("DATAB", "DATBI"), 255],
  ["bands under Low and High", bands("Low", "High"), 30 * 4 + 45 * 2],
  ["bands in French", bands("Quantité de", "Quantité à"), 30 * 4 + 45 * 2],
  ["a status with a word for cost in its heading", rates("Rate status,Expired,Active,Active,Active"), 150 + 135],
  ["losses typed as text", rates("Loss,20%,20%,25%,25%"), (30 / 0.8) * 4 + (45 / 0.75) * 3],
  [
    "codes with words for cost and minimum",
    rates("Rate ID,5001,5002,5003,5004", "Contract no,70012,70012,70458,70013"),
    255,
  ],
  ["a previous rate", rates("Previous rate,3,5,4,2"), 255],
  ["a forced quantity", rates("Forced qty,,10,,"), 255 + 10 * 3],
  [
    "any fee beside the linehaul",
    { ...PLAIN, Rates: withColumns(PLAIN.Rates.replace("Cost", "Linehaul"), "Booking fee,1,1,1,1") },
    255 + 75,
  ],
  ["a site's running cost", plants("Operating cost,2000,1000"), 150 + 135 + 1000],
  [
    "running costs beside a grid's supply, where both plants are needed",
    { Plan: "|York|Bath|Hull|Supply|Operating cost\nLeeds|4|6|9|80|52000\nDerby|5|3|7|70|61000\nDemand|30|45|60" },
    30 * 4 + 35 * 9 + 45 * 3 + 25 * 7 + 52000 + 61000,
  ],
  ["a site to keep", plants("Fixed cost,2000,1000", "Keep,Yes,No"), 120 + 270 + 2000],
  ["a site that cannot be closed", plants("Fixed cost,2000,1000", "Can close,No,Yes"), 120 + 270 + 2000],
  ["a store that takes no split", { ...stores("Split allowed,Yes,No"), Plants: SMALL_DERBY }, 120 + 270],
  ["that no store takes one", { ...PLAIN, Plants: SMALL_DERBY, Settings: "Allow split deliveries|No" }, 120 + 270],
  [
    "that every store takes one",
    { ...PLAIN, Plants: SMALL_DERBY, Settings: "Allow split deliveries|Yes" },
    120 + 120 + 30,
  ],
  ["a cost centre", plants("Cost centre,4100,4200"), 255],
  [
    "when each record was made",
    { ...plants("Created on,45010,45333"), Stores: stores("Created on,45100,45777").Stores },
    255,
  ],
  ["a cap on distance", { ...stores("Distance cap (km),50,"), Rates: rates("Km,90,10,40,10").Rates }, 150 + 135],
  [
    "amounts under an unknown heading, before their names",
    { ...PLAIN, Stores: "Menekki|Store\n30|York\n45|Bath" },
    255,
  ],
  [
    "lanes whose first row has words for places, where no amounts are known by their heading",
    {
      Rates:
        "Kohde|Lahto|Note|Cost\nYork store|Leeds plant||4\nBath store|Leeds plant||6\nYork store|Derby plant||5\nBath store|Derby plant||3",
      Plants: "Plant|Varasto\nLeeds plant|80\nDerby plant|80",
      Stores: "Store|Menekki\nYork store|30\nBath store|45",
    },
    255,
  ],
  [
    "a tender whose two lists have their ends in different orders",
    {
      Bids: "From|To|Carrier|Rate per load\nLeeds|York|Kite|4\nLeeds|York|Lark|5\nLeeds|Bath|Kite|6\nLeeds|Bath|Lark|3",
      Lanes: "Loads|To|From\n30|York|Leeds\n45|Bath|Leeds",
    },
    255,
  ],
  [
    "a pallet rate",
    { ...inCases("Cases per pallet"), Rates: "From|To|Pallet rate\nLeeds|York|4\nLeeds|Bath|6" },
    2 * 4 + 5 * 6,
  ],
  ["products under any heading", BY_PRODUCT, 120 + 70 + 30 + 40],
  ["a pallet quantity", inCases("Pallet qty"), 2 * 4 + 5 * 6],
  [
    "carriers under any heading, and a share with no word for it",
    { ...rates("Partner,Kite,Kite,Lark,Lark"), Partners: "Partner|Max\nKite|0.2\nLark|1" },
    15 * 4 + 15 * 5 + 135,
  ],
  [
    "a sheet for each carrier",
    {
      ...PLAIN,
      Rates: withColumns(PLAIN.Rates, "Carrier,Kite,Kite,Kite,Kite"),
      Lark: "From|To|Cost|Carrier\nLeeds|York|2|Lark\nLeeds|Bath|9|Lark\nDerby|York|9|Lark\nDerby|Bath|9|Lark",
    },
    60 + 135,
  ],
  [
    "ends under unknown headings, backwards and apart, in two lists",
    {
      ...PLAIN,
      Rates: "Kohde|Cost|Lahto\nYork|4|Leeds\nBath|6|Leeds\nYork|5|Derby\nBath|3|Derby",
      Locks: "Lahto|Kohde|Locked quantity\nLeeds|Bath|10\nDerby|York|5",
    },
    255 + 30 + 5,
  ],
  [
    "a grid headed by codes with leading zeros, over whole numbers",
    {
      Rates: "Cost|'0011|'0012\n'0007|4|6\n'0008|5|3",
      Plants: "Plant|Capacity\n'0007|80\n'0008|80",
      Stores: "Store|Demand\n'0011|30\n'0012|45",
    },
    255,
  ],
  [
    "products in columns with their total, beside a grid",
    {
      Rates: "Cost|York|Bath\nLeeds|4|6\nDerby|5|3",
      Plants: "Plant|Cola|Soda|total_supply\nLeeds|80|0|80\nDerby|0|80|80",
      Stores: "Store|Cola|Soda|total_demand\nYork|20|10|30\nBath|5|40|45",
    },
    80 + 50 + 30 + 120,
  ],
  [
    "a setting beside a list",
    { ...PLAIN, Plants: "Plant|Capacity||Single sourcing|Yes\nLeeds|80\nDerby|40" },
    120 + 270,
  ],
])("reads %s", async (_, sheets, total) => {
  expect(await totalOf(sheets)).toBeCloseTo(total as number);
});

test.each([
  ["one column of dates beside the rates", rates("Flag day,45658,46023,46204,46023"), "“Flag day” in Rates!D2:D5"],
  ["a no to something that is allowed", { ...PLAIN, Settings: "Part loads allowed|No" }, "“Part loads allowed”"],
  [
    "a bare rate, where there are cases and pallets",
    {
      ...inCases("Cases per pallet"),
      Plants: "Plant|SKU|Supply (pallets)\nLeeds|Cola|80\nLeeds|Soda|80",
      Rates: "From|To|Rate\nLeeds|York|4\nLeeds|Bath|6",
    },
    "could be for each case or for each pallet",
  ],
  [
    "a rate for a truck of no size",
    {
      ...PLAIN,
      Rates: PLAIN.Rates.replace("Cost", "FTL rate"),
      Stores: PLAIN.Stores.replace("Demand", "Demand (pallets)"),
    },
    "between “load” and “pallet”",
  ],
  [
    "a lane past a long gap, whose numbers count up",
    { ...PLAIN, Rates: `${withColumns(PLAIN.Rates, "Km,10,20,30,40")}\n\n\n\n\nLeeds|York|1|2` },
    "leaves out Rates!A10",
  ],
  ["a date that may be the plan's", dated("Valid from", "Valid to", "Cut-off"), "“Cut-off”"],
  ["a fraction under a label with “line” in it", { ...PLAIN, Settings: "Air line uplift ratio|1.2" }, "Settings!B1"],
  [
    "a rate for an unknown unit",
    {
      ...PLAIN,
      Rates: PLAIN.Rates.replace("Cost", "Cost per quintal"),
      Stores: PLAIN.Stores.replace("Demand", "Demand (kg)"),
    },
    "“quintal”",
  ],
  ["a size that could go either way", inCases("Pallet factor"), "converted between “pallet” and “case”"],
  ["small numbers under “Surcharge”", rates("Surcharge,0.08,0.08,0.1,0.1"), "could hold percentages, or money"],
  [
    "a few quantities that are no plan",
    {
      ...PLAIN,
      Stores: `${PLAIN.Stores}\nHull|5`,
      Rates: withColumns(`${PLAIN.Rates}\nLeeds|Hull|7\nDerby|Hull|8`, "Override qty,,10,,,,"),
    },
    "“Override qty” in Rates!D2:D7",
  ],
])("speaks of %s", async (_, sheets, said) => {
  // Every rate with these dates has expired today, unless one has no end.
  const lasting = { ...sheets, Rates: sheets.Rates.replaceAll("46387", "2958465") };
  expect(await totalOf(lasting)).toContain(said);
});
