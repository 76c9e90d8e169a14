import type { ReactNode } from "react";
import type { StepLine } from "../../reading/steps";
import type { FoundSetup } from "../../workflow/find-setup";
import { switched } from "../../workflow/setup-edits";
import { canBeChanged, filteredBy } from "../../workflow/setup/step-choices";
import { useField, useSession, useWords } from "../context";
import { Section } from "../parts/layout";
import { StepEditor } from "./step-editor";
import { SwitchLine } from "./switch-line";

/** Each join, filter, sum and conversion, in one line with its counts. */
export default function Steps({ found }: { readonly found: FoundSetup }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const lines = useField("preview")?.steps ?? [];
  return (
    <Section title={t`What is done to your data`}>
      {lines.map(({ message, cell, off, choice }, index) => (
        <SwitchLine
          key={keyOf(lines, index)}
          text={words(message)}
          hint={filteredBy(found, choice)}
          cell={cell}
          on={!off}
          onSwitch={(on) => void session.editSetup((setup) => switched(setup, choice, on))}
        >
          {!off && canBeChanged(found.setup, choice) && <StepEditor found={found} choice={choice} />}
        </SwitchLine>
      ))}
    </Section>
  );
}

/** The same while its step is changed or switched, so that its fields stay open. */
function keyOf(lines: readonly StepLine[], index: number): string {
  const subjects = lines.map(({ choice }) =>
    JSON.stringify("step" in choice ? [choice.table, choice.step.kind] : choice),
  );
  return `${subjects[index]} ${subjects.slice(0, index).filter((subject) => subject === subjects[index]).length}`;
}
