/** Reads a range of numbers together with their units, which a step, a column beside them or their own cells may give. */
import { say } from "../../text/message";
import { cellCount, type RangeAddress } from "../../workbook/address";
import { isDateSerial } from "../cells/period-names";
import { currencyOfFormat, type Unit, unitInCell, unitOf, wholeUnitOf } from "../cells/units";
import type { Figures } from "../figures";
import { at, cellAt } from "../ranges";
import type { RangeRole, SetupTable } from "../setup";
import { lookupOf, type Step, stepsOf } from "../steps";
import type { Build } from "./build";
import type { NumberRules } from "./cell-reader";

/** A price is money for each unit. */
export type Dimension = "amount" | "price" | "money" | "distance" | "duration" | "share";

export interface Wanted {
  readonly table: SetupTable;
  readonly range: RangeAddress;
  readonly dimension: Dimension;
  readonly rules: NumberRules;
  /** Its steps of kind `unit` apply. */
  readonly role?: RangeRole;
  /** The step that brought it into the plan, and the unit that this gives it. */
  readonly step?: Step & { readonly unit?: unknown };
  /** It is a part of the role's cost, so only the units that are given row by row apply. */
  readonly isPart?: boolean;
  /** -1 for a share that is taken off. */
  readonly sign?: 1 | -1;
  readonly byColumns?: boolean;
  /** Whether the number at a position is used. */
  readonly isKept?: (position: number) => boolean;
  /** The key of the product at a position. */
  readonly productAt?: (position: number) => string | undefined;
}

/** Reads a range, whose conversions follow once all have been read. */
export type ReadFigures = (wanted: Wanted) => Promise<Figures>;

export interface Measured extends Wanted {
  /** Its conversions are filled in once the plan's units are known. */
  readonly figures: { -readonly [Key in keyof Figures]: Figures[Key] };
  readonly layers: readonly Layer[];
}

/** Units by position. Where several layers speak of the same thing, the later holds. */
export interface Layer {
  readonly units: readonly Unit[];
  /** Indices into `units`, or -1. Without them, the one unit holds throughout. */
  readonly ids?: Int32Array;
  readonly step?: Step;
}

/** Number formats take a further request, which a large table is spared. */
const MOST_FORMATS = 20_000;

export async function readMeasured(build: Build, wanted: Wanted): Promise<Measured> {
  const { table, range, dimension, role, step, isPart, byColumns, isKept } = wanted;
  const { reader } = build;
  const written = new WrittenUnits(cellCount(range), dimension);
  const lookup = lookupOf(table, range);
  const rules: NumberRules = {
    ...wanted.rules,
    ...(isKept && !lookup && cellCount(range) > 1 && { isIgnored: (position) => !isKept(position) }),
    onUnit: (position, text, isNumberKnown) => written.take(position, text, isNumberKnown),
  };
  const steps = stepsOf(table, "unit").filter(
    (unit) => unit.role === role && !unit.off && !(isPart && typeof unit.unit === "string"),
  );
  const [held, formats, ...stated] = await Promise.all([
    reader.numbers(range, rules, byColumns),
    role === "costs" && !isPart && cellCount(range) <= MOST_FORMATS
      ? reader.book.workbook.readNumberFormats(range)
      : [],
    ...steps.map((unit) => layerOf(build, unit, unit.unit, dimension)),
  ]);
  const found = lookup && (await (await import("./looked-up")).lookUp(build, wanted, lookup, held));
  const figures = { range, byColumns, heading: reader.headingOf(range), values: held, ...found };
  const { values } = figures;
  const isUsed = (position: number): boolean => Number.isFinite(values[position]) && (isKept?.(position) ?? true);
  const formatAt = (position: number): string =>
    byColumns
      ? formats[position % range.rows][Math.floor(position / range.rows)]
      : formats[Math.floor(position / range.columns)][position % range.columns];
  const used = formats.length > 0 ? [...values.keys()].filter(isUsed) : [];
  refuseDates(build, figures, used, formatAt);
  const layers = [
    ...stated.filter(({ ids }) => !ids),
    ...shownCurrencies(values.length, used, formatAt),
    ...stated.filter(({ ids }) => ids),
    ...(typeof step?.unit === "string" ? [{ units: [unitOf(step.unit)] }] : []),
    ...(wanted.sign === -1 ? [{ units: [{}] }] : []),
    ...written.layers(found?.rows),
  ];
  return { ...wanted, figures, layers };
}

async function layerOf(
  { reader }: Build,
  step: Step,
  unit: string | RangeAddress,
  dimension: Dimension,
): Promise<Layer> {
  if (typeof unit === "string") return { step, units: [unitOf(unit)] };
  const { names, ids } = await reader.names(unit);
  const units = names.map((name) => (dimension === "price" ? priceUnitInCell(name) : unitInCell(name)));
  return ids.length === 1 ? { step, units: units.length > 0 ? units : [{}] } : { step, units, ids };
}

/** Beside a rate, "PAL", "100 kg" and "100" are what it is for. */
function priceUnitInCell(text: string): Unit {
  if (/^\d+$/.test(text)) return { perCount: Number(text) || 1 };
  const unit = unitInCell(text);
  if (unit.currency ?? unit.perQuantity ?? unit.perDistance) return unit;
  const per = unitOf(`per ${text}`);
  if (per.perQuantity ?? per.perDistance) return per;
  return unit.quantity ? { perQuantity: { name: unit.quantity, times: 1 } } : {};
}

/** The units that are typed into the cells with their numbers. */
class WrittenUnits {
  private readonly units: Unit[] = [];
  private readonly known = new Map<string, number>();
  private ids?: Int32Array;

  constructor(
    private readonly count: number,
    private readonly dimension: Dimension,
  ) {}

  take(position: number, text: string, isNumberKnown: boolean): boolean {
    let id = this.known.get(text);
    if (id === undefined) {
      const unit = this.understand(text, isNumberKnown);
      this.known.set(text, (id = unit ? this.units.push(unit) - 1 : -1));
    }
    if (id >= 0) (this.ids ??= new Int32Array(this.count).fill(-1))[position] = id;
    return id >= 0;
  }

  /** `rows` are those that a lookup found. */
  layers(rows?: Int32Array): Layer[] {
    const { units, ids } = this;
    return ids ? [{ units, ids: rows?.map((row) => ids[row] ?? -1) ?? ids }] : [];
  }

  private understand(text: string, isNumberKnown: boolean): Unit | undefined {
    const unit = wholeUnitOf(text);
    switch (this.dimension) {
      case "amount":
        if (unit) return (unit.quantity ?? (unit.scale && !unit.percent)) ? unit : undefined;
        return isNumberKnown && /^\p{L}+$/u.test(text) && !/^unit/i.test(text)
          ? unitInCell(text.replace(/s$/, ""))
          : undefined;
      case "price":
      case "money":
        return unit && !unit.percent && !(unit.quantity ?? unit.distance ?? unit.time) ? unit : undefined;
      case "distance":
        return unit?.distance ? unit : undefined;
      case "duration":
        return unit?.time ? unit : undefined;
      case "share":
        return unit?.percent ? unit : undefined;
    }
  }
}

/** Formats count only where they differ within one range: a lone $ is often just the spreadsheet's default. */
function shownCurrencies(count: number, used: readonly number[], formatAt: (position: number) => string): Layer[] {
  const byFormat = new Map([...new Set(used.map(formatAt))].map((format) => [format, currencyOfFormat(format)]));
  const currencies = [...new Set(byFormat.values())].filter((currency) => currency !== undefined);
  if (currencies.length < 2) return [];
  const ids = new Int32Array(count).fill(-1);
  for (const position of used) ids[position] = currencies.indexOf(byFormat.get(formatAt(position)) ?? "");
  return [{ units: currencies.map((currency) => ({ currency })), ids }];
}

const showsDate = (format: string): boolean => /[dy]|mmm/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ""));

/** A spreadsheet turns a typed 6/25 or 6.5 into a date, whose number is in the tens of thousands. */
function refuseDates(
  { findings }: Build,
  { range, values, byColumns }: Figures & { range: RangeAddress },
  used: readonly number[],
  formatAt: (position: number) => string,
): void {
  for (const position of used) {
    if (!isDateSerial(values[position]) || !showsDate(formatAt(position))) continue;
    const cell = cellAt(range, position, byColumns);
    findings.error(
      say`${at(cell)} holds a date, but a cost is needed there. Format the cell as a number, and type the cost again.`,
      cell,
    );
  }
}
