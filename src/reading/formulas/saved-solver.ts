/** The model that Excel Solver and OpenSolver save in a sheet's hidden names. */
import type { Direction, Sign } from "../../planning/problem";
import { intersect, type RangeAddress, sameSheet } from "../../workbook/address";
import { sequence } from "../ranges";
import { remembering } from "../remember";
import type { SetupTable } from "../setup";
import type { Book } from "../sheets/book";
import { rangeOf, unfold } from "./references";
import { type Expression, parseFormula } from "./syntax";
import { knownSheet } from "./whole-sheets";

export interface SavedConstraint {
  readonly totals: RangeAddress;
  readonly relation: Sign | "integer" | "binary" | "allDifferent" | "other";
  readonly amounts?: RangeAddress;
  readonly amount?: number;
  readonly formula?: Expression;
}

/** What remains of a constraint whose totals have been deleted. */
export interface LostConstraint {
  readonly sign: Sign;
  readonly amounts?: RangeAddress;
  readonly amount?: number;
}

export interface SavedModel {
  readonly sheet: string;
  /** Absent only from a stale model. One that has a `target` minimises. */
  readonly direction?: Direction;
  readonly total?: RangeAddress;
  /** The value that the total must have. */
  readonly target?: number;
  readonly changing: readonly RangeAddress[];
  readonly constraints: readonly SavedConstraint[];
  /** Changing cells with no lower bound of their own may be negative. */
  readonly allowsNegatives?: boolean;
  /** Solver's option “Ignore integer constraints”. */
  readonly relaxed?: boolean;
  /** How many of its parts refer to cells that have been deleted. */
  readonly dead: number;
  readonly lost: readonly LostConstraint[];
  /** It was left behind by an earlier use of the sheet, so nothing of it is kept. */
  readonly stale?: boolean;
}

/** Solver's right-hand side may be a formula, which has no cell for a set-up to name. */
export interface Constraint extends SetupTable {
  readonly formula?: Expression;
}

/** By Solver's number for each. */
const RELATIONS = ["other", "atMost", "exactly", "atLeast", "integer", "binary", "allDifferent"] as const;

const isSign = (relation: SavedConstraint["relation"]): relation is Sign =>
  relation === "atMost" || relation === "exactly" || relation === "atLeast";

/** Those that compare two sides. */
export function constraintsOf(constraints: readonly SavedConstraint[]): Constraint[] {
  return constraints.flatMap(({ totals, relation, amounts, ...limit }): Constraint | [] =>
    isSign(relation)
      ? { kind: "constraint", ranges: { totals, ...(amounts && { amounts }) }, sign: relation, ...limit }
      : [],
  );
}

const namesByScope = remembering<Book, Map<string, Map<string, string>>>();

/** The formulas of Solver's names, without `solver_`. The workbook's own are those of the scope "". */
function solverNames(book: Book, scope: string): ReadonlyMap<string, string> {
  const scopes = namesByScope(book, () => {
    const found = new Map<string, Map<string, string>>();
    for (const { name, sheet = "", formula } of book.names.filter((one) => /^solver_/i.test(one.name))) {
      const own = found.get(sheet.toLowerCase()) ?? new Map<string, string>();
      found.set(sheet.toLowerCase(), own.set(name.toLowerCase().slice("solver_".length), formula.replace(/^=/, "")));
    }
    return found;
  });
  return scopes.get(scope.toLowerCase()) ?? new Map<string, string>();
}

function isTyped(book: Book, cell: RangeAddress): boolean {
  const sheet = knownSheet(book, cell.sheet);
  return sheet !== undefined && sheet.whole && !sheet.formulaAt(cell);
}

export function savedModel(book: Book, sheet: string): SavedModel | undefined {
  const own = solverNames(book, sheet);
  const formulas = new Map([...solverNames(book, ""), ...own]);
  const origin = { sheet, row: 0, column: 0, rows: 1, columns: 1 };
  const range = (text = ""): RangeAddress | undefined => rangeOf(book, parseFormula(text, sheet), origin);
  const number = (text = ""): number | undefined => {
    const expression = unfold(book, parseFormula(text, sheet));
    const value = expression?.type === "constant" ? Number(expression.value) : NaN;
    return Number.isNaN(value) ? undefined : value;
  };
  // Frontline's own Solvers keep further blocks of changing cells in `solver_adj1` and so on.
  const areas = [...formulas]
    .filter(([name]) => /^adj\d*$/.test(name))
    .flatMap(([, formula]) => formula.replace(/^\((.*)\)$/, "$1").match(/(?:'(?:[^']|'')*'|[^,;])+/g) ?? [])
    .map((text) => range(text));
  const changing = areas.flatMap((area) => area ?? []);
  const total = range(formulas.get("opt"));
  const home = (changing.at(0) ?? total)?.sheet ?? "";
  if (areas.length === 0 || (!own.has("adj") && !sameSheet(home, sheet))) return undefined;
  if (total && isTyped(book, total) && !changing.some((area) => intersect(area, total)))
    return { sheet, changing: [], constraints: [], dead: 0, lost: [], stale: true };

  const lost: LostConstraint[] = [];
  // Solver leaves the names of deleted constraints behind, so only the first `solver_num` count.
  const count = Math.min(number(formulas.get("num")) ?? 0, formulas.size);
  const parts = sequence(1, count).map((index): SavedConstraint | undefined => {
    const right = formulas.get(`rhs${index}`);
    const [totals, amounts, amount] = [range(formulas.get(`lhs${index}`)), range(right), number(right)];
    const relation = RELATIONS.at(Math.max(0, number(formulas.get(`rel${index}`)) ?? 0)) ?? "other";
    if (!totals && isSign(relation)) lost.push({ sign: relation, amounts, amount });
    if (!totals || (isSign(relation) && right?.includes("#REF!"))) return undefined;
    if (!isSign(relation)) return { totals, relation };
    if (amounts) return { totals, relation, amounts };
    if (amount !== undefined) return { totals, relation, amount };
    const formula = parseFormula(right ?? "", sheet);
    return formula ? { totals, relation, formula } : { totals, relation: "other" };
  });
  const constraints = parts.flatMap((part) => part ?? []);
  const lostTotal = Boolean(formulas.get("opt")) && !total;
  const goal = number(formulas.get("typ"));
  return {
    sheet,
    direction: goal === 1 ? "maximize" : "minimize",
    total,
    target: goal === 3 ? (number(formulas.get("val")) ?? 0) : undefined,
    // Changing cells of which some are lost are no use at all.
    changing: changing.length === areas.length ? changing : [],
    constraints,
    allowsNegatives: (number(formulas.get("neg")) ?? 1) !== 1,
    relaxed: number(formulas.get("rlx")) === 1,
    dead: parts.length - constraints.length + areas.length - changing.length + Number(lostTotal),
    lost,
  };
}
