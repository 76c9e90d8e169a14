/** The `--json` object for a Solver model. */
import type { Rates } from "../../linear/rates";
import { formatRange } from "../../workbook/address";
import type { JsonInput } from "../json-inputs";
import { finite, jsonRemark, type JsonReport, jsonVerdict } from "../json-report";
import { type Allowance, type BasisPrices, type InputPrice, type LinearReport, type Named } from "./report";

interface JsonCell {
  readonly cell: string;
  readonly name: string;
  readonly value: number;
}

/** `null` is no limit. They are absent, as the price is, where the model has no prices. */
interface JsonAllowance {
  readonly allowableIncrease?: number | null;
  readonly allowableDecrease?: number | null;
}

export interface JsonLimit extends JsonCell, JsonAllowance {
  readonly sign: "<=" | "=" | ">=";
  readonly limit: number;
  readonly binding: boolean;
  readonly shadowPrice?: number;
  /** The change in the total as this limit alone rises, and as it falls. `null` where no plan exists that way. */
  readonly oneMore?: number | null;
  readonly oneLess?: number | null;
}

export interface JsonDecision extends JsonCell, JsonAllowance {
  readonly cost: number;
  readonly reducedCost?: number;
}

export interface LinearJson extends JsonReport {
  readonly limits: readonly JsonLimit[];
  readonly decisions: readonly JsonDecision[];
  readonly wholeNumbersFixed: boolean;
}

export interface JsonPrices {
  readonly basis?: BasisPrices;
  /** By limit. */
  readonly rates?: readonly (Rates | undefined)[];
  readonly inputs?: readonly InputPrice[];
}

const jsonCell = ({ cell, name, value }: Named): JsonCell => ({ cell: formatRange(cell), name, value });

const jsonAllowance = ({ increase, decrease }: Allowance): JsonAllowance => ({
  allowableIncrease: finite(increase),
  allowableDecrease: finite(decrease),
});

const jsonInput = ({ cell, value, more, less }: InputPrice): JsonInput => ({
  cell: formatRange(cell),
  value,
  oneMore: more.rate,
  oneLess: less.rate,
  allowableIncrease: finite(more.range),
  allowableDecrease: finite(less.range),
});

export function linearJson(report: LinearReport, { basis, rates, inputs }: JsonPrices): LinearJson {
  const { words, status, objective, bound, wholeNumbersFixed } = report;
  return {
    status,
    objective,
    bound,
    algorithm: "highs",
    ...jsonVerdict(words, report.verdict),
    flows: [],
    nodes: [],
    decisions: report.decisions.map((decision, at) => ({
      ...jsonCell(decision),
      cost: decision.cost,
      ...(basis && { reducedCost: basis.decisions[at].reducedCost, ...jsonAllowance(basis.decisions[at]) }),
    })),
    limits: report.limits.map((limit, at) => ({
      ...jsonCell(limit),
      sign: limit.sign === "exactly" ? "=" : limit.sign === "atLeast" ? ">=" : "<=",
      limit: limit.limit,
      binding: limit.binds,
      ...(basis && { shadowPrice: basis.limits[at].shadowPrice, ...jsonAllowance(basis.limits[at]) }),
      ...(rates?.[at] && { oneMore: rates[at].more.rate, oneLess: rates[at].less.rate }),
    })),
    wholeNumbersFixed,
    warnings: [...report.findings, ...report.causes].map((remark) => jsonRemark(words, remark)),
    cures: report.cures.map((cure) => ({ ...jsonRemark(words, cure), value: cure.value, shortfall: 0 })),
    ...(inputs && { inputs: inputs.map(jsonInput) }),
  };
}
