import { createContext, use } from "react";
import type { RangeAddress } from "../workbook/address";
import { useSession } from "./context";

/** A place or a lane, opened over the tab that lists it. */
export interface Detail {
  readonly kind: "place" | "lane";
  readonly index: number;
}

/** What the frame does for the pages in it. */
export const ShellContext = createContext({
  showSetup: (): void => undefined,
  /** As the Solve button does. */
  solve: (): Promise<void> => Promise.resolve(),
});
export const ShowPricesContext = createContext<() => void>(() => undefined);
export const OpenDetailContext = createContext<(detail: Detail) => void>(() => undefined);

/** Opening a detail also selects its cell. */
export function useOpenDetail(): (detail: Detail, cell: RangeAddress | undefined) => void {
  const session = useSession();
  const open = use(OpenDetailContext);
  return (detail, cell) => {
    if (cell) void session.cursor.show(cell);
    open(detail);
  };
}
