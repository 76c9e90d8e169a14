/** What a column is taken to mean, and the one choice that changes it. */
import { ROLE_LABELS } from "../../reading/labels";
import { rangesOf, TABLE_ROLES, type RangeRole, type Setup, type SetupTable } from "../../reading/setup";
import type { Step } from "../../reading/steps";
import { say, type Message } from "../../text/message";
import { intersect, isRangeAddress, type RangeAddress } from "../../workbook/address";
import { setAside, takeBack, withRole, WORD_ROLES, type SetupEdit } from "../setup-edits";
import type { ColumnOutline, TableOutline } from "./outline";

/** A column that is the subject of a step, and has no role. */
const STEP_LABELS = {
  status: say`Whether the row is in use`,
  validFrom: say`Valid from`,
  validTo: say`Valid to`,
  unit: say`The unit of each row`,
  percentage: say`A percentage on the cost`,
  charge: say`A charge for each unit`,
} as const;

/** These follow from the rest of the set-up, and cannot be chosen. */
const STATE_LABELS = {
  filter: say`Filters the rows`,
  elsewhere: say`Used in another table`,
  unused: say`Not used`,
} as const;

type StepMeaning = keyof typeof STEP_LABELS;
export type Meaning = RangeRole | StepMeaning | "setAside";
export type ShownMeaning = Meaning | keyof typeof STATE_LABELS;

export const MEANING_LABELS: Readonly<Record<ShownMeaning, Message>> = {
  ...ROLE_LABELS,
  ...STEP_LABELS,
  ...STATE_LABELS,
  setAside: say`Set aside`,
};

/** What a column of words can be. A column of numbers can be anything, since codes are numbers too. */
const IN_WORDS: readonly Meaning[] = [...WORD_ROLES, "status", "unit", "validFrom", "validTo", "setAside"];

/** The names of a grid, which no column of a list can be. */
const NO_COLUMN: ReadonlySet<string> = new Set<Meaning>(["rowNames", "columnNames"]);

export function meaningsFor({ kind }: SetupTable, holdsNumbers = true): Meaning[] {
  const ofCosts = kind === "lanes" ? (["percentage", "charge"] as const) : [];
  const ofRows = kind === "grid" ? [] : (["status", "validFrom", "validTo", "unit"] as const);
  const all: Meaning[] = [...TABLE_ROLES[kind], ...ofCosts, ...ofRows, "setAside"];
  return all.filter((meaning) => !NO_COLUMN.has(meaning) && (holdsNumbers || IN_WORDS.includes(meaning)));
}

/** For cells that line up with a table and are not taken in. Setting them aside is offered apart. */
export function meaningsOffered(
  { setup, outlines }: { readonly setup: Setup; readonly outlines: readonly TableOutline[] },
  index: number,
  cells: RangeAddress,
): Meaning[] {
  const table = setup.tables.at(index);
  const column = outlines.at(index)?.columns.find(({ range }) => intersect(range, cells));
  return table ? meaningsFor(table, column?.holdsNumbers).filter((meaning) => meaning !== "setAside") : [];
}

export function meaningOf(setup: Setup, index: number, column: RangeAddress): ShownMeaning {
  const { ranges, steps = [] } = setup.tables[index];
  const isHere = (value: unknown): boolean => isRangeAddress(value) && intersect(value, column) !== undefined;
  const role = (Object.keys(ranges) as RangeRole[]).find((name) => isHere(ranges[name]));
  const using = steps.filter((step) => Object.values(step).some(isHere));
  const step = using.find(({ kind }) => kind !== "filter") ?? using.at(0);
  if (role) return role;
  if (step?.kind === "validity") return isHere(step.from) ? "validFrom" : "validTo";
  if (step && step.kind in MEANING_LABELS) return step.kind as ShownMeaning;
  if (setup.setAside?.some(isHere)) return "setAside";
  return rangesOf(setup).some(isHere) ? "elsewhere" : "unused";
}

/** The column that had this role is set aside, except that From and To change places. */
export function setMeaning(
  index: number,
  { range: column, heading }: Pick<ColumnOutline, "range" | "heading">,
  meaning: Meaning,
): SetupEdit {
  return (before) => {
    const was = meaningOf(before, index, column);
    if (was === meaning) return before;
    if (was === "unused" && meaning === "setAside") return setAside(column)(before);
    const displaced = isRole(meaning) ? before.tables[index].ranges[meaning] : undefined;
    let table = withMeaning(without(before.tables[index], column), column, meaning, heading);
    const swaps = displaced && [was, meaning].every((role) => role === "from" || role === "to");
    if (swaps) table = withMeaning(table, displaced, was as RangeRole);
    const setup = takeBack(column)({ ...before, tables: before.tables.with(index, table) });
    const aside = meaning === "setAside" ? column : swaps ? undefined : displaced;
    return aside ? setAside(aside)(setup) : setup;
  };
}

const isRole = (meaning: Meaning): meaning is RangeRole => meaning in ROLE_LABELS;

/** A filter on the column stays. The unit of a role goes with its column, having come from that column's heading. */
function without(table: SetupTable, column: RangeAddress): SetupTable {
  const isHere = (value: unknown): boolean => isRangeAddress(value) && intersect(value, column) !== undefined;
  const steps = table.steps?.flatMap((step): Step[] => {
    if (step.kind === "validity") {
      const [from, to] = [step.from, step.to].map((range) => (isHere(range) ? undefined : range));
      return from || to ? [{ ...step, from, to }] : [];
    }
    if (step.kind === "unit" && isHere(table.ranges[step.role])) return [];
    return step.kind !== "filter" && Object.values(step).some(isHere) ? [] : [step];
  });
  const ranges = Object.fromEntries(Object.entries(table.ranges).filter(([, range]) => !isHere(range)));
  return { ...table, ranges, steps };
}

function withMeaning(table: SetupTable, column: RangeAddress, meaning: Meaning, heading?: string): SetupTable {
  const { kind, steps = [] } = table;
  const replacing = (isOld: (step: Step) => boolean, step: Step): SetupTable => ({
    ...table,
    steps: [...steps.filter((other) => !isOld(other)), step],
  });
  switch (meaning) {
    case "setAside":
      return table;
    case "status":
    case "percentage":
    case "charge":
      return replacing(() => false, { kind: meaning, column });
    case "unit": {
      const role = kind === "lanes" ? "costs" : "amounts";
      return replacing((step) => step.kind === "unit" && step.role === role, { kind: "unit", role, unit: column });
    }
    case "validFrom":
    case "validTo": {
      const old = steps.find((step) => step.kind === "validity");
      return replacing((step) => step === old, {
        ...old,
        kind: "validity",
        [meaning === "validFrom" ? "from" : "to"]: column,
      });
    }
    default:
      return withRole(table, meaning, column, heading);
  }
}
