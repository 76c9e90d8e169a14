/** The corrections a user can make to a set-up, and the vocabulary for offering them. */
import { rangesOf, TABLE_ROLES, type RangeRole, type Setup, type SetupTable, type TableKind } from "../reading/setup";
import { stepsOf } from "../reading/steps";
import { intersect, isRangeAddress, type RangeAddress } from "../workbook/address";

export { ROLE_LABELS, TABLE_LABELS } from "../reading/labels";
export { solverAlone } from "../reading/formulas/solver-setup";
export { switched, withAnswer, withStep } from "../reading/steps";
export { TABLE_OPTIONS, TABLE_ROLES } from "../reading/setup";

/** The roles whose cells may hold words. */
export const WORD_ROLES: readonly RangeRole[] = [
  ...(["from", "to", "lane", "names", "rowNames", "columnNames", "labels", "signs", "choices"] as const),
  ...(["periods", "duePeriods", "products", "carriers", "sizeNames", "mustOpen", "singleSource"] as const),
];

export type SetupEdit = (setup: Setup) => Setup;

function editTable(index: number, edit: (table: SetupTable) => SetupTable): SetupEdit {
  return (setup) => ({ ...setup, tables: setup.tables.map((table, at) => (at === index ? edit(table) : table)) });
}

/** A role's unit came from the heading of its old cells, so it goes with them. `heading` is that of the new ones. */
export function withRole(table: SetupTable, role: RangeRole, range?: RangeAddress, heading?: string): SetupTable {
  const ranges = Object.entries({ ...table.ranges, [role]: range }).filter(([, cells]) => cells);
  const units = stepsOf(table, "unit").filter((step) => step.role === role);
  const isByRow = range !== undefined && units.some(({ unit }) => isRangeAddress(unit));
  const steps = (table.steps ?? []).filter((step) => isByRow || !units.some((unit) => unit === step));
  if (range && heading && !isByRow && !WORD_ROLES.includes(role)) steps.push({ kind: "unit", role, unit: heading });
  return { ...table, ranges: Object.fromEntries(ranges), steps: steps.length > 0 ? steps : undefined };
}

export function setRange(index: number, role: RangeRole, range?: RangeAddress, heading?: string): SetupEdit {
  const edit = editTable(index, (table) => withRole(table, role, range, heading));
  return (setup) => (range ? takeBack(range)(edit(setup)) : edit(setup));
}

/** The user says that these cells do not bear on the plan, so nothing more is said of them. */
export function setAside(...cells: RangeAddress[]): SetupEdit {
  return (setup) => ({ ...setup, setAside: [...(setup.setAside ?? []), ...cells] });
}

export function takeBack(cells: RangeAddress): SetupEdit {
  return (setup) => ({ ...setup, setAside: setup.setAside?.filter((range) => !intersect(range, cells)) });
}

/** Sets aside what an edit leaves unread. */
function settingAside(edit: SetupEdit): SetupEdit {
  return (before) => {
    const after = edit(before);
    const read = rangesOf(after);
    return setAside(...rangesOf(before).filter((range) => !read.some((other) => intersect(range, other))))(after);
  };
}

export function removeRange(index: number, role: RangeRole): SetupEdit {
  return settingAside(setRange(index, role));
}

/** A range that already has the new role takes the old one in exchange. */
export function changeRole(index: number, from: RangeRole, to: RangeRole): SetupEdit {
  return editTable(index, (table) => {
    const headingOf = (role: RangeRole): string | undefined =>
      stepsOf(table, "unit").flatMap((step) =>
        step.role === role && !isRangeAddress(step.unit) ? [step.unit] : [],
      )[0];
    const moved = withRole(table, to, table.ranges[from], headingOf(from));
    return withRole(moved, from, table.ranges[to], headingOf(to));
  });
}

/** A table that changes its kind keeps the ranges that the new kind has a use for. */
export function setTableOptions(index: number, change: Omit<Partial<SetupTable>, "ranges">): SetupEdit {
  return editTable(index, (table) => {
    const roles: readonly string[] = TABLE_ROLES[change.kind ?? table.kind];
    const ranges = Object.entries(table.ranges).filter(([role]) => roles.includes(role));
    return { ...table, ...change, ranges: Object.fromEntries(ranges) };
  });
}

export function addTable(kind: TableKind): SetupEdit {
  return (setup) => ({ ...setup, tables: [...setup.tables, { kind, ranges: {} }] });
}

export function removeTable(index: number): SetupEdit {
  return settingAside((setup) => ({ ...setup, tables: setup.tables.filter((_, at) => at !== index) }));
}
