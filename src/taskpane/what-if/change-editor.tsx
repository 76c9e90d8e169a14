import { Button, Field, Input } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { Objection } from "../../reading/scenarios/wish";
import { actionsFor, takesValue, type ChangeForm } from "../../workflow/what-if/forms";
import { useField, useWords } from "../context";
import { Title } from "../parts/layout";
import { HowField } from "./how-field";
import { Beside, Form, WorkButton } from "./parts";
import { EVERY_RATE, NumberBox, TargetFields } from "./target-fields";
import { useWhatIf } from "./use-what-if";

interface ChangeEditorProps {
  /** The scenario to add to. Without one, a new one is made. */
  readonly scenario?: string;
  /** Given the scenario to show next, if there is one. */
  readonly onDone: (scenario?: string) => void;
}

export function ChangeEditor({ scenario, onDone }: ChangeEditorProps): ReactNode {
  const { t, words } = useWords();
  const whatIf = useWhatIf();
  const [name, setName] = useState("");
  const [nameRefusal, setNameRefusal] = useState<string>();
  const { choices, isSolverModel } = useField("whatIf") ?? {};
  const [form, setForm] = useState<ChangeForm>({
    ...EVERY_RATE,
    what: isSolverModel ? "cell" : "cost",
    action: "percent",
    value: NaN,
  });
  const [objections, setObjections] = useState<readonly Objection[]>([]);
  const { action, what, value } = form;
  const aboutValue = objections.find(({ field }) => field === "value" || field === "how");

  function update(change: Partial<ChangeForm>): void {
    const next = { ...form, ...change };
    const offered = actionsFor(next.what, choices?.distance);
    setForm(offered.includes(next.action) ? next : { ...next, action: offered[0] });
    setObjections([]);
  }

  async function save(): Promise<void> {
    const chosen = scenario ?? name.trim();
    const taken = scenario === undefined && whatIf.hasScenario(chosen);
    const refusal =
      chosen === "" ? t`Give the scenario a name.` : taken ? t`Another scenario has this name.` : undefined;
    const errors = whatIf.checkChange(chosen, form).filter(({ severity }) => severity === "error");
    setNameRefusal(refusal);
    setObjections(errors);
    if (refusal === undefined && errors.length === 0 && (await whatIf.addChange(chosen, form))) onDone(chosen);
  }

  return (
    <Form onSubmit={() => void save()}>
      <div tabIndex={-1} style={{ outline: "none" }} data-first={scenario === undefined ? undefined : true}>
        <Title>{scenario === undefined ? t`New scenario` : t`Add a change to “${scenario}”`}</Title>
      </div>
      {scenario === undefined && (
        <Field label={t`Name`} validationMessage={nameRefusal}>
          <Input
            data-first
            maxLength={200}
            placeholder={t`Such as Fuel up`}
            value={name}
            onChange={(_, typed) => {
              setName(typed.value);
              setNameRefusal(undefined);
            }}
          />
        </Field>
      )}
      <TargetFields target={form} objections={objections} onChange={update} />
      <HowField
        value={action}
        offered={actionsFor(what, choices?.distance)}
        onChange={(next) => update({ action: next })}
      />
      {takesValue(action) && (
        <NumberBox
          label={action === "percent" ? t`Percentage` : action === "set" ? t`Value` : t`Amount`}
          hint={action === "set" ? undefined : t`A minus sign makes it a fall.`}
          refusal={aboutValue && words(aboutValue.message)}
          isPercent={action === "percent"}
          value={value}
          onChange={(next) => update({ value: next })}
        />
      )}
      <Beside>
        <WorkButton type="submit" appearance="primary">{t`Save`}</WorkButton>
        <Button onClick={() => onDone(scenario)}>{t`Cancel`}</Button>
      </Beside>
    </Form>
  );
}
