import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { HandingOn } from "../../workflow/handover/handing-on";
import type { Paper } from "../../workflow/handover/papers";
import { useBusy, useField, useSession } from "../context";

/** Writes one of the sheets that are handed on. A scenario's plan is never written. */
export function SheetLink({ paper, children }: { readonly paper: Paper; readonly children: string }): ReactNode {
  const session = useSession();
  const busy = useBusy();
  if (useField("scenario")) return null;
  return (
    <Link disabledFocusable={busy} onClick={() => void new HandingOn(session).writeSheet(paper)}>
      {children}
    </Link>
  );
}
