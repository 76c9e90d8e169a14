/** Random models, each written as a sheet. */
import fc from "fast-check";
import { loadHighs } from "../../../../src/linear/highs";
import { solveWith } from "../../../../src/linear/solve";
import { withValues } from "../../../../src/reading/formulas/recalculate";
import { savedModel } from "../../../../src/reading/formulas/saved-solver";
import { setupOf } from "../../../../src/reading/formulas/solver-setup";
import { Book } from "../../../../src/reading/sheets/book";
import { parseRange } from "../../../../src/workbook/address";
import { modelOf } from "../../../linear/models";
import { solver, workbookOf } from "../../../reading/sheets";
import { solved } from "./solving";

const upTo = (max, min = 0) => fc.integer({ min, max });
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const numRuns = (usual) => Number(process.env.RUNS ?? usual);

test("a model with the sums of a network has the total of its linear program, whichever solver takes it", async () => {
  const highs = await loadHighs();
  const lane = fc.record({
    from: upTo(3),
    step: upTo(3, 1),
    cost: upTo(9, -1),
    most: fc.option(upTo(20, -1), { freq: 2 }),
  });
  const place = fc.record({
    sign: fc.constantFrom("<=", "<=", ">=", "="),
    amount: fc.constantFrom(0, 0, 12, 7.5, -4, -6),
  });
  const model = fc.record({
    lanes: listOf(lane, 7),
    places: listOf(place, 4),
    whole: fc.boolean(),
    free: upTo(5),
    max: upTo(3),
  });
  let flows = 0;
  const property = fc.asyncProperty(model, async ({ lanes, places, whole, free, max }) => {
    const to = ({ from, step }) => (from + step) % 4;
    const balance = (row) => `=SUMIF(A2:A8,F${row},C2:C8)-SUMIF(B2:B8,F${row},C2:C8)`;
    const rows = lanes.map(
      (one, at) =>
        `P${one.from}|P${to(one)}|0|${one.cost}||${at < 4 ? `P${at}|${balance(at + 2)}|${places[at].amount}` : ""}`,
    );
    const limits = [
      ...places.map(({ sign }, at) => `G${at + 2} ${sign} H${at + 2}`),
      ...lanes.flatMap(({ most }, at) => (most === null ? [] : `C${at + 2} <= ${most}`)),
      ...(whole ? ["C2:C8 int"] : []),
    ];
    const names = { ...solver(max ? "min" : "max", "A10", "C2:C8", ...limits), solver_neg: free ? "1" : "2" };
    const workbook = workbookOf(`From|To|Ship|Cost\n${rows.join("\n")}\n\n=SUMPRODUCT(C2:C8,D2:D8)`, names);
    const found = await solved(workbook, { setup: setupOf(savedModel(await Book.open(workbook), "Plan")) });

    const variables = lanes.map(({ cost, most }) => ({
      cost,
      lower: free ? 0 : -Infinity,
      upper: most ?? Infinity,
      whole,
    }));
    const balances = places.map(({ sign, amount }, at) => [
      lanes.map((one) => Number(one.from === at) - Number(to(one) === at)),
      sign === "<=" ? -Infinity : amount,
      sign === ">=" ? Infinity : amount,
    ]);
    const best = solveWith(highs, modelOf(max ? "minimize" : "maximize", variables, balances));
    // A flow that falls short is still solved for what it can deliver, and that may have no bound.
    const isShort = found.kind === "flow" && best.status === "infeasible" && /shortage|unbounded/.test(found.status);
    expect(isShort ? "infeasible" : found.status).toBe(best.status);
    if (best.status === "optimal") expect(found.objective).toBeCloseTo(best.objective, 6);
    flows += Number(found.kind === "flow");
  });
  await fc.assert(property, { seed: 15, numRuns: numRuns(100) });
  expect(flows).toBeGreaterThan(5);
});

test("every price holds when it is typed into its cell, at one unit and at the end of its range", async () => {
  // Small numbers make plans tie. H1 sets two limits, H2 is in dozens, and H3 scales every cost.
  const model = fc.record({
    uses: listOf(listOf(upTo(2), 3), 3),
    profits: listOf(upTo(3, -1), 3),
    hours: listOf(upTo(4, 1), 3),
  });
  let typed = 0;
  const property = fc.asyncProperty(model, async ({ uses, profits, hours }) => {
    const used = (row) => `=SUMPRODUCT(A${row}:C${row},A1:C1)`;
    const sheet = `0|0|0|||||${hours[0]}
      ${profits.join("|")}|=H3*SUMPRODUCT(A2:C2,A1:C1)+H4||||${hours[1] / 2}
      ${uses[0].join("|")}|${used(3)}+2*A1-2*A1|=H1→${hours[0]}|||2
      ${uses[1].join("|")}|${used(4)}|=2*H1→${2 * hours[0]}|||7
      ${uses[2].join("|")}|${used(5)}|=12*H2→${6 * hours[1]}
      |||=A1+B1+3*C1-E6|${hours[2]}`;
    const workbook = workbookOf(sheet, solver("max", "D2", "A1:C1", "D3:D5 <= E3:E5", "D6 = 0"));
    const { setup, objective, inputs = [], kind, status } = await solved(workbook, { sensitivity: true });
    if (kind !== "linear" || status !== "optimal") return;
    expect(inputs.map(({ cell }) => cell.slice(5)).sort()).toEqual(["A2", "B2", "C2", "E6", "H1", "H2", "H3", "H4"]);
    for (const { cell, value, ...price } of inputs) {
      const totalAt = async (number) =>
        (await solved(withValues(workbook, [{ cell: parseRange(cell), value: number }]), { setup })).objective;
      for (const [way, rate, range] of [
        [1, price.oneMore, price.allowableIncrease],
        [-1, price.oneLess, price.allowableDecrease],
      ]) {
        if (rate === null) expect(await totalAt(value + way * 0.01)).toBeNull();
        for (const step of rate === null ? [] : [Math.min(1, range ?? 1), range ?? 50]) {
          expect(step).toBeGreaterThan(0);
          expect(await totalAt(value + way * step)).toBeCloseTo(objective + rate * step, 6);
          typed++;
        }
        if (rate !== null && range !== null)
          expect((await totalAt(value + way * (range + 0.5))) ?? NaN).not.toBeCloseTo(
            objective + rate * (range + 0.5),
            6,
          );
      }
    }
  });
  await fc.assert(property, { seed: 16, numRuns: numRuns(6) });
  expect(typed).toBeGreaterThan(100);
});
