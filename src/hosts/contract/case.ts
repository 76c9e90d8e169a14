/** What every `Workbook` must do is written as cases. The tests run them on each host, and "Check this Excel" on Excel. */
import { formatRange, parseRange, type RangeAddress } from "../../workbook/address";
import type { CellValue } from "../../workbook/cell";
import type { Decoration } from "../../workbook/sheet-content";
import type { TableInfo, UserObject, Workbook, WorkbookChange } from "../../workbook/workbook";
import type { MarksInput } from "../file/memory-sheet";

/** A formula comes with the value that it calculates to. */
export type SeedCell = CellValue | { readonly formula: string; readonly value: CellValue };

export interface Seed {
  /** The first is active. */
  readonly sheets: readonly {
    readonly name: string;
    /** From A1. */
    readonly rows?: readonly (readonly SeedCell[])[];
    /** Number formats by area, such as `B2:E4`. */
    readonly formats?: Readonly<Record<string, string>>;
    readonly hidden?: boolean;
    readonly protected?: boolean;
    readonly marks?: MarksInput;
    readonly objects?: readonly UserObject[];
  }[];
  readonly names?: readonly { name: string; formula: string; sheet?: string; hidden: boolean }[];
  readonly tables?: readonly TableInfo[];
}

/** What a person does in the host. A case that needs one of these is in `USER_CASES`. */
export interface User {
  edit(cell: RangeAddress, value: number): void | Promise<void>;
  insertRows(sheet: string, beforeRow: number, count: number): void | Promise<void>;
  deleteRows(sheet: string, firstRow: number, count: number): void | Promise<void>;
  renameSheet(name: string, newName: string): void | Promise<void>;
}

/** The matchers that the cases use, as jest has them. */
export type Expect = (actual: unknown) => {
  toEqual(expected: unknown): void;
  toMatch(expected: RegExp): void;
  toMatchObject(expected: Record<string, unknown> | unknown[]): void;
};

export interface ContractCase<Extra extends unknown[] = []> {
  readonly name: string;
  readonly seed: Seed;
  run(workbook: Workbook, expect: Expect, ...extra: Extra): Promise<void>;
}

/** Gives each case's `run` the types of its parameters. */
export const listOf = <Case>(cases: readonly Case[]): readonly Case[] => cases;

export const at = (address: string): RangeAddress => parseRange(address, "Plan") as RangeAddress;

export const PLAN: Seed = {
  sheets: [
    {
      name: "Plan",
      rows: [[], [null, "Derby", 4.5], [null, "Crewe", null, true]],
      formats: { "C2:C3": "0.00" },
    },
    { name: "Bob's rates" },
  ],
};
export const NO_DECORATION: Decoration = { formats: [], columnWidths: [], charts: [] };

/** The message of the `UserError` that `call` rejects with, or else a description of what happened. */
export function refusalOf(call: Promise<unknown>): Promise<string> {
  return call.then(
    () => "It succeeded.",
    (error: Error) => (error.name === "UserError" ? error.message : `Not a UserError but ${error.name}.`),
  );
}

export async function until(condition: () => boolean): Promise<void> {
  for (let tries = 0; !condition(); tries++) {
    if (tries === 1500) throw new Error("What the case waited for did not happen.");
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

export async function formulaOf(workbook: Workbook, name: string): Promise<string | undefined> {
  return (await workbook.listNames()).find((defined) => defined.name === name)?.formula;
}

export const ranges = (changes: WorkbookChange[]): string[] =>
  changes.flatMap(({ range }) => (range ? [formatRange(range)] : []));
