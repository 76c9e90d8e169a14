import type { ReactNode } from "react";
import { say, series } from "../../text/message";
import type { ResultView } from "../../workflow/engine/views";
import { useWords } from "../context";
import { Answered } from "../parts/answered";
import { Fold, Section } from "../parts/layout";
import { Row, Rows } from "../parts/rows";
import { Searchable } from "../parts/searchable";
import { usePeriodFilter } from "../period-filter";
import { useAnswer } from "../use-answer";
import { LaneRows } from "./lane-rows";

const MOST_PERIODS_OPEN = 6;

export function Shipments({ result: { kind, periods } }: { readonly result: ResultView }): ReactNode {
  const { t } = useWords();
  const [period, filter] = usePeriodFilter();
  const title = kind === "assignment" ? t`Assignments` : periods ? t`Shipments by period` : t`Largest shipments`;
  return (
    <Section title={title}>
      {filter}
      {periods && period !== undefined && <PeriodTotals names={periods} only={period} />}
      {periods && period === undefined && (
        <Fold title={t`Totals for each period`} startOpen={periods.length <= MOST_PERIODS_OPEN}>
          <PeriodTotals names={periods} />
        </Fold>
      )}
      <Searchable
        key={period}
        firstCount={periods ? 20 : 10}
        list={(engine, search) => engine.shipments({ ...search, period })}
      >
        {(rows) => <LaneRows rows={rows} />}
      </Searchable>
    </Section>
  );
}

function PeriodTotals({ names, only }: { readonly names: readonly string[]; readonly only?: number }): ReactNode {
  const { words } = useWords();
  const answer = useAnswer((engine) => engine.periodTotals());
  return (
    <Answered answer={answer}>
      {(columns) => (
        <Rows>
          {(only === undefined ? [...names.keys()] : [only]).map((period) => (
            <Row
              key={period}
              note={words(
                series(
                  columns.map(({ heading, totals }) => say`${heading}: ${totals[period]}.`),
                  "sentences",
                ),
              )}
            >
              {names[period]}
            </Row>
          ))}
        </Rows>
      )}
    </Answered>
  );
}
