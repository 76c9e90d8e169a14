import { Link, tokens } from "@fluentui/react-components";
import { Suspense, useState, type ReactNode } from "react";
import type { SiteFigures } from "../../reporting/design/figures";
import { type Message, money, percent, say, series } from "../../text/message";
import type { DesignOutline } from "../../workflow/models/design/views";
import { useResult, useWords } from "../context";
import { later } from "../later";
import { Hint, Section } from "../parts/layout";
import { CellRow } from "../parts/notes";
import { Row, Rows } from "../parts/rows";
import { useOtherPlans } from "./other-plans";

const SiteCountChart = later(() => import(/* webpackChunkName: "charts" */ "./site-count-chart"));

const SITES_SHOWN = 12;

/** Which sites are open, how full, and what each decision is worth. */
export function Sites({ sites }: Pick<DesignOutline, "sites">): ReactNode {
  const { t, words } = useWords();
  const { periods } = useResult() ?? {};
  const [all, setAll] = useState(false);
  const shown = all ? sites : sites.slice(0, SITES_SHOWN);
  const [worth, control] = useOtherPlans(
    t`Show what each decision is worth`,
    shown.map(({ place }) => place),
    (engine, place) => engine.siteWorth(place),
  );
  return (
    <Section title={t`Sites: ${sites.filter(({ open }) => open).length} of ${sites.length} open`}>
      {periods && <Hint>{t`Each site is shown in its fullest period.`}</Hint>}
      <Rows>
        {shown.map((site) => {
          const other = worth.get(site.place);
          return (
            <CellRow
              key={site.place}
              cell={site.cell}
              figure={site.open ? t`Keep open` : t`Keep closed`}
              note={words(series([...standingOf(site), ...(other ? [other.sentence] : [])], "sentences"))}
              share={site.open ? site.used / site.capacity : 0}
            >
              <span style={site.open ? undefined : { color: tokens.colorNeutralForeground3 }}>
                {site.size === undefined ? site.name : t`${site.name} (${site.size})`}
              </span>
            </CellRow>
          );
        })}
      </Rows>
      {shown.length < sites.length && <Link onClick={() => setAll(true)}>{t`Show all ${sites.length}`}</Link>}
      {control}
    </Section>
  );
}

function standingOf({ open, must, used, capacity, fixedCost }: SiteFigures): Message[] {
  const ruled = must ? [say`It is kept so by a rule.`] : [];
  if (!open) return ruled;
  const use =
    capacity > 0 && capacity < Infinity
      ? say`${percent(used / capacity)} full: ${used} of ${capacity}.`
      : say`Handles ${used}.`;
  return [use, say`Fixed cost ${money(fixedCost)}.`, ...ruled];
}

/** The best total for each number of sites, with the sites named. */
export function SiteCounts({ sites, siteCounts }: Pick<DesignOutline, "sites" | "siteCounts">): ReactNode {
  const { t, words } = useWords();
  const [found, control] = useOtherPlans(t`Compare each number of sites`, siteCounts, (engine, count) =>
    engine.bestWithSites(count),
  );
  const plans = [...found].map(([count, plan]) => ({ count, ...plan })).sort((a, b) => a.count - b.count);
  const points = plans.flatMap(({ count, total }) => (total === undefined ? [] : [{ count, total }]));
  return (
    <Section title={t`The best total for each number of sites`}>
      {points.length > 1 && (
        <Suspense>
          <SiteCountChart points={points} current={sites.filter(({ open }) => open).length} />
        </Suspense>
      )}
      {plans.length > 0 && (
        <Rows>
          {plans.map(({ count, total, sentence }) => (
            <Row key={count} figure={total === undefined ? undefined : words(money(total))} note={words(sentence)}>
              {count === 1 ? t`One site` : t`${count} sites`}
            </Row>
          ))}
        </Rows>
      )}
      {control}
    </Section>
  );
}
