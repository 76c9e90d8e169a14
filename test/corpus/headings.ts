/** Each heading as two English-speaking firms, and a Spanish, a German, a French and a Japanese one, would write it. */
export const STYLES = ["en", "erp", "es", "de", "fr", "ja"] as const;
export type Style = (typeof STYLES)[number];

const HEADINGS = {
  lanesSheet: "Rates|Tariff|Tarifas|Frachtraten|Tarifs|運賃表",
  plantsSheet: "Plants|Sourcing|Plantas|Werke|Usines|工場",
  depotsSheet: "Depots|Whse|Almacenes|Lager|Entrepôts|倉庫",
  customersSheet: "Customers|Accounts|Clientes|Kunden|Clients|顧客",
  ordersSheet: "Orders|Backlog|Pedidos|Aufträge|Commandes|受注",
  productsSheet: "Products|Item master|Productos|Artikel|Produits|製品",
  carriersSheet: "Carriers|Contracts|Transportistas|Speditionen|Transporteurs|運送会社",
  settingsSheet: "Settings|Policy|Parámetros|Vorgaben|Paramètres|設定",
  from: "From|Ship from|Origen|Von|Origine|発地",
  to: "To|Ship to|Destino|Nach|Destination|着地",
  rate: "Cost per pallet|Freight $/pallet|Coste por palé|Kosten je Palette|Coût par palette|運賃（パレットあたり）",
  truckRate: "Cost per truck|FTL rate per load|Coste por camión|Kosten je LKW|Coût par camion|運賃（1台あたり）",
  truck:
    "Pallets per truck|Trailer capacity (pallets)|Palés por camión|Paletten je LKW|Palettes par camion|トラック積載量",
  km: "Distance (km)|Km|Distancia (km)|Entfernung (km)|Distance (km)|距離（km）",
  status: "Status|Lane status|Estado|Status|Statut|状態",
  open: "Active|Open|Activo|Aktiv|Actif|有効",
  closed: "Closed|Expired|Cerrado|Gesperrt|Fermé|無効",
  fuel: "Fuel surcharge %|FSC %|Recargo de combustible %|Dieselzuschlag %|Surcharge carburant %|燃料サーチャージ率",
  locked: "Locked quantity|Firm qty|Cantidad fija|Feste Menge|Quantité ferme|確定数量",
  charge: "Fixed charge|Lane set-up fee|Cargo fijo|Pauschale|Frais fixes|固定料金",
  minimumCharge: "Minimum charge|Min freight|Cargo mínimo|Mindestfracht|Minimum de perception|最低運賃",
  smallest: "Minimum if used|MOQ|Pedido mínimo|Mindestbestellmenge|Commande minimale|最小ロット",
  bandFrom: "From qty|Volume break|Cantidad desde|Ab Menge|À partir de (quantité)|数量（以上）",
  loss: "Loss %|Shrinkage|Merma %|Schwund %|Taux de perte|ロス率",
  emissions: "CO2 kg per pallet|kgCO2e/pallet|Emisiones por palé|CO2 je Palette|Émissions par palette|CO2排出量",
  plant: "Plant|Source|Planta|Werk|Usine|工場",
  depot: "Depot|Warehouse|Almacén|Lager|Entrepôt|倉庫",
  customer: "Customer|Store|Cliente|Kunde|Client|顧客",
  name: "Name|Description|Nombre|Name|Nom|名称",
  supply: "Supply|Available|Oferta|Angebot|Offre|供給量",
  capacity: "Capacity|Max throughput|Capacidad|Kapazität|Capacité|能力",
  demand: "Demand|Required|Demanda|Bedarf|Demande|需要量",
  cases: "cases|cases|cajas|Kartons|caisses|ケース",
  pallets: "pallets|pallets|palés|Paletten|palettes|パレット",
  order: "Order no|Sales document|Nº de pedido|Auftragsnummer|N° de commande|注文番号",
  ordered: "Order qty|Open quantity|Cantidad pedida|Bestellmenge|Quantité commandée|注文数量",
  product: "Product|Material|Producto|Artikel|Produit|品目",
  packing: "Cases per pallet|Cases/pallet|Cajas por palé|Kartons je Palette|Caisses par palette|パレットあたりケース数",
  fixedCost: "Fixed cost|Annual lease|Coste fijo|Fixkosten|Coût fixe|固定費",
  mustOpen: "Must open|Keep open?|Obligatorio|Pflichtstandort|Obligatoire|必須",
  size: "Size|Option|Tamaño|Größe|Taille|規模",
  singleSource: "Single source|Sole sourced?|Fuente única|Einzelbelieferung|Source unique|単一供給",
  yes: "Yes|Y|Sí|Ja|Oui|はい",
  no: "No|N|No|Nein|Non|いいえ",
  carrier: "Carrier|Haulier|Transportista|Spediteur|Transporteur|運送会社",
  least: "Min pallets|Committed volume|Volumen mínimo|Mindestmenge|Volume minimum|最低数量",
  mostShare: "Max share|Max % of volume|Cuota máxima|Höchstanteil|Part maximale|シェア上限",
  mostSites:
    "Max sites|Maximum number of locations|Máximo de centros|Höchstzahl Standorte|Nombre maximal de sites|最大拠点数",
  mostKm:
    "Max distance (km)|Distance limit (km)|Distancia máxima (km)|Maximale Entfernung (km)|Distance maximale (km)|最大距離（km）",
  emissionsCap:
    "Max total CO2 (kg)|Carbon budget (kg)|Límite de emisiones|CO2-Obergrenze|Plafond d'émissions|CO2排出上限",
  contact: "Contact|Updated by|Responsable|Ansprechpartner|Responsable|担当者",
};

export type Heading = keyof typeof HEADINGS;

export const headingsIn = (style: Style) => (heading: Heading) => HEADINGS[heading].split("|")[STYLES.indexOf(style)];
