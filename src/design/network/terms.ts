/** Finds the number that holds for a place, a product and a period, and the input that gives it. */
import type { Sign } from "../../planning/problem";
import { ANY, type DesignProblem, type DesignSubject, SIGNS, type TermField } from "../problem";

export interface Given {
  readonly value: number;
  readonly subject: DesignSubject;
}

const NO_ROW = -1;

/** With `ANY` for the product, it answers with the numbers that products share. */
export class TermBook {
  private readonly rows: Int32Array;
  private readonly namesProducts: Uint8Array;
  private readonly productSlots: number;
  private readonly periodSlots: number;

  constructor(private readonly problem: DesignProblem) {
    const { places, terms, products, periods } = problem;
    this.productSlots = (products?.length ?? 1) + 1;
    this.periodSlots = (periods?.length ?? 1) + 1;
    this.rows = new Int32Array(places.length * this.productSlots * this.periodSlots).fill(NO_ROW);
    this.namesProducts = new Uint8Array(places.length);
    terms?.place.forEach((place, row) => {
      const product = terms.product?.[row] ?? ANY;
      this.rows[this.slot(place, product, terms.period?.[row] ?? ANY)] = row;
      if (product !== ANY) this.namesProducts[place] = 1;
    });
  }

  /** Whether the place gives, takes or passes this product in this period. */
  deals(place: number, product: number, period: number): boolean {
    if (!this.namesProducts[place] || this.problem.places[place].role === "transit") return true;
    return this.rowOf(place, product, period) !== NO_ROW || this.rowOf(place, product, ANY) !== NO_ROW;
  }

  given(place: number, product: number, period: number, field: TermField): Given | undefined {
    const found =
      this.inRow(this.rowOf(place, product, period), field) ?? this.inRow(this.rowOf(place, product, ANY), field);
    if (found || product !== ANY) return found;
    const value = this.problem.places[place][field];
    return value === undefined ? undefined : { value, subject: { kind: "place", index: place, field } };
  }

  /** The sign that goes with `amount`. */
  signOf(amount: Given, place: number, hasMinimum: boolean): Sign {
    const { places, terms } = this.problem;
    if (amount.subject.kind === "place") return places[place].sign;
    if (terms?.sign) return SIGNS[terms.sign[amount.subject.index]];
    return places[place].role === "demand" && amount.value < Infinity && !hasMinimum ? "exactly" : "atMost";
  }

  private inRow(index: number, field: TermField): Given | undefined {
    const value = index === NO_ROW ? NaN : (this.problem.terms?.[field]?.[index] ?? NaN);
    return Number.isNaN(value) ? undefined : { value, subject: { kind: "term", index, field } };
  }

  private rowOf(place: number, product: number, period: number): number {
    return this.rows[this.slot(place, product, period)];
  }

  private slot(place: number, product: number, period: number): number {
    return (place * this.productSlots + product + 1) * this.periodSlots + period + 1;
  }
}
