/** The columns of the tables that both the terminal and the plan sheet show. */
import { amountOf, isClosed } from "../../design/uses";
import { say } from "../../text/message";
import type { LimitFigures, SiteFigures, UsePrice } from "./figures";
import type { PlannedReport } from "./report";
import type { Field } from "./shipments";

const ROLES = { supply: say`Supply`, transit: say`Depot`, demand: say`Demand` };

const limitEntry = (value: number): ReturnType<Field["of"]> => (Number.isFinite(value) ? value : say`No limit`);

/** Leaves out the columns that would be empty. */
function filled<Row>(rows: readonly Row[], fields: readonly Field<Row>[]): Field<Row>[] {
  return fields.filter(({ of }) => rows.some((row) => of(row) !== null));
}

export function siteFields(sites: readonly SiteFigures[]): Field<SiteFigures>[] {
  return filled(sites, [
    { heading: say`Site`, kind: "text", of: ({ name }) => name },
    { heading: say`Decision`, kind: "text", of: ({ open }) => (open ? say`Keep open` : say`Keep closed`) },
    { heading: say`Size`, kind: "text", of: ({ size }) => size ?? null },
    { heading: say`Used`, kind: "quantity", of: ({ open, used }) => (open ? used : null) },
    { heading: say`Capacity`, kind: "quantity", of: ({ open, capacity }) => (open ? limitEntry(capacity) : null) },
    {
      heading: say`How full`,
      kind: "share",
      of: ({ open, used, capacity }) => (open && capacity > 0 && capacity < Infinity ? used / capacity : null),
    },
    { heading: say`Fixed cost`, kind: "money", of: ({ open, fixedCost }) => (open ? fixedCost : null) },
  ]);
}

export function limitFields(limits: readonly LimitFigures[]): Field<LimitFigures>[] {
  return filled(limits, [
    { heading: say`Limit`, kind: "text", of: ({ label }) => label },
    { heading: say`Used`, kind: "quantity", of: ({ used }) => used },
    { heading: say`At least`, kind: "quantity", of: ({ least }) => least || null },
    { heading: say`At most`, kind: "quantity", of: ({ most = Infinity }) => (most < Infinity ? most : null) },
    { heading: say`Share`, kind: "share", of: ({ share }) => share ?? null },
    { heading: say`Least share`, kind: "share", of: ({ leastShare }) => leastShare ?? null },
    { heading: say`Most share`, kind: "share", of: ({ mostShare }) => mostShare ?? null },
    { heading: say`Short by`, kind: "quantity", of: ({ shortfall }) => shortfall || null },
    { heading: say`Shadow price`, kind: "money", isChange: true, of: ({ shadowPrice }) => shadowPrice ?? null },
  ]);
}

/** `rows` are of the plan's uses. */
export function amountFields(
  { solution: { problem }, checked }: PlannedReport,
  rows: readonly number[],
  priceOf: (row: number) => UsePrice,
): Field[] {
  const { uses } = checked;
  const rate = (field: "oneMore" | "oneLess") => (row: number) => {
    const { rates } = priceOf(row);
    return rates ? (rates[field] ?? say`no plan`) : null;
  };
  return filled(rows, [
    { heading: say`Place`, kind: "text", of: (row) => problem.places[uses.place[row]].name },
    { heading: say`Product`, kind: "text", of: (row) => problem.products?.[uses.product[row]] ?? null },
    { heading: say`Period`, kind: "text", of: (row) => problem.periods?.[uses.period[row]] ?? null },
    { heading: say`Role`, kind: "text", of: (row) => ROLES[problem.places[uses.place[row]].role] },
    {
      heading: say`Amount`,
      kind: "quantity",
      of: (row) => (isClosed(checked, row) ? say`Closed` : limitEntry(amountOf(problem, checked, row).amount)),
    },
    { heading: say`Used`, kind: "quantity", of: (row) => uses.used[row] },
    { heading: say`Short by`, kind: "quantity", of: (row) => uses.shortfall[row] || null },
    { heading: say`Shadow price`, kind: "money", isChange: true, of: (row) => priceOf(row).shadowPrice ?? null },
    { heading: say`One more`, kind: "money", isChange: true, of: rate("oneMore") },
    { heading: say`One less`, kind: "money", isChange: true, of: rate("oneLess") },
  ]);
}
