/** The compiled loops and the TypeScript ones must agree to the last bit, so that a plan never depends on the host. */
import * as library from "../../../src";
import * as passes from "../../../src/solver/grid/passes";
import { Caller, OutOfMemory } from "../../../src/solver/kernel/call";
import { dividedMatrix, mapMatrix } from "../../support/matrices";
import { seeded } from "../../support/networks";

afterEach(() => jest.restoreAllMocks());

/** What `use` gives on the compiled loops, and on a host that refuses to compile WebAssembly. */
async function onBothHosts(use) {
  const calls = jest.spyOn(Caller.prototype, "call");
  const compiled = use({ ...library, ...passes });
  expect(calls).toHaveBeenCalled();
  const refusal = jest.spyOn(WebAssembly, "Module").mockImplementation(() => {
    throw new WebAssembly.CompileError("Refused by the content security policy.");
  });
  let plain;
  await jest.isolateModulesAsync(async () => {
    plain = use({ ...(await import("../../../src")), ...(await import("../../../src/solver/grid/passes")) });
  });
  expect(refusal).toHaveBeenCalledTimes(1);
  return { compiled, plain };
}

test("passes over rows of any length agree, odd costs included", async () => {
  const { compiled, plain } = await onBothHosts(({ columnPricesFrom, rowPricesFrom }) =>
    [1, 3, 16, 17, 23, 1000, 4099].map((columns) => {
      const random = seeded(columns);
      const odd = [Infinity, NaN, -5, 0];
      const cost = Float64Array.from({ length: 9 * columns }, () => odd[random.whole(0, 20)] ?? random.whole(0, 9) / 3);
      const columnPrice = Float64Array.from({ length: columns }, () => (random() < 0.1 ? -Infinity : random() * 3));
      const [rows, rowPrice] = [Int32Array.of(0, 8, 1, 2), Float64Array.of(0, -1 / 7, 1 / 3, -2)];
      return [[...rowPricesFrom(cost, 9, columnPrice)], [...columnPricesFrom(cost, columns, rows, rowPrice, 2)]];
    }),
  );
  expect(compiled).toEqual(plain);
});

const limited = (matrix) => ({ ...matrix, capacity: Array.from(matrix.cost, (_, lane) => 2 + (lane % 7)) });

function ringWithBranches(random, nodes) {
  const network = { supply: Array(nodes).fill(0), from: [], to: [], cost: [], capacity: [] };
  for (let node = 0; node < nodes; node++) {
    const other = node < nodes / 2 ? (node + 1) % (nodes / 2) : random.whole(0, node - 1);
    network.from.push(node, other);
    network.to.push(other, node);
    network.cost.push(random.whole(1, 99), random.whole(1, 99));
    network.capacity.push(Infinity, 1000);
    const amount = random.whole(0, 9);
    network.supply[node] += amount;
    network.supply[random.whole(0, nodes - 1)] -= amount;
  }
  return network;
}

test("a host that refuses to compile WebAssembly gets the very same plans", async () => {
  const tall = mapMatrix(seeded(2), 21, 803);
  const matrices = [mapMatrix(seeded(1), 170, 161), mapMatrix(seeded(3), 700, 9), dividedMatrix(tall, 3, Math.PI)];
  const { compiled, plain } = await onBothHosts(({ solve, solveMatrix }) => [
    [...matrices, limited(tall), limited(matrices[0])].flatMap((matrix) => [
      solveMatrix(matrix),
      solveMatrix(matrix, { algorithm: "fleischer-wayne", epsilon: 0.01 }),
    ]),
    solve(ringWithBranches(seeded(4), 400)),
  ]);
  expect(compiled).toEqual(plain);
});

test("a progress report may solve another problem, however large, without harm to its own", () => {
  const [outer, inner] = [ringWithBranches(seeded(5), 200), ringWithBranches(seeded(6), 20000)];
  const expected = library.solve(outer);
  const innerStatuses = [];
  const onProgress = ({ done }) => {
    if (done < 1 && innerStatuses.length === 0) innerStatuses.push(library.solve(inner).status);
  };
  expect(library.solve(outer, { onProgress })).toEqual(expected);
  expect(innerStatuses).toEqual(["optimal"]);
});

test("a call that the kernel has no memory for is made in TypeScript", () => {
  const matrix = mapMatrix(seeded(7), 60, 200);
  const expected = library.solveMatrix(matrix);
  const calls = jest.spyOn(Caller.prototype, "call").mockImplementation(() => {
    throw new OutOfMemory();
  });
  expect(library.solveMatrix(matrix)).toEqual(expected);
  expect(calls).toHaveBeenCalled();
});
