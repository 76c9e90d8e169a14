import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { KeyboardEvent, ReactNode } from "react";

interface TabsProps<Name extends string> {
  readonly tabs: readonly { readonly name: Name; readonly text: string; readonly disabled?: boolean }[];
  readonly selected: Name;
  readonly onSelect: (name: Name) => void;
}

const useStyles = makeStyles({
  list: {
    display: "flex",
    flexShrink: 0,
    paddingInline: "6px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  tab: {
    ...typographyStyles.body1,
    position: "relative",
    padding: "12px",
    border: "none",
    borderRadius: tokens.borderRadiusMedium,
    background: "none",
    color: tokens.colorNeutralForeground2,
    whiteSpace: "nowrap",
    cursor: "pointer",
    "::after": { content: '""', position: "absolute", inset: "auto 12px 0", height: "3px", borderRadius: "2px" },
    ":enabled:hover::after": { backgroundColor: tokens.colorNeutralStroke1Hover },
    ":disabled": { color: tokens.colorNeutralForegroundDisabled, cursor: "not-allowed" },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
    "&[aria-selected=true]": { color: tokens.colorNeutralForeground1, fontWeight: tokens.fontWeightSemibold },
    "&[aria-selected=true]:enabled::after": {
      backgroundColor: tokens.colorCompoundBrandStroke,
      "@media (forced-colors: active)": { backgroundColor: "ButtonText" },
    },
  },
});

export const tabId = (name: string): string => `tab-${name}`;

/** Fluent's own tabs would add 19 KB to the first load, for the arrow keys. */
export function Tabs<Name extends string>({ tabs, selected, onSelect }: TabsProps<Name>): ReactNode {
  const styles = useStyles();

  function moveFocus(event: KeyboardEvent, from: Name): void {
    const names = tabs.filter(({ disabled }) => !disabled).map(({ name }) => name);
    const at = names.indexOf(from);
    const moves: Partial<Record<string, number>> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
    const to = moves[event.key];
    if (to === undefined) return;
    event.preventDefault();
    document.getElementById(tabId(names.at(to) ?? names[0]))?.focus();
  }

  return (
    <div role="tablist" className={styles.list}>
      {tabs.map(({ name, text, disabled }) => (
        <button
          key={name}
          id={tabId(name)}
          type="button"
          role="tab"
          className={styles.tab}
          aria-selected={name === selected}
          tabIndex={name === selected ? 0 : -1}
          disabled={disabled}
          onClick={() => onSelect(name)}
          onKeyDown={(event) => moveFocus(event, name)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
