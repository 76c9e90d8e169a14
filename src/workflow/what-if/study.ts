/** One model as read, and all that What if needs to know of it, whatever its kind. */
import type { Influences } from "../../analysis/scenarios/influences";
import { applyChanges, ChangeError, valuesOf } from "../../planning/changes/apply";
import type { Change, Target } from "../../planning/changes/change";
import { select } from "../../planning/changes/select";
import type { Direction, Problem } from "../../planning/problem";
import type { ModelReading } from "../../reading/reading";
import { type Columns, NO_COLUMNS } from "../../reading/scenarios/columns";
import { describeTarget } from "../../reading/scenarios/describe";
import { FlowResolver } from "../../reading/scenarios/resolve";
import { InputResolver } from "../../reading/scenarios/resolve-cell";
import { changedDesign, DesignResolver } from "../../reading/scenarios/resolve-design";
import type { Resolver, ScenarioChange, ScenarioTarget } from "../../reading/scenarios/scenario-change";
import { rangesOf, type Setup } from "../../reading/setup";
import { type Message, say } from "../../text/message";
import { formatRange } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";
import { sameNetwork } from "../models/flow/result-view";
import { type Traced, tracedOf } from "../models/traced";
import { readColumns } from "./columns";
import { editsOf, readEdited, valuesIn } from "./read-edited";

/** Past this many lanes, the tables' other columns are fetched only for a scenario that names one. */
const MOST_LANES_UNASKED = 50_000;

export class Study {
  readonly direction: Direction;
  readonly resolver: Resolver;

  /** `needsColumns`: some scenario may choose by a column, or change one. */
  static async of(workbook: Workbook, setup: Setup, reading: ModelReading, needsColumns: boolean): Promise<Study> {
    const traced = tracedOf(reading);
    const isWanted = traced && (needsColumns || traced.network.lanes.cost.length <= MOST_LANES_UNASKED);
    return new Study(workbook, setup, reading, isWanted ? await readColumns(workbook, traced) : undefined);
  }

  constructor(
    private readonly workbook: Workbook,
    readonly setup: Setup,
    readonly reading: ModelReading,
    readonly columns?: Columns,
  ) {
    const tables = { columns: columns ?? NO_COLUMNS, sheet: rangesOf(setup).at(0)?.sheet ?? "" };
    this.direction = reading.kind === "flow" ? reading.problem.direction : reading.model.direction;
    if (reading.kind === "flow") this.resolver = new FlowResolver(reading.problem, tables);
    else if (reading.kind === "design") this.resolver = new DesignResolver(reading.model, tables);
    else this.resolver = new InputResolver(reading.inputs, tables.sheet);
  }

  /** The larger the model, the fewer solves are spent on it. */
  get budget(): { readonly sweepSolves: number; readonly tornadoInputs: number } {
    const { reading } = this;
    const isSmall = reading.kind === "linear" && reading.model.cost.length <= 500;
    const lanes = reading.kind === "flow" ? reading.problem.lanes.cost.length : isSmall ? 1_000_000 : Infinity;
    if (lanes <= 20_000) return { sweepSolves: 240, tornadoInputs: 200 };
    return lanes <= 1_000_000 ? { sweepSolves: 80, tornadoInputs: 40 } : { sweepSolves: 40, tornadoInputs: 15 };
  }

  /** The model with the changes to cells alone. */
  async withCellsChanged(changes: readonly ScenarioChange[]): Promise<ModelReading> {
    const edits = await editsOf(this.workbook, changes);
    return edits.length > 0 ? readEdited(this.workbook, this.setup, edits) : this.reading;
  }

  /** Cells change first, and then the model's own numbers in order. Throws a `UserError`. */
  async changed(changes: readonly ScenarioChange[]): Promise<ModelReading> {
    const reading = await this.withCellsChanged(changes);
    const rest = changes.filter(({ cells }) => !cells);
    if (rest.length === 0) return reading;
    const blame = (position: number): number => changes.indexOf(rest[position]);
    if (!hasSameNumbering(reading, this.reading)) {
      throw new ChangeError(
        say`The cells that this scenario changes alter its places or lanes, so it can make no other kind of change.`,
        blame(0),
      );
    }
    try {
      if (reading.kind === "design") return { ...reading, model: changedDesign(reading.model, rest) };
      return reading.kind === "flow"
        ? { ...reading, problem: applyChanges(reading.problem, rest as Change[]) }
        : reading;
    } catch (error) {
      throw error instanceof ChangeError ? new ChangeError(error.explanation, blame(error.change)) : error;
    }
  }

  /** The value that all of a target's numbers have, if they have one. */
  async commonValue(target: ScenarioTarget): Promise<number | undefined> {
    const { reading } = this;
    const inModel = (): unknown[] =>
      reading.kind === "flow"
        ? [...valuesOf(reading.problem, (target as Target).what, select(reading.problem, target as Target))]
        : [];
    const [first, ...others] = target.cells ? await valuesIn(this.workbook, target.cells) : inModel();
    return typeof first === "number" && first < Infinity && others.every((value) => value === first)
      ? first
      : undefined;
  }

  /** For a ranking of a model that is no flow: a Solver model's typed numbers, or a design's groups of them. */
  likelyInfluences(most: number): Influences<ScenarioTarget> {
    const all = allInfluences(this.reading);
    return { inputs: all.slice(0, most), complete: all.length <= most, unranked: true };
  }
}

const asProblem = ({ places, lanes }: Traced["network"]): Problem => ({
  kind: "network",
  direction: "minimize",
  places,
  lanes,
});

export function hasSameNumbering(a: ModelReading, b: ModelReading): boolean {
  const [first, second] = [a, b].map((reading) => tracedOf(reading)?.network);
  return (
    a.kind === b.kind && first !== undefined && second !== undefined && sameNetwork(asProblem(first), asProblem(second))
  );
}

function allInfluences(reading: ModelReading): Influences<ScenarioTarget>["inputs"] {
  if (reading.kind === "linear") {
    return reading.inputs
      .filter(({ value }) => value !== 0)
      .map(({ name, cell }) => ({
        label: name === formatRange(cell) ? say`${name}` : say`${name} (${formatRange(cell)})`,
        target: { what: "cell", cells: [cell] },
      }));
  }
  if (reading.kind === "flow") return [];
  const { places, terms, products = [], carriers = [] } = reading.model;
  const has = (role: string, field: "amount" | "unitCost"): boolean => {
    const isGiven = (value: number | undefined): boolean => value !== 0 && Number.isFinite(value);
    return (
      places.some((place) => place.role === role && isGiven(place[field])) ||
      (terms?.place.some((place, row) => places[place].role === role && isGiven(terms[field]?.[row])) ?? false)
    );
  };
  const groups = {
    cost: true,
    demand: has("demand", "amount"),
    supply: has("supply", "amount"),
    throughput: has("transit", "amount"),
    fixedCost: places.some(({ site }) => site),
    production: has("supply", "unitCost"),
    handling: has("transit", "unitCost"),
  };
  const described = (what: ScenarioTarget["what"], where?: string): Message =>
    describeTarget({ what, from: "", to: "", where }, reading.model.direction);
  return [
    ...(Object.keys(groups) as (keyof typeof groups)[])
      .filter((what) => groups[what])
      .map((what) => ({ label: described(what), target: { what } })),
    ...carriers.map((name, at) => ({
      label: described("cost", `Carrier = ${name}`),
      target: { what: "cost" as const, carriers: [at] },
    })),
    ...products.map((name, at) => ({
      label: described("demand", `Product = ${name}`),
      target: { what: "demand" as const, products: [at] },
    })),
  ];
}
