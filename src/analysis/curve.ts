/** The total as one input varies, traced outwards from its present value. */
import { type Input, isCost, isDirect } from "../planning/inputs";
import { quantityOn } from "../planning/plan";
import { agree, net, tidy } from "../planning/tolerances";
import { say } from "../text/message";
import type { CostCurve, Job } from "./analysis";
import { type Stop, summariseCurve } from "./curve-summary";
import { inputLabel } from "./input-words";
import type { Way } from "./parametric/direction";
import type { Paths } from "./parametric/paths";
import type { Residual } from "./residual/residual";

/** A straight part of the curve. Its slope is the change in the objective per unit travelled away from the present. */
interface Piece {
  readonly until: number;
  readonly slope: number;
}

type Point = CostCurve["points"][number];

interface Side {
  readonly corners: readonly (Point & Piece)[];
  readonly stop?: Stop;
}

/** A curve with more corners than this on one side is cut off there. */
const MOST_CORNERS = 250;

export function* costCurve(paths: Paths, input: Input): Job<CostCurve> {
  const { residual } = paths.routes;
  const label = inputLabel(residual.model.problem, input);
  const current = input.value;
  const start = startOf(residual, input);
  if (start === undefined) return { points: [], current, summary: say`${label} has no value to vary.` };

  const present = { value: start, total: residual.plan.objective ?? 0 };
  const from = { ...input, value: start };
  const below = yield* trace(present, -1, piecesOf(paths, from, -1), 0);
  const above = yield* trace(present, 1, piecesOf(paths, from, 1), 0.5);
  const points = withoutStraights([...below.corners.toReversed(), present, ...above.corners]);
  const isRate = isCost(input.sets[0].subject) && isDirect(residual.model.problem, input);
  return { points, current, summary: summariseCurve(label, points, isRate, [below.stop, above.stop]) };
}

/** A limit that is not set starts at what the plan uses. `undefined` where the model has no such number. */
function startOf({ model, plan }: Residual, { value, sets }: Input): number | undefined {
  const { kind, index, field } = sets[0].subject;
  if (kind === "lane") {
    if (model.laneCost[index] >= (field === "cost" ? model.keepOut.threshold : Infinity)) return undefined;
    return Number.isFinite(value) ? value : quantityOn(plan.shipments, index);
  }
  const place = model.problem.places[index];
  if (field !== "amount" && field !== "name") return place[field] === undefined ? undefined : value;
  if (Number.isFinite(value)) return value;
  const { from, to } = model.placeArcs[index];
  return from === to || value < 0 || place.sign !== "atMost" || place.penalty !== undefined
    ? undefined
    : plan.used[index];
}

function* piecesOf(paths: Paths, input: Input, way: Way): Generator<Piece | Stop, void, void> {
  const { residual } = paths.routes;
  const { sense } = residual.model;
  if (isCost(input.sets[0].subject)) {
    for (const piece of paths.ofCost(input, way))
      yield piece === "unbounded" ? piece : { until: piece.until, slope: sense * piece.slope };
    return;
  }
  for (const piece of paths.ofLimit(input, way)) {
    if (piece === "noPlan") yield piece;
    else yield residual.leaks(piece.charge) ? "keepOut" : { until: piece.until, slope: sense * piece.charge.cost };
  }
}

/** The corners on one side. An endless last piece is drawn to 0, or else far enough to be seen. */
function* trace(present: Point, way: Way, pieces: Iterable<Piece | Stop>, doneBefore: number): Job<Side> {
  const corners: (Point & Piece)[] = [];
  let { value, total } = present;
  let [count, travelled] = [0, 0];
  for (const piece of pieces) {
    if (typeof piece === "string") return { corners, stop: piece };
    const reach = Math.max(Math.abs(present.value) / 2, travelled / 4, 1);
    const endless = way * value < 0 ? Math.abs(value) : Number(reach.toPrecision(1));
    const until = piece.until < Infinity ? piece.until : travelled + endless;
    if (until > travelled) {
      if (agree(corners.at(-1)?.slope ?? NaN, piece.slope)) corners.pop();
      else if (corners.length === MOST_CORNERS) return { corners, stop: "tooLong" };
      value = tidy(net(present.value, way * until));
      total = net(total, piece.slope * (until - travelled));
      travelled = until;
      corners.push({ value, total: tidy(total), ...piece });
    }
    yield doneBefore + (0.5 * ++count) / (count + MOST_CORNERS / 4);
  }
  return { corners };
}

/** The present value is a corner only if the slopes on its two sides differ. */
function withoutStraights(points: readonly (Point & Partial<Piece>)[]): Point[] {
  const isStraight = (index: number): boolean =>
    points[index].slope === undefined && agree(points[index + 1]?.slope ?? NaN, -(points[index - 1]?.slope ?? NaN));
  return points.filter((_, index) => !isStraight(index)).map(({ value, total }) => ({ value, total }));
}
