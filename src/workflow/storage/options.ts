import * as z from "zod/mini";
import { ALGORITHMS } from "../../solver/types";
import { isRangeAddress, type RangeAddress } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";
import { readRecord, writeRecord } from "./records";

const range = z.catch(z.optional(z.custom<RangeAddress>(isRangeAddress)), undefined);

const optionsSchema = z.object({
  algorithm: z.catch(z.enum(ALGORITHMS), "auto"),
  /** Used only by the approximate method. */
  epsilon: z.catch(z.number().check(z.gt(0), z.lt(1)), 0.01),
  /** For a model with whole numbers: a plan within this share of the best will do. Without it, only the best will. */
  gap: z.catch(z.optional(z.number().check(z.gt(0), z.lt(1))), undefined),
  /** In seconds. */
  timeLimit: z.catch(z.optional(z.number().check(z.gt(0))), undefined),
  /** Solve again whenever an input changes. */
  live: z.catch(z.boolean(), false),
  /** Write the plan into the set-up's decision ranges. */
  fillDecisions: z.catch(z.boolean(), false),
  /** Ranges of the user's own for the results. */
  flows: range,
  prices: range,
});

/** How to solve, and where results go besides our own sheet. */
export type Options = Readonly<z.infer<typeof optionsSchema>>;

export const DEFAULT_OPTIONS: Options = optionsSchema.parse({});

export interface StoredOptions {
  readonly options: Options;
  /** Whether a range for results has lost its cells. */
  readonly lostRange: boolean;
}

export async function loadOptions(workbook: Workbook): Promise<StoredOptions> {
  const record = await readRecord(workbook, "options");
  return {
    options: optionsSchema.safeParse(record?.value).data ?? DEFAULT_OPTIONS,
    lostRange: record?.lostRange ?? false,
  };
}

export function saveOptions(workbook: Workbook, options: Options): Promise<void> {
  return writeRecord(workbook, "options", options);
}
