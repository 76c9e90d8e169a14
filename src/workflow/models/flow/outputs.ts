/** Lays a plan out for the ranges that the user pointed results at. */
import { placeLabel } from "../../../planning/names";
import { laneFrom, laneTo } from "../../../planning/problem";
import { decisionBlocks } from "../../../reading/origins";
import { say } from "../../../text/message";
import { UserError } from "../../../text/user-error";
import { cellCount, formatRange, intersect, type RangeAddress } from "../../../workbook/address";
import type { WritableValue } from "../../../workbook/cell";
import type { Options } from "../../storage/options";
import type { Output } from "../../writing/user-ranges";
import type { Solved } from "./solved";

/** Past this, a copy of the costs' shape would be nearly all zeros, and a list serves better. */
const MOST_CELLS_IN_SHAPE = 100_000;

export function userOutputs(solved: Solved, { flows, prices, fillDecisions }: Options): Output[] {
  const { plan } = solved.analysis;
  const decisions = fillDecisions ? decisionBlocks(solved.origins, plan.shipments) : [];
  const outputs = [
    ...decisions.map((block, index) => ({ purpose: `decisions${index + 1}`, ...block })),
    ...(flows ? [fit("flows", flows, flowsInShape(solved, flows) ?? flowList(solved))] : []),
    ...(prices ? [fit("prices", prices, priceList(solved))] : []),
  ];
  return plan.objective === null ? outputs.map(({ purpose }) => ({ purpose, values: [] })) : outputs;
}

/** One cell is where the results start; a larger range is all the room they may take. */
export function fit(purpose: string, target: RangeAddress, values: WritableValue[][]): Output {
  const range = { ...target, rows: values.length, columns: values[0].length };
  if (cellCount(target) > 1 && (range.rows > target.rows || range.columns > target.columns)) {
    throw new UserError(
      say`The results need ${formatRange(range)}, more than the ${formatRange(target)} chosen for them. Choose a larger range, or only the cell where they should start.`,
    );
  }
  return { purpose, range, values };
}

/** Each quantity where its cost stands, when one range holds all the costs and the target can take that shape. */
function flowsInShape({ analysis, setup, locate }: Solved, target: RangeAddress): WritableValue[][] | undefined {
  const [costs, ...others] = setup.tables.flatMap(({ ranges }) => (ranges.costs ? [ranges.costs] : []));
  if (!costs || others.length > 0 || analysis.problem.periods || cellCount(costs) > MOST_CELLS_IN_SHAPE)
    return undefined;
  if (cellCount(target) > 1 && (target.rows !== costs.rows || target.columns !== costs.columns)) return undefined;
  const values = Array.from({ length: costs.rows }, () => new Array<number>(costs.columns).fill(0));
  const { lane, quantity } = analysis.plan.shipments;
  for (let index = 0; index < lane.length; index++) {
    const cell = locate({ kind: "lane", index: lane[index], field: "cost" });
    if (!cell || !intersect(cell, costs)) return undefined;
    values[cell.row - costs.row][cell.column - costs.column] += quantity[index];
  }
  return values;
}

function flowList({ analysis: { problem, plan }, words }: Solved): WritableValue[][] {
  const name = (place: number): string => words(placeLabel(problem, place));
  return [
    [say`From`, say`To`, say`Quantity`].map(words),
    ...Array.from(plan.shipments.lane, (lane, index) => [
      name(laneFrom(problem.lanes, lane)),
      name(laneTo(problem.lanes, lane)),
      plan.shipments.quantity[index],
    ]),
  ];
}

function priceList({ analysis: { problem, plan, prices }, words }: Solved): WritableValue[][] {
  const none = words(say`No plan`);
  const heading = plan.status === "approximate" ? say`Shadow price (estimate)` : say`Shadow price`;
  return [
    [say`Place`, heading, say`One more`, say`One less`].map(words),
    ...prices.map(({ shadowPrice, oneMore, oneLess }, place) => [
      words(placeLabel(problem, place)),
      shadowPrice ?? none,
      oneMore ?? none,
      oneLess ?? none,
    ]),
  ];
}
