/**
 * The best plan for a small design, by trying every combination of sites, sources, trucks, bands and used lanes, and
 * solving what is left of each. It imports nothing from the product.
 */
import { minimiseInOrder } from "./tiny-simplex";

const range = (count) => [...new Array(count).keys()];
const given = (value) => (value === undefined || Number.isNaN(value) ? undefined : value);
const fits = (key, value) => (key ?? -1) === -1 || key === value;
const MOST_TRUCKS = 4;

/** Gives `{ shortage, total }`, "infeasible" or "unbounded"; nothing if there are more than `most` combinations. */
export function bruteForce(problem, most) {
  const decisions = decisionsOf(problem);
  if (decisions.reduce((count, { options }) => count * options.length, 1) > most) return undefined;
  let best;
  const isBetter = (result) => {
    const at = result.findIndex((value, rank) => Math.abs(value - best[rank]) > 1e-7);
    return at >= 0 && result[at] < best[at];
  };
  for (const chosen of combinations(decisions)) {
    const result = solveGiven(problem, chosen);
    if (result === "unbounded") return result;
    if (result !== "infeasible" && (!best || isBetter(result))) best = result;
  }
  return best ? { shortage: best[0], total: problem.direction === "maximize" ? -best[2] : best[2] } : "infeasible";
}

function* combinations([first, ...rest]) {
  if (!first) return yield {};
  for (const others of combinations(rest)) for (const option of first.options) yield { ...others, [first.key]: option };
}

function decisionsOf({ places, lanes, bands, periods = [""], proRata }) {
  const decisions = [];
  places.forEach(({ site, singleSource }, place) => {
    const sizes = site && [...(site.must === "open" ? [] : [null]), ...(site.must === "closed" ? [] : site.sizes)];
    if (site) decisions.push({ key: `site ${place}`, options: sizes });
    const sources = [...new Set(lanes.from.filter((_, lane) => lanes.to[lane] === place))];
    if (singleSource && sources.length > 0) decisions.push({ key: `source ${place}`, options: sources });
  });
  lanes.cost.forEach((_, lane) => {
    const own = range(bands?.lane.length ?? 0).filter((band) => bands.lane[band] === lane);
    const whole = lanes.loadSize?.[lane] > 0 && !proRata;
    if (!(whole || own.length || lanes.fixedCharge?.[lane] || lanes.smallest?.[lane] || lanes.minimumCharge?.[lane]))
      return;
    const options = range(whole ? MOST_TRUCKS + 1 : 1).flatMap((trucks) => [
      { used: false, trucks },
      ...(own.length ? own : [undefined]).map((band) => ({ used: true, trucks, band })),
    ]);
    for (const period of periods.keys()) decisions.push({ key: `lane ${lane} ${period}`, options });
  });
  return decisions;
}

function solveGiven(problem, chosen) {
  const { places, siteCounts = [], measures } = problem;
  const open = places.filter((_, place) => chosen[`site ${place}`]).length;
  if (siteCounts.some(({ least = 0, most = Infinity }) => open < least || open > most)) return "infeasible";
  const [shortage, wanted, cost, rows, balance] = [[], [], [], [], new Map()];
  const model = {
    chosen,
    shortage,
    wanted,
    cost,
    constant: 0,
    size: (measure, product) => measures?.[measure ?? 0].size[product] ?? 1,
    variable: (rate = 0) => cost.push(rate) - 1,
    row: (terms, side, value) => rows.push({ terms, side, value }),
    moves: (variable, key, coefficient) =>
      balance.set(`${key}`, [...(balance.get(`${key}`) ?? []), [variable, coefficient]]),
  };
  const shipments = addShipments(problem, model);
  places.forEach((_, place) => addPlace(problem, model, place, shipments));
  addLaneTerms(problem, model, shipments);
  for (const limit of problem.limits ?? []) addLimit(problem, model, limit, shipments);
  for (const terms of balance.values()) model.row(terms, "=", 0);
  const result = minimiseInOrder(cost.length, rows, [shortage, wanted, cost]);
  return typeof result === "string" ? result : [result[0], result[1], result[2] + model.constant];
}

const leaderOf = (lanes, lane) => (lanes.travelsWith?.[lane] >= 0 ? lanes.travelsWith[lane] : lane);
const departures = ({ lanes, periods = [""] }, lane) =>
  range(periods.length - (given(lanes.leadTime?.[lane]) ?? 0)).filter((period) => fits(lanes.period?.[lane], period));

function addShipments(problem, { chosen, size, variable, moves }) {
  const { lanes, products = [""], direction } = problem;
  return range(lanes.cost.length).flatMap((lane) => {
    const [from, to, leader] = [lanes.from[lane], lanes.to[lane], leaderOf(lanes, lane)];
    if (chosen[`site ${from}`] === null || chosen[`site ${to}`] === null || (chosen[`source ${to}`] ?? from) !== from)
      return [];
    const carried = range(products.length).filter((product) => fits(lanes.product?.[lane], product));
    const periods = departures(problem, lane).filter((period) => chosen[`lane ${leader} ${period}`]?.used !== false);
    return periods.flatMap((period) =>
      carried.map((product) => {
        const sent = variable(
          (direction === "maximize" ? -1 : 1) * lanes.cost[lane] * size(lanes.measure?.[lane], product),
        );
        const [arrives, gain] = [period + (given(lanes.leadTime?.[lane]) ?? 0), 1 - (given(lanes.loss?.[lane]) ?? 0)];
        moves(sent, [from, product, period], -1);
        moves(sent, [to, product, arrives], gain);
        const room = size((lanes.limitMeasure ?? lanes.measure)?.[leader], product);
        return { sent, lane, leader, product, period, to, arrives, gain, room };
      }),
    );
  });
}

/** A place's numbers for one product, or with -1 for all together. */
function termsAt({ places, terms }, place, product, period) {
  const rowFor = (when) =>
    range(terms?.place.length ?? 0).find(
      (row) =>
        terms.place[row] === place && (terms.product?.[row] ?? -1) === product && (terms.period?.[row] ?? -1) === when,
    );
  let found = product === -1 ? { ...places[place] } : undefined;
  for (const row of [rowFor(-1), rowFor(period)].filter((one) => one !== undefined)) {
    found ??= {};
    for (const [field, column] of Object.entries(terms)) found[field] = given(column[row]) ?? found[field];
    if (given(terms.amount?.[row]) !== undefined) found.sign = places[place].role === "demand" ? "exactly" : "atMost";
  }
  return found;
}

function addPlace(problem, model, place, shipments) {
  const { chosen, size, variable, moves, row, cost } = model;
  const { places, products = [""], periods = [""], terms } = problem;
  const { role, measure } = places[place];
  const built = chosen[`site ${place}`];
  if (built === null) return;
  model.constant += built?.fixedCost ?? 0;
  const namesProducts = terms?.place.some((at, line) => at === place && terms.product?.[line] >= 0);
  for (const period of periods.keys()) {
    const shared = termsAt(problem, place, -1, period);
    const all = { used: [], kept: [], late: [], opening: [] };
    for (const product of products.keys()) {
      const own = termsAt(problem, place, product, period);
      const [now, next] = [period, period + 1].map((when) => [place, product, when]);
      const has = (field) => (own?.[field] ?? shared[field]) !== undefined;
      const add = (isAllowed, ...ends) => {
        const made = isAllowed ? [[variable(), 1]] : [];
        for (const [key, coefficient] of isAllowed ? ends : []) moves(made[0][0], key, coefficient);
        return made;
      };
      const arriving = shipments.filter((one) => one.to === place && one.product === product && one.arrives === period);
      const goods = {
        used:
          role === "transit"
            ? arriving.map(({ sent, gain }) => [sent, gain])
            : add(own || !namesProducts, [now, role === "supply" ? 1 : -1]),
        kept: add(period + 1 < periods.length && has("holdingCost"), [now, -1], [next, 1]),
        late: add(period + 1 < periods.length && has("latenessCost"), [now, 1], [next, -1]),
        opening: add(period === 0 && has("openingStock"), [now, 1]),
      };
      if (own) addTerms(model, role, own, goods);
      for (const key in all)
        all[key].push(...goods[key].map(([one, weight]) => [one, weight * size(measure, product)]));
    }
    addTerms(model, role, shared, all);
    if (built?.capacity !== undefined) row(all.used, "<=", built.capacity);
    for (const [one, weight] of all.used) cost[one] += weight * (built?.unitCost ?? 0);
  }
}

function addTerms({ row, variable, cost, shortage, wanted }, role, terms, { used, kept, late, opening }) {
  const { amount = Infinity, sign = "atMost", minimum, penalty, storageLimit, openingStock } = terms;
  for (const [goods, rate = 0] of [
    [used, terms.unitCost],
    [kept, terms.holdingCost],
    [late, terms.latenessCost],
  ])
    for (const [one, weight] of goods) cost[one] += weight * rate;
  if (storageLimit !== undefined) row(kept, "<=", storageLimit);
  if (openingStock !== undefined) row(opening, "<=", openingStock);
  if (sign === "atMost" && minimum) row(used, ">=", minimum);
  if (sign === "asMuchAsPossible") for (const [one, weight] of used) wanted[one] = -weight;
  if (amount === Infinity) return;
  if (sign !== "atLeast") row(used, "<=", amount);
  if (penalty === undefined && sign !== "exactly" && sign !== "atLeast") return;
  const missing = role === "demand" ? [[variable(penalty), 1]] : [];
  if (missing.length > 0 && penalty === undefined) shortage[missing[0][0]] = 1;
  row([...used, ...missing], ">=", amount);
}

function addLaneTerms(problem, model, shipments) {
  const { lanes, bands, proRata } = problem;
  const { chosen, row, cost, size } = model;
  lanes.cost.forEach((_, lane) => {
    const term = (field) => given(lanes[field]?.[lane]);
    const members = range(lanes.cost.length).filter((other) => leaderOf(lanes, other) === lane);
    for (const period of (problem.periods ?? [""]).keys()) {
      const { used, trucks = 0, band } = chosen[`lane ${lane} ${period}`] ?? {};
      const goods = shipments.filter((one) => one.leader === lane && one.period === period);
      const total = goods.map(({ sent, room }) => [sent, room]);
      if (!members.some((member) => departures(problem, member).includes(period))) {
        row([], "=", trucks);
        continue;
      }
      if (term("capacity") !== undefined) row(total, "<=", term("capacity"));
      if (term("minimum")) row(total, ">=", term("minimum"));
      if (term("loadSize") && proRata)
        for (const { sent, room } of goods) cost[sent] += (room * term("loadCost")) / term("loadSize");
      else if (term("loadSize")) row(total, "<=", trucks * term("loadSize"));
      const paid = trucks * (term("loadCost") ?? 0) + (used ? (term("fixedCharge") ?? 0) : 0);
      model.constant += paid;
      if (!used) continue;
      if (term("smallest")) row(total, ">=", term("smallest"));
      if (band !== undefined) {
        const first = bands.lane.indexOf(lane);
        const divide = bands.rate[first + 1] > bands.rate[first] ? bands.to[first] : bands.from[first + 1];
        row(total, band === first ? "<=" : ">=", divide);
        for (const { sent, product } of goods) cost[sent] += bands.rate[band] * size(lanes.measure?.[lane], product);
      }
      const least = Math.max(term("minimumCharge") ?? 0, given(bands?.minimumCharge?.[band]) ?? 0);
      if (least > 0)
        row(
          [[model.variable(1), 1], ...goods.map((one) => [one.sent, rateOf(problem, model, one, band)])],
          ">=",
          least - paid,
        );
    }
  });
}

function rateOf({ lanes, bands, direction, proRata }, { size }, { lane, leader, product, room }, band) {
  const byTruck =
    proRata && lanes.loadSize?.[leader] > 0 ? (room * lanes.loadCost[leader]) / lanes.loadSize[leader] : 0;
  const byBand = band === undefined ? 0 : bands.rate[band] * size(lanes.measure?.[leader], product);
  return (
    (direction === "maximize" ? -1 : 1) * lanes.cost[lane] * size(lanes.measure?.[lane], product) + byTruck + byBand
  );
}

function addLimit({ lanes, periods = [""], proRata }, { chosen, row, size, variable, shortage }, limit, shipments) {
  const { kind, measure, product, least, most, leastShare, mostShare } = limit;
  const isWhole = (lane) => measure === "loads" && !proRata && lanes.loadSize?.[lane] > 0;
  const counts = (one) => {
    if (measure === "loads") return isWhole(one.leader) ? 0 : one.room / (given(lanes.loadSize?.[one.leader]) ?? 1);
    return product === undefined ? size(measure, one.product) : Number(one.product === product);
  };
  for (const when of limit.period === "each" ? periods.keys() : [limit.period]) {
    const all = shipments.filter(({ period }) => fits(when, period));
    const own = all.filter(({ lane }) => limit.lanes.includes(lane));
    const terms = own.map((one) => [one.sent, counts(one) * (limit.weights?.[limit.lanes.indexOf(one.lane)] ?? 1)]);
    const trucks = [...limit.lanes]
      .filter(isWhole)
      .flatMap((lane) => range(periods.length).map((period) => chosen[`lane ${lane} ${period}`].trucks));
    const booked = trucks.reduce((sum, count) => sum + count, 0);
    if (most !== undefined) row(terms, "<=", most - booked);
    const missing = kind === "award" ? [[variable(), 1]] : [];
    if (missing.length > 0) shortage[missing[0][0]] = 1;
    if (least !== undefined) row([...terms, ...missing], ">=", least - booked);
    const less = (share) => [...terms, ...all.map((one) => [one.sent, -share * counts(one)])];
    if (leastShare !== undefined) row(less(leastShare), ">=", 0);
    if (mostShare !== undefined) row(less(mostShare), "<=", 0);
  }
}

/** The best total with a plan's choices kept, or "infeasible". */
export function totalGiven(problem, { open, source, hauls }) {
  const { places, lanes, bands, periods = [""], proRata } = problem;
  const chosen = {};
  for (const { key } of decisionsOf(problem)) {
    const [kind, index, period] = key.split(" ").map((word, at) => (at ? Number(word) : word));
    if (kind === "site") chosen[key] = places[index].site.sizes[open[index]] ?? null;
    if (kind === "source") chosen[key] = source[index];
    if (kind !== "lane") continue;
    const { carries = false, loads = 0, band = -1 } = hauls.get(index * periods.length + period) ?? {};
    const first = bands?.lane.indexOf(index) ?? -1;
    const charges = [lanes.fixedCharge, lanes.smallest, lanes.minimumCharge, proRata ? [] : lanes.loadSize];
    const isFreeToStart = !charges.some((column) => column?.[index] > 0);
    chosen[key] = {
      used: carries || isFreeToStart,
      trucks: loads,
      band: first < 0 ? undefined : Math.max(first, band),
    };
  }
  const result = solveGiven(problem, chosen);
  return typeof result === "string"
    ? result
    : { shortage: result[0], total: problem.direction === "maximize" ? -result[2] : result[2] };
}
