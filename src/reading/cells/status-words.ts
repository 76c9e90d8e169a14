/** What a word in a column of statuses says about its row. Spelt as in the vocabulary: lower case, no accents. */
import { wordsOf } from "./vocabulary";

export type Status = "in" | "out" | "yes" | "no";

const WORDS: Readonly<Record<Status, string>> = {
  in: "active|open|opened|valid|current|live|in use|in service|available|approved|confirmed|released|new|ok|enabled|operational|operating|unrestricted|firm|aktiv|offen|gultig|geoffnet|freigegeben|bestatigt|verfugbar|in betrieb|frei|neu|acti(?:f|ve)s?|ouverte?s?|valide|en cours|en vigueur|en service|disponible|confirmee?|validee?|activ[oa]s?|abiert[oa]s?|vigente|valid[oa]|confirmad[oa]|aprobad[oa]|operativ[oa]|ativ[oa]|abert[oa]|em aberto|attiv[oa]|apert[oa]|actief|有効|稼働中?|使用中|営業中|受注済み?|未出荷|確定|適用中|取引中",
  out: "in ?active|closed|expired|invalid|cancell?ed|deleted|blocked|suspended|terminated|discontinued|obsolete|superseded|retired|rejected|disabled|void|withdrawn|archived|unavailable|shut|shut down|mothballed|out of (?:use|service)|do not use|not (?:active|valid|available|in use)|delivered|shipped|invoiced|completed?|fulfilled|inaktiv|geschlossen|abgelaufen|ungultig|storniert|gesperrt|geloscht|stillgelegt|gekundigt|geliefert|erledigt|abgeschlossen|inacti(?:f|ve)s?|fermee?s?|expiree?s?|perimee?|echue?|annulee?|bloquee?|suspendue?|resiliee?|supprimee?|livree?|facturee?|cloturee?|hors service|inactiv[oa]s?|cerrad[oa]s?|caducad[oa]|vencid[oa]|expirad[oa]|cancelad[oa]|anulad[oa]|bloquead[oa]|suspendid[oa]|baja|entregad[oa]|facturad[oa]|inativ[oa]|fechad[oa]|encerrad[oa]|entregue|chius[oa]|scadut[oa]|annullat[oa]|gesloten|verlopen|無効|閉鎖|休止中?|停止中?|廃止|失効|期限切れ|取消済?み?|キャンセル|削除|終了|完了|出荷済み?|納品済み?|取引停止",
  yes: "y|yes|true|x|j|ja|wahr|oui|o|vrai|si|s|sim|verdadero|はい",
  no: "n|no|false|nein|falsch|non|faux|nao|falso|いいえ",
};

const PATTERNS = Object.entries(WORDS).map(
  ([status, words]) => [status as Status, new RegExp(`^(?:${words})$`, "u")] as const,
);

/** `undefined` for a word such as "On hold", of which only the user knows what it means for the plan. */
export function statusOf(text: string): Status | undefined {
  if (/^[1✓✔○〇●]$/.test(text)) return "yes";
  if (/^[0×✗]$/.test(text)) return "no";
  const words = wordsOf(text);
  return PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
}
