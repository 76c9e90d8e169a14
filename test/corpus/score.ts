/** Solves a case as the command line does, in this process, and says how it came out. */
import { parseArgs } from "node:util";
import { load } from "../../src/cli/load";
import { ProgressLine } from "../../src/cli/progress";
import { Refusal } from "../../src/cli/refusal";
import type { ModelReading } from "../../src/reading/reading";
import type { Setup } from "../../src/reading/setup";
import { UserError } from "../../src/text/user-error";
import { createWording } from "../../src/text/wording";
import { finish } from "../../src/workbook/pace";
import { solveModel } from "../../src/workflow/models/engines";
import type { Case } from "./cases";

export const OUTCOMES = ["right", "asked", "wrong but flagged", "overclaimed", "false alarm", "crashed"] as const;

export interface Score {
  readonly name: string;
  readonly outcome: (typeof OUTCOMES)[number];
  readonly detail: string;
}

const words = createWording();
const text = { type: "string" } as const;
const FLAGS = { sheet: text, costs: text, supply: text, demand: text };

export async function solved({ files, args = [] }: Pick<Case, "files" | "args">) {
  const { values } = parseArgs({ args: [...args], options: FLAGS, strict: false });
  const direction = (["maximize", "minimize"] as const).find((flag) => flag in values);
  const { setup, reading } = await load(
    files,
    { ...(values as object), direction },
    new ProgressLine({ write() {} }, words),
  );
  return answerTo(reading, setup);
}

/** As `--json` gives it. */
export async function answerTo(reading: ModelReading, setup: Setup) {
  const answer = await solveModel(
    { reading, setup, wording: {}, options: {} },
    { report() {}, run: (_, work) => Promise.resolve(finish(work)), unattended: true },
  );
  return answer.json({ sensitivity: false });
}

export async function score(one: Case): Promise<Score> {
  const { name, expect } = one;
  try {
    const { status, objective, ignored } = await solved(one);
    const near = (right: number) => Math.abs((objective ?? NaN) - right) <= (expect.within ?? 1e-6) + 1e-12 * right;
    const isRight = status === expect.status && (typeof expect.objective !== "number" || near(expect.objective));
    const said = ignored.map(({ message }) => message).join(" ");
    const detail = `${status} ${objective}, want ${expect.status ?? "a refusal"} ${expect.objective ?? ""}. ${said}`;
    if (!isRight) return { name, outcome: said ? "wrong but flagged" : "overclaimed", detail };
    if (expect.ignores) return { name, outcome: said ? "right" : "overclaimed", detail };
    return { name, outcome: said ? "false alarm" : "right", detail: said };
  } catch (error) {
    if (!(error instanceof UserError)) return { name, outcome: "crashed", detail: String((error as Error).stack) };
    const choices = error instanceof Refusal ? error.choices.map(({ description }) => description) : [];
    const detail = [error.explanation, ...choices].map((message) => words(message)).join(" ");
    const isRight = expect.refused && new RegExp(`\\b${expect.refused}\\b`).test(detail.replaceAll("$", ""));
    return { name, outcome: isRight ? "right" : "asked", detail };
  }
}
