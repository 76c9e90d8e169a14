/** A cure as a number to type. */
import { changesOf } from "../planning/inputs";
import { net, tidy } from "../planning/tolerances";
import type { Cure } from "./analysis";
import type { Loosening } from "./investments";

/** A sentence shows this many decimal places, and the number that it shows must be enough. */
const PLACES_SHOWN = 4;

/** A distance that has more places, such as a third, rounded up. */
export function roundedUp(distance: number): number {
  const scale = 10 ** PLACES_SHOWN;
  return Math.ceil(tidy(distance * scale)) / scale;
}

export function typedCure(
  { subject, input, way }: Loosening,
  distance: number,
): Required<Pick<Cure, "subject" | "changes" | "value">> {
  return { subject, changes: changesOf(input, way * distance), value: tidy(net(input.value, way * distance)) };
}
