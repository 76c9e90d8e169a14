import { createRoot } from "react-dom/client";
import { loadLanguage, usableTag } from "../text/language";
import type { Workbook } from "../workbook/workbook";
import { startLater } from "../workflow/engine/start-later";
import { Session } from "../workflow/session/session";
import { HostCheckContext, type CheckHost } from "./check/host-check";
import { Pane } from "./pane";

export interface PaneOptions {
  readonly workbook: Workbook;
  /** The host's theme. Without one the pane follows the system's. */
  readonly theme?: "light" | "dark";
  /** BCP 47 tags for the pane's words and its numbers. The browser's by default. */
  readonly language?: string;
  readonly locale?: string;
  /** Offered as “Check this Excel”. */
  readonly checkHost?: CheckHost;
}

/** Shows the pane, filling `element`. Returns a function that removes it. */
export function mountPane(
  element: HTMLElement,
  { workbook, theme, language, locale, checkHost }: PaneOptions,
): () => void {
  const root = createRoot(element);
  let session: Session | undefined;
  let removed = false;
  void loadLanguage(language ?? navigator.language).then((words) => {
    if (removed) return;
    const wording = { ...words, locale: usableTag(locale) ?? usableTag(navigator.language) };
    session = new Session({ workbook, startEngine: startLater, wording });
    root.render(
      <HostCheckContext value={checkHost && { checkHost, runAlone: session.runAlone.bind(session) }}>
        <Pane session={session} wording={wording} theme={theme} />
      </HostCheckContext>,
    );
    void session.open();
  });
  return () => {
    removed = true;
    root.unmount();
    session?.close();
  };
}
