/** The parts of the `--json` object that say what to expect from typing in a cell. Every kind of model shares them. */

/** An amount, limit or cost cell. Every figure is in the cell's own unit and sign, with all that it sets moving together. */
export interface JsonInput {
  readonly cell: string;
  readonly value: number;
  /** The rate at which the total changes as the number rises, and as it falls. `null` where no plan exists that way. */
  readonly oneMore: number | null;
  readonly oneLess: number | null;
  /** How far each rate holds. `null` is no limit, and 0 goes with a `null` rate. */
  readonly allowableIncrease: number | null;
  readonly allowableDecrease: number | null;
}

export interface JsonCure {
  readonly message: string;
  readonly cell: string | null;
  /** What to type in `cell`. `null` where the cure is not one number in one cell, such as a new lane. */
  readonly value: number | null;
  /** The demand that is still unmet afterwards. `null` where `value` is. */
  readonly shortfall: number | null;
}
