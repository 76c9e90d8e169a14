/** Runs the `Workbook` contract, and what the simulated Excel assumes, on scratch sheets in the real one. */
import { CASES, type ContractCase, MARK_CASES, type User, USER_CASES } from "../../hosts/contract";
import { codeOf, supports } from "../../hosts/excel/batch";
import { readSelection, select } from "../../hosts/excel/selection";
import { createWording } from "../../text/wording";
import type { CheckResult, HostReport } from "../../workbook/host-check";
import type { Task } from "../../workbook/task";
import type { StartEngine } from "../../workflow/engine/engine-link";
import { loadExamples } from "../../workflow/examples";
import { Session } from "../../workflow/session/session";
import { numberLocale } from "../office-locale";
import { BEHAVIOURS } from "./behaviours";
import { expect } from "./expect";
import { openScratch } from "./scratch";
import { sow, user } from "./sow";

type Check = ContractCase<[user: User]> & { readonly since?: string };

const EXAMPLE = { id: "transport", total: 5797.5 };

/** Rejects, having checked nothing, if the workbook will not take a sheet. */
export async function checkExcel(startEngine: StartEngine, { signal, onProgress }: Task = {}): Promise<HostReport> {
  const checks: Check[] = [
    ...CASES,
    ...USER_CASES,
    ...MARK_CASES.map((check) => ({ ...check, since: "1.13" })),
    ...BEHAVIOURS,
    solvesAnExample(startEngine),
  ];
  const selection = await readSelection().catch(() => undefined);
  const results: CheckResult[] = [];
  try {
    await tryOneSheet();
    for (const check of checks) {
      signal?.throwIfAborted();
      results.push(await attempt(check));
      onProgress?.(results.length / checks.length);
    }
  } finally {
    if (selection) await select(selection).catch(() => undefined);
  }
  return { facts: await facts(), checks: results };
}

async function tryOneSheet(): Promise<void> {
  const scratch = openScratch();
  await scratch.remove();
  await scratch.workbook.addSheet("Plan");
  await scratch.remove();
}

async function attempt(check: Check): Promise<CheckResult> {
  const { name, since, seed } = check;
  if (since !== undefined && !supports(since)) return { name, outcome: "skipped", detail: `needs ExcelApi ${since}` };
  const scratch = openScratch();
  try {
    await sow(seed);
    await check.run(scratch.workbook, expect, user);
    return { name, outcome: "held" };
  } catch (error) {
    return { name, outcome: "failed", detail: [codeOf(error), (error as Error).message].filter(Boolean).join(": ") };
  } finally {
    await scratch.remove();
  }
}

function solvesAnExample(startEngine: StartEngine): Check {
  return {
    name: "solves an example in a worker, writes its plan, and knows that sheet for its own",
    seed: { sheets: [{ name: "Plan" }] },
    async run(workbook) {
      const session = new Session({ workbook, startEngine, wording: {} });
      session.store.subscribe(() => session.store.get().question?.answer(false));
      try {
        const [example] = (await loadExamples()).filter(({ id }) => id === EXAMPLE.id);
        await session.insertExample(example.sheet(createWording()));
        await session.solve();
        await session.solve();
        const { result, failure } = session.store.get();
        expect(failure && createWording()(failure.message)).toEqual(undefined);
        expect(result?.objective).toEqual(EXAMPLE.total);
        expect((await workbook.listSheets()).slice(2).map(({ name }) => name)).toEqual(["Lanewise plan"]);
      } finally {
        session.close();
      }
    },
  };
}

async function facts(): Promise<HostReport["facts"]> {
  const { diagnostics, displayLanguage } = Office.context;
  let level = 1;
  while (supports(`1.${level + 1}`)) level++;
  return {
    Host: `${diagnostics.host} on ${diagnostics.platform}`,
    Version: diagnostics.version,
    ExcelApi: `1.${level}`,
    Language: displayLanguage,
    Numbers: (await numberLocale()) ?? "unknown",
    Browser: navigator.userAgent,
  };
}
