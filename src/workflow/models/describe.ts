/** What can be said of any model before it is solved. */
import { summarise } from "../../planning/summary";
import type { ModelReading } from "../../reading/reading";
import type { Message } from "../../text/message";
import type { Steps } from "../../workbook/pace";
import { dataFingerprint, problemFingerprint } from "../fingerprint";

export function summaryOf(reading: ModelReading): Message {
  return reading.kind === "flow" ? summarise(reading.problem) : reading.summary;
}

/** Changes when the model does, and not when its cells merely move. */
export function modelFingerprint(reading: ModelReading): Steps<string> {
  return reading.kind === "flow" ? problemFingerprint(reading.problem) : dataFingerprint(reading.model);
}
