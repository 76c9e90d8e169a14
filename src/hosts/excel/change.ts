/** Changes to the workbook. Several that are made in order share their round trips: one to check, and one to act. */
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import type { Change } from "../../workbook/workbook";
import { askSheet } from "./ask";
import { explainMissing, mayBeTooLarge, sendChanges } from "./batch";

export interface Step {
  /** About how much of a request it takes. */
  readonly bytes: number;
  readonly queue: (workbook: Excel.Workbook) => void;
  /** Only for a step that does no harm when it is made twice: smaller ones that do the same, if there are any. */
  readonly split?: () => Step[] | undefined;
}

/** Asks Excel whatever it needs to know, and rejects if the change should not be made. */
type Plan = () => Step[] | Promise<Step[]>;

/** Far enough under the web's 5 MB that an estimate will do, and small enough to keep the pane responsive. */
export const REQUEST_BYTES = 2_000_000;
/** A request of this size is safe even if it cannot be sent again. */
const SMALL_BYTES = 300_000;

export const step = (queue: Step["queue"], bytes = 3000): Step => ({ bytes, queue });

export const stepOn = (sheet: string, queue: (sheet: Excel.Worksheet) => void): Step =>
  step(({ worksheets }) => queue(worksheets.getItem(sheet)));

let collecting: { readonly plans: Plan[]; readonly done: Promise<void> } | undefined;

export function change(plan: Plan): Promise<void> {
  if (!collecting) return carryOut([plan]);
  collecting.plans.push(plan);
  return collecting.done;
}

export const changeSheet = (sheet: string, plan: Plan): Promise<void> => explainMissing(sheet, change(plan));

export async function inOrder(changes: readonly Change[]): Promise<void> {
  const plans: Plan[] = [];
  collecting = { plans, done: Promise.resolve().then(() => carryOut(plans)) };
  let made: Promise<void>[];
  try {
    made = changes.map((make) => make());
  } finally {
    collecting = undefined;
  }
  await Promise.all(made);
}

export async function refuseIfProtected(name: string): Promise<void> {
  const isProtected = await askSheet(name, ({ protection }) => {
    protection.load("protected");
    return () => protection.protected;
  });
  if (isProtected)
    throw new UserError(say`The sheet ${name} is protected. Choose Review, then Unprotect Sheet, and try again.`);
}

async function carryOut(plans: readonly Plan[]): Promise<void> {
  const steps = await Promise.all(plans.map(async (plan) => plan()));
  for (const request of requests(steps.flat())) await sendOrSplit(request);
}

/** A large request holds only steps that can be sent again, or only those that cannot. */
function* requests(steps: readonly Step[]): Generator<Step[]> {
  let [request, bytes, mixed] = [[] as Step[], 0, false];
  for (const next of steps) {
    mixed ||= request.length > 0 && !next.split !== !request[0].split;
    if (request.length > 0 && bytes + next.bytes > (mixed ? SMALL_BYTES : REQUEST_BYTES)) {
      yield request;
      [request, bytes, mixed] = [[], 0, false];
    }
    request.push(next);
    bytes += next.bytes;
  }
  if (request.length > 0) yield request;
}

async function sendOrSplit(steps: readonly Step[]): Promise<void> {
  try {
    await sendChanges((workbook) => steps.forEach(({ queue }) => queue(workbook)));
  } catch (error) {
    const repeatable = mayBeTooLarge(error) && steps.every(({ split }) => split);
    const smaller = repeatable && (steps.length > 1 ? steps : steps[0].split?.());
    if (!smaller) throw error;
    const half = Math.ceil(smaller.length / 2);
    await sendOrSplit(smaller.slice(0, half));
    await sendOrSplit(smaller.slice(half));
  }
}
