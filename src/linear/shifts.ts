/** Which of a model's numbers move, and how fast, when one input on its tape rises. */
import { FIXED, Step, type Tape } from "./tape";

/** For each unit that the input rises. */
export interface Shift {
  /** By row, the move of its bounds. */
  readonly bounds: ReadonlyMap<number, number>;
  /** By variable. */
  readonly costs: ReadonlyMap<number, number>;
  readonly constant: number;
}

/** The change in a step's value: an amount, and a multiple of some steps that the plan moves. */
interface Change {
  readonly amount: number;
  readonly scaled: ReadonlyMap<number, number>;
}

export interface Roots {
  readonly objective?: number;
  /** By row, the steps of its two sides. */
  readonly rows: readonly { readonly left: number; readonly right: number }[];
}

const NONE: ReadonlyMap<number, number> = new Map();

function addTo(sums: Map<number, number>, key: number, amount: number): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}

export class Shifts {
  private readonly users: number[][];
  /** By step, the rows of which it is a side, each with the sign that it has in the row's bound. */
  private readonly sides = new Map<number, [row: number, sign: number][]>();
  /** By step, 1 if it depends on a variable that is free to move. */
  private readonly moves: Uint8Array;

  /** `values` are by step. Those of the variables that are `held` count as plain numbers. */
  constructor(
    private readonly tape: Tape,
    private readonly roots: Roots,
    private readonly values: Float64Array,
    held?: Uint8Array,
  ) {
    this.users = Array.from(tape.kind, () => []);
    this.moves = new Uint8Array(tape.kind.length);
    tape.variable.forEach((variable, step) => {
      if (variable >= 0) this.moves[step] = Number(!held?.[variable]);
      for (const part of this.partsOf(step)) {
        this.users[part].push(step);
        if (variable !== FIXED) this.moves[step] |= this.moves[part];
      }
    });
    roots.rows.forEach(({ left, right }, row) => {
      for (const [step, sign] of [[left, -1] as const, [right, 1] as const])
        if (!this.sides.get(step)?.push([row, sign])) this.sides.set(step, [[row, sign]]);
    });
  }

  /** Nothing if the model does not move in a straight line with the input, or if a row's coefficients do. */
  of(input: number): Shift | undefined {
    const reached = new Map<number, number[]>([[input, []]]);
    for (const step of reached.keys())
      for (const user of this.users[step]) if (!reached.get(user)?.push(step)) reached.set(user, [step]);
    const changes = new Map<number, Change>();
    const bounds = new Map<number, number>();
    for (const step of Int32Array.from(reached.keys()).sort()) {
      const change =
        step === input ? { amount: 1, scaled: NONE } : this.changeIn(step, reached.get(step) ?? [], changes);
      if (!change || (change.scaled.size > 0 && this.sides.has(step))) return undefined;
      changes.set(step, change);
      for (const [row, sign] of this.sides.get(step) ?? []) addTo(bounds, row, sign * change.amount);
    }
    for (const [row, move] of bounds) if (Math.abs(move) < 1e-13) bounds.delete(row);
    const { amount = 0, scaled = NONE } = changes.get(this.roots.objective ?? -1) ?? {};
    const constant = [...scaled].reduce((sum, [step, weight]) => sum + weight * this.tape.constant[step], amount);
    return { bounds, costs: this.termsOf(scaled), constant };
  }

  private partsOf(step: number): Int32Array {
    return this.tape.part.subarray(this.tape.start[step], this.tape.start[step + 1]);
  }

  private changeIn(step: number, moved: readonly number[], changes: ReadonlyMap<number, Change>): Change | undefined {
    const kind = this.tape.kind[step];
    const parts = moved.map((part) => changes.get(part) as Change);
    if (kind === Step.sum) return combined(parts, 1);
    const [first, second] = this.partsOf(step);
    if (moved.length > 1 || kind === Step.other || (kind !== Step.product && moved[0] !== first)) return undefined;
    if (kind === Step.copy) return parts[0];
    if (kind === Step.quotient) return combined(parts, 1 / this.values[second]);
    const other = moved[0] === first ? second : first;
    if (!this.moves[other]) return combined(parts, this.values[other]);
    return { amount: 0, scaled: new Map([[other, parts[0].amount]]) };
  }

  /** Multiplies steps out into their variables, the latest step first. */
  private termsOf(scaled: ReadonlyMap<number, number>): Map<number, number> {
    const { kind, variable, constant } = this.tape;
    const carried = (step: number): number[] =>
      [...this.partsOf(step).subarray(0, kind[step] === Step.copy ? 1 : undefined)].filter(
        (part) => variable[part] !== FIXED,
      );
    const behind = new Set(scaled.keys());
    for (const step of behind) for (const part of carried(step)) behind.add(part);
    const weights = new Map(scaled);
    const terms = new Map<number, number>();
    for (const step of Int32Array.from(behind).sort().reverse()) {
      const weight = weights.get(step) ?? 0;
      const [first, second] = this.partsOf(step);
      if (variable[step] >= 0 && Math.abs(weight) > 1e-13) terms.set(variable[step], weight);
      for (const part of carried(step)) {
        const other = constant[part === first ? second : first];
        const factor = kind[step] === Step.product ? other : kind[step] === Step.quotient ? 1 / other : 1;
        addTo(weights, part, weight * factor);
      }
    }
    return terms;
  }
}

function combined(changes: readonly Change[], factor: number): Change {
  const scaled = new Map<number, number>();
  for (const change of changes) for (const [step, weight] of change.scaled) addTo(scaled, step, factor * weight);
  return { amount: factor * changes.reduce((sum, { amount }) => sum + amount, 0), scaled };
}
