/** Two plants and two stores, to which each test adds one thing. */
import { MemoryWorkbook } from "../../../src/hosts/file/memory-workbook";
import type { MarksInput } from "../../../src/hosts/file/memory-sheet";
import { withAnswer } from "../../../src/reading/steps";
import { readWith, rowsOf, unaided } from "../sheets";

export const SMALL = {
  Rates: "From|To|Cost\nLeeds|York|4\nLeeds|Bath|6\nDerby|York|5\nDerby|Bath|3",
  Plants: "Plant|Supply\nLeeds|80\nDerby|70",
  Stores: "Store|Demand\nYork|30\nBath|45",
};

/** Adds columns to a table: the first text to its headings, and the others to its rows. */
export const widened = (table: string, ...cells: string[]) =>
  table
    .split("\n")
    .map((row, at) => `${row}|${cells[at] ?? ""}`)
    .join("\n");

export function small(sheets: Record<string, string>, marks: Record<string, MarksInput> = {}) {
  const all = Object.entries({ ...SMALL, ...sheets }).filter(([, text]) => text);
  return new MemoryWorkbook({ sheets: all.map(([name, text]) => ({ name, rows: rowsOf(text), marks: marks[name] })) });
}

export const read = (sheets: Record<string, string>, marks?: Record<string, MarksInput>) =>
  unaided(small(sheets, marks));

/** The one question that is asked, and the reading after it has been answered. */
export async function answered(sheets: Record<string, string>, value: string | number) {
  const { reading, setup, errors } = await read(sheets);
  const questions = reading.findings.flatMap(({ question }) => question ?? []);
  expect(questions).toHaveLength(1);
  return { asked: errors, ...(await readWith(small(sheets), withAnswer(setup, questions[0].key, value))) };
}
