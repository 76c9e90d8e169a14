/** A solved Solver model, as the command line prints it. */
import { money, say } from "../../text/message";
import { formatRange } from "../../workbook/address";
import {
  type Brief,
  type BriefColumn,
  listed,
  MOST_ROWS,
  noticesIn,
  type Section,
  sentence,
  verdictParts,
  warningsIn,
} from "../brief";
import { type BasisPrices, type LinearReport, type Named, SIGNS, WHOLE_NUMBERS_FIXED } from "./report";

export function linearBrief(report: LinearReport, prices: BasisPrices | undefined): Brief {
  const { objective, findings, causes, cures } = report;
  const used = report.decisions.filter(({ value }) => value !== 0);
  const limits = report.limits
    .map((limit, at) => ({ ...limit, price: prices?.limits[at].shadowPrice ?? 0 }))
    .sort((a, b) => Number(b.binds) - Number(a.binds) || Math.abs(b.price) - Math.abs(a.price));
  const zeros = report.decisions.length - used.length;
  return [
    [sentence(report.summary)],
    [
      ...(objective === null ? [] : [sentence(say`${report.totalName}: ${money(objective)}`)]),
      ...verdictParts(report.verdict),
    ],
    [
      ...tableOf(
        used,
        (rows) => [{ heading: say`Value`, cells: rows.map(({ value }) => value), numeric: true }],
        say`Decision`,
      ),
      ...(zeros > 0 ? [sentence(say`Changing cells at 0: ${zeros}.`)] : []),
    ],
    [
      ...tableOf(
        limits,
        (rows) => [
          { heading: say`Value`, cells: rows.map(({ value }) => value), numeric: true },
          { heading: say`Limit`, cells: rows.map(({ sign, limit }) => say`${SIGNS[sign]} ${limit}`), numeric: true },
          { heading: say`Binds`, cells: rows.map(({ binds }) => (binds ? say`Yes` : "")) },
          ...(prices
            ? [{ heading: say`Shadow price`, cells: rows.map(({ price }) => money(price)), numeric: true }]
            : []),
        ],
        say`Constraint`,
      ),
      ...(prices && report.wholeNumbersFixed ? [sentence(WHOLE_NUMBERS_FIXED)] : []),
    ],
    listed(
      say`Why there is no plan`,
      causes.map(({ message }) => message),
    ),
    listed(
      say`What would cure it`,
      cures.map(({ message }) => message),
    ),
    listed(say`Warnings`, warningsIn(findings)),
    listed(say`How the data was read`, noticesIn(findings)),
  ];
}

function tableOf<Row extends Named>(
  all: readonly Row[],
  figures: (rows: readonly Row[]) => BriefColumn[],
  heading: BriefColumn["heading"],
): Section {
  if (all.length === 0) return [];
  const rows = all.slice(0, MOST_ROWS);
  const columns = [
    { heading, cells: rows.map(({ name }) => name) },
    { heading: say`Cell`, cells: rows.map(({ cell }) => formatRange(cell)) },
    ...figures(rows),
  ];
  const more = all.length > rows.length ? [sentence(say`The first ${rows.length} of ${all.length} are shown.`)] : [];
  return [{ kind: "table", columns }, ...more];
}
