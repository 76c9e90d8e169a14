import { createContext, use, useSyncExternalStore } from "react";
import { say, type MessageValue } from "../text/message";
import { createWording, type Wording } from "../text/wording";
import type { ResultView } from "../workflow/engine/views";
import type { FoundSetup } from "../workflow/find-setup";
import type { Session } from "../workflow/session/session";
import { shownResult, type SessionState } from "../workflow/session/state";

export const SessionContext = createContext<Session | undefined>(undefined);
export const WordingContext = createContext<Wording>(createWording());

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error("The pane has no session.");
  return session;
}

/** Something worked out from the session's state. `derive` must give the same value for the same state. */
export function useDerived<Value>(derive: (state: SessionState) => Value): Value {
  const { store } = useSession();
  return useSyncExternalStore(store.subscribe, () => derive(store.get()));
}

export function useField<Key extends keyof SessionState>(key: Key): SessionState[Key] {
  return useDerived((state) => state[key]);
}

/** The set-up as found, for a part of the Set-up tab. It is absent only in the moment before that tab goes. */
export function useFoundSetup(): FoundSetup | undefined {
  return useDerived(({ found }) => (found?.kind === "setup" ? found : undefined));
}

/** Whether work is under way. Unlike the `activity` field, it does not change at each step of progress. */
export function useBusy(): boolean {
  return useDerived(({ activity }) => activity !== undefined);
}

/** The result that the Plan and Prices tabs show: an open scenario's, or else the base's. */
export function useResult(): ResultView | undefined {
  return useDerived(shownResult);
}

interface Words {
  readonly words: Wording;
  /** Says a template and puts it into words in one step: t`Solve`. */
  readonly t: (parts: TemplateStringsArray, ...values: MessageValue[]) => string;
}

export function useWords(): Words {
  const words = use(WordingContext);
  return { words, t: (parts, ...values) => words(say(parts, ...values)) };
}
