/** A cure as a number to type. */
import { changesOf } from "../planning/inputs";
import { net, tidy } from "../planning/tolerances";
import type { Cure } from "./analysis";
import type { Loosening } from "./investments";

/** The pane and the sheets show this many, and what is shown must be enough. */
const PLACES_SHOWN = 2;

/** A distance that is no short decimal, such as a third, rounded up to one. */
export function roundedUp(distance: number): number {
  const exact = tidy(distance);
  if (exact === Number(exact.toPrecision(10))) return exact;
  const scale = 10 ** Math.max(PLACES_SHOWN, PLACES_SHOWN - Math.ceil(Math.log10(exact)));
  return Math.ceil(exact * scale) / scale;
}

export function typedCure(
  { subject, input, way }: Loosening,
  distance: number,
): Required<Pick<Cure, "subject" | "changes" | "value">> {
  return { subject, changes: changesOf(input, way * distance), value: tidy(net(input.value, way * distance)) };
}
