/** Checks a plan at each place: that goods balance, and that amounts, stock and sites keep to what was given. */
import type { Sign } from "../../planning/problem";
import { CLOSED, type Moves, tidy } from "../plan";
import { ANY, type DesignSubject, SIGNS, type TermField } from "../problem";
import { type Ledger, slackOf } from "./ledger";

/** A row for each place in each period, with `ANY` for its product, and one for each product that has terms there. */
export interface Uses {
  readonly place: number[];
  readonly product: number[];
  readonly period: number[];
  /** The row of `terms` that gives its amount, or -1. */
  readonly term: number[];
  readonly amount: number[];
  /** What it supplies, receives or passes on. */
  readonly used: number[];
  readonly shortfall: number[];
}

export interface PlacesChecked {
  readonly uses: Uses;
  /** Demand that had to be met and is not. Demand with a penalty is not counted. */
  readonly shortage: number;
  /** What reaches the places that want as much as possible, if there are any. */
  readonly mostSent?: number;
}

const PART_OF = { supply: "production", transit: "handling", demand: "receiving" } as const;

export const checkPlaces = (ledger: Ledger): PlacesChecked => new PlaceCheck(ledger).run();

class PlaceCheck {
  private readonly uses: Uses = { place: [], product: [], period: [], term: [], amount: [], used: [], shortfall: [] };
  private shortage = 0;
  private mostSent?: number;
  /** These are by place, period and product. */
  private readonly arriving: Float64Array;
  private readonly leaving: Float64Array;
  private readonly kept: Float64Array;
  private readonly waiting: Float64Array;
  private readonly opening: Float64Array;
  private readonly termsAt: number[][];
  /** Of the place in hand, by period and product, each shifted by one to make room for `ANY`. */
  private readonly rows: Int32Array;

  constructor(private readonly ledger: Ledger) {
    const { problem, plan, periodCount, productCount } = ledger;
    const table = (isNeeded: unknown = true): Float64Array =>
      new Float64Array(isNeeded ? problem.places.length * periodCount * productCount : 0);
    [this.arriving, this.leaving] = [table(), table()];
    [this.kept, this.opening] = [table(plan.stock?.place.length ?? 0), table(plan.stock?.place.length ?? 0)];
    this.waiting = table(plan.late?.place.length ?? 0);
    this.rows = new Int32Array((periodCount + 1) * (productCount + 1));
    this.termsAt = problem.places.map(() => []);
    problem.terms?.place.forEach((place, row) => this.termsAt[place].push(row));
  }

  run(): PlacesChecked {
    const { problem, plan } = this.ledger;
    const { lanes } = problem;
    const { lane, product, period, quantity } = plan.shipments;
    lane.forEach((on, at) => {
      this.leaving[this.cell(lanes.from[on], period[at], product[at])] += quantity[at];
      const arrival = period[at] + (lanes.leadTime?.[on] || 0);
      this.arriving[this.cell(lanes.to[on], arrival, product[at])] += quantity[at] * (1 - (lanes.loss?.[on] || 0));
    });
    this.enter(plan.stock, (when) => (when < 0 ? this.opening : this.kept));
    this.enter(plan.late, () => this.waiting);
    problem.places.forEach((_, place) => this.checkPlace(place));
    return { uses: this.uses, shortage: tidy(this.shortage), mostSent: this.mostSent && tidy(this.mostSent) };
  }

  private enter(
    moves: (Moves & { readonly place: Int32Array }) | undefined,
    tableFor: (period: number) => Float64Array,
  ): void {
    moves?.place.forEach((place, at) => {
      const period = moves.period[at];
      if (!(moves.quantity[at] > 0) || period + 1 >= this.ledger.periodCount)
        this.ledger.breaks({ kind: "place", index: place, field: "name" });
      tableFor(period)[this.cell(place, Math.max(0, period), moves.product[at])] += moves.quantity[at];
    });
  }

  private checkPlace(place: number): void {
    const { ledger, rows } = this;
    const { places, terms } = ledger.problem;
    const { role, measure, site } = places[place];
    rows.fill(-1);
    for (const row of this.termsAt[place])
      rows[this.slot(terms?.period?.[row] ?? ANY, terms?.product?.[row] ?? ANY)] = row;
    const isChoosy = role !== "transit" && this.termsAt[place].some((row) => (terms?.product?.[row] ?? ANY) !== ANY);
    const size = ledger.plan.open[place];
    const chosen = site?.sizes[size];
    const itself = { kind: "place", index: place, field: "name" } as const;
    if (size === CLOSED ? !site : site && !chosen) ledger.breaks(itself);
    ledger.charge("fixed", chosen?.fixedCost ?? 0, place, ANY, ANY);

    for (let period = 0; period < ledger.periodCount; period++) {
      const all = { used: 0, kept: 0, waiting: 0, opening: 0 };
      for (let product = 0; product < ledger.productCount; product++) {
        const own = this.goodsAt(place, period, product);
        const hasRow = rows[this.slot(period, product)] >= 0 || rows[this.slot(ANY, product)] >= 0;
        if (isChoosy && !hasRow) ledger.atMost(own.used, 0, itself);
        if (own.kept > 0 && !this.allows(place, period, product, "holdingCost")) ledger.breaks(itself);
        if (own.waiting > 0 && !this.allows(place, period, product, "latenessCost")) ledger.breaks(itself);
        if (own.opening > 0 && !this.allows(place, period, product, "openingStock")) ledger.breaks(itself);
        if (hasRow) this.checkTerms(place, period, product, own);
        all.used += ledger.measured(own.used, product, measure);
        all.kept += ledger.measured(own.kept, product, measure);
        all.waiting += ledger.measured(own.waiting, product, measure);
        all.opening += ledger.measured(own.opening, product, measure);
      }
      this.checkTerms(place, period, ANY, all);
      if (!chosen) continue;
      ledger.atMost(all.used, chosen.capacity ?? Infinity, { kind: "size", index: place, size, field: "capacity" });
      ledger.charge(PART_OF[role], (chosen.unitCost ?? 0) * all.used, place, ANY, period);
    }
  }

  /** What a place supplies or receives is whatever balances it. A depot must balance on its own. */
  private goodsAt(place: number, period: number, product: number): Goods {
    const { ledger } = this;
    const [now, before] = [
      this.cell(place, period, product),
      period === 0 ? -1 : this.cell(place, period - 1, product),
    ];
    const [kept, waiting, opening] = [this.kept[now] ?? 0, this.waiting[now] ?? 0, this.opening[now] ?? 0];
    const gets = this.arriving[now] + opening + (this.kept[before] ?? 0) + waiting;
    const gives = this.leaving[now] + kept + (this.waiting[before] ?? 0);
    const { role } = ledger.problem.places[place];
    const isBalanced =
      role === "supply"
        ? gives >= gets - slackOf(gets)
        : role === "demand"
          ? gets >= gives - slackOf(gets)
          : Math.abs(gets - gives) <= slackOf(gets);
    if (!isBalanced || (ledger.plan.open[place] === CLOSED && gets + gives > slackOf(0)))
      ledger.breaks({ kind: "place", index: place, field: "name" });
    const used = role === "transit" ? this.arriving[now] : Math.abs(gets - gives);
    return { used, kept, waiting, opening };
  }

  private checkTerms(place: number, period: number, product: number, goods: Goods): void {
    const { ledger, uses } = this;
    const { places, terms } = ledger.problem;
    const { role } = places[place];
    const number = (field: TermField): number => this.numberOf(place, period, product, field);
    const input = (field: TermField): DesignSubject => {
      const row = this.rowWith(period, product, field);
      return row < 0 ? { kind: "place", index: place, field } : { kind: "term", index: row, field };
    };
    ledger.charge(PART_OF[role], (number("unitCost") || 0) * goods.used, place, product, period);
    if (goods.kept + goods.waiting + goods.opening > 0) {
      ledger.charge("stock", (number("holdingCost") || 0) * goods.kept, place, product, period);
      ledger.charge("penalties", (number("latenessCost") || 0) * goods.waiting, place, product, period);
      if (goods.kept > number("storageLimit") + slackOf(goods.kept)) ledger.breaks(input("storageLimit"));
      if (goods.opening > number("openingStock") + slackOf(goods.opening)) ledger.breaks(input("openingStock"));
    }

    const term = this.rowWith(period, product, "amount");
    const [given, minimum, penalty] = [number("amount"), number("minimum"), number("penalty")];
    const amount = Number.isNaN(given) ? Infinity : given;
    const usual: Sign = role === "demand" && amount < Infinity && Number.isNaN(minimum) ? "exactly" : "atMost";
    const sign =
      term < 0 && product === ANY ? places[place].sign : term >= 0 && terms?.sign ? SIGNS[terms.sign[term]] : usual;
    const used = Math.abs(goods.used - amount) <= slackOf(goods.used) ? amount : tidy(goods.used);
    const hasFloor = (sign === "exactly" || sign === "atLeast") && amount < Infinity;
    const isPenalised = role === "demand" && amount < Infinity && !Number.isNaN(penalty);
    const isOpen = ledger.plan.open[place] !== CLOSED;
    const shortfall = isOpen && role === "demand" && (hasFloor || isPenalised) ? tidy(Math.max(0, amount - used)) : 0;
    if (sign !== "atLeast" && used > amount) ledger.breaks(input("amount"));
    if (isOpen && role !== "demand" && hasFloor && used < amount) ledger.breaks(input("amount"));
    if (isOpen && sign === "atMost" && minimum > 0) ledger.atLeast(used, minimum, input("minimum"));
    if (isPenalised) ledger.charge("penalties", penalty * shortfall, place, product, period);
    else this.shortage += shortfall;
    if (role === "demand" && sign === "asMuchAsPossible") this.mostSent = (this.mostSent ?? 0) + used;

    uses.place.push(place);
    uses.product.push(product);
    uses.period.push(period);
    uses.term.push(term);
    uses.amount.push(amount);
    uses.used.push(used);
    uses.shortfall.push(shortfall);
  }

  private allows(place: number, period: number, product: number, field: TermField): boolean {
    return [product, ANY].some((key) => !Number.isNaN(this.numberOf(place, period, key, field)));
  }

  /** `NaN` where none is given. */
  private numberOf(place: number, period: number, product: number, field: TermField): number {
    const { places, terms } = this.ledger.problem;
    const row = this.rowWith(period, product, field);
    return (row >= 0 ? terms?.[field]?.[row] : product === ANY ? places[place][field] : NaN) ?? NaN;
  }

  private rowWith(period: number, product: number, field: TermField): number {
    const column = this.ledger.problem.terms?.[field];
    if (!column) return -1;
    const [own, general] = [this.rows[this.slot(period, product)], this.rows[this.slot(ANY, product)]];
    return own >= 0 && !Number.isNaN(column[own]) ? own : general >= 0 && !Number.isNaN(column[general]) ? general : -1;
  }

  private slot(period: number, product: number): number {
    return (period + 1) * (this.ledger.productCount + 1) + product + 1;
  }

  private cell(place: number, period: number, product: number): number {
    return (place * this.ledger.periodCount + period) * this.ledger.productCount + product;
  }
}

interface Goods {
  readonly used: number;
  readonly kept: number;
  readonly waiting: number;
  readonly opening: number;
}
