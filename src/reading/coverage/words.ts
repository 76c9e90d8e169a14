/** Headings of things that describe a place, a lane or an order, and decide nothing. Matched on `wordsOf`. */
import { wordsOf } from "../cells/vocabulary";

function headingTest(whole: string, anywhere: string): (heading: string) => boolean {
  const pattern = new RegExp(`(?:^| )(?:${whole.replaceAll("*", String.raw`\p{L}*`)})(?: |$)|${anywhere}`, "u");
  return (heading) => pattern.test(wordsOf(heading));
}

/** Numbers and words that identify or locate. */
export const identifies = headingTest(
  "id|ids|codes?|ref|reference|index|record|seq|sequence|cost cent(?:re|er)|kostenstelle|payment terms|line|row|pos|position|names?|description|address|street|city|town|state|country|county|region|zip|zipcode|postcode|postal|plz|cp|cep|phone|tel|telephone|fax|mobile|e ?mail|contact|by|owner|manager|planner|rep|notes?|comments?|remarks?|area|zone|territory|responsa*|ansprechpartner|land|pays|pais|lat|latitude?|lon|long|lng|longitude?|coord*|version|revision|page|vat|gln|ean|codigo|nombre|nom|nome|ciudad|ville|cidade|ort|stadt|adresse|direccion|endereco|telefon*|breite*|langengrad",
  "番号|コード|住所|電話|緯度|経度|名称|担当|備考|地域|都道府県",
);

/** What happened, which is a baseline and never a limit. */
export const tellsOfPast = headingTest(
  "actuals?|history|historic*|past|previous|prior|last (?:week|month|quarter|year)|paid|invoiced|ly|ytd|histori*|anterior|pagad*|realise*|precedent*|payee?|vormonat|vorjahr|ist|bezahlt",
  "実績|前月|前年|履歴",
);

/** What a model gives, and takes nothing from. */
export const tellsOfResult = headingTest(
  "objective|obj|optim*|results?|solution|solved|answer|output|z|duals?|zielfunktion*|ergebnis|losung|objetivo|resultado|objectif|resultat",
  "目的関数|結果|最適",
);
