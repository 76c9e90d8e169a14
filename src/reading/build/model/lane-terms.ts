/** Each changing cell's cost and limits as a lane. */
import type { Direction } from "../../../planning/problem";
import { firstFew, say } from "../../../text/message";
import { intersect, type RangeAddress } from "../../../workbook/address";
import { markOf } from "../../cells/marks";
import { at, isLine } from "../../ranges";
import type { CellReader } from "../cell-reader";
import type { LaneTerms } from "./assemble";
import { type Evaluator } from "../../formulas/evaluator";
import { cellKey } from "../../formulas/range-values";
import { isOneSided, type Network } from "./junctions";
import { tidy } from "../../formulas/linear";
import type { Value } from "../../formulas/value";
import type { Variables } from "./stock";

export interface Formulation extends Variables {
  readonly evaluator: Evaluator;
  readonly changing: readonly RangeAddress[];
  readonly direction: Direction;
  readonly network: Network;
  /** Solver has this model, and perhaps it is to be followed exactly. */
  readonly isSaved: boolean;
  readonly solverAlone: boolean;
}

/** With a gap for each changing cell that is no lane. */
export function laneTerms(reader: CellReader, model: Formulation): (LaneTerms | undefined)[] {
  const { evaluator, objective, direction, rows, network } = model;
  const costCells = ownCostCells(model);
  const closed = model.solverAlone ? new Set<number>() : closedLanes(reader, model, costCells);
  return model.cells.map((_, lane) => {
    const { low, high } = rows.bounds[lane];
    const coefficient = tidy(objective.terms.get(lane)?.coefficient ?? 0);
    // A cell in no balance, such as a place's lane to itself, stays at 0 unless it gains or is forced.
    const idle =
      network.ends[lane].length === 0 && coefficient * (direction === "minimize" ? 1 : -1) >= 0 && !low?.value;
    if (idle) return undefined;
    return {
      cost: closed.has(lane) ? Infinity : coefficient,
      capacity: high?.value ?? Infinity,
      minimum: Math.max(0, low?.value ?? 0),
      cells: {
        cost: costCells[lane],
        capacity: high?.cell,
        minimum: low?.cell,
        decision: evaluator.variables.at(lane),
      },
      saved: model.saved[lane],
    };
  });
}

/** Of the cells multiplied into a cost, the lane's own is the one that fewest other lanes share. */
function ownCostCells({ cells: lanes, objective }: Formulation): (RangeAddress | undefined)[] {
  const sharers = new Map<string, number>();
  const shared = (cell: RangeAddress): number => sharers.get(cellKey(cell)) ?? 0;
  for (const { cells } of objective.terms.values())
    for (const cell of cells) sharers.set(cellKey(cell), shared(cell) + 1);
  return lanes.map((_, lane) =>
    objective.terms
      .get(lane)
      ?.cells.toSorted((a, b) => shared(a) - shared(b))
      .at(0),
  );
}

/**
 * Excel counts a cost that is empty, or a mark such as x, as 0. In a grid that is seldom meant, and the lane is closed.
 * It is meant in a list of lanes, for a dummy place, and where the saved plan relies on it.
 */
function closedLanes(
  reader: CellReader,
  model: Formulation,
  costCells: readonly (RangeAddress | undefined)[],
): Set<number> {
  const { evaluator, changing, rows, network } = model;
  const isWordy = (value: Value): boolean =>
    value.content === null || typeof evaluator.asNumber(value).content === "string";
  const wordy = new Map(
    costCells.flatMap((cell, lane) => (cell && isWordy(evaluator.valueOf(cell)) ? [[lane, cell] as const] : [])),
  );
  const isDummy = (lane: number): boolean =>
    network.ends[lane].some(
      ({ row }) => row.signs.size > 1 && isOneSided(row) && [...row.signs.keys()].every((other) => wordy.has(other)),
    );
  const isUsed = (lane: number): boolean => Boolean(model.saved[lane] || rows.bounds[lane].low?.value);
  const isListed = (lane: number): boolean =>
    lane >= evaluator.variables.length ||
    changing.some((range) => isLine(range) && intersect(range, model.cells[lane]));
  const blanksAreFree = [...wordy].some(
    ([lane, cell]) => evaluator.saved(cell) === null && isUsed(lane) && !isDummy(lane) && model.saved[lane] !== 1,
  );
  const [closed, free] = [new Map<number, RangeAddress>(), new Map<number, RangeAddress>()];
  for (const [lane, cell] of wordy) {
    const mark = markOf(evaluator.saved(cell));
    if (rows.bounds[lane].high?.value === 0 || network.ends[lane].length === 0) continue;
    if (!mark) reader.refuse(cell, evaluator.saved(cell));
    const meant =
      mark === "blank"
        ? blanksAreFree || isListed(lane) || isDummy(lane)
        : mark === "dash" && (isUsed(lane) || isDummy(lane));
    (meant ? free : closed).set(lane, cell);
  }
  const [closedCells, freeCells] = [[...closed.values()], [...free.values()]];
  if (closed.size > 0) {
    const message = say`Lanes with no cost are closed: ${firstFew(closedCells.map(at))}.`;
    const finding = { severity: "notice", message, cell: closedCells[0] } as const;
    reader.findings.add(model.isSaved ? { ...finding, departsFromSolver: true } : finding);
  }
  if (free.size > 0) {
    reader.findings.warn(
      say`As in the sheet's own total, a missing cost counts as 0: ${firstFew(freeCells.map(at))}. To close a lane, type x.`,
      freeCells[0],
    );
  }
  return new Set(closed.keys());
}
