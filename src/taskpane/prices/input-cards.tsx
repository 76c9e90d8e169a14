import type { ReactNode } from "react";
import { money, signed } from "../../text/message";
import { formatRange } from "../../workbook/address";
import type { InputView } from "../../workflow/engine/views";
import { useWords } from "../context";
import { KeepExplanation } from "../handover/keep-explanation";
import { Section } from "../parts/layout";
import { CellLink } from "../parts/notes";
import { Row, Rows } from "../parts/rows";
import { CurveFold } from "./curve-fold";

/** What typing in each cell does, in the cell's own unit and sign. */
export function InputCards({ inputs }: { readonly inputs: readonly InputView[] }): ReactNode {
  const { t, words } = useWords();
  const rate = (price: number | null): string => (price === null ? t`n/a` : words(signed(money(price))));
  return inputs.map(({ label, cell, value, oneMore, oneLess, summary, subject, part }, index) => (
    <Section key={index} title={words(label)}>
      <span>
        {cell && t`${formatRange(cell)} holds ${value}.`} {words(summary)}
      </span>
      <Rows>
        <Row figure={rate(oneMore)}>{t`One more in the cell`}</Row>
        <Row figure={rate(oneLess)}>{t`One less in the cell`}</Row>
      </Rows>
      {cell && <CellLink cell={cell} withSheet />}
      {cell && <KeepExplanation title={t`${label} (${formatRange(cell)})`} lines={[words(summary)]} />}
      <div>
        <CurveFold
          title={t`The total as this cell changes`}
          axis={cell ? formatRange(cell) : ""}
          subject={subject}
          part={part}
        />
      </div>
    </Section>
  ));
}
