import type { Expect } from "../../hosts/contract";

const LONGEST_SHOWN = 160;

/** As much of jest's `expect` as the contract uses. */
export const expect: Expect = (actual) => {
  function check(holds: boolean, expected: unknown): void {
    if (!holds) throw new Error(`expected ${shown(expected)}, got ${shown(actual)}`);
  }
  return {
    toEqual: (expected) => check(matches(actual, expected) && matches(expected, actual), expected),
    toMatchObject: (expected) => check(matches(actual, expected), expected),
    toMatch: (pattern) => check(typeof actual === "string" && pattern.test(actual), String(pattern)),
  };
};

/** Whether `actual` has all that `expected` has. Lists must be of one length. */
function matches(actual: unknown, expected: unknown): boolean {
  if (typeof expected !== "object" || expected === null) return actual === expected;
  if (typeof actual !== "object" || actual === null) return false;
  if (Array.isArray(expected) && !(Array.isArray(actual) && actual.length === expected.length)) return false;
  return Object.entries(expected).every(([key, value]) => matches((actual as Record<string, unknown>)[key], value));
}

const shown = (value: unknown): string =>
  value === undefined ? "nothing" : JSON.stringify(value).slice(0, LONGEST_SHOWN);
