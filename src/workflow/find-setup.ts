/** Decides which set-up to use now, from the saved one and from what the workbook shows. */
import { detect, type Candidate } from "../reading/detect";
import { rangesOf, type Setup } from "../reading/setup";
import { say } from "../text/message";
import { formatRange, intersect, type RangeAddress } from "../workbook/address";
import type { Finding } from "../workbook/finding";
import type { Task } from "../workbook/task";
import type { Workbook } from "../workbook/workbook";
import { loadSetup, type SavedSetup } from "./storage/saved-setup";

export type Found =
  /** An error among `findings` means that the set-up must be corrected before it is solved. */
  | (SavedSetup & { readonly kind: "setup"; readonly findings: readonly Finding[] })
  | { readonly kind: "choice"; readonly candidates: readonly Candidate[]; readonly findings: readonly Finding[] }
  | { readonly kind: "nothing"; readonly findings: readonly Finding[] };

export async function findSetup(workbook: Workbook, task: Task = {}): Promise<Found> {
  const stored = await loadSetup(workbook);
  if (stored.state === "none") return findAfresh(workbook, task);
  if (stored.state === "unreadable") return findInstead(workbook, task);
  const { setup, edited, lostRange } = stored;
  if (!edited) {
    // A defined name does not grow when a row is added at the end of its table; detecting again catches that.
    const current = await sameProblemNow(workbook, setup, task);
    if (current) {
      const findings = [...(lostRange ? [lookedAgain()] : []), ...current.findings];
      return { kind: "setup", setup: { ...current.setup, direction: setup.direction }, edited, findings };
    }
    if (anchors(setup).length === 0) return findInstead(workbook, task);
  }
  return { kind: "setup", setup, edited, findings: lostRange ? [deletedCells()] : [] };
}

/** Ignores what is saved. */
export async function findAfresh(workbook: Workbook, options: Task & { readonly sheet?: string } = {}): Promise<Found> {
  const { candidates, certain, findings } = await detect(workbook, options);
  if (candidates.length === 0) return { kind: "nothing", findings };
  if (!certain) return { kind: "choice", candidates, findings };
  return {
    kind: "setup",
    setup: candidates[0].setup,
    edited: false,
    findings: [...findings, ...candidates[0].findings],
  };
}

/** Detects afresh. Where that finds nothing but the problem that is `shown`, it keeps its goal. */
export async function lookAgain(workbook: Workbook, shown: Found | undefined, task: Task): Promise<Found> {
  const found = await findAfresh(workbook, task);
  if (shown?.kind !== "setup" || found.kind !== "setup" || !shareAnchors(found.setup, shown.setup)) return found;
  return { ...found, setup: { ...found.setup, direction: shown.setup.direction } };
}

async function findInstead(workbook: Workbook, task: Task): Promise<Found> {
  const found = await findAfresh(workbook, task);
  return { ...found, findings: [lookedAgain(), ...found.findings] };
}

function lookedAgain(): Finding {
  const message = say`Some of the cells in the saved set-up have been deleted, so Lanewise looked for the tables again.`;
  return { severity: "warning", message };
}

function deletedCells(): Finding {
  const message = say`Some of the cells in the saved set-up have been deleted. Choose the missing range again, or look for the tables again.`;
  return { severity: "error", message };
}

/** The detected reading that continues a saved one: the same, or the same grown, or the only one over its costs. */
async function sameProblemNow(workbook: Workbook, saved: Setup, task: Task): Promise<Candidate | undefined> {
  const savedAnchors = anchors(saved);
  if (savedAnchors.length === 0) return undefined;
  const { candidates } = await detect(workbook, { ...task, sheet: savedAnchors[0].sheet });
  const overlapping = candidates.filter(({ setup }) => shareAnchors(setup, saved));
  const savedRanges = describeRanges(saved);
  return (
    overlapping.find(({ setup }) => outline(setup) === outline(saved) && describeRanges(setup) === savedRanges) ??
    overlapping.find(({ setup }) => outline(setup) === outline(saved) && keepsEveryRange(setup, saved)) ??
    (overlapping.length === 1 &&
    keepsEveryRange(overlapping[0].setup, saved) &&
    keepsEveryTable(overlapping[0].setup, saved)
      ? overlapping[0]
      : undefined)
  );
}

/** The ranges that tell one problem from another: its costs, or the cell that totals them, or else the cells it decides. */
function anchors({ tables }: Setup): RangeAddress[] {
  const totalled = tables.flatMap(({ ranges }) => ranges.costs ?? ranges.total ?? []);
  return totalled.length > 0 ? totalled : tables.flatMap(({ ranges }) => ranges.decisions ?? []);
}

function shareAnchors(one: Setup, other: Setup): boolean {
  return anchors(one).some((range) => anchors(other).some((anchor) => intersect(range, anchor)));
}

function describeRanges(setup: Setup): string {
  return rangesOf(setup)
    .map((range) => formatRange(range))
    .sort()
    .join();
}

/** What the tables are, without where they are. */
function outline({ tables }: Setup): string {
  return JSON.stringify(
    tables.map(({ kind, ranges, sign, sourcesIn }) => [kind, Object.keys(ranges).sort(), sign, sourcesIn]),
  );
}

function keepsEveryRange(now: Setup, saved: Setup): boolean {
  const ranges = rangesOf(now);
  return rangesOf(saved).every((range) => ranges.some((other) => intersect(range, other)));
}

function keepsEveryTable(now: Setup, saved: Setup): boolean {
  return saved.tables.every((table) =>
    now.tables.some(({ kind, sourcesIn }) => kind === table.kind && sourcesIn === table.sourcesIn),
  );
}
