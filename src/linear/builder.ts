import type { LinearModel } from "./model";

export interface Variable {
  readonly cost?: number;
  /** Zero unless given. */
  readonly lower?: number;
  readonly upper?: number;
  readonly whole?: boolean;
}

/** A side that is left out has no bound. */
export interface Bounds {
  readonly lower?: number;
  readonly upper?: number;
}

/** A list of numbers that stays in one typed array as it grows. */
class Numbers<Store extends Float64Array | Int32Array | Uint8Array> {
  length = 0;
  store: Store;

  constructor(private readonly Kind: new (length: number) => Store) {
    this.store = new Kind(16);
  }

  push(value: number): number {
    if (this.length === this.store.length) {
      const larger = new this.Kind(2 * this.length);
      larger.set(this.store);
      this.store = larger;
    }
    this.store[this.length] = value;
    return this.length++;
  }

  copy(): Store {
    return this.store.slice(0, this.length) as Store;
  }
}

/** Builds a `LinearModel` a variable and a row at a time. Both are numbered from 0, in the order they are added. */
export class ModelBuilder {
  private readonly cost = new Numbers(Float64Array);
  private readonly lower = new Numbers(Float64Array);
  private readonly upper = new Numbers(Float64Array);
  private readonly whole = new Numbers(Uint8Array);
  private readonly rowLower = new Numbers(Float64Array);
  private readonly rowUpper = new Numbers(Float64Array);
  private readonly start = new Numbers(Int32Array);
  private readonly variable = new Numbers(Int32Array);
  private readonly coefficient = new Numbers(Float64Array);
  /** By variable, where its latest term is. */
  private readonly latestTerm = new Numbers(Int32Array);

  constructor() {
    this.start.push(0);
  }

  get variableCount(): number {
    return this.cost.length;
  }

  get rowCount(): number {
    return this.rowLower.length;
  }

  addVariable({ cost = 0, lower = 0, upper = Infinity, whole = false }: Variable = {}): number {
    this.lower.push(lower);
    this.upper.push(upper);
    this.whole.push(whole ? 1 : 0);
    this.latestTerm.push(-1);
    return this.cost.push(cost);
  }

  addCost(variable: number, cost: number): void {
    this.cost.store[variable] += cost;
  }

  /** Adds to the row that `endRow` will close. Terms of one variable are added together. */
  addTerm(variable: number, coefficient: number): void {
    if (!(variable >= 0 && variable < this.variableCount)) throw new RangeError(`There is no variable ${variable}.`);
    if (coefficient === 0) return;
    const latest = this.latestTerm.store[variable];
    if (latest >= this.start.store[this.rowCount]) {
      this.coefficient.store[latest] += coefficient;
    } else {
      this.latestTerm.store[variable] = this.variable.push(variable);
      this.coefficient.push(coefficient);
    }
  }

  endRow({ lower = -Infinity, upper = Infinity }: Bounds): number {
    this.start.push(this.variable.length);
    this.rowUpper.push(upper);
    return this.rowLower.push(lower);
  }

  addRow(terms: Iterable<readonly [variable: number, coefficient: number]>, bounds: Bounds): number {
    for (const [variable, coefficient] of terms) this.addTerm(variable, coefficient);
    return this.endRow(bounds);
  }

  build(direction: LinearModel["direction"] = "minimize", constant = 0): LinearModel {
    return {
      direction,
      constant,
      cost: this.cost.copy(),
      lower: this.lower.copy(),
      upper: this.upper.copy(),
      whole: this.whole.copy(),
      rows: {
        lower: this.rowLower.copy(),
        upper: this.rowUpper.copy(),
        start: this.start.copy(),
        variable: this.variable.copy(),
        coefficient: this.coefficient.copy(),
      },
    };
  }
}
