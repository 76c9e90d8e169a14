/** One HTML file to mail. It has no script, and its own policy forbids every request. */
import type { Scene } from "../../map/scene";
import { type Message, type MessageValue, money, percent, say } from "../../text/message";
import type { Wording } from "../../text/wording";
import { PALETTE } from "../palette";
import type { Column, Entry } from "../sheet-builder";
import type { Verdict } from "../verdict";
import type { Chapter } from "./chapters";
import { Markup, markup } from "./html";
import { mapFigure } from "./report-map";

export interface Explanation {
  readonly title: string;
  readonly lines: readonly string[];
}

export interface Report {
  readonly language: string;
  /** When, and from what, it was made. */
  readonly stamp: Message;
  readonly summary: Message;
  readonly totalName: Message;
  readonly total: number | null;
  readonly verdict: Verdict;
  /** What comes before the map, and after it. */
  readonly opening: readonly Chapter[];
  readonly map?: Scene;
  readonly details: readonly Chapter[];
  readonly explanations: readonly Explanation[];
  readonly closing: readonly Chapter[];
}

const MOST_ROWS = 25;

const STYLE = new Markup(`
body{font:15px/1.45 "Segoe UI",system-ui,sans-serif;color:#1b1b1b;background:#fff;max-width:56rem;margin:2rem auto;padding:0 1rem}
h1,h2{color:${PALETTE.accent};line-height:1.2}h1{margin-bottom:.2rem}h2{font-size:1.2rem;margin:2rem 0 .5rem}h3{font-size:1rem;margin:1rem 0 .2rem}
p,li,td{overflow-wrap:break-word}.note{color:${PALETTE.muted};font-size:.87rem;margin:.3rem 0}
.verdict{border-left:4px solid #107c10;background:#f5f5f5;padding:.6rem 1rem;margin:1.2rem 0}.verdict p{margin:.2rem 0}
.caution{border-color:#b75c00}.bad{border-color:${PALETTE.alert}}.total{font-size:1.9rem;font-weight:600}
.scroll{overflow-x:auto}table{border-collapse:collapse;min-width:55%;font-size:.9rem;font-variant-numeric:tabular-nums}
th,td{padding:.25rem .6rem;text-align:left;border-bottom:1px solid #e0e0e0}thead th{border-color:#1b1b1b;vertical-align:bottom}
.figure{text-align:right}td.figure{white-space:nowrap}tfoot td{font-weight:600;border-top:1px solid #1b1b1b;border-bottom:0}
figure{margin:0}figure>svg{width:100%;height:auto;border:1px solid #e0e0e0}figcaption span{display:inline-block;margin-right:1rem}
@page{margin:16mm}@media print{body{font-size:10.5pt;margin:0;max-width:none}.scroll{overflow:visible}table{font-size:8.5pt}
h2,h3{break-after:avoid}tr,figure,.verdict{break-inside:avoid}tfoot{display:table-row-group}*{print-color-adjust:exact}}`);

export function reportHtml(report: Report, words: Wording): string {
  const { verdict, total, map, explanations } = report;
  const title = words(say`Lanewise report`);
  const chapters = (list: readonly Chapter[]): Markup[] => list.map((chapter) => chapterOf(chapter, words));
  return markup`<!doctype html>
<html lang="${report.language}"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
<title>${title}</title><style>${STYLE}</style></head><body><main>
<h1>${title}</h1><p class="note">${words(report.summary)}<br>${words(report.stamp)}</p>
<div class="verdict ${verdict.tone}">${total !== null && markup`<p>${words(report.totalName)}</p><p class="total">${words(money(total))}</p>`}
<p>${words(verdict.text)}</p>${listOf(verdict.ignored.map(({ message }) => words(message)))}</div>
${chapters(report.opening)}
${map && markup`<h2>${words(say`Map`)}</h2>${mapFigure(map, words)}`}
${chapters(report.details)}
${explanations.length > 0 && markup`<h2>${words(say`Why`)}</h2>`}
${explanations.map((each) => markup`<h3>${each.title}</h3>${listOf(each.lines)}`)}
${chapters(report.closing)}
</main></body></html>
`.source;
}

const listOf = (items: readonly string[]): Markup | false =>
  items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;

function chapterOf({ heading, lead = [], columns, rows = [], footer, notes = [] }: Chapter, words: Wording): Markup {
  const rest = rows.length > MOST_ROWS ? [say`The first ${MOST_ROWS} of ${rows.length} are shown.`] : [];
  const table = columns && tableOf(columns, rows.slice(0, MOST_ROWS), footer, words);
  return markup`<h2>${words(heading)}</h2>${lead.map((text) => markup`<p>${words(text)}</p>`)}${table}
${[...rest, ...notes].map((text) => markup`<p class="note">${words(text)}</p>`)}`;
}

function tableOf(
  columns: readonly Column[],
  rows: readonly (readonly Entry[])[],
  footer: readonly Entry[] | undefined,
  words: Wording,
): Markup {
  const classOf = (column: number): string => (columns[column].kind === "text" ? "" : "figure");
  function shown(entry: Entry, { kind }: Column): MessageValue {
    if (typeof entry !== "number") return entry ?? "";
    return kind === "money"
      ? money(Math.abs(entry) < 1 ? entry : Number(entry.toFixed(2)))
      : kind === "share"
        ? percent(entry)
        : entry;
  }
  const row = (entries: readonly Entry[]): Markup =>
    markup`<tr>${entries.map((entry, at) => markup`<td class="${classOf(at)}">${words(shown(entry, columns[at]))}</td>`)}</tr>\n`;
  const headings = columns.map(
    ({ heading }, at) => markup`<th scope="col" class="${classOf(at)}">${words(heading ?? "")}</th>`,
  );
  return markup`<div class="scroll"><table><thead><tr>${headings}</tr></thead><tbody>${rows.map(row)}</tbody>${footer && markup`<tfoot>${row(footer)}</tfoot>`}</table></div>`;
}
