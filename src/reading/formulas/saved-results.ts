/** Decides between the result that the workbook shows for a formula and the one that was worked out here. */
import type { RangeAddress } from "../../workbook/address";
import { type CellValue, isCellError, NOT_CALCULATED } from "../../workbook/cell";
import type { Matrix } from "./matrix";
import { attempt, type Content, excelError, troubleIn, unfollowed, Value } from "./value";

export interface Worked {
  readonly formula: string;
  readonly value: Value;
  /** Every range that it drew on. */
  readonly references: readonly Matrix[];
}

const contentOf = (cell: RangeAddress, value: CellValue): Content =>
  isCellError(value) ? { ...excelError(value.error), source: { cell } } : value;

export const typedValue = (cell: RangeAddress, value: CellValue): Value =>
  Object.assign(new Value(contentOf(cell, value), "typed"), { cell });

/**
 * Ours stands where the plan or a replaced cell changes it, where it is what the workbook shows, and where the workbook
 * shows none. Otherwise the workbook is right, unless the formula draws on the plan in a way that was not followed.
 */
export function resultOf(cell: RangeAddress, { formula, value, references }: Worked, saved: CellValue): Value {
  const ours = new Value(value.content ?? 0, "cell", [value]);
  if (value.varies || (!value.trouble && (value.stale || agrees(ours.content, saved)))) return ours;
  const from = references.map((range) => attempt([], () => range.summary));
  const kept = new Value(contentOf(cell, saved), "other", [value, ...from]);
  if (kept.varies && !(value.trouble?.reason === "error" && isCellError(saved))) {
    const trouble = value.trouble ?? troubleIn(from.flatMap(({ parts }) => parts));
    return unfollowed(trouble ?? { reason: "unknown", source: { cell, part: formula } });
  }
  const isMissing = saved === null || (isCellError(saved) && saved.error === NOT_CALCULATED);
  if (kept.stale || (isMissing && !value.trouble)) return Object.assign(ours, { stale: kept.stale });
  return Object.assign(kept, { varies: false });
}

function agrees(ours: Content, saved: CellValue): boolean {
  if (typeof ours !== "number" || typeof saved !== "number") return ours === (saved ?? "");
  return Math.abs(ours - saved) <= 1e-12 * Math.max(1, Math.abs(saved));
}
