import type { Workbook } from "../workbook/workbook";
import { decide } from "./binding/decide";
import { withMarkedRows } from "./binding/exports/marked-rows";
import { readingsOf, savedReading } from "./binding/readings";
import type { Candidate, Detection } from "./candidate";
import { rangesOf } from "./setup";
import { Book } from "./sheets/book";
import { findTables, type TableOptions } from "./tables/find-tables";

export type { Candidate, Detection };

export interface DetectOptions extends Omit<TableOptions, "chosen"> {
  /** Only problems whose costs or plan are on this sheet. Their amounts may be on others. */
  readonly sheet?: string;
}

/** Finds the problems in a workbook. It reads small sheets whole and samples huge ones. */
export async function detect(workbook: Workbook, options: DetectOptions = {}): Promise<Detection> {
  return detectIn(await Book.open(workbook), options);
}

/** For a caller who will also ask `findTables` of the same book, which then costs nothing. */
export async function detectIn(book: Book, options: DetectOptions = {}): Promise<Detection> {
  const sheet = options.sheet === undefined ? undefined : book.info(options.sheet).name;
  const saved = sheet === undefined ? undefined : await savedReading(book, sheet);
  if (saved) return decide(book, [saved]);
  const readings = await readingsOf(await findTables(book, options), { sheet, signal: options.signal });

  const here = readings.filter(({ costs, grade }) => costs.sheet === sheet && grade > 0);
  const partly = readings.filter(({ setup }) => rangesOf(setup).some((range) => range.sheet === sheet));
  const detection = decide(book, sheet === undefined ? readings : here.length > 0 ? here : partly);
  const marked = detection.candidates.map(async (one) => ({ ...one, setup: await withMarkedRows(book, one.setup) }));
  return { ...detection, candidates: await Promise.all(marked) };
}
