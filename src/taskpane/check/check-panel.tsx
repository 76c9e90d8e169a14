import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useRef, useState, type ReactNode } from "react";
import { say } from "../../text/message";
import { reportText, type HostReport } from "../../workbook/host-check";
import { useBusy, useWords } from "../context";
import { Hint } from "../parts/layout";
import type { HostCheck } from "./host-check";

const useStyles = makeStyles({
  report: {
    padding: "8px",
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorNeutralBackground3,
    border: `1px solid ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusMedium,
    resize: "vertical",
  },
});

export default function CheckPanel({ checkHost, runAlone }: HostCheck): ReactNode {
  const { t } = useWords();
  const [report, setReport] = useState<HostReport>();

  function check(): void {
    setReport(undefined);
    void runAlone(say`Checking this Excel…`, (task) => checkHost(task).then(setReport));
  }

  return (
    <>
      <Hint>
        {t`Tries everything that Lanewise asks of Excel, on scratch sheets that it then removes. Your cells are not changed, but Excel’s undo list is cleared.`}
      </Hint>
      <Button disabledFocusable={useBusy()} onClick={check}>{t`Run the check`}</Button>
      <div role="status">{report && <Outcome report={report} />}</div>
      {report && <Report text={reportText(report)} />}
    </>
  );
}

function Outcome({ report: { checks } }: { readonly report: HostReport }): ReactNode {
  const { t } = useWords();
  const tried = checks.filter(({ outcome }) => outcome !== "skipped").length;
  const failed = checks.filter(({ outcome }) => outcome === "failed").length;
  return failed === 0
    ? t`All ${tried} checks held.`
    : t`${failed} of ${tried} checks failed. Send this report to whoever looks after Lanewise for you.`;
}

function Report({ text }: { readonly text: string }): ReactNode {
  const { t } = useWords();
  const box = useRef<HTMLTextAreaElement>(null);
  const [note, setNote] = useState<string>();

  /** Excel on the web may keep the clipboard from an add-in. */
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setNote(t`Copied.`);
    } catch {
      box.current?.select();
      setNote(t`The report is selected. Press Ctrl+C, or ⌘C on a Mac.`);
    }
  }

  return (
    <>
      <textarea
        ref={box}
        className={useStyles().report}
        aria-label={t`Report`}
        lang="en"
        readOnly
        rows={12}
        value={text}
      />
      <Button onClick={() => void copy()}>{t`Copy the report`}</Button>
      <div role="status">
        <Hint>{note ?? t`It holds nothing from your workbook.`}</Hint>
      </div>
    </>
  );
}
