import fc from "fast-check";
import { MemoryWorkbook } from "../../../src/hosts/file/memory-workbook";
import { Evaluator } from "../../../src/reading/formulas/evaluator";
import { FUNCTIONS } from "../../../src/reading/formulas/functions";
import { expand } from "../../../src/reading/formulas/linear";
import { withValues } from "../../../src/reading/formulas/recalculate";
import { refusalOf } from "../../../src/reading/formulas/refusals";
import { parseFormula } from "../../../src/reading/formulas/syntax";
import { Book } from "../../../src/reading/sheets/book";
import { UserError } from "../../../src/text/user-error";
import { range, rowsOf, textOf } from "../sheets";
import { DATA, LINEAR, NAMES, TABLES } from "./linear-formulas";

const workbookWith = (formula: string) =>
  new MemoryWorkbook({
    sheets: [
      { name: "Plan", rows: [...rowsOf(DATA), [], [null, null, null, null, null, null, { formula, value: 0 }]] },
      { name: "Jan", rows: [[{ formula: "=Plan!D2", value: 0 }]] },
      { name: "Feb", rows: [[{ formula: "=2*Plan!D3", value: 0 }]] },
    ],
    names: NAMES,
    tables: TABLES,
  });

/** The formula stands in G6, and D2:D4 change. */
async function valueOf(formula: string) {
  const evaluator = new Evaluator(await Book.open(workbookWith(formula)), [range("D2:D4")]);
  return evaluator.loading(() => evaluator.valueOf(range("G6")));
}

function formOf(value) {
  const { constant, terms } = expand([[value, 1]]);
  return [...[0, 1, 2].map((cell) => terms.get(cell)?.coefficient ?? 0), constant];
}

test.each(LINEAR)("follows %s", async (formula, expected) => {
  const value = await valueOf(formula);
  expect(value.trouble).toBeUndefined();
  expect(formOf(value)).toEqual(expected.map((number) => expect.closeTo(number, 9)));
});

test.each([
  ["=C2*D2+D3*D4", /G6, D3\*D4 is not linear/],
  ["=1+C2/D2", /C2\/D2 is not linear/],
  ["=D2^2", /D2\^2 is not linear/],
  ["=SUM(D2:D4)+MAX(D2,0)", /MAX\(D2,0\) is not linear/],
  ["=2*ROUND(D2+D3,2)", /ROUND\(D2\+D3,2\) is not linear/],
  ["=IFERROR(C2/D2,0)", /C2\/D2 is not linear/],
  ["=IFERROR(ABS(D2),D3)", /ABS\(D2\) is not linear/],
  ["=IF(D2>0,C2,0)", /D2>0 is not linear/],
  ["=IF(D2,C2,0)", /IF\(D2,C2,0\) is not linear/],
  ['=SUMIF(D2:D4,">0",C2:C4)', /is not linear/],
  ["=SUMIF(D2:D4,1,C2:C4)", /is not linear/],
  ["=COUNTIF(D2:D4,1)", /is not linear/],
  ["=INDEX(C2:C4,D2)", /is not linear/],
  ["=VLOOKUP(D2,C2:E4,3)", /is not linear/],
  ["=MATCH(1,D2:D4,0)", /is not linear/],
  ["=SUMPRODUCT(D2:D4,D2:D4)", /is not linear/],
  ["=STDEV(D2:D4)", /cannot follow STDEV\(D2:D4\)/],
  ["=D2*NORMSINV(0.95)", /cannot follow NORMSINV\(0.95\)/],
  ["=IFERROR(STDEV(D2:D4),0)", /cannot follow STDEV/],
  ["=D2+Missing", /cannot follow Missing/],
  ["=D2*A2", /D2\*A2 gives the error #VALUE!/],
  ["=SUMPRODUCT(C2:C4,D2:D3)", /gives the error #VALUE!/],
  ["=D2+Twice", /G6 leads back to itself/],
  ["=D2+G6", /G6 leads back to itself/],
  [`=${"(".repeat(200)}D2${")".repeat(200)}`, /cannot follow/],
])("refuses %s, naming the part", async (formula, message) => {
  const { trouble, varies } = await valueOf(formula);
  expect([varies, textOf([refusalOf(trouble, range("G6"))])]).toEqual([true, expect.stringMatching(message)]);
});

test("follows the longest sum that Excel allows", async () => {
  expect(formOf(await valueOf(`=${Array(2700).fill("D2").join("+")}`))).toEqual([2700, 0, 0, 0]);
});

test("works out each name once, however often others use it", async () => {
  expect(formOf(await valueOf("=Level_40"))).toEqual([1, 0, 0, 0]);
});

test.each(["'", "a", "[", "1", "a.", '"', "A1:", "{", "-", "a!"])("gives up on 8,000 of %s", (piece) => {
  expect(parseFormula(`=${piece.repeat(8000 / piece.length)}(`, "Plan")).toBeUndefined();
});

test("follows a chain of 20,000 cells from its far end", async () => {
  const rows = Array.from({ length: 20_000 }, (_, row) => [row ? { formula: `=A${row}+1`, value: row } : 0]);
  const evaluator = new Evaluator(await Book.open(new MemoryWorkbook({ sheets: [{ name: "Plan", rows }] })), [
    range("A1"),
  ]);
  expect(formOf(await evaluator.loading(() => evaluator.valueOf(range("A20000"))))).toEqual([1, 0, 0, 19_999]);
});

test("refuses work beyond its limit before doing it", async () => {
  await expect(valueOf("=D2*SUM(MMULT(J1:ALU1000,J1:ALU1000))")).rejects.toThrow(/too large to follow/);
  expect((await valueOf("=D2*SUM(J1:J9000*K1:BZZ1)")).trouble?.reason).toBe("tooLarge");
});

describe("any formula", () => {
  const atom = fc.constantFrom(
    ..."D2 D3 D2:D4 D2:D4 C2:C4 A2:A4 A1:E4 C2 A2 F2 G6 D:D 2:2 Cost Lanes[Ship] Jan:Feb!A1 0 1 2 -1 1E308 TRUE #N/A {1;2;3}".split(
      " ",
    ),
    '"Leeds"',
    '">1"',
    '"*a*"',
    "",
  );
  const names = [...FUNCTIONS.keys(), "LET", "UNHEARD"];
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { depthSize: "small", maxDepth: 3 },
      atom,
      fc
        .tuple(fc.constantFrom(...names), fc.array(tie("formula"), { maxLength: 4 }))
        .map(([name, operands]) => (/^\w/.test(name) ? `${name}(${operands.join()})` : `(${operands.join(name)})`)),
      fc.tuple(tie("formula"), fc.constantFrom(..."+-*/"), tie("formula")).map((parts) => `(${parts.join("")})`),
    ),
  }));
  const noise = fc.array(fc.constantFrom(..."SUM( D2 : 'x y'! \" T[ #REF! { } ; ) ( , + - * % ] @ 1 . #".split(" ")));

  test("is refused, or is the straight line that typing numbers into the changing cells shows", async () => {
    let lines = 0;
    const property = fc.asyncProperty(
      fc.oneof(
        formula,
        formula,
        formula,
        noise.map((parts) => parts.join("")),
      ),
      async (text) => {
        const value = await valueOf(`=${text}`).catch((error) => expect(error).toBeInstanceOf(UserError));
        if (!value?.varies || value.trouble) return;
        const plan = [3, -7, 11];
        const typed = plan.map((number, at) => ({ cell: range(`D${at + 2}`), value: number }));
        const [[shown]] = await withValues(workbookWith(`=${text}`), typed).readValues(range("G6"));
        const line = formOf(value).reduce((sum, number, at) => sum + number * (plan[at] ?? 1), 0);
        if (Math.abs(line) < 1e100 && !text.includes("E308")) expect(shown).toBeCloseTo(line, 6);
        lines++;
      },
    );
    await fc.assert(property, { seed: 15, numRuns: Number(process.env.RUNS ?? 1500) });
    expect(lines).toBeGreaterThan(20);
  });
});

describe("a workbook with other values typed in", () => {
  const sheet = "Miles|10|=B1*B2→20|=SUM(C1,1)→21|=NORMSINV(0.5)+B2→2|=NORMSINV(0.5)+B1→10\nRate|2";
  const workbook = new MemoryWorkbook({ sheets: [{ name: "Plan", rows: rowsOf(sheet) }] });

  test("works out again what depends on them, and nothing else", async () => {
    const changed = withValues(workbook, [{ cell: range("B1"), value: 30 }]);
    expect(await changed.readValues(range("B1:F1"))).toEqual([[30, 60, 61, 2, { error: "#NOT_FOLLOWED" }]]);
    expect(await workbook.readValues(range("B1:D1"))).toEqual([[10, 20, 21]]);
  });

  test("replaces a formula too", async () => {
    const changed = withValues(workbook, [{ cell: range("C1"), value: 5 }]);
    expect(await changed.readValues(range("C1:D1"))).toEqual([[5, 6]]);
    expect(await changed.readFormulas(range("C1"))).toEqual([[null]]);
  });
});
