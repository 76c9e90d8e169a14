/** Joins a solved design to the cells that it was read from. */
import { once } from "../../../analysis/once";
import { inputValue } from "../../../design/changes/inputs";
import type { Typed } from "../../../design/diagnosis/cures";
import { diagnose } from "../../../design/diagnosis/diagnose";
import { inputsOf } from "../../../design/prices/inputs";
import { DesignPrices } from "../../../design/prices/prices";
import type { DesignSubject } from "../../../design/problem";
import type { DesignSolution } from "../../../design/solve";
import type { Highs } from "../../../linear/highs";
import type { DesignReading } from "../../../reading/build/design-reading";
import { designSource } from "../../../reading/design-origins";
import type { Share } from "../../../reading/figures";
import type { DesignReport, InputCell } from "../../../reporting/design/report";
import { createWording } from "../../../text/wording";
import { formatRange } from "../../../workbook/address";
import type { SolveRequest } from "../answer";

export function reportOf(
  highs: Highs,
  { reading, wording }: SolveRequest<DesignReading>,
  solution: DesignSolution,
): DesignReport {
  const { origins, findings, costFormat, summary } = reading;
  const { problem, checked } = solution;
  const sourceOf = (subject: DesignSubject): Share | undefined => origins && designSource(origins, subject);

  const byCell = once(() => {
    const cells = new Map<string, InputCell & { direction: [DesignSubject, number][] }>();
    const banded = new Set(problem.bands?.lane);
    for (const subject of inputsOf(problem)) {
      // The cell of a rate for a truck or a band is its lane's too, but sets only the truck's or the band's.
      const { kind, field, index } = subject;
      if (kind === "lane" && field === "cost" && (banded.has(index) || Number(problem.lanes.loadSize?.[index]) > 0))
        continue;
      const source = sourceOf(subject);
      if (!source || Number.isNaN(source.value) || !source.factor) continue;
      const key = formatRange(source.cell);
      cells
        .set(key, cells.get(key) ?? { cell: source.cell, value: source.value, direction: [] })
        .get(key)
        ?.direction.push([subject, source.factor]);
    }
    return cells;
  });
  function inputCellOf(subject: DesignSubject): InputCell | undefined {
    const source = sourceOf(subject);
    if (!source || Number.isNaN(source.value)) return undefined;
    return byCell().get(formatRange(source.cell)) ?? { ...source, direction: [[subject, source.factor]] };
  }
  const typedOf = (subject: DesignSubject): Typed =>
    inputCellOf(subject) ?? { value: inputValue(problem, subject), direction: [[subject, 1]] };

  return {
    solution,
    summary,
    findings,
    costFormat,
    words: createWording(wording),
    prices: checked && new DesignPrices(highs, solution, checked),
    locate: (subject) => sourceOf(subject)?.cell,
    inputCells: once(() => [...byCell().values()]),
    inputCellOf,
    diagnosis: once(() => diagnose(highs, solution, typedOf)),
  };
}
