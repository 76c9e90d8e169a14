/** For a tuned engine to tell that a problem has nothing in it that the engine would overlook, even a kind of rule added later. */

/** Whether every other field is absent, or says nothing. */
export function usesOnly<Item extends object>(item: Item, known: readonly (keyof Item)[]): boolean {
  for (const field in item) if (!known.includes(field) && !isBlank(field, item[field])) return false;
  return true;
}

/** The fields in which 0 is a rule, and not the lack of one. Each has its own way to say "none". */
const NONE: Readonly<Record<string, number>> = {
  capacity: Infinity,
  storageLimit: Infinity,
  most: Infinity,
  mostShare: 1,
  product: -1,
  period: -1,
  travelsWith: -1,
  penalty: NaN,
  holdingCost: NaN,
  latenessCost: NaN,
};

function isBlank(field: string, value: unknown): boolean {
  const saysNothing = (number: number): boolean => Number.isNaN(number) || number === (NONE[field] ?? 0);
  if (ArrayBuffer.isView(value)) return (value as Float64Array).every(saysNothing);
  if (Array.isArray(value)) return value.length === 0;
  return typeof value === "number" ? saysNothing(value) : value === undefined || value === false;
}

/** The fields of a place that only name it or put it on a map. */
export const DESCRIPTIVE = ["name", "code", "latitude", "longitude", "role", "amount", "sign"] as const;
