import * as z from "zod/mini";
import { MAX_COLUMNS, MAX_ROWS } from "../workbook/address";
import { RULE_KINDS } from "./design-roles";
import { type RangeRole, type Setup, TABLE_ROLES, type TableKind } from "./setup";

const atLeast = (least: number) => z.int().check(z.gte(least));

const range = z
  .object({ sheet: z.string(), row: atLeast(0), column: atLeast(0), rows: atLeast(1), columns: atLeast(1) })
  .check(z.refine(({ row, rows, column, columns }) => row + rows <= MAX_ROWS && column + columns <= MAX_COLUMNS));

const off = z.optional(z.boolean());
const texts = z.optional(z.array(z.string()));
const role = z.enum(Object.values<readonly RangeRole[]>(TABLE_ROLES).flat());

const step = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(["sum", "join", "totals", "filtered", "struck"]), off }),
  z.object({
    kind: z.literal("filter"),
    off,
    column: range,
    keep: texts,
    drop: texts,
    least: z.optional(z.number()),
    most: z.optional(z.number()),
  }),
  z.object({
    kind: z.literal("status"),
    off,
    column: range,
    yesIsOut: z.optional(z.boolean()),
    names: z.optional(range),
    by: z.optional(range),
  }),
  z.object({
    kind: z.literal("validity"),
    off,
    from: z.optional(range),
    to: z.optional(range),
    date: z.optional(z.union([range, z.number()])),
  }),
  z.object({
    kind: z.literal("percentage"),
    off,
    column: range,
    outOf: z.optional(z.literal([1, 100])),
    deducted: z.optional(z.boolean()),
  }),
  z.object({ kind: z.literal("charge"), off, column: range, unit: z.optional(z.string()) }),
  z.object({
    kind: z.literal("lookup"),
    off,
    column: range,
    names: range,
    by: range,
    secondNames: z.optional(range),
    secondBy: z.optional(range),
  }),
  z.object({ kind: z.literal("unit"), off, role, unit: z.union([z.string(), range]) }),
  z.object({ kind: z.literal("reach"), off, deliveriesOnly: z.optional(z.boolean()) }),
  z.object({ kind: z.literal("periods"), off, by: z.enum(["day", "week", "month"]) }),
]);

const factor = z.object({
  one: z.union([z.string(), range]),
  is: z.union([z.number(), range]),
  of: z.union([z.string(), range]),
  products: z.optional(range),
  eitherWay: z.optional(z.boolean()),
  off,
});

const table = z
  .object({
    kind: z.enum(Object.keys(TABLE_ROLES) as TableKind[]),
    ranges: z.record(z.string(), range),
    sign: z.optional(z.enum(["atMost", "exactly", "atLeast", "asMuchAsPossible"])),
    sourcesIn: z.optional(z.enum(["rows", "columns"])),
    boxes: z.optional(z.boolean()),
    zeroCloses: z.optional(z.boolean()),
    positiveIs: z.optional(z.enum(["supply", "demand"])),
    amount: z.optional(z.number()),
    steps: z.optional(z.array(step)),
  })
  .check(
    z.refine(({ kind, ranges }) => Object.keys(ranges).every((role) => TABLE_ROLES[kind].some((r) => r === role))),
  );

const setup = z.object({
  direction: z.enum(["minimize", "maximize"]),
  tables: z.array(table),
  sameName: z.optional(z.enum(["onePlace", "twoPlaces"])),
  decimalMark: z.optional(z.enum([".", ","])),
  unit: z.optional(z.string()),
  currency: z.optional(z.string()),
  factors: z.optional(z.array(factor)),
  answers: z.optional(z.record(z.string(), z.union([z.string(), z.number()]))),
  setAside: z.optional(z.array(range)),
  solverAlone: z.optional(z.literal(true)),
  rulesOff: z.optional(z.array(z.enum(RULE_KINDS))),
});

/** A stored set-up, or `undefined` if it is damaged or holds a table or range that this version would have to ignore. */
export function parseSetup(stored: unknown): Setup | undefined {
  return setup.safeParse(stored).data;
}
