/**
 * Seeded instance families. A grid is a `Matrix` for `solveMatrix`, and anything else a `Network` for `solve`.
 * Amounts are whole numbers, and so are costs (in cents) except in the full-precision family.
 */
export function generator(seed) {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export const between = (random, low, high) => low + Math.floor(random() * (high - low + 1));
export const sum = (values) => values.reduce((total, value) => total + value, 0);

const scattered = (random, count) => Array.from({ length: count }, () => [random(), random()]);
const distance = (p, q) => Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2);
const cents = (p, q) => 100 + Math.round(100000 * distance(p, q));

/** Splits a total into uneven whole parts. */
function share(random, total, count) {
  const weights = Array.from({ length: count }, () => 0.2 + random());
  const totalWeight = sum(weights);
  const parts = weights.map((weight) => Math.floor((weight / totalWeight) * total));
  for (let left = total - sum(parts), index = 0; left > 0; left--) parts[index++]++;
  return parts;
}

function grid(random, rows, columns, costOf, { unit = false, spare = 1 } = {}) {
  const demand = Float64Array.from({ length: columns }, () => (unit ? 1 : between(random, 10, 1000)));
  const supply = Float64Array.from(unit ? Array(rows).fill(1) : share(random, Math.round(sum(demand) * spare), rows));
  const cost = new Float64Array(rows * columns);
  for (let row = 0, lane = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) cost[lane++] = costOf(row, column);
  }
  return { supply, demand, cost };
}

/** Places on a map, with costs that follow the distance between them. */
export function geo(random, rows, columns, { places = scattered, price = cents, ...amounts } = {}) {
  const [plants, customers] = [places(random, rows), places(random, columns)];
  return grid(random, rows, columns, (row, column) => price(plants[row], customers[column]), amounts);
}

/** Places in twenty towns, listed town by town. Each call weighs the towns afresh, so supply is far from demand. */
function inTowns(random) {
  const towns = scattered(random, 20);
  const offset = () => 0.04 * (random() + random() + random() - 1.5);
  return (_, count) =>
    share(random, count, towns.length).flatMap((size, town) =>
      Array.from({ length: size }, () => [towns[town][0] + offset(), towns[town][1] + offset()]),
    );
}

/** Each lane may carry from 5% to 40% of its column's demand. */
function withCapacities(random, matrix) {
  const { demand, cost } = matrix;
  const limit = (lane) => Math.ceil(demand[lane % demand.length] * (0.05 + 0.35 * random()));
  return { ...matrix, capacity: cost.map((_, lane) => limit(lane)) };
}

function network(nodes, arcs) {
  return {
    supply: new Float64Array(nodes),
    from: new Int32Array(arcs),
    to: new Int32Array(arcs),
    capacity: new Float64Array(arcs),
    cost: new Float64Array(arcs),
  };
}

function arcWriter({ from, to, capacity, cost }) {
  let arc = 0;
  return (tail, head, limit, unitCost) => {
    from[arc] = tail;
    to[arc] = head;
    capacity[arc] = limit;
    cost[arc++] = unitCost;
  };
}

/** Plants, depots of limited throughput, and customers who are each within reach of their nearest depots. */
function echelon(random, plantCount, depotCount, customerCount, reach) {
  const [plants, depots, customers] = [plantCount, depotCount, customerCount].map((count) => scattered(random, count));
  const [firstIn, firstOut, firstCustomer] = [plantCount, plantCount + depotCount, plantCount + 2 * depotCount];
  const result = network(firstCustomer + customerCount, (plantCount + 1) * depotCount + customerCount * reach);
  const addArc = arcWriter(result);
  let total = 0;
  customers.forEach((customer, index) => {
    total -= result.supply[firstCustomer + index] = -between(random, 10, 1000);
    const nearest = depots.map((depot, number) => [cents(depot, customer), number]).sort((a, b) => a[0] - b[0]);
    for (const [cost, depot] of nearest.slice(0, reach)) {
      addArc(firstOut + depot, firstCustomer + index, Infinity, 3 * cost);
    }
  });
  result.supply.set(share(random, total, plantCount));
  share(random, Math.round(total * 1.3), depotCount).forEach((throughput, depot) =>
    addArc(firstIn + depot, firstOut + depot, throughput, between(random, 100, 2000)),
  );
  plants.forEach((plant, from) =>
    depots.forEach((depot, index) => addArc(from, firstIn + index, Infinity, cents(plant, depot))),
  );
  return result;
}

/** Random arcs of small capacity between a few sources and sinks. A dear ring through every node keeps it feasible. */
export function sparse(random, nodes, degree) {
  const result = network(nodes, nodes * degree);
  const addArc = arcWriter(result);
  const ends = Math.round(Math.sqrt(nodes));
  result.supply.set(share(random, 1000 * ends, ends));
  share(random, 1000 * ends, ends).forEach((amount, index) => (result.supply[nodes - 1 - index] = -amount));
  for (let node = 0; node < nodes; node++) {
    addArc(node, (node + 1) % nodes, 1000 * ends, 10000);
    for (let count = 1; count < degree; count++) {
      const head = (node + between(random, 1, nodes - 1)) % nodes;
      addArc(node, head, between(random, 1, 1000), between(random, 1, 10000));
    }
  }
  return result;
}

/** A grid as a balanced network, with an extra node that takes the spare supply. */
export function asNetwork({ supply, demand, cost, capacity }) {
  const [rows, columns] = [supply.length, demand.length];
  const spare = sum(supply) - sum(demand);
  const open = cost.reduce((count, unitCost) => count + (unitCost < Infinity), 0);
  const result = spare > 0 ? network(rows + columns + 1, open + rows) : network(rows + columns, open);
  const addArc = arcWriter(result);
  result.supply.set([...supply, ...demand.map((amount) => -amount), ...(spare > 0 ? [-spare] : [])]);
  for (let row = 0, lane = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, lane++) {
      if (cost[lane] < Infinity) addArc(row, rows + column, capacity?.[lane] ?? Infinity, cost[lane]);
    }
    if (spare > 0) addArc(row, rows + columns, Infinity, 0);
  }
  return result;
}

/** A street plan: each junction is joined both ways to its four neighbours, and a few supply or demand. */
function streets(random, side) {
  const result = network(side * side, 4 * side * (side - 1));
  const addArc = arcWriter(result);
  for (const sign of [1, -1]) {
    for (const amount of share(random, 1000 * side, side))
      result.supply[between(random, 0, side * side - 1)] += sign * amount;
  }
  for (let node = 0; node < side * side; node++) {
    const neighbours = [(node + 1) % side > 0 && node + 1, node + side < side * side && node + side].filter(Boolean);
    for (const neighbour of neighbours) {
      const [limit, length] = [between(random, 1000, 4000), between(random, 100, 1000)];
      addArc(node, neighbour, limit, length);
      addArc(neighbour, node, limit, length);
    }
  }
  return result;
}

/**
 * Places in a line, with lanes both ways between neighbours, each of which supplies or demands. With `spare`, a hub
 * holds the supply, as in the planner's models, and the plants could make that share more than is needed.
 */
export function chain(random, places, spare) {
  const amounts = new Float64Array(places);
  for (let place = 0; place < places; place++) {
    const amount = between(random, 1, 100);
    amounts[place] += amount;
    amounts[between(random, 0, places - 1)] -= amount;
  }
  const plants = spare === undefined ? [] : [...amounts.keys()].filter((place) => amounts[place] > 0);
  const result = network(places + Math.sign(plants.length), 2 * (places - 1) + plants.length);
  const addArc = arcWriter(result);
  result.supply.set(amounts);
  for (let place = 1; place < places; place++) {
    const length = between(random, 100, 1000);
    addArc(place - 1, place, Infinity, length);
    addArc(place, place - 1, Infinity, length);
  }
  for (const plant of plants) {
    addArc(places, plant, Math.floor(amounts[plant] * (1 + spare) + random()), 0);
    result.supply[places] += amounts[plant];
    result.supply[plant] = 0;
  }
  return result;
}

const tariff = (p, q) => [450, 700, 1100, 1600, 2400][Math.min(4, Math.floor(10 * distance(p, q) ** 0.75))];
const halfClosed = (random) => (p, q) => (random() < 0.5 ? Infinity : cents(p, q));

const builders = {
  "geo-100x1000": (random) => geo(random, 100, 1000),
  "geo-1000x1000": (random) => geo(random, 1000, 1000),
  "geo-100x10000": (random) => geo(random, 100, 10000),
  "geo-200x50000": (random) => geo(random, 200, 50000),
  "geo-3000x3000": (random) => geo(random, 3000, 3000),
  "random-1000x1000": (random) => grid(random, 1000, 1000, () => between(random, 100, 100000)),
  "towns-1000x1000": (random) => geo(random, 1000, 1000, { places: inTowns(random) }),
  "towns-100x10000": (random) => geo(random, 100, 10000, { places: inTowns(random), spare: 1.1 }),
  "tariffs-1000x1000": (random) => geo(random, 1000, 1000, { price: tariff }),
  "tariffs-100x10000": (random) => geo(random, 100, 10000, { price: tariff }),
  "half-closed-1000x1000": (random) => geo(random, 1000, 1000, { price: halfClosed(random) }),
  "spare-1000x1000": (random) => geo(random, 1000, 1000, { spare: 3 }),
  "wide-10000x100": (random) => geo(random, 10000, 100),
  "precise-1000x1000": (random) => geo(random, 1000, 1000, { price: distance }),
  "capacitated-1000x1000": (random) => withCapacities(random, geo(random, 1000, 1000, { spare: 1.1 })),
  "capacitated-100x10000": (random) => withCapacities(random, geo(random, 100, 10000, { spare: 1.1 })),
  "assign-geo-1000": (random) => geo(random, 1000, 1000, { unit: true }),
  "assign-random-2000": (random) => grid(random, 2000, 2000, () => between(random, 1, 100000), { unit: true }),
  "echelon-420k": (random) => echelon(random, 50, 400, 20000, 20),
  "sparse-262k": (random) => sparse(random, 32768, 8),
  "streets-129k": (random) => streets(random, 180),
};

/** LEMON needs many seconds for each of these, so they get only the first seed. */
const SLOW = ["geo-200x50000", "geo-3000x3000", "capacitated-100x10000"];
export const seedsFor = (name, seeds) => (SLOW.includes(name) ? seeds.slice(0, 1) : seeds);

/** Each takes a seed. */
export const families = Object.fromEntries(
  Object.entries(builders).map(([name, build]) => [name, (seed) => build(generator(seed))]),
);
