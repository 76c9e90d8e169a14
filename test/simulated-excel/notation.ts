import { parseArea } from "../../src/workbook/address";

/** Desktop Excel gives a name's formula in the user's language and reference style. */
export interface Notation {
  readonly german?: boolean;
  readonly r1c1?: boolean;
}

const GERMAN = { SUM: "SUMME", OFFSET: "BEREICH.VERSCHIEBEN", COUNTA: "ANZAHL2", "#REF!": "#BEZUG!" };

export function asShown(formula: string, { german, r1c1 }: Notation): string {
  const [row, column] = german ? "ZS" : "RC";
  const cell = (address: string): string =>
    `${row}${parseArea(address).row + 1}${column}${parseArea(address).column + 1}`;
  return formula.replace(/"[^"]*"|'[^']*'|\$[A-Z]+\$\d+|[A-Z]+(?=\()|#REF!|[.,]/g, (token) => {
    if (token.startsWith("$")) return r1c1 ? cell(token) : token;
    return (german && { ...GERMAN, ".": ",", ",": ";" }[token]) || token;
  });
}
