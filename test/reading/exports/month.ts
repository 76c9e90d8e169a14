/** A month's exports, made up by code in several companies' words, with the problem that they stand for. */
import { MemoryWorkbook } from "../../../src/hosts/file/memory-workbook";

type Cell = string | number | null;

/** Each table's sheet name, then its headings in the order of `tablesOf`. Then the words in its cells. */
export const STYLES = {
  erp: {
    plants: "T001W|Plnt|Plant name|Available capacity|Variable cost",
    depots: "Whse|Warehouse|Warehouse name|Max throughput|Handling cost|Status",
    customers: "KNA1|Customer no|Name 1|City|Lat|Long",
    orders: "Backlog|Sales doc|Sold-to|Material|Delivery date|Open quantity|Sales unit",
    trunk: "Primary|Source|Dest|Price per tonne",
    rates:
      "Secondary|Haulier|Ship from|Ship to|Km|Base rate per tonne|FSC %|Tolls per tonne|Effective date|Expiry date",
    locks: "Firm|From|To|Firm qty (t)",
    past: "Last month|Ship date|From|To|Qty (t)|Invoiced",
    settings: "Params|As of|Max km",
    words: "Active|Inactive|KG|TO",
    date: (day: string) => day,
  },
  american: {
    plants: "Facilities|Plant ID|Plant|Supply|Production cost",
    depots: "Distribution centers|DC #|DC name|Capacity|Handling cost|Active",
    customers: "Accounts|Account|Account name|State|Latitude|Longitude",
    orders: "Order lines|Order number|Account|Item|Requested date|Quantity|UOM",
    trunk: "Inbound|Origin|Destination|Freight $/tonne",
    rates:
      "Outbound|SCAC|Origin ID|Destination ID|Distance (km)|Linehaul $/tonne|Fuel surcharge|Accessorials $/tonne|Start date|End date",
    locks: "Locked loads|Origin|Destination|Tonnes",
    past: "Shipment history|Date|Origin|Destination|Tonnes|Freight cost",
    settings: "Inputs|Planning date|Maximum distance (km)",
    words: "Y|N|kg|MT",
    date: (day: string) => `${Number(day.slice(5, 7))}/${Number(day.slice(8))}/${day.slice(0, 4)}`,
  },
  german: {
    plants: "Werke|Werk|Bezeichnung|Kapazität|Produktionskosten",
    depots: "Lager|Lager|Lagername|Durchsatz|Umschlagkosten|Status",
    customers: "Kundenstamm|Kundennummer|Kundenname|Ort|Breitengrad|Längengrad",
    orders: "Aufträge|Auftragsnummer|Warenempfänger|Artikel|Lieferdatum|Auftragsmenge|ME",
    trunk: "Vorlauf|Von|Nach|Fracht je Tonne",
    rates:
      "Nachlauf|Spedition|Von|Nach|Entfernung (km)|Grundpreis je Tonne|Dieselzuschlag %|Maut je Tonne|Gültig ab|Gültig bis",
    locks: "Fixierungen|Von|Nach|Fixierte Menge (t)",
    past: "Ist-Transporte|Versanddatum|Von|Nach|Menge (t)|Bezahlte Fracht",
    settings: "Parameter|Stichtag|Maximale Entfernung (km)",
    words: "aktiv|gesperrt|KG|TO",
    date: (day: string) => day.split("-").reverse().join("."),
  },
  french: {
    plants: "Usines|Code usine|Nom|Capacité|Coût de production",
    depots: "Entrepôts|Code entrepôt|Libellé|Capacité|Coût de manutention|Statut",
    customers: "Clients|Code client|Raison sociale|Ville|Latitude|Longitude",
    orders: "Commandes|N° de commande|Client livré|Article|Date de livraison|Quantité commandée|Unité",
    trunk: "Approche|Origine|Destination|Prix par tonne",
    rates:
      "Distribution|Transporteur|Départ|Arrivée|Distance (km)|Tarif de base par tonne|Surcharge gazole %|Péages par tonne|Début de validité|Fin de validité",
    locks: "Flux imposés|Origine|Destination|Quantité imposée (t)",
    past: "Historique|Date d'expédition|Origine|Destination|Quantité (t)|Montant payé",
    settings: "Paramètres|Date du plan|Distance maximale (km)",
    words: "Ouvert|Fermé|kg|t",
    date: (day: string) => day.split("-").reverse().join("/"),
  },
  spanish: {
    plants: "Plantas|Código|Nombre de la planta|Capacidad|Coste de producción",
    depots: "Almacenes|Almacén|Nombre|Capacidad|Coste de manipulación|Estado",
    customers: "Clientes|Cód. cliente|Razón social|Ciudad|Latitud|Longitud",
    orders: "Pedidos|Nº de pedido|Cliente|Artículo|Fecha de entrega|Cantidad|Unidad",
    trunk: "Arrastre|Origen|Destino|Tarifa por tonelada",
    rates:
      "Reparto|Transportista|Origen|Destino|Distancia (km)|Tarifa base por tonelada|Recargo combustible %|Peajes por tonelada|Vigente desde|Vigente hasta",
    locks: "Envíos en firme|Origen|Destino|Cantidad (t)",
    past: "Histórico|Fecha de envío|Origen|Destino|Toneladas|Importe pagado",
    settings: "Parámetros|Fecha del plan|Distancia máxima (km)",
    words: "Activo|Cerrado|kg|t",
    date: (day: string) => day.split("-").reverse().join("/"),
  },
  japanese: {
    plants: "工場|工場コード|工場名|生産能力|製造単価",
    depots: "倉庫|倉庫コード|倉庫名|処理能力|荷役費|状態",
    customers: "得意先マスタ|得意先コード|得意先名|地域|緯度|経度",
    orders: "受注|受注番号|得意先コード|品目|納期|受注数量|単位",
    trunk: "幹線運賃|発地|着地|トン当たり運賃",
    rates:
      "配送運賃|運送会社|発地|着地|距離（km）|基本運賃（円/トン）|燃料サーチャージ率|高速料金（円/トン）|適用開始日|適用終了日",
    locks: "確定出荷|発地|着地|確定数量（トン）",
    past: "出荷実績|出荷日|発地|着地|数量（トン）|支払運賃",
    settings: "設定|計画日|最大距離（km）",
    words: "稼働|閉鎖|kg|トン",
    date: (day: string) => day.replaceAll("-", "/"),
  },
};

export type Style = keyof typeof STYLES;

const NAMES = "Abbot Birch Cedar Dover Elder Fern Gorse Hazel Iris Juniper Kestrel Larch Maple Nettle".split(" ");
const MOST_KM = 420;

export function monthOf(random: () => number) {
  const whole = (least: number, most: number) => least + Math.floor(random() * (most - least + 1));
  const money = (least: number, most: number) => whole(100 * least, 100 * most) / 100;
  const plants = ["Ashford", "Bolton"].map((name, at) => ({
    code: `P${at + 1}0`,
    name,
    tonnes: whole(900, 1400),
    cost: whole(40, 60),
  }));
  const depots = ["Corby", "Dunmow", "Ely", "Frome"].map((name, at) => ({
    code: `W${at + 1}0`,
    name,
    tonnes: whole(700, 900),
    cost: money(2, 5),
    isOpen: at !== 2,
  }));
  const customers = NAMES.map((name, at) => ({
    code: 20_417 + 3 * at,
    name: `${name} Foods`,
    latitude: money(50, 54),
    longitude: money(1, 4),
  }));
  const ordering = customers.slice(0, -2);
  const orders = ordering.flatMap((customer) =>
    Array.from({ length: whole(1, 4) }, () => ({ customer, tonnes: whole(3, 30), inKg: random() < 0.4 })),
  );
  const trunk = plants.flatMap((from) => depots.map((to) => ({ from, to, rate: money(8, 20) })));
  const rates = depots.flatMap((from, at) =>
    customers.map((to) => ({
      from,
      to,
      km: whole(30, at === 0 ? MOST_KM : 600),
      base: money(10, 40),
      fuel: whole(5, 18),
      tolls: whole(0, 3),
      wasCheaper: random() < 0.25,
    })),
  );
  const locks = [
    { from: depots[0], to: ordering[1], tonnes: 2 },
    { from: depots[0], to: ordering[2], tonnes: 1 },
  ].slice(whole(0, 1));
  const past = ordering.flatMap((to) =>
    [0, 1].map((at) => ({ from: depots[at], to, tonnes: whole(3, 30), paid: money(100, 900) })),
  );
  return { plants, depots, customers, orders, trunk, rates, locks, past };
}

export type Month = ReturnType<typeof monthOf>;

/** The problem, as `factsOf` writes it. */
export function factsOfMonth({ plants, depots, customers, orders, trunk, rates, locks }: Month): string[] {
  const ordered = (customer: Month["customers"][number]) =>
    orders.reduce((sum, order) => sum + (order.customer === customer ? order.tonnes : 0), 0);
  const lock = (lane: Month["rates"][number]) =>
    locks.find(({ from, to }) => from === lane.from && to === lane.to)?.tonnes;
  return [
    ...plants.map(({ name, tonnes, cost }) => `${name} gives <=${tonnes} at ${cost}`),
    ...depots.filter(({ isOpen }) => isOpen).map(({ name, tonnes, cost }) => `${name} passes <=${tonnes} at ${cost}`),
    ...customers.filter(ordered).map((customer) => `${customer.name} takes =${ordered(customer)}`),
    ...trunk.filter(({ to }) => to.isOpen).map(({ from, to, rate }) => `${from.name}>${to.name} ${rate}`),
    ...rates
      .filter(({ from, to, km }) => from.isOpen && ordered(to) && km <= MOST_KM)
      .map((lane) => {
        const cost = (Math.round(100 * lane.base) * (100 + lane.fuel) + 10_000 * lane.tolls) / 10_000;
        return `${lane.from.name}>${lane.to.name} ${cost}${lock(lane) ? ` max ${lock(lane)} min ${lock(lane)}` : ""}`;
      }),
  ].sort();
}

/** With `asText`, every cell is text, as in CSV files, and the rates' codes have zeros in front. */
export function tablesOf(month: Month, style: Style, asText: boolean): Record<string, Cell[][]> {
  const { words, date: written, ...headings } = STYLES[style];
  const [open, closed, kg, tonnes] = words.split("|");
  const date = (day: string) => (asText ? written(day) : Date.parse(day) / 86_400_000 + 25_569);
  const code = ({ code: own }: { code: number }) => (asText ? `000${own}` : own);
  const percent = (share: number) => (asText ? `${share}%` : share / 100);
  const rows: Record<keyof typeof headings, Cell[][]> = {
    plants: month.plants.map((plant) => [plant.code, plant.name, plant.tonnes, plant.cost]),
    depots: month.depots.map((depot) => [
      depot.code,
      depot.name,
      depot.tonnes,
      depot.cost,
      depot.isOpen ? open : closed,
    ]),
    customers: month.customers.map((one, at) => [
      one.code,
      one.name,
      ["Kent", "Avon"][at % 2],
      one.latitude,
      one.longitude,
    ]),
    orders: month.orders.map((order, at) => [
      4_500_017 + at,
      order.customer.code,
      `FG-${(at % 3) + 1}00`,
      date(`2026-03-${13 + (at % 15)}`),
      order.inKg ? 1000 * order.tonnes : order.tonnes,
      order.inKg ? kg : tonnes,
    ]),
    trunk: month.trunk.map(({ from, to, rate }) => [from.code, to.code, rate]),
    rates: month.rates.flatMap(({ from, to, km, base, fuel, tolls, wasCheaper }, at) => {
      const row = (rate: number, start: string, end: string) => [
        ["Kite", "Lark"][at % 2],
        from.code,
        code(to),
        km,
        rate,
        percent(fuel),
        tolls,
        date(start),
        date(end),
      ];
      return [...(wasCheaper ? [row(5, "2025-01-01", "2025-12-31")] : []), row(base, "2026-01-01", "2026-12-31")];
    }),
    locks: month.locks.map(({ from, to, tonnes: locked }) => [from.code, to.code, locked]),
    past: month.past.map(({ from, to, tonnes: shipped, paid }, at) => [
      date(`2026-02-${13 + (at % 15)}`),
      from.code,
      to.code,
      shipped,
      paid,
    ]),
    settings: [],
  };
  const withUnit = (heading: string, at: number, table: string) =>
    at === 2 && ["plants", "depots"].includes(table) ? `${heading} (t)` : heading;
  const sheets = Object.entries(headings).map(([table, text]) => {
    const [name, ...heads] = text.split("|");
    const cells =
      table === "settings"
        ? [
            [heads[0], date("2026-03-16")],
            [heads[1], MOST_KM],
          ]
        : [heads.map((heading, at) => withUnit(heading, at, table)), ...rows[table as keyof typeof rows]];
    return [name, asText ? cells.map((row) => row.map(String)) : cells];
  });
  return Object.fromEntries(sheets) as Record<string, Cell[][]>;
}

export function shuffled<Item>(items: readonly Item[], random: () => number): Item[] {
  return items
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** With `random`, the sheets and each table's columns come in any order. */
export function workbookOfMonth(tables: Record<string, Cell[][]>, random?: () => number): MemoryWorkbook {
  const sheets = Object.entries(tables).map(([name, rows]) => {
    const order = random && rows[0].length > 2 ? shuffled([...rows[0].keys()], random) : [...rows[0].keys()];
    return { name, rows: rows.map((row) => order.map((column) => row[column])) };
  });
  return new MemoryWorkbook({ sheets: random ? shuffled(sheets, random) : sheets });
}
