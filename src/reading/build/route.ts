import { say } from "../../text/message";
import { nameKey } from "../cells/names";
import { at } from "../ranges";
import type { SetupTable } from "../setup";
import type { CellReader } from "./cell-reader";
import type { Entry } from "./entries";

/** "Send this amount, or as much as possible, from A to B", as a supply and a demand. */
export async function readRoute(reader: CellReader, { ranges, amount: fixed }: SetupTable): Promise<Entry[]> {
  const rules = { blank: Infinity, unlimited: Infinity };
  const amount = ranges.amounts ? (await reader.numbers(ranges.amounts, rules))[0] : (fixed ?? Infinity);
  const entries: Entry[] = [];
  for (const [role, range] of [
    ["supply", ranges.from],
    ["demand", ranges.to],
  ] as const) {
    const name = range && (await reader.names(range)).names.at(0);
    const sign = role === "supply" ? "atMost" : amount === Infinity ? "asMuchAsPossible" : "exactly";
    // The amount's cell prices the delivery, so the source has no limit of its own.
    const [numbers, cell] = role === "supply" ? [{ amount: Infinity }, undefined] : [{ amount }, ranges.amounts];
    if (name) entries.push({ name, key: nameKey(name), role, sign, numbers, cells: { name: range, amount: cell } });
    else if (range) reader.findings.error(say`${at(range)} is empty, but a name is needed there. Enter one.`, range);
  }
  return entries;
}
