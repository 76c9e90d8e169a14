import { readFileSync } from "node:fs";
import path from "node:path";
import { fixtureCases } from "../../corpus/cases";
import { score } from "../../corpus/score";

const GROUPS = ["exports", "assignment", "cells", "codes", "merged", "periods", "status", "struck", "units"];

function namesIn(folder: string): string[] {
  const listed = readFileSync(path.join(__dirname, "../../fixtures", folder, "cases.json"), "utf8");
  const cases = JSON.parse(listed) as { group: string; files: string[] }[];
  return cases.filter(({ group }) => GROUPS.includes(group)).map(({ files }) => `${folder}/${files[0]}`);
}

const NAMES = [...namesIn("company"), ...namesIn("faults"), "company/coordinates.xlsx"];
const CASES = fixtureCases().filter(({ name }) => NAMES.includes(name));

test.each(CASES)("$name gives its right value", async (one) => {
  expect(await score(one)).toMatchObject({ outcome: "right" });
});
