import { UserError } from "../../text/user-error";
import { Findings } from "../findings";
import type { Book } from "../sheets/book";
import { CellReader } from "./cell-reader";

/** Reads a set-up on trial. What goes wrong is reported when the chosen one is read. */
export async function quietly<T>(
  book: Book,
  read: (reader: CellReader) => Promise<T | undefined>,
): Promise<T | undefined> {
  try {
    return await read(new CellReader(book, new Findings(), { totalCells: 1 }));
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
