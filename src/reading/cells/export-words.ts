/** The words of a company's exports, spelt as in the main vocabulary. */
import { JAPANESE, type Meaning, meaningsOf, wordsOf } from "./vocabulary";

const WORDS = {
  status:
    "status|active|enabled|in use|open$|valid$|*status|zustand|aktiv|statut|etat|actif|estado|estatus|situacion|activ[oa]|situacao|ativ[oa]|stato|ステータス|状態|状況|有効$|有効フラグ",
  /** Headings under which a yes takes the row out of use. */
  blocked:
    "blocked|block|closed|expired|inactive|cancell?ed|deleted|deletion|suspended|disabled|on hold|*gesperrt|*sperre|geschlossen|storniert|losch*|inaktiv|bloquee?|fermee?|annulee?|bloquead[oa]|cerrad[oa]|anulad[oa]|cancelad[oa]|削除|無効|停止|閉鎖",
  validity: "valid*|effective|eff|in force|applies|geldig*|gultig*|valable|effet|vigen*|vigor|有効|適用",
  start: "from|starts?|begins?|commence*|since|vanaf|dal|ab|von|beginn|du|debut|partir|depuis|desde|inicio|開始|から",
  finish: "to|until|till|thru|through|ends?|cease*|tot|al|bis|ende|au|fin|jusqu*|hasta|ate|fim|終了|期限|まで",
  expiry: "expir*|exp|terminat*|scadenza|ablauf*|caducidad|失効",
  planDate:
    "(?:plan|planning|pricing|rate|run|key|effective|reference|ship|shipping) (?:date|day)|plan(?:ning)? for|rates (?:on|for)|date of shipment|today|peildatum|date (?:of|for) (?:the )?plan|as (?:of|at)|plan(?:ungs)?datum|stichtag|date (?:du plan|de planification|de reference|d effet)|fecha (?:del? )?(?:plan*|referencia)|data d(?:o|el) pi?l?ano|plandatum|計画日|基準日",
  /** When a record or an export was made. */
  stamp:
    "creat*|enter*|updat*|modifi*|chang*|export*|extract*|generated|print*|run (?:on|at)|as of|since|doc*|invoic*|post(?:ed|ing)|creac*|actualiz*|mise a jour|beleg*|erstell*|geandert|stand|作成|更新",
  /** When an order was placed or is wanted. A date that is neither this nor a stamp may open or close a row. */
  wanted:
    "^(?:date|datum|fecha|data)$|order*|placed|deliver*|ship*|req*|due|eta|rdd|need*|promis*|pedido|entrega|command*|livraison|auftrag*|liefer*|bestell*|wunsch*|ordine|lever*|envio|exped*|versand*|^日付$|注文|受注|納期|納品|出荷",
  baseRate:
    "line ?haul|haulage|carriage|base|basic|basistarief|grund(?:preis|fracht|tarif)|basis(?:preis|fracht|tarif)|基本運賃|基本料金",
  fuel: "fuel|fsc|[bf]af|bunker|brandstof*|diesel*|*treibstoff*|kraftstoff*|carburant|gazole|gasoil|combustible|carburante|combustivel|燃料|燃油|サーチャージ",
  extraCharge:
    "surcharges?|uplift|mark ?up|levy|ferry|congestion|tail ?lift|waiting|*toeslag|tol|pedaggio?|supplemento|tolls?|accessorials?|handling|(?:un)?loading|insurance|duty|duties|customs|extras?|additional|other (?:charges?|costs?|fees?)|admin|security|terminal|*maut*|*zuschlag*|nebenkosten|umschlag*|versicherung*|zoll*|peages?|surtaxe|supplements?|majoration|manutention|assurance|douane|peajes?|recargos?|suplementos?|manipulacion|seguro|aranceles?|pedagios?|高速|通行料|割増|荷役|付帯|保険|関税",
  allIn: "total|all in|landed|inclusive|incl|including|gesamt*|inkl|tout compris|todo incluido|合計|込",
  unitOfMeasure:
    "uom|uo m|u o m|u m|um|unit$|units$|unit of measure*|basis|per$|me|*einheit|unite|unidad|udm|unidade|単位",
  currency: "currency|curr|cur|ccy|crcy|wahrung|devise|monnaie|moneda|divisa|moeda|valuta|通貨",
  exchange: "exchange|fx|*kurs|taux|change|cambio|為替|レート|rate",
  locked:
    "lock|locked|firm|firmed|frozen|pinned|pre ?(?:assigned|booked)|(?:quantita|quantidade|envios) fi(?:ss|x)[aeio]s?|vaste? (?:hoeveelheid|aantal|zending*)|(?:fixed|forced|exact|mandatory) (?:qty|quantit*|volumes?|shipments?|pallets|units|flows?|loads|tonnes)|must ship|fixiert*|fest(?:e|gelegte)? (?:*menge*|*lieferung*|sendung*)|festmenge*|fixmenge*|verrouill*|imposees?|bloccat[aeio]|figees?|(?:quantites?|qte|expeditions?|commandes?) (?:fermes?|fixes?)|en firme|(?:cantidad*|envios?) (?:fij[oa]s?|fijad[oa]s?|bloquead[oa]s?)|確定|固定数量|固定出荷",
  past: "actuals?|history|historic*|last (?:month|year|week|quarter|period)|prior|previous|past|baseline|ytd|ist|istmenge*|vormonat*|vorjahr*|histori*|storico|reel|reels|reelles?|realise*|(?:mois|annee) (?:dernier|derniere|precedente?)|(?:mes|ano) (?:pasado|anterior)|reales|realizad*|実績|前月|前年|履歴",
  outdated: "previous|prior|last (?:month|year)|vorjahr*|vormonat*|anterior|precedente?|前月|前年",
  paid: "paid|invoiced|invoice (?:amount|value|total)|billed|spend|spent|bezahlt*|gezahlt*|rechnungsbetrag|abgerechnet*|payee?s?|facturee?s?|pagad[oa]s?|facturad[oa]s?|pag(?:at)?o|betaald*|支払|請求",
  length: "distances?|miles?|mileage|kms?|kilomet*|radius|afstand|*entfernung*|distanz*|distancias?|radio|rayon|距離",
  days: "days?|transit|lead ?time|delivery time|tage|*laufzeit|lieferzeit|jours?|delai|dias?|plazo|transito|prazo|日数|リードタイム",
  atMost:
    "max|maximum|most|limit|cap|radius|reach|not? further|massim[oa]|within|allowed|longest|furthest|maximale?|hochst*|maxim[oa]|limite|最大|上限|以内",
  delivery:
    "deliver*|customers?|stores?|last mile|outbound|kunden*|zustell*|livraison|clients?|entrega|clientes?|配送|顧客",
  roadFactor:
    "(?:road|circuity|detour|winding|wiggle|routing|route|distance) (?:\\p{L}+ ){0,3}(?:factor|index|ratio|multiplier)|circuity|umweg*|stra(?:ss|ß)enfaktor|(?:coefficient|facteur) (?:routier|de detour)|fac?tor de (?:ruta|rota|estrada|carretera|rodeo|desvio)|fattore stradale|omrij*|迂回|道路係数",
  latitude: "lat|latitud*|breedtegraad|breite|breitengrad|緯度",
  longitude: "lon|lng|long|longitud*|lengtegraad|lange|langengrad|経度",
  name: "name|names|description|desc|*name|bezeichnung|nom|libelle|raison sociale|designation|nombre|razon social|denominacion|nome|名",
  code: "code|id|no|nr|num|number|key|ref|account|*nummer|*nr|kurzel|codigo|cod|numero|コード|番号",
  outstanding:
    "open|outstanding|remaining|unshipped|undelivered|backlog|to (?:ship|deliver)|offene?|rest(?:menge)?|reste|restante?s?|reliquat|pendientes?|pendente|残|未出荷",
  fulfilled: "delivered|shipped|invoiced|picked|geliefert*|livree?s?|expediee?s?|entregad*|servid*|出荷済|納品済",
  worth: "value|net amount|*wert|*betrag|valeur|montant|valor|importe|金額",
  discount: "discounts?|rebates?|rabatt*|nachlass|remises?|descuentos?|descontos?|割引|値引",
  document:
    "(?:order|document|doc|po|so|invoice|delivery|shipment|batch|lot|auftrag|*beleg|bestellung|lieferung|commande|bon|facture|pedido|albaran|factura)$|伝票",
  /** What a name is of, when it is not the place's. */
  otherThing:
    "contact|manager|rep|salesperson|owner|user|planner|buyer|driver|street|city|town|region|country|state|zone|group|type|class|segment|channel|parent|ansprech*|*gruppe|ville|groupe|ciudad|grupo|tipo|担当|地域|区分",
  choice: "choices?|preferences?|picks?|*wahl|*wunsch|choix|voeu|opcion|eleccion|preferencia|escolha|希望",
} as const;

type Word = keyof typeof WORDS;

const patterns = new Map<Word, RegExp>();

function patternOf(word: Word): RegExp {
  const all =
    WORDS[word]
      .replaceAll("*", "[^ ]*")
      .replaceAll(String.raw`\p{L}`, "[^ ]")
      .match(/(?:\([^)]*\)|[^|(])+/g) ?? [];
  const [loose, whole] = [true, false].map((isLoose) => all.filter((one) => JAPANESE.test(one) === isLoose));
  const pattern = new RegExp([`(?:^|[^a-zß])(?:${whole.join("|")})(?![a-zß])`, ...loose].join("|"));
  patterns.set(word, pattern);
  return pattern;
}

const isOwn = (word: string): word is Word => Object.hasOwn(WORDS, word);

/** Whether a text has any of these meanings, from here or from the main vocabulary. */
export function says(text: string, ...choices: readonly (Word | Meaning)[]): boolean {
  return choices.some((word) =>
    isOwn(word) ? (patterns.get(word) ?? patternOf(word)).test(wordsOf(text)) : meaningsOf(text).has(word),
  );
}
