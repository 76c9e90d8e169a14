import type { Job } from "../../../analysis/analysis";
import type { Highs } from "../../../linear/highs";
import type { Rates } from "../../../linear/rates";
import type { LinearSolution } from "../../../linear/solve";
import type { Status } from "../../../planning/plan";
import type { LinearReading } from "../../../reading/formulas/linear-reading";
import type { Brief } from "../../../reporting/brief";
import { linearBrief } from "../../../reporting/linear/brief";
import { type LinearJson, linearJson } from "../../../reporting/linear/json";
import {
  type Cure,
  type DecisionResult,
  type InputPrice,
  type LimitResult,
  type LinearReport,
  type Named,
  WHOLE_NUMBERS_FIXED,
} from "../../../reporting/linear/report";
import { linearPlanSheet, linearSensitivitySheet } from "../../../reporting/linear/sheets";
import type { Message } from "../../../text/message";
import { formatRange } from "../../../workbook/address";
import { finish } from "../../../workbook/pace";
import type { SheetContent } from "../../../workbook/sheet-content";
import type { Page, ResultView, Search } from "../../engine/views";
import type { Options } from "../../storage/options";
import type { Output } from "../../writing/user-ranges";
import type { Answer, SolveRequest } from "../answer";
import { linearOutputs } from "./outputs";
import { Prices } from "./prices";
import { type Outcome, reportOf } from "./report";
import { linearView } from "./result-view";

export interface PriceOutline {
  /** How many inputs have a price, by what they set. */
  readonly limits: number;
  readonly costs: number;
  /** How many have none, since the total follows a curve as they change. */
  readonly unpriced: number;
  readonly caveat?: Message;
}

/** A solved Solver model, and the questions that the pane may ask of it. */
export class LinearAnswer implements Answer {
  readonly status: Status;
  readonly solution?: LinearSolution;
  private readonly reading: LinearReading;
  private readonly report: LinearReport;
  private readonly shown: ResultView;
  private priced?: { readonly prices?: Prices };

  constructor(
    private readonly highs: Highs,
    request: SolveRequest<LinearReading>,
    outcome: Outcome,
    previous?: LinearAnswer,
  ) {
    this.reading = request.reading;
    this.solution = typeof outcome === "string" ? undefined : outcome;
    this.report = reportOf(highs, request, outcome);
    this.status = this.report.status;
    this.shown = linearView(this.reading, this.report, previous && { report: previous.report, view: previous.shown });
  }

  view(): ResultView {
    return this.shown;
  }

  brief(): Brief {
    return linearBrief(this.report, this.prices?.basis);
  }

  /** Each limit's rates both ways take solves of their own, so unless told it gives them only for a small model. */
  json({
    sensitivity,
    rates = this.prices?.isQuick,
  }: {
    readonly sensitivity: boolean;
    readonly rates?: boolean;
  }): LinearJson {
    const { prices, report } = this;
    return linearJson(report, {
      basis: prices?.basis,
      rates: prices && (sensitivity || rates) ? report.limits.map((_, row) => prices.ofLimit(row)) : undefined,
      inputs: sensitivity ? finish(this.allInputPrices()) : undefined,
    });
  }

  planSheet(): SheetContent {
    return linearPlanSheet(this.report, this.prices?.basis);
  }

  *sensitivitySheet(): Job<SheetContent> {
    return linearSensitivitySheet(this.report, this.prices?.basis, yield* this.allInputPrices());
  }

  outputs(options: Options): Output[] {
    return linearOutputs(this.reading, this.report, options, () => this.prices?.basis);
  }

  /** Those that are not 0 come first. */
  modelDecisions(search: Search): Page<DecisionResult> {
    return pageOf(this.report.decisions, search, ({ value }) => Number(value !== 0));
  }

  /** Those that bind come first, unless they only keep a cell at 0. */
  modelLimits(search: Search): Page<LimitResult> {
    return pageOf(this.report.limits, search, ({ binds, limit }) => (binds && limit === 0 ? 0 : 1 + Number(binds)));
  }

  modelCures(): readonly Cure[] {
    return this.report.cures;
  }

  /** `null` where the model has no prices. */
  modelPriceOutline(): PriceOutline | null {
    const inputs = this.prices?.inputs;
    if (!inputs) return null;
    const limits = inputs.filter(({ sets }) => sets === "limits").length;
    const caveat = this.report.wholeNumbersFixed ? WHOLE_NUMBERS_FIXED : undefined;
    return {
      limits,
      costs: inputs.length - limits,
      unpriced: this.reading.inputs.length - inputs.length,
      caveat,
    };
  }

  /** The largest prices come first. */
  modelInputPrices(sets: InputPrice["sets"], search: Search): Page<InputPrice> {
    const inputs = this.prices?.inputs.filter((input) => input.sets === sets) ?? [];
    const { rows, total } = pageOf(inputs, search, ({ weight }) => weight);
    return { rows: rows.flatMap((input) => this.prices?.ofInput(input) ?? []), total };
  }

  modelLimitPrices(search: Search): Page<Named & Rates> {
    const { prices } = this;
    const limits = this.report.limits.map(({ cell, name, limit }, row) => ({ cell, name, value: limit, row }));
    const { rows, total } = pageOf(limits, search, ({ row }) => Math.abs(prices?.basis.limits[row].shadowPrice ?? 0));
    const priced = rows.flatMap(({ row, ...limit }) => {
      const rates = prices?.ofLimit(row);
      return rates ? { ...limit, ...rates } : [];
    });
    return { rows: priced, total };
  }

  private get prices(): Prices | undefined {
    this.priced ??= { prices: this.solution && Prices.of(this.highs, this.reading, this.solution) };
    return this.priced.prices;
  }

  private *allInputPrices(): Job<InputPrice[]> {
    const { inputs = [] } = this.prices ?? {};
    const found: InputPrice[] = [];
    for (const [at, input] of inputs.entries()) {
      const price = this.prices?.ofInput(input);
      if (price) found.push(price);
      yield at / inputs.length;
    }
    return found;
  }
}

/** The rows whose name or address holds the text, those of the highest rank first. */
function pageOf<Row extends Named>(
  all: readonly Row[],
  { text, count }: Search,
  rank: (row: Row) => number,
): Page<Row> {
  const wanted = text.trim().toLowerCase();
  const found = all.filter(
    ({ name, cell }) => !wanted || `${name} ${formatRange(cell)}`.toLowerCase().includes(wanted),
  );
  return { rows: found.sort((a, b) => rank(b) - rank(a)).slice(0, count), total: found.length };
}
