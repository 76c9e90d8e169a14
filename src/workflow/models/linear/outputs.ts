/** Lays a solved model out for the user's own cells. */
import { cellKey } from "../../../reading/formulas/range-values";
import type { LinearReading } from "../../../reading/formulas/linear-reading";
import { sequence } from "../../../reading/ranges";
import type { BasisPrices, LinearReport } from "../../../reporting/linear/report";
import { say } from "../../../text/message";
import { cellOf, formatRange, type RangeAddress } from "../../../workbook/address";
import type { WritableValue } from "../../../workbook/cell";
import type { Options } from "../../storage/options";
import { type Output, subtract } from "../../writing/user-ranges";
import { fit } from "../flow/outputs";

export function linearOutputs(
  { changing }: LinearReading,
  report: LinearReport,
  { fillDecisions, flows, prices }: Options,
  pricesOf: () => BasisPrices | undefined,
): Output[] {
  const values = new Map(report.decisions.map(({ cell, value }) => [cellKey(cell), value]));
  const filled = (fillDecisions ? withoutOverlaps(changing) : []).map((range, index) => ({
    purpose: `decisions${index + 1}`,
    range,
    values: sequence(0, range.rows).map((down) =>
      sequence(0, range.columns).map((across) => values.get(cellKey(cellOf(range, down, across))) ?? 0),
    ),
  }));
  const outputs = [
    ...filled,
    ...(flows ? [fit("flows", flows, decisionList(report))] : []),
    ...(prices ? [fit("prices", prices, limitList(report, pricesOf()))] : []),
  ];
  return report.objective === null ? outputs.map(({ purpose }) => ({ purpose, values: [] })) : outputs;
}

/** Solver's blocks may overlap, but two results may not be written to one cell. */
function withoutOverlaps(blocks: readonly RangeAddress[]): RangeAddress[] {
  const kept: RangeAddress[] = [];
  for (const block of blocks)
    kept.push(...kept.reduce((pieces, other) => pieces.flatMap((piece) => subtract(piece, other)), [block]));
  return kept;
}

function decisionList({ decisions, words }: LinearReport): WritableValue[][] {
  const rows = decisions.map(({ name, cell, value }) => [name, formatRange(cell), value]);
  return [[say`Decision`, say`Cell`, say`Value`].map(words), ...rows];
}

function limitList({ limits, words }: LinearReport, prices: BasisPrices | undefined): WritableValue[][] {
  const rows = limits.map(({ name, cell }, at) => [name, formatRange(cell), prices?.limits[at].shadowPrice ?? null]);
  return [[say`Constraint`, say`Cell`, say`Shadow price`].map(words), ...rows];
}
