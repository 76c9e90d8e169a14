import { MessageBar, MessageBarBody, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { formatArea, formatRange } from "../../workbook/address";
import type { ChainView, InputView, Note, PlaceRow } from "../../workflow/engine/views";
import { useResult, useWords } from "../context";
import { KeepExplanation } from "../handover/keep-explanation";
import { Answered } from "../parts/answered";
import { Card, Conclusion, Fold, Hint, Section, Title } from "../parts/layout";
import { CellLink, CellRow } from "../parts/notes";
import { Rows } from "../parts/rows";
import { LaneRows } from "../plan/lane-rows";
import { useAnswer } from "../use-answer";
import { CurveFold } from "./curve-fold";
import { InputCards } from "./input-cards";
import { chainTitle, usageOf } from "./place-words";

const isAmountCell = ({ subject }: InputView): boolean => subject.field === "amount";

/** Why a place's price is what it is. */
export function PlaceDetail({ place }: { readonly place: number }): ReactNode {
  const { t, words } = useWords();
  const result = useResult();
  const exact = result?.status !== "approximate";
  const answer = useAnswer((engine) => engine.place(place));
  return (
    <Answered answer={answer}>
      {(view) => (
        <>
          <Card>
            <Title>{words(view.label)}</Title>
            {view.code !== undefined && <Hint>{view.code}</Hint>}
            <span>{words(usageOf(view, result?.kind))}</span>
            {typeof view.priced === "object" && (
              <Hint>{t`Its cell holds ${view.priced.cellValue}, so one more makes that ${view.priced.cellValue + 1}.`}</Hint>
            )}
            {view.cell && view.priced !== "alone" && <CellLink cell={view.cell} />}
          </Card>
          <InputCards inputs={view.inputs.filter(isAmountCell)} />
          {view.priced === "alone" && (
            <Section title={t`${view.label} on its own`}>
              <Hint>{t`For each unit here, with every other place and period as it is. These are not the figures for its cell.`}</Hint>
            </Section>
          )}
          {view.note && (
            <MessageBar layout="multiline">
              <MessageBarBody>{words(view.note)}</MessageBarBody>
            </MessageBar>
          )}
          <Chain title={words(chainTitle("more", view.more.rate, exact))} chain={view.more} place={view} />
          <Chain title={words(chainTitle("less", view.less.rate, exact))} chain={view.less} place={view} />
          <InputCards inputs={view.inputs.filter((input) => !isAmountCell(input))} />
          <div>
            {exact && view.amount !== Infinity && (view.priced === "alone" || !view.inputs.some(isAmountCell)) && (
              <CurveFold
                title={t`The total as this amount changes`}
                axis={t`Amount`}
                subject={{ kind: "place", index: place, field: "amount" }}
              />
            )}
            <Fold title={t`Its lanes`}>
              <LaneRows rows={view.lanes.rows} />
              {view.lanes.total > view.lanes.rows.length && (
                <Hint>{t`The first ${view.lanes.rows.length} of ${view.lanes.total}. The sensitivity sheet has them all.`}</Hint>
              )}
            </Fold>
          </div>
        </>
      )}
    </Answered>
  );
}

interface ChainProps {
  readonly title: string;
  readonly chain: ChainView;
  readonly place: PlaceRow;
}

/** A cell that is not on the sheet of the place's own is cited with its sheet. */
function Chain({ title, chain: { steps, conclusion, cheaper }, place }: ChainProps): ReactNode {
  const { t, words } = useWords();
  const name = place.priced === "alone" ? t`${place.label} on its own` : words(place.label);
  const lines = [...steps.map(({ message }) => message), conclusion, ...(cheaper ? [cheaper.message] : [])];
  const cited = ({ message, cell }: Note, index: number): ReactNode => (
    <CellRow
      key={index}
      cell={cell}
      after={
        cell && (
          <span style={{ color: tokens.colorBrandForegroundLink }}>
            {cell.sheet === place.cell?.sheet ? formatArea(cell) : formatRange(cell)}
          </span>
        )
      }
    >
      {words(message)}
    </CellRow>
  );
  return (
    <Section title={title}>
      {steps.length > 0 && <Rows>{steps.map(cited)}</Rows>}
      <Conclusion>{words(conclusion)}</Conclusion>
      {cheaper && <Rows>{cited(cheaper, 0)}</Rows>}
      <KeepExplanation title={t`${name}. ${title}`} lines={lines.map((line) => words(line))} />
    </Section>
  );
}
