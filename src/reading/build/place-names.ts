import type { Role } from "../../planning/problem";
import { say } from "../../text/message";
import { nameKey } from "../cells/names";
import { at } from "../ranges";
import { tablesOf } from "../setup";
import type { Party } from "./party";
import type { Rows } from "./rows";

export const TABLE_OF = { supply: "supply", transit: "depots", demand: "demand" } as const satisfies Record<
  Role,
  string
>;

/** Gives each place the name that goes with its code, and its coordinates. Two codes with one name show their codes too. */
export async function describeParties({ build, directory }: Rows, parties: readonly Party[]): Promise<void> {
  if (directory.isEmpty) return;
  const keysByName = new Map<string, string | undefined>();
  let named = 0;
  await build.pace.each(parties, (party) => {
    const [kind, { key }] = [TABLE_OF[party.role], party.first];
    const label = directory.labelOf(kind, key);
    const [latitude, longitude] = [directory.find(kind, key, "latitudes"), directory.find(kind, key, "longitudes")];
    const isNamed = label !== undefined && nameKey(label.name) !== nameKey(label.code);
    if (isNamed) [party.name, named] = [label.name, named + 1];
    party.facts = {
      ...(isNamed && { code: label.code }),
      ...(latitude !== undefined && longitude !== undefined && { latitude, longitude }),
    };
    for (const { cells } of party.entries) cells.listing = directory.listingOf(kind, key);
    keysByName.set(party.name, keysByName.has(party.name) && keysByName.get(party.name) !== key ? undefined : key);
  });
  for (const party of parties) {
    if (party.facts?.code && keysByName.get(party.name) === undefined)
      party.name = `${party.name} (${party.facts.code})`;
  }
  const labels = tablesOf(build.setup, "places", "demand", "supply", "depots").findLast(({ ranges }) => ranges.labels)
    ?.ranges.labels;
  if (labels && named > 0)
    build.findings.note(
      say`Places that are shown by the name beside their code, as in ${at(labels)}: ${named}.`,
      labels,
    );
}
