/** Holds the corpus where it stands. `npm run corpus` scores all of it; this leaves out the large files, and takes every eleventh generated case. */
import { fixtureCases, generatedCases } from "./cases";
import { score } from "./score";

const LARGE = 100_000;

async function shortfallsIn(cases: Parameters<typeof score>[0][]) {
  const lines = [];
  for (const one of cases) {
    const { name, outcome, detail } = await score(one);
    if (outcome !== "right") lines.push(`${outcome}: ${name}: ${detail}`);
  }
  return lines;
}

test.each(["textbook", "company", "faults"])("every workbook in %s is right, with no false alarm", async (folder) => {
  const cases = fixtureCases().filter(({ name, files }) => name.startsWith(folder) && files[0].bytes.length < LARGE);
  expect(cases.length).toBeGreaterThan(30);
  expect(await shortfallsIn(cases)).toEqual([]);
});

test("so is a sample of the generated cases", async () => {
  expect(await shortfallsIn(await generatedCases((_, index) => index % 11 === 0))).toEqual([]);
});

test("the score tells a wrong total from a right one, and a flagged one from an overclaimed one", async () => {
  const [plain, flagged] = ["textbook/rim.xlsx", "company/unknown-rule.xlsx"].map((wanted) =>
    fixtureCases().find(({ name }) => name === wanted)!,
  );
  const outcomes = [];
  for (const [one, expected] of [
    [plain, { objective: 1 }],
    [plain, { ignores: true }],
    [flagged, { objective: 1 }],
    [flagged, { ignores: false }],
  ] as const)
    outcomes.push((await score({ ...one, expect: { ...one.expect, ...expected } })).outcome);
  expect(outcomes).toEqual(["overclaimed", "overclaimed", "wrong but flagged", "false alarm"]);
});
