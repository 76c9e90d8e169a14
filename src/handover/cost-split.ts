/** The total by what it is spent on. */
import { sumOf } from "../planning/precision";
import type { Role } from "../planning/problem";
import { type Message, say } from "../text/message";
import type { Charge, ItemisedPlan } from "./itemised";

export interface CostLine {
  readonly label: Message;
  readonly amount: number;
}

const CHARGE_NAMES: Readonly<Record<Charge["kind"], Message>> = {
  production: say`Production`,
  handling: say`Handling`,
  stock: say`Stock`,
  fixed: say`Fixed costs`,
  receiving: say`At the destinations`,
  penalties: say`Penalties`,
};

const LEGS: readonly (readonly [Role, Role, Message])[] = [
  ["supply", "transit", say`Freight, sources to depots`],
  ["transit", "transit", say`Freight between depots`],
  ["transit", "demand", say`Freight, depots to destinations`],
  ["supply", "demand", say`Freight, sources to destinations`],
];

/** In the order that goods meet them. The lines add up to the total. */
export function costSplit({ places, shipments, charges, total }: ItemisedPlan): CostLine[] {
  const charged = (kind: Charge["kind"]): CostLine => ({
    label: CHARGE_NAMES[kind],
    amount: sumOf(charges.filter((charge) => charge.kind === kind).map(({ amount }) => amount)),
  });
  const byLeg = [...LEGS, undefined].map((): number[] => []);
  for (const { from, to, amount } of shipments) {
    const leg = LEGS.findIndex(([start, end]) => places[from.place].role === start && places[to.place].role === end);
    byLeg.at(leg)?.push(amount);
  }
  const lines = [
    charged("production"),
    ...byLeg.map((amounts, leg) => ({ label: LEGS.at(leg)?.[2] ?? say`Other freight`, amount: sumOf(amounts) })),
    ...(["handling", "stock", "fixed", "receiving", "penalties"] as const).map(charged),
  ];
  const rest = sumOf([total, ...lines.map(({ amount }) => -amount)]);
  const isRest = Math.abs(rest) > 1e-9 * sumOf(lines.map(({ amount }) => Math.abs(amount)));
  return [...lines, ...(isRest ? [{ label: say`Other`, amount: rest }] : [])].filter(({ amount }) => amount !== 0);
}
