import { isPlaced, type MapData } from "../handover/map-data";
import { loadOutlines, type Outlines } from "./outlines";
import { type Scene, sceneOf, type SceneOptions } from "./scene";

let outlines: Outlines | undefined;

/** Nothing if no place has a position, and then the outlines are not even loaded. */
export async function drawMap(data: MapData, options: SceneOptions): Promise<Scene | undefined> {
  if (!data.places.some(isPlaced)) return undefined;
  outlines ??= await loadOutlines();
  return sceneOf(data, outlines, options);
}
