import { detect } from "../../src/reading/detect";
import { formatArea } from "../../src/workbook/address";
import { facts, textOf, unaided, workbookOf } from "./sheets";

const LANES = "Leeds>York 4, Leeds>Bath 6, Leeds>Hull 9, Derby>York 5, Derby>Bath 3, Derby>Hull 7";
const SUPPLY = "Leeds gives <=80, Derby gives <=70";
const DEMAND = "York takes =30, Bath takes =45, Hull takes =60";
const TRANSPORT = `${LANES}, ${SUPPLY}, ${DEMAND}`;
const GRID = "|York|Bath|Hull\nLeeds|4|6|9\nDerby|5|3|7";
const RIMMED = "|York|Bath|Hull|Supply\nLeeds|4|6|9|80\nDerby|5|3|7|70\nDemand|30|45|60";
const LIST = "From|To|Cost\nLeeds|York|4\nLeeds|Bath|6\nLeeds|Hull|9\nDerby|York|5\nDerby|Bath|3\nDerby|Hull|7";
const PLANTS = "Plant|Supply\nLeeds|80\nDerby|70";
const STORES = "Store|Demand\nYork|30\nBath|45\nHull|60";
const LEGS = "Leeds>Hub 1, Leeds>Port 2, Derby>Hub 3, Derby>Port 4, Hub>York 5, Hub>Bath 6, Port>York 7, Port>Bath 8";
const DEPOTS = `${LEGS}, ${SUPPLY}, York takes =30, Bath takes =45`;
const LEG_LIST =
  "From|To|Cost\nLeeds|Hub|1\nLeeds|Port|2\nDerby|Hub|3\nDerby|Port|4\nHub|York|5\nHub|Bath|6\nPort|York|7\nPort|Bath|8";

type Case = [name: string, sheets: string | Record<string, string>, expected: string];

const grids: Case[] = [
  [
    "bands over and beside the names",
    "Costs||To\n||York|Bath|Hull|Capacity\nFrom|Leeds|4|6|9|80\n|Derby|5|3|7|70\n|Required|30|45|60",
    TRANSPORT,
  ],
  [
    "the bands From and To in one row",
    "From|To\n|York|Bath|Hull|Supply\nLeeds|4|6|9|80\nDerby|5|3|7|70\nDemand|30|45|60",
    TRANSPORT,
  ],
  [
    "a caption in the corner and a grand total",
    "From \\ To|York|Bath|Hull|Supply\nLeeds|4|6|9|80\nDerby|5|3|7|70\nDemand|30|45|60|150",
    TRANSPORT,
  ],
  [
    "the heading Supply a row above the names",
    "|Destination|||Supply\nSource|York|Bath|Hull\nLeeds|4|6|9|80\nDerby|5|3|7|70\nDemand|30|45|60",
    TRANSPORT,
  ],
  [
    "spacer rows and columns before the amounts",
    "|York|Bath|Hull||Available\nLeeds|4|6|9||80\nDerby|5|3|7||70\n\nNeeded|30|45|60",
    TRANSPORT,
  ],
  ["amounts with no headings", "|York|Bath|Hull\nLeeds|4|6|9|80\nDerby|5|3|7|70\n|30|45|60", TRANSPORT],
  ["amounts headed Total", "|York|Bath|Hull|Total\nLeeds|4|6|9|80\nDerby|5|3|7|70\nTotal|30|45|60", TRANSPORT],
  [
    "headings in a language that is not known",
    "|York|Bath|Hull|Tarjonta\nLeeds|4|6|9|80\nDerby|5|3|7|70\nKysyntä|30|45|60",
    TRANSPORT,
  ],
  ["one unknown heading", "|York|Bath|Hull|Pallets\nLeeds|4|6|9|80\nDerby|5|3|7|70\nDemand|30|45|60", TRANSPORT],
  [
    "German",
    "Transportkosten|York|Bath|Hull|Angebotsmenge\nLeeds|4|6|9|80\nDerby|5|3|7|70\nBedarf|30|45|60",
    TRANSPORT,
  ],
  [
    "French, turned round",
    "Coûts|Leeds|Derby|Besoins\nYork|4|5|30\nBath|6|3|45\nHull|9|7|60\nDisponibilité|80|70",
    TRANSPORT,
  ],
  [
    "Portuguese",
    { Custos: GRID, Dados: "Fábrica|Capacidade||Loja|Procura\nDerby|70||Hull|60\nLeeds|80||York|30\n|||Bath|45" },
    TRANSPORT,
  ],
  [
    "amounts in rows under their own names",
    `${GRID}\n\nPlant|Derby|Leeds\nCapacity|70|80\n\nStore|York|Bath|Hull\nOrders|30|45|60`,
    TRANSPORT,
  ],
  [
    "one table for all places",
    `${GRID}\n\nName|Type|Amount\nLeeds|Plant|80\nDerby|Plant|70\nYork|Store|30\nBath|Store|45\nHull|Store|60`,
    TRANSPORT,
  ],
  [
    "a table with a column each for supply and demand",
    `${GRID}\n\nPlace|Supply|Demand\nLeeds|80\nDerby|70\nYork||30\nBath||45\nHull||60`,
    TRANSPORT,
  ],
  ["tables stacked without gaps", `${PLANTS}\n${STORES}\n${GRID}`, TRANSPORT],
  [
    "a table of stores with coordinates",
    {
      Plan: GRID,
      Plants: PLANTS,
      Stores: "Store|Lat|Lon|Demand\nYork|53.9|1.1|30\nBath|51.4|2.4|45\nHull|53.7|0.3|60",
    },
    TRANSPORT,
  ],
  ["other names in the table of supply", `${GRID}\n\nPlant|Supply\nP1|80\nP2|70\n\n${STORES}`, TRANSPORT],
  [
    "an empty row inside the grid",
    "|York|Bath|Hull|Supply\nLeeds|4|6|9|80\n\nDerby|5|3|7|70\nDemand|30|45|60",
    TRANSPORT,
  ],
  [
    "an old plan above the costs, with no formulas or titles",
    "|York|Bath|Hull|Supply\nLeeds|30|0|35|80\nDerby|0|45|25|70\nDemand|30|45|60\n\n" + RIMMED,
    TRANSPORT,
  ],
  [
    "an empty plan to the right",
    "Cost|York|Bath|Hull||Ship|York|Bath|Hull|Out|Supply\nLeeds|4|6|9||Leeds||||=SUM(G2:I2)|80\nDerby|5|3|7||Derby||||=SUM(G3:I3)|70\n|||||In|=SUM(G2:G3)|=SUM(H2:H3)|=SUM(I2:I3)\n|||||Demand|30|45|60",
    TRANSPORT,
  ],
  [
    "a plan with no names along its top, and a slip in a name",
    `${GRID}\n\nLeedz|1|1|1|=SUM(B5:D5)→3|80\nDerby|1|1|1|=SUM(B6:D6)→3|70\n|=SUM(B5:B6)|=SUM(C5:C6)|=SUM(D5:D6)\nDemand|30|45|60\n\nCost|=SUMPRODUCT(B2:D3,B5:D6)`,
    TRANSPORT,
  ],
  ["a student's copies of the table", `Problem\n${RIMMED}\n\nVogel\n${RIMMED}`, TRANSPORT],
  [
    "costs worked out from distances",
    "Miles|York|Bath|Hull\nLeeds|40|60|90\nDerby|50|30|70\n\nPer unit|York|Bath|Hull|Supply\nLeeds|=B2/10→4|=C2/10→6|=D2/10→9|80\nDerby|=B3/10→5|=C3/10→3|=D3/10→7|70\nDemand|30|45|60",
    TRANSPORT,
  ],
  [
    "distances and a rate",
    "Cost per mile|0.1\n\nDistance|York|Bath|Hull|Supply\nLeeds|40|60|90|80\nDerby|50|30|70|70\nDemand|30|45|60",
    TRANSPORT,
  ],
  ["profits", `Profit per case\n${RIMMED}`, `maximize, ${TRANSPORT}`],
  [
    "places named like headings",
    "|Demand 1|Demand 2|Supply\nSupply 1|4|6|80\nSupply 2|5|3|70\nDemand|30|45",
    "Supply 1>Demand 1 4, Supply 1>Demand 2 6, Supply 2>Demand 1 5, Supply 2>Demand 2 3, Supply 1 gives <=80, Supply 2 gives <=70, Demand 1 takes =30, Demand 2 takes =45",
  ],
  [
    "places called X and M",
    "|X|Y|Supply\nL|4|x|80\nM|5|3|70\nDemand|30|45",
    "L>X 4, M>X 5, M>Y 3, L gives <=80, M gives <=70, X takes =30, Y takes =45",
  ],
  [
    "numbered places with amounts apart",
    "|1|2|3\n1|4|6|9\n2|5|3|7\n\nPlant|Supply\n1|80\n2|70\n\nStore|Demand\n1|30\n2|45\n3|60",
    TRANSPORT.replace(/Leeds|York/g, "1")
      .replace(/Derby|Bath/g, "2")
      .replace(/Hull/g, "3"),
  ],
  [
    "destinations with a capacity",
    "|York|Bath|Hull|Available\nLeeds|4|6|9|80\nDerby|5|3|7|70\nCapacity|50|60|70",
    `${LANES}, Leeds gives =80, Derby gives =70, York takes <=50, Bath takes <=60, Hull takes <=70`,
  ],
  [
    "a least and a most for each store",
    "|York|Bath|Hull|Supply\nLeeds|4|6|9|80\nDerby|5|3|7|70\nMin demand|30|45|60\nMax demand|40|50|70",
    `${LANES}, ${SUPPLY}, York takes <=40 min 30, Bath takes <=50 min 45, Hull takes <=70 min 60`,
  ],
  [
    "penalties and production costs",
    "|York|Bath|Hull|Supply|Production cost\nLeeds|4|6|9|80|2\nDerby|5|3|7|70|3\nDemand|30|45|60\nShortage penalty|20||25",
    `${LANES}, Leeds gives <=80 at 2, Derby gives <=70 at 3, York takes =30 penalty 20, Bath takes =45, Hull takes =60 penalty 25`,
  ],
  [
    "limits in another order and in a list",
    {
      Plan: RIMMED,
      Capacities: "|Derby|Leeds\nHull|12|\nYork||11\nBath||",
      Contracts: "From|To|Minimum\nLeeds|Bath|5\nDerby|Bath|6",
    },
    TRANSPORT.replace("York 4", "York 4 max 11")
      .replace("Hull 7", "Hull 7 max 12")
      .replace("Bath 6", "Bath 6 min 5")
      .replace("Bath 3", "Bath 3 min 6"),
  ],
  [
    "several tasks for each person",
    "Hours|Paint|Wire|Tile|Max tasks\nAnn|4|6|9|2\nBob|5|3|7|1",
    "Ann>Paint 4, Ann>Wire 6, Ann>Tile 9, Bob>Paint 5, Bob>Wire 3, Bob>Tile 7, Ann gives <=2, Bob gives <=1, Paint takes =1, Wire takes =1, Tile takes =1",
  ],
  [
    "scores to maximise",
    "Suitability score\n|Paint|Wire\nAnn|4|6\nBob|5|3",
    "maximize, Ann>Paint 4, Ann>Wire 6, Bob>Paint 5, Bob>Wire 3, Ann gives <=1, Bob gives <=1, Paint takes =1, Wire takes =1",
  ],
];

const habits: Case[] = [
  [
    "a pasted plan with totals under unknown words",
    `${GRID}\n\n|York|Bath|Hull|Made|Supply\nLeeds|30|0|35|65|80\nDerby|0|45|25|70|70\nGot|30|45|60\nDemand|30|45|60\nUnmet demand|0|0|0`,
    TRANSPORT,
  ],
  ["a caption of two lines in the corner", RIMMED.replace("\n", "\nPlant\n").replace(/^/, "Store"), TRANSPORT],
  ["an empty row and column after every cell", RIMMED.replaceAll("\n", "\n\n").replaceAll("|", "||"), TRANSPORT],
  ["amounts with their units", RIMMED.replace(/(\d\d)/g, "$1 tons"), TRANSPORT],
  [
    "postcodes as names",
    "|903|101|505|Supply\n777|4|6|9|80\n222|5|3|7|70\nDemand|30|45|60",
    TRANSPORT.replace(/Leeds/g, "777")
      .replace(/Derby/g, "222")
      .replace(/York/g, "903")
      .replace(/Bath/g, "101")
      .replace(/Hull/g, "505"),
  ],
  [
    "amounts where the names would be",
    "ai / bj|30|45|60\n80|4|6|9\n70|5|3|7",
    TRANSPORT.replace(/Leeds/g, "2")
      .replace(/Derby/g, "3")
      .replace(/York/g, "B")
      .replace(/Bath/g, "C")
      .replace(/Hull/g, "D"),
  ],
  [
    "unheaded amounts that the old plan meets exactly",
    `${GRID}\n\n|York|Bath|Hull\nLeeds|30|0|35|65|<=|80\nDerby|0|45|25|70|<=|70\n|30|45|60\n|=|=|=\n|30|45|60`,
    TRANSPORT,
  ],
  [
    "a list with the source's state beside it",
    {
      Plan: LIST.replace("From", "Origin plant|Origin state")
        .replaceAll("Leeds", "Leeds|WY")
        .replaceAll("Derby", "Derby|DE"),
      A: PLANTS,
      B: STORES,
    },
    TRANSPORT,
  ],
  [
    "scraps of hand working on another sheet",
    { Plan: RIMMED.replace("Supply", "Foo").replace("Demand", "Bar"), Working: "4|6|80\n5|3|70\n9|9" },
    TRANSPORT,
  ],
  ["columns in reverse order", "Supply|Hull|Bath|York\n80|9|6|4|Leeds\n70|7|3|5|Derby\n|60|45|30|Demand", TRANSPORT],
  ["a row of dashes under the headings", RIMMED.replace("\n", "\n-|-|-|-|-\n"), TRANSPORT],
  ["an empty row after every row", RIMMED.replaceAll("\n", "\n\n"), TRANSPORT],
  [
    "Vogel's penalties",
    "|York|Bath|Hull|Supply|Penalty\nLeeds|4|6|9|80|2\nDerby|5|3|7|70|2\nDemand|30|45|60\nPenalty|1|3|2",
    TRANSPORT,
  ],
  ["totals under the table", `${RIMMED}\nTotal supply|150\nTotal demand|135\nTotal cost|745`, TRANSPORT],
  [
    "a dummy store",
    "|York|Dummy demand|Supply\nLeeds|4|0|80\nDerby|5|0|70\nDemand|30|120",
    `Leeds>York 4, Derby>York 5, Leeds>Dummy demand 0, Derby>Dummy demand 0, ${SUPPLY}, York takes =30, Dummy demand takes =120`,
  ],
  [
    "an empty plan with short names",
    `${GRID}\n\n|S1|S2|S3|Supply\nP1|0|0|0|80\nP2|0|0|0|70\nDemand|30|45|60`,
    TRANSPORT,
  ],
  [
    "a column of row numbers before the names",
    "No|Plant|York|Bath|Hull|Supply\n1|Leeds|4|6|9|80\n2|Derby|5|3|7|70\n|Demand|30|45|60",
    TRANSPORT,
  ],
  [
    "a column of regions before the names",
    "Region|Plant|York|Bath|Hull|Supply\nNorth|Leeds|4|6|9|80\nNorth|Derby|5|3|7|70\n|Demand|30|45|60",
    TRANSPORT,
  ],
  [
    "numbers over the names",
    "|1|2|3\n|York|Bath|Hull|Supply\nLeeds|4|6|9|80\nDerby|5|3|7|70\nDemand|30|45|60",
    TRANSPORT,
  ],
  [
    "units after the amounts and a note",
    "|York|Bath|Hull|Supply\nLeeds|4|6|9|80|tons|check with Sam\nDerby|5|3|7|70|tons\nDemand|30|45|60",
    TRANSPORT,
  ],
  [
    "amounts above the names",
    "Demand|30|45|60\nFrom/To|York|Bath|Hull|Supply\nLeeds|4|6|9|80\nDerby|5|3|7|70",
    TRANSPORT,
  ],
  [
    "supply before the names",
    "Supply|Plant|York|Bath|Hull\n80|Leeds|4|6|9\n70|Derby|5|3|7\n|Demand|30|45|60",
    TRANSPORT,
  ],
  [
    "titles over tables with no headings",
    `${GRID}\n\nSupply\nLeeds|80\nDerby|70\n\nDemand\nYork|30\nBath|45\nHull|60`,
    TRANSPORT,
  ],
  [
    "sheets named after what they hold",
    { Costs: GRID, Supply: "Leeds|80\nDerby|70", Demand: "York|30\nBath|45\nHull|60" },
    TRANSPORT,
  ],
  [
    "amounts named by their labels",
    `${GRID}\n\nLeeds capacity|80\nDerby capacity|70\n\nYork demand|30\nBath demand|45\nHull demand|60`,
    TRANSPORT,
  ],
  [
    "a solved copy with the costs of each lane",
    `Costs\n${RIMMED}\n\nSolution\n|York|Bath|Hull|Supply\nLeeds|30||35|80\nDerby||45|25|70\nDemand|30|45|60\n\nTotal cost\n|York|Bath|Hull\nLeeds|120|0|315\nDerby|0|135|175`,
    TRANSPORT,
  ],
  [
    "an exported list with an index",
    {
      Plan: "|source|target|weight\n0|Leeds|York|4\n1|Leeds|Bath|6\n2|Leeds|Hull|9\n3|Derby|York|5\n4|Derby|Bath|3\n5|Derby|Hull|7",
      A: "|plant_id|supply_units\n0|Leeds|80\n1|Derby|70",
      B: "|store_id|demand_units\n0|York|30\n1|Bath|45\n2|Hull|60",
    },
    TRANSPORT,
  ],
  [
    "months on both edges",
    "Made in|Jan|Feb|Capacity\nJan|4|5|80\nFeb||4|70\nDemand|30|90",
    "Jan>Jan 4, Jan>Feb 5, Feb>Feb 4, Jan gives <=80, Feb gives <=70, Jan takes =30, Feb takes =90",
  ],
  [
    "a depot with the same large amount on both edges",
    "|Hub|York|Supply\nLeeds|1|9|80\nHub|0|3|80\nDemand|80|30",
    "Leeds>Hub 1, Leeds>York 9, Hub>Hub 0, Hub>York 3, Leeds gives <=80, Hub gives <=80, Hub takes =80, York takes =30",
  ],
];

const networks: Case[] = [
  [
    "a list with the source written once",
    { Plan: LIST.replace(/\n(Leeds|Derby)\|(Bath|Hull)/g, "\n|$2"), Plants: PLANTS, Stores: STORES },
    TRANSPORT,
  ],
  [
    "a list with unknown headings",
    { Plan: LIST.replace("From|To|Cost", "Mistä|Minne|Hinta"), Plants: PLANTS, Stores: STORES },
    TRANSPORT,
  ],
  [
    "a list with an id, a carrier, miles and a total",
    {
      Plan: "ID|Carrier|Plant|Store|Miles|Rate\n1|Rail|Leeds|York|24|4\n2|Road|Leeds|Bath|90|6\n3|Rail|Leeds|Hull|61|9\n4|Road|Derby|York|88|5\n5|Rail|Derby|Bath|70|3\n6|Road|Derby|Hull|95|7\n||Total|||34",
      Plants: PLANTS,
      Stores: STORES,
    },
    TRANSPORT,
  ],
  [
    "a list that runs across",
    `From|Leeds|Leeds|Leeds|Derby|Derby|Derby\nTo|York|Bath|Hull|York|Bath|Hull\nCost|4|6|9|5|3|7\n\n${PLANTS}\n\n${STORES}`,
    TRANSPORT,
  ],
  [
    "a Japanese list",
    {
      Plan: LIST.replace("From|To|Cost", "出発地|到着地|輸送単価"),
      A: PLANTS.replace("Plant|Supply", "工場|供給量"),
      B: STORES.replace("Store|Demand", "店舗|需要量"),
    },
    TRANSPORT,
  ],
  [
    "supply as negative numbers",
    `${LEG_LIST}\n\nNode|Supply/Demand\nLeeds|-80\nDerby|-70\nHub|0\nPort|0\nYork|30\nBath|45`,
    DEPOTS,
  ],
  [
    "a table of all places with three columns",
    {
      Plan: LEG_LIST,
      Places:
        "Place|Supply|Demand|Throughput|Handling cost\nLeeds|80|0\nDerby|70|0\nHub|0|0|50|2\nPort|0|0|60|1\nYork|0|30\nBath|0|45",
    },
    `${DEPOTS}, Hub passes <=50 at 2, Port passes <=60 at 1`,
  ],
  [
    "a list for each leg",
    {
      In: "Plant|Depot|Cost\nLeeds|Hub|1\nLeeds|Port|2\nDerby|Hub|3\nDerby|Port|4",
      Out: "Depot|Store|Cost\nHub|York|5\nHub|Bath|6\nPort|York|7\nPort|Bath|8",
      Plants: PLANTS,
      Stores: "Store|Demand\nYork|30\nBath|45",
    },
    DEPOTS,
  ],
  [
    "a grid for each leg, the second turned round",
    "|Hub|Port|Supply\nLeeds|1|2|80\nDerby|3|4|70\n\n|Hub|Port|Demand\nYork|5|7|30\nBath|6|8|45",
    DEPOTS,
  ],
  [
    "both legs in one grid",
    "|Hub|Port|York|Bath|Supply\nLeeds|1|2|||80\nDerby|3|4|||70\nHub|||5|6\nPort|||7|8\nDemand|||30|45",
    DEPOTS,
  ],
  [
    "a square grid with a signed table",
    "|Leeds|Hub|York\nLeeds||2|9\nHub|||3\nYork|1||\n\nPlace|Net supply\nLeeds|20\nHub|0\nYork|-15",
    "Leeds>Hub 2, Leeds>York 9, Hub>York 3, York>Leeds 1, Leeds gives <=20, York takes =15",
  ],
  [
    "numbered places and one capacity for all lanes",
    "Arc capacity|12\n\nOrigin|Destination|Unit cost||Node|Net supply\n1|2|3||1|20\n1|3|8||2|0\n2|3|4||3|-15",
    "1>2 3 max 12, 1>3 8 max 12, 2>3 4 max 12, 1 gives <=20, 3 takes =15",
  ],
  [
    "an amount from A to B",
    "From|To|Cost|Capacity\nA|B|1|5\nB|C|2|6\nA|C|9|7\nB|D|1|1\n\nStart|A\nEnd|C\nAmount|8",
    "A>B 1 max 5, B>C 2 max 6, A>C 9 max 7, B>D 1 max 1, A gives <=Infinity, C takes =8",
  ],
  [
    "as much as possible",
    "From|To|Capacity\nA|B|5\nB|C|6\nA|C|7",
    "A>B 0 max 5, B>C 1 max 6, A>C 1 max 7, A gives <=Infinity, C takes <=Infinity, maximize",
  ],
  ["a circulation", "From|To|Cost|Minimum\nA|B|1|5\nB|C|2\nC|A|3", "A>B 1 min 5, B>C 2, C>A 3"],
  [
    "periods in rows, with lead times and lateness",
    {
      Plan: "From|To|Cost|Lead time\nLeeds|York|4|1\nDerby|York|5|0",
      Plants: "Plant|Week|Supply|Holding cost\nLeeds|2|11|1\nLeeds|1|10|1\nDerby|1|12|",
      Stores: "Store|Week|Demand|Late penalty\nYork|1|7|3\nYork|2|8|3",
    },
    "Leeds@1>York@2 4, Derby@1>York@1 5, Derby@2>York@2 5, Leeds@1>Leeds@2 1, York@2>York@1 3, Leeds@1 gives <=10, Leeds@2 gives <=11, Derby@1 gives <=12, Derby@2 gives <=0, York@1 takes =7, York@2 takes =8",
  ],
  [
    "jobs with due days on machines",
    "Cost|Gears|Axles\nLathe|4|6\nMill|5|x\n\nCapacity|Mon|Tue\nLathe|8|7\nMill|6|5\n\nJob|Hours needed|Due|Late penalty\nGears|9|Mon|2\nAxles|4|Tue|3",
    "Lathe@Mon>Gears@Mon 4, Lathe@Tue>Gears@Tue 4, Lathe@Mon>Axles@Mon 6, Lathe@Tue>Axles@Tue 6, Mill@Mon>Gears@Mon 5, Mill@Tue>Gears@Tue 5, Gears@Mon>Gears@Tue 0, Axles@Mon>Axles@Tue 0, Gears@Tue>Gears@Mon 2, Axles@Tue>Axles@Mon 3, Lathe@Mon gives <=8, Lathe@Tue gives <=7, Mill@Mon gives <=6, Mill@Tue gives <=5, Gears@Mon takes =9, Gears@Tue takes =0, Axles@Mon takes =0, Axles@Tue takes =4",
  ],
];

test.each([...grids, ...habits, ...networks])("reads %s unaided", async (_, sheets, expected) => {
  const result = await unaided(workbookOf(sheets));
  expect(result.errors).toBe("");
  expect(result.facts).toEqual(facts(expected));
});

test.each([
  ["single sourcing", `${RIMMED}\n\nEach store must be served by only one plant`, /A6 speaks of single sourcing/],
  [
    "a column of unknown meaning",
    RIMMED.replace("Supply", "Supply|CO2").replace("80", "80|9").replace("70", "70|8"),
    /does not take in “CO2” in Plan!F2:F3/,
  ],
  ["a second grid", `Cost\n${RIMMED}\n\nToll\n${GRID.replace("4", "1")}`, /does not take in .*B9:D10/],
  ["a loose limit", `${RIMMED}\n\nTruck capacity|26`, /“Truck capacity”, which is 26 in Plan!B6/],
])("says that the plan leaves out %s", async (_, sheet, warning) => {
  const result = await unaided(workbookOf(sheet));
  expect(result.facts).toEqual(facts(TRANSPORT));
  expect(result.warnings).toMatch(warning);
});

test("has nothing to say about a plain table", async () => {
  expect((await unaided(workbookOf(`Week 12 plan\n\n${RIMMED}`))).said).toBe("");
});

test.each([
  ["two problems", `${RIMMED}\n\n${RIMMED.replace("4", "8")}`, ["B2:D3", "B7:D8"]],
  [
    "two grids of costs for the same amounts",
    `Road cost\n${GRID}\n\nRail cost\n${GRID.replace("4", "8")}\n\n${PLANTS}\n\n${STORES}`,
    ["B3:D4", "B8:D9"],
  ],
  ["an empty corner among numbers that are all alike", "|A|B|Foo\nP|4|6|9\nQ|5|3|7\nBar|6|8", ["B2:C3", "B2:D4"]],
  ["ranks, which may run either way", "Preferences|Paint|Wire\nAnn|1|2\nBob|2|1", ["B2:C3", "B2:C3"]],
  [
    "a plan whose costs are missing",
    "Shipments|York|Bath|Sent|Supply\nLeeds|30|0|=SUM(B2:C2)|80\nDerby|0|45|=SUM(B3:C3)|70\nDemand|30|45",
    ["B2:C3"],
  ],
  ["amounts that match no names", `${GRID}\n\nSite|Supply\nP1|80\nP2|70\nP3|10\nP4|5`, ["B2:D3"]],
  [
    "two problems with the same amounts",
    `Costs\n${RIMMED}\n\nPart b\n${RIMMED.replace("|4|", "|8|")}`,
    ["B3:D4", "B9:D10"],
  ],
  ["supply without demand", "|York|Bath|Supply\nLeeds|4|6|80\nDerby|5|3|70", ["B2:C3"]],
])("asks about %s", async (_, sheet, costs) => {
  const { certain, candidates } = await detect(workbookOf(sheet));
  expect(candidates.map((candidate) => formatArea(candidate.costs)).sort()).toEqual(costs);
  expect(certain).toBe(false);
});

test("passes over result sheets and scenarios, and says when nothing is left", async () => {
  const sheets = {
    Results: `Lanewise plan\n${RIMMED}`,
    Scenarios: `Notes\nScenario|What|From|To|How|Value\nA|cost|Leeds|York|add|1\nB|cost|Leeds|Bath|add|2`,
  };
  const { candidates, findings } = await detect(workbookOf(sheets));
  expect(candidates).toEqual([]);
  expect(textOf(findings)).toMatch(/No table of costs was found/);
});

test.each([
  [
    "every bad cell at once",
    RIMMED.replace("6", "ask").replace("70", "-70").replace("45", ""),
    [/C2 holds “ask”/, /E3 holds −70/, /C4 is empty/],
  ],
  [
    "mixed units",
    RIMMED.replace("80", "80 tons").replace("70", "70 kg"),
    [/E3 has to be converted, and a ton has several sizes/],
  ],
  ["a sign inside a cost", RIMMED.replace("|4|", "|<= 4|"), [/B2 holds “<= 4”/]],
  ["a repeated name", RIMMED.replace("Hull", "york "), [/D1 repeats the name “york” from Plan!B1/]],
  [
    "a misspelt name",
    `${GRID}\n\n${PLANTS}\n\n${STORES.replace("Bath", "Baht")}`,
    [/C1 holds “Bath”, and Plan!A11 holds “Baht”/],
  ],
  [
    "repeats that disagree",
    "From|To|Cost|Supply|Demand\nLeeds|York|4|80|30\nLeeds|Bath|6|85|45\nDerby|York|5|70|30",
    [/D3 gives 85 for Leeds, but Plan!D2 gives 80/],
  ],
  ["a number that could be read two ways", RIMMED.replace("80", "'1,234"), [/E2 holds the text “1,234”/]],
])("names %s", async (_, sheet, errors) => {
  const result = await unaided(workbookOf(sheet));
  for (const error of errors) expect(result.errors).toMatch(error);
});

test("lets the other numbers decide what 1,234 is", async () => {
  const sheet = RIMMED.replace("80", "'1,234");
  expect((await unaided(workbookOf(sheet.replace("|4|", "|'4.5|")))).facts).toContain("Leeds gives <=1234");
  expect((await unaided(workbookOf(sheet.replace("|4|", "|'4,5|")))).facts).toContain("Leeds gives <=1.234");
});

test("opens the lanes of a dummy place whose costs are left empty", async () => {
  const { facts: found } = await unaided(
    workbookOf("|York|Bath|Dummy|Supply\nLeeds|4|6||80\nDerby|5|3||70\nDemand|30|45|75"),
  );
  expect(found).toEqual(expect.arrayContaining(["Leeds>Dummy 0", "Derby>Dummy 0", "Dummy takes =75"]));
});

test.each([
  [
    "the Hungarian method",
    "Cost|Mow|Paint\nAnn|9|7\nBen|4|8\n\nStep 1: take away each row's minimum\n|Mow|Paint\nAnn|2|0\nBen|0|4",
    "Ann>Mow 9, Ann>Paint 7, Ben>Mow 4, Ben>Paint 8, Ann gives <=1, Ben gives <=1, Mow takes =1, Paint takes =1",
  ],
  [
    "Vogel's method",
    "Step 1\n|York|Bath|Supply\nLeeds|4|6|30\nDerby|5|3|40\nHull|7|2|20\nDemand|45|45\n\nStep 2\n|York|Bath|Supply\nLeeds|4|6|30\nDerby|5|3|40\nDemand|45|25",
    `Leeds>York 4, Leeds>Bath 6, Derby>York 5, Derby>Bath 3, Hull>York 7, Hull>Bath 2
     Leeds gives <=30, Derby gives <=40, Hull gives <=20, York takes =45, Bath takes =45`,
  ],
])("reads the first table of %s worked by hand", async (_, sheet, expected) => {
  expect((await unaided(workbookOf(sheet))).facts).toEqual(facts(expected));
});
