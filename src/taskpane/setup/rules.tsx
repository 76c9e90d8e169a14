import type { ReactNode } from "react";
import type { Setup } from "../../reading/setup";
import { ruleLines, switchRule } from "../../workflow/setup/rules";
import { useSession, useWords } from "../context";
import { Section } from "../parts/layout";
import { SwitchLine } from "./switch-line";

/** Each rule of a design that was found, or added. */
export default function Rules({ setup }: { readonly setup: Setup }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const lines = ruleLines(setup).filter(({ cells }) => cells);
  if (lines.length === 0) return null;
  return (
    <Section title={t`Rules`}>
      {lines.map(({ kind, name, whenOff, cells, off }) => (
        <SwitchLine
          key={kind}
          text={words(name)}
          hint={off && whenOff ? words(whenOff) : undefined}
          cell={cells}
          on={!off}
          onSwitch={(on) => void session.editSetup(switchRule(kind, on))}
        />
      ))}
    </Section>
  );
}
