import type { DesignProblem, DesignSubject } from "../../../src/design/problem";
import { MemoryWorkbook } from "../../../src/hosts/file/memory-workbook";
import { designSource } from "../../../src/reading/design-origins";
import { detect } from "../../../src/reading/detect";
import { readProblem } from "../../../src/reading/read";
import { asLists } from "../../corpus/layouts";
import { DESIGN_FEATURES, networkWith } from "../../corpus/network";
import { seeded } from "../../support/networks";

/** Every finite number above 0 in a design, with its subject. */
function numbersOf({ places, terms, lanes, bands, limits = [], siteCounts = [] }: DesignProblem) {
  const found: [DesignSubject, number][] = [];
  const add = (kind: string, index: number, holder: object | undefined, fields: string, more = {}) => {
    for (const field of fields.split(" ")) {
      const number = typeof holder?.[field] === "object" ? holder[field][index] : holder?.[field];
      if (number > 0 && number < Infinity) found.push([{ kind, index, field, ...more } as DesignSubject, number]);
    }
  };
  places.forEach((place, index) => {
    add("place", index, place, "amount minimum unitCost");
    place.site?.sizes.forEach((one, size) => add("size", index, one, "fixedCost capacity", { size }));
  });
  terms?.place.forEach((_, index) => add("term", index, terms, "amount"));
  lanes.cost.forEach((_, index) =>
    add("lane", index, lanes, "cost loss loadSize loadCost fixedCharge smallest minimumCharge"),
  );
  bands?.lane.forEach((_, index) => add("band", index, bands, "from rate"));
  limits.forEach((limit, index) => add("limit", index, limit, "least most mostShare"));
  siteCounts.forEach((count, index) => add("siteCount", index, count, "least most"));
  return found;
}

test.each(DESIGN_FEATURES)("with %s, every number leads back to a cell that gives it", async (feature) => {
  const random = seeded(7);
  const sheets = asLists(networkWith([feature], random), "en", random);
  const workbook = MemoryWorkbook.of(sheets);
  const reading = await readProblem(workbook, (await detect(workbook)).candidates[0].setup);
  if (!reading.ok || reading.kind !== "design") throw new Error("It was not read as a design.");
  const numbers = numbersOf(reading.model);
  expect(numbers.length).toBeGreaterThan(20);
  for (const [subject, number] of numbers) {
    const { cell, value, factor } = designSource(structuredClone(reading.origins!), subject)!;
    expect([subject, sheets[cell.sheet][cell.row][cell.column], value * factor]).toEqual([
      subject,
      value,
      expect.closeTo(number, 6),
    ]);
  }
});
