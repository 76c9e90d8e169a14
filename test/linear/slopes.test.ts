import { loadHighs } from "../../src/linear/highs";
import { Slopes } from "../../src/linear/slopes";
import { solveWith } from "../../src/linear/solve";
import { modelOf } from "./models";

let highs;
beforeAll(async () => (highs = await loadHighs()));

const slopesOf = (model) => new Slopes(highs, model, solveWith(highs, model).values);
const shown = (slope) => slope && [slope.rate, slope.holdsFor].map((value) => Number(value.toFixed(9)));

test("a plan that sits exactly on a limit has a rate for each direction", () => {
  // Ten are needed. The first source has exactly ten at 2, the second five at 3, and the third three at 3.
  const sources = [
    { cost: 2, upper: 10 },
    { cost: 3, upper: 5 },
    { cost: 3, upper: 3 },
  ];
  const slopes = slopesOf(modelOf("minimize", sources, [[[1, 1, 1], 10, 10]]));
  expect(shown(slopes.ofBounds([{ row: 0, lower: 1, upper: 1 }]))).toEqual([3, 8]);
  expect(shown(slopes.ofBounds([{ row: 0, lower: -1, upper: -1 }]))).toEqual([-2, 10]);
  expect(shown(slopes.ofBounds([{ variable: 0, upper: 1 }]))).toEqual([0, Infinity]);
  expect(shown(slopes.ofBounds([{ variable: 0, upper: -1 }]))).toEqual([1, 8]);
});

test("a direction with no plan has no rate", () => {
  const slopes = slopesOf(modelOf("minimize", [{ cost: 2, upper: 10 }], [[[1], 10, 10]]));
  expect(slopes.ofBounds([{ row: 0, lower: 1, upper: 1 }])).toBeNull();
});

test("where plans tie, a cost's rate is that of the plan that the change would favour", () => {
  const uses = [{ cost: 5, upper: 7 }, { cost: 5, upper: 8 }, { cost: 1 }];
  const slopes = slopesOf(modelOf("maximize", uses, [[[1, 1, 1], 10, 10]]));
  expect(shown(slopes.ofCosts([[0, 1]]))).toEqual([7, Infinity]);
  expect(shown(slopes.ofCosts([[0, -1]]))).toEqual([-2, 4]);
});
