import { MemoryWorkbook } from "../../src/hosts/file/memory-workbook";
import { detect } from "../../src/reading/detect";
import { EXAMPLES } from "../../src/reading/examples";
import { readProblem } from "../../src/reading/read";
import { loadLanguage } from "../../src/text/language";
import { createWording } from "../../src/text/wording";
import { insertSheet } from "../../src/workflow/writing/insert-sheet";
import { answerTo } from "../corpus/score";

/** From HiGHS, on a linear programme written out for each example. */
const OPTIMA = {
  transport: 5797.5,
  assignment: 692,
  production: 2884,
  workload: 5210,
  depots: 7532.5,
  lanes: 11160,
  square: 1375,
  route: 1503.75,
  circulation: 4302,
  weeks: 6125,
  schedule: 1798,
  sites: 10380,
  products: 4335,
  trucks: 3810,
  exports: 6261.2,
};

const CASES = EXAMPLES.flatMap((example) => ["en-GB", "ja-JP"].map((language) => ({ ...example, language })));

test.each(CASES)(
  "the $id example in $language is found unaided, and solved with no warning",
  async ({ id, sheet, language }) => {
    const { sheetName, content } = sheet(createWording(await loadLanguage(language)));
    const workbook = MemoryWorkbook.of({ Sheet1: [] });
    await insertSheet(workbook, sheetName, content);
    const detection = await detect(workbook);
    const [candidate] = detection.candidates;
    const reading = candidate && (await readProblem(workbook, candidate.setup));
    const findings = [detection, candidate, reading].flatMap((step) => step?.findings ?? []);
    expect(
      findings.filter(({ severity }) => severity !== "notice").map(({ message }) => createWording()(message)),
    ).toEqual([]);
    expect(detection.certain).toBe(true);
    expect(await answerTo(reading, candidate.setup)).toMatchObject({ status: "optimal", objective: OPTIMA[id] });
  },
);

test("in one workbook with all the others, each example still keeps to its own tables", async () => {
  const workbook = MemoryWorkbook.of({ Sheet1: [] });
  const sheets = EXAMPLES.map(({ id, sheet }) => ({ id, ...sheet(createWording()) }));
  for (const { sheetName, content } of sheets) await insertSheet(workbook, sheetName, content);
  const totals = {};
  for (const { id, sheetName } of sheets) {
    const { certain, candidates, findings } = await detect(workbook, { sheet: sheetName });
    const reading = await readProblem(workbook, candidates[0].setup);
    const doubts = [...findings, ...reading.findings].map(({ message }) => createWording()(message));
    totals[id] = certain && reading.ok ? (await answerTo(reading, candidates[0].setup)).objective : doubts.join(" ");
  }
  expect(totals).toEqual(OPTIMA);
});
