import { detect } from "../../../src/reading/detect";
import { readProblem } from "../../../src/reading/read";
import type { Setup } from "../../../src/reading/setup";
import { answerTo } from "../../corpus/score";
import { textOf, workbookOf } from "../sheets";

/** Four lanes, which by themselves cost 30 × 4 + 45 × 3 = 255. */
export const PLAIN = {
  Rates: "From|To|Cost\nLeeds|York|4\nLeeds|Bath|6\nDerby|York|5\nDerby|Bath|3",
  Plants: "Plant|Capacity\nLeeds|80\nDerby|80",
  Stores: "Store|Demand\nYork|30\nBath|45",
};

/** Adds columns, each written as its heading and its cells with commas between. */
export const withColumns = (table: string, ...columns: string[]) =>
  table
    .split("\n")
    .map((row, index) => [row, ...columns.map((cells) => cells.split(",")[index])].join("|"))
    .join("\n");

export async function readUnaided(sheets: Record<string, string>, change: Partial<Setup> = {}) {
  const workbook = workbookOf(sheets);
  const { certain, candidates, findings } = await detect(workbook);
  if (!certain) throw new Error(`Not certain: ${textOf(findings)}`);
  const setup = { ...candidates[0].setup, ...change };
  return { workbook, setup, reading: await readProblem(workbook, setup) };
}

/** The best total, where nothing is ignored. Otherwise what stands in the way. */
export async function totalOf(sheets: Record<string, string>, change: Partial<Setup> = {}) {
  const { setup, reading } = await readUnaided(sheets, change);
  const doubts = reading.findings.filter(({ ignored, severity }) => ignored ?? severity === "error");
  if (!reading.ok || doubts.length > 0) return textOf(doubts);
  const { status, objective } = await answerTo(reading, setup);
  return status === "optimal" ? Number(objective!.toFixed(4)) : status;
}
