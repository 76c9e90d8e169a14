import type { LinearModel } from "../../linear/model";
import type { Message } from "../../text/message";
import type { Read } from "../reading";

/** A sheet's own model, where it is more than a flow. */
export interface LinearReading extends Read {
  readonly kind: "linear";
  readonly model: LinearModel;
  /** The model in one line. */
  readonly summary: Message;
}
