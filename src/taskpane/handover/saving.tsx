import type { ReactNode } from "react";
import { money } from "../../text/message";
import { savingNotes, savingSentence, savingSteps } from "../../workflow/handover/views";
import { useWords } from "../context";
import { Answered } from "../parts/answered";
import { Hint } from "../parts/layout";
import { Row, Rows } from "../parts/rows";
import { useAnswer } from "../use-answer";
import { SheetLink } from "./sheet-link";

export default function Saving(): ReactNode {
  const { t, words } = useWords();
  return (
    <Answered answer={useAnswer((engine) => engine.baseline())}>
      {(baseline) =>
        baseline && (
          <>
            {baseline.compared && (
              <>
                <span>{words(savingSentence(baseline.compared))}</span>
                <Rows label={t`Against past shipments`}>
                  {savingSteps(baseline.compared).map(({ label, amount, step }) => (
                    <Row key={label.template} figure={words(money(amount))}>
                      {step ? <i>{words(label)}</i> : words(label)}
                    </Row>
                  ))}
                  <Row figure={words(baseline.compared.moves.length)}>{t`Customers who change site`}</Row>
                </Rows>
              </>
            )}
            {savingNotes(baseline).map((note) => (
              <Hint key={note.template}>{words(note)}</Hint>
            ))}
            <SheetLink paper="saving">{t`Write it to a sheet, lane by lane`}</SheetLink>
          </>
        )
      }
    </Answered>
  );
}
