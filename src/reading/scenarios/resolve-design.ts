/** The same for a design, which also has sites, products and carriers. */
import { applyDesignChanges } from "../../design/changes/apply";
import type { DesignChange, NumberChange } from "../../design/changes/change";
import { selectLanes } from "../../design/changes/select";
import type { DesignProblem } from "../../design/problem";
import { changedByLane, ChangeError } from "../../planning/changes/apply";
import type { Change } from "../../planning/changes/change";
import { say } from "../../text/message";
import { nameKey } from "../cells/names";
import { type Condition, meeting } from "./columns";
import { concernsLanes, FlowResolver, type Tables } from "./resolve";
import type { ScenarioChange, ScenarioTarget } from "./scenario-change";
import { type NamedTarget, type Objections, quoted } from "./wish";

const KEY_HEADINGS = {
  products: ["product", "sku", "material", "item", "製品"],
  carriers: ["carrier", "mode", "運送会社"],
};

export class DesignResolver extends FlowResolver {
  constructor(
    private readonly design: DesignProblem,
    tables: Tables,
  ) {
    super({ kind: "network", direction: design.direction, places: design.places, lanes: design.lanes }, tables);
  }

  protected override group(
    named: NamedTarget,
    all: readonly Condition[],
    objections: Objections,
  ): ScenarioTarget | undefined {
    const { what } = named;
    const isOfCarriers = what === "least" || what === "most";
    const carrier = isOfCarriers && (named.from || named.to);
    const conditions = carrier ? [...all, { heading: "Carrier", values: [carrier], negated: false }] : all;
    const [products, carriers] = (["products", "carriers"] as const).map((key) =>
      this.keysWhere(key, conditions, objections),
    );
    const others = conditions.filter(
      (condition) => !this.isOn("products", condition) && !this.isOn("carriers", condition),
    );
    const found = this.placesAndLanes(isOfCarriers ? { ...named, from: "", to: "" } : named, others, objections);
    if (!found) return undefined;
    if (carriers && !isOfCarriers && !concernsLanes(what))
      return objections.refuse("where", say`A carrier chooses lanes, and this change is to places.`);
    if (what === "site" || what === "fixedCost") {
      const sites = (found.from ?? [...this.design.places.keys()]).filter((place) => this.design.places[place].site);
      if (products)
        return objections.refuse("where", say`A site is open, and its fixed cost is paid, for all products together.`);
      const name = quoted(named.from || named.to);
      return sites.length > 0
        ? { what, from: sites }
        : objections.refuse(
            "from",
            name
              ? say`${name} is not a site that can be opened or closed. Give it a fixed cost.`
              : say`No site fits this change.`,
          );
    }
    const target = { ...found, products, carriers };
    return concernsLanes(what) && this.selected(target).length === 0
      ? objections.refuse(all.length > 0 ? "where" : "from", say`No open lane fits this change.`)
      : target;
  }

  protected override selected(target: ScenarioTarget): number[] {
    const { cost } = this.design.lanes;
    const isNamed = target.from !== undefined && target.to !== undefined;
    return selectLanes(this.design, target as NumberChange).filter((lane) => isNamed || cost[lane] < Infinity);
  }

  /** Applying a change says when it matches nothing. */
  protected override altersNothing(): boolean {
    return false;
  }

  private isOn(key: keyof typeof KEY_HEADINGS, { heading }: Condition): boolean {
    return this.design[key] !== undefined && KEY_HEADINGS[key].includes(nameKey(heading));
  }

  private keysWhere(
    key: keyof typeof KEY_HEADINGS,
    conditions: readonly Condition[],
    objections: Objections,
  ): number[] | undefined {
    const names = this.design[key] ?? [];
    const tests = conditions
      .filter((condition) => this.isOn(key, condition))
      .map((condition) => meeting(names, condition, objections));
    return tests.length > 0 ? [...names.keys()].filter((at) => tests.every((meets) => meets?.[at])) : undefined;
  }
}

/** In order. Throws a `ChangeError`. */
export function changedDesign(base: DesignProblem, changes: readonly ScenarioChange[]): DesignProblem {
  return changes.reduce((design, change, position) => {
    try {
      return changedOnce(design, change);
    } catch (error) {
      throw error instanceof ChangeError ? new ChangeError(error.explanation, position) : error;
    }
  }, base);
}

function changedOnce(design: DesignProblem, change: ScenarioChange): DesignProblem {
  const { cost } = design.lanes;
  if (change.what === "site")
    return applyDesignChanges(design, [{ what: change.value === 1 ? "open" : "close", from: change.from ?? [] }]);
  const isNamed = change.from !== undefined && change.to !== undefined;
  const lanes = change.lanes?.filter((lane) => isNamed || cost[lane] < Infinity);
  if (!change.weights) return applyDesignChanges(design, [{ ...change, lanes } as DesignChange]);
  if (change.products)
    throw new ChangeError(say`A sum for each mile or km applies to every product on a lane. Leave the product out.`, 0);

  // A lane that is quoted by the truck pays it for each truck.
  const chosen = selectLanes(design, { ...change, lanes } as NumberChange);
  const { loadCost } = design.lanes;
  const added = (rates: Float64Array, isQuoted: (lane: number) => boolean): Float64Array => {
    const [copy, own] = [rates.slice(), chosen.filter(isQuoted)];
    changedByLane(
      Float64Array.from(own, (lane) => rates[lane]),
      own,
      change as Change,
    ).forEach((rate, at) => (copy[own[at]] = rate));
    return copy;
  };
  const isByTruck = (lane: number): boolean => cost[lane] === 0 && Number(loadCost?.[lane]) > 0;
  return {
    ...design,
    lanes: {
      ...design.lanes,
      cost: added(cost, (lane) => !isByTruck(lane)),
      loadCost: loadCost && added(loadCost, isByTruck),
    },
  };
}
