/** Decides which of a table's rows are in use: by status, by date, by the user's filters, and by how they are marked. */
import { firstFew, type Message, say } from "../../text/message";
import { cellCount, type RangeAddress } from "../../workbook/address";
import { dateOf, today } from "../cells/dates";
import { nameKey } from "../cells/names";
import { dateName } from "../cells/period-names";
import { parseNumberText } from "../cells/number-text";
import { statusOf } from "../cells/status-words";
import { at, cellAt } from "../ranges";
import type { SetupTable } from "../setup";
import type { Step, StepOf } from "../steps";
import type { Build } from "./build";
import type { NameColumn } from "./cell-reader";
import { orderOf } from "./date-order";
import type { KeptRows } from "./kept-rows";

/** `rows` are its own rows for those of the table, where it stands in another. */
type Column = NameColumn & { readonly range: RangeAddress; readonly rows?: Int32Array };

/** `sameAs` gives equal keys to rows of which a newer one replaces an older. */
export async function filterRows(
  build: Build,
  table: SetupTable,
  kept: KeptRows,
  sameAs?: (row: number) => string,
): Promise<void> {
  const steps = (table.steps ?? []).filter(({ off }) => !off);
  // Fetched together, and then applied in order, so that a row is counted by the first step that leaves it out.
  const columns = await Promise.all(
    steps.map((step) => Promise.all(rangesOfFilter(step).map((range) => readColumn(build, kept, range)))),
  );
  for (const [index, step] of steps.entries()) {
    const [first, second] = columns[index];
    if (step.kind === "filter" && first) byValues(build, table, step, first, kept);
    if (step.kind === "status" && first) byStatus(build, table, step, await lookedUp(build, step, first), kept);
    if (step.kind === "validity") await byDates(build, table, step, [first, second], kept, sameAs);
    const cell = (first ?? second)?.range;
    if (cell && kept.left === 0 && ["lanes", "supply", "demand"].includes(table.kind)) {
      const message = say`${at(cell)} leaves no row of its table in use. Check it and the plan's date, or turn that step off.`;
      return build.findings.error(message, cell);
    }
  }
}

function rangesOfFilter(step: Step): (RangeAddress | undefined)[] {
  if (step.kind === "validity") return [step.from, step.to];
  if (step.kind === "status") return [step.names && step.by ? step.by : step.column];
  return step.kind === "filter" ? [step.column] : [];
}

/** Each row's status, by way of the table that has them. */
async function lookedUp(
  { reader }: Build,
  { column: range, names, by }: StepOf<"status">,
  own: Column,
): Promise<Column> {
  if (!names || !by) return own;
  const [statuses, listed] = await Promise.all([reader.names(range), reader.names(names)]);
  const rowOf = new Map(listed.keys.map((key, id) => [key, listed.firstAt[id]]));
  const rows = own.ids.map((id) => rowOf.get(own.keys[id]) ?? -1);
  return { ...statuses, range, rows, ids: rows.map((row) => statuses.ids[row] ?? -1) };
}

async function readColumn(
  { reader, findings }: Build,
  kept: KeptRows,
  range?: RangeAddress,
): Promise<Column | undefined> {
  if (!range) return undefined;
  if (cellCount(range) === kept.count) return { ...(await reader.names(range)), range };
  findings.error(say`${at(range)} does not line up with ${at(kept.line)}. Choose a range of the same size.`, range);
  return undefined;
}

function byValues(
  build: Build,
  table: SetupTable,
  step: StepOf<"filter">,
  { names, keys, ids, range }: Column,
  kept: KeptRows,
): void {
  const [keep, drop] = [step.keep, step.drop].map((values) => values && new Set(values.map(nameKey)));
  const { least = -Infinity, most = Infinity } = step;
  const isBounded = step.least !== undefined || step.most !== undefined;
  const order = isBounded ? orderOf(build, { names, range }) : undefined;
  const passes = (name: string, key: string): boolean => {
    const number = isBounded ? dateOf(name, order) || (parseNumberText(name)?.point ?? NaN) : 0;
    return (keep?.has(key) ?? true) && !drop?.has(key) && number >= least && number <= most;
  };
  const passing = [passes("", ""), ...names.map((name, id) => passes(name, keys[id]))];
  const out = kept.leaveOut((row) => !passing[ids[row] + 1]);
  build.report(
    table,
    step,
    say`The filter on ${at(range)} keeps ${kept.left} of ${kept.left + out.count} rows.`,
    range,
  );
}

function byStatus(
  build: Build,
  table: SetupTable,
  step: StepOf<"status">,
  { names, ids, range, rows }: Column,
  kept: KeptRows,
): void {
  const statuses = names.map(statusOf);
  const isYesOrNo = statuses.some((status) => status === "yes" || status === "no");
  const heading = build.reader.headingOf(range);
  const verdicts = new Map<number, boolean>();
  const isOut = (id: number, row: number): boolean => {
    // An empty cell under "Blocked" is no block, but one under "Active" may be a no or an oversight.
    if (id < 0 && (!isYesOrNo || step.yesIsOut || rows)) return false;
    const status = statuses[id];
    if (status) return status === "out" || status === (step.yesIsOut ? "yes" : "no");
    return askStatus(build, heading, names[id], cellAt(range, rows?.[row] ?? row)) === "out";
  };
  const out = kept.leaveOut((row) => {
    if (!verdicts.has(ids[row])) verdicts.set(ids[row], isOut(ids[row], row));
    return verdicts.get(ids[row]) === true;
  }, "closed");
  if (out.count === 0) return;
  const words = firstFew([...verdicts].flatMap(([id, verdict]) => (verdict ? [say`“${names[id] ?? ""}”`] : [])));
  const message = say`${out.count} of ${kept.left + out.count} rows are left out, as ${at(range)} marks them ${words}.`;
  build.report(table, step, message, cellAt(range, rows?.[out.first] ?? out.first));
}

function askStatus(
  build: Build,
  heading: string,
  word: string | undefined,
  cell: RangeAddress,
): string | number | undefined {
  const asking: Message =
    word === undefined
      ? say`${at(cell)} is empty, where other rows say yes or no. Say whether such rows are in use, or fill it in.`
      : say`${at(cell)} holds the status “${word}”. Say whether such rows are in use, or change it to Active or Closed.`;
  const options = [
    { value: "in", label: say`Use these rows` },
    { value: "out", label: say`Leave them out` },
  ];
  return build.answerTo(
    { key: `status:${nameKey(heading)}:${nameKey(word ?? "")}`, options },
    asking,
    cell,
    (answer) =>
      answer === "in"
        ? say`Rows marked “${word ?? ""}” are used, as you answered.`
        : say`Rows marked “${word ?? ""}” are left out, as you answered.`,
  );
}

async function byDates(
  build: Build,
  table: SetupTable,
  step: StepOf<"validity">,
  [from, to]: readonly (Column | undefined)[],
  kept: KeptRows,
  sameAs?: (row: number) => string,
): Promise<void> {
  const range = (from ?? to)?.range;
  if (!range) return;
  const dateCell = typeof step.date === "object" ? step.date : undefined;
  const written = dateCell && { ...(await build.reader.names(dateCell)), range: dateCell };
  const order = orderOf(build, { range, names: [from, to, written].flatMap((column) => column?.names ?? []) });
  const datesOf = (column: Column | undefined, otherwise: number): ((row: number) => number) => {
    const dates = column?.names.map((name) => (/^[-–—0./]+$/.test(name) ? otherwise : dateOf(name, order))) ?? [];
    return (row) => {
      const date = column ? (dates[column.ids[row]] ?? otherwise) : otherwise;
      if (column && Number.isNaN(date)) {
        const cell = cellAt(column.range, row);
        build.findings.error(
          say`${at(cell)} holds “${column.names[column.ids[row]] ?? ""}”, which is not a date. Enter one such as 2026-04-30.`,
          cell,
        );
      }
      return date;
    };
  };
  const date = written ? datesOf(written, NaN)(0) : typeof step.date === "number" ? step.date : today();
  if (Number.isNaN(date)) return;
  const [start, end] = [datesOf(from, -Infinity), datesOf(to, Infinity)];
  const expired = kept.leaveOut((row) => end(row) < date, "closed").count;
  const future = kept.leaveOut((row) => start(row) > date, "closed").count;
  const replaced = sameAs ? leaveOutReplaced(kept, sameAs, start, end) : 0;
  const counts = say`${kept.left} rows of ${at(range)} are valid, ${expired + replaced} expired and ${future} not yet valid are left out`;
  const [day, hasDate] = [dateName(date), step.date !== undefined];
  const message = hasDate
    ? say`On the plan's date, ${day}: ${counts}.`
    : say`The plan's date is taken as today, ${day}: ${counts}. For another, add a cell labelled “Plan date”.`;
  build.report(table, step, message, dateCell ?? range, hasDate ? undefined : "warning");
}

/** A rate with no end lasts until a newer one for the same lane begins. */
function leaveOutReplaced(
  kept: KeptRows,
  sameAs: (row: number) => string,
  start: (row: number) => number,
  end: (row: number) => number,
): number {
  const newest = new Map<string, number>();
  const isOpenEnded = (row: number): boolean => end(row) === Infinity;
  if (!kept.rows().some(isOpenEnded)) return 0;
  for (const row of kept.rows())
    if (isOpenEnded(row)) newest.set(sameAs(row), Math.max(start(row), newest.get(sameAs(row)) ?? -Infinity));
  return kept.leaveOut((row) => isOpenEnded(row) && start(row) < (newest.get(sameAs(row)) ?? -Infinity)).count;
}
