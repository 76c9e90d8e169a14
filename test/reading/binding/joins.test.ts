/** Which columns of a company's tables are taken for the lanes and the amounts. */
import { bindTables } from "../../../src/reading/binding/bind";
import { byMerit } from "../../../src/reading/binding/evidence";
import { Book } from "../../../src/reading/sheets/book";
import { findTables } from "../../../src/reading/tables/find-tables";
import { Pace } from "../../../src/workbook/pace";
import { textOf, workbookOf } from "../sheets";

/** The best reading by its headings: `Origin>Destination Rate` for a leg, `demand Qty by Customer` for an amount. */
async function bound(sheets: Record<string, string>) {
  const book = await Book.open(workbookOf(sheets));
  const readings = byMerit(book, await bindTables(await findTables(book), new Pace()));
  const { legs, terms, doubts, setup } = readings.find(({ isResult }) => !isResult)!;
  return [
    ...legs.map(({ from, to, cost }) => `${from.heading}>${to.heading} ${cost?.heading}`),
    ...terms
      .map(({ kind, role, column, key }) => `${role === "amounts" ? kind : role} ${column.heading} by ${key.heading}`)
      .sort(),
    ...(setup.tables.some(({ ranges }) => ranges.periods ?? ranges.duePeriods) ? ["by period"] : []),
    ...(doubts.length > 0 ? [textOf(doubts)] : []),
  ];
}

const rates = (
  heading: string,
  row: (from: string, to: string, cost: number, index: number) => string,
  to = ["York", "Bath", "Hull"],
) =>
  [
    heading,
    ...["Leeds", "Derby"].flatMap((a, i) => to.map((b, j) => row(a, b, 4 + ((i * 5 + j * 3) % 7), i * 3 + j))),
  ].join("\n");
const plain = (a, b, cost) => `${a}|${b}|${cost}`;
const Rates = rates("Origin|Destination|Rate", plain);
const Plants = "Plant|Capacity\nLeeds|800\nDerby|700";
const Stores = "Store|Demand\nYork|30\nBath|45\nHull|60";
const [LEG, DEMAND, SUPPLY] = ["Origin>Destination Rate", "demand Demand by Store", "supply Capacity by Plant"];

test.each([
  [
    "order lines with a number and a date",
    {
      Stores:
        "Sales order|Ship-to|Req. delivery date|Order qty\n450001|York|46402|6\n450002|York|46396|5\n450003|Bath|46397|21\n450004|Hull|46391|44",
    },
    [LEG, "demand Order qty by Ship-to", SUPPLY],
  ],
  [
    "order lines in German",
    {
      Stores:
        "Belegnummer|Pos|Kunde|Material|Lieferdatum|Menge|ME\n70011|10|York|Lack|46402|6|PAL\n70011|20|York|Leim|46402|5|PAL\n70012|10|Bath|Lack|46397|21|PAL\n70013|10|Hull|Leim|46391|44|PAL",
    },
    [LEG, "demand Menge by Kunde", SUPPLY],
  ],
  [
    "order lines with a price, a line number and a weight",
    {
      Stores:
        "Doc|Customer|Line|Unit price|Quantity|Due date|Status\nSO-1|York|1|19.5|6|46402|Open\nSO-1|York|2|7.25|5|46402|Open\nSO-2|Bath|1|19.5|21|46397|Open\nSO-3|Hull|1|7.25|44|46391|Held",
    },
    [LEG, "demand Quantity by Customer", SUPPLY],
  ],
  [
    "order lines whose quantity comes first",
    { Stores: "Qty|Customer|Created\n6|York|46402\n5|York|46396\n21|Bath|46397\n44|Hull|46391" },
    [LEG, "demand Qty by Customer", SUPPLY],
  ],
  [
    "order lines under unknown headings",
    {
      Stores:
        "Tilaus|Asiakas|Pvm|Lavat\n880412|York|46402|6\n880413|York|46396|5\n880417|Bath|46397|21\n880421|Hull|46391|44",
    },
    [LEG, "demand Lavat by Asiakas", SUPPLY],
  ],
  [
    "order lines with a product for each",
    { Stores: "Customer|Grade|Pallets\nYork|Red|6\nYork|Blue|5\nBath|Red|21\nBath|Blue|3\nHull|Red|44" },
    [LEG, "demand Pallets by Customer", SUPPLY],
  ],
  [
    "order lines that name the delivering plant",
    { Stores: "Order no|Plant|Ship-to|Order qty\n1|Leeds|York|6\n2|Leeds|York|5\n3|Derby|Bath|21\n4|Leeds|Hull|44" },
    [LEG, "demand Order qty by Ship-to", SUPPLY],
  ],
  [
    "rates under unknown headings, with other words between the places",
    { Rates: rates("Lähtö|Tapa|Kohde|Hinta", (a, b, cost, n) => `${a}|${n % 2 ? "Rekka" : "Juna"}|${b}|${cost}`) },
    ["Lähtö>Kohde Hinta", DEMAND, SUPPLY],
  ],
  [
    "a customer's town that is also a plant's name",
    { Stores: "Store|Town|Demand\nYork|Leeds|30\nBath|Derby|45\nHull|Selby|60" },
    [LEG, DEMAND, SUPPLY],
  ],
  [
    "codes that have lost their zeros, beside names",
    {
      Rates: rates("Origin|Destination|Rate", plain, ["'0011", "'0012", "'0013"]),
      Stores: "Name|Account|Demand\nYork|11|30\nBath|12|45\nHull|13|60",
    },
    [LEG, "demand Demand by Account", SUPPLY],
  ],
  [
    "order lines that hold nothing but numbers",
    {
      Rates: rates("Origin|Destination|Rate", plain, ["20417", "20533", "31002"]),
      Stores: "Order|Debtor|Order qty\n91001|20417|6\n91002|20417|5\n91003|20533|21\n91004|31002|44",
    },
    [LEG, "demand Order qty by Debtor", SUPPLY],
  ],
  [
    "rates that know more places than the orders, and fewer plants",
    {
      Rates: rates("Origin|Destination|Rate", plain, ["York", "Bath", "Hull", "Ely", "Rye", "Wem", "Diss", "Ware"]),
      Plants: `${Plants}\nStoke|90`,
    },
    [LEG, DEMAND, SUPPLY],
  ],
  [
    "one customer's orders",
    { Stores: "Order no|Customer|Qty\n1|York|6\n2|York|5\n3|York|9" },
    [LEG, "demand Qty by Customer", SUPPLY],
  ],
  [
    "a site with only a capacity and a fixed cost",
    { Plants: "Plant|Capacity|Fixed cost\nLeeds|800|4500\nDerby|700|2800" },
    [LEG, DEMAND, SUPPLY],
  ],
  [
    "a site with several sizes",
    {
      Plants:
        "Plant|Size|Capacity|Fixed cost\nLeeds|Small|200|900\nLeeds|Large|400|1500\nDerby|Small|250|800\nDerby|Large|500|1400",
    },
    [LEG, DEMAND, SUPPLY],
  ],
  [
    "a capacity beside other limits and facts",
    {
      Plants:
        "Plant|Opened|Docks|Capacity|Dock slots|Status|Staff\nLeeds|1998|4|800|12|Open|41\nDerby|2004|6|700|18|Open|37",
    },
    [LEG, DEMAND, SUPPLY],
  ],
  [
    "rates with their dates and bands before the places",
    {
      Rates: rates(
        "Valid from|Valid to|Weight from|Weight to|Carrier|Origin|Destination|Miles|Rate",
        (a, b, cost) => `46023|46387|0|500|Kite|${a}|${b}|${cost * 31}|${cost}`,
      ),
    },
    [LEG, DEMAND, SUPPLY],
  ],
  [
    "rates with a code and an address for each end",
    {
      Rates: rates(
        "Lane ID|Origin|Origin city|Origin state|Origin zip|Destination|Dest city|Dest state|Dest zip|Rate|Contract",
        (a, b, cost, n) =>
          `L${n}|${a}|${a}ton|OH|4301${a.length}|${b}|${b}ville|${b.slice(0, 2).toUpperCase()}|6060${n % 3}|${cost}|K-${n}`,
      ),
    },
    [LEG, DEMAND, SUPPLY],
  ],
  [
    "rates whose destination comes first",
    { Rates: rates("Customer|Warehouse|Rate", (a, b, cost) => `${b}|${a}|${cost}`) },
    ["Warehouse>Customer Rate", DEMAND, SUPPLY],
  ],
  [
    "rates with a product between the places",
    { Rates: rates("Werk|Artikel|Kunde|Fracht", (a, b, cost, n) => `${a}|${n % 2 ? "Lack" : "Leim"}|${b}|${cost}`) },
    ["Werk>Kunde Fracht", DEMAND, SUPPLY],
  ],
  [
    "rates under unknown headings, after a carrier",
    { Rates: rates("Kuljettaja|Lähtö|Kohde|Hinta", (a, b, cost, n) => `${n % 2 ? "Kite" : "Lark"}|${a}|${b}|${cost}`) },
    ["Lähtö>Kohde Hinta", DEMAND, SUPPLY],
  ],
  [
    "a sheet of rates for each plant",
    {
      Rates: "Origin|Destination|Rate\nLeeds|York|4\nLeeds|Bath|6\nLeeds|Hull|9",
      More: "Origin|Destination|Rate\nDerby|York|5\nDerby|Bath|3\nDerby|Hull|7",
    },
    [LEG, LEG, DEMAND, SUPPLY],
  ],
  [
    "a list for one leg and a grid for the next",
    {
      Rates: rates("Origin|Destination|Rate", plain, ["Hub", "Port"]),
      Out: "Cost|York|Bath|Hull\nHub|5|6|2\nPort|7|8|3",
    },
    [LEG, "Cost>Cost Cost", DEMAND, SUPPLY],
  ],
  [
    "past shipments beside the rates",
    {
      Past: "Ship date|Origin|Destination|Pallets|Freight paid\n46055|Leeds|York|65|358.28\n46056|Derby|Bath|90|276.26\n46058|Leeds|Hull|12|130",
    },
    [LEG, DEMAND, SUPPLY],
  ],
  [
    "an Excel export with a title and a date above it",
    { Stores: `Open orders\nRun on|46390\n\n${Stores}\n\n3 records` },
    [LEG, DEMAND, SUPPLY],
  ],
])("joins %s", async (_, changed, expected) => {
  expect(await bound({ Rates, Plants, Stores, ...changed })).toEqual(expected);
});

test("makes periods of the orders' dates where the supply has them too", async () => {
  const sheets = {
    Rates,
    Plants: "Plant|Date|Capacity\nLeeds|46391|80\nLeeds|46398|80\nDerby|46391|70\nDerby|46398|70",
    Stores: "Store|Date|Demand\nYork|46391|30\nYork|46398|20\nBath|46391|45\nHull|46398|60",
  };
  expect(await bound(sheets)).toEqual([LEG, DEMAND, SUPPLY, "by period"]);
});
