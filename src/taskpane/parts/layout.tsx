import { makeResetStyles, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronUp16Regular } from "@fluentui/react-icons";
import { Suspense, useId, useState, type ReactNode } from "react";
import { useRowStyles } from "./rows";

interface Content {
  readonly children: ReactNode;
}

const useStyles = makeStyles({
  page: {
    display: "flex",
    flexDirection: "column",
    gap: "20px",
    padding: "16px",
    maxWidth: "640px",
    marginInline: "auto",
  },
  stack: { display: "flex", flexDirection: "column", gap: "8px" },
  pair: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px" },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  closed: { ...typographyStyles.body1, margin: 0 },
  title: { ...typographyStyles.subtitle1, margin: 0 },
  hint: { ...typographyStyles.caption1, display: "block", color: tokens.colorNeutralForeground3, textAlign: "inherit" },
  conclusion: { paddingLeft: "8px", borderLeft: `3px solid ${tokens.colorCompoundBrandStroke}` },
  folded: { display: "flex", flexDirection: "column", gap: "12px", paddingBlock: "4px 12px" },
  fold: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingBlock: "4px" },
  card: {
    display: "flex",
    flexDirection: "column",
    gap: "4px",
    padding: "12px",
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground3,
    border: `1px solid ${tokens.colorTransparentStroke}`,
  },
});

/** Read out, but not drawn. */
export const useHiddenStyle = makeResetStyles({
  position: "absolute",
  width: "1px",
  height: "1px",
  margin: "-1px",
  overflow: "hidden",
  clipPath: "inset(50%)",
  whiteSpace: "nowrap",
});

export function Page({ children }: Content): ReactNode {
  return <div className={useStyles().page}>{children}</div>;
}

export function Stack({ children }: Content): ReactNode {
  return <div className={useStyles().stack}>{children}</div>;
}

/** One thing at each end of a line. */
export function Pair({ children }: Content): ReactNode {
  return <div className={useStyles().pair}>{children}</div>;
}

export function Card({ children }: Content): ReactNode {
  return <div className={useStyles().card}>{children}</div>;
}

/** `h1` is for a screen without the tabs, which have one of their own. */
export function Title({ as: Heading = "h2", children }: Content & { readonly as?: "h1" | "h2" }): ReactNode {
  return <Heading className={useStyles().title}>{children}</Heading>;
}

/** The line that a list above it adds up to. */
export function Conclusion({ children }: Content): ReactNode {
  return <div className={useStyles().conclusion}>{children}</div>;
}

export function Hint({ children }: Content): ReactNode {
  return <span className={useStyles().hint}>{children}</span>;
}

export function Section({ title, children }: Content & { readonly title: string }): ReactNode {
  const styles = useStyles();
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className={styles.stack}>
      <h2 id={id} className={styles.heading}>
        {title}
      </h2>
      {children}
    </div>
  );
}

interface FoldProps extends Content {
  readonly title: string;
  /** A quieter line under the title. */
  readonly note?: string;
  readonly startOpen?: boolean;
  readonly onOpen?: () => void;
}

/** A section that opens on request. Its content is made only then, so it may ask the engine for slow things. */
export function Fold({ title, note, startOpen = false, onOpen, children }: FoldProps): ReactNode {
  const styles = useStyles();
  const rows = useRowStyles();
  const [open, setOpen] = useState(startOpen);
  const id = useId();

  function toggle(): void {
    if (!open) onOpen?.();
    setOpen(!open);
  }

  return (
    <div role="group" aria-labelledby={id} className={styles.fold}>
      <h2 id={id} className={open ? styles.heading : styles.closed}>
        <button type="button" className={rows.button} aria-expanded={open} onClick={toggle}>
          <span className={rows.main}>
            {title}
            {note !== undefined && <span className={rows.note}> {note}</span>}
          </span>
          {open ? <ChevronUp16Regular className={rows.icon} /> : <ChevronDown16Regular className={rows.icon} />}
        </button>
      </h2>
      {open && (
        <div className={styles.folded}>
          <Suspense>{children}</Suspense>
        </div>
      )}
    </div>
  );
}
