/** A wish in a few words: "Cost of every lane from Derby: +10%". */
import { sumOf } from "../../planning/precision";
import type { Direction } from "../../planning/problem";
import { type Message, percent, say, signed } from "../../text/message";
import { nameKey } from "../cells/names";
import type { NamedTarget, Wish } from "./wish";
import { EVERYWHERE } from "./words";

export function describeWish(written: Wish, direction: Direction): Message {
  const [from, to] = [written.from, written.to].map((name) => (EVERYWHERE.test(nameKey(name)) ? "" : name));
  const wish = { ...written, from, to };
  const { what, how, value } = wish;
  const target = describeTarget(wish, direction);
  if (what === "site") return value === 1 ? say`Keep ${target} open` : say`Close ${target}`;
  if (wish.per)
    return wish.per === "km" ? say`${target}: ${signed(value)} a km` : say`${target}: ${signed(value)} a mile`;
  if (wish.onPercentage?.how === "set") return say`${target}: set to ${percent(value)}`;
  if (how === "add") return say`${target}: ${signed(value)}`;
  if (how === "multiply") return say`${target}: ${signed(Number((100 * sumOf([value, -1])).toPrecision(12)))}%`;
  if (value === (what === "cost" ? Infinity : 0)) {
    if (what === "cost" || what === "capacity") return say`Close ${narrowed(lanesOf(wish), wish)}`;
    if (what === "throughput" && (from || to)) return say`Close the ${from || to} depot`;
  }
  return value === Infinity ? say`${target}: no limit` : say`${target}: set to ${value}`;
}

export const describeTarget = (target: NamedTarget, direction: Direction): Message =>
  narrowed(describeGroup(target, direction), target);

const narrowed = (group: Message, { where }: NamedTarget): Message => (where ? say`${group} where ${where}` : group);

function describeGroup(target: NamedTarget, direction: Direction): Message {
  const period = /^\((.+)\)$/.exec(target.from)?.[1];
  if (period) return say`${describeGroup({ ...target, from: "" }, direction)} (${period})`;
  const place = target.from || target.to;
  switch (target.what) {
    case "cost":
      return direction === "maximize" ? say`Profit on ${lanesOf(target)}` : say`Cost of ${lanesOf(target)}`;
    case "capacity":
      return say`Capacity of ${lanesOf(target)}`;
    case "minimum":
      return say`Minimum on ${lanesOf(target)}`;
    case "supply":
      return place ? say`Supply at ${place}` : say`Supply at every source`;
    case "demand":
      return place ? say`Demand at ${place}` : say`Demand at every destination`;
    case "throughput":
      return place ? say`Throughput at ${place}` : say`Throughput at every depot`;
    case "production":
      return place ? say`Production cost at ${place}` : say`Production cost at every source`;
    case "handling":
      return place ? say`Handling cost at ${place}` : say`Handling cost at every depot`;
    case "holding":
      return place ? say`Holding cost at ${place}` : say`Holding cost everywhere`;
    case "fixedCost":
      return place ? say`Fixed cost at ${place}` : say`Fixed cost at every site`;
    case "site":
      return place ? say`${place}` : say`every site`;
    case "least":
      return place ? say`Least volume for ${place}` : say`Least volume for every carrier`;
    case "most":
      return place ? say`Most volume for ${place}` : say`Most volume for every carrier`;
    case "cell":
      return say`${place}`;
    case "column":
      return say`${target.column ?? ""} on ${lanesOf(target)}`;
  }
}

function lanesOf({ from, to }: NamedTarget): Message {
  if (from && to) return say`${from} → ${to}`;
  if (from) return say`every lane from ${from}`;
  return to ? say`every lane to ${to}` : say`every lane`;
}
