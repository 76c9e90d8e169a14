import type { ReactNode } from "react";
import type { Setup } from "../../reading/setup";
import type { Algorithm } from "../../solver/types";
import { say, type Message } from "../../text/message";
import { useField, useSession, useWords } from "../context";
import { Choice } from "../parts/choice";
import { Hint } from "../parts/layout";
import { NumberField } from "../parts/number-field";
import { methods, methodThatRan } from "./methods";

export default function Advanced({ setup }: { readonly setup: Setup }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const { algorithm, epsilon } = useField("options");
  const result = useField("result");
  const offered = methods(epsilon);
  const edit = (change: Partial<Setup>): void => void session.editSetup((now) => ({ ...now, ...change }));

  function setGap(typed: number | undefined): Message | void {
    if (typed === undefined || !(typed >= 0.001 && typed <= 50)) return say`Type a number from ${0.001} to ${50}.`;
    void session.setOptions({ epsilon: typed / 100 });
  }

  return (
    <>
      <Choice
        label={t`Method`}
        hint={words(offered[algorithm].suits)}
        value={algorithm}
        choices={Object.entries(offered).map(([value, { name }]) => [value as Algorithm, words(name)])}
        onChange={(chosen) => void session.setOptions({ algorithm: chosen })}
      />
      {result && <Hint>{t`The last solve used: ${methodThatRan(result.algorithm)}`}</Hint>}
      {algorithm === "fleischer-wayne" && (
        <NumberField
          label={t`Allowed gap, in per cent`}
          value={Number((100 * epsilon).toPrecision(12))}
          onChange={setGap}
        />
      )}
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
