/** The problem, its scenarios and what has been worked out from them, and which of those results still hold. */
import type { Comparison } from "../../analysis/scenarios/comparison";
import type { Tornado } from "../../analysis/scenarios/tornado";
import type { Compared, Failed } from "../../analysis/scenarios/workbench";
import type { Problem } from "../../planning/problem";
import { nameKey } from "../../reading/cells/names";
import { needsColumns, type Scenario, type Scenarios, readScenarios } from "../../reading/scenarios/scenarios";
import { type Located, cellIn } from "../../reading/scenarios/table";
import type { Setup } from "../../reading/setup";
import { fairChange } from "../../reporting/what-if/phrases";
import { currencyOf } from "../../text/wording";
import { type RangeAddress, sameSheet } from "../../workbook/address";
import { isIgnored } from "../../workbook/finding";
import { finish, Pace } from "../../workbook/pace";
import type { Workbook } from "../../workbook/workbook";
import { dataFingerprint } from "../fingerprint";
import { modelFingerprint } from "../models/describe";
import type { ReadInputs } from "../session/inputs";
import { Choices } from "./choices";
import { Study } from "./study";
import type { Dated, SweepView, WhatIfView } from "./views";

/** A result, with the fingerprint of the problem that it answers. */
interface Stamped<Result> {
  readonly result: Result;
  readonly problem: string | undefined;
}

export class WhatIfData {
  private base?: {
    readonly inputs: ReadInputs;
    readonly fingerprint: string;
    readonly choices: Choices;
    readonly study: Study;
  };
  private located: Located = {};
  private read: Scenarios = { list: [], findings: [] };
  private direction: Setup["direction"] = "minimize";
  private costFormat?: string;
  private counts?: Problem["counts"];
  private comparison?: Stamped<Comparison> & { readonly byVersion: ReadonlyMap<string, Compared | Failed> };
  private sweep?: Stamped<SweepView>;
  private tornado?: Stamped<Tornado>;

  constructor(private readonly workbook: Workbook) {}

  get study(): Study | undefined {
    return this.base?.study;
  }

  get inputs(): ReadInputs | undefined {
    return this.base?.inputs;
  }

  get fingerprint(): string | undefined {
    return this.base?.fingerprint;
  }

  get scenarios(): readonly Scenario[] {
    return this.read.list;
  }

  /** Without `inputs`, names go unchecked and no result is known to hold. */
  async update(setup: Setup | undefined, inputs: ReadInputs | undefined, located: Located): Promise<void> {
    const wantsColumns = located.table !== undefined && needsColumns(located.table);
    if (inputs !== this.inputs || (wantsColumns && !this.study?.columns))
      this.base = inputs && (await this.baseOf(inputs, wantsColumns));
    const { reading } = inputs ?? {};
    if (reading)
      [this.costFormat, this.counts] = [
        reading.costFormat,
        reading.kind === "flow" ? reading.problem.counts : undefined,
      ];
    this.direction = this.study?.direction ?? setup?.direction ?? "minimize";
    this.located = located;
    this.read = located.table
      ? readScenarios(located.table, {
          resolver: this.study?.resolver,
          direction: this.direction,
          decimalMark: setup?.decimalMark,
        })
      : { list: [], findings: located.nearMiss ? [located.nearMiss] : [] };
  }

  find(name: string): Scenario | undefined {
    return this.scenarios.find((scenario) => nameKey(scenario.name) === nameKey(name));
  }

  /** Equal for as long as neither the scenario nor the problem changes. Moving its rows is no change. */
  versionOf({ name, rows, changes }: Scenario): string {
    const written = rows.map(({ cells }) => ({ ...cells, row: 0, scenario: "" }));
    // What a row chooses by another column can change while the model does not.
    const chosen = changes?.map(({ from, lanes, cells, weights }) => [from, lanes, cells, weights]);
    return JSON.stringify([this.base?.fingerprint, name, written, finish(dataFingerprint(chosen))]);
  }

  resultOf(scenario: Scenario): Compared | Failed | undefined {
    return this.comparison?.byVersion.get(this.versionOf(scenario));
  }

  /** `result` is for the scenarios as they now stand, in order. */
  keepComparison(result: Comparison): void {
    const results = this.scenarios.map((each, at) => {
      const compared = result.scenarios[at].result;
      return [this.versionOf(each), { ...compared, ...fairChange(compared, result.base) }] as const;
    });
    this.comparison = { ...this.stamped(result), byVersion: new Map(results) };
  }

  keepSweep(result: SweepView): void {
    this.sweep = this.stamped(result);
  }

  keepTornado(result: Tornado): void {
    this.tornado = this.stamped(result);
  }

  /** Whether the range lies in the table's columns, from its headings down. */
  holdsOnlyScenarios({ sheet, row, column, columns }: RangeAddress): boolean {
    const { table } = this.located;
    if (!table || !sameSheet(sheet, table.sheet.name) || row < table.headingRow) return false;
    const own = Object.values(table.columns);
    return own.filter((each) => each >= column && each < column + columns).length === columns;
  }

  view(): WhatIfView {
    const { table } = this.located;
    const { comparison } = this;
    return {
      direction: this.direction,
      counts: this.counts,
      currency: currencyOf(this.costFormat),
      sheet: table && cellIn(table, table.headingRow, "scenario"),
      scenarios: this.scenarios.map((each) => ({ name: each.name, rows: each.rows, result: this.resultOf(each) })),
      findings: this.read.findings,
      ignored: this.inputs?.reading.findings.filter(isIgnored) ?? [],
      isSolverModel: this.inputs?.reading.kind === "linear",
      choices: this.base?.choices,
      base: this.dated(comparison && { ...comparison, result: comparison.result.base }),
      sweep: this.dated(this.sweep),
      tornado: this.dated(this.tornado),
    };
  }

  private async baseOf(inputs: ReadInputs, wantsColumns: boolean): Promise<WhatIfData["base"]> {
    const pace = new Pace();
    const study = await Study.of(this.workbook, inputs.setup, inputs.reading, wantsColumns);
    return {
      inputs,
      study,
      fingerprint: await pace.run(modelFingerprint(inputs.reading)),
      choices: await Choices.of(inputs.reading, pace, study.columns),
    };
  }

  private stamped<Result>(result: Result): Stamped<Result> {
    return { result, problem: this.base?.fingerprint };
  }

  private dated<Result>(stamped: Stamped<Result> | undefined): Dated<Result> | undefined {
    return stamped && { ...stamped.result, outOfDate: stamped.problem !== this.base?.fingerprint };
  }
}
