import { Link, makeStyles } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { Explanation } from "../../reporting/handover/report";
import { useField, useWords } from "../context";
import { usePicks } from "./picks";

const useStyles = makeStyles({ links: { display: "flex", flexWrap: "wrap", columnGap: "16px" } });

/** Excel on the web may keep the clipboard from an add-in. Resolves to whether it worked. */
async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** Copies an explanation as text, or adds it to the report. `title` tells it from the others. */
export function KeepExplanation({ title, lines }: Explanation): ReactNode {
  const styles = useStyles();
  const { t } = useWords();
  const { picks, setPicks } = usePicks();
  const scenario = useField("scenario");
  const text = [title, ...lines].join("\n");
  const [copied, setCopied] = useState<{ readonly text: string; readonly worked: boolean }>();
  const others = picks.filter((pick) => pick.title !== title);
  const isPicked = others.length < picks.length;
  return (
    <div className={styles.links}>
      <Link aria-live="polite" onClick={() => void copyText(text).then((worked) => setCopied({ text, worked }))}>
        {copied?.text !== text ? t`Copy` : copied.worked ? t`Copied` : t`Press Ctrl+C, or ⌘C on a Mac`}
      </Link>
      {!scenario && (
        <Link onClick={() => setPicks(isPicked ? others : [...others, { title, lines }])}>
          {isPicked ? t`Take out of the report` : t`Add to the report`}
        </Link>
      )}
      {copied?.text === text && !copied.worked && (
        <textarea
          readOnly
          autoFocus
          aria-label={title}
          rows={5}
          value={text}
          style={{ width: "100%" }}
          onFocus={({ target }) => target.select()}
        />
      )}
    </div>
  );
}
