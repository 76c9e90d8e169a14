/** @jest-environment jsdom */
import { Session } from "../../../src/workflow/session/session";
import { startInProcess } from "../../workflow/in-process-engine";
import { useExcel } from "./contract-suite";

const subject = useExcel("1.20");

test("a small solve takes at most 12 round trips, and one undo step once its set-up is saved", async () => {
  const { excel, workbook } = subject;
  excel.setCells("A1", [
    [null, "Hull", "Ely", "Supply"],
    ["Luton", 1, 5, 10],
    ["Wigan", 5, 2, 10],
    ["Demand", 4, 3, null],
  ]);
  const session = new Session({ workbook, startEngine: startInProcess, wording: {} });
  await session.open();
  async function solve() {
    const [trips, steps] = [excel.syncs.length, excel.undoSteps];
    await session.solve();
    return {
      trips: excel.syncs.length - trips,
      steps: excel.undoSteps - steps,
      total: session.store.get().result.objective,
    };
  }
  const first = await solve();
  excel.setCells("Sheet1!B4", [[6]]);
  const second = await solve();
  session.close();
  expect([first.total, second.total, second.steps]).toEqual([4 * 1 + 3 * 2, 6 * 1 + 3 * 2, 1]);
  expect(Math.max(first.trips, second.trips)).toBeLessThanOrEqual(12);
});
