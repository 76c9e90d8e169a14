import { say } from "../../text/message";
import type { Workbook } from "../../workbook/workbook";
import { loadOptions, saveOptions, type Options } from "../storage/options";
import type { Store } from "./state";

/** Keeps the options in the store and in the workbook the same. */
export class OptionKeeper {
  constructor(
    private readonly workbook: Workbook,
    private readonly store: Store,
  ) {}

  async save(change: Partial<Options>): Promise<void> {
    const options = { ...(await loadOptions(this.workbook)).options, ...change };
    await saveOptions(this.workbook, options);
    this.store.update({ options });
  }

  /** The saved ranges have followed any rows inserted since they were chosen. */
  async refresh(): Promise<void> {
    const { options, lostRange } = await loadOptions(this.workbook);
    this.store.update({ options });
    if (!lostRange) return;
    await saveOptions(this.workbook, options);
    const message = say`The cells you chose for results have been deleted. Choose others under “Where results go”.`;
    this.store.update({ failure: { message } });
  }
}
