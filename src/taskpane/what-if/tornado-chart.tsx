import { Link, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { Effect, Tornado } from "../../analysis/scenarios/tornado";
import { money, percent, say, signed, type Message } from "../../text/message";
import { useWords } from "../context";
import { useRowStyles } from "../parts/rows";

const FIRST_SHOWN = 8;
const ENDS = ["lower", "higher"] as const;

const useStyles = makeStyles({
  item: { paddingBlock: "5px" },
  track: {
    position: "relative",
    height: "14px",
    marginBlock: "2px",
    "::after": {
      content: '""',
      position: "absolute",
      inset: "-2px auto -2px 50%",
      borderLeft: `1px solid ${tokens.colorNeutralStrokeAccessible}`,
    },
  },
  bar: { position: "absolute", forcedColorAdjust: "none" },
  lower: { backgroundColor: tokens.colorPaletteMarigoldBorder2 },
  higher: { backgroundColor: tokens.colorCompoundBrandBackground },
  figures: {
    ...typographyStyles.caption1,
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "space-between",
    columnGap: "12px",
    color: tokens.colorNeutralForeground2,
    fontVariantNumeric: "tabular-nums",
  },
  swatch: { display: "inline-block", width: "8px", height: "8px", marginRight: "4px", forcedColorAdjust: "none" },
});

function effectText(share: number, { change, shortfall }: Effect): Message {
  const move = signed(percent(share));
  if (change === null) return shortfall > 0 ? say`${move}: ${shortfall} more goes short` : say`${move}: no plan`;
  if (shortfall < 0) return say`${move}: ${signed(money(change))}, and ${-shortfall} less goes short`;
  return change === 0 ? say`${move}: no change` : say`${move}: ${signed(money(change))}`;
}

/** A pair of bars for each input, out from the present total. The figures under each pair say all that the bars do. */
export function TornadoChart({ tornado: { bars, share } }: { readonly tornado: Tornado }): ReactNode {
  const styles = useStyles();
  const rows = useRowStyles();
  const { t, words } = useWords();
  const [all, setAll] = useState(false);
  const longest = Math.max(...bars.flatMap((bar) => ENDS.map((end) => Math.abs(bar[end].change ?? 0)))) || 1;
  const shown = all ? bars : bars.slice(0, FIRST_SHOWN);
  return (
    <>
      <ol className={rows.list} aria-label={t`Inputs by their effect on the total`}>
        {shown.map((bar, index) => {
          const [low, high] = ENDS.map((end) => bar[end].change ?? 0);
          // Two bars on one side share the height, so that neither hides the other.
          const height = low * high > 0 ? "50%" : "100%";
          return (
            <li key={index} className={styles.item}>
              {words(bar.label)}
              <div className={styles.track}>
                {[low, high].map((change, end) => (
                  <span
                    key={end}
                    className={mergeClasses(styles.bar, styles[ENDS[end]])}
                    style={{
                      [end === 0 ? "top" : "bottom"]: 0,
                      [change < 0 ? "right" : "left"]: "50%",
                      width: `${(50 * Math.abs(change)) / longest}%`,
                      height,
                    }}
                  />
                ))}
              </div>
              <div className={styles.figures}>
                {(low > high ? ENDS.toReversed() : ENDS).map((end) => (
                  <span key={end}>
                    {" "}
                    <span className={mergeClasses(styles.swatch, styles[end])} />
                    {words(effectText(end === "lower" ? -share : share, bar[end]))}
                  </span>
                ))}
              </div>
            </li>
          );
        })}
      </ol>
      {shown.length < bars.length && <Link onClick={() => setAll(true)}>{t`Show all ${bars.length}`}</Link>}
    </>
  );
}
