/** What a corrected set-up still takes from detection. */
import type { Candidate } from "../../reading/candidate";
import { sameRange } from "../../reading/ranges";
import { rangesOf, TABLE_OPTIONS, type RangeRole, type Setup, type SetupTable } from "../../reading/setup";
import type { Step } from "../../reading/steps";
import { intersect, type RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import { mainRange } from "./outline";

/** One month's export may have order lines to sum, or rows struck through, where the last had none. */
const AS_NEEDED: readonly Step["kind"][] = ["sum", "filtered", "struck"];

/** Adds the steps that the rows now call for, unless the user has had their say on them. */
export function withStepsOf(detected: Setup, setup: Setup): Setup {
  const tables = setup.tables.map((table) => {
    const { steps = [] } = table;
    const added = counterpart(table, detected)?.steps?.filter(
      ({ kind }) => AS_NEEDED.includes(kind) && !steps.some((step) => step.kind === kind),
    );
    return added?.length ? { ...table, steps: [...steps, ...added] } : table;
  });
  return { ...setup, tables };
}

/** The user's choices over the tables as they are now detected, unless those read cells that the user set aside. */
export function withTablesOf(detected: Setup, setup: Setup): Setup | undefined {
  const isAside = (range: RangeAddress): boolean => setup.setAside?.some((aside) => intersect(aside, range)) ?? false;
  const wasRead = (range: RangeAddress): boolean => rangesOf(setup).some((other) => intersect(other, range));
  if (rangesOf(detected).some((range) => isAside(range) && !wasRead(range))) return undefined;
  return { ...setup, tables: detected.tables, factors: detected.factors };
}

/** An assumption goes when the user has changed what it is about: the role of its cells, or how their table is read. */
export function assumptionsThatHold({ setup: detected, findings }: Candidate, setup: Setup): Finding[] {
  const changed = detected.tables.flatMap((table) => {
    const now = counterpart(table, setup);
    const roles = Object.keys(table.ranges) as RangeRole[];
    const moved = roles.filter((role) => !sameRange(table.ranges[role], now?.ranges[role]));
    const isReadOtherwise = TABLE_OPTIONS[table.kind].some((option) => table[option] !== now?.[option]);
    return [...moved.map((role) => table.ranges[role]), isReadOtherwise ? mainRange(table) : undefined];
  });
  const known = rangesOf(detected);
  const takenIn = rangesOf(setup).filter((range) => !known.some((other) => sameRange(range, other)));
  const settled = [...changed, ...takenIn, ...(setup.setAside ?? [])];
  return findings.filter(
    ({ severity, cell }) => severity !== "error" && !settled.some((range) => cell && range && intersect(range, cell)),
  );
}

/** The table of the other set-up that is of this kind, and reads some of the same cells. */
function counterpart({ kind, ranges }: SetupTable, { tables }: Setup): SetupTable | undefined {
  const shares = (other: SetupTable): boolean =>
    Object.values(other.ranges).some((range) => Object.values(ranges).some((own) => intersect(range, own)));
  return tables.find((other) => other.kind === kind && shares(other));
}
