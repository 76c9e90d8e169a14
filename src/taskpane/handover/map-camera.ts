/** Which part of a map is in view. */
import type { Scene, Spot } from "../../map/scene";

/** The middle of the view, in the scene's units. At a zoom of 1 the whole scene shows. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

type Size = Pick<Scene, "width" | "height">;
type Point = Pick<Camera, "x" | "y">;

const MOST_ZOOM = 64;

export const wholeOf = ({ width, height }: Size): Camera => ({ x: width / 2, y: height / 2, zoom: 1 });

/** The view never leaves the scene. */
export function kept({ x, y, zoom }: Camera, { width, height }: Size): Camera {
  const within = (value: number, side: number): number =>
    Math.max(side / 2 / zoom, Math.min(side - side / 2 / zoom, value));
  return { x: within(x, width), y: within(y, height), zoom };
}

/** `about` stays where it is on the screen. */
export function zoomed(camera: Camera, factor: number, size: Size, about: Point = camera): Camera {
  const zoom = Math.max(1, Math.min(MOST_ZOOM, camera.zoom * factor));
  const share = camera.zoom / zoom;
  return kept({ x: about.x + (camera.x - about.x) * share, y: about.y + (camera.y - about.y) * share, zoom }, size);
}

/** A site is drawn over the customers around it, so it counts as nearer. */
export function nearestSpot(spots: readonly Spot[], { x, y }: Point, reach: number): Spot | undefined {
  let [nearest, least]: [Spot | undefined, number] = [undefined, reach];
  for (const spot of spots) {
    const distance = Math.hypot(spot.x - x, spot.y - y) - (spot.place.role === "demand" ? 0 : reach / 3);
    if (distance < least) [nearest, least] = [spot, distance];
  }
  return nearest;
}
