import { withRoomForLabels } from "../../map/labels";
import type { Scene, SiteMark } from "../../map/scene";
import { say } from "../../text/message";
import type { Wording } from "../../text/wording";
import { type Markup, markup } from "./html";

const [SEA, LAND, BORDER, INK] = ["#eaf1f7", "#fbfaf7", "#c4c4c4", "#1b1b1b"];
/** The scene is drawn about this much larger than the pane draws it, and its marks grow less. */
const MARK_SCALE = 1.8;

export function mapFigure(
  { width, height, land, borders, strokes, sites, legend, notes }: Scene,
  words: Wording,
): Markup {
  const paths = strokes.map(
    ({ path, colour, size, opacity, dashed }) =>
      markup`<path d="${path}" stroke="${colour}" stroke-width="${size * MARK_SCALE}" stroke-opacity="${opacity}" stroke-dasharray="${dashed ? "6 8" : "none"}"/>`,
  );
  const placed = ({ x, y }: SiteMark): string => `translate(${x} ${y}) scale(${MARK_SCALE})`;
  const marks = sites.map(
    (site) =>
      markup`<path transform="${placed(site)}" d="${site.shape}" fill="${site.isClosed ? LAND : site.colour}" stroke="${INK}"/>`,
  );
  const labels = withRoomForLabels(sites, MARK_SCALE).map(
    (site) =>
      markup`<text transform="${placed(site)}" y="-9" text-anchor="middle" font-size="9" fill="${INK}" stroke="${LAND}" stroke-width="2.5" paint-order="stroke">${site.label}</text>`,
  );
  const keys = legend.map(
    ({ label, colour, shape }) =>
      markup`<span><svg width="14" height="14" viewBox="-7 -7 14 14" aria-hidden="true"><path d="${shape}" fill="${colour ?? "none"}" stroke="${colour ?? INK}"/></svg> ${words(label)}</span>`,
  );
  return markup`<figure><svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${words(say`Map of the plan`)}">
<rect width="${width}" height="${height}" fill="${SEA}"/><path d="${land}" fill="${LAND}" stroke="${BORDER}"/><path d="${borders}" fill="none" stroke="${BORDER}" stroke-width="0.7"/>
<g fill="none" stroke-linecap="round">${paths}</g>${marks}${labels}</svg>
<figcaption class="note">${keys}<br>${notes.map((note) => `${words(note)} `)}</figcaption></figure>`;
}
