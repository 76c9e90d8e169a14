import { Button } from "@fluentui/react-components";
import { ChevronRight16Regular, TableSimple16Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { type Message, money, say, series, signed } from "../../text/message";
import type { DesignOutline, UseRow } from "../../workflow/models/design/views";
import { useField, useSession, useWords } from "../context";
import { useOpenDetail } from "../navigation";
import { Answered } from "../parts/answered";
import { Hint, Page, Section, Stack } from "../parts/layout";
import { Row, Rows } from "../parts/rows";
import { Searchable } from "../parts/searchable";
import { ROLES, roleHeading, usageOf } from "../prices/place-words";
import { useAnswer } from "../use-answer";
import { useFilters } from "./filters";
import { LaneLimits } from "./rules";

export function DesignPricesPage(): ReactNode {
  const answer = useAnswer((engine) => engine.designOutline());
  return (
    <Page>
      <Answered answer={answer}>{(outline) => <Prices outline={outline} />}</Answered>
    </Page>
  );
}

function Prices({ outline: { products, caveats, hasLimits } }: { readonly outline: DesignOutline }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const scenario = useField("scenario");
  const [only, key, filters] = useFilters(products);
  return (
    <>
      <Stack>
        <span>{t`A price is what one more unit would do to the total. Choose a place to see why.`}</span>
        {caveats.length > 0 && <Hint>{words(series(caveats, "sentences"))}</Hint>}
        {filters}
      </Stack>
      <Searchable key={key} firstCount={20} list={(engine, search) => engine.designPrices({ ...search, ...only })}>
        {(rows) => <PriceBars rows={rows} />}
      </Searchable>
      {hasLimits && <LaneLimits />}
      {!scenario && (
        <Stack>
          <Button icon={<TableSimple16Regular />} onClick={() => void session.writeSensitivity()}>
            {t`Write the sensitivity sheet`}
          </Button>
          <Hint>{t`What each site and rule is worth, and the price of every cell.`}</Hint>
        </Stack>
      )}
    </>
  );
}

function PriceBars({ rows }: { readonly rows: readonly UseRow[] }): ReactNode {
  const { t, words } = useWords();
  const open = useOpenDetail();
  const sizeOf = ({ rates, shadowPrice }: UseRow): number => Math.abs((rates ? rates.oneMore : shadowPrice) ?? 0);
  const largest = Math.max(...rows.map(sizeOf));
  function priceText({ amount, rates, shadowPrice }: UseRow): string {
    if (amount === Infinity) return t`No limit`;
    if (rates) return rates.oneMore === null ? t`No plan` : words(signed(money(rates.oneMore)));
    return shadowPrice === undefined ? t`n/a` : t`about ${signed(money(shadowPrice))}`;
  }
  return ROLES.map((role) => {
    const places = rows.filter((row) => row.role === role);
    return (
      places.length > 0 && (
        <Section key={role} title={words(roleHeading(role, "network"))}>
          <Rows>
            {places.map((row) => (
              <Row
                key={row.row}
                figure={priceText(row)}
                note={words(series(notesOn(row), "sentences"))}
                share={sizeOf(row) / largest}
                after={<ChevronRight16Regular />}
                onClick={() => open({ kind: "place", index: row.row }, row.cell)}
              >
                {words(row.label)}
              </Row>
            ))}
          </Rows>
        </Section>
      )
    );
  });
}

/** Its use, and the other direction of its price where that is no mirror of it. */
function notesOn(row: UseRow): Message[] {
  const { oneMore = 0, oneLess = 0 } = row.rates ?? {};
  if (oneLess !== null && oneMore === -oneLess) return [usageOf(row, "network")];
  return [
    usageOf(row, "network"),
    oneLess === null ? say`One less: no plan.` : say`One less: ${signed(money(oneLess))}.`,
  ];
}
