/** Says in one line each which rules a design follows. */
import { type Message, say } from "../../../text/message";
import type { RuleKind } from "../../design-roles";
import { at } from "../../ranges";
import type { RangeRole, TableKind } from "../../setup";
import type { Build } from "../build";
import { isOn } from "./design-build";

interface Rule {
  /** Any of these brings the rule in, in any kind of table unless some are named. */
  readonly roles: readonly RangeRole[];
  readonly kinds?: readonly TableKind[];
  readonly line: (where: string) => Message;
}

const RULES: Readonly<Record<RuleKind, Rule>> = {
  products: {
    roles: ["products"],
    kinds: ["demand", "supply", "depots", "lanes", "grid"],
    line: (where) => say`Each product in ${where} balances on its own. A limit that names no product is shared by all.`,
  },
  productSizes: {
    roles: ["sizes", "packing"],
    line: (where) => say`Products are converted by their sizes in ${where}.`,
  },
  fixedCosts: {
    roles: ["fixedCosts"],
    line: (where) => say`A site pays its fixed cost in ${where} if it is open. A closed site carries nothing.`,
  },
  mustOpen: { roles: ["mustOpen"], line: (where) => say`The sites that are marked in ${where} must be open.` },
  siteCount: { roles: ["mostSites", "leastSites"], line: (where) => say`${where} limits the number of open sites.` },
  singleSource: {
    roles: ["singleSource"],
    line: (where) => say`Where ${where} says so, a customer gets everything from one site.`,
  },
  wholeLoads: { roles: ["loadSizes"], line: (where) => say`Whole trucks are paid for, of the size in ${where}.` },
  laneCharges: {
    roles: ["laneCharges"],
    line: (where) => say`A lane pays its charge in ${where} if it carries anything.`,
  },
  minimumCharges: {
    roles: ["minimumCharges"],
    line: (where) => say`A lane that is used costs at least its minimum charge in ${where}.`,
  },
  smallestShipments: {
    roles: ["smallestShipments"],
    line: (where) => say`A lane carries nothing, or at least its amount in ${where}.`,
  },
  bands: {
    roles: ["bandStarts", "bandEnds"],
    line: (where) => say`The band in ${where} that a lane's total falls in prices all of it.`,
  },
  losses: {
    roles: ["losses"],
    line: (where) => say`The share in ${where} of what is sent does not arrive. The rate is paid on what is sent.`,
  },
  carrierLimits: {
    roles: ["minimums", "capacities", "leastShares", "mostShares"],
    kinds: ["carriers"],
    line: (where) => say`${where} limits what each carrier moves. A share is of the total volume.`,
  },
  emissionsCap: { roles: ["emissionsCap"], line: (where) => say`Total emissions are capped by ${where}.` },
};

export function noteRules({ setup, findings }: Build, byProduct: boolean): void {
  for (const key of Object.keys(RULES) as RuleKind[]) {
    const { roles, kinds, line } = RULES[key];
    const holders = setup.tables.filter(({ kind }) => kinds?.includes(kind) ?? true);
    const cell = holders.flatMap(({ ranges }) => roles.flatMap((role) => ranges[role] ?? [])).at(0);
    if (!cell) continue;
    if (!isOn(setup, key)) findings.note(say`The rule in ${at(cell)} is switched off in the set-up.`, cell);
    else if (key !== "products" || byProduct) findings.note(line(at(cell)), cell);
  }
}
