/** The words of the sheet. The first of each list is the one that the pane writes. */
import type { CellValue } from "../../workbook/cell";
import { nameKey, nameOf, nearestName } from "../cells/names";
import type { ScenarioWhat } from "./scenario-change";

export const WHAT_WORDS: Readonly<Record<Exclude<ScenarioWhat, "column">, readonly string[]>> = {
  cost: ["cost", "costs", "rate", "rates", "lane cost", "profit", "profits", "コスト", "単価", "利益"],
  supply: ["supply", "supplies", "供給"],
  demand: ["demand", "demands", "需要"],
  capacity: ["capacity", "capacities", "lane capacity", "maximum", "max", "容量"],
  minimum: ["minimum", "minimums", "lane minimum", "min", "下限"],
  throughput: ["throughput", "depot limit", "通過量"],
  production: ["production cost", "生産コスト"],
  handling: ["handling cost", "荷役コスト"],
  holding: ["holding cost", "保管コスト"],
  fixedCost: ["fixed cost", "fixed costs", "固定費"],
  site: ["site", "sites", "拠点"],
  least: ["carrier minimum", "commitment", "運送会社の下限"],
  most: ["carrier maximum", "carrier capacity", "運送会社の上限"],
  cell: ["cell", "input", "セル"],
};

export const HOW_WORDS = {
  set: ["set to", "set", "change to", "becomes", "=", "設定"],
  add: ["add", "plus", "increase by", "raise by", "change by", "+", "加算"],
  multiply: ["multiply by", "multiply", "times", "scale by", "x", "×", "*", "乗算"],
  subtract: ["subtract", "minus", "decrease by", "reduce by", "cut by", "-", "減算"],
  close: ["close", "closed", "shut", "閉鎖"],
  open: ["open", "keep open", "開設"],
  mile: ["add per mile", "add a mile", "マイルあたり加算"],
  km: ["add per km", "add a km", "add per kilometre", "add per kilometer", "kmあたり加算"],
} as const;

/** Matches the key of a From or To that means all. */
export const EVERYWHERE = /^(?:|\*|all|any|every(?:where)?)$/;

export type HowWord = keyof typeof HOW_WORDS;

type Vocabulary<Meaning extends string> = Readonly<Record<Meaning, readonly string[]>>;

export function meaningOf<Meaning extends string>(words: Vocabulary<Meaning>, cell: CellValue): Meaning | undefined {
  const key = nameKey(nameOf(cell).replace(/(?<=\p{L})[-_]/gu, ""));
  return (Object.keys(words) as Meaning[]).find((meaning) => words[meaning].some((word) => nameKey(word) === key));
}

export function nearestWord(words: Vocabulary<string>, text: string): string {
  const all = Object.values(words).flat();
  return nearestName(text, all) ?? all[0];
}
