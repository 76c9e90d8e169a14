/** Each price, range and cure is typed into its cell. The workbook is then read and solved again, and must agree. */
import { readFileSync } from "node:fs";
import { analyse } from "../../../src/analysis/analyse";
import { openWorkbook } from "../../../src/hosts/file/open";
import { isRequired } from "../../../src/planning/model";
import { readPlan } from "../../../src/planning/read-plan";
import { solveProblem } from "../../../src/planning/solve-problem";
import { detect } from "../../../src/reading/detect";
import { readProblem } from "../../../src/reading/read";
import type { JsonInput } from "../../../src/reporting/json-inputs";
import { createWording } from "../../../src/text/wording";
import { formatRange, parseRange } from "../../../src/workbook/address";
import { FlowAnswer } from "../../../src/workflow/models/flow/flow-answer";
import { readEdited } from "../../../src/workflow/what-if/read-edited";
import { seeded } from "../../support/networks";
import { finish } from "../../support/reference-plan";
import { LAYOUTS } from "./priced-layouts";

const EFFORT = Number(process.env.LANEWISE_EFFORT ?? 1);
const words = createWording();

async function solved(workbook) {
  const { setup } = (await detect(workbook)).candidates[0];
  const reading = await readProblem(workbook, setup);
  if (!reading.ok || reading.kind !== "flow") throw new Error(words(reading.findings[0].message));
  const answer = new FlowAnswer(analyse(reading.problem), { reading, setup, options: {}, wording: {} }, {} as never);
  async function typing(cell: string, value: number) {
    const { problem } = await readEdited(workbook, setup, [
      { cell: parseRange(cell)!, value: Number(value.toPrecision(13)) },
    ]);
    const { objective, status, shortfall } = readPlan(solveProblem(problem));
    return {
      objective,
      status,
      short: shortfall.reduce((sum, short, at) => sum + (isRequired(problem.places[at]) ? short : 0), 0),
    };
  }
  return { answer, typing, json: answer.json({ sensitivity: true }) };
}

/** Reading is most of the work, so two cells of each column are typed in. LANEWISE_EFFORT types in them all. */
function toType(inputs: readonly JsonInput[]): JsonInput[] {
  const column = ({ cell }: JsonInput) => cell.replace(/\d+$/, "");
  const dearestFirst = inputs.toSorted((a, b) => Math.abs(b.oneMore ?? 0) - Math.abs(a.oneMore ?? 0));
  return dearestFirst.filter(
    (input, at) =>
      EFFORT > 1 || dearestFirst.slice(0, at).filter((other) => column(other) === column(input)).length < 2,
  );
}

async function checkEverything(workbook) {
  const { answer, typing, json } = await solved(workbook);
  const expectTotal = async (cell: string, value: number, way: number, rate: number, range: number | null) => {
    // A cost is typed no lower than 0, where it would stop being read as a distance or a rate.
    const end = Math.min(range ?? 50, way * value < 0 ? Math.abs(value) : Infinity) * (1 - 1e-9);
    for (const distance of way < 0 && value === 0 && range === null ? [] : new Set([Math.min(1, end), end])) {
      const { objective } = await typing(cell, value + way * distance);
      expect([cell, way, distance, objective]).toEqual([
        cell,
        way,
        distance,
        expect.closeTo(json.objective! + rate * distance, 4),
      ]);
    }
  };
  expect(new Set(json.inputs!.map(({ cell }) => cell)).size).toBe(json.inputs!.length);
  for (const { cell, value, oneMore, oneLess, allowableIncrease, allowableDecrease } of toType(json.inputs!)) {
    expect([cell, (await workbook.readValues(parseRange(cell)))[0][0] ?? 0]).toEqual([cell, value]);
    if (oneMore !== null) await expectTotal(cell, value, 1, oneMore, allowableIncrease);
    if (oneLess !== null) await expectTotal(cell, value, -1, oneLess, allowableDecrease);
    if (oneMore === null && value > 0)
      expect([cell, (await typing(cell, value + 1)).status]).not.toEqual([cell, "optimal"]);
  }

  const cures = json.cures.filter(({ value }) => value !== null);
  expect(new Set(cures.map(({ cell }) => cell)).size).toBe(cures.length);
  expect(cures.map(({ shortfall }) => shortfall)).toEqual(
    cures.map(({ shortfall }) => shortfall!).sort((a, b) => a - b),
  );
  for (const { cell, value, shortfall } of cures)
    expect([cell, await typing(cell!, value!)]).toMatchObject([
      cell,
      { objective: expect.any(Number), short: expect.closeTo(shortfall!, 6) },
    ]);
  if (json.objective === null) return json;

  // The pane and the sheet give the same figures for the same cells.
  const priceAt = (cell) =>
    json.inputs!.find((input) => input.cell === (typeof cell === "string" ? cell : formatRange(cell)))!;
  for (const { cell, oneMore, oneLess, amount } of answer.places({ text: "", count: 99 }).rows)
    if (amount < Infinity) expect(priceAt(cell)).toMatchObject({ oneMore, oneLess });
  for (const { subject, raise, gainPerUnit, holdsFor } of answer.solved.analysis.bestInvestments(5)) {
    const { oneMore, oneLess, allowableIncrease, allowableDecrease } = priceAt(answer.solved.locate(subject));
    expect(Math.abs((raise ? oneMore : oneLess)!)).toBe(Math.abs(gainPerUnit));
    expect((raise ? allowableIncrease : allowableDecrease) ?? Infinity).toBe(holdsFor);
  }
  const rows = finish(answer.sensitivitySheet()).blocks.flatMap(({ values }) => values);
  for (const [, cell, , , value, increase, decrease] of rows.filter((row) => /![A-Z]/.test(`${row[1]}`))) {
    const price = priceAt(cell);
    expect([cell, value]).toEqual([cell, price.value]);
    if (increase !== 0) expect([cell, increase]).toEqual([cell, price.allowableIncrease ?? "No limit"]);
    if (decrease !== 0) expect([cell, decrease]).toEqual([cell, price.allowableDecrease ?? "No limit"]);
  }
  return json;
}

test.each(Object.keys(LAYOUTS))(
  "in %s, what is typed does what was said",
  async (name) => {
    let priced = 0;
    for (let seed = 1; seed <= EFFORT || priced === 0; seed++)
      priced += (await checkEverything(LAYOUTS[name](seeded(1000 * name.length + seed)))).inputs!.length;
    expect(priced).toBeGreaterThan(14);
  },
  20_000 * EFFORT,
);

describe("workbooks whose prices and cures were worked out by typing", () => {
  const open = async (name: string) =>
    solved(
      await openWorkbook([{ name: `${name}.xlsx`, bytes: readFileSync(`test/fixtures/faults/pane/${name}.xlsx`) }]),
    );

  test("a supply that all weeks share is one row, and a week's own price says so", async () => {
    const { answer } = await open("weeks-shared-supply");
    const [all] = answer.places({ text: "Leeds", count: 9 }).rows;
    expect([words(all.label), all.oneMore, all.used]).toEqual(["Leeds, each period", -9, 90]);
    expect(answer.places({ text: "Leeds", count: 9, period: 1 }).rows).toMatchObject([
      { oneMore: -3, priced: "alone" },
    ]);
  });

  test("investments are ranked by what their cells are worth", async () => {
    const { answer } = await open("weeks-two-capped-lanes");
    const [{ label, message }] = answer.investments();
    expect(words(label)).toBe("Capacity of Leeds → Bath, each period");
    expect(words(message)).toContain("saves 15.00");
  });

  test("a distance has its range in miles", async () => {
    const { answer } = await open("per-mile");
    const summaries = answer.shipments({ text: "", count: 9 }).rows.flatMap(({ lane }) => answer.lane(lane).inputs);
    expect(words(summaries.find(({ cell }) => formatRange(cell!).endsWith("!C2"))!.summary)).toContain("from 32 to 80");
  });

  test.each([
    ["weeks-short", "Lanes!D2", 70, 0],
    ["signed-short", "Plan!G6", -20, 0],
    ["supply-is-negative", "Plan!F2", -90, 0],
    ["short-by-75", "Plan!D5", 0, 25],
  ])("%s is cured in %s by %d, leaving %d", async (name, cell, value, shortfall) => {
    const { json } = await open(name);
    expect(json.cures.filter((cure) => cure.cell === cell)).toMatchObject([{ value, shortfall }]);
  });

  test("a keep-out cost that the plan has to pay is priced only until another takes over", async () => {
    const bytes = readFileSync("test/fixtures/textbook/big-m-used.xlsx");
    const { json, typing } = await solved(await openWorkbook([{ name: "big-m-used.xlsx", bytes }]));
    const { value, oneLess, allowableDecrease } = json.inputs!.find(({ cell }) => cell === "Plan!E2")!;
    const { objective } = await typing("Plan!E2", value - allowableDecrease!);
    expect(objective).toBeCloseTo(json.objective! + oneLess! * allowableDecrease!, 2);
  });

  test("a closed lane is pointed at, with the supply that it would bring", async () => {
    const { json } = await open("no-lane");
    expect(json.cures).toContainEqual({
      message: "Open the lane Leeds → Exeter, which is closed. Leeds has 147 to spare.",
      cell: "Plan!D2",
      value: null,
      shortfall: null,
    });
  });

  test("everyone who goes short is listed", async () => {
    const { answer } = await open("short-30");
    const { rows } = answer.shortfalls({ text: "", count: 99 });
    expect(rows.length).toBeGreaterThan(4);
    expect(rows.reduce((sum, { shortfall }) => sum + shortfall, 0)).toBe(answer.view().shortfall);
  });

  test("each period adds up, with its opening stock and goods in transit", async () => {
    const { answer } = await open("weeks-stock");
    const { opening, supplied, delivered, stock, moving } = Object.fromEntries(
      answer.periodTotals().map(({ measure, totals }) => [measure, totals]),
    );
    expect(moving).toEqual([20, 30, 30, 0]);
    for (const week of [0, 1, 2, 3])
      expect(opening[week] + (moving[week - 1] ?? 0) + supplied[week]).toBe(
        delivered[week] + stock[week] + moving[week],
      );
    const labels = answer.shipments({ text: "", count: 99, period: 0 }).rows.map(({ label }) => words(label));
    expect(labels).toContain("Opening stock at Leeds");
  });
});
