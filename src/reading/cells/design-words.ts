/**
 * The headings of products, sites and freight terms. Most are two ideas together, such as "minimum" and "charge", so
 * each idea has its words once, and a table of rules says which ideas make which heading.
 */
import { means, wordsOf } from "./vocabulary";

/** Spelt as in the main vocabulary: lower case, no accents, `*` for any letters. Japanese matches anywhere. */
const IDEAS = {
  fixed:
    "fixed|fix|flat|lump sum|one ?off|standing|set ?up|rent|rental|lease|overheads?|opening (?:costs?|charges?|fees?)|(?:cost|fee) (?:to|of|if) open*|construction|capex|investment|activation|fij[oa]s?|apertura|alquiler|fixkost*|*pauschale|fixgebuhr*|forfait|miete|fixe[ns]?|ouverture|loyer|fix[oa]s?|abertura|aluguel|fiss[oi]|vaste?|固定|開設",
  money:
    "costs?|charges?|fees?|freight|price|rate|bids?|quot(?:e|ed)|opex|prijs|tari(?:e?f|ff)s?|precios?|precos?|prezzo|costi|spend|bill*|amount due|costos?|costes?|cargos?|cobro|importe|tarifas?|flete|*kosten*|*preis|*fracht|*gebuhr*|*entgelt|couts?|frais|prix|forfait|perception|factur*|custos?|frete|taxa|cobranca|費|料金|運賃|コスト",
  charge:
    "charges?|fees?|freight|cargos?|cobro|flete|*fracht|*gebuhr*|*entgelt|perception|forfait|frete|taxa|料金|運賃",
  running:
    "operating|running|opex|occupancy|property|building|maintenance|annual|yearly|monthly|weekly|betrieb*|jahres*|operativ*|operacion|funcionamiento|exploitation|anual|annuel*|mensu*|運営|維持",
  variable:
    "variabl*|variavel|unit|unitari*|unitaire|each|handling|holding|carrying|storage|inventory|stock|production|purchase|shipping|transport*|penalty|shortage|stuck*|lagerhalt*|変動|単価|保管",
  periodic:
    "annual|yearly|monthly|weekly|(?:per|por|pro|par|je) (?:year|yr|annum|month|week|period|ano|mes|jahr|monat|an|mois)|月額|年額",
  least:
    "min|minm|minimum|least|fewest|smallest|mqc|take or pay|lower|floor|commit*|guarantee*|promised|minim[oaie]s?|mindest*|minimale?[ns]?|minimaux|untergrenze|garanti*|zusage*|compromet*|下限|最小|最低|最少",
  most: "max|maxm|maximum|most|no more than|not exceed|upper|cap|limit|ceiling|budget|allowed|allowance|target|capacit*|maxim[oa]s?|massim[aeio]|limites?|tope|teto|maximale?[ns]?|hochst*|*obergrenze|*limit|plafond|上限|最大|最高",
  from: "from|start|starts|over|above|break|breaks|breakpoint|threshold|desde|a partir|ab|von|staffel*|des|seuil|以上|から",
  to: "to(?! ship| send| deliver| move| be | date)|up to|upto|end|ends|until|under|below|hasta|bis|jusqu*|ate|以下|未満|まで",
  quantity:
    "qty|quantit*|hoeveelheid|aantal(?! mag| depot| loc)|volumes?|units|pallets|cases|tonnes|tons|cantidad*|volumen|unidades|*menge|stuck|paletten|qte|palettes|quantidade*|qtde?|数量|物量",
  weight: "weight|wgh|wght|wgt|wt|peso|*gewicht|poids|重量",
  band: "bands?|tiers?|brackets?|breaks?|slabs?|tramos?|staffel*|tranches?|faixas?",
  order:
    "orders?|shipments?|lots?|lott[oi]|batch|drop|consignment|pedidos?|lotes?|envios?|*bestell*|*sendung*|*losgro*|*abnahme*|commandes?|envoi|expedition|ロット|発注|出荷",
  ifUsed:
    "moq|min(?:imum)? load|(?:if|when|once|where) (?:\\p{L}+ )?(?:used|open|opened|active|shipped|any)|si (?:se )?(?:usa|utili*)|(?:bei|falls|wenn) (?:nutzung|genutzt|benutzt)|se (?:usad*|usat*|utiliz*)|indien gebruikt|使用時|利用時",
  truck:
    "trucks?|truckloads?|loads?|vehicles?|trailers?|lorry|lorries|containers?|wagons?|vans?|trips?|journeys?|f?tl|rit|vrachtwagens?|ladungen|ladingen|chargements?|cargas?|carichi|camion|camiones|camions|vehicul*|viajes?|contenedor*|lkw*|fahrzeug*|ladung|fahrt|remorque|conteneur|caminh*|veiculo*|carreta|viagem|トラック|車両|台",
  holds:
    "size|capacit*|payload|holds|full|fill|capacidad*|tamano|*kapazitat|*gro(?:ss|ß)e|nutzlast|taille|charge utile|積載|容量",
  loss: "loss|losses|lost(?! sale| rev| prof| marg)|scrap|write ?off|calo|verlies|shrink*|spoil*|wastage|waste|damage|breakage|leak*|evaporat*|mermas?|perdi[dt]as?|*verlust*|schwund*|pertes?|freinte|casse|perdas?|quebra|ロス|損失|減耗|破損",
  emissions: "co e?|kgco|tco|gco|carbon|emissions?|ghg|emision*|carbono|*emission*|*aussto*|carbone|ges|emiss*|排出",
  share:
    "shares?|percent*|pct|proportion|portion|fraction|split|cuota|quota|aandeel|participac*|porcent*|*anteil*|quote|part|pourcent*|parcela|シェア|比率|割合",
  site: "sites?|dcs?|depots?|warehouses?|whs?|plants?|facilit*|hubs?|locations?|centres?|centers?|factor(?:y|ies)|open|opened|almacen*|centros?|plantas?|sedes?|bodegas?|*lager|standort*|werke|entrepots?|plateformes?|magazzin[io]|magazijn*|usines?|armaze*|depositos?|cds?|拠点|倉庫|工場",
  toOpen: "open*|select*|build|keep|choose|abrir|ouvrir|*offnen*|開設|選",
  count: "number|count|no of|num|how many|numero|*anzahl|zahl|nombre|nb|数",
  mustOpen:
    "must (?:\\p{L}+ )?(?:open|stay|keep|remain|use)|(?:keep|stays?|remains?|always|forced?|fixed|locked|required) open|must be kept|(?:cannot|can t|do not|don t|never) (?:be )?closed?|mandatory|compulsory|obb?ligatori*|verplicht|obligatoire*|obrigatori*|(?:debe|deve) (?:\\p{L}+ )?(?:abrir|abiert*|abert*)|mantener abiert*|manter abert*|pflicht*|muss (?:\\p{L}+ )?(?:offen|bleiben|geoffnet)|gesetzt|doit (?:\\p{L}+ )?ouv*|必須|必ず|存続|継続",
  oneSource:
    "(?:do not|don t|cannot|never) split|unsplit*|single (?:sourc*|suppl*|dc|site|depot|warehouse)|sole sourc*|one (?:source|site|dc|depot|warehouse)|mono ?sourc*|(?:fuente|origen|proveedor|source|fournisseur|fonte|origem|fornecedor|abastecimiento) (?:unic[oa]|unique)|(?:unic[oa]|sol[oa]) (?:fuente|origen|fonte)|einzel(?:quell|belief|bezug)*|einquell*|(?:eine|einer) quelle|単一供給|単一拠点|単一調達|シングルソー",
  /** Under these, it is a no that sets the rule. */
  maySplit:
    "(?:allow|permit|can|may) (?:be )?split*|split* (?:\\p{L}+ )?(?:allowed|permitted|ok)|splittable|multi ?sourc*|teillieferung* erlaubt|分割可",
  mayClose: "(?:can|may) (?:be )?closed?|closable|closeable|閉鎖可",
  carrier:
    "carriers?|hauliers?|haulers?|forwarders?|truckers?|scac|bidders?|transporters?|providers?|lsp|pl|modes?|transportistas?|modos?|spedit*|frachtfuhrer|*dienstleister|verkehrstrager|transportart|transporteurs?|transportador*|modal|trucking|corriere|vettor[ei]|vervoerder|modalita|modaliteit|運送会社|運送業者|輸送業者|輸送手段|輸送モード|キャリア",
  product:
    "skus?|materials?|matnr|articles?|articulos?|artikel*|produkt*|parts?|goods|grades?|references?|referencias?|prodott[oi]|articol[oi]|品番|品名",
  size: "sizes?|options?|variants?|scale|configurations?|tamanos?|opcion*|*gro(?:ss|ß)e|variante|ausbau*|tailles?|tamanhos?|porte|grootte|dimensione|規模|サイズ",
  per: "per|por|pro|par|je|あたり|当たり",
} as const;

export type Idea = keyof typeof IDEAS | "percentSign" | "perTruck";

const UNSPACED = /[\u3040-\u30ff\u4e00-\u9fff]/;

const PATTERNS = Object.entries(IDEAS).map(([idea, words]) => {
  const all =
    words
      .replaceAll("*", "[^ ]*")
      .replaceAll(String.raw`\p{L}`, "[^ ]")
      .match(/(?:\([^)]*\)|[^|(])+/g) ?? [];
  const whole = all.filter((word) => !UNSPACED.test(word)).join("|");
  const pattern = [`(?:^|[^a-z])(?:${whole})(?:[^a-z]|$)`, ...all.filter((word) => UNSPACED.test(word))].join("|");
  return [idea as Idea, new RegExp(pattern)] as const;
});

const TRUCK = new Map(PATTERNS).get("truck");

export function ideasOf(heading: string): Set<Idea> {
  const words = wordsOf(heading.replaceAll("/", " per "));
  const ideas = new Set(PATTERNS.filter(([, pattern]) => pattern.test(words)).map(([idea]) => idea));
  // Without its digit, CO2 is also the end of a company's name.
  if (/(?:^| )co(?: |$)/.test(words) && !/co ?[2₂]/i.test(heading) && !/carbon|emis/.test(words))
    ideas.delete("emissions");
  if (/co ?[2₂]/i.test(heading)) ideas.add("emissions");
  // "Pallets per load", but not "Loads per week".
  const each = /(?:^| )(?:per|por|pro|par|je) (.+)|(.+)(?:あたり|当たり)/.exec(words);
  if (each && TRUCK?.test(each.at(1) ?? each[2])) ideas.add("perTruck");
  if (/[%％]/.test(heading)) ideas.add("percentSign");
  if (/\p{Sc}|\b(?:usd|eur|gbp|jpy|brl|chf|inr)\b/iu.test(heading)) ideas.add("money");
  if (means(heading, "product")) ideas.add("product");
  if (means(heading, "singleSource")) ideas.add("oneSource");
  return ideas;
}

/** A heading has a meaning when it has one idea from each list of `all`, and none of `not`. */
interface HeadingRule<Meaning> {
  readonly meaning: Meaning;
  readonly all: readonly (readonly Idea[])[];
  readonly not?: readonly Idea[];
}

/** The first rule that fits decides. The test of this file has an example of each. */
const RULES = [
  { meaning: "singleSource", all: [["oneSource", "maySplit"]] },
  { meaning: "fixedCost", all: [["money"], ["mustOpen"]] },
  { meaning: "mustOpen", all: [["mustOpen", "mayClose"]], not: ["quantity", "money"] },
  { meaning: "emissionsCap", all: [["emissions"], ["most"]], not: ["money"] },
  { meaning: "emissions", all: [["emissions"]], not: ["money"] },
  { meaning: "loss", all: [["loss"]], not: ["quantity"] },
  { meaning: "leastShare", all: [["least"], ["share", "percentSign"]] },
  { meaning: "mostShare", all: [["most"], ["share", "percentSign"]] },
  { meaning: "minimumCharge", all: [["least"], ["money"]], not: ["quantity", "weight"] },
  { meaning: "smallestShipment", all: [["ifUsed"]], not: ["money", "fixed"] },
  { meaning: "smallestShipment", all: [["least"], ["order"]], not: ["per"] },
  { meaning: "fixedCost", all: [["fixed"]], not: ["quantity", "order", "weight", "perTruck"] },
  { meaning: "fixedCost", all: [["money"], ["ifUsed"]] },
  {
    meaning: "fixedCost",
    all: [["money"], ["periodic"], ["running", "site"]],
    not: ["variable", "quantity", "weight", "charge", "perTruck"],
  },
  { meaning: "fixedCost", all: [["money"], ["fixed"], ["order"]] },
  { meaning: "loadSize", all: [["perTruck"]], not: ["money", "least"] },
  { meaning: "loadSize", all: [["truck"], ["holds"]], not: ["money", "least", "per"] },
  { meaning: "bandEnd", all: [["to"], ["quantity", "weight", "band"]], not: ["money", "from", "order"] },
  { meaning: "bandEnd", all: [["most"], ["weight", "band"]], not: ["money"] },
  { meaning: "bandStart", all: [["from"], ["quantity", "weight", "band"]], not: ["money", "to"] },
  { meaning: "bandStart", all: [["least"], ["weight", "band"]], not: ["money"] },
  { meaning: "mostSites", all: [["most"], ["site"]], not: ["money", "quantity", "per", "holds"] },
  { meaning: "leastSites", all: [["least"], ["site"]], not: ["money", "quantity", "per", "holds"] },
  { meaning: "siteCount", all: [["count"], ["site"]], not: ["money", "quantity", "per"] },
  { meaning: "carrier", all: [["carrier"]], not: ["money", "least", "most", "quantity"] },
  { meaning: "product", all: [["product"]], not: ["money", "least", "most", "quantity", "weight", "per"] },
  { meaning: "sizeName", all: [["size"]], not: ["truck", "order", "money"] },
] as const satisfies readonly HeadingRule<string>[];

/** Whether a no under a heading means what a yes does under "Single source" or "Must open". */
export function isPermission(heading: string): boolean {
  const ideas = ideasOf(heading);
  return (ideas.has("maySplit") && !ideas.has("oneSource")) || (ideas.has("mayClose") && !ideas.has("mustOpen"));
}

export type DesignMeaning = (typeof RULES)[number]["meaning"];

/** What a heading or a label would mean, if the table and the values under it agree. */
export function designMeaningOf(heading: string): DesignMeaning | undefined {
  const ideas = ideasOf(heading);
  const has = (idea: Idea): boolean => ideas.has(idea);
  const fits = ({ all, not = [] }: HeadingRule<DesignMeaning>): boolean =>
    all.every((choices) => choices.some(has)) && !not.some(has);
  return RULES.find(fits)?.meaning;
}
