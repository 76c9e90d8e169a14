/**
 * What headings mean, in English, Spanish, German, French, Portuguese and Japanese, with the commonest in a few more.
 *
 * Words are in lower case without accents. They match whole words, and `*` stands for any letters, which German
 * compounds need. Japanese and Chinese words match anywhere.
 */
const WORDS = {
  supply:
    "supply|supplies|availab*|avail|disp|stocks?|inventory|on hand|stok|harvest|cosecha|ernte|recolte|safra|output|production|produces?|offer|resources?|ofertas?|disponib*|suministros?|existencias|produccion|*angebot*|vorrat*|verfugbar*|*bestand|produktion|offres?|estoques?|producao|fornecimento|供給|在庫|生産[量数]|製造[量数]|出荷可能|запас*|предложени*|наличи*|offerta|pasokan|persediaan|penawaran|arz|供应|供應|产量|產量",
  demand:
    "demands?|dem|demanded|requir*|request*|consumption|consumo|verbrauch|consommation|req|reqd|needs?|needed|wants?|wanted|orders?|ordered|forecast|fcst|sales (?:volume|qty)|expected sales|offtake|call off|absatz|allocation|demandas?|requeri*|necesidad*|pedidos?|*nachfrage*|*bedarf*|bestell*|demandes?|besoins?|previsions?|commandee?s?|vraag|procura|necessidade*|需要|必要|注文|要求|потребност*|спрос|заявк*|domanda|richiest*|fabbisogno|permintaan|kebutuhan|talep|需求|销量|銷量",
  balance:
    "supply (?:or |and )?demand|demand (?:or |and )?supply|net (?:supply|demand|requirement|amount)|required net*|balances?|oferta demanda|angebot (?:nachfrage|bedarf)|offre demande|saldo|bilanz|solde|需給|供給 ?需要",
  capacity:
    "capacit*|cap|kap|max|maximum|limits?|upper|ub|at most|most (?:that|per)|throughput|slots|seats|beds|capacidad*|maxim[oa]s?|massim[aeio]|limites?|*kapazitat*|obergrenze|maximale?|hochst*|durchsatz|容量|能力|上限|最大|мощност*|kapasit*",
  minimum: "min|minimum|lower|at least|contract*|commit*|minim[oa]|mindest*|untergrenze|minimale?|下限|最小|最低",
  cost: "costs?|unitcost|freight|carriage|tariffs?|rates?|fares?|charges?|fees?|price|prices|expenses?|bids?|costos?|costes?|tarifas?|fletes?|precios?|*kosten*|*preis|preise|fracht*|couts?|prix|tarifs?|custos?|fretes?|precos?|費|コスト|単価|運賃|стоимост*|тариф*|затрат*|cost[io]|tarief|*tarieven|prijs|prezzo|nolo|biaya|ongkos|maliyet*|运费|运价|成本",
  distance:
    "distances?|miles?|mileage|kms?|kilomet*|length|times?|hours|hrs|minutes|mins|seconds|duration|distancias?|tiempos?|horas|entfernung*|distanz*|*zeit|*zeiten|dauer|stunden|temps|heures|duree|tempos?|距離|時間",
  profit:
    "profits?|margins?|revenues?|contributions?|earnings|benefits?|gains?|scores?|ratings?|satisfaction|happiness|suitability|effectiveness|productivity|utility|calificacion*|puntaje*|puntuacion*|pontuac*|aptitud*|eignung|bewertung*|評価|beneficios?|ganancias?|utilidad*|ingresos?|*gewinn*|deckungsbeitr*|erlos*|benefices?|marges?|lucros?|receitas?|利益|収益|得点|満足度",
  preference: "preferences?|ranks?|rankings?|efficiency|performance|sales|preferencias?|praferenz*|希望|順位",
  selling: "selling|sales?|sell|venta|venda|vente|verkauf*|販売|売価",
  decision:
    "ship|shipped|shipments?|flows?|decisions?|variables?|changing|solution|plan|quantit*|qty|amounts?|units|volume|allocat*|assignments?|assigned|on route|select*|envios?|enviad*|flujos?|cantidad*|solucion|asignacion*|*menge|*mengen|fluss|losung|*plan|zuordnung|flux|expedi*|affectation*|fluxos?|quantidade*|aantal|solucao|輸送量|出荷量|流量|数量|割当|計画",
  total:
    "totals?|totale?s|totaux|totais|sum|subtotal|shipped|sent|received|delivered|supplied|used|assigned|inflow|outflow|net flow|flow (?:in|out)|lhs|suma|enviad*|recibid*|*summe|gesamt|insgesamt|geliefert|somme|livre|recu|soma|recebid*|合計|総計|小計|итого|всего|сумма|jumlah|toplam|合计|总计",
  received: "received|intake|inflow|flow in|total in|recibid*|recebid*|erhalten|recus?|入荷",
  sent: "sent|shipped|dispatched|outflow|flow out|total out|enviad*|expedie*|versandt|出荷|вывезено",
  step: "steps?|iterations?|pasos?|iteracion*|schritt|etapes?|passos?|iteracao|ステップ|шаг|итераци*|langkah|iterasi",
  working:
    "slack|opportunity|unused|remaining|left over|leftover|difference|diferencia|diferenca|differenz|selisih|check|shadow|dual|reduced|average|avg|fill rate|service level|(?:fuel|diesel) price|coord*|zip|postcode|plz|breite|lat|latitude?|lon|lng|longitude?|l*tudine|*engrad|breedtegraad|lengtegraad|緯度|経度|utili[sz]ation|ui|vj|holgura|rest|余り|残|潜在価格|限界コスト",
  fixed:
    "fixed|set ?up|rent|lease|opening costs?|construction|capex|investment|fij[oa]s?|fixkosten|fixe[ns]?|fix[oa]s?|固定",
  holding:
    "holding|carrying|hold cost|posse|(?:storage|inventory|stock) costs?|almacenamiento|almacenaje|mantenimiento|lager(?:haltungs)?kosten*|stockage|possession|armazenagem|estocagem|保管費|在庫費|在庫コスト|保管コスト",
  storage:
    "(?:storage|stock|inventory) (?:limit|capacity|space)|max(?:imum)? (?:stock|inv|inventory|storage)|lagerkapazitat|capacidad de almacen*|capacite de stockage|capacidade de armazen*|保管上限|保管容量",
  opening:
    "(?:opening|init|initial|starting|beginning) (?:stock|inv|inventory)|(?:inventario|estoque|stock) ini[ct]ial|anfangsbestand|期首在庫|初期在庫",
  lateness:
    "late|lateness|backorder*|back order*|backlog*|delay|tardiness|retraso|verspatung*|verzug*|retard|atraso|遅延|遅れ",
  penalty:
    "penalty|penalties|shortage|shortfall|unmet|lost sales?|stockout|penaliza*|multa|straf*|fehlmenge*|penalites?|penurie|penalidade*|ペナルティ|欠品|罰金|penalti",
  leadTime: "lead ?times?|transit (?:time|weeks?|days?|periods?)|plazo|lieferzeit|vorlauf*|delai|prazo|リードタイム",
  due: "due$|due (?:dates?|by|in|on|at|weeks?|periods?|months?|days?|time)|deadline|vencimiento|fallig*|termin|echeance|vencimento|納期",
  period:
    "periods?|weeks?|months?|days?|quarters?|years?|dates?|periodos?|semanas?|mes|dia|fecha|periode|woche|monat|tag|datum|semaine|mois|jour|期間|週|日付|年月",
  product: "products?|commodit*|sku|items?|productos?|produkte?|artikel|produits?|produtos?|製品|品目|商品",
  singleSource:
    "single sourc*|sole sourc*|no split*|one (?:plant|warehouse|depot|supplier|source|factory|dc) only|(?:only|exactly|just) one (?:plant|warehouse|depot|supplier|source|factory|dc)|a single (?:plant|warehouse|depot|supplier|source|factory|dc)|un (?:solo|unico) (?:proveedor|almacen)|un seul (?:fournisseur|entrepot)|um unico fornecedor|nur (?:einem|ein) (?:werk|lager)|単一供給",
  postcode: "zip|zipcode|postcode|postal|plz|postleitzahl|cep|郵便番号",
  date: "dates?|since$|fecha|*datum|data|日付|年月日|予定日|注文日|出荷日",
  bound: "valid*|effective|expir*|qty|quantity|weight|wgh|wt|gultig*|valable|vigente|gewicht|poids|peso",
  region: "city|town|address|state|country|region|province|zone|zip|postcode|postal|lat|latitude|lon|longitude|type",
  noLane:
    "no (?:direct )?(?:routes?|lanes?|links?|arcs?|edges?|roads?|connections?|service)|not (?:available|possible|allowed|connected|served|feasible)|unavailable|infeasible|impossible|closed|(?:does not|doesn t) exist|no (?:existe|hay|disponible)|sin (?:ruta|conexion)|keine (?:verbindung|strecke|route)|nicht moglich|pas de (?:route|liaison)|nao (?:existe|ha)|sem rota|不可|経路なし|ルートなし",
  dummy: "dummy|fictitious|ficti[cf]*|fiktiv*|ダミー",
  shared: "shared|joint|combined|all products|both products|compartid*|gemeinsam*|partage*|compartilhad*|共有",
  lane: "lanes?|routes?|arcs?|links?|edges?|legs?|rutas?|arcos?|strecken?|trajets?|liaisons?|rotas?|経路|ルート|区間",
  perDistance:
    "(?:per|por|pro|par|je) (?:\\p{L}+ ){0,3}(?:miles?|km|kilomet*|milla)|(?:cost|rate|freight) (?:\\p{L}+ )?(?:mile|km)|km ?(?:あたり|当たり)",
  maximise:
    "maximi[sz]*|maximier*|max z|(?:total|max|maximum|highest) (?:profit|score|revenue|contribution)|highest (?:total|sales)|最大化",
  from: "from|pick ?up|sender|(?:sending|shipping|loading|collection|despatch|dispatch) (?:point|plant|site|location)|ladestelle|pol|(?:no|nodo|noeud) ini[ct]ial|initial node|origins?|orig|sources?|start|tail|desde|de|origen*|von|quelle|abgangs*|versand(?:stelle|ort|werk)|^van$|herkomst|partenza|depuis|origine|depart|origem|出発|発地|供給元|出荷元|始点",
  to: "to|drop ?off|recipient|receiver|(?:receiving|unloading|delivery|drop) (?:point|plant|site|location)|entladestelle|pod|(?:no|nodo|noeud) final|final node|destinations?|dest|sink|end|head|target|hasta|hacia|destinos?|nach|ziel|*empfanger|consignee|destinataire|destinazione|bestemming|naar|senke|vers|arrivee|para|到着|着地|目的地|届け先|出荷先|配送先|終点",
  source:
    "plants?|factory|factories|suppliers?|mills?|mines?|farms?|quarry|refiner*|vendors?|workers?|employees?|plantas?|fabricas?|proveedor*|werke?|fabrik*|lieferant*|usines?|fournisseurs?|fornecedor*|工場|供給地",
  destination:
    "customers?|stores?|markets?|shops?|retail*|clients?|outlets?|dealers?|tasks?|jobs?|clientes?|tiendas?|mercados?|kunden?|filialen?|markte?|magasins?|lojas?|店|顧客|需要地",
  depot:
    "depots?|hubs?|dcs?|wh|warehouses?|distribution cent*|transs?hipment|cross ?dock*|almacen|almacenes|bodegas?|lager|entrepots?|plateformes?|magazzin[io]|magazijn*|armaze*|deposito*|倉庫|拠点",
  place:
    "nodes?|places?|locations?|city|cities|sites?|stations?|names?|id|no|number|code|zip|account|acct|konto|debtor|debitor|cuenta|compte|nodos?|ciudad|knoten|ort|noeuds?|ville|cidade|地点|ノード",
} as const;

export type Meaning = keyof typeof WORDS;

/** What counts only as a whole heading: the letters of textbook formulas, and words that otherwise head a result. */
const WHOLE_HEADINGS: Readonly<Record<string, Meaning>> = {
  ...{ cij: "cost", dij: "distance", uij: "capacity", lij: "minimum", xij: "decision" },
  ...{ ai: "supply", si: "supply", bj: "demand", dj: "demand", bi: "balance", t: "period", lb: "minimum" },
  ...{
    surplus: "supply",
    excess: "supply",
    excedente: "supply",
    excedent: "supply",
    uberschuss: "supply",
    余剰: "supply",
  },
  ...{ age: "working", edad: "working", idade: "working", alter: "working", 年齢: "working", timestamp: "working" },
  ...{ deficit: "demand", faltante: "demand", 不足: "demand" },
};

export const JAPANESE = /[\u3040-\u30ff\u4e00-\u9fff]/;

/** Splits at the bars outside brackets. */
const alternatives = (words: string): string[] => words.match(/(?:\([^)]*\)|[^|(])+/g) ?? [];

const PATTERNS = Object.entries(WORDS).map(([meaning, words]) => {
  // A heading's words are only letters and spaces, and "no space" is far quicker to compile than "any letter".
  const all = alternatives(words.replaceAll("*", "[^ ]*").replaceAll(String.raw`\p{L}`, "[^ ]"));
  const [loose, whole] = [all.filter((word) => JAPANESE.test(word)), all.filter((word) => !JAPANESE.test(word))];
  const pattern = [`(?:^| )(?:${whole.join("|")})(?: |$)`, ...loose].join("|");
  return [meaning as Meaning, new RegExp(pattern)] as const;
});

/** Money for each of something is a cost, unless the heading says what else it is. */
const PRICED_PER = /\bhandling (?:\p{L}+ )?per\b|(?:\p{Sc}|\b(?:usd|eur|gbp|inr|brl|jpy)) ?(?:\/|per\b)/iu;

const LONGEST = 200;
const MOST_REMEMBERED = 20_000;
const remembered = new Map<string, ReadonlySet<Meaning>>();

const byWords = new Map<string, readonly Meaning[]>();

/** The words of a heading, as the vocabulary spells them. */
export function wordsOf(text: string): string {
  return text
    .slice(0, LONGEST)
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu}{2})(\p{Lu}\p{Ll}{2})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}]+/gu, " ")
    .trim();
}

export function meaningsOf(text: string): ReadonlySet<Meaning> {
  let meanings = remembered.get(text);
  if (!meanings) {
    const words = wordsOf(text);
    // "Store 1" to "Store 5000" have the same words.
    const matched =
      byWords.get(words) ?? PATTERNS.filter(([, pattern]) => pattern.test(words)).map(([meaning]) => meaning);
    byWords.set(words, matched);
    const found = new Set(matched);
    const whole = words.replace(" ", "");
    // A capital T is more often a place.
    if (Object.hasOwn(WHOLE_HEADINGS, whole) && !/\d|^T$/.test(text)) found.add(WHOLE_HEADINGS[whole]);
    if (/\/ ?(?:\p{L}+[-./·* ] ?)?(?:miles?|km)\b/iu.test(text)) found.add("perDistance");
    if (PRICED_PER.test(`${words} ${text}`) && !FIGURES.some((figure) => found.has(figure))) found.add("cost");
    // In "coste de envío" it is only "of", and in "Time (min)" only a unit.
    if (
      words !== "de" &&
      !/^de (?:a|para)$/.test(words) &&
      / de |^de /.test(words) &&
      !/orige|desde|depart/.test(words)
    )
      found.delete("from");
    // A "Sales region" is a place, and no figure.
    if (/^sales (?:region|zone|area|territor|office|rep)/.test(words)) found.delete("preference");
    // A "Profit centre" and a "Cost centre" are parts of a company.
    if (/\bprofit cent(?:re|er)\b/.test(words)) found.delete("profit");
    if (/\bcost cent(?:re|er)\b|^kostenstelle/.test(words)) found.delete("cost");
    // A "Rate ID" and a "Contract no" only tell one from another.
    if (/ (?:id|code|ref|no|number)$/.test(words) && !/^min/.test(words))
      for (const figure of ["cost", "minimum"] as const) found.delete(figure);
    if (found.has("distance")) found.delete("minimum");
    if (found.has("capacity") && /^(?!.*\bmin).*\b(?:contract|commit)/.test(words)) found.delete("minimum");
    if (remembered.size >= MOST_REMEMBERED) for (const store of [remembered, byWords]) store.clear();
    remembered.set(text, (meanings = found));
  }
  return meanings;
}

/** The first of these meanings that the text has. */
export function meaningAmong<T extends Meaning>(text: string, ...choices: readonly T[]): T | undefined {
  const meanings = meaningsOf(text);
  return choices.find((choice) => meanings.has(choice));
}

export const means = (text: string, ...choices: readonly Meaning[]): boolean =>
  meaningAmong(text, ...choices) !== undefined;

/** What a row or column of numbers about places can be, the most particular first. */
const FIGURES = [
  "fixed",
  "storage",
  "opening",
  "holding",
  "lateness",
  "penalty",
  "leadTime",
  "due",
  "working",
  "balance",
  "profit",
  "cost",
  "minimum",
  "demand",
  "supply",
  "capacity",
  "total",
] as const;

export type FigureMeaning = (typeof FIGURES)[number];

/** Whether a heading says that its numbers are what places have or need. */
export const headsAmounts = (heading: string): boolean =>
  ["supply", "demand", "capacity", "balance"].includes(figureOf(heading) ?? "");

export const figureOf = (heading: string): FigureMeaning | undefined => meaningAmong(heading, ...FIGURES);
