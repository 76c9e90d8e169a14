import { NetworkBasis } from "../../../src/solver/simplex/network-simplex";
import { solve } from "../../../src/solver/solve";
import { checkNetwork } from "../../../src/solver/validate";
import { seeded } from "../../support/networks";

const PLACES = 3000;

/** Each place but the first is linked both ways to an earlier one. Its optimum is worked out branch by branch. */
function tree(random, parentOf) {
  const network = { supply: Array(PLACES).fill(0), from: [], to: [], cost: [], capacity: [] };
  for (let place = 0; place < PLACES; place++) {
    const amount = random.whole(0, 50);
    network.supply[place] += amount;
    network.supply[random.whole(0, PLACES - 1)] -= amount;
  }
  const excess = [...network.supply];
  let optimum = 0;
  for (let place = PLACES - 1; place > 0; place--) {
    const [parent, up, down] = [parentOf(place), random.whole(2, 99), random.whole(1, 99)];
    // Upwards there is also a cheaper lane for the first 5 units.
    network.from.push(place, place, parent);
    network.to.push(parent, parent, place);
    network.cost.push(up, up - 1, down);
    network.capacity.push(Infinity, 5, Infinity);
    optimum += excess[place] > 0 ? up * excess[place] - Math.min(5, excess[place]) : -down * excess[place];
    excess[parent] += excess[place];
  }
  return { network, optimum };
}

/** As the planner's models do it: one more node holds all supply, and has an arc to each plant. */
function fedByHub({ network, optimum }, spareAt = () => 0) {
  const plants = [...network.supply.keys()].filter((place) => network.supply[place] > 0);
  const amounts = plants.map((plant) => network.supply[plant]);
  const fed = {
    supply: [...network.supply.map((amount) => Math.min(amount, 0)), amounts.reduce((sum, amount) => sum + amount)],
    from: [...network.from, ...plants.map(() => PLACES)],
    to: [...network.to, ...plants],
    cost: [...network.cost, ...plants.map(() => 0)],
    capacity: [...network.capacity, ...amounts.map((amount) => amount + spareAt())],
  };
  return { network: fed, optimum };
}

const chain = (random) => tree(random, (place) => place - 1);
const bush = (random) => tree(random, (place) => random.whole(Math.max(0, place - 9), place - 1));

test.each([
  ["a chain", chain],
  ["a tree", bush],
  ["a chain fed by a hub", (random) => fedByHub(chain(random))],
])("%s starts next to its optimum", (_, build) => {
  const { network, optimum } = build(seeded(1));
  expect(solve(network).cost).toBe(optimum);
  const basis = new NetworkBasis();
  basis.solve(checkNetwork(network), () => undefined);
  expect(basis.simplex.pivots).toBeLessThan(PLACES / 50);
});

const mirrored = (network) => ({
  ...network,
  supply: network.supply.map((amount) => 0 - amount),
  from: network.to,
  to: network.from,
});

test.each([
  ["chain", chain],
  ["tree", bush],
])("a %s whose hub has a little to spare starts near its optimum, whether the hub supplies or collects", (_, build) => {
  const random = seeded(2);
  const { network } = fedByHub(build(random), () => (random() < 0.05 ? 10 : 0));
  for (const each of [network, mirrored(network)]) {
    expect(solve(each).cost).toBe(solve(each, { algorithm: "cost-scaling" }).cost);
    const basis = new NetworkBasis();
    basis.solve(checkNetwork(each), () => undefined);
    expect(basis.simplex.pivots).toBeLessThan(PLACES / 10);
  }
});
