import type { ReactNode } from "react";
import { type Message, series } from "../../text/message";
import { formatArea } from "../../workbook/address";
import type { DesignChainView } from "../../workflow/models/design/views";
import { useResult, useWords } from "../context";
import { KeepExplanation } from "../handover/keep-explanation";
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
            {use.cell && <CellLink cell={use.cell} withSheet />}
          </Card>
          {"template" in chains ? (
            <span>{words(chains)}</span>
          ) : (
            WAYS.map((way) => {
              const chain = chains[way];
              // With one direction only, the figure is a shadow price, which may not hold that way.
              return (
                chain && (
                  <Chain
                    key={way}
                    label={use.label}
                    title={chainTitle(way, chain.rate, exact && chains.less !== undefined)}
                    chain={chain}
                    caveats={caveats}
                  />
                )
              );
            })
          )}
          {ofCell && use.cell && (
            <Section title={t`Typed into ${formatArea(use.cell)}`}>
              <Hint>{t`That cell is in another unit, or sets more than this one amount.`}</Hint>
              <span>{words(chainTitle("more", ofCell.oneMore, exact))}</span>
              <span>{words(chainTitle("less", ofCell.oneLess, exact))}</span>
            </Section>
          )}
          {"more" in chains && caveats.length > 0 && <Hint>{words(series(caveats, "sentences"))}</Hint>}
        </>
      )}
    </Answered>
  );
}

interface ChainProps {
  readonly label: Message;
  readonly title: Message;
  readonly chain: DesignChainView;
  /** They go with it when it is copied. */
  readonly caveats: readonly Message[];
}

function Chain({ label, title, chain: { steps, conclusion, cheaper }, caveats }: ChainProps): ReactNode {
  const { t, words } = useWords();
  const lines = [...steps.map(({ message }) => message), conclusion, ...(cheaper ? [cheaper.message] : []), ...caveats];
  return (
    <Section title={words(title)}>
      {steps.length > 0 && <Notes notes={steps} />}
      <Conclusion>{words(conclusion)}</Conclusion>
      {cheaper && <Notes notes={[cheaper]} />}
      <KeepExplanation title={t`${label}. ${title}`} lines={lines.map((line) => words(line))} />
    </Section>
  );
}
