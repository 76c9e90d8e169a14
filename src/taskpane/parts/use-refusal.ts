import { useEffect, useId, useState } from "react";
import type { Message } from "../../text/message";
import { useSession, useWords } from "../context";

/** Why what a field holds cannot be used. While there is a reason, Solve gives it and does not solve. */
export function useRefusal(): [shown: string | undefined, refuse: (reason: Message | undefined) => void] {
  const { words } = useWords();
  const { mistyped } = useSession().cursor;
  const id = useId();
  const [reason, setReason] = useState<Message>();
  useEffect(() => () => void mistyped.delete(id), [mistyped, id]);

  function refuse(next: Message | undefined): void {
    if (next) mistyped.set(id, next);
    else mistyped.delete(id);
    setReason(next);
  }

  return [reason && words(reason), refuse];
}
