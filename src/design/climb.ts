/** Climbs a smooth concave function by limited-memory BFGS (Nocedal, 1980), with steps halved until they gain. */

export interface Hill {
  /** Returns the height, and leaves the slope there in `slope`. */
  readonly heightAt: (point: Float64Array) => number;
  readonly slope: Float64Array;
  /** By coordinate: roughly how fast the slope falls along it. */
  readonly stiffness: Float64Array;
}

const STEPS_REMEMBERED = 12;
const MOST_HALVINGS = 12;

interface Step {
  readonly move: Float64Array;
  /** The fall in the slope over the move, and the product of the two. */
  readonly bend: Float64Array;
  readonly product: number;
}

/** Moves `point` uphill, until the steps run out, stop gaining, or `isDone` says so. The hill is left evaluated there. */
export function climb(hill: Hill, point: Float64Array, steps: number, isDone: () => boolean = () => false): void {
  const history: Step[] = [];
  const trial = point.slice();
  let height = hill.heightAt(point);
  for (let step = 0; step < steps && !isDone(); step++) {
    const slope = hill.slope.slice();
    const move = direction(slope, hill.stiffness, history);
    const promise = dot(slope, move);
    if (!(promise > 1e-13 * Math.abs(height))) return;
    let [length, reached] = [2, -Infinity];
    for (let halvings = 0; !(reached >= height + 1e-4 * length * promise); halvings++) {
      if (halvings > MOST_HALVINGS) return void hill.heightAt(point);
      length /= halvings > 0 ? 3 : 2;
      for (let at = 0; at < point.length; at++) trial[at] = point[at] + length * move[at];
      reached = hill.heightAt(trial);
    }
    for (let at = 0; at < point.length; at++) {
      move[at] *= length;
      slope[at] -= hill.slope[at];
    }
    const product = dot(move, slope);
    if (product > 1e-6 * length * promise) history.push({ move, bend: slope, product });
    if (history.length > STEPS_REMEMBERED) history.shift();
    point.set(trial);
    height = reached;
  }
}

function direction(slope: Float64Array, stiffness: Float64Array, history: readonly Step[]): Float64Array {
  const move = slope.slice();
  const shares = new Float64Array(history.length);
  for (let back = history.length - 1; back >= 0; back--) {
    shares[back] = dot(history[back].move, move) / history[back].product;
    addTimes(move, -shares[back], history[back].bend);
  }
  const last = history.at(-1);
  let curved = 0;
  for (let at = 0; last && at < move.length; at++) curved += (last.bend[at] * last.bend[at]) / stiffness[at];
  const size = last ? last.product / curved : 1;
  for (let at = 0; at < move.length; at++) move[at] *= size / stiffness[at];
  history.forEach((step, index) => addTimes(move, shares[index] - dot(step.bend, move) / step.product, step.move));
  return move;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

function addTimes(sum: Float64Array, factor: number, added: Float64Array): void {
  for (let at = 0; at < sum.length; at++) sum[at] += factor * added[at];
}
