/** Makes the sheets and files that are handed on, from the answer's figures and the workbook's own columns. */
import type { MapData } from "../../handover/map-data";
import { laneAttributes } from "../../reading/attributes";
import { withNumbers } from "../../reading/cells/plain-number";
import { type Chapter, customersChapter, savingChapters, splitChapter } from "../../reporting/handover/chapters";
import { chaptersSheet, type HandoverContext } from "../../reporting/handover/chapters-sheet";
import { type DispatchColumn, dispatchColumns, dispatchSheet } from "../../reporting/handover/dispatch";
import { dispatchCsv } from "../../reporting/handover/dispatch-csv";
import { type Explanation, reportHtml } from "../../reporting/handover/report";
import { type Message, say } from "../../text/message";
import type { Wording } from "../../text/wording";
import { isCellError } from "../../workbook/cell";
import type { SheetContent } from "../../workbook/sheet-content";
import type { Workbook } from "../../workbook/workbook";
import type { ResultView } from "../engine/views";
import { madeFrom } from "../writing/stamp";
import type { Handover } from "./handover";

/** A `Handover`, here or in a worker. */
export type Figures = {
  readonly [Method in keyof Handover]: () => ReturnType<Handover[Method]> | Promise<ReturnType<Handover[Method]>>;
};

export interface ReportOptions {
  readonly language: string;
  /** The names of the sheets or files that were read. */
  readonly from: readonly string[];
  readonly scenarios?: Chapter;
  readonly explanations?: readonly Explanation[];
}

export const PAPERS = {
  dispatch: say`Lanewise dispatch`,
  costs: say`Lanewise costs`,
  saving: say`Lanewise saving`,
};

export type Paper = keyof typeof PAPERS;

export class Papers {
  constructor(
    private readonly workbook: Workbook,
    private readonly figures: Figures,
    private readonly result: ResultView,
    private readonly words: Wording,
  ) {}

  async sheet(paper: Paper): Promise<SheetContent> {
    const { summary, costFormat } = await this.figures.handoverOutline();
    const context: HandoverContext = { words: this.words, costFormat, summary, verdict: this.result.verdict };
    if (paper === "dispatch") return dispatchSheet(await this.dispatch(), context);
    if (paper === "saving") return chaptersSheet(PAPERS.saving, await this.saving(), context);
    const costs = await this.figures.planCosts();
    return chaptersSheet(PAPERS.costs, [splitChapter(costs), customersChapter(costs)], context);
  }

  async csv(): Promise<string> {
    return dispatchCsv(await this.dispatch());
  }

  /** Where the tables give no positions, cities are looked up. */
  async map(): Promise<MapData> {
    const [data, { origins }] = await Promise.all([this.figures.planMap(), this.figures.planOrigins()]);
    const { withCities } = await import(/* webpackChunkName: "map" */ "./cities");
    return withCities(this.workbook, origins, data);
  }

  async report({ language, from, scenarios, explanations = [] }: ReportOptions): Promise<string> {
    const { result, figures } = this;
    const { summary, isNetwork } = await figures.handoverOutline();
    const costs = isNetwork ? await figures.planCosts() : undefined;
    const [saving, ...savingDetails] = await this.saving();
    const drawing = isNetwork ? await import(/* webpackChunkName: "map" */ "../../map/draw") : undefined;
    const notes = (heading: Message, items: readonly { readonly message: Message }[]): Chapter[] =>
      items.length > 0 ? [{ heading, lead: items.map(({ message }) => message) }] : [];
    const warnings = result.findings.filter(({ severity }) => severity !== "notice");
    const report = {
      language,
      stamp: madeFrom(from),
      summary,
      totalName: result.totalName,
      total: result.objective,
      verdict: result.verdict,
      opening: [
        ...notes(say`Warnings`, [...warnings, ...result.causes]),
        ...(costs ? [splitChapter(costs)] : []),
        ...(saving ? [saving] : []),
      ],
      map: await drawing?.drawMap(await this.map(), { colourBy: "site" }),
      details: [
        ...(scenarios ? [scenarios] : []),
        ...savingDetails.filter(({ footer }) => !footer),
        ...(costs?.customers.length ? [customersChapter(costs)] : []),
      ],
      explanations,
      closing: notes(
        say`How the data was read`,
        result.findings.filter((finding) => !warnings.includes(finding)),
      ),
    };
    return reportHtml(report, this.words);
  }

  private async saving(): Promise<Chapter[]> {
    const baseline = await this.figures.baseline();
    return baseline ? savingChapters(baseline) : [];
  }

  private async dispatch(): Promise<DispatchColumn[]> {
    const { figures, workbook } = this;
    const [plan, { origins, rows }, { unit }] = await Promise.all([
      figures.itemisedPlan(),
      figures.planOrigins(),
      figures.handoverOutline(),
    ]);
    const attributes = await laneAttributes(workbook, origins, rows);
    const own = await Promise.all(
      attributes.map(async ({ heading, values, cell }) => {
        const [[format]] = await workbook.readNumberFormats(cell);
        const written = withNumbers(values).map((value) =>
          isCellError(value) ? value.error : typeof value === "boolean" ? String(value).toUpperCase() : value,
        );
        return { heading, values: written, numberFormat: format === "@" ? "General" : format };
      }),
    );
    return dispatchColumns(plan, own, this.words, unit);
  }
}
