import { Link } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { Objection } from "../../reading/scenarios/wish";
import { money } from "../../text/message";
import { NUMERIC_ACTIONS, type SweepForm } from "../../workflow/what-if/forms";
import {
  SHORTAGE_CAUTION,
  fullestPoints,
  whereItTurns,
  type Dated,
  type SweepView,
  type WhatIfView,
} from "../../workflow/what-if/views";
import { useWords } from "../context";
import { Fold, Hint, Section } from "../parts/layout";
import { Row, Rows } from "../parts/rows";
import { HowField } from "./how-field";
import { Beside, Caution, Form, WorkButton } from "./parts";
import { SweepChart } from "./sweep-chart";
import { EVERY_RATE, NumberBox, TargetFields } from "./target-fields";
import { useReveal } from "./use-reveal";
import { useWhatIf } from "./use-what-if";

const FIRST_FORM: SweepForm = { ...EVERY_RATE, action: "percent", low: -50, high: 50 };
const TURNS_LISTED = 12;

export function SweepFold({ view: { sweep, isSolverModel } }: { readonly view: WhatIfView }): ReactNode {
  const { t } = useWords();
  const whatIf = useWhatIf();
  const [result, reveal] = useReveal();
  return (
    <Fold
      title={t`Try a range of values`}
      note={t`Chart the total, and see where the plan changes`}
      onOpen={() => void whatIf.prepare()}
    >
      <SweepFields first={sweep?.form ?? { ...FIRST_FORM, what: isSolverModel ? "cell" : "cost" }} onDrawn={reveal} />
      <div ref={result}>{sweep && <SweepResult sweep={sweep} />}</div>
    </Fold>
  );
}

function SweepFields({ first, onDrawn }: { readonly first: SweepForm; readonly onDrawn: () => void }): ReactNode {
  const { t, words } = useWords();
  const whatIf = useWhatIf();
  const [form, setForm] = useState(first);
  const [objections, setObjections] = useState<readonly Objection[]>([]);
  const aboutValue = objections.find(({ field }) => field === "value");
  const isPercent = form.action === "percent";

  function update(change: Partial<SweepForm>): void {
    setForm({ ...form, ...change });
    setObjections([]);
  }

  async function draw(): Promise<void> {
    const errors = whatIf.checkSweep(form).filter(({ severity }) => severity === "error");
    setObjections(errors);
    if (errors.length === 0 && (await whatIf.sweep(form))) onDrawn();
  }

  return (
    <Form onSubmit={() => void draw()}>
      <TargetFields numbersOnly target={form} objections={objections} onChange={update} />
      <HowField
        offered={NUMERIC_ACTIONS}
        value={form.action}
        onChange={(action) =>
          update(action === "percent" ? { action, low: -50, high: 50 } : { action, low: 0, high: NaN })
        }
      />
      <Beside key={form.action}>
        <NumberBox label={t`Lowest`} isPercent={isPercent} value={form.low} onChange={(low) => update({ low })} />
        <NumberBox label={t`Highest`} isPercent={isPercent} value={form.high} onChange={(high) => update({ high })} />
      </Beside>
      {aboutValue && <Caution>{words(aboutValue.message)}</Caution>}
      <WorkButton type="submit">{t`Draw the chart`}</WorkButton>
    </Form>
  );
}

function SweepResult({ sweep }: { readonly sweep: Dated<SweepView> }): ReactNode {
  const { t, words } = useWords();
  const whatIf = useWhatIf();
  const { title, points, turns, isPercent, outOfDate } = sweep;
  const totals = fullestPoints(points).map(({ objective }) => objective);
  const [first, last] = [totals[0], totals[totals.length - 1]];
  return (
    <Section title={words(title)}>
      {outOfDate && <Caution>{t`The inputs have changed since this was drawn.`}</Caution>}
      <span role="status">
        {totals.length === 0
          ? t`None of the values tried has a plan.`
          : totals.every((total) => total === first)
            ? t`The total stays at ${money(first)}.`
            : t`The total goes from ${money(first)} to ${money(last)}.`}
      </span>
      {totals.length > 0 && <SweepChart sweep={sweep} numbered={TURNS_LISTED} />}
      {points.some(({ shortfall }) => shortfall > 0) && (
        <Hint>{t`Demand goes short in this range. The line stops where more of it would. ${SHORTAGE_CAUTION}`}</Hint>
      )}
      {turns.length > 0 ? (
        <Rows label={t`Where the plan changes`}>
          {turns.slice(0, TURNS_LISTED).map((turn, index) => (
            <Row key={index} before={<b>{index + 1}</b>} note={words(turn.message)}>
              {words(whereItTurns(turn, isPercent))}
            </Row>
          ))}
        </Rows>
      ) : (
        totals.length > 0 && <Hint>{t`Nothing in this range calls for a different kind of plan.`}</Hint>
      )}
      {turns.length > TURNS_LISTED && (
        <Hint>{t`These are the first ${TURNS_LISTED} of ${turns.length}. The sheet has them all.`}</Hint>
      )}
      {!outOfDate && <Link onClick={() => void whatIf.writeChart("sweep")}>{t`Write this to a sheet`}</Link>}
    </Section>
  );
}
