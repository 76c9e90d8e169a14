import type { ReactNode } from "react";
import { money, percent } from "../../text/message";
import { COST_TO_SERVE_METHOD } from "../../workflow/handover/views";
import { useWords } from "../context";
import { Answered } from "../parts/answered";
import { Hint } from "../parts/layout";
import { Row, Rows } from "../parts/rows";
import { useAnswer } from "../use-answer";
import type { HandOnProps } from "./hand-on";
import { SheetLink } from "./sheet-link";

const CUSTOMERS_SHOWN = 8;

const toPennies = (amount: number): number => (Math.abs(amount) < 1 ? amount : Number(amount.toFixed(2)));

export default function CostToServe({ onPlace }: Pick<HandOnProps, "onPlace">): ReactNode {
  const { t, words } = useWords();
  return (
    <Answered answer={useAnswer((engine) => engine.planCosts())}>
      {({ total, split, customers }) => {
        const hasShares = split.every(({ amount }) => amount * total > 0);
        const dearest = customers
          .filter(({ average }) => average !== null)
          .sort((a, b) => Math.abs(b.average ?? 0) - Math.abs(a.average ?? 0));
        return (
          <>
            <Rows label={t`What the total is made of`}>
              {split.map(({ label, amount }) => (
                <Row
                  key={label.template}
                  figure={words(money(amount))}
                  share={hasShares ? amount / total : 0}
                  note={hasShares ? words(percent(amount / total)) : undefined}
                >
                  {words(label)}
                </Row>
              ))}
            </Rows>
            {dearest.length > 0 && <b>{t`Highest average for each unit`}</b>}
            <Rows label={t`Cost to serve`}>
              {dearest.slice(0, CUSTOMERS_SHOWN).map(({ index, name, average, marginal }) => (
                <Row
                  key={index}
                  figure={words(money(toPennies(average ?? 0)))}
                  note={marginal === null ? undefined : t`One more: ${money(toPennies(marginal))}`}
                  onClick={onPlace && (() => onPlace(index))}
                >
                  {name}
                </Row>
              ))}
            </Rows>
            <Hint>{words(COST_TO_SERVE_METHOD)}</Hint>
            <SheetLink paper="costs">{t`Write every customer to a sheet`}</SheetLink>
          </>
        );
      }}
    </Answered>
  );
}
