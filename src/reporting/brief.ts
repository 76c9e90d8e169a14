/** A result in short, as the command line prints it. Any kind of model can give one. */
import { type Message, type MessageValue, say } from "../text/message";
import { formatRange, type RangeAddress } from "../workbook/address";
import { type Finding, isIgnored } from "../workbook/finding";
import type { Verdict } from "./verdict";

/** Sections stand a line apart. An empty one is left out. */
export type Brief = readonly Section[];
export type Section = readonly Part[];

export type Part =
  | { readonly kind: "sentence"; readonly text: Message }
  | { readonly kind: "item"; readonly text: Message }
  | { readonly kind: "table"; readonly columns: readonly BriefColumn[] };

export interface BriefColumn {
  readonly heading: Message;
  readonly cells: readonly MessageValue[];
  readonly numeric?: boolean;
}

/** The most rows that a table should have. */
export const MOST_ROWS = 50;

export const sentence = (text: Message): Part => ({ kind: "sentence", text });
export const item = (text: Message): Part => ({ kind: "item", text });

export function listed(heading: Message, items: readonly Message[]): Section {
  return items.length === 0 ? [] : [sentence(heading), ...items.map(item)];
}

export function withAddress(message: Message, cell: RangeAddress | undefined): Message {
  return cell ? say`${message} (${formatRange(cell)})` : message;
}

export function verdictParts({ text, ignored }: Verdict): Part[] {
  return [sentence(text), ...ignored.map(({ message }) => item(message))];
}

/** The warnings that the verdict does not list. */
export function warningsIn(findings: readonly Finding[]): Message[] {
  return findings.filter((one) => one.severity !== "notice" && !isIgnored(one)).map(({ message }) => message);
}

export function noticesIn(findings: readonly Finding[]): Message[] {
  return findings.filter(({ severity }) => severity === "notice").map(({ message }) => message);
}
