/** What a form can offer for one model: the kinds of input that it has, its places by name, and its columns. */
import { type Role, LaneUse } from "../../planning/problem";
import { nameKey, nameOf } from "../../reading/cells/names";
import { unitOf } from "../../reading/cells/units";
import type { ModelReading } from "../../reading/reading";
import { type Column, type Columns, legColumn, NO_COLUMNS } from "../../reading/scenarios/columns";
import { concernsLanes } from "../../reading/scenarios/resolve";
import type { ScenarioWhat as What } from "../../reading/scenarios/scenario-change";
import { formatRange } from "../../workbook/address";
import type { Pace } from "../../workbook/pace";
import { tracedOf } from "../models/traced";

type Kind = Role | "site" | "carrier" | "cell";

/** A column that has few enough different texts to choose among. */
export interface Filter {
  readonly heading: string;
  readonly values: readonly string[];
}

export interface Suggestions {
  readonly names: readonly string[];
  /** How many match in all. */
  readonly total: number;
  /** The name that the text is, whole, if there is one. */
  readonly exact?: string;
}

interface Name {
  readonly name: string;
  readonly key: string;
  readonly roles: Set<Kind>;
}

const MOST_SUGGESTED = 30;
const MOST_FILTER_VALUES = 60;
const searchKey = (text: string): string => nameKey(text.normalize("NFKD").replace(/\p{M}/gu, ""));

export class Choices {
  readonly inputs: readonly What[];
  readonly periods: readonly string[];
  /** The headings of the rates' columns of numbers. */
  readonly numberColumns: readonly string[];
  readonly distance?: "mile" | "km";
  private readonly filters: Readonly<Record<"lanes" | "places" | "products", readonly Filter[]>>;

  static async of(reading: ModelReading, pace: Pace, columns = NO_COLUMNS): Promise<Choices> {
    const names = new Map<string, Name>();
    await pace.each(namesIn(reading), ({ name, role }) => {
      if (!names.get(name)?.roles.add(role)) names.set(name, { name, key: searchKey(name), roles: new Set([role]) });
    });
    return new Choices(reading, columns, [...names.values()]);
  }

  private constructor(
    reading: ModelReading,
    columns: Columns,
    private readonly names: readonly Name[],
  ) {
    const design = reading.kind === "design" ? reading.model : undefined;
    const network = tracedOf(reading)?.network;
    this.periods = (reading.kind === "flow" && reading.problem.periods) || [];
    this.inputs = inputsOf(reading);
    this.numberColumns = columns.lanes
      .filter(({ values }) =>
        values.some((value) => typeof value === "number" || (typeof value === "string" && /\d\s*%$/.test(value))),
      )
      .map(({ heading }) => heading);
    this.distance = (["mile", "km"] as const).find((unit) =>
      this.numberColumns.some((heading) => unitOf(heading).distance === unit),
    );
    const legs = network && columns.lanes.length > 0 && this.inputs.includes("throughput") ? [legColumn(network)] : [];
    const keys = (heading: string, values: readonly string[] = []): Column[] =>
      values.length > 0 ? [{ heading, values }] : [];
    this.filters = {
      lanes: filtersIn([...keys("Carrier", design?.carriers), ...columns.lanes, ...legs]),
      places: filtersIn(columns.places),
      products: filtersIn(keys("Product", design?.products)),
    };
  }

  filtersFor(what: What): Filter[] {
    if (what === "cell" || what === "least" || what === "most") return [];
    const { lanes, places, products } = this.filters;
    const all = [
      ...(what === "site" || what === "fixedCost" ? [] : products),
      ...(concernsLanes(what) ? lanes : []),
      ...places,
    ];
    return all.filter(({ heading }, at) => all.findIndex((other) => other.heading === heading) === at);
  }

  /** The places that suit one end of a change and have `text` in their names: those that start with it first. */
  suggest(what: What, end: "from" | "to", text: string): Suggestions {
    const wanted = searchKey(text);
    const suiting = rolesFor(what, end);
    const found = this.names.filter(
      ({ key, roles }) => key.includes(wanted) && suiting.some((role) => roles.has(role)),
    );
    const rank = ({ key }: Name): number => (key === wanted ? 0 : key.startsWith(wanted) ? 1 : 2);
    const first = found.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_SUGGESTED);
    const exact = found.find(({ name, key }) => key === wanted && nameKey(name) === nameKey(text))?.name;
    return { names: first.map(({ name }) => name), total: found.length, exact };
  }
}

function namesIn(reading: ModelReading): readonly { readonly name: string; readonly role: Kind }[] {
  if (reading.kind === "flow") return reading.problem.places;
  if (reading.kind === "linear") {
    const counts = new Map<string, number>();
    for (const { name } of reading.inputs) counts.set(name, (counts.get(name) ?? 0) + 1);
    return reading.inputs.map(({ name, cell }) => ({
      name: counts.get(name) === 1 ? name : formatRange(cell),
      role: "cell",
    }));
  }
  const { places, carriers = [] } = reading.model;
  return [
    ...places,
    ...places.flatMap(({ name, site }) => (site ? [{ name, role: "site" as const }] : [])),
    ...carriers.map((name) => ({ name, role: "carrier" as const })),
  ];
}

function inputsOf(reading: ModelReading): What[] {
  if (reading.kind === "linear") return ["cell"];
  const { places, lanes } = reading.kind === "flow" ? reading.problem : reading.model;
  const design = reading.kind === "design" ? reading.model : undefined;
  const has = (role: Role, withCost = false): boolean =>
    places.some(
      (place) =>
        place.role === role && (!withCost || place.unitCost !== undefined || design?.terms?.unitCost !== undefined),
    );
  const hasSites = design?.places.some(({ site }) => site) ?? false;
  const hasCarriers = design?.limits?.some(({ kind }) => kind === "carrier") ?? false;
  const offered: Partial<Record<What, boolean>> = {
    cost: true,
    site: hasSites,
    fixedCost: hasSites,
    supply: has("supply"),
    demand: has("demand"),
    capacity: true,
    minimum: true,
    throughput: has("transit"),
    production: has("supply", true),
    handling: has("transit", true),
    holding: design ? design.periods !== undefined : "use" in lanes && lanes.use?.includes(LaneUse.holding),
    least: hasCarriers,
    most: hasCarriers,
  };
  return (Object.keys(offered) as What[]).filter((what) => offered[what]);
}

/** A column that only tells its rows apart, such as their names, is no filter. */
function filtersIn(columns: readonly Column[]): Filter[] {
  return columns.flatMap(({ heading, values }) => {
    const texts = values.filter((value) => typeof value === "string");
    const distinct = [...new Set(texts)].map(nameOf).filter((text) => !/[;|]/.test(text));
    const groupsRows = distinct.length < texts.length || heading === "Product" || heading === "Carrier";
    return groupsRows && distinct.length > 1 && distinct.length <= MOST_FILTER_VALUES
      ? [{ heading, values: distinct.sort() }]
      : [];
  });
}

function rolesFor(what: What, end: "from" | "to"): Kind[] {
  if (concernsLanes(what)) return [end === "from" ? "supply" : "demand", "transit"];
  if (what === "cell") return ["cell"];
  if (what === "site" || what === "fixedCost") return ["site"];
  if (what === "least" || what === "most") return ["carrier"];
  if (what === "holding") return ["supply", "transit", "demand"];
  if (what === "throughput" || what === "handling") return ["transit"];
  return [what === "demand" ? "demand" : "supply"];
}
