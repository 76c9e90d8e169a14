import { textWidth } from "../text/width";
import type { SiteMark } from "./scene";

const LETTER = { width: 5.5, height: 12 };

/** The sites whose names can be written without running into a busier site's. `pixel` is the size of one in the scene's units. */
export function withRoomForLabels(sites: readonly SiteMark[], pixel: number): SiteMark[] {
  const reach = ({ label = "" }: SiteMark): number => (pixel * LETTER.width * textWidth(label)) / 2;
  const labelled: SiteMark[] = [];
  for (const site of sites.filter(({ label }) => label !== undefined).sort((a, b) => b.place.volume - a.place.volume)) {
    const clashes = (other: SiteMark): boolean =>
      Math.abs(other.y - site.y) < pixel * LETTER.height && Math.abs(other.x - site.x) < reach(other) + reach(site);
    if (!labelled.some(clashes)) labelled.push(site);
  }
  return labelled;
}
