/** `Origins` turned round: from a cell to all the numbers that it sets. */
import { type Input, type Share, inputValue, isCost, subjectsOf } from "../../../planning/inputs";
import { sumOf } from "../../../planning/precision";
import type { Problem, Subject } from "../../../planning/problem";
import { figureAt } from "../../../reading/figures";
import { type Origins, laneAt, locate } from "../../../reading/origins";
import { lanesHaveOwnCells, sharesOf } from "../../../reading/shares";
import { MAX_COLUMNS, MAX_ROWS, type RangeAddress, intersect } from "../../../workbook/address";

export interface CellInput extends Input {
  readonly cell: RangeAddress;
}

/** Up to this many lanes, a cell is also checked for being both a cost and a limit. */
const MOST_LANES_AT_ONCE = 200_000;
/** Beyond this many lanes, a list of all that one cell sets would not fit in memory. */
const MOST_LANES_TRACED = 2_000_000;

type Group = "costs" | "limits" | "all";

export class InputCells {
  private readonly ownCells: boolean;
  private readonly sheets = new Map<string, number>();
  /** The cells that set several numbers, by key. Other inputs are made when they are asked for. */
  private readonly shared = new Map<Group, Map<number, CellInput>>();

  /** `conversions` hold factors between units. They may divide one number as they multiply another, so they have no price. */
  constructor(
    private readonly origins: Origins,
    private readonly problem: Problem,
    private readonly conversions: readonly RangeAddress[] = [],
  ) {
    this.ownCells = lanesHaveOwnCells(origins, problem);
  }

  /** Of a sum, the largest line comes first. */
  readonly inputsOf = (subject: Subject): CellInput[] => {
    if (!this.traces(subject)) return [];
    const shared = subject.kind === "lane" && this.ownCells ? undefined : this.sharedAmong(this.groupOf(subject));
    const inputs = this.sharesOf(subject).map(
      ({ cell, value, factor }) =>
        shared?.get(this.keyOf(cell)) ?? { cell, value, sets: [this.shareOf(subject, factor)] },
    );
    const size = ({ value, sets }: Input): number => (sets.length > 1 ? 0 : value * sets[0].factor);
    return subject.kind === "place" ? inputs.sort((a, b) => size(b) - size(a)) : [...new Set(inputs)];
  };

  traces({ kind }: Subject): boolean {
    return kind === "place" || this.ownCells || this.problem.lanes.cost.length <= MOST_LANES_TRACED;
  }

  private sharesOf(subject: Subject): ReturnType<typeof sharesOf> {
    const place = subject.field === "amount" ? this.problem.places[subject.index] : undefined;
    // The 0 of a signed table sets no amount as it stands, but would if it were another number.
    const zero = place?.signed && place.role === "transit" ? locate(this.origins, subject) : undefined;
    const shares = zero ? [{ cell: zero, value: 0, factor: 1 }] : sharesOf(this.origins, this.problem, subject);
    return shares.filter(({ cell }) => !this.conversions.some((range) => intersect(range, cell)));
  }

  /** Of several limits on a lane, the tightest holds. */
  private shareOf(subject: Subject, factor: number): Share {
    const { kind, index, field } = subject;
    const { origin, position = 0 } = (kind === "lane" ? laneAt(this.origins.lanes, index) : undefined) ?? {};
    const limits = kind === "lane" && field !== "cost" ? (origin?.limits?.[field] ?? []) : [];
    if (limits.length < 2) return { subject, factor };
    const gaps = limits.map((figures) => {
      const own = figures.matched?.[position] ?? position;
      const gap = own < 0 ? NaN : Math.abs(sumOf([figureAt(figures, own), -inputValue(this.problem, subject)]));
      return Number.isNaN(gap) ? Infinity : gap;
    });
    return { subject, factor, headroom: gaps.sort((a, b) => a - b || 0)[1] };
  }

  private groupOf(subject: Subject): Group {
    if (this.problem.lanes.cost.length <= MOST_LANES_AT_ONCE) return "all";
    return isCost(subject) ? "costs" : "limits";
  }

  private sharedAmong(group: Group): Map<number, CellInput> {
    let shared = this.shared.get(group);
    if (!shared) this.shared.set(group, (shared = this.findShared(group)));
    return shared;
  }

  private findShared(group: Group): Map<number, CellInput> {
    const keys: number[] = [];
    for (const subject of this.subjectsIn(group))
      for (const { cell } of this.sharesOf(subject)) keys.push(this.keyOf(cell));
    const repeated = new Set(
      Float64Array.from(keys)
        .sort()
        .filter((key, at, all) => key === all[at + 1]),
    );
    const shared = new Map<number, CellInput & { sets: Share[] }>();
    for (const subject of repeated.size > 0 ? this.subjectsIn(group) : []) {
      for (const { cell, value, factor } of this.sharesOf(subject)) {
        const key = this.keyOf(cell);
        if (!repeated.has(key)) continue;
        const input = shared.get(key) ?? { cell, value, sets: [] };
        shared.set(key, input);
        input.sets.push(this.shareOf(subject, factor));
      }
    }
    return shared;
  }

  private *subjectsIn(group: Group): Generator<Subject, void, void> {
    const { lanes } = this.problem;
    const hasLanes = group !== "limits" || (lanes.capacity ?? lanes.minimum) !== undefined;
    const withLanes = hasLanes && !this.ownCells && lanes.cost.length <= MOST_LANES_TRACED;
    for (const subject of subjectsOf(this.problem, withLanes ? undefined : "place"))
      if (this.groupOf(subject) === group) yield subject;
  }

  private keyOf({ sheet, row, column }: RangeAddress): number {
    let index = this.sheets.get(sheet);
    if (index === undefined) this.sheets.set(sheet, (index = this.sheets.size));
    return (index * MAX_ROWS + row) * MAX_COLUMNS + column;
  }
}
