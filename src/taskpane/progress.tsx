import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { provenGap } from "../text/message";
import { useField, useSession, useWords } from "./context";

const useStyles = makeStyles({
  row: { display: "grid", gridTemplateColumns: "1fr auto", alignItems: "center", gap: "8px" },
  text: typographyStyles.caption1,
  track: { height: "2px", overflow: "hidden", backgroundColor: tokens.colorNeutralBackground6 },
  // A bar that glides has the page laid out again for every frame, on the thread that is reading the cells.
  bar: {
    height: "100%",
    backgroundColor: tokens.colorCompoundBrandBackground,
    "@media (forced-colors: active)": { forcedColorAdjust: "none", backgroundColor: "Highlight" },
  },
  unknown: {
    width: "33%",
    "@media (prefers-reduced-motion: no-preference)": {
      animationName: { from: { transform: "translateX(-100%)" }, to: { transform: "translateX(300%)" } },
      animationDuration: "2s",
      animationIterationCount: "infinite",
    },
  },
});

/** The work under way. Nothing else in the pane is drawn again as it moves on. */
export function Progress(): ReactNode {
  const styles = useStyles();
  const { t, words } = useWords();
  const session = useSession();
  const activity = useField("activity");
  if (!activity) return null;
  const { label, done, best } = activity;
  const gap = best && provenGap(best.cost, best.bound);
  return (
    <>
      <div className={styles.row}>
        <span className={styles.text} role="status">
          {words(label)}
        </span>
        <Button size="small" onClick={() => session.cancel()}>{t`Cancel`}</Button>
      </div>
      <div role="progressbar" aria-label={words(label)} aria-valuemax={1} aria-valuenow={done} className={styles.track}>
        <div
          className={mergeClasses(styles.bar, done === undefined && styles.unknown)}
          style={done === undefined ? undefined : { width: `${100 * done}%` }}
        />
      </div>
      {best && (
        <div className={styles.row}>
          <span className={styles.text}>{gap ? t`Proven within ${gap} so far` : t`A plan has been found`}</span>
          <Button size="small" onClick={best.keep}>{t`Stop and keep it`}</Button>
        </div>
      )}
    </>
  );
}
