/** Reads the numbers that only a design has, along with the rest, so that their units and currencies are converted too. */
import { say } from "../../../text/message";
import { cellCount, type RangeAddress } from "../../../workbook/address";
import { bandInHeading } from "../../cells/band-headings";
import { ideasOf } from "../../cells/design-words";
import { unitOf } from "../../cells/units";
import type { RuleKind } from "../../design-roles";
import { cellOfFigure, type Figures } from "../../figures";
import { at, sameShape } from "../../ranges";
import type { RangeRole, SetupTable } from "../../setup";
import { lookupOf } from "../../steps";
import { NOTHING } from "../amount-table";
import type { Build } from "../build";
import type { NumberRules } from "../cell-reader";
import type { KeptRows } from "../kept-rows";
import type { Dimension, ReadFigures } from "../measured";
import type { RowOptions } from "../rows";
import { isOn } from "./design-build";

type Term = readonly [RangeRole, Dimension, RuleKind?];

const LANE_TERMS: readonly Term[] = [
  ["laneCharges", "money", "laneCharges"],
  ["minimumCharges", "money", "minimumCharges"],
  ["smallestShipments", "amount", "smallestShipments"],
  ["bandStarts", "amount"],
  ["bandEnds", "amount"],
  ["losses", "share", "losses"],
  ["emissions", "price", "emissionsCap"],
];

const OTHER_TERMS: Readonly<Partial<Record<SetupTable["kind"], readonly Term[]>>> = {
  carriers: [
    ["minimums", "amount", "carrierLimits"],
    ["capacities", "amount", "carrierLimits"],
    ["leastShares", "share", "carrierLimits"],
    ["mostShares", "share", "carrierLimits"],
  ],
  laneVolumes: [["amounts", "amount"]],
};

const OPTIONAL: NumberRules = { blank: NOTHING, dash: NOTHING };
const CEILINGS: readonly RangeRole[] = ["bandEnds", "capacities", "mostShares"];

export class DesignColumns {
  private readonly read = new Map<SetupTable, Partial<Record<RangeRole, Figures>>>();

  constructor(private readonly build: Build) {}

  /** `undefined` if the table has no such range, or its rule is off. */
  of(table: SetupTable, role: RangeRole): Figures | undefined {
    return this.read.get(table)?.[role];
  }

  /** A carrier's limit or a lane's emissions may be for each truck, where lanes have trucks. */
  countsTrucks({ heading = "" }: Pick<Figures, "heading">): boolean {
    return this.build.setup.tables.some(({ ranges }) => ranges.loadSizes) && ideasOf(heading).has("truck");
  }

  readonly readAll: NonNullable<RowOptions["readMore"]> = async (measure, lanes, amounts) => {
    const reads = [
      ...lanes.flatMap(({ table, body, byColumns, kept, recipe }) =>
        [...LANE_TERMS, ...(recipe?.per ? [] : [["loadSizes", "amount"] as const])].map((term) =>
          this.readOne(measure, table, term, { line: body, byColumns, kept }),
        ),
      ),
      ...amounts.map(({ table, kept }) =>
        this.readOne(measure, table, ["fixedCosts", "money", "fixedCosts"], { kept }),
      ),
      ...this.build.setup.tables.flatMap((table) => {
        const line = table.ranges.names ?? table.ranges.from ?? table.ranges.lane;
        return (OTHER_TERMS[table.kind] ?? []).map((term) => this.readOne(measure, table, term, { line }));
      }),
    ];
    await Promise.all(reads);
  };

  private async readOne(
    measure: ReadFigures,
    table: SetupTable,
    [role, dimension, rule]: Term,
    { line, byColumns, kept }: { line?: RangeAddress; byColumns?: boolean; kept?: KeptRows },
  ): Promise<void> {
    const { setup, reader, findings } = this.build;
    const range = table.ranges[role];
    if (!range || (rule && !isOn(setup, rule))) return;
    if (line && cellCount(range) > 1 && !sameShape(lookupOf(table, range)?.by ?? range, line))
      return findings.error(
        say`${at(range)} does not line up with ${at(line)}. Choose a range of the same size.`,
        range,
      );
    const heading = reader.headingOf(range);
    const band = role.startsWith("band") && cellCount(range) === 1 ? await this.headedBand(range) : undefined;
    if (band) return void this.read.set(table, { ...this.read.get(table), ...band });
    const isPlain =
      dimension === "share" || ((role === "emissions" || table.kind === "carriers") && this.countsTrucks({ heading }));
    const figures = await measure({
      ...{ table, range, role, byColumns, isKept: kept?.has },
      dimension: isPlain ? "share" : dimension,
      rules: CEILINGS.includes(role) ? { ...OPTIONAL, unlimited: NOTHING } : OPTIONAL,
      step: isPlain ? undefined : { kind: "unit", role, unit: heading },
    });
    if (dimension === "share") this.asFractions(figures, role, kept);
    this.read.set(table, { ...this.read.get(table), [role]: figures });
  }

  /** For a column of rates whose heading gives its band, in the unit of the plan. */
  private async headedBand(range: RangeAddress): Promise<Partial<Record<RangeRole, Figures>> | undefined> {
    const band = bandInHeading((await this.build.reader.names(range)).names.at(0) ?? "");
    const figures = (end = NOTHING): Figures => ({ range, values: Float64Array.of(end) });
    const hasStarts = this.build.setup.tables.some(({ ranges }) => ranges.bandStarts);
    return band && { bandEnds: figures(band.to), ...(hasStarts && { bandStarts: figures(band.from) }) };
  }

  /** 45 under "Max share" is 45%, and so is 0.45. */
  private asFractions(figures: Figures, role: RangeRole, kept?: KeptRows): void {
    const { values, heading = "" } = figures;
    const whole = role === "losses" ? (share: number) => share >= 1 : (share: number) => share > 1;
    // No lane loses half of what it carries, so 0.5 under "Loss %" is half of one percent.
    const isPercent =
      values.some(whole) || (role === "losses" && unitOf(heading).percent && values.some((share) => share >= 0.5));
    if (isPercent) Object.assign(figures, { conversions: [{ factor: 0.01 }] });
    const wrong = values.findIndex((share, position) => whole(share / 100) && kept?.has(position) !== false);
    const cell = wrong < 0 ? undefined : cellOfFigure(figures, wrong);
    if (!cell) return;
    this.build.findings.error(
      say`${at(cell)} holds ${values[wrong]}, which is too large for a share. Enter one such as 5%.`,
      cell,
    );
  }
}
