/** What `npm run corpus` prints: each case that is not simply right, then a table by family. */
import { type Case, fixtureCases, generatedCases } from "./cases";
import { OUTCOMES, type Score, score } from "./score";

const LONGEST_LINE = 260;

/** With patterns, only the cases whose names match one of them. A single case is shown in full. */
export async function report(patterns: readonly string[]): Promise<boolean> {
  const isWanted = (name: string) =>
    patterns.length === 0 || patterns.some((pattern) => new RegExp(pattern).test(name));
  const scores: Score[] = [];
  const cases = [...fixtureCases().filter(({ name }) => isWanted(name)), ...(await generatedCases(isWanted))];
  if (cases.length === 1) return explain(cases[0]);
  for (const one of cases) {
    const { name, outcome, detail } = scores[scores.push(await score(one)) - 1];
    if (outcome !== "right") console.log(`${outcome}: ${name}: ${detail}`.slice(0, LONGEST_LINE));
  }
  const counts = (some: Score[]) => ({
    cases: some.length,
    ...Object.fromEntries(OUTCOMES.map((kind) => [kind, some.filter(({ outcome }) => outcome === kind).length])),
  });
  const families = [...new Set(scores.map(({ name }) => name.split("/")[0]))];
  const rows = families.map((family) => [family, counts(scores.filter(({ name }) => name.startsWith(`${family}/`)))]);
  console.table(Object.fromEntries([...rows, ["all", counts(scores)]]));
  return scores.every(({ outcome }) => outcome !== "overclaimed" && outcome !== "crashed");
}

async function explain(one: Case): Promise<boolean> {
  for (const { name, bytes } of one.files)
    if (name.endsWith(".csv")) console.log(`${name}\n${new TextDecoder().decode(bytes)}\n`);
  const { outcome, detail } = await score(one);
  console.log(`${outcome}: ${detail}`);
  return outcome === "right";
}
