import { bandInHeading } from "../../../src/reading/cells/band-headings";
import { designMeaningOf } from "../../../src/reading/cells/design-words";

const HEADINGS = {
  singleSource: "Single source|Single sourcing?|Fuente única|Einzelbelieferung|Source unique|単一供給",
  mustOpen: "Must open|Must stay open?|Keep open|Obligatorio|Pflichtstandort|必須",
  emissionsCap: "Max total CO2 (kg)|Carbon budget|CO₂-Obergrenze|Plafond d'émissions|CO2排出上限",
  emissions: "CO2 kg per pallet|kgCO2e/unit|Emisiones por palé|CO2排出量",
  loss: "Loss %|Shrinkage|Damage rate|Merma|Schwund %|Taux de perte|ロス率",
  leastShare: "Min share|Minimum %|Mindestanteil",
  mostShare: "Max share|Max % of volume|Cuota máxima|Part maximale",
  minimumCharge: "Minimum charge|Min cost|Mindestfracht|Cargo mínimo|Minimum de perception|最低運賃",
  smallestShipment: "Minimum if used|MOQ|Min order qty|Mindestbestellmenge|Pedido mínimo|最小ロット",
  fixedCost: "Fixed cost|Fixed charge|Annual lease|Cost if used|Fixkosten|Coût fixe|Costo fijo|固定費",
  loadSize: "Pallets per truck|Truck capacity|Units/load|Paletten je LKW|Capacidad del camión|トラック積載量",
  bandStart: "From qty|Weight from|minm_wgh_qty|Ab Menge|Cantidad desde|Quantity break",
  bandEnd: "To qty|Weight to|max_wgh_qty|Bis Menge|Cantidad hasta",
  mostSites: "Max DCs|Maximum number of warehouses|Höchstzahl Standorte|最大拠点数",
  leastSites: "Min sites|Nombre minimum d'entrepôts",
  siteCount: "Number of depots to open|Anzahl Standorte",
  carrier: "Carrier|Mode|Haulier|Spediteur|Transporteur|運送会社",
  product: "SKU|Product|Material|Artikel|Producto|品目",
  sizeName: "Size|Größe|Tamaño",
};

test.each(Object.entries(HEADINGS))("knows the headings of %s", (meaning, headings) => {
  const others = headings.split("|").filter((heading) => designMeaningOf(heading) !== meaning);
  expect(others.map((heading) => `${heading}: ${designMeaningOf(heading)}`)).toEqual([]);
});

test("leaves the headings of a plain flow alone", () => {
  const plain =
    "From|To|Origin|Ship-to|Cost per pallet|Cost per truck|Rate per load|Minimum|Min qty|Max qty|Capacity|DC capacity|Demand|Order qty|Qty to ship|Acme Co|Fixed quantity|Production cost|Annual loads|Loads per week|Plant";
  expect(plain.split("|").flatMap((heading) => (designMeaningOf(heading) ? heading : []))).toEqual([]);
});

test.each([
  ["100-499 kg", { from: 100, to: 499 }],
  ["Rate 1,000 to 2,499", { from: 1000, to: 2499 }],
  ["500+", { from: 500 }],
  ["ab 1.000 kg", { from: 1000 }],
  ["Under 100", { to: 100 }],
  ["100以上", { from: 100 }],
  ["2026-03", undefined],
  ["Week 2", undefined],
])("the band in the heading %s", (heading, band) => expect(bandInHeading(heading)).toEqual(band));
