/** A whole reading of a workbook: a set-up, the tables that it was made from, and how far it can be trusted. */
import type { Problem } from "../../planning/problem";
import type { RangeAddress } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import type { Candidate } from "../candidate";
import type { RangeRole } from "../setup";
import type { Column, LaneTable, Table, Tables } from "../tables/table";

/** One table of lanes in a reading. */
export interface BoundLeg {
  readonly table: LaneTable;
  readonly from: Column;
  readonly to: Column;
  readonly cost?: Column;
}

/** One column of numbers about places in a reading, and the column whose names join it to the lanes. */
export interface BoundTerm {
  readonly kind: "supply" | "demand" | "depots" | "balances";
  readonly role: RangeRole;
  readonly table: Table;
  readonly key: Column;
  readonly column: Column;
}

export interface Binding extends Candidate {
  readonly legs: readonly BoundLeg[];
  readonly terms: readonly BoundTerm[];
  /** 3: amounts on both sides, under plain headings. 2: amounts, known by position. 1: a problem without amounts. 0: a guess. */
  readonly grade: number;
  /** How strongly the sheet points to these numbers as the costs. */
  readonly evidence: number;
  /** It lists only lanes that carry something, as a table of results or of past shipments does. */
  readonly isResult?: boolean;
  /** Reasons to ask before solving. */
  readonly doubts: readonly Finding[];
  /** For one that follows formulas: the ranges they draw on, the same cells read by their layout, and its problem. */
  readonly uses?: readonly RangeAddress[];
  readonly layout?: Binding;
  readonly problem?: Problem;
}

/** The evidence for costs that the sheet's own formulas or its Solver model name. */
export const PROVEN = 20;

/** Adds to a reading what the other columns and tables say, or a reason to ask. `undefined` drops the reading. */
export type BindingRule = (binding: Binding, tables: Tables) => Binding | undefined;

/** Finds readings that begin with no table of lanes. */
export type StartingRule = (tables: Tables) => Binding[];
