import { Button, Spinner } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { forWhatWasRead } from "../../workflow/what-if/views";
import { useBusy, useField, useWords } from "../context";
import { Page, Stack } from "../parts/layout";
import { Notes } from "../parts/notes";
import { Status } from "../parts/status";
import { ChangeEditor } from "./change-editor";
import { ScenarioDetail } from "./scenario-detail";
import { ScenarioList } from "./scenario-list";
import { SweepFold } from "./sweep-fold";
import { TornadoFold } from "./tornado-fold";
import { useWhatIf } from "./use-what-if";

/** With neither, the list is shown. Editing without a name makes a new scenario. */
interface Place {
  readonly name?: string;
  readonly editing?: boolean;
}

/** `onOpened` is called once a scenario's plan is ready to be shown. */
export default function WhatIfPage({ onOpened }: { readonly onOpened: () => void }): ReactNode {
  const { t, words } = useWords();
  const whatIf = useWhatIf();
  const view = useField("whatIf");
  const busy = useBusy();
  const [place, setPlace] = useState<Place>();
  const top = useRef<HTMLDivElement>(null);
  const scenario = view?.scenarios.find(({ name }) => name === place?.name);
  const showing = place?.editing ? "editor" : scenario ? "scenario" : "list";

  useEffect(() => void whatIf.load(), [whatIf]);
  useEffect(() => {
    if (!place) return;
    top.current?.scrollIntoView();
    top.current?.querySelector<HTMLElement>("[data-first]")?.focus();
  }, [place, showing]);

  async function edit(name?: string): Promise<void> {
    if (await whatIf.prepare()) setPlace({ name, editing: true });
  }

  if (!view) {
    return (
      <Page>
        {busy ? (
          <Spinner size="small" delay={200} aria-label={t`Working it out…`} />
        ) : (
          <Button onClick={() => void whatIf.load()}>{t`Look for scenarios`}</Button>
        )}
      </Page>
    );
  }
  return (
    <div ref={top}>
      <Page key={showing}>
        {view.ignored.length > 0 && showing !== "editor" && (
          <Stack>
            <Status tone="caution">{words(forWhatWasRead(view.ignored).text)}</Status>
            <Notes notes={view.ignored} />
          </Stack>
        )}
        {showing === "editor" && <ChangeEditor scenario={place?.name} onDone={(name) => setPlace({ name })} />}
        {showing === "scenario" && scenario && (
          <ScenarioDetail
            scenario={scenario}
            goal={view}
            onBack={() => setPlace({})}
            onAdd={() => void edit(scenario.name)}
            onOpened={onOpened}
          />
        )}
        {showing === "list" && (
          <>
            <ScenarioList view={view} onChoose={(name) => setPlace({ name })} onNew={() => void edit()} />
            <div>
              <SweepFold view={view} />
              <TornadoFold view={view} />
            </div>
          </>
        )}
      </Page>
    </div>
  );
}
