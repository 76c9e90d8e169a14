import type { Outline } from "../../analysis/scenarios/outlines";
import type { Answer } from "../models/answer";

/** The fields of any answer's JSON that name a quantity or a price. */
interface Named {
  readonly flows: readonly Readonly<
    Partial<Record<"product" | "carrier" | "fromPeriod", string>> & { from: string; to: string; quantity: number }
  >[];
  readonly nodes: readonly Readonly<
    Partial<Record<"product" | "period", string>> & { name: string; shadowPrice: number | null; open?: boolean }
  >[];
  readonly decisions?: readonly { readonly cell: string; readonly name: string; readonly value: number | null }[];
  readonly limits?: readonly {
    readonly cell?: string | null;
    readonly name: string;
    readonly shadowPrice?: number | null;
  }[];
}

const withKeys = (name: string, ...keys: (string | null | undefined)[]): string => {
  const given = keys.filter((key) => key && key !== name);
  return given.length > 0 ? `${name} (${given.join(", ")})` : name;
};

/** Without `inFull`, only its totals. */
export function outlineOf(answer: Answer, inFull: boolean): Outline {
  const { status, objective, shortfall, causes } = answer.view();
  const {
    flows = [],
    nodes = [],
    decisions = [],
    limits = [],
  }: Partial<Named> = inFull ? answer.json({ sensitivity: false }) : {};
  const quantities = new Map(decisions.map(({ name, cell, value }) => [withKeys(name, cell), value ?? 0]));
  for (const { from, to, product, carrier, fromPeriod, quantity } of decisions.length > 0 ? [] : flows) {
    const name = withKeys(`${from} → ${to}`, product, carrier, fromPeriod);
    quantities.set(name, (quantities.get(name) ?? 0) + quantity);
  }
  const prices = [
    ...nodes.map(({ name, product, period, shadowPrice }) => [withKeys(name, product, period), shadowPrice] as const),
    ...limits.map(({ name, cell, shadowPrice }) => [withKeys(name, cell), shadowPrice] as const),
  ];
  return {
    status,
    objective,
    shortfall: status === "shortage" ? shortfall : 0,
    quantities,
    prices: new Map(prices.flatMap(([name, price]) => (typeof price === "number" ? [[name, price] as const] : []))),
    openSites: [...new Set(nodes.filter(({ open }) => open).map(({ name }) => name))],
    remarks: causes.map(({ message }) => message),
  };
}
