import { say } from "../../../src/text/message";
import { goalsOf, kindsToAdd, readiness, sortFindings } from "../../../src/workflow/setup/what-applies";
import { desk, words } from "../desk";

const setupOf = (...kinds) => ({ direction: "minimize", tables: kinds.map((kind) => ({ kind, ranges: {} })) });

test("a Solver model is offered only Solver's kinds of table, and a flow none of them", () => {
  expect(kindsToAdd(setupOf("changing"))).toEqual(["objective", "changing", "constraint"]);
  expect(kindsToAdd(setupOf("lanes"))).toContain("supply");
  expect(kindsToAdd(setupOf("lanes"))).not.toContain("constraint");
});

test("there is no goal to choose without an objective, for a value to reach, or for the most that can be sent", async () => {
  expect(goalsOf(setupOf("objective", "changing")).map(words)).toEqual(["Lowest total", "Highest total"]);
  expect(goalsOf(setupOf("changing"))).toBeUndefined();
  expect(goalsOf(setupOf("lanes", "route"))).toBeUndefined();
  const { found, preview } = (await desk("company/value-of.xlsx")).state();
  expect(goalsOf(found.setup, preview)).toBeUndefined();
});

test("a goal is a guess until the sheet or the user says which", async () => {
  const grid = (corner) => ({
    Data: [
      [corner, "Hull", "Ely", "Supply"],
      ["Luton", 1, 5, 10],
      ["Wigan", 5, 2, 10],
      ["Demand", 4, 3],
    ],
  });
  expect((await desk(grid("Cost"))).state().found.guessedGoal).toBe(false);
  const { session, state } = await desk(grid(null));
  expect(state().found.guessedGoal).toBe(true);
  await session.setDirection("maximize");
  await session.setDirection("minimize");
  await session.solve();
  expect(state().found.guessedGoal).toBe(false);
});

test("what is not taken in is to be settled, and a step is told once", () => {
  const ignored = { severity: "warning", message: say`Slots`, ignored: true };
  const [summed, assumed] = [say`Summed`, say`Assumed`].map((message) => ({ severity: "notice", message }));
  const preview = { summary: say`Lanes`, findings: [ignored, summed, assumed], steps: [{ message: say`Summed` }] };
  expect(sortFindings(preview)).toEqual({ toSettle: [ignored], others: [assumed] });
  expect([preview, { ...preview, findings: [] }, { findings: [] }].map((one) => readiness(one).tone)).toEqual([
    "caution",
    "good",
    "bad",
  ]);
});
