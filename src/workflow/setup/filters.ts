/** The filters that a user adds to a table. */
import { nameKey } from "../../reading/cells/names";
import type { StepOf } from "../../reading/steps";

export { dateName } from "../../reading/cells/period-names";

export type Filter = StepOf<"filter">;

const DAY_MS = 86_400_000;

/** The serial number of a date such as 2026-04-30. */
export const serialOf = (date: string): number => (Date.parse(date) - Date.UTC(1899, 11, 30)) / DAY_MS;

/** The last second of a day, so that "up to the 30th" takes in an order timed that afternoon. */
export const endOfDay = (serial: number): number => serial + 1 - 1000 / DAY_MS;

const isAmong = (texts: readonly string[], text: string): boolean =>
  texts.some((other) => nameKey(other) === nameKey(text));

export function keeps({ keep, drop = [] }: Filter, text: string): boolean {
  return (!keep || isAmong(keep, text)) && !isAmong(drop, text);
}

/** What is unticked is dropped, so a word that first appears next month is kept. */
export function ticked(filter: Filter, text: string, on: boolean): Filter {
  const without = (texts: readonly string[] = []): string[] => texts.filter((other) => !isAmong([text], other));
  const { keep, drop } = filter;
  if (keep) return { ...filter, keep: on ? [...without(keep), text] : without(keep), drop: drop && without(drop) };
  return { ...filter, drop: on ? without(drop) : [...without(drop), text] };
}

/** Texts typed with semicolons between them, since a name may hold a comma. */
export function listOf(typed: string | undefined): string[] | undefined {
  const texts = typed?.split(/[;；]/).flatMap((text) => text.trim() || []);
  return texts?.length ? texts : undefined;
}
