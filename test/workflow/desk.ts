import { readFileSync } from "node:fs";
import path from "node:path";
import { MemoryWorkbook } from "../../src/hosts/file/memory-workbook";
import { openWorkbook } from "../../src/hosts/file/open";
import { createWording } from "../../src/text/wording";
import { formatRange, parseRange } from "../../src/workbook/address";
import { Session } from "../../src/workflow/session/session";
import { startInProcess } from "./in-process-engine";

export const words = createWording();

/** A workbook from test/fixtures. */
export const fixture = (name) =>
  openWorkbook([{ name: path.basename(name), bytes: readFileSync(path.join(__dirname, "../fixtures", name)) }]);

const open = [];
afterEach(() => open.splice(0).forEach((session) => session.close()));

/** A pane's session, without React, on a fixture or on sheets given as rows. A question left unanswered fails the test. */
export async function desk(source) {
  const book = typeof source === "string" ? await fixture(source) : MemoryWorkbook.of(source);
  const session = new Session({ workbook: book, startEngine: startInProcess, wording: {} });
  open.push(session);
  session.store.subscribe(() => setTimeout(() => session.store.get().question && session.cancel()));
  await session.open();
  const state = () => session.store.get();
  return {
    book,
    session,
    state,
    async total() {
      const finished = await session.solve();
      const { failure, preview, result } = state();
      const refusal = failure ?? preview.findings.find(({ severity }) => severity === "error");
      if (refusal || !finished) throw new Error(refusal ? `${words(refusal.message)} ${refusal.detail}` : "It asked.");
      return result.objective;
    },
    findings: () => state().preview.findings.map(({ message }) => words(message)),
    range: (table, role) => formatRange(state().found.setup.tables[table].ranges[role]),
    paste(address, rows) {
      const { sheet, row, column } = parseRange(address);
      return book.writeValues(sheet, [{ row, column, values: rows }]);
    },
  };
}
