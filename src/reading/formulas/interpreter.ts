/** Works out one formula, given the values of the cells that it refers to. */
import type { RangeAddress } from "../../workbook/address";
import type { Book } from "../sheets/book";
import { FUNCTIONS } from "./functions";
import type { Scope } from "./functions/definition";
import { inLineWith } from "./functions/lookups";
import { Matrix, single } from "./matrix";
import { rangeOf, sheetsBetween, tableOf, unfold } from "./references";
import type { Call, Expression } from "./syntax";
import { excelError, Failure, type Trouble, unfollowed, Value } from "./value";

/** Levels of operators, functions and defined names within one formula. */
export const MOST_LEVELS = 200;
/** Excel's own limit. */
const LONGEST_TEXT = 32_767;

export class Interpreter {
  /** Every range that the formula drew on. */
  readonly references: Matrix[] = [];
  depth = 0;
  /** The names that a LET has given. */
  private locals = new Map<string, Matrix>();
  /** The defined names that have been worked out. */
  private readonly names = new Map<string, Matrix>();
  private readonly scope: Scope;

  constructor(
    private readonly book: Book,
    scope: Scope,
    /** Outside an array formula, a range in place of one value means its cell in the formula's row or column. */
    private readonly intersecting = false,
  ) {
    const reference = (range: RangeAddress): Matrix => {
      const matrix = scope.reference(range);
      this.references.push(matrix);
      return matrix;
    };
    this.scope = { ...scope, reference };
  }

  evaluate(written: Expression, intersecting = this.intersecting): Matrix {
    if (written.type !== "name") return this.unfolded(written, intersecting);
    const key = `${intersecting} ${written.sheet}!${written.name}`;
    const known = this.locals.get(written.name.toLowerCase()) ?? this.names.get(key);
    if (known) return known;
    // Met again before it has a value, a name is part of its own formula.
    this.names.set(key, this.unfollowed("circular"));
    const value = this.unfolded(written, intersecting);
    this.names.set(key, value);
    return value;
  }

  private unfolded(written: Expression, intersecting: boolean): Matrix {
    const expression = unfold(this.book, written);
    switch (expression?.type) {
      case "constant":
        return single(new Value(expression.value));
      case "error":
        return this.troubled(excelError(expression.code), expression.code);
      case "array":
        return Matrix.of(expression, (row, column) => new Value(expression.values[row * expression.columns + column]));
      case "elsewhere":
        return this.troubled({ reason: "unknown" }, expression.text);
      case "call":
        return this.nested(expression, intersecting);
      default: {
        const table = expression?.type === "column" && tableOf(this.book, expression.table, this.scope.cell);
        // A table's columns are known by its headings, so its sheet must be fetched first.
        if (table) this.scope.formulaAt(table.range);
        const range = rangeOf(this.book, expression, this.scope.cell);
        if (range) return this.scope.reference(range);
        return this.unfollowed("unknown", written.type === "name" ? written.name : undefined);
      }
    }
  }

  /** A chain such as A1+A2+…+A900 is taken in a loop, so that its length is no depth. */
  private nested(call: Call, intersecting: boolean): Matrix {
    if (this.depth >= MOST_LEVELS) return this.unfollowed("tooLarge", call.text);
    this.depth++;
    const chain = [call];
    for (let link = call; isOperator(link) && link.operands[0].type === "call";) chain.push((link = link.operands[0]));
    let result: Matrix | undefined;
    for (const link of chain.reverse()) result = this.call(link, intersecting, result);
    this.depth--;
    return result as Matrix;
  }

  private call(call: Call, intersecting: boolean, first: Matrix | undefined): Matrix {
    const { name, text } = call;
    if (name === "LET") return this.withLocals(call, intersecting);
    const definition = FUNCTIONS.get(name);
    const operands: Matrix[] = [];
    try {
      for (const [at, written] of call.operands.entries()) {
        const takesOne = intersecting && definition?.takesOne?.(at) === true;
        if (name === "IF" && at > 0 && isNotTaken(operands[0], at)) operands.push(operands[0]);
        else if (written.type === "sheets") operands.push(...this.onEachSheet(written));
        else {
          const operand = (at === 0 ? first : undefined) ?? this.evaluate(written, takesOne);
          operands.push(takesOne && operand.size > 1 ? inLineWith(this.scope.cell, operand) : operand);
        }
      }
      if (!definition || operands.length < definition.fewest) throw new Failure({ reason: "unknown" });
      const result = definition.run(operands, this.scope);
      if (result.range) return result;
      this.scope.spend(result.size);
      for (const { trouble, content } of result.values) {
        if (trouble) trouble.source ??= { cell: this.scope.cell, part: text };
        if (typeof content === "string" && content.length > LONGEST_TEXT) throw new Failure(excelError("#VALUE!"));
      }
      return result;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const deciders = operands.filter(({ size }) => size === 1).map((operand) => operand.first);
      return this.troubled(error.trouble, text, deciders);
    }
  }

  private onEachSheet({ range, lastSheet }: Extract<Expression, { type: "sheets" }>): Matrix[] {
    const sheets = sheetsBetween(this.book, range.sheet, lastSheet);
    if (sheets.length === 0) return [this.unfollowed("unknown")];
    return sheets.map((sheet) => this.scope.reference({ ...range, sheet }));
  }

  private withLocals({ operands, text }: Call, intersecting: boolean): Matrix {
    if (operands.length % 2 === 0) return this.unfollowed("unknown", text);
    const outer = this.locals;
    this.locals = new Map(outer);
    for (let at = 0; at + 1 < operands.length; at += 2) {
      const named = operands[at];
      if (named.type === "name") this.locals.set(named.name.toLowerCase(), this.evaluate(operands[at + 1], false));
    }
    const result = this.evaluate(operands[operands.length - 1], intersecting);
    this.locals = outer;
    return result;
  }

  private troubled(trouble: Trouble, part?: string, from: readonly Value[] = []): Matrix {
    trouble.source ??= { cell: this.scope.cell, part };
    return single(new Value(trouble, "other", from));
  }

  private unfollowed(reason: Trouble["reason"], part?: string): Matrix {
    return single(unfollowed({ reason, source: { cell: this.scope.cell, part } }));
  }
}

const isOperator = ({ name }: Call): boolean => !/^[\p{L}_\\]/u.test(name);

/** The branch of an IF that is not taken may refer back to the formula itself. */
function isNotTaken({ size, first }: Matrix, branch: number): boolean {
  return size === 1 && !first.varies && !first.trouble && (first.constant !== 0) === (branch === 2);
}
