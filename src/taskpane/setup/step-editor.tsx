import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Choice as StepChoice, Step } from "../../reading/steps";
import { say, type Message } from "../../text/message";
import { formatRange, intersect, isRangeAddress } from "../../workbook/address";
import type { FoundSetup } from "../../workflow/find-setup";
import { withStep } from "../../workflow/setup-edits";
import { numberOf, setNumber } from "../../workflow/setup/step-choices";
import { useSession, useWords } from "../context";
import { Choice } from "../parts/choice";
import { DateField } from "../parts/date-field";
import { NumberField } from "../parts/number-field";
import { TextField } from "../parts/text-field";
import { FilterFields } from "./filter-fields";

interface StepEditorProps {
  readonly found: FoundSetup;
  readonly choice: StepChoice;
}

export function StepEditor({ found, choice }: StepEditorProps): ReactNode {
  const { t } = useWords();
  const session = useSession();
  if (!("step" in choice)) {
    const setTo = (typed: number | undefined): Message | void =>
      typed !== undefined && typed > 0 ? void session.editSetup(setNumber(choice, typed)) : say`Type a number above 0.`;
    return <NumberField label={t`Converts at`} value={numberOf(found.setup, choice)} onChange={setTo} />;
  }
  const { table, index, step } = choice;
  const set = (changed: Step | undefined): void =>
    void session.editSetup((setup) => withStep(setup, table, changed, index));
  switch (step.kind) {
    case "filter": {
      const column = found.outlines[table].columns.find(({ range }) => intersect(range, step.column));
      return (
        <>
          {column && <FilterFields column={column} filter={step} onChange={set} />}
          <Button size="small" onClick={() => set(undefined)}>{t`Remove this filter`}</Button>
        </>
      );
    }
    case "status":
      return (
        <Choice
          label={t`Yes in this column means`}
          value={step.yesIsOut ?? false}
          choices={[
            [false, t`The row is in use`],
            [true, t`The row is left out`],
          ]}
          onChange={(yesIsOut) => set({ ...step, yesIsOut })}
        />
      );
    case "validity": {
      const cell = isRangeAddress(step.date) ? step.date : undefined;
      return (
        <DateField
          label={t`The date of the plan`}
          hint={cell ? t`A date here is used in place of ${formatRange(cell)}.` : t`If it is empty, today.`}
          value={typeof step.date === "number" ? step.date : undefined}
          onChange={(date) => set({ ...step, date })}
        />
      );
    }
    case "percentage":
      return (
        <Choice
          label={t`Eight per cent is written as`}
          value={step.outOf}
          choices={[
            [undefined, t`Decide from the numbers`],
            [1, t`${0.08}, or 8%`],
            [100, t`${8}`],
          ]}
          onChange={(outOf) => set({ ...step, outOf })}
        />
      );
    case "charge":
    case "unit":
      return (
        <TextField
          label={t`These numbers are in`}
          hint={t`Such as kg, or EUR per 100 kg.`}
          value={typeof step.unit === "string" ? step.unit : undefined}
          onChange={(unit) => set({ ...step, unit: unit ?? "" })}
        />
      );
    case "reach":
      return (
        <Choice
          label={t`The limit holds for`}
          value={step.deliveriesOnly ?? false}
          choices={[
            [false, t`Every lane`],
            [true, t`Deliveries to customers`],
          ]}
          onChange={(deliveriesOnly) => set({ ...step, deliveriesOnly })}
        />
      );
    case "periods":
      return (
        <Choice
          label={t`One period is`}
          value={step.by}
          choices={[
            ["day", t`A day`],
            ["week", t`A week`],
            ["month", t`A month`],
          ]}
          onChange={(by) => set({ ...step, by })}
        />
      );
    default:
      return null;
  }
}
