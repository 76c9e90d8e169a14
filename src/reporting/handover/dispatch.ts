/** The list for the transport team: one row for each shipment, with nothing but shipments under its headings. */
import type { ItemisedPlan, Shipment, Stop } from "../../handover/itemised";
import { say } from "../../text/message";
import type { Wording } from "../../text/wording";
import type { WritableValue } from "../../workbook/cell";
import type { SheetContent } from "../../workbook/sheet-content";
import { worthLabel } from "../entries";
import { type Column, SheetBuilder } from "../sheet-builder";
import { writeVerdict } from "../verdict-section";
import type { HandoverContext } from "./chapters-sheet";

export interface DispatchColumn extends Column {
  readonly heading: string;
  readonly values: readonly WritableValue[];
}

/** One of the user's own columns, with a value for each shipment. */
export type OwnColumn = Pick<DispatchColumn, "heading" | "values" | "numberFormat">;

/** A column is left out if it is empty, and one of the user's if it only repeats a name or a code. */
export function dispatchColumns(
  plan: ItemisedPlan,
  own: readonly OwnColumn[],
  words: Wording,
  unit?: string,
): DispatchColumn[] {
  const { places, products, periods, shipments } = plan;
  const column = (
    heading: Parameters<Wording>[0],
    kind: Column["kind"],
    valueOf: (shipment: Shipment) => WritableValue | undefined,
  ): DispatchColumn => ({
    heading: words(heading),
    kind,
    values: shipments.map((shipment) => valueOf(shipment) ?? null),
  });
  const periodOf = ({ period }: Stop): string | undefined => periods?.[period];
  const isSlow = shipments.some(({ from, to }) => from.period !== to.period);
  const partNames = [...new Set(shipments.flatMap(({ parts = [] }) => parts.map(({ name }) => name)))];
  const partOf = ({ parts, amount }: Shipment, name: string | undefined): number | undefined =>
    parts
      ? parts.filter((part) => part.name === name).reduce((sum, part) => sum + part.amount, 0)
      : name === undefined
        ? amount
        : 0;
  const ours = [
    column(say`From code`, "text", ({ from }) => places[from.place].code),
    column(say`From`, "text", ({ from }) => places[from.place].name),
    column(say`To code`, "text", ({ to }) => places[to.place].code),
    column(say`To`, "text", ({ to }) => places[to.place].name),
    column(say`Product`, "text", ({ from }) => products?.[from.product]),
    column(say`Period`, "text", ({ from }) => periodOf(from)),
    column(say`Arrives`, "text", ({ to }) => (isSlow ? periodOf(to) : undefined)),
    column(say`Carrier`, "text", ({ carrier }) => carrier),
    column(unit ? say`Quantity (${unit})` : say`Quantity`, "quantity", ({ quantity }) => quantity),
    column(say`Loads`, "quantity", ({ loads }) => loads),
    ...partNames.map((name) =>
      column(name === undefined ? say`Base amount` : say`${name} amount`, "money", (shipment) =>
        partOf(shipment, name),
      ),
    ),
    column(worthLabel(plan), "money", ({ amount }) => amount),
  ];
  const theirs = own.map((each): DispatchColumn => ({
    ...each,
    kind: each.values.some((value) => typeof value === "number") ? "quantity" : "text",
  }));
  const kept: DispatchColumn[] = [];
  for (const next of [...ours, ...theirs]) {
    const isEmpty = shipments.length > 0 && next.values.every((value) => value === null);
    const repeats = ({ values, kind }: DispatchColumn): boolean =>
      kind === "text" && values.every((value, row) => String(value) === String(next.values[row]));
    const isRepeat =
      theirs.includes(next) &&
      kept.some((other) => !theirs.some(({ values }) => values === other.values) && repeats(other));
    if (!isEmpty && !isRepeat) kept.push({ ...next, heading: unusedHeading(next.heading, kept) });
  }
  return kept;
}

/** An Excel table's headings must all differ. */
function unusedHeading(wanted: string, columns: readonly DispatchColumn[]): string {
  const isTaken = (name: string): boolean =>
    columns.some(({ heading }) => heading.toLowerCase() === name.toLowerCase());
  let heading = wanted;
  for (let copy = 2; isTaken(heading); copy++) heading = `${wanted} ${copy}`;
  return heading;
}

export const rowsOf = (columns: readonly DispatchColumn[]): WritableValue[][] =>
  columns[0].values.map((_, row) => columns.map(({ values }) => values[row]));

export function dispatchSheet(columns: readonly DispatchColumn[], context: HandoverContext): SheetContent {
  const sheet = new SheetBuilder(context, say`Lanewise dispatch`, context.summary);
  writeVerdict(sheet, context.verdict);
  sheet.blankRow();
  sheet.blankRow();
  const { row, rows } = sheet.table({ columns, rows: rowsOf(columns), filtered: true })(0);
  return {
    ...sheet.finish(),
    table: { row: row - 1, column: 0, rows: rows + 1, columns: columns.length },
    frozenRows: row,
  };
}
