import type { DesignProblem } from "../../design/problem";
import type { Message } from "../../text/message";
import type { DesignOrigins } from "../design-origins";
import type { Read } from "../reading";

/** Tables that hold products, sites to choose or freight terms. */
export interface DesignReading extends Read {
  readonly kind: "design";
  readonly model: DesignProblem;
  /** For `designSource`. */
  readonly origins?: DesignOrigins;
  /** The model in one line. */
  readonly summary: Message;
}
