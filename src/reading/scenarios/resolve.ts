/** Turns the names in a wish into a network's places and lanes, and checks that it reaches something. */
import { changed, valuesOf } from "../../planning/changes/apply";
import { type Change, LANE_INPUTS, type Target, type What } from "../../planning/changes/change";
import { select } from "../../planning/changes/select";
import type { Problem } from "../../planning/problem";
import { type Message, say } from "../../text/message";
import { nameKey } from "../cells/names";
import {
  columnCalled,
  type Columns,
  type Condition,
  distancesIn,
  lanesWhere,
  NO_COLUMNS,
  parseWhere,
  placesWhere,
} from "./columns";
import { PlaceFinder } from "./place-finder";
import { cellsAt } from "./resolve-cell";
import {
  actionOf,
  DESIGN_INPUTS,
  type Resolver,
  type ScenarioChange,
  type ScenarioTarget,
  type ScenarioWhat,
} from "./scenario-change";
import { type NamedTarget, type Objections, quoted, unknownWhat, type Wish } from "./wish";

/** A change to more numbers than this is taken on trust to alter some of them. */
const MOST_CHECKED = 100_000;

export const concernsLanes = (what: ScenarioWhat): boolean =>
  what === "column" || (LANE_INPUTS as readonly string[]).includes(what);

/** What a network's scenarios know of the workbook. */
export interface Tables {
  readonly columns: Columns;
  /** Where an address without a sheet points. */
  readonly sheet: string;
}

export class FlowResolver implements Resolver {
  protected readonly finder: PlaceFinder;

  constructor(
    protected readonly problem: Problem,
    protected readonly tables: Tables = { columns: NO_COLUMNS, sheet: "" },
  ) {
    this.finder = new PlaceFinder(problem);
  }

  change(wish: Wish, objections: Objections, earlier: readonly ScenarioChange[] = []): ScenarioChange | undefined {
    const target = this.target(wish, objections);
    if (!target) return undefined;
    const change = { ...target, ...actionOf(wish) };
    if (wish.per) return this.byDistance(change, wish.per, objections);
    if (
      !earlier.some(({ what }) => what === wish.what || what === "cost") &&
      !change.cells &&
      this.altersNothing(change)
    ) {
      objections.warn(
        "value",
        say`This changes nothing: what it applies to is closed, has no limit, or has this value already.`,
      );
    }
    return change;
  }

  target(named: NamedTarget, objections: Objections): ScenarioTarget | undefined {
    if (named.what === "cell") return cellsAt(named, this.tables.sheet, objections);
    const conditions = parseWhere(named.where ?? "", objections);
    const target = conditions && this.group(named, conditions, objections);
    return target?.what === "column" ? this.columnCells(target, named.column ?? "", objections) : target;
  }

  protected group(
    named: NamedTarget,
    conditions: readonly Condition[],
    objections: Objections,
  ): ScenarioTarget | undefined {
    if ((DESIGN_INPUTS as readonly string[]).includes(named.what))
      return objections.refuse(
        "what",
        say`This plan has no sites to choose and no carriers' volumes. To close a depot, set its throughput to 0.`,
      );
    const target = this.placesAndLanes(named, conditions, objections);
    if (!target || this.selected(target).length > 0) return target;
    if (conditions.length > 0)
      return objections.refuse("where", say`Nothing that this change applies to meets this condition.`);
    const { from, to } = target;
    const [start, end] = concernsLanes(named.what)
      ? [from && quoted(named.from), to && quoted(named.to)]
      : [from && quoted(named.from || named.to)];
    const message = concernsLanes(named.what) ? noLane(start, end) : noPlace(named.what as What, start);
    return objections.refuse(from && named.from ? "from" : (from ?? to) ? "to" : "what", message);
  }

  protected placesAndLanes(
    named: NamedTarget,
    conditions: readonly Condition[],
    objections: Objections,
  ): ScenarioTarget | undefined {
    const { what } = named;
    const { problem, tables } = this;
    const [from, to] = (["from", "to"] as const).map((end) => this.finder.find(named[end], end, objections));
    if (objections.failed) return undefined;
    if (concernsLanes(what)) {
      const lanes = conditions.length > 0 ? lanesWhere(problem, tables.columns, conditions, objections) : undefined;
      return objections.failed ? undefined : { what, from, to, ...(lanes && { lanes }) };
    }
    if (from && to && nameKey(named.from) !== nameKey(named.to))
      return objections.refuse(
        what === "demand" ? "from" : "to",
        say`This change is to a place, not to a lane. Name one place only.`,
      );
    const places =
      conditions.length > 0
        ? placesWhere(from ?? to ?? [...problem.places.keys()], tables.columns, conditions, objections)
        : (from ?? to);
    return objections.failed ? undefined : { what, from: places };
  }

  /** The lanes or places that a target stands for. */
  protected selected(target: ScenarioTarget): ArrayLike<number> {
    return select(this.problem, { ...target, what: target.what === "column" ? "cost" : target.what } as Target).indices;
  }

  protected altersNothing(change: ScenarioChange): boolean {
    const { problem } = this;
    const selection = select(problem, change as Change);
    if (selection.indices.length > MOST_CHECKED) return false;
    if (change.what === "capacity" && selection.indices.every((lane) => problem.lanes.cost[lane] === Infinity))
      return true;
    const before = valuesOf(problem, change.what as What, selection);
    return changed(before, change as Change).every((value, at) => value === before[at]);
  }

  private columnCells(target: ScenarioTarget, heading: string, objections: Objections): ScenarioTarget | undefined {
    const column = columnCalled(this.tables.columns.lanes, heading);
    if (!column?.cellOf) return objections.refuse("what", unknownWhat(heading));
    // Over periods, one row of the rates is several lanes.
    const cells = new Map(
      Array.from(this.selected(target), (lane) => column.cellOf?.(lane)).flatMap((cell) =>
        cell ? [[`${cell.sheet}!${cell.row}`, cell] as const] : [],
      ),
    );
    if (cells.size > 0) return { what: "column", cells: [...cells.values()] };
    return objections.refuse("what", say`The table of those lanes has no column “${column.heading}”.`);
  }

  private byDistance(change: ScenarioChange, unit: "mile" | "km", objections: Objections): ScenarioChange | undefined {
    const weights = distancesIn(unit, this.tables.columns);
    if (weights && Array.from(this.selected(change)).every((lane) => Number.isFinite(weights[lane])))
      return { ...change, weights };
    return objections.refuse(
      "how",
      say`Each of those lanes needs its distance, in a column of the rates headed Miles or Km.`,
    );
  }
}

function noLane(from: string | undefined, to: string | undefined): Message {
  if (from && to) return say`No lane runs from ${from} to ${to}. Check the two ends, or add the lane to your table.`;
  if (from) return say`No open lane leaves ${from}. For the lanes that reach it, name it under To.`;
  if (to) return say`No open lane reaches ${to}. For the lanes that leave it, name it under From.`;
  return say`No lane is open.`;
}

function noPlace(what: What, name: string | undefined): Message {
  switch (what) {
    case "supply":
    case "production":
      return name
        ? say`${name} is not a source. Change demand for a destination, or throughput for a depot.`
        : say`There are no sources.`;
    case "demand":
      return name
        ? say`${name} is not a destination. Change supply for a source, or throughput for a depot.`
        : say`There are no destinations.`;
    case "holding":
      return name ? say`${name} keeps no stock from one period to the next.` : say`No place keeps stock.`;
    default:
      return name
        ? say`${name} is not a depot. Change supply for a source, or demand for a destination.`
        : say`There are no depots.`;
  }
}
