import type { Int } from "./kernel/int";

/** A number from 0 up to 1 that looks random, but depends on `key` alone: the same input always gives the same plan. */
export function scramble(key: Int): number {
  let mixed = Math.imul(key + 1, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  const signed = (mixed ^ (mixed >>> 16)) / 2 ** 32;
  return signed < 0 ? signed + 1 : signed;
}
