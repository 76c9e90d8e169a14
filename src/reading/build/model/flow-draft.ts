/** Reads a sheet's model as places and lanes, if it is a flow and nothing more. */
import type { LaneGrid, LaneList } from "../../../planning/problem";
import { say } from "../../../text/message";
import { around, intersect, type RangeAddress } from "../../../workbook/address";
import { type Draft, kindOf } from "../../draft";
import { type Term, tidy } from "../../formulas/linear";
import type { SheetModel } from "../../formulas/sheet-model";
import { countsWhatIsSent } from "../../most-flow";
import { packOrigins } from "../../origins";
import { at, isLine, sameRange } from "../../ranges";
import type { CellReader } from "../cell-reader";
import { shipmentsOf } from "../lanes";
import { assemble, type Lane, type Site } from "./assemble";
import { isOneSided, type Network } from "./junctions";
import { laneTerms } from "./lane-terms";
import { Naming } from "./naming";
import { orient } from "./orient";
import { ownLaneCells, ownPlaceCells } from "./own-cells";
import { withPricedAmounts } from "./priced-amounts";
import { balancesFitPlaces, gainsNothingFromWaste, networkOf } from "./pure-flow";

export interface FlowDraft extends Draft {
  /** How many lanes have an end that no constraint speaks of. */
  readonly openEnds: number;
  /** How many the total leaves out. */
  readonly unpriced: number;
}

/** Nothing, and no findings, if the model is more than a flow. */
export async function flowDraftOf(reader: CellReader, model: SheetModel): Promise<FlowDraft | undefined> {
  const { book, findings } = reader;
  const { evaluator, changing, direction, total, multiplied } = model;
  const found = total && networkOf(model);
  if (!found) return undefined;
  const { variables, network } = found;
  const blocks = blocksOf(changing, multiplied);
  const naming = new Naming(book, blocks, variables.cells, multiplied);
  if (model.saved && !isAboutPlaces(network, naming, blocks)) return undefined;
  naming.tellApart(network.junctions.map(({ row }) => row));
  orient(naming, network);
  const noWaste = gainsNothingFromWaste(variables, network, direction);
  if (!balancesFitPlaces(network, noWaste)) return undefined;

  const terms = laneTerms(reader, {
    ...model,
    ...variables,
    changing: blocks,
    network,
    isSaved: model.saved !== undefined,
  });
  const { lanes, constant } = withPricedAmounts(
    reader,
    { total, changing, direction },
    { lanes: assemble(network, naming, terms, noWaste), constant: tidy(variables.objective.constant) },
  );
  const asTyped = ({ cost, cells }: Lane): boolean =>
    cost === Infinity || cost === (cells.cost ? tidy(Number(evaluator.saved(cells.cost))) : 0);
  if (!lanes.every(asTyped))
    findings.note(say`The costs per unit are worked out from the formula in ${at(total)}.`, total);
  const stock = variables.cells.at(evaluator.variables.length);
  if (stock) {
    findings.note(
      say`The running balance that starts in ${at(stock)} is read as stock carried from each period to the next. The plan shows only the stock above its minimum, and the first period's amount allows for that minimum and the opening stock.`,
      stock,
    );
  }
  const costCells = lanes.flatMap(({ cells }) =>
    cells.cost && cells.decision && intersect(cells.decision, blocks[0]) ? cells.cost : [],
  );
  const sameSheet = costCells.filter(({ sheet }) => sheet === costCells[0].sheet);
  const draft = await draftOf(reader, model, lanes, ({ cells }) =>
    variables.objective.terms.get(evaluator.indexOf(cells.decision)),
  );
  const problem = { ...draft.problem, constant: constant || undefined };
  return {
    ...draft,
    problem: countsWhatIsSent(problem) ? { ...problem, counts: "sent" } : problem,
    costs: sameSheet.length > 0 ? sameSheet.reduce(around) : total,
    uses: [...evaluator.used.values(), ...changing],
    openEnds: lanes.filter(({ from, to, cost, capacity }) => (from.open ?? to.open) && cost < Infinity && capacity > 0)
      .length,
    unpriced: evaluator.variables.filter((_, lane) => terms[lane] && !variables.objective.terms.has(lane)).length,
  };
}

/** A few products under a few limits can happen to have the sums of a network. They are better shown as what they are. */
function isAboutPlaces({ ends, junctions }: Network, naming: Naming, blocks: readonly RangeAddress[]): boolean {
  return (
    (ends.length > 3 && ends.every(({ length }) => length === 2)) ||
    junctions.some(({ row }) => !isOneSided(row) && (row.receives ?? row.low?.value === row.high?.value)) ||
    !blocks.every(isLine) ||
    (ends.length > 3 && naming.ofLane(0).length === 2)
  );
}

/** To leave out closed lanes, a grid is often given to Solver in pieces. The total's formula shows the whole. */
function blocksOf(changing: readonly RangeAddress[], multiplied: readonly RangeAddress[]): RangeAddress[] {
  const isPiece = (piece: RangeAddress, grid: RangeAddress): boolean => sameRange(intersect(piece, grid), piece);
  const grids = multiplied.filter(
    (grid) => !isLine(grid) && changing.filter((piece) => isPiece(piece, grid)).length > 1,
  );
  return changing.map((piece) => grids.find((grid) => isPiece(piece, grid)) ?? piece);
}

async function draftOf(
  { pace }: CellReader,
  { direction, evaluator, changing }: SheetModel,
  found: readonly Lane[],
  termOf: (lane: Lane) => Term | undefined,
): Promise<Draft> {
  const all = [...new Set([...found.map(({ from }) => from), ...found.map(({ to }) => to)])];
  const sites = ["supply", "transit", "demand"].flatMap((role) => all.filter(({ place }) => place.role === role));
  const index = new Map(sites.map((site, position) => [site, position]));
  const indexOf = (site: Site): number => index.get(site) ?? -1;
  const rows = sites.filter(({ place }) => place.role === "supply").length;
  const columns = sites.length - rows;
  const byPosition = found.toSorted((a, b) => indexOf(a.from) - indexOf(b.from) || indexOf(a.to) - indexOf(b.to));
  const isGrid =
    found.length === rows * columns &&
    byPosition.every(
      ({ from, to }, lane) => to.place.role === "demand" && indexOf(from) * columns + indexOf(to) - rows === lane,
    );
  const ordered = isGrid ? byPosition : found;
  const numbers = (field: "cost" | "capacity" | "minimum"): Float64Array =>
    Float64Array.from(ordered, (lane) => lane[field]);
  const values = {
    cost: numbers("cost"),
    capacity: ordered.some(({ capacity }) => capacity < Infinity) ? numbers("capacity") : undefined,
    minimum: ordered.some(({ minimum }) => minimum > 0) ? numbers("minimum") : undefined,
  };
  const lanes: LaneGrid | LaneList = isGrid
    ? { shape: "grid", rows, columns, ...values }
    : {
        shape: "list",
        from: Int32Array.from(ordered, ({ from }) => indexOf(from)),
        to: Int32Array.from(ordered, ({ to }) => indexOf(to)),
        ...values,
      };
  const places = sites.map(({ place, cells }) =>
    place.role === "demand" && cells.amount && Number(evaluator.saved(cells.amount)) < 0
      ? { ...place, signed: true }
      : place,
  );
  return {
    problem: { kind: kindOf({ places, lanes }), direction, places, lanes },
    origins: await packOrigins(
      pace,
      sites.map((site) => ownPlaceCells(evaluator, site)),
      ordered.map((lane, first) => ({ first, ...ownLaneCells(evaluator, lane, termOf(lane)) })),
      changing,
    ),
    oldPlan: await shipmentsOf(
      pace,
      Float64Array.from(ordered, ({ saved }) => saved),
    ),
  };
}
