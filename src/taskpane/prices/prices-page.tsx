import { Button } from "@fluentui/react-components";
import { ChevronRight16Regular, TableSimple16Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { money, signed } from "../../text/message";
import type { PlaceRow, ResultView } from "../../workflow/engine/views";
import { useField, useSession, useWords } from "../context";
import { useOpenDetail } from "../navigation";
import { Answered } from "../parts/answered";
import { Hint, Page, Section, Stack } from "../parts/layout";
import { Row, Rows } from "../parts/rows";
import { Searchable } from "../parts/searchable";
import { usePeriodFilter } from "../period-filter";
import { useAnswer } from "../use-answer";
import { priceNote, ROLES, roleHeading } from "./place-words";

export function PricesPage({ result }: { readonly result: ResultView }): ReactNode {
  const { t } = useWords();
  const session = useSession();
  const scenario = useField("scenario");
  const [period, filter] = usePeriodFilter();
  const estimates = result.status === "approximate";
  // Where only the amount sent counts, the limits are on the lanes, and few places have a price.
  const bottlenecksFirst = !estimates && result.counts !== undefined;
  return (
    <Page>
      {bottlenecksFirst && <Investments />}
      <span>
        {estimates
          ? t`These prices are estimates, because the plan is not proven to be the very best.`
          : t`A price is what one more unit would do to the total. Choose a place to see why.`}
      </span>
      {filter}
      <Searchable key={period} firstCount={20} list={(engine, search) => engine.places({ ...search, period })}>
        {(rows) => <PriceBars rows={rows} result={result} />}
      </Searchable>
      {!estimates && !bottlenecksFirst && <Investments />}
      {!estimates && !scenario && (
        <Stack>
          <Button icon={<TableSimple16Regular />} onClick={() => void session.writeSensitivity()}>
            {t`Write the sensitivity sheet`}
          </Button>
          <Hint>{t`Every price and lane, with how far each holds.`}</Hint>
        </Stack>
      )}
    </Page>
  );
}

function PriceBars({ rows, result }: { readonly rows: readonly PlaceRow[]; readonly result: ResultView }): ReactNode {
  const { t, words } = useWords();
  const open = useOpenDetail();
  const largest = Math.max(...rows.map(({ oneMore }) => Math.abs(oneMore ?? 0)));
  const priceText = ({ oneMore: price, amount, keptOut, estimated }: PlaceRow): string => {
    if (amount === Infinity && price === 0) return t`No limit`;
    if (price === null) return keptOut || estimated ? t`n/a` : t`No plan`;
    return result.status === "approximate" ? t`about ${signed(money(price))}` : words(signed(money(price)));
  };
  return ROLES.map((role) => {
    const places = rows.filter((row) => row.role === role);
    return (
      places.length > 0 && (
        <Section key={role} title={words(roleHeading(role, result.kind))}>
          <Rows>
            {places.map((row) => (
              <Row
                key={row.place}
                figure={priceText(row)}
                note={words(priceNote(row, result.kind))}
                share={Math.abs(row.oneMore ?? 0) / largest}
                after={<ChevronRight16Regular />}
                onClick={() => open({ kind: "place", index: row.place }, row.cell)}
              >
                {row.code === undefined ? words(row.label) : t`${row.label} (${row.code})`}
              </Row>
            ))}
          </Rows>
        </Section>
      )
    );
  });
}

function Investments(): ReactNode {
  const { t, words } = useWords();
  const open = useOpenDetail();
  const answer = useAnswer((engine) => engine.investments());
  return (
    <Section title={t`Where to invest`}>
      <Answered answer={answer}>
        {(investments) =>
          investments.length === 0 ? (
            <Hint>{t`Loosening any one limit would not improve the total.`}</Hint>
          ) : (
            <Rows>
              {investments.map(({ subject, label, message, cell }, index) => (
                <Row
                  key={index}
                  note={words(message)}
                  after={<ChevronRight16Regular />}
                  onClick={() => open(subject, cell)}
                >
                  {words(label)}
                </Row>
              ))}
            </Rows>
          )
        }
      </Answered>
    </Section>
  );
}
