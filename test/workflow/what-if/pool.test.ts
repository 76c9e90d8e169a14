import type { Change } from "../../../src/planning/changes/change";
import { Numbering } from "../../../src/analysis/scenarios/outlines";
import { type Bench, StudyBench } from "../../../src/workflow/what-if/bench";
import { Pool, mostWorkers } from "../../../src/workflow/what-if/pool";
import { gridProblem } from "../../support/problems";
import { startLocally, studyOf, words } from "./support";

const problem = gridProblem({ Leeds: 9 }, { York: 2 }, [[1]]);
/** Trial `rate` totals twice its number. */
const trials = Array.from({ length: 40 }, (_, rate): Change[] => [{ what: "cost", how: "set", value: rate }]);

/** A pool on a clock by which every trial takes `milliseconds`. */
function poolOf(milliseconds: number, beforeTrial: (rate: number) => void = () => undefined, signal?: AbortSignal) {
  const record = { started: 0, running: new Set<Bench>(), progress: [] as number[] };
  let clock = 0;
  const start = (): Bench => {
    const inner = new StudyBench(studyOf(problem), startLocally(), new Numbering(), {});
    const bench: Bench = {
      baseTotals: () => inner.baseTotals(),
      influences: (most) => inner.influences(most),
      async try(kind, changes) {
        await new Promise((resume) => setTimeout(resume, changes[0].value % 3));
        clock += milliseconds;
        beforeTrial(changes[0].value);
        if (!record.running.has(bench)) throw new Error("Stopped.");
        return inner.try(kind, changes);
      },
      stop: () => void record.running.delete(bench),
    };
    record.started++;
    record.running.add(bench);
    return bench;
  };
  const onProgress = (done: number) => record.progress.push(done);
  return { record, pool: new Pool({ start, most: 3, now: () => clock, signal, onProgress }) };
}

test.each([
  [1, 1],
  [500, 3],
])("trials of %d ms use %d workers, and come back in order", async (milliseconds, workers) => {
  const { pool, record } = poolOf(milliseconds);
  expect(await pool.tryAll("totals", trials)).toMatchObject(trials.map((_, rate) => ({ objective: 2 * rate })));
  expect(record.started).toBe(workers);
  expect(record.progress).toEqual(trials.map((_, index) => (index + 1) / 40));
  pool.close();
  expect(record.running.size).toBe(0);
});

test("a worker that dies fails one trial, and is replaced", async () => {
  const { pool, record } = poolOf(1, (rate) => {
    if (rate === 5) throw new Error("Out of memory.");
  });
  const answers = await pool.tryAll("totals", trials);
  expect(answers.flatMap((answer, rate) => (answer.status === "failed" ? [rate, words(answer.reason)] : []))).toEqual([
    5,
    expect.stringContaining("Out of memory."),
  ]);
  expect([record.started, record.running.size]).toEqual([2, 1]);
});

test("cancelling ends every worker, and starts no more", async () => {
  const controller = new AbortController();
  const { pool, record } = poolOf(500, (rate) => rate === 12 && controller.abort(), controller.signal);
  await expect(pool.tryAll("totals", trials)).rejects.toMatchObject({ name: "AbortError" });
  expect(record.running.size).toBe(0);
  expect(record.progress.length).toBeLessThan(20);
});

test("a larger problem gets fewer workers, but always one", () => {
  const sized = (length: number) => ({ ...problem, lanes: { ...problem.lanes, cost: { length } as Float64Array } });
  expect([1e6, 1e7, 5e7].map((length) => mostWorkers(sized(length), 16))).toEqual([4, 2, 1]);
});
