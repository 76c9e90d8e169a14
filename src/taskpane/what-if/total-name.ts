import { say, type Message } from "../../text/message";
import type { ResultView } from "../../workflow/engine/views";

export function totalName({ direction, counts }: Pick<ResultView, "direction" | "counts">): Message {
  if (counts) return say`Amount sent`;
  return direction === "minimize" ? say`Total cost` : say`Total profit`;
}
