import { createContext } from "react";
import type { Message } from "../../text/message";
import type { HostReport } from "../../workbook/host-check";
import type { Task } from "../../workbook/task";

export type CheckHost = (task: Task) => Promise<HostReport>;

export interface HostCheck {
  readonly checkHost: CheckHost;
  /** Runs work while the pane does nothing else, with its progress and Cancel on show. */
  readonly runAlone: (label: Message, work: (task: Task) => Promise<void>) => Promise<unknown>;
}

/** Only the add-in has one. */
export const HostCheckContext = createContext<HostCheck | undefined>(undefined);
