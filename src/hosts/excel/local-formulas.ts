/**
 * Desktop Excel gives a defined name's formula as its user would type it: `=12,5`, `=SUMME(Plan!$B$2;1)`, or with R1C1
 * turned on `=Plan!Z2S2:Z4S5`. The web gives English A1 whatever the language, so the formulas themselves must tell.
 */
import { columnLetters } from "../../workbook/address";

/** Text, quoted sheet names, and the brackets of tables and other workbooks. */
const VERBATIM = /("(?:[^"]|"")*"|'(?:[^']|'')*'|\[(?:[^[\]]|\[[^\]]*\])*\])/;
/** Each language has its own letters for row and column. In A1, no reference has letters after its digits. */
const R1C1_CELL = /(?<=[!:])(\p{L})(\d+)(\p{L})(\d+)(?![\p{L}\d_.(!])/gu;
const NUMBER_WITH_COMMA = /(?<![\p{L}\d_.$])(\d+),(?=\d+(?:E[+-]?\d+)?(?![\p{L}\d_.!:]))/giu;
const ENGLISH_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#NUM!"];

/** The functions that names are made of, in German, French, Spanish, Italian, Portuguese, Dutch, Polish and Russian. */
const FUNCTIONS = new Map(
  Object.entries({
    SUM: "SUMME SOMME SUMA SOMMA SOMA SOM СУММ",
    SUMPRODUCT:
      "SUMMENPRODUKT SOMMEPROD SUMAPRODUCTO MATR.SOMMA.PRODOTTO SOMARPRODUTO SOMPRODUCT SUMA.ILOCZYNÓW СУММПРОИЗВ",
    OFFSET: "BEREICH.VERSCHIEBEN DECALER DESREF SCARTO DESLOC VERSCHUIVING PRZESUNIĘCIE СМЕЩ",
    COUNTA: "ANZAHL2 NBVAL CONTARA CONTA.VALORI CONT.VALORES AANTALARG ILE.NIEPUSTYCH СЧЁТЗ",
    INDEX: "INDICE ÍNDICE INDEKS ИНДЕКС",
  }).flatMap(([english, local]) => local.split(" ").map((name) => [name, english] as const)),
);

/** All of a workbook's formulas at once, since one can show how to read another. */
export function inEnglish(formulas: readonly string[]): string[] {
  const pieces = formulas.map((formula) => formula.split(VERBATIM));
  const code = pieces.map((parts) => parts.filter((_, index) => index % 2 === 0).join(""));
  const hasDecimalComma = code.some(showsDecimalComma);
  const [r1c1] = code.join(" ").matchAll(R1C1_CELL);
  function translate(text: string): string {
    const separated = hasDecimalComma ? withEnglishSeparators(text) : text;
    return (r1c1 ? inA1(separated, r1c1[1], r1c1[3]) : separated)
      .replace(/[\p{L}\d.]+(?=\()/gu, (name) => FUNCTIONS.get(name) ?? name)
      .replace(/#[^!#(),;]+!/g, (error) => (ENGLISH_ERRORS.includes(error) ? error : "#REF!"));
  }
  return pieces.map((parts) => parts.map((text, index) => (index % 2 === 0 ? translate(text) : text)).join(""));
}

/** In English a semicolon stands only inside an array, and a comma between numbers only there or in a function's brackets. */
function showsDecimalComma(code: string): boolean {
  const outsideArrays = code.replace(/\{[^}]*\}/g, "");
  return outsideArrays.includes(";") || outsideArrays.replace(/[\p{L}\d]\(.*\)/u, "").search(NUMBER_WITH_COMMA) >= 0;
}

/** In an array, a semicolon still ends a row. */
function withEnglishSeparators(text: string): string {
  return text.replace(/\{[^}]*\}|[^{]+/g, (part) =>
    part.startsWith("{")
      ? part.replace(/[.\\,]/g, (mark) => (mark === "," ? "." : ","))
      : part.replace(NUMBER_WITH_COMMA, "$1.").replaceAll(";", ","),
  );
}

function inA1(text: string, rowLetter: string, columnLetter: string): string {
  const column = (number: string): string => `$${columnLetters(Number(number) - 1)}`;
  const lines = (letter: string): RegExp =>
    new RegExp(`(?<=!)${letter}(\\d+)(?::${letter}(\\d+))?(?![\\p{L}\\d])`, "gu");
  return text
    .replace(R1C1_CELL, (_, _r: string, row: string, _c: string, across: string) => `${column(across)}$${row}`)
    .replace(lines(rowLetter), (_, first: string, last: string = first) => `$${first}:$${last}`)
    .replace(lines(columnLetter), (_, first: string, last: string = first) => `${column(first)}:${column(last)}`);
}
