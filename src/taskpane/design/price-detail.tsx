import type { ReactNode } from "react";
import { series } from "../../text/message";
import { formatArea } from "../../workbook/address";
import { useResult, useWords } from "../context";
import { Answered } from "../parts/answered";
import { Card, Conclusion, Hint, Section, Title } from "../parts/layout";
import { CellLink, Notes } from "../parts/notes";
import { chainTitle, usageOf } from "../prices/place-words";
import { useAnswer } from "../use-answer";

const WAYS = ["more", "less"] as const;

/** Why an amount's price is what it is. */
export function PriceDetail({ row }: { readonly row: number }): ReactNode {
  const { t, words } = useWords();
  const result = useResult();
  const exact = result?.bound === result?.objective;
  const answer = useAnswer((engine) => engine.designPrice(row));
  return (
    <Answered answer={answer}>
      {({ chains, ofCell, caveats, ...use }) => (
        <>
          <Card>
            <Title>{words(use.label)}</Title>
            <span>{words(usageOf(use, "network"))}</span>
            {use.cell && <CellLink cell={use.cell} />}
          </Card>
          {!chains && (
            <span>
              {use.amount === Infinity
                ? t`${use.label} has no limit, so it has no price.`
                : t`This problem is too large to follow a price through.`}
            </span>
          )}
          {chains &&
            WAYS.map((way) => (
              <Section key={way} title={words(chainTitle(way, chains[way].rate, exact))}>
                {chains[way].steps.length > 0 && <Notes notes={chains[way].steps} />}
                <Conclusion>{words(chains[way].conclusion)}</Conclusion>
              </Section>
            ))}
          {ofCell && use.cell && (
            <Section title={t`Typed into ${formatArea(use.cell)}`}>
              <Hint>{t`That cell is in another unit, or sets more than this one amount.`}</Hint>
              <span>{words(chainTitle("more", ofCell.oneMore, exact))}</span>
              <span>{words(chainTitle("less", ofCell.oneLess, exact))}</span>
            </Section>
          )}
          {chains && caveats.length > 0 && <Hint>{words(series(caveats, "sentences"))}</Hint>}
        </>
      )}
    </Answered>
  );
}
