import { baselineOf, savingOf } from "../../src/handover/baseline";
import { listProblem } from "../support/problems";

const RATES = [
  ["North", "York", 1],
  ["North", "Bath", 5],
  ["South", "York", 4],
  ["South", "Bath", 2],
];

function against(problem, rows) {
  const { places, lanes } = problem;
  const history = rows.map(([fromName, toName, quantity, paid]) => {
    const [from, to] = [fromName, toName].map((wanted) => places.findIndex(({ name }) => name === wanted));
    return {
      fromName,
      toName,
      from,
      to,
      lane: lanes.from.findIndex((start, lane) => start === from && lanes.to[lane] === to),
      quantity,
      paid,
    };
  });
  return baselineOf(problem, history);
}

test("the saving is for the past volumes, not today's, and splits into rates and routing", () => {
  const today = listProblem({ North: 100, South: 100 }, {}, { York: 1, Bath: 1 }, RATES);
  const { paid, cost, compared } = against(today, [
    ["South", "York", 10, 45],
    ["South", "Bath", 20, 38],
  ]);
  expect([paid, cost, compared.best, compared.volume]).toEqual([83, 80, 50, 30]);
  expect(savingOf(compared)).toEqual({ rates: 3, routing: 30, total: 33 });
  expect(compared.moves).toEqual([{ name: "York", was: "South", now: "North", quantity: 10 }]);
});

test("a limit holds, unless the past itself went beyond it", () => {
  const today = listProblem({ North: 4, South: 5 }, {}, { York: 1, Bath: 1 }, RATES);
  // North takes 4 of York's 10 at 1, and South the other 6 at 4 and Bath's 20 at 2.
  expect(
    against(today, [
      ["South", "York", 10],
      ["South", "Bath", 20],
    ]).compared.best,
  ).toBe(68);
});

test("a depot whose inbound freight is not in the history keeps its volume", () => {
  const inbound = [
    ["Works", "North", 50],
    ["Works", "South", 1],
  ];
  const today = listProblem({ Works: 99 }, { North: 99, South: 99 }, { York: 1, Bath: 1 }, [...inbound, ...RATES]);
  const { compared } = against(today, [
    ["South", "York", 10],
    ["North", "Bath", 4],
  ]);
  // North's 4 go to York at 1. South sends the other 6 there at 4, and Bath's 4 at 2.
  expect([compared.cost, compared.best, compared.held]).toEqual([60, 36, ["North", "South"]]);
});

test("a past lane with no rate today is listed, and is in no comparison", () => {
  const today = listProblem({ North: 100, South: 100 }, {}, { York: 1, Bath: 1 }, RATES);
  const { paid, cost, compared, unrated } = against(today, [
    ["South", "York", 10, 45],
    ["West", "Bath", 20, 38],
  ]);
  expect([paid, cost, compared.paid, compared.cost, compared.best]).toEqual([83, null, 45, 40, 10]);
  expect(unrated).toEqual([{ fromName: "West", toName: "Bath", quantity: 20, paid: 38 }]);
});
