import { Suspense, type ReactNode } from "react";
import { money } from "../../text/message";
import type { ResultView } from "../../workflow/engine/views";
import type { DesignOutline, ShipmentRow } from "../../workflow/models/design/views";
import { useSession, useWords } from "../context";
import { HandOn } from "../handover/hand-on";
import { later } from "../later";
import { useOpenDetail } from "../navigation";
import { Answered } from "../parts/answered";
import { Fold, Page, Section } from "../parts/layout";
import { CellRow, Findings, Notes } from "../parts/notes";
import { Row, Rows } from "../parts/rows";
import { Searchable } from "../parts/searchable";
import { Cures, WhoGoesShort } from "../plan/cures";
import { Headline } from "../plan/headline";
import { Changes } from "../plan/plan-page";
import { useAnswer } from "../use-answer";
import { type Narrowing, useFilters } from "./filters";
import { LaneLimits, RuleCosts } from "./rules";
import { SiteCounts, Sites } from "./sites";

const FlowDiagram = later(() => import(/* webpackChunkName: "charts" */ "../charts/flow-diagram"));

export function DesignPlanPage({ result }: { readonly result: ResultView }): ReactNode {
  const { t } = useWords();
  const { causes, findings, difference } = result;
  const hasPlan = result.objective !== null;
  const notices = findings.filter(({ severity }) => severity === "notice");
  return (
    <Page>
      <Headline result={result} />
      <Findings findings={findings.filter(({ severity }) => severity !== "notice")} />
      {causes.length > 0 && (
        <Section title={hasPlan ? t`Why it falls short` : t`Why there is no plan`}>
          <Notes notes={causes} />
        </Section>
      )}
      <Cures result={result} />
      {result.shortfall > 0 && (
        <div>
          <WhoGoesShort />
        </div>
      )}
      {difference && <Changes difference={difference} />}
      {hasPlan && <Plan result={result} />}
      {notices.length > 0 && (
        <Fold title={t`What Lanewise assumed`}>
          <Findings findings={notices} />
        </Fold>
      )}
    </Page>
  );
}

function Plan({ result }: { readonly result: ResultView }): ReactNode {
  const session = useSession();
  const open = useOpenDetail();
  const explain = (place: number): void =>
    void session.engine.designRowOf(place).then((index) => open({ kind: "place", index }, undefined));
  const answer = useAnswer((engine) => engine.designOutline());
  return (
    <Answered answer={answer}>
      {({ sites, siteCounts, parts, rules, hasLimits, products }) => (
        <>
          {sites.length > 0 && <Sites sites={sites} />}
          {siteCounts.length > 1 && <SiteCounts sites={sites} siteCounts={siteCounts} />}
          <HandOn result={result} onPlace={explain} />
          {parts.length > 1 && <Parts parts={parts} />}
          {hasLimits && <LaneLimits />}
          {rules.length > 0 && <RuleCosts rules={rules} />}
          <Shipments products={products} />
        </>
      )}
    </Answered>
  );
}

function Parts({ parts }: Pick<DesignOutline, "parts">): ReactNode {
  const { t, words } = useWords();
  const largest = Math.max(...parts.map(({ amount }) => Math.abs(amount)));
  return (
    <Section title={t`What makes up the total`}>
      <Rows>
        {parts.map(({ label, amount }) => (
          <Row key={label.template} figure={words(money(amount))} share={Math.abs(amount) / largest}>
            {words(label)}
          </Row>
        ))}
      </Rows>
    </Section>
  );
}

function Shipments({ products }: Pick<DesignOutline, "products">): ReactNode {
  const { t, words } = useWords();
  const [only, key, filters] = useFilters(products);
  const noteOn = ({ unitCost, loads }: ShipmentRow): string =>
    loads === undefined ? t`${money(unitCost)} a unit` : t`${money(unitCost)} a unit. Loads: ${loads}`;
  return (
    <>
      <Section title={t`Largest shipments`}>
        {filters}
        <Searchable key={key} firstCount={10} list={(engine, search) => engine.designShipments({ ...search, ...only })}>
          {(rows) => (
            <Rows>
              {rows.map((row, index) => (
                <CellRow key={index} cell={row.cell} figure={words(row.quantity)} note={noteOn(row)}>
                  {words(row.label)}
                </CellRow>
              ))}
            </Rows>
          )}
        </Searchable>
      </Section>
      <Diagram key={key} only={only} />
    </>
  );
}

function Diagram({ only }: { readonly only: Narrowing }): ReactNode {
  const { t } = useWords();
  const { value: diagram } = useAnswer((engine) => engine.designDiagram(only));
  if (!diagram?.flows.length) return null;
  return (
    <Suspense>
      <Section title={t`Where it all goes`}>
        <FlowDiagram diagram={diagram} />
      </Section>
    </Suspense>
  );
}
