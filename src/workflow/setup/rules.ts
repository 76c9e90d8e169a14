/** The rules of a network design that a set-up holds, and how the user switches one off or adds one. */
import { RULE_KINDS, type RuleKind } from "../../reading/design-roles";
import type { RangeRole, Setup, TableKind } from "../../reading/setup";
import { say, type Message } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { addTable, type SetupEdit } from "../setup-edits";

interface Rule {
  readonly name: Message;
  /** Any of these roles, in a table of any of these kinds, states the rule. */
  readonly kinds: readonly TableKind[];
  readonly roles: readonly RangeRole[];
  /** What holds once it is off, where that is not plain. */
  readonly whenOff?: Message;
}

const LANES = ["lanes", "grid"] as const;
const SITES = ["supply", "depots"] as const;

const RULES: Readonly<Record<RuleKind, Rule>> = {
  products: {
    name: say`Each product is planned apart`,
    kinds: ["demand", ...SITES, ...LANES],
    roles: ["products"],
    whenOff: say`All products count as one.`,
  },
  productSizes: { name: say`Products differ in size`, kinds: ["products"], roles: ["sizes", "packing"] },
  fixedCosts: { name: say`An open site pays its fixed cost`, kinds: SITES, roles: ["fixedCosts"] },
  mustOpen: { name: say`Some sites must stay open`, kinds: SITES, roles: ["mustOpen"] },
  siteCount: { name: say`The number of sites is limited`, kinds: ["rules"], roles: ["mostSites", "leastSites"] },
  singleSource: {
    name: say`A customer is served from one site`,
    kinds: ["demand", "places", "rules"],
    roles: ["singleSource"],
  },
  wholeLoads: {
    name: say`Whole trucks are paid for`,
    kinds: LANES,
    roles: ["loadSizes"],
    whenOff: say`Part loads are paid pro rata.`,
  },
  laneCharges: { name: say`A lane that is used pays a fixed charge`, kinds: LANES, roles: ["laneCharges"] },
  minimumCharges: { name: say`A lane that is used pays a minimum charge`, kinds: LANES, roles: ["minimumCharges"] },
  smallestShipments: { name: say`A shipment has a smallest size`, kinds: LANES, roles: ["smallestShipments"] },
  bands: { name: say`Rates depend on the volume`, kinds: LANES, roles: ["bandStarts", "bandEnds"] },
  losses: { name: say`Some of what is sent is lost`, kinds: LANES, roles: ["losses"] },
  carrierLimits: {
    name: say`Carriers have a least or a most`,
    kinds: ["carriers"],
    roles: ["minimums", "capacities", "leastShares", "mostShares"],
  },
  emissionsCap: { name: say`Emissions are capped`, kinds: ["rules"], roles: ["emissionsCap"] },
};

export interface RuleLine extends Pick<Rule, "name" | "whenOff"> {
  readonly kind: RuleKind;
  /** The first cells that state it. Without any, it can be added. */
  readonly cells?: RangeAddress;
  readonly off: boolean;
}

export function ruleLines({ tables, rulesOff = [] }: Setup): RuleLine[] {
  return RULE_KINDS.map((kind) => {
    const { name, whenOff, kinds, roles } = RULES[kind];
    const stating = tables.filter((table) => kinds.includes(table.kind));
    const cells = stating.flatMap(({ ranges }) => roles.flatMap((role) => ranges[role] ?? [])).at(0);
    return { kind, name, whenOff, cells, off: rulesOff.includes(kind) };
  });
}

export function switchRule(kind: RuleKind, on: boolean): SetupEdit {
  return (setup) => {
    const others = (setup.rulesOff ?? []).filter((other) => other !== kind);
    return { ...setup, rulesOff: on ? others : [...others, kind] };
  };
}

/** Where the cells of a rule can go: a role in one of the set-up's tables, or in a new one at `index`. */
export interface RulePlace {
  readonly kind: TableKind;
  readonly index: number;
  readonly role: RangeRole;
}

/** Tables that hold nothing but rules, and so are added along with one. */
const OF_RULES: readonly TableKind[] = ["rules", "products", "carriers"];

export function placesFor(rule: RuleKind, { tables }: Setup): RulePlace[] {
  const { kinds, roles } = RULES[rule];
  return kinds.flatMap((kind) => {
    const present = tables.flatMap((table, index) => (table.kind === kind ? [index] : []));
    const indexes = present.length === 0 && OF_RULES.includes(kind) ? [tables.length] : present;
    // A table of products or carriers needs their names too.
    const needed: readonly RangeRole[] = kind === "products" || kind === "carriers" ? ["names", ...roles] : roles;
    return indexes.flatMap((index) => needed.map((role) => ({ kind, index, role })));
  });
}

/** Adds the table of a place, if the set-up has not got it yet. */
export function makeRoomFor({ kind, index }: RulePlace): SetupEdit {
  return (setup) => (index < setup.tables.length ? setup : addTable(kind)(setup));
}
