import { Button } from "@fluentui/react-components";
import { TableSimple16Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import type { Rate, Rates } from "../../linear/rates";
import type { Named } from "../../reporting/linear/report";
import { type Message, money, say, series, signed } from "../../text/message";
import { formatArea } from "../../workbook/address";
import type { PriceOutline } from "../../workflow/models/linear/linear-answer";
import { useField, useSession, useWords } from "../context";
import { KeepExplanation } from "../handover/keep-explanation";
import { Answered } from "../parts/answered";
import { Fold, Hint, Page, Section, Stack } from "../parts/layout";
import { CellRow } from "../parts/notes";
import { Rows } from "../parts/rows";
import { Searchable } from "../parts/searchable";
import { useAnswer } from "../use-answer";

export function ModelPricesPage(): ReactNode {
  const { t } = useWords();
  const answer = useAnswer((engine) => engine.modelPriceOutline());
  return (
    <Page>
      <Answered answer={answer}>
        {(outline) =>
          outline ? (
            <Prices outline={outline} />
          ) : (
            <span>{t`There are no prices, since this model has no best total to put a price on.`}</span>
          )
        }
      </Answered>
    </Page>
  );
}

function Prices({ outline }: { readonly outline: PriceOutline }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const scenario = useField("scenario");
  const groups = [
    { sets: "limits", title: t`Limits and amounts` },
    { sets: "costs", title: t`Costs and profits` },
  ] as const;
  return (
    <>
      <span>{t`A price is what one more in that cell would do to the total.`}</span>
      {outline.caveat && <Hint>{words(outline.caveat)}</Hint>}
      {groups.map(
        ({ sets, title }) =>
          outline[sets] > 0 && (
            <Section key={sets} title={title}>
              <Searchable
                label={t`Find a number`}
                firstCount={10}
                list={(engine, search) => engine.modelInputPrices(sets, search)}
              >
                {(rows) => <PriceRows title={title} rows={rows} />}
              </Searchable>
            </Section>
          ),
      )}
      {outline.unpriced > 0 && (
        <Hint>{t`Numbers with no steady price, such as what each unit uses: ${outline.unpriced}. Try them under What if.`}</Hint>
      )}
      <Fold title={t`Each limit on its own`} startOpen={outline.limits === 0}>
        <Searchable label={t`Find a limit`} firstCount={10} list={(engine, search) => engine.modelLimitPrices(search)}>
          {(rows) => <PriceRows title={t`Each limit on its own`} rows={rows} />}
        </Searchable>
      </Fold>
      {!scenario && (
        <Stack>
          <Button icon={<TableSimple16Regular />} onClick={() => void session.writeSensitivity()}>
            {t`Write the sensitivity sheet`}
          </Button>
          <Hint>{t`Every price, with how far each holds.`}</Hint>
        </Stack>
      )}
    </>
  );
}

function PriceRows({ title, rows }: { readonly title: string; readonly rows: readonly (Named & Rates)[] }): ReactNode {
  const { t, words } = useWords();
  const largest = Math.max(...rows.map(({ more }) => Math.abs(more.rate ?? 0)));
  const worded = rows.map(({ value, more, less, ...row }) => ({
    ...row,
    figure: more.rate === null ? t`No plan` : words(signed(money(more.rate))),
    note: words(series([rising(value, more), falling(value, less)], "sentences")),
    share: Math.abs(more.rate ?? 0) / largest,
  }));
  return (
    <>
      <Rows>
        {worded.map(({ name, ...row }, index) => (
          <CellRow key={index} {...row} after={formatArea(row.cell)}>
            {name}
          </CellRow>
        ))}
      </Rows>
      <KeepExplanation
        title={title}
        lines={worded.map(({ name, figure, note }) => t`${name}, one more: ${figure}. ${note}`)}
      />
    </>
  );
}

function rising(value: number, { rate, range }: Rate): Message {
  if (rate === null) return say`Now ${value}.`;
  return range === Infinity ? say`From ${value} upwards.` : say`From ${value} up to ${value + range}.`;
}

function falling(value: number, { rate, range }: Rate): Message {
  if (rate === null) return say`One less: no plan.`;
  const change = signed(money(rate));
  return range === Infinity ? say`One less: ${change}.` : say`One less: ${change}, down to ${value - range}.`;
}
