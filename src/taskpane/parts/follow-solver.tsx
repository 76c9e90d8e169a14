import { Button } from "@fluentui/react-components";
import { use, type ReactNode } from "react";
import { solverAlone } from "../../workflow/setup-edits";
import { useSession, useWords } from "../context";
import { ShellContext } from "../navigation";

/** Offered wherever a plan keeps to the sheet against the saved Solver model. */
export function FollowSolver(): ReactNode {
  const { t } = useWords();
  const session = useSession();
  const { solve } = use(ShellContext);

  async function follow(): Promise<void> {
    if (await session.editSetup((setup, workbook) => solverAlone(workbook, setup))) await solve();
  }

  return <Button onClick={() => void follow()}>{t`Follow Solver alone`}</Button>;
}
