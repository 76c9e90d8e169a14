/** One small problem in several layouts, with any names for its places. */
export const PLAIN_NAMES = ["Leeds", "Derby", "Stoke", "York", "Bath", "Hull", "Ely"];

/** Words that head columns or stand in for numbers elsewhere. */
export const WORDS = (
  "Max|Min|NA|None|Closed|Late|LON|Lat|Price|Price Chopper|Units|Total Wine|Total|Stock|Supply|Acme Supply|Demand|" +
  "Capacity|Cost|Rate|Profit|Score|Rank|Time|Miles|Order|Plan|Rest|Slack|Balance|Fixed|Holding|Penalty|Due|Sent|" +
  "From|To|Start|End|Source|Plant|Store|Depot|Route|Week|May|Product|Carrier|Status|Date|Name|Code|Bedarf|Oferta|在庫"
).split("|");

const COSTS = [
  [4, 6.5, 9, 7],
  [5, 3, 7.25, 8],
  [8, 6, 4, 5.5],
];
const SUPPLY = [80, 70, 62];
const DEMAND = [30, 45, 60, 41];

const text = (rows) => rows.map((row) => row.join("|")).join("\n");
const turned = (rows) => rows[0].map((_, column) => rows.map((row) => row[column] ?? ""));

/** By the name of each layout, its sheets. The first three names are sources. */
export function layoutsFor(names: readonly string[]) {
  const [from, to] = [names.slice(0, 3), names.slice(3)];
  const grid = [["", ...to], ...from.map((name, row) => [name, ...COSTS[row]])];
  const margins = [...grid.map((row, at) => [...row, at === 0 ? "Supply" : SUPPLY[at - 1]]), ["Demand", ...DEMAND]];
  const plants = text([["Plant", "Supply"], ...from.map((name, at) => [name, SUPPLY[at]])]);
  const stores = text([["Store", "Demand"], ...to.map((name, at) => [name, DEMAND[at]])]);
  const lanes = from.flatMap((a, row) =>
    to.map((b, column) => [a, b, COSTS[row][column], SUPPLY[row], DEMAND[column]]),
  );
  const list = text([["From", "To", "Cost"], ...lanes.map((lane) => lane.slice(0, 3))]);
  const plan = [["Shipments", ...to], ...from.map((name) => [name, 0, 0, 0, 0])];
  return {
    "a grid with margins": { Plan: text(margins) },
    "the same turned round": { Plan: text(turned(margins)) },
    "a grid with a plan under it": { Plan: `${text(margins)}\n\n\n${text(plan)}` },
    "a grid with its amounts apart": { Plan: `${text(grid)}\n\n${plants}\n\n${stores}` },
    "a list with its amounts on other sheets": { Rates: list, Plants: plants, Stores: stores },
    "a list with its amounts under it": { Plan: `${list}\n\n\n${plants}\n\n${stores}` },
    "a list with its amounts on each row": { Plan: text([["From", "To", "Cost", "Supply", "Demand"], ...lanes]) },
  };
}

export function factsFor(names: readonly string[]) {
  const [from, to] = [names.slice(0, 3), names.slice(3)];
  return [
    ...from.flatMap((a, row) => [`${a} gives <=${SUPPLY[row]}`, ...to.map((b, at) => `${a}>${b} ${COSTS[row][at]}`)]),
    ...to.map((b, at) => `${b} takes =${DEMAND[at]}`),
  ].sort();
}
