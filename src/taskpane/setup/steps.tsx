import { Checkbox, Link, makeStyles } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { switched, type StepLine } from "../../reading/steps";
import { canBeChanged } from "../../workflow/setup/step-choices";
import { useField, useFoundSetup, useSession, useWords } from "../context";
import { Section } from "../parts/layout";
import { CellLink } from "../parts/notes";
import { StepEditor } from "./step-editor";

const useStyles = makeStyles({
  step: { marginLeft: "-8px" },
  under: { paddingLeft: "28px", display: "flex", flexDirection: "column", gap: "8px" },
  links: { display: "flex", gap: "12px", marginTop: "-4px" },
});

/** Each join, filter, sum and conversion, in one line with its counts. */
export default function Steps(): ReactNode {
  const { t } = useWords();
  const lines = useField("preview")?.steps ?? [];
  return (
    <Section title={t`What is done to your data`}>
      {lines.map((line, index) => (
        <Step key={keyOf(line, lines.slice(0, index))} line={line} />
      ))}
    </Section>
  );
}

/** The same while its step is changed or switched, so that its editor stays open. */
function keyOf(line: StepLine, earlier: readonly StepLine[]): string {
  const subject = ({ choice }: StepLine): string =>
    "step" in choice ? `${choice.table} ${choice.step.kind}` : JSON.stringify(choice);
  return `${subject(line)} ${earlier.filter((other) => subject(other) === subject(line)).length}`;
}

function Step({ line: { message, cell, off, choice } }: { readonly line: StepLine }): ReactNode {
  const styles = useStyles();
  const { t, words } = useWords();
  const session = useSession();
  const found = useFoundSetup();
  const [open, setOpen] = useState(false);
  const changeable = found && !off && canBeChanged(found.setup, choice);
  return (
    <div role="group" aria-label={words(message)}>
      <Checkbox
        className={styles.step}
        label={words(message)}
        checked={!off}
        onChange={() => void session.editSetup((setup) => switched(setup, choice, off))}
      />
      <div className={styles.under}>
        <div className={styles.links}>
          {cell && <CellLink cell={cell} />}
          {changeable && <Link aria-expanded={open} onClick={() => setOpen(!open)}>{t`Change`}</Link>}
        </div>
        {changeable && open && <StepEditor found={found} choice={choice} />}
      </div>
    </div>
  );
}
