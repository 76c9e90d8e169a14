import { type Message, say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { at } from "../ranges";
import { type SetupTable, TABLE_ROLES } from "../setup";
import type { Step } from "../steps";

/** What a step is for, where it has no counts to give. */
export function describeStep(table: SetupTable, step: Step): { message: Message; cell?: RangeAddress } {
  const cell = cellOfStep(table, step);
  return { message: purposeOf(step, cell ? at(cell) : ""), cell };
}

function cellOfStep({ kind, ranges }: SetupTable, step: Step): RangeAddress | undefined {
  if ("column" in step) return step.column;
  if (step.kind === "validity") return step.from ?? step.to;
  return step.kind === "unit" ? ranges[step.role] : TABLE_ROLES[kind].map((role) => ranges[role]).find(Boolean);
}

function purposeOf(step: Step, where: string): Message {
  switch (step.kind) {
    case "sum":
      return say`Add up each place's rows in ${where}.`;
    case "join":
      return say`Let the lanes in ${where} know more or fewer places than the other tables.`;
    case "totals":
      return say`Leave out totals and repeated headings in ${where}.`;
    case "filtered":
      return say`Leave out the rows of ${where} that a filter hides.`;
    case "struck":
      return say`Leave out what is struck through in ${where}.`;
    case "filter":
      return say`Keep only the chosen rows, by ${where}.`;
    case "status":
      return say`Leave out the rows that ${where} marks as out of use.`;
    case "validity":
      return say`Keep the rows that are valid on the plan's date, by ${where}.`;
    case "percentage":
      return say`Add the percentage in ${where} to the cost.`;
    case "charge":
      return say`Add the charge in ${where} to the cost of each unit.`;
    case "lookup":
      return say`Look up each lane's number in ${where}.`;
    case "unit":
      return typeof step.unit === "string"
        ? say`Read ${where} as “${step.unit}”.`
        : say`Read ${where} in the units that ${at(step.unit)} gives.`;
    case "reach":
      return say`Close the lanes in ${where} that are too far or too slow.`;
    case "periods":
      return say`Gather the dates beside ${where} into periods.`;
  }
}
