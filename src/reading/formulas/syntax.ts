/** A parser for the formulas that planning sheets use. What it does not know is `undefined`, never a guess. */
import { parseArea, type RangeAddress } from "../../workbook/address";
import { type Token, tokensOf } from "./tokens";

type Constant = number | string | boolean | null;

export type Expression =
  | { readonly type: "constant"; readonly value: Constant }
  | { readonly type: "error"; readonly code: string }
  /** `{1,2;3,4}`, row by row. */
  | { readonly type: "array"; readonly rows: number; readonly columns: number; readonly values: readonly Constant[] }
  | { readonly type: "range"; readonly range: RangeAddress }
  /** `Jan:Mar!B2`, the same cells of several sheets. */
  | { readonly type: "sheets"; readonly range: RangeAddress; readonly lastSheet: string }
  /** Cells of another file. */
  | { readonly type: "elsewhere"; readonly text: string }
  | { readonly type: "name"; readonly name: string; readonly sheet: string }
  /** `Lanes[Cost]`, or `[@Cost]` for the formula's own row. */
  | { readonly type: "column"; readonly table: string; readonly selector: string }
  | Call;

/** Operators are calls too. */
export interface Call {
  readonly type: "call";
  readonly name: string;
  readonly operands: readonly Expression[];
  /** This part of the formula, as it is written. */
  readonly text: string;
}

/** Loosest first. */
const OPERATORS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];
/** Excel takes 8,192 characters and 64 levels of functions. */
const LONGEST = 8192;
const DEEPEST = 100;

class Unreadable extends Error {}

export function parseFormula(formula: string, sheet: string): Expression | undefined {
  if (formula.length > LONGEST + 3) return undefined;
  const source = formula
    .trim()
    .replace(/^\{(=.*)\}$/s, "$1")
    .replace(/^=/, "");
  const tokens = tokensOf(source);
  try {
    return tokens && new Parser(source, tokens, sheet).whole();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

const constant = (value: Constant): Expression => ({ type: "constant", value });

class Parser {
  private next = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    private readonly tokens: readonly Token[],
    private readonly sheet: string,
  ) {}

  whole(): Expression {
    const expression = this.binary(0);
    if (this.next < this.tokens.length) throw new Unreadable();
    return expression;
  }

  private peek(symbols: readonly string[]): string | undefined {
    const token = this.tokens.at(this.next);
    return token?.type === "symbol" && symbols.includes(token.text) ? token.text : undefined;
  }

  private take(...symbols: string[]): string | undefined {
    const symbol = this.peek(symbols);
    if (symbol) this.next++;
    return symbol;
  }

  /** A call that is written from the token at `first` to the one just taken. */
  private call(first: number, name: string, ...operands: Expression[]): Expression {
    const { text, end } = this.tokens[first];
    return { type: "call", name, operands, text: this.source.slice(end - text.length, this.tokens[this.next - 1].end) };
  }

  private binary(level: number): Expression {
    if (level === OPERATORS.length) return this.unary();
    const first = this.next;
    let left = this.binary(level + 1);
    for (let symbol; (symbol = this.take(...OPERATORS[level]));)
      left = this.call(first, symbol, left, this.binary(level + 1));
    return left;
  }

  private unary(): Expression {
    if (++this.depth > DEEPEST) throw new Unreadable();
    const first = this.next;
    const prefix = this.take("+", "-", "@");
    let operand = prefix ? this.unary() : this.primary();
    if (this.take("#")) operand = this.call(first, "ANCHORARRAY", operand);
    while (this.take(":")) operand = this.call(first, ":", operand, this.primary());
    while (this.take("%")) operand = this.call(first, "/", operand, constant(100));
    this.depth--;
    if (prefix === "@") return this.call(first, "SINGLE", operand);
    if (prefix !== "-") return operand;
    if (operand.type === "constant" && typeof operand.value === "number") return constant(0 - operand.value);
    return this.call(first, "-", constant(0), operand);
  }

  private primary(): Expression {
    if (this.take("(")) return this.closed(this.binary(0), ")");
    if (this.take("{")) return this.closed(this.array(), "}");
    const first = this.next++;
    const { type, text } = this.tokens.at(first) ?? { type: "symbol", text: "" };
    switch (type) {
      case "error":
        return { type, code: /#(?:N\/A|[A-Z/0]+[!?])(?=[^']*$)/i.exec(text)?.[0].toUpperCase() ?? text };
      case "number":
        if (!Number.isFinite(Number(text))) throw new Unreadable();
        return constant(Number(text));
      case "text":
        return constant(text.slice(1, -1).replaceAll('""', '"'));
      case "range":
      case "qualified":
        return this.reference(text);
      case "name":
        return /^(?:true|false)$/i.test(text) ? constant(text.toLowerCase() === "true") : this.reference(text);
      case "column":
        return { type, table: text.slice(0, text.indexOf("[")), selector: text.slice(text.indexOf("[") + 1, -1) };
      case "call": {
        const operands = this.closed(this.operands(), ")");
        const name = text.slice(0, -1).toUpperCase();
        return this.call(first, name.replace(/^(?:_XL\w\w\.)+/, ""), ...operands);
      }
      default:
        throw new Unreadable();
    }
  }

  private reference(text: string): Expression {
    const split = text.lastIndexOf("!");
    const [prefix, rest] = [text.slice(0, Math.max(0, split)), text.slice(split + 1)];
    // A file writes its own names as [0]!Name.
    if (/\[(?!0\])/.test(prefix)) return { type: "elsewhere", text };
    const written = prefix.replace(/^'(.*)'$/s, "$1").replaceAll("''", "'");
    const [sheet, lastSheet] = (written || this.sheet).split(":") as [string, string?];
    const area = parseArea(rest);
    if (!area) return { type: "name", name: rest, sheet };
    const range = { sheet, ...area };
    return lastSheet && written ? { type: "sheets", range, lastSheet } : { type: "range", range };
  }

  private array(): Expression {
    const values: Constant[] = [];
    let rows = 1;
    for (let separator: string | undefined = ","; separator; separator = this.take(",", ";")) {
      if (separator === ";") rows++;
      const element = this.unary();
      if (element.type !== "constant") throw new Unreadable();
      values.push(element.value);
    }
    if (values.length % rows !== 0) throw new Unreadable();
    return { type: "array", rows, columns: values.length / rows, values };
  }

  private operands(): Expression[] {
    const operands: Expression[] = [];
    if (this.peek([")"])) return operands;
    do operands.push(this.peek([",", ")"]) ? constant(null) : this.binary(0));
    while (this.take(","));
    return operands;
  }

  private closed<Inside>(inside: Inside, closer: string): Inside {
    if (!this.take(closer)) throw new Unreadable();
    return inside;
  }
}
