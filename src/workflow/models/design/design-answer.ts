import type { Job } from "../../../analysis/analysis";
import type { Alternatives } from "../../../design/alternatives";
import type { DesignSolution } from "../../../design/solve";
import { listedUses } from "../../../design/uses";
import { largestFew } from "../../../planning/largest";
import type { Status } from "../../../planning/plan";
import type { Brief } from "../../../reporting/brief";
import { comparableTotal, countSentence, ruleSentence, siteSentence } from "../../../reporting/design/alternatives";
import { designBrief } from "../../../reporting/design/brief";
import { siteFigures } from "../../../reporting/design/figures";
import { designJson } from "../../../reporting/design/json";
import { designPlanSheet } from "../../../reporting/design/plan-sheet";
import {
  type DesignReport,
  partsOf,
  planned,
  type PlannedReport,
  priceCaveats,
} from "../../../reporting/design/report";
import { designSensitivitySheet } from "../../../reporting/design/sensitivity-sheet";
import type { JsonReport } from "../../../reporting/json-report";
import type { SheetContent } from "../../../workbook/sheet-content";
import type { DiagramView, Page, ResultView, Search } from "../../engine/views";
import type { Options } from "../../storage/options";
import type { Output } from "../../writing/user-ranges";
import type { Answer } from "../answer";
import { flowDiagram } from "../flow/diagram";
import { explainUse, listLimits, listShipments, listShortfalls, listUses } from "./lists";
import { designOutputs } from "./outputs";
import { designView, type Earlier } from "./result-view";
import type * as View from "./views";

/** A solved design, and the questions that the pane may ask of it. */
export class DesignAnswer implements Answer {
  readonly status: Status;
  readonly solution: DesignSolution;
  private earlier?: Earlier;
  private shown?: ResultView;

  constructor(
    readonly report: DesignReport,
    private readonly alternatives: Alternatives,
    previous?: Answer,
  ) {
    this.solution = report.solution;
    this.status = report.solution.status;
    this.earlier = previous && {
      view: previous.view(),
      solution: previous instanceof DesignAnswer ? previous.solution : undefined,
    };
  }

  view(): ResultView {
    this.shown ??= designView(this.report, this.earlier);
    this.earlier = undefined;
    return this.shown;
  }

  brief(): Brief {
    return designBrief(this.report);
  }

  json({ sensitivity }: { readonly sensitivity: boolean }): JsonReport {
    return designJson(this.report, sensitivity);
  }

  planSheet(): SheetContent {
    return designPlanSheet(this.report);
  }

  sensitivitySheet(): Job<SheetContent> {
    return designSensitivitySheet(this.report, this.alternatives);
  }

  outputs(options: Options): Output[] {
    return designOutputs(this.report, options);
  }

  /** By row of the plan's uses, the change in the total as its amount rises. `NaN` where that is not known. */
  usePrices(): Float64Array {
    return this.plan.prices.shadowPrices();
  }

  designOutline(): View.DesignOutline {
    const { plan, alternatives } = this;
    const { products = [], limits = [] } = this.solution.problem;
    return {
      products,
      parts: partsOf(plan),
      sites: siteFigures(plan).sort((a, b) => Number(b.open) - Number(a.open)),
      siteCounts: alternatives.counts,
      rules: alternatives.rules.map(({ label, subject }) => ({ label, cell: plan.locate(subject) })),
      hasLimits: limits.length > 0,
      caveats: priceCaveats(plan),
    };
  }

  /** It has a flow's name and shape, so that one list shows both. */
  shortfalls(search: Search): Page<View.UseRow & { readonly place: number }> {
    return listShortfalls(this.plan, search);
  }

  designShipments(search: View.DesignSearch): Page<View.ShipmentRow> {
    return listShipments(this.plan, search);
  }

  designLimits(search: Search): Page<View.LimitRow> {
    return listLimits(this.plan, search);
  }

  designPrices(search: View.DesignSearch): Page<View.UseRow> {
    return listUses(this.plan, search);
  }

  designPrice(row: number): View.UseView {
    return explainUse(this.plan, row);
  }

  /** The row that stands for a place: of its products and periods, the one with the most. */
  designRowOf(place: number): number {
    const { uses } = this.plan.checked;
    const rows = listedUses(this.solution.problem, this.plan.checked).filter((row) => uses.place[row] === place);
    return largestFew(rows, 1, (row) => uses.used[row])[0];
  }

  /** Several products are added up in the first measure. */
  designDiagram(only: Pick<View.DesignSearch, "product" | "period">): DiagramView {
    const { places, lanes, direction, measures } = this.solution.problem;
    const { lane, product, period, quantity } = this.plan.checked.plan.shipments;
    const isShown = (_: number, at: number): boolean =>
      (only.product ?? product[at]) === product[at] && (only.period ?? period[at]) === period[at];
    const measured =
      measures && only.product === undefined
        ? quantity.map((amount, at) => amount * measures[0].size[product[at]])
        : quantity;
    return flowDiagram(
      { kind: "network", direction, places, lanes },
      { lane: lane.filter(isShown), quantity: measured.filter(isShown) },
    );
  }

  /** Each of these three takes a solve the first time. */
  siteWorth(place: number): View.OtherPlan {
    const [other, sites] = [this.alternatives.ofSite(place), siteFigures(this.plan)];
    const site = sites[this.alternatives.sites.indexOf(place)];
    return { total: comparableTotal(other), sentence: siteSentence(this.solution.problem, sites, site, other) };
  }

  bestWithSites(count: number): View.OtherPlan {
    const other = this.alternatives.ofCount(count);
    return { total: comparableTotal(other), sentence: countSentence(this.solution.problem, other) };
  }

  ruleCost(rule: number): View.OtherPlan {
    const other = this.alternatives.ofRule(rule);
    return { total: comparableTotal(other), sentence: ruleSentence(this.solution.problem, other) };
  }

  private get plan(): PlannedReport {
    const plan = planned(this.report);
    if (!plan) throw new Error("There is no plan to ask this of.");
    return plan;
  }
}
