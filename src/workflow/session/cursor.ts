import { say, type Message } from "../../text/message";
import { UserError } from "../../text/user-error";
import { parseRange, sameSheet, type RangeAddress } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";
import { isOwnSheet, readWritten } from "../storage/written";

/** Points at cells, and finds those the user points at. It changes nothing, so it need not wait its turn. */
export class Cursor {
  /** Addresses still being looked up, each until whoever asked has had time to act on it. */
  private readonly lookUps = new Set<Promise<unknown>>();

  /** What is wrong with each field that holds something that could not be used, until the field is mended or closed. */
  readonly mistyped = new Map<string, Message>();

  constructor(
    private readonly workbook: Workbook,
    private readonly report: (error: unknown) => void,
    private readonly problemSheet: () => string | undefined,
  ) {}

  async show(range: RangeAddress): Promise<void> {
    await this.attempt(() => this.workbook.select(range));
  }

  async showPlanSheet(): Promise<void> {
    await this.attempt(async () => {
      const { plan } = await readWritten(this.workbook);
      if (!plan) throw new UserError(say`The result sheet has been deleted. Solve again to write a new one.`);
      await this.workbook.select(plan.range);
    });
  }

  readSelection(): Promise<RangeAddress | undefined> {
    return this.lookUp(() => this.workbook.readSelection());
  }

  /** Reads an address or a defined name. An address with no sheet in it is on `sheet`, or else on the one being worked on. */
  resolveAddress(text: string, sheet?: string): Promise<RangeAddress | undefined> {
    return this.lookUp(async () => {
      const { workbook } = this;
      const [sheets, names, written] = await Promise.all([
        workbook.listSheets(),
        workbook.listNames(),
        readWritten(workbook),
      ]);
      // A solve leaves the user on its result sheet, which is not where they mean.
      const theirs = sheets.filter(({ name }) => !isOwnSheet(written, name));
      const here = theirs.find(({ active }) => active)?.name ?? this.problemSheet() ?? theirs.at(0)?.name;
      const named = names.find(({ name }) => name.toLowerCase() === text.trim().toLowerCase());
      const range = parseRange(named?.formula ?? text, sheet ?? here);
      const found = range && sheets.find(({ name }) => sameSheet(name, range.sheet));
      return found && { ...range, sheet: found.name };
    });
  }

  /** Solving would use what such a field held before, and not what it shows. */
  refuseIfMistyped(): void {
    for (const reason of this.mistyped.values()) throw new UserError(reason);
  }

  /** Resolves once every range that was asked for has been found and acted on; `undefined` if none is awaited. */
  pending(): Promise<unknown> | undefined {
    return this.lookUps.size > 0 ? Promise.all(this.lookUps) : undefined;
  }

  private lookUp(find: () => Promise<RangeAddress | undefined>): Promise<RangeAddress | undefined> {
    const found = this.attempt(find);
    const actedOn = found.then(() => new Promise((resume) => setTimeout(resume)));
    this.lookUps.add(actedOn);
    void actedOn.then(() => this.lookUps.delete(actedOn));
    return found;
  }

  private async attempt<Result>(action: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await action();
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }
}
