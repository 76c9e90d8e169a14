import type { Input } from "../../planning/inputs";
import type { Routes } from "../residual/routes";
import { Basis } from "./basis";
import { CostPath, type CostPiece } from "./cost-path";
import { type Way, costDirection, limitDirection } from "./direction";
import { LimitPath, type LimitPiece } from "./limit-path";

/** Follows the best plan as an input moves away from its present value, for as far as the caller reads. */
export class Paths {
  /** A path has a basis to itself until it ends. One that is dropped half way just keeps it. */
  private spare: Basis | undefined;

  constructor(readonly routes: Routes) {}

  ofLimit(input: Input, way: Way): Iterable<LimitPiece | "noPlan"> {
    return this.along((basis) => new LimitPath(basis, limitDirection(basis.residual, input, way)).pieces());
  }

  ofCost(input: Input, way: Way): Iterable<CostPiece | "unbounded"> {
    return this.along((basis) => new CostPath(basis, costDirection(basis.residual, input, way)).pieces());
  }

  private *along<Piece>(path: (basis: Basis) => Iterable<Piece>): Generator<Piece, void, void> {
    const { routes } = this;
    const basis = this.spare ?? new Basis(routes.residual, routes.arcsAt, routes.rootOfMainland);
    this.spare = undefined;
    try {
      yield* path(basis);
    } finally {
      basis.restore();
      this.spare = basis;
    }
  }
}
