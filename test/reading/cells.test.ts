import fc from "fast-check";
import { MemoryWorkbook } from "../../src/hosts/file/memory-workbook";
import { nameKey, splitLane } from "../../src/reading/cells/names";
import { parseNumberText } from "../../src/reading/cells/number-text";
import { orderPeriods } from "../../src/reading/cells/period-names";
import { detect } from "../../src/reading/detect";
import { parseFormula } from "../../src/reading/formulas/syntax";
import { parseSetup } from "../../src/reading/parse-setup";
import { readProblem } from "../../src/reading/read";
import { range } from "./sheets";

const textFrom = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(""));

test.each([
  ["$1,234.50", 1234.5, NaN],
  ["1.234,50 €", NaN, 1234.5],
  ["(12.5)", -12.5, NaN],
  ["−3", -3, -3],
  ["２２０", 220, 220],
  ["1 200", 1200, 1200],
  ["1'200.5", 1200.5, NaN],
  ["12,34,567", 1234567, NaN],
  ["1,234", 1234, 1.234],
  ["0,125", NaN, 0.125],
  ["$ -", 0, 0],
  ["1.5E+3", 1500, NaN],
  ["6:00", 0.25, 0.25],
])("reads %s under each decimal mark", (text, point, comma) => {
  expect(parseNumberText(text)).toMatchObject({ point, comma });
});

test.each(["", "1-2", "1,2,3", "2²", "12%", "1e999", "0x10", "Infinity", "3 or 4", "."])(
  "finds no number in “%s”",
  (text) => {
    expect(parseNumberText(text)).toBeUndefined();
  },
);

test("reads back what Intl writes", () => {
  const locales = {
    "en-US": "point",
    "en-IN": "point",
    "de-CH": "point",
    "de-DE": "comma",
    "fr-FR": "comma",
    "pt-BR": "comma",
  } as const;
  const formats = Object.entries(locales).map(
    ([locale, mark]) => [new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" }), mark] as const,
  );
  const property = fc.property(
    fc.integer({ min: -1e9, max: 1e9 }),
    fc.constantFrom(...formats),
    (cents, [format, mark]) => {
      expect(parseNumberText(format.format(cents / 100))?.[mark]).toBe(cents / 100);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("any text is a finite number or none, and any formula is parsed or declined", () => {
  const numbers = fc.property(textFrom([..."0159.,' -+()e:$€１", "999999"]), (text) => {
    const parsed = parseNumberText(text);
    expect(!parsed || Number.isFinite(parsed.point) || Number.isFinite(parsed.comma)).toBe(true);
  });
  const formulas = fc.property(
    textFrom(["SUM(", "A1", ":", "$B$2", "'x y'!", '"', "T[", "#REF!", ...")(,+-*%]@1"]),
    (text) => {
      expect(["undefined", "object"]).toContain(typeof parseFormula(`=${text}`, "Plan"));
    },
  );
  for (const property of [numbers, formulas]) fc.assert(property, { seed: 2, numRuns: 2000 });
});

test("any sheet gives readings that are a problem or an error, and that survive being saved", async () => {
  const words = [
    "Supply",
    "Demand",
    "From",
    "To",
    "Cost",
    "Total",
    "A",
    "B",
    "C",
    "A - B",
    "Week 1",
    "Week 2",
    "<=",
    "x",
    "1,234",
  ];
  const formulas = ["=SUM(B2:C2)", "=SUMPRODUCT(B2:C3,B5:C6)", "=A1", "=B2*C2"].map((formula) => ({
    formula,
    value: 1,
  }));
  const cell = fc.oneof(
    { weight: 3, arbitrary: fc.integer({ min: -1, max: 9 }) },
    { weight: 2, arbitrary: fc.constantFrom(...words) },
    fc.constant(null),
    fc.constantFrom(...formulas, null, { error: "#N/A" }, true),
  );
  const property = fc.asyncProperty(
    fc.array(fc.array(cell, { minLength: 3, maxLength: 7 }), { minLength: 3, maxLength: 9 }),
    async (rows) => {
      const workbook = MemoryWorkbook.of({ Plan: rows });
      for (const { setup } of (await detect(workbook)).candidates) {
        expect(parseSetup(JSON.parse(JSON.stringify(setup)))).toEqual(setup);
        const reading = await readProblem(workbook, setup);
        expect(reading.findings.some(({ severity }) => severity === "error")).toBe(!reading.ok);
        if (reading.ok && reading.kind === "flow")
          expect([...reading.problem.lanes.cost, ...reading.problem.places.map(({ amount }) => amount)]).not.toContain(
            NaN,
          );
      }
    },
  );
  await fc.assert(property, { seed: 4, numRuns: Number(process.env.RUNS ?? 400) });
});

test("a stored set-up with a range that this version does not know is not half read", () => {
  const table = { kind: "grid", ranges: { costs: range("B2:C3"), tolls: range("B6:C7") } };
  expect(parseSetup({ direction: "minimize", tables: [table] })).toBeUndefined();
  expect(parseSetup("nonsense")).toBeUndefined();
});

test("names match across case, spaces, Unicode form and look-alike letters", () => {
  expect(["New York", " NEWYORK", "Ｎｅｗ　Ｙｏｒｋ", "N\u0435w Y\u043erk"].map(nameKey)).toEqual(
    Array(4).fill("newyork"),
  );
  expect(nameKey("Ca\u0301diz")).toBe(nameKey("Cádiz"));
  expect(splitLane("Stoke-on-Trent - Bath")).toEqual(["Stoke-on-Trent", "Bath"]);
});

test("periods go by number or by month, whatever order they were met in", () => {
  expect(orderPeriods(["Week 10", "Week 7", "Week 9"])).toEqual(["Week 7", "Week 8", "Week 9", "Week 10"]);
  expect(orderPeriods(["Jan", "Nov", "Dec"])).toEqual(["Nov", "Dec", "Jan"]);
});
