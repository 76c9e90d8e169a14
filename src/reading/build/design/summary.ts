import type { DesignProblem } from "../../../design/problem";
import { type Message, say, series } from "../../../text/message";

/** A design in one line: "12 places, 40 lanes, 3 products, 4 sites to open or close". */
export function summariseDesign({ places, lanes, products = [], periods = [], carriers = [] }: DesignProblem): Message {
  const sites = places.filter(({ site }) => site).length;
  const parts = [
    say`${places.length} places`,
    lanes.cost.length === 1 ? say`1 lane` : say`${lanes.cost.length} lanes`,
    ...(products.length > 1 ? [say`${products.length} products`] : []),
    ...(periods.length > 1 ? [say`${periods.length} periods`] : []),
    ...(carriers.length > 1 ? [say`${carriers.length} carriers`] : []),
    ...(sites > 0 ? [sites === 1 ? say`one site to open or close` : say`${sites} sites to open or close`] : []),
  ];
  return say`${series(parts, "comma")}`;
}
