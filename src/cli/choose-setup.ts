/** Turns the flags into a set-up: the ranges given, or else the one that is saved or found in the workbook. */
import type { Direction } from "../planning/problem";
import type { Candidate } from "../reading/candidate";
import { setupFromRanges } from "../reading/from-ranges";
import type { Setup } from "../reading/setup";
import { say, series, type Message } from "../text/message";
import { UserError } from "../text/user-error";
import { formatRange, parseRange, sameSheet, type RangeAddress } from "../workbook/address";
import type { Finding } from "../workbook/finding";
import type { Task } from "../workbook/task";
import type { SheetInfo, Workbook } from "../workbook/workbook";
import { findAfresh, findSetup } from "../workflow/find-setup";
import { withoutResults } from "../workflow/own-cells";
import { forShell, Refusal } from "./refusal";

export interface SetupFlags {
  readonly sheet?: string;
  readonly costs?: string;
  readonly supply?: string;
  readonly demand?: string;
  readonly direction?: Direction;
  readonly answer?: Setup["answers"];
}

export interface ChosenSetup {
  readonly setup: Setup;
  readonly findings: readonly Finding[];
}

export async function chooseSetup(workbook: Workbook, flags: SetupFlags, task: Task): Promise<ChosenSetup> {
  const sheets = await workbook.listSheets();
  const sheet = flags.sheet === undefined ? undefined : sheetCalled(flags.sheet, sheets);
  if (flags.costs !== undefined) {
    const costs = await rangeCalled(
      workbook,
      "--costs",
      flags.costs,
      sheet ?? (sheets.find(({ active }) => active) ?? sheets[0]).name,
    );
    const amounts = (flag: string, text: string | undefined): Promise<RangeAddress> | undefined =>
      text === undefined ? undefined : rangeCalled(workbook, flag, text, sheet ?? costs.sheet);
    const [supply, demand] = [await amounts("--supply", flags.supply), await amounts("--demand", flags.demand)];
    const given = [costs, supply, demand].flatMap((range) => range ?? []);
    return setupFromRanges(withoutResults(workbook, given), { costs, supply, demand, direction: flags.direction });
  }
  if (flags.supply !== undefined || flags.demand !== undefined) {
    throw new UserError(say`--supply and --demand go with --costs. Give the range of the costs too.`);
  }

  const found = sheet === undefined ? await findSetup(workbook, task) : await findAfresh(workbook, { ...task, sheet });
  if (found.kind === "nothing") throw nothingFound(found.findings);
  if (found.kind === "choice") return settleChoice(found.candidates, found.findings, flags.direction);
  if (found.findings.some(({ severity }) => severity === "error")) throw Refusal.of(found.findings);
  const findings = found.edited ? [usingSaved, ...found.findings] : found.findings;
  return { setup: { ...found.setup, direction: flags.direction ?? found.setup.direction }, findings };
}

const usingSaved: Finding = {
  severity: "notice",
  message: say`The set-up saved in the workbook is used. Give --sheet or --costs to read the tables afresh.`,
};

function nothingFound(findings: readonly Finding[]): Refusal {
  const reasons = findings.length > 0 ? findings.map(({ message }) => message) : [say`No table of costs was found.`];
  return new Refusal([
    ...reasons,
    say`To say where the tables are, add ranges such as --costs B2:E4 --supply F2:F4 --demand B5:E5`,
  ]);
}

/** A direction on the command line settles a choice that is only about direction. Any other goes to the user. */
function settleChoice(
  candidates: readonly Candidate[],
  findings: readonly Finding[],
  direction?: Direction,
): ChosenSetup {
  const places = new Set(candidates.map(({ costs }) => formatRange(costs)));
  const agreeing = candidates.filter(({ setup }) => setup.direction === direction);
  if (candidates.length > 1 && places.size === 1 && agreeing.length === 1) return agreeing[0];
  const question =
    candidates.length === 1
      ? say`Lanewise is not sure of this reading. To use it, run again with the flags under it:`
      : say`Run again with the flags under the reading that you want:`;
  const choices = candidates.map(({ description, costs, setup }) => {
    const directionFlag =
      setup.direction === "maximize" ? " --maximize" : places.size < candidates.length ? " --minimize" : "";
    return { description, flags: `--costs ${forShell(formatRange(costs))}${directionFlag}` };
  });
  throw new Refusal([...findings.map(({ message }): Message => message), question], choices);
}

function sheetCalled(wanted: string, sheets: readonly SheetInfo[]): string {
  const names = sheets.map(({ name }) => name);
  const name = names.find((candidate) => sameSheet(candidate, wanted));
  if (name !== undefined) return name;
  throw new UserError(
    say`There is no sheet called “${wanted}”. Choose ${series(
      names.map((other) => say`“${other}”`),
      "or",
    )}.`,
  );
}

/** An address, or a defined name for one. */
async function rangeCalled(workbook: Workbook, flag: string, text: string, sheet: string): Promise<RangeAddress> {
  const names = (await workbook.listNames()).filter(({ name }) => name.toLowerCase() === text.toLowerCase());
  const named =
    names.find((name) => name.sheet === sheet) ?? names.find((name) => name.sheet === undefined) ?? names.at(0);
  const range = parseRange(named?.formula ?? text, sheet);
  if (!range)
    throw new UserError(
      say`${flag} “${text}” is not a range. Write one such as B2:E4 or Plan!B2:E4, or a name that the workbook gives to one.`,
    );
  return { ...range, sheet: sheetCalled(range.sheet, await workbook.listSheets()) };
}
