/** The cells that Lanewise's worksheet functions fill. No host tells how far a formula spills, but its costs do. */
import { cellOf, formatArea, parseRange, type RangeAddress } from "../workbook/address";
import { isCellError } from "../workbook/cell";
import type { DefinedName, Workbook } from "../workbook/workbook";

/** A file spells it `_xldudf_LANEWISE_PLAN`. */
const CALL = /^=@?(?:_xldudf_)?LANEWISE[._](PLAN|ASSIGN|PRICES|COST)\(\s*((?:'[^']*'|[^,()'])*)/i;
const PRICE_COLUMNS = 5;

type Formulas = readonly (readonly (string | null)[])[];

/** `formulas` are those of `used`. A formula over a whole spill, such as its SUMPRODUCT with the costs, goes with it. */
export async function functionCells(
  workbook: Workbook,
  used: RangeAddress,
  formulas: Formulas,
): Promise<RangeAddress[]> {
  const cells = formulas.flatMap((row, down) =>
    row.flatMap((formula, across) => (formula ? [{ formula, cell: cellOf(used, down, across) }] : [])),
  );
  const calls = cells.filter(({ formula }) => CALL.test(formula));
  if (calls.length === 0) return [];
  const [names, ...shown] = await Promise.all([
    workbook.listNames(),
    ...calls.map(({ cell }) => workbook.readValues(cell)),
  ]);
  // After an error, such as #SPILL!, the cells around the formula are the user's.
  const spills = calls.map(({ formula, cell }, at) =>
    isCellError(shown[at][0][0]) ? cell : spillOf(formula, cell, names),
  );
  const references = spills.flatMap((spill) => {
    const first = formatArea(cellOf(spill, 0, 0));
    return [
      `${first}#`,
      `ANCHORARRAY\\(${first}\\)`,
      ...(spill.rows * spill.columns > 1 ? [`${formatArea(spill)}\\b`] : []),
    ];
  });
  const overSpill = new RegExp(`(?<![A-Z!])(?:${references.join("|")})`, "i");
  return [
    ...spills,
    ...cells.filter(({ formula }) => overSpill.test(formula.replaceAll("$", ""))).map(({ cell }) => cell),
  ];
}

function spillOf(formula: string, cell: RangeAddress, names: readonly DefinedName[]): RangeAddress {
  const [, name, argument] = CALL.exec(formula) as RegExpExecArray;
  const named = names.find((other) => other.name.toLowerCase() === argument.trim().toLowerCase());
  const costs = parseRange(named?.formula ?? argument, cell.sheet);
  if (!costs || /cost/i.test(name)) return cell;
  const { rows, columns } = costs;
  return /prices/i.test(name)
    ? { ...cell, rows: 1 + rows + columns, columns: PRICE_COLUMNS }
    : { ...cell, rows, columns };
}
