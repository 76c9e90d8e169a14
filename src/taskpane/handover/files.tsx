import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { HandingOn } from "../../workflow/handover/handing-on";
import { useBusy, useSession, useWords } from "../context";
import { Hint } from "../parts/layout";
import { usePicks } from "./picks";

/** The browser may still be reading the file when the click returns. */
const KEEP_FILE_MS = 60_000;

function saver(name: string, type: string): (text: string) => void {
  return (text) => {
    const href = URL.createObjectURL(new Blob([text], { type }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
  };
}

export default function Files({ isNetwork }: { readonly isNetwork: boolean }): ReactNode {
  const { t } = useWords();
  const handing = new HandingOn(useSession());
  const { picks } = usePicks();
  const busy = useBusy();
  return (
    <>
      {isNetwork && (
        <>
          <Button
            disabledFocusable={busy}
            onClick={() => void handing.writeSheet("dispatch")}
          >{t`Write the dispatch list`}</Button>
          <Button
            disabledFocusable={busy}
            onClick={() => void handing.makeCsv(saver("dispatch.csv", "text/csv"))}
          >{t`Save the dispatch list as CSV`}</Button>
        </>
      )}
      <Button
        disabledFocusable={busy}
        onClick={() => void handing.makeReport(picks, saver("report.html", "text/html"))}
      >{t`Save the report`}</Button>
      <Hint>{t`The report is one file that opens in any browser. It has the scenarios that you have run, and the explanations that you add from Prices: ${picks.length} so far.`}</Hint>
    </>
  );
}
