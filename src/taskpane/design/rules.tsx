import type { ReactNode } from "react";
import { type Message, money, percent, say, series, signed } from "../../text/message";
import type { DesignOutline, LimitRow } from "../../workflow/models/design/views";
import { useWords } from "../context";
import { Section } from "../parts/layout";
import { CellRow } from "../parts/notes";
import { Rows } from "../parts/rows";
import { Searchable } from "../parts/searchable";
import { useOtherPlans } from "./other-plans";

/** The total with each rule and without it. */
export function RuleCosts({ rules }: Pick<DesignOutline, "rules">): ReactNode {
  const { t, words } = useWords();
  const [found, control] = useOtherPlans(t`Solve without each rule`, [...rules.keys()], (engine, rule) =>
    engine.ruleCost(rule),
  );
  function noteOn(rule: number): string | undefined {
    const { sentence, total } = found.get(rule) ?? {};
    return (
      sentence &&
      words(series([sentence, ...(total === undefined ? [] : [say`The total would be ${money(total)}.`])], "sentences"))
    );
  }
  return (
    <Section title={t`What each rule costs`}>
      <Rows>
        {rules.map(({ label, cell }, rule) => (
          <CellRow key={rule} cell={cell} note={noteOn(rule)}>
            {words(label)}
          </CellRow>
        ))}
      </Rows>
      {control}
    </Section>
  );
}

/** Carriers' volumes and shares, emissions and tendered volumes, against their limits. */
export function LaneLimits(): ReactNode {
  const { t, words } = useWords();
  return (
    <Section title={t`Limits on lanes`}>
      <Searchable label={t`Find a limit`} firstCount={8} list={(engine, search) => engine.designLimits(search)}>
        {(rows) => (
          <Rows>
            {rows.map((limit, index) => (
              <CellRow
                key={index}
                cell={limit.cell}
                figure={words(limit.used)}
                note={words(series(standingOf(limit), "sentences"))}
                share={limit.most ? limit.used / limit.most : limit.share}
              >
                {words(limit.label)}
              </CellRow>
            ))}
          </Rows>
        )}
      </Searchable>
    </Section>
  );
}

function standingOf({
  kind,
  least = 0,
  most = Infinity,
  share,
  leastShare,
  mostShare,
  shortfall,
  shadowPrice,
}: LimitRow): Message[] {
  if (kind === "award") return [shortfall > 0 ? say`Short by ${shortfall}.` : say`Awarded in full.`];
  return [
    least > 0 && say`At least ${least}.`,
    most < Infinity && say`At most ${most}.`,
    share !== undefined && say`Its share is ${percent(share)}.`,
    leastShare !== undefined && say`At least ${percent(leastShare)}.`,
    mostShare !== undefined && say`At most ${percent(mostShare)}.`,
    shadowPrice !== undefined && say`Shadow price: ${signed(money(shadowPrice))}.`,
  ].filter((sentence) => sentence !== false);
}
