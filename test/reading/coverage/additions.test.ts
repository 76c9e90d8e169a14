/** Whatever is added to a sheet that reads correctly, the plan takes it in, or the user is asked, or `ignored` names it. */
import { MemoryWorkbook } from "../../../src/hosts/file/memory-workbook";
import { detect } from "../../../src/reading/detect";
import { readProblem } from "../../../src/reading/read";
import { rangesOf } from "../../../src/reading/setup";
import { intersect, type RangeAddress } from "../../../src/workbook/address";
import { STYLES } from "../../corpus/headings";
import { asGrid, asLists, type Cell, type Sheets, shuffled } from "../../corpus/layouts";
import { networkWith } from "../../corpus/network";
import { type Random, seeded } from "../../support/networks";

const pick = <T>(items: readonly T[], random: Random) => items[random.whole(0, items.length - 1)];

interface Target {
  readonly sheets: Sheets;
  readonly sheet: string;
  readonly rows: Cell[][];
  /** The row of its headings, and how many records follow. */
  readonly top: number;
  readonly count: number;
  readonly random: Random;
}

const HEADINGS = ["Zq4", "Docks", "Priority", "Toll", "Max pallets", "Levy", "Fixed cost", "Loss %", "Rabatt", "係数"];

function addColumn(
  { sheet, rows, top, count }: Target,
  heading: string,
  cellAt: (record: number) => Cell,
): RangeAddress {
  const column = rows[top].length;
  rows[top][column] = heading;
  for (let record = 0; record < count; record++) rows[top + 1 + record][column] = cellAt(record);
  return { sheet, row: top, column, rows: count + 1, columns: 1 };
}

const ADDITIONS: Record<string, (target: Target) => RangeAddress> = {
  "a column of numbers": (target) => addColumn(target, pick(HEADINGS, target.random), () => target.random.whole(2, 9)),
  "a status column": (target) => {
    const [heading, open, closed] = pick(
      ["Status,Active,Closed", "In use,Y,N", "Zq4,yes,no", "Estado,Activo,Baja", "Status,OK,On hold", "Active,1,0"],
      target.random,
    )
      .split(",")
      .map((text) => (/\d$/.test(text) && text.length === 1 ? Number(text) : text));
    return addColumn(target, String(heading), (record) => (record === 1 ? closed : open));
  },
  "a unit": (target) => {
    const units = shuffled(["kg", "t", "lb"], target.random);
    return addColumn(target, pick(["Unit", "UoM", "Einheit"], target.random), (record) => units[record % 2]);
  },
  "a row past a gap": ({ sheet, rows, top, random }) => {
    const row = rows[top + 1].map((cell) => (typeof cell === "number" ? random.whole(1, 4) : cell));
    if (typeof row[1] === "number") row[0] = "Lund";
    rows.push(...Array.from({ length: random.whole(1, 3) }, () => []), row);
    return { sheet, row: rows.length - 1, column: 0, rows: 1, columns: row.length };
  },
  "a small table keyed by its places": ({ sheets, sheet, rows, top, count, random }) => {
    const names = [...new Set(rows.slice(top + 1, top + 1 + count).map(([name]) => name))].slice(0, random.whole(2, 3));
    const table = [["Site", pick(HEADINGS, random)], ...names.map((name) => [name, random.whole(2, 9)])];
    if (random() < 0.5) sheets.Extra = [];
    const [host, added] = sheets.Extra ? ["Extra", sheets.Extra] : [sheet, rows];
    added.push([], [], ...table);
    return { sheet: host, row: added.length - table.length, column: 0, rows: table.length, columns: 2 };
  },
};

async function read(sheets: Sheets) {
  const workbook = MemoryWorkbook.of(sheets);
  const { certain, candidates } = await detect(workbook);
  const reading = certain ? await readProblem(workbook, candidates[0].setup) : undefined;
  if (!reading?.ok) return undefined;
  const model = JSON.stringify(reading.kind === "flow" ? reading.problem : reading.model);
  return {
    model,
    read: rangesOf(candidates[0].setup),
    ignored: reading.findings.flatMap(({ ignored, cell }) => (ignored && cell ? cell : [])),
  };
}

test.each(Object.keys(ADDITIONS))("%s is taken in, or named", async (addition) => {
  const unnoticed = [];
  let asked = 0;
  const seeds = Number(process.env.SEEDS ?? 9);
  for (let seed = 1; seed <= seeds; seed++) {
    const random = seeded(seed);
    const isGrid = seed % 3 === 0;
    const [network, style] = [networkWith(seed % 3 === 1 ? ["depots"] : [], random), pick(STYLES, random)];
    const sheets = isGrid ? asGrid(network, style, random() < 0.5) : asLists(network, style, random);
    const before = await read(sheets);
    expect([seed, before?.ignored]).toEqual([seed, []]);

    const [sheet, rows] = pick(Object.entries(sheets), random);
    const [top, count] = isGrid ? [2, rows.length - 4] : [0, rows.length - 1];
    const added = ADDITIONS[addition]({ sheets, sheet, rows, top, count, random });
    const after = await read(sheets);
    if (!after) asked++;
    else if (
      after.model === before?.model &&
      ![...after.ignored, ...(addition.startsWith("a row") ? after.read : [])].some((cell) => intersect(cell, added))
    )
      unnoticed.push({ seed, sheet: sheets[added.sheet].map((row) => row.join("|")) });
  }
  expect(unnoticed).toEqual([]);
  // Asking every time would be safe too, and useless.
  expect(asked).toBeLessThan(0.75 * seeds);
});
