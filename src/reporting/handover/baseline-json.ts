/** The `baseline` field of the command line's JSON. Its field names are public. */
import { type Baseline, savingOf } from "../../handover/baseline";

export interface JsonBaseline extends Pick<Baseline, "cost" | "paid"> {
  /** Of the past shipments that have a rate today. */
  readonly compared: Readonly<
    Record<"volume" | "cost" | "best" | "savedByRouting", number> & Record<"paid" | "savedByRates", number | null>
  > | null;
  readonly unrated: readonly { readonly from: string; readonly to: string; readonly quantity: number }[];
}

export function baselineJson({ cost, paid, compared, unrated }: Baseline): JsonBaseline {
  const saving = compared && savingOf(compared);
  return {
    cost,
    paid,
    compared:
      compared && saving
        ? {
            volume: compared.volume,
            paid: compared.paid,
            cost: compared.cost,
            best: compared.best,
            savedByRates: saving.rates,
            savedByRouting: saving.routing,
          }
        : null,
    unrated: unrated.map(({ fromName, toName, quantity }) => ({ from: fromName, to: toName, quantity })),
  };
}
