import type { ReactNode } from "react";
import type { Setup } from "../../reading/setup";
import type { Algorithm } from "../../solver/types";
import { say, type Message } from "../../text/message";
import { useDerived, useField, useSession, useWords } from "../context";
import { Choice } from "../parts/choice";
import { Hint } from "../parts/layout";
import { NumberField } from "../parts/number-field";
import { TextField } from "../parts/text-field";
import { methods, methodThatRan } from "./methods";
import { followsFormulas } from "../../workflow/setup/what-applies";

export default function Advanced({ setup }: { readonly setup: Setup }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const { algorithm, epsilon, gap, timeLimit } = useField("options");
  const result = useField("result");
  const isFlow = useDerived(({ preview, result }) => (preview?.model ?? result?.model ?? "flow") === "flow");
  const offered = methods(epsilon);

  function setGap(typed: number | undefined): Message | void {
    if (typed === undefined && !isFlow) return void session.setOptions({ gap: undefined });
    if (typed === undefined || !(typed >= 0.001 && typed <= 50)) return say`Type a number from ${0.001} to ${50}.`;
    void session.setOptions(isFlow ? { epsilon: typed / 100 } : { gap: typed / 100 });
  }

  function setTimeLimit(typed: number | undefined): Message | void {
    if (typed !== undefined && !(typed > 0)) return say`Type a number above 0.`;
    void session.setOptions({ timeLimit: typed });
  }

  const shownGap = isFlow ? epsilon : gap;
  return (
    <>
      {isFlow && (
        <Choice
          label={t`Method`}
          hint={words(offered[algorithm].suits)}
          value={algorithm}
          choices={Object.entries(offered).map(([value, { name }]) => [value as Algorithm, words(name)])}
          onChange={(chosen) => void session.setOptions({ algorithm: chosen })}
        />
      )}
      {result && <Hint>{t`The last solve used: ${methodThatRan(result.algorithm)}`}</Hint>}
      {isFlow && algorithm !== "fleischer-wayne" ? (
        <Hint>{t`An exact method has no plan until it ends. To allow a gap or set a time limit, choose the fast one.`}</Hint>
      ) : (
        <>
          <NumberField
            label={t`Allowed gap, in per cent`}
            hint={isFlow ? undefined : t`Leave it empty to find the very best plan.`}
            value={shownGap && Number((100 * shownGap).toPrecision(12))}
            onChange={setGap}
          />
          <NumberField
            label={t`Time limit, in seconds`}
            hint={t`The best plan found by then is kept, with how far from the best it may be.`}
            value={timeLimit}
            onChange={setTimeLimit}
          />
        </>
      )}
      {!followsFormulas(setup) && <ReadingOptions setup={setup} />}
    </>
  );
}

function ReadingOptions({ setup }: { readonly setup: Setup }): ReactNode {
  const { t } = useWords();
  const session = useSession();
  const edit = (change: Partial<Setup>): void => void session.editSetup((now) => ({ ...now, ...change }));
  return (
    <>
      <TextField
        label={t`Count the plan in`}
        hint={t`Such as pallets or kg. If it is empty, the unit of the demand.`}
        value={setup.unit}
        onChange={(unit) => edit({ unit })}
      />
      <TextField
        label={t`Give the total in`}
        hint={t`Such as EUR. If it is empty, the currency of the first cost.`}
        value={setup.currency}
        onChange={(currency) => edit({ currency })}
      />
      <Choice
        label={t`A name that both sends and receives`}
        value={setup.sameName}
        choices={[
          [undefined, t`Decide from the layout`],
          ["onePlace", t`One place, that goods can pass through`],
          ["twoPlaces", t`Two separate places`],
        ]}
        onChange={(sameName) => edit({ sameName })}
      />
      <Choice
        label={t`Numbers stored as text`}
        value={setup.decimalMark}
        choices={[
          [undefined, t`Decide from the other cells`],
          [".", t`Decimal point: 1,234.5`],
          [",", t`Decimal comma: 1.234,5`],
        ]}
        onChange={(decimalMark) => edit({ decimalMark })}
      />
    </>
  );
}
