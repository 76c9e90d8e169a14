import { parseRange } from "../../src/workbook/address";
import { findAfresh } from "../../src/workflow/find-setup";
import { desk } from "./desk";

test.each([
  ["faults/pane/margin.xlsx", { flows: "Data!B6", prices: "Data!G1" }],
  ["faults/pane/lanes.xlsx", { flows: "Lanes!E2", prices: "Plants!C1" }],
  ["faults/pane/two-months.xlsx", { fillDecisions: true }],
  ["textbook/decision-grid.xlsx", { fillDecisions: true }],
  ["textbook/two-models.xlsx", {}],
])("the results for %s change neither its reading nor its warnings", async (file, { fillDecisions, ...ranges }) => {
  const { book, session, state, total, findings } = await desk(file);
  const readings = async () => {
    const found = await findAfresh(book);
    return found.kind === "choice" ? found.candidates.map(({ setup }) => setup) : found.setup;
  };
  const before = await readings();
  if (state().found.kind === "choice") await session.choose(state().found.candidates[0]);
  const [setup, said] = [state().found.setup, findings()];
  const places = Object.entries(ranges).map(([output, address]) => [output, parseRange(address)]);
  await session.setOptions({ fillDecisions, ...Object.fromEntries(places) });
  // The plan cells of a textbook sheet may hold an old plan.
  session.store.subscribe(() => fillDecisions && state().question?.answer(true));
  const first = await total();
  for (const [, range] of places) expect(await book.usedRangeWithin(range)).toBeDefined();
  expect(await total()).toBe(first);
  expect([state().found.setup, findings()]).toEqual([setup, said]);
  expect(await readings()).toEqual(before);
});

test("what our worksheet functions spill is neither a warning nor a place for the plan", async () => {
  const { state, total, findings } = await desk("faults/pane/functions-beside-grid.xlsx");
  expect(await total()).toBe(1020);
  expect(findings()).toEqual([]);
  expect(state().result.hasDecisionCells).toBe(false);
});

test("results that the user has changed are theirs, and are not passed over", async () => {
  const { session, state, total, paste } = await desk("faults/pane/lanes.xlsx");
  await session.setOptions({ flows: parseRange("Lanes!E2") });
  await total();
  await session.setOptions({ flows: undefined });
  await paste("Lanes!E1", [["Agreed"], [1]]);
  await total();
  expect(state().result.verdict.ignored.map(({ cell }) => cell.column)).toEqual([4]);
});
