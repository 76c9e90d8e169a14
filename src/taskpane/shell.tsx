import { makeStyles } from "@fluentui/react-components";
import { startTransition, Suspense, useDeferredValue, useState, type ReactNode } from "react";
import { ActionBar } from "./action-bar";
import { useBusy, useField, useResult, useSession, useWords } from "./context";
import { later } from "./later";
import { ShellContext, ShowPricesContext } from "./navigation";
import { Notices } from "./notices";
import { Page, useHiddenStyle } from "./parts/layout";
import { tabId, Tabs } from "./parts/tabs";
import { ScenarioBanner } from "./scenario-banner";
import { SetupPage } from "./setup/setup-page";
import { StartPage } from "./setup/start-page";

const fetchResultPages = () => import(/* webpackChunkName: "results" */ "./result-pages");
const ResultPages = later(fetchResultPages);
const QuestionDialog = later(() => import(/* webpackChunkName: "results" */ "./parts/question-dialog"));
const WhatIfPage = later(() => import(/* webpackChunkName: "what-if" */ "./what-if/what-if-page"));

type TabName = "setup" | "plan" | "prices" | "what-if";

const useStyles = makeStyles({
  shell: {
    display: "flex",
    flexDirection: "column",
    height: "100%",
    overflowWrap: "anywhere",
    // In high contrast, colour no longer tells a link from text.
    "@media (forced-colors: active)": { "& .fui-Link": { textDecorationLine: "underline" } },
  },
  body: { flexGrow: 1, minHeight: 0, overflowY: "auto", position: "relative" },
});

/** The frame: tabs above, the open page, and Solve below. */
export function Shell(): ReactNode {
  const styles = useStyles();
  const hidden = useHiddenStyle();
  const { t, words } = useWords();
  const session = useSession();
  const found = useField("found");
  const result = useResult();
  const scenario = useField("scenario");
  const busy = useBusy();
  const [chosen, setChosen] = useState<TabName>("setup");
  const question = useField("question");
  const [hasAsked, setHasAsked] = useState(false);
  if (question && !hasAsked) setHasAsked(true);

  const ready = found?.kind === "setup";
  // The set-up page's first drawing is the pane's longest. Deferred, it is done in slices.
  const drawn = useDeferredValue(ready);
  const priced = result !== undefined && result.objective !== null;
  const reachable = ready && (result !== undefined || chosen === "what-if");
  const tab = !reachable ? "setup" : chosen === "prices" && !priced ? "plan" : chosen;
  const showsResult = tab === "plan" || tab === "prices";
  const shownScenario = showsResult ? scenario : undefined;
  const aboutBase = tab !== "what-if" && !shownScenario;

  /** For a button that goes with its page, and so cannot keep the focus. */
  function goTo(next: TabName): void {
    setChosen(next);
    document.getElementById(tabId(next))?.focus();
  }

  function backToBase(): void {
    session.closeScenario();
    goTo(session.store.get().result ? tab : "what-if");
  }

  async function solve(): Promise<void> {
    // If this fails, showing the result fetches again, and reports it.
    fetchResultPages().catch(() => undefined);
    await session.solve();
    const { result: now, preview } = session.store.get();
    if (preview?.findings.some(({ severity }) => severity === "error")) setChosen("setup");
    else if (now !== result) startTransition(() => setChosen((current) => (current === "setup" ? "plan" : current)));
  }

  return (
    <section className={styles.shell} aria-label="Lanewise">
      {ready && <h1 className={hidden}>Lanewise</h1>}
      {ready && (
        <Tabs<TabName>
          tabs={[
            { name: "setup", text: t`Set-up` },
            { name: "plan", text: t`Plan`, disabled: !result },
            { name: "prices", text: t`Prices`, disabled: !priced },
            { name: "what-if", text: t`What if` },
          ]}
          selected={tab}
          onSelect={setChosen}
        />
      )}
      {shownScenario && <ScenarioBanner scenario={shownScenario} onBack={backToBase} />}
      <Notices aboutBase={aboutBase} />
      <div
        key={tab}
        className={styles.body}
        aria-busy={busy || (ready && !drawn)}
        {...(ready && { role: "tabpanel", "aria-labelledby": tabId(tab) })}
      >
        <ShellContext value={{ showSetup: () => goTo("setup"), solve }}>
          {!found && (
            <Page>
              <span role="status">{t`Looking for your tables…`}</span>
            </Page>
          )}
          {found && found.kind !== "setup" && <StartPage found={found} />}
          {ready && drawn && tab === "setup" && <SetupPage found={found} />}
          {tab === "what-if" && (
            <Suspense>
              <WhatIfPage onOpened={() => setChosen("plan")} />
            </Suspense>
          )}
          {result && showsResult && (
            <Suspense>
              <ShowPricesContext value={() => goTo("prices")}>
                <ResultPages key={scenario ? "scenario" : result.network} tab={tab} result={result} />
              </ShowPricesContext>
            </Suspense>
          )}
        </ShellContext>
      </div>
      <ActionBar onSolve={ready && aboutBase ? solve : undefined} onSetup={tab === "setup"} />
      <Suspense>
        {hasAsked && <QuestionDialog question={question} words={words} onEscape={() => session.cancel()} />}
      </Suspense>
    </section>
  );
}
