/** A lane's cost from its parts: a base, times any rate, plus percentages on that, plus charges for each unit. */
import { percent, say, series } from "../../text/message";
import { cellOf, type RangeAddress } from "../../workbook/address";
import { nameKey } from "../cells/names";
import { currencyOfFormat, unitOf } from "../cells/units";
import { costAt, type CostRecipe, type Figures } from "../figures";
import { at } from "../ranges";
import type { SetupTable } from "../setup";
import { type StepOf, stepsOf } from "../steps";
import type { Build } from "./build";
import type { NumberRules } from "./cell-reader";
import type { Wanted } from "./measured";

type Read = (wanted: Omit<Wanted, "table">) => Promise<Figures>;

const PART: NumberRules = { blank: 0, dash: 0, closed: 0, negative: true };

export async function readRecipe(
  build: Build,
  read: Read,
  table: SetupTable,
  rules: NumberRules,
): Promise<CostRecipe | undefined> {
  const { costs, rate, loadSizes } = table.ranges;
  if (!costs) return undefined;
  const [base, times, per, parts] = await Promise.all([
    read({ range: costs, role: "costs", dimension: rate ? "distance" : "price", rules }),
    rate && read({ range: rate, role: "rate", dimension: "price", rules: {} }),
    // Without a size, a row's rate is for each unit.
    loadSizes &&
      read({ range: loadSizes, role: "loadSizes", dimension: "amount", rules: { blank: Infinity, dash: Infinity } }),
    readParts(build, read, table),
  ]);
  per?.values.forEach((size, position, sizes) => {
    if (size === 0 || size === Infinity) sizes[position] = 1;
  });
  return { base, times: times ? [times] : [], per, ...parts };
}

export async function readParts(
  build: Build,
  read: Read,
  table: SetupTable,
): Promise<Pick<CostRecipe, "percentages" | "charges">> {
  const [percentages, charges]: Figures[][] = [[], []];
  const steps = [...stepsOf(table, "percentage"), ...stepsOf(table, "charge")].filter(({ off }) => !off);
  const parts = await Promise.all(
    steps.map(async (step) => {
      const [[format]] = await build.reader.book.workbook.readNumberFormats(cellOf(step.column, 0, 0));
      // Under any heading, what is shown as 8% is no sum of money.
      const mayBeShare = step.kind === "percentage" || format.includes("%") || isSurcharge(build, step.column);
      return mayBeShare ? readPercentage(build, read, table, step, format) : readCharge(build, read, table, step);
    }),
  );
  for (const { figures, isCharge } of parts) (isCharge ? charges : percentages).push(figures);
  return { percentages, charges };
}

/** A surcharge with no unit in its heading may be money or a share. */
function isSurcharge({ reader }: Build, range: RangeAddress): boolean {
  const heading = reader.headingOf(range);
  return /surcharge|zuschlag|recargo|uplift|mark.?up|levy/i.test(heading) && Object.keys(unitOf(heading)).length === 0;
}

interface Part {
  readonly figures: Figures;
  readonly isCharge: boolean;
}

async function readCharge(
  build: Build,
  read: Read,
  table: SetupTable,
  step: StepOf<"charge" | "percentage">,
): Promise<Part> {
  const { column: range } = step;
  // A column of currencies or units beside the base holds for its charges too.
  const figures = await read({ range, step, role: "costs", isPart: true, dimension: "price", rules: PART });
  const label = step.kind === "charge" && step.unit ? step.unit : (figures.heading ?? "");
  const forDistance = (table.ranges.rate && unitOf(label).perDistance) !== undefined;
  const message = forDistance
    ? say`${nameOf(figures, range)} is multiplied by the distance, and added to the cost of each unit.`
    : say`${nameOf(figures, range)} is added to the cost of each unit.`;
  build.report(table, step, message, range);
  return { figures: Object.assign(figures, forDistance && { forDistance }), isCharge: true };
}

/** Its format, its numbers or its heading say whether it is a share, or else the user is asked. */
async function readPercentage(
  build: Build,
  read: Read,
  table: SetupTable,
  step: StepOf<"charge" | "percentage">,
  format: string,
): Promise<Part> {
  const { outOf: given, deducted } = step.kind === "percentage" ? step : {};
  const { column: range } = step;
  const { reader } = build;
  const heading = reader.headingOf(range);
  const key = `percentage:${nameKey(heading)}`;
  const written = new Set<number>();
  const onUnit = (position: number, unit: string): boolean => {
    if (unit === "%") written.add(position);
    return unit === "%";
  };
  const values = await reader.numbers(range, { ...PART, otherwise: 0, onUnit });
  const largest = values.reduce(
    (most, value, position) => (written.has(position) ? most : Math.max(most, Math.abs(value))),
    0,
  );
  const isShown = format.includes("%");
  if (step.kind === "charge" && !isShown && (largest >= 1 || largest === 0 || currencyOfFormat(format)))
    return readCharge(build, read, table, step);
  const isFraction = largest < 1 && step.kind === "percentage" && !currencyOfFormat(format);
  let outOf =
    given ?? (isFraction || isShown ? 1 : unitOf(heading).percent || /percent|pct/i.test(heading) ? 100 : undefined);
  if (!outOf) {
    const options = [
      { value: "percent", label: say`A percentage of the base cost` },
      { value: "money", label: say`Money for each unit` },
    ];
    const answer = build.answerTo(
      { key, options },
      say`${at(range)} could hold percentages, or money for each unit. Say which, or add “%” or “per unit” to its heading.`,
      range,
      (meant) =>
        meant === "money"
          ? say`${at(range)} holds money, as you answered.`
          : say`${at(range)} holds percentages, as you answered.`,
    );
    if (answer === "money") return readCharge(build, read, table, step);
    outOf = largest < 1 ? 1 : 100;
  }
  const figures = await read({
    range,
    step: { ...step, unit: outOf === 100 ? "%" : undefined },
    dimension: "share",
    sign: deducted ? -1 : 1,
    rules: PART,
  });
  const first = values.findIndex(Boolean);
  const name = nameOf(figures, range);
  const done = deducted
    ? say`${name} is taken off as a percentage of the base cost.`
    : say`${name} is added as a percentage of the base cost.`;
  const isPlain = first < 0 || written.has(first) || isShown;
  const example = isPlain ? undefined : say`${values[first]} is read as ${percent(values[first] / outOf)}.`;
  build.report(table, step, example ? say`${series([done, example], "sentences")}` : done, range);
  return { figures, isCharge: false };
}

const nameOf = ({ heading }: Figures, range: RangeAddress): string | ReturnType<typeof say> =>
  heading ? say`“${heading}” in ${at(range)}` : at(range);

/** The recipe is given back only where a cost is more than the number in its cell. */
export async function costsOf(
  { pace }: Build,
  recipe: CostRecipe | undefined,
  count: number,
): Promise<{ cost: Float64Array; recipe?: CostRecipe }> {
  if (!recipe) return { cost: new Float64Array(count) };
  const { base, times, per, percentages, charges } = recipe;
  if (base.range && !base.conversions && !per && times.length + percentages.length + charges.length === 0)
    return { cost: base.values };
  const cost = new Float64Array(count);
  await pace.stretches(
    count,
    (start, end) => {
      for (let position = start; position < end; position++) cost[position] = costAt(recipe, position);
    },
    10_000,
  );
  return { cost, recipe };
}
