export type Dimension = "quantity" | "distance" | "time" | "currency";

/** By each unit's own name, its spellings: lower case, no accents. A final s or x may be added to any. */
export const SPELLINGS: Readonly<Record<Dimension, Readonly<Record<string, string>>>> = {
  quantity: {
    kg: "kg|kgm|kilo|kilogram|kilogramme|kilogramm|kilogramo|quilo|キロ|キログラム|公斤|кг",
    g: "gram|gramme|gramm|gramo|グラム",
    tonne: "t|mt|tne|tonne|tonnen|tonelada|metricton|metrictonne|トン|吨|т",
    kilotonne: "kt|kilotonne",
    ton: "ton",
    "short ton": "shortton|uston",
    "long ton": "longton|imperialton",
    lb: "lb|pound|libra",
    cwt: "cwt|hundredweight",
    litre: "l|ltr|litre|liter|litro|リットル",
    hectolitre: "hl|hectolitre|hectoliter|hektoliter|hectolitro",
    "m³": "m3|cbm|cubicmetre|cubicmeter|kubikmeter",
    gallon: "gal|gallon|galon",
    barrel: "bbl|barrel|barril|baril",
    pallet: "pal|plt|pll|pallet|palette|paletten|palet|pale|palete|paleta|tarima|skid|stellplatz|パレット",
    case: "cs|case|ctn|carton|kar|karton|box|boxe|caja|caixa|colis|caisse|kiste|kisten|ケース|箱",
    piece: "ea|each|pc|pce|piece|stk|stuck|pieza|peca|個|本",
    load: "load|truck|truckload|trailer|vehicle|lorry|trip|lkw|ladung|fahrt|camion|camione|viaje|caminhao|トラック|便",
    container: "container|contenedor|contenedore|conteneur|コンテナ",
  },
  distance: {
    km: "km|kilometre|kilometer|kilometro|quilometro|км",
    mile: "mi|mile|meile|meilen|milla|milha|マイル",
  },
  time: {
    hour: "h|hr|hour|std|stunde|stunden|heure|hora",
    day: "day|daily|tag|tage|tagen|jour|dia|日|日数",
    week: "wk|week|weekly|woche|wochen|semaine|semana|semanal|hebdomadaire|週",
    month: "mo|mth|month|monthly|monat|monate|moi|mensuel|mensuelle|mes|mese|mensual|mensal|月間|月",
    year: "yr|year|yearly|annual|annum|jahr|annee|annuel|annuelle|ano|anual|年間|年",
  },
  currency: {
    USD: "\\$|usd|us\\$|dollar|dolare|ドル",
    EUR: "€|eur|euro|ユーロ",
    GBP: "£|gbp",
    JPY: "¥|jpy|yen|円",
    CNY: "cny|rmb|yuan|元",
    INR: "₹|inr|rs|rupee",
    BRL: "r\\$|brl|reais",
    CAD: "c\\$|ca\\$|cad",
    AUD: "a\\$|au\\$|aud",
    MXN: "mx\\$|mxn",
    PLN: "zł|pln",
    CZK: "kc|czk",
    RUB: "₽|rub|руб",
    KRW: "₩|krw",
    ...Object.fromEntries(
      "CHF SEK NOK DKK HUF RON NZD SGD HKD TWD THB IDR MYR VND ZAR AED SAR ILS CLP ARS"
        .split(" ")
        .map((code) => [code, code.toLowerCase()]),
    ),
  },
};
