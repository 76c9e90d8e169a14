/** Turns what arcs carry into the goods of a plan. */
import { type DesignPlan, type Moves, tidy } from "../plan";
import { ArcKind, type Network } from "./network";

class MoveList {
  private readonly columns: number[][] = [[], [], [], []];

  add(...move: [owner: number, product: number, period: number, quantity: number]): void {
    move.forEach((value, column) => this.columns[column].push(value));
  }

  keyedBy<Key extends string>(key: Key): Moves & Record<Key, Int32Array> {
    const [owner, product, period] = this.columns.slice(0, 3).map((column) => Int32Array.from(column));
    return {
      ...({ [key]: owner } as Record<Key, Int32Array>),
      product,
      period,
      quantity: Float64Array.from(this.columns[3]),
    };
  }
}

/** It takes one network, or one for each product. */
export class PlanWriter {
  private readonly shipments = new MoveList();
  private readonly stock = new MoveList();
  private readonly late = new MoveList();

  add({ arcs }: Network, carried: ArrayLike<number>): this {
    arcs.kind.forEach((kind, arc) => {
      const quantity = kind === ArcKind.own ? 0 : tidy(carried[arc]);
      if (quantity <= 0) return;
      const list = kind === ArcKind.shipment ? this.shipments : kind === ArcKind.lateness ? this.late : this.stock;
      list.add(arcs.owner[arc], arcs.product[arc], kind === ArcKind.opening ? -1 : arcs.period[arc], quantity);
    });
    return this;
  }

  goods(): Omit<DesignPlan, "open"> {
    return {
      shipments: this.shipments.keyedBy("lane"),
      stock: this.stock.keyedBy("place"),
      late: this.late.keyedBy("place"),
    };
  }
}
