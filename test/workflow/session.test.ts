/** @jest-environment jsdom */
import { ExcelWorkbook } from "../../src/hosts/excel/excel-workbook";
import { parseRange } from "../../src/workbook/address";
import { Session } from "../../src/workflow/session/session";
import { loadOfficeJs } from "../simulated-excel/connect";
import { startInProcess } from "./in-process-engine";

/** Each store takes its cheaper plant: 4 × 1 + 3 × 2. */
const SHEET = [
  [null, "Hull", "Ely", "Supply"],
  ["Luton", 1, 5, 10],
  ["Wigan", 5, 2, 10],
  ["Demand", 4, 3, null],
];

let newExcel, excel, session;
beforeAll(async () => {
  newExcel = await loadOfficeJs();
});
beforeEach(async () => {
  excel = newExcel();
  excel.setCells("Sheet1!A1", SHEET);
  session = new Session({ workbook: new ExcelWorkbook(), startEngine: startInProcess, wording: {} });
  await session.open();
  session.store.subscribe(() => session.store.get().question?.answer(true));
});
afterEach(() => session.close());

/** Without the line that holds the time. */
const planSheet = () => excel.sheetValues("Lanewise plan").filter(([first]) => !String(first).startsWith("Made on"));
const titleOf = (sheet) => excel.value(`${sheet}!A1`);

/** Whether the sheet is empty, owns up to being unfinished, or is one of the whole results. */
function isHonest(...wholeResults) {
  const sheet = planSheet();
  if (sheet.length === 0 || String(sheet[0][0]).includes("not finished")) return true;
  return wholeResults.some((whole) => JSON.stringify(whole) === JSON.stringify(sheet));
}

const interruptions = {
  "Excel fails": (nth) => excel.failSync(nth, { code: "AccessDenied", times: Infinity }),
  "the user cancels": (nth) => {
    excel.beforeSync = () => void (--nth === 0 && session.cancel());
  },
};

test.each(Object.keys(interruptions))(
  "when %s at any call, the inputs stand and no result is left half written",
  async (interruption) => {
    // A small plan is written in one request, and cannot be interrupted. This one takes several.
    const stores = Array.from({ length: 700 }, (_, store) => [`Store ${store}`, 1, 2, 1]);
    excel.setCells("Sheet1!A1", [[null, "Luton", "Wigan", "Demand"], ...stores, ["Supply", 500, 500, null]]);
    await session.lookAgain();
    const results = [];
    for (const demand of [4, 6]) {
      excel.setCells("Sheet1!D4", [[demand]]);
      await session.solve();
      results.push(planSheet());
    }
    expect(results[0]).not.toEqual(results[1]);

    let unfinished = 0;
    for (let nth = 1, calls = Infinity; nth <= calls; nth++) {
      excel.setCells("Sheet1!D4", [[nth % 2 ? 4 : 6]]);
      const inputs = excel.sheetValues("Sheet1");
      interruptions[interruption](nth);
      const before = excel.syncs.length;
      if (await session.solve()) calls = excel.syncs.length - before;
      excel.failSync(0, { times: 0 });
      excel.beforeSync = undefined;
      expect(excel.sheetValues("Sheet1")).toEqual(inputs);
      expect(isHonest(...results)).toBe(true);
      if (planSheet()[0]?.[0] !== "Lanewise plan") unfinished++;
    }
    expect(unfinished).toBeGreaterThan(0);
    expect(await session.solve()).toBe(true);
    expect(results).toContainEqual(planSheet());
    expect(excel.sheetNames).toEqual(["Sheet1", "Lanewise plan"]);
  },
  180_000,
);

test("two solves asked for together land in order", async () => {
  const first = session.solve();
  session.store.subscribe(() => session.store.get().result && excel.setCells("Sheet1!B4", [[6]]));
  await Promise.all([first, session.solve()]);
  expect(session.store.get().result.objective).toBe(12);
  expect(planSheet().flat()).toContain(12);
});

test("rows inserted during a solve do not misplace the saved set-up", async () => {
  await session.editSetup((setup) => setup);
  const stop = session.store.subscribe(() => {
    if (!session.store.get().result) return;
    stop();
    excel.insertRows("Sheet1!1:2");
  });
  await session.solve();
  await session.solve();
  expect(session.store.get().found.setup.tables[0].ranges.costs).toEqual(parseRange("Sheet1!B4:C5"));
  expect(session.store.get().result.objective).toBe(10);
});

test("a protected workbook still gets its plan in the pane, and the reason it is not written", async () => {
  excel.book.structureProtected = true;
  expect(await session.solve()).toBe(false);
  expect(session.store.get()).toMatchObject({ result: { objective: 10 }, written: false });
  expect(session.store.get().failure.message.template).toMatch(/protected/i);
});

test("results follow a range of the user's that has moved", async () => {
  await session.setOptions({ flows: parseRange("Sheet1!B8") });
  excel.insertRows("Sheet1!6:7");
  await session.solve();
  expect(excel.values("Sheet1!B10:C11")).toEqual([
    [4, 0],
    [0, 3],
  ]);
});

test("a deleted range for results is reported, and the plan is still written", async () => {
  await session.setOptions({ flows: parseRange("Sheet1!B8") });
  excel.deleteRows("Sheet1!8:8");
  await session.solve();
  expect(session.store.get().failure.message.template).toContain("have been deleted");
  expect(planSheet()[0][0]).toBe("Lanewise plan");
});

test("a range too small for the results is refused, and left empty", async () => {
  await session.setOptions({ prices: parseRange("Sheet1!F1:G2") });
  await session.solve();
  expect(session.store.get().failure.message.values).toEqual(["Sheet1!F1:I5", "Sheet1!F1:G2"]);
  expect(excel.sheetValues("Sheet1")).toEqual(SHEET);
});

test("a sheet made before a newer solve is marked, and none is made from a stale result", async () => {
  await session.solve();
  await session.writeSensitivity();
  excel.setCells("Sheet1!B4", [[6]]);
  expect(await session.writeSensitivity()).toBe(false);
  expect(session.store.get().failure.message.template).toContain("Solve again first");
  expect(titleOf("Lanewise plan")).toContain("OUT OF DATE");
  await session.solve();
  expect(titleOf("Lanewise plan")).toBe("Lanewise plan");
  expect(titleOf("Lanewise sensitivity")).toContain("OUT OF DATE");
  await session.writeSensitivity();
  expect(titleOf("Lanewise sensitivity")).toBe("Lanewise sensitivity");
  expect(excel.sheetNames).toHaveLength(3);
});

test("looking for the tables again keeps the goal", async () => {
  await session.setDirection("maximize");
  await session.solve();
  await session.lookAgain();
  expect(session.store.get()).toMatchObject({ found: { setup: { direction: "maximize" } }, outOfDate: false });
});

describe("a large problem", () => {
  const [PLANTS, STORES] = [60, 4200];
  const sheetFor = (stores) => (row, column) => {
    if (row === 0) return column === 0 ? null : column > PLANTS ? "Demand" : `Plant ${column}`;
    if (row > stores) return column === 0 ? "Supply" : column > PLANTS ? null : 5000;
    return column === 0 ? `Store ${row}` : column > PLANTS ? 1 : 2 + ((row + column) % PLANTS);
  };
  /** Only detection asks how far the cells in part of a sheet reach. */
  async function solveAndSeeIfItDetects() {
    let detects = false;
    excel.beforeSync = (request) => void (detects ||= /GetRangeByIndexes.*GetUsedRangeOrNullObject/.test(request));
    session.store.subscribe(() => session.store.get().result && session.cancel());
    await session.solve();
    return [detects, session.store.get().result.objective];
  }
  let workbook;
  beforeEach(async () => {
    session.close();
    excel = newExcel();
    excel.generate(`Sheet1!A1:BJ${STORES + 2}`, sheetFor(STORES));
    workbook = new ExcelWorkbook();
    session = new Session({ workbook, startEngine: startInProcess, wording: {} });
    await session.open();
  });

  test("is not looked for again by Solve when nothing has changed", async () => {
    expect(await solveAndSeeIfItDetects()).toEqual([false, 2 * STORES]);
  }, 60_000);

  test("is not looked for again because its plan was written", async () => {
    const requests = [];
    await session.solve();
    excel.beforeSync = (request) => void requests.push(request);
    // The options are read last when the pane has seen a change.
    const reads = jest.spyOn(workbook, "readSetting");
    while (!reads.mock.calls.flat().includes("lanewise.options")) await new Promise((resume) => setTimeout(resume, 50));
    expect(requests.filter((request) => /GetRangeByIndexes.*GetUsedRangeOrNullObject/.test(request))).toEqual([]);
  }, 60_000);

  test("is found again when it has grown, even if Excel said nothing", async () => {
    excel.sheet("Sheet1").generated.length = 0;
    excel.generate(`Sheet1!A1:BJ${STORES + 3}`, sheetFor(STORES + 1));
    expect(await solveAndSeeIfItDetects()).toEqual([true, 2 * (STORES + 1)]);
  }, 60_000);
});
