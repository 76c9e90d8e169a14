/** Scenarios on a sheet's own cells. For a Solver model they are the only kind. */
import { firstFew, say } from "../../text/message";
import { cellCount, cellOf, formatRange, intersect, parseRange, type RangeAddress } from "../../workbook/address";
import { nameKey, nearestName } from "../cells/names";
import { actionOf, type Resolver, type ScenarioChange, type ScenarioTarget } from "./scenario-change";
import { type NamedTarget, type Objections, quoted, type Wish } from "./wish";

export interface NamedInput {
  readonly cell: RangeAddress;
  readonly name: string;
}

const MOST_CELLS = 100_000;

/** The cells at the address under From. `sheet` is where an address without one points. */
export function cellsAt({ from, to }: NamedTarget, sheet: string, objections: Objections): ScenarioTarget | undefined {
  const range = parseRange(from || to, sheet);
  if (!range || cellCount(range) > MOST_CELLS)
    return objections.refuse(
      "from",
      say`Give the cell's address under From, such as ${formatRange({ sheet, row: 1, column: 1, rows: 1, columns: 1 })}.`,
    );
  return {
    what: "cell",
    cells: Array.from({ length: cellCount(range) }, (_, at) =>
      cellOf(range, Math.floor(at / range.columns), at % range.columns),
    ),
  };
}

export class InputResolver implements Resolver {
  /** `inputs` are the typed numbers that the formulas use, and `sheet` is the model's. */
  constructor(
    private readonly inputs: readonly NamedInput[],
    private readonly sheet: string,
  ) {}

  change(wish: Wish, objections: Objections): ScenarioChange | undefined {
    const target = this.target(wish, objections);
    return target && { ...target, ...actionOf(wish) };
  }

  target({ what, from, to, where }: NamedTarget, objections: Objections): ScenarioTarget | undefined {
    if (what !== "cell")
      return objections.refuse(
        "what",
        say`This model follows the sheet's formulas. Put “cell” under What, and a cell's address or label under From.`,
      );
    if (where)
      return objections.refuse(
        "where",
        say`The tables have no columns to choose by. Empty this cell, or name the places.`,
      );
    const text = from || to;
    const named = this.inputs.filter(({ name }) => nameKey(name) === nameKey(text));
    if (named.length === 1) return { what, cells: [named[0].cell] };
    if (named.length > 1)
      return objections.refuse(
        "from",
        say`“${quoted(text)}” labels ${firstFew(named.map(({ cell }) => formatRange(cell)))}. Give the address instead.`,
      );
    const range = parseRange(text, this.sheet);
    const cells = this.inputs.flatMap(({ cell }) => (range && intersect(cell, range) ? [cell] : []));
    if (cells.length > 0) return { what, cells };
    if (range)
      return objections.refuse("from", say`${formatRange(range)} holds no typed number that the model's formulas use.`);
    const nearest =
      nearestName(
        text,
        this.inputs.map(({ name }) => name),
      ) ?? "";
    return objections.refuse(
      "from",
      say`No input is called “${quoted(text)}”. Give its address, or a label such as “${nearest}”.`,
    );
  }
}
