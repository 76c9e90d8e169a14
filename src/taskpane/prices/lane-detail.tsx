import type { ReactNode } from "react";
import { money, say, signed, type Message } from "../../text/message";
import type { LaneView } from "../../workflow/engine/views";
import { useResult, useWords } from "../context";
import { Answered } from "../parts/answered";
import { Card, Hint, Section, Title } from "../parts/layout";
import { CellLink } from "../parts/notes";
import { Row, Rows } from "../parts/rows";
import { useAnswer } from "../use-answer";
import { CurveFold } from "./curve-fold";
import { InputCards } from "./input-cards";

/** What a lane's rate and limit are worth. */
export function LaneDetail({ lane }: { readonly lane: number }): ReactNode {
  const { t, words } = useWords();
  const result = useResult();
  const exact = result?.status !== "approximate";
  const rated = !result?.counts;
  const answer = useAnswer((engine) => engine.lane(lane));
  return (
    <Answered answer={answer}>
      {(view) => (
        <>
          <Card>
            <Title>{words(view.label)}</Title>
            <span>{words(loadOf(view, rated))}</span>
            {view.cell && !view.inputs.some(({ subject }) => subject.field === "cost") && <CellLink cell={view.cell} />}
          </Card>
          <InputCards inputs={view.inputs} />
          {view.alone && (
            <Section title={t`This lane on its own`}>
              <Hint>{t`For each unit shipped, with every other lane and period as it is. These are not the figures for its cells.`}</Hint>
            </Section>
          )}
          <span>{words(view.summary)}</span>
          {exact && rated && <Figures view={view} />}
          {exact && (
            <div>
              {rated && (
                <CurveFold
                  title={t`The total as this rate changes`}
                  axis={t`Rate`}
                  subject={{ kind: "lane", index: lane, field: "cost" }}
                />
              )}
              {view.capacity !== Infinity && (
                <CurveFold
                  title={t`The total as its capacity changes`}
                  axis={t`Capacity`}
                  subject={{ kind: "lane", index: lane, field: "capacity" }}
                />
              )}
            </div>
          )}
        </>
      )}
    </Answered>
  );
}

function loadOf({ quantity, unitCost, capacity }: LaneView, rated: boolean): Message {
  if (!rated) return capacity === Infinity ? say`Carries ${quantity}.` : say`Carries ${quantity} of ${capacity}.`;
  return quantity === 0
    ? say`Unused, at ${money(unitCost)} a unit.`
    : say`Carries ${quantity} at ${money(unitCost)} a unit.`;
}

function Figures({ view }: { readonly view: LaneView }): ReactNode {
  const { t, words } = useWords();
  const limit = (rate: number): string => (Number.isFinite(rate) ? words(money(rate)) : t`No limit`);
  return (
    <Rows>
      <Row figure={limit(view.lowestCost)}>{t`Lowest rate for this plan`}</Row>
      <Row figure={limit(view.highestCost)}>{t`Highest rate for this plan`}</Row>
      {view.quantity === 0 && view.reducedCost !== null && (
        <Row figure={words(signed(money(view.reducedCost)))}>{t`Sending one unit this way`}</Row>
      )}
      {view.capacityPrice !== null && (
        <Row figure={words(signed(money(view.capacityPrice)))}>{t`One more unit of capacity`}</Row>
      )}
    </Rows>
  );
}
