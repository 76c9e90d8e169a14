import { readProblem } from "../../reading/read";
import type { ModelReading } from "../../reading/reading";
import type { Setup } from "../../reading/setup";
import { UserError } from "../../text/user-error";
import { intersect, type RangeAddress } from "../../workbook/address";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";

export interface CellEdit {
  readonly cell: RangeAddress;
  readonly value: number;
}

export async function readEdited(
  workbook: Workbook,
  setup: Setup,
  edits: readonly CellEdit[],
  task: Task = {},
): Promise<ModelReading> {
  const reading = await readProblem(withEdits(workbook, edits), setup, task);
  if (!reading.ok) throw new UserError(reading.findings[0].message);
  return reading;
}

/**
 * The workbook as it would be read with these numbers typed in. Nothing is written, so other cells' formulas keep
 * the results that they had: only a reading that follows formulas sees the edits through them.
 */
function withEdits(workbook: Workbook, edits: readonly CellEdit[]): Workbook {
  function overlaid<Value>(range: RangeAddress, rows: Value[][], typed: (value: number) => Value): Value[][] {
    const inside = edits.filter(({ cell }) => intersect(cell, range));
    const copy = inside.length > 0 ? rows.map((row) => [...row]) : rows;
    for (const { cell, value } of inside) copy[cell.row - range.row][cell.column - range.column] = typed(value);
    return copy;
  }
  const edited: Partial<Workbook> = {
    readValues: async (range) => overlaid(range, await workbook.readValues(range), (value) => value),
    readFormulas: async (range) => overlaid(range, await workbook.readFormulas(range), () => null),
  };
  return new Proxy(workbook, {
    get(target, key: keyof Workbook): unknown {
      const member: unknown = edited[key] ?? Reflect.get(target, key);
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}
