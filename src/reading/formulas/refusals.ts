/** Says why a cell of a model has no value, naming the cell and the part of its formula. */
import { type Message, say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { NOT_CALCULATED } from "../../workbook/cell";
import type { Finding } from "../../workbook/finding";
import { at, sameRange } from "../ranges";
import { MOST_LEVELS } from "./interpreter";
import type { Trouble } from "./value";
import { MOST_SHEET_CELLS } from "./whole-sheets";

const LONGEST_PART = 80;

/** `needed` is the total or the constraint that leads to the trouble. */
export function refusalOf(trouble: Trouble, needed: RangeAddress): Finding {
  const cell = trouble.source?.cell ?? needed;
  const cause = causeOf(trouble, cell);
  const message = sameRange(cell, needed) ? cause : say`${at(needed)} depends on ${at(cell)}. ${cause}`;
  return { severity: "error", message, cell };
}

function causeOf({ reason, code = "", source }: Trouble, cell: RangeAddress): Message {
  const written = source?.part?.replace(/^=/, "").replaceAll(/_xl\w\w\./gi, "");
  const part = written && written.length > LONGEST_PART ? `${written.slice(0, LONGEST_PART)}…` : (written ?? at(cell));
  switch (reason) {
    case "nonlinear":
      return say`In ${at(cell)}, ${part} is not linear in the changing cells. Lanewise solves models in which they are only added up and multiplied by fixed numbers. Rewrite that part, or use Solver's GRG or Evolutionary method.`;
    case "unknown":
      return say`In ${at(cell)}, Lanewise cannot follow ${part}. If it does not depend on the changing cells, move it to a cell of its own. Otherwise write it with sums and products.`;
    case "circular":
      return say`The formula in ${at(cell)} leads back to itself. Remove the circular reference.`;
    case "tooLarge":
      return say`In ${at(cell)}, ${part} is too large to follow: the most is ${MOST_SHEET_CELLS} cells in a sheet or an array, and ${MOST_LEVELS} levels in a formula. Work it out in smaller steps.`;
    case "error":
      if (code === NOT_CALCULATED)
        return say`${at(cell)} holds a formula that was saved without its result. Open the file in a spreadsheet, let it calculate, and save it again.`;
      return written
        ? say`In ${at(cell)}, ${part} gives the error ${code}. Mend that formula, or the cells that it uses.`
        : say`${at(cell)} shows the error ${code}. Mend its formula, or type a value over it.`;
  }
}
