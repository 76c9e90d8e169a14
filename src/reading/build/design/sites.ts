/** The sites that may be opened or closed, their sizes and their number, and the customers that one site must serve. */
import type { SiteCount, SiteSize } from "../../../design/problem";
import { say } from "../../../text/message";
import type { RangeAddress } from "../../../workbook/address";
import { ideasOf, isPermission } from "../../cells/design-words";
import { periodLengthOf } from "../../cells/period-names";
import { statusOf } from "../../cells/status-words";
import { unitOf } from "../../cells/units";
import { means } from "../../cells/vocabulary";
import { figureAt, type Figures, sharesAt, tidy } from "../../figures";
import { at, cellAt } from "../../ranges";
import { tablesOf } from "../../setup";
import type { AmountTable } from "../amount-table";
import type { Build } from "../build";
import { type DesignBuild, isOn } from "./design-build";
import type { PlaceDraft } from "./places";

const IN_A_YEAR: Readonly<Partial<Record<string, number>>> = { year: 1, quarter: 4, month: 12, week: 52, day: 365 };

/** Several rows for one site, each with a fixed cost, are the sizes that it could have. */
export function listsSizes({ table: { ranges }, names, repeats }: AmountTable): boolean {
  const isRepeated = new Set(names.keys).size < names.ids.filter((id) => id >= 0).length;
  return (
    ranges.fixedCosts !== undefined &&
    ranges.amounts !== undefined &&
    isRepeated &&
    !repeats &&
    (ranges.sizeNames !== undefined || !(ranges.products ?? ranges.periods))
  );
}

/** Calls back with each row of a table that is in use, and the source or depot, or else the customer, that it names. */
function eachRow(
  { places }: DesignBuild,
  { table, names }: AmountTable,
  side: "site" | "customer",
  visit: (row: number, place: number) => void,
): void {
  const roles =
    side === "customer"
      ? (["demand"] as const)
      : table.kind === "supply"
        ? (["supply", "transit"] as const)
        : (["transit", "supply"] as const);
  const placeOf = names.keys.map(
    (key) =>
      roles.map((role) => places.placeAt(role, key)).find((place) => place >= 0) ??
      (side === "site" ? places.endAt("source", key) : -1),
  );
  names.ids.forEach((id, row) => {
    if (placeOf[id] >= 0) visit(row, placeOf[id]);
  });
}

export async function addSites(design: DesignBuild, places: PlaceDraft[]): Promise<SiteCount[]> {
  const { setup } = design.rows.build;
  for (const amounts of design.rows.amounts) await addSizes(design, amounts, places);
  const counts = isOn(setup, "siteCount") ? await siteCounts(design, places) : [];
  for (const amounts of isOn(setup, "mustOpen") ? design.rows.amounts : []) {
    const range = amounts.table.ranges.mustOpen;
    const isYes = await yesIn(design.rows.build, range, amounts);
    eachRow(design, amounts, "site", (row, index) => {
      const { site } = places[index];
      if (!site || !range || !isYes(row)) return;
      places[index].site = { ...site, must: "open" };
      design.tracer.addCell({ kind: "place", index, field: "must" }, cellAt(range, row));
    });
  }
  return counts;
}

async function addSizes(design: DesignBuild, amounts: AmountTable, places: PlaceDraft[]): Promise<void> {
  const { reader, findings } = design.rows.build;
  const { table, columns } = amounts;
  const [fixed, isSized] = [design.columns.of(table, "fixedCosts"), listsSizes(amounts)];
  if (!fixed && !isSized) return;
  const times = fixed ? timesPaid(design, fixed) : 1;
  const labels = table.ranges.sizeNames && (await reader.names(table.ranges.sizeNames));
  const sized = (field: "amount" | "unitCost"): Figures | undefined =>
    isSized ? columns.find((column) => column.field === field)?.figures : undefined;
  const parts = [
    ["fixedCost", fixed, times],
    ["capacity", sized("amount"), 1],
    ["unitCost", sized("unitCost"), 1],
  ] as const;
  const seen = new Map<number, number>();
  // Where a site has a row for each product or period, its fixed cost need stand in only one of them.
  const repeated = table.ranges.products ?? table.ranges.periods ?? amounts.repeats;
  eachRow(design, amounts, "site", (row, index) => {
    const sizes = places[index].site?.sizes ?? [];
    const given = parts.flatMap(([field, figures, weight]) =>
      figures && Number.isFinite(figureAt(figures, row))
        ? { field, number: tidy(figureAt(figures, row) * weight), share: sharesAt(figures, row, weight).at(0) }
        : [],
    );
    const size: SiteSize = {
      fixedCost: 0,
      ...Object.fromEntries(given.map(({ field, number }) => [field, number])),
      ...(labels && { name: labels.names[labels.ids[row]] }),
    };
    if (
      fixed?.range &&
      given.at(0)?.field !== "fixedCost" &&
      table.kind !== "places" &&
      !seen.has(index) &&
      (isSized || !repeated)
    ) {
      const cell = cellAt(fixed.range, row);
      findings.warn(
        say`${at(cell)} gives no fixed cost, so ${places[index].name} is taken to cost nothing to keep open.`,
        cell,
      );
      given.unshift({ field: "fixedCost", number: 0, share: undefined });
    }
    const earlier = seen.get(index);
    if (given.length > 0) seen.set(index, earlier ?? size.fixedCost);
    if (!isSized && (given.length === 0 || sizes.length > 0)) {
      const cell = given.at(0)?.share?.cell;
      // Fixed costs in several columns, such as rent and staff, add up.
      if (cell && earlier === undefined)
        places[index].site = { sizes: sizes.map((one) => ({ ...one, fixedCost: one.fixedCost + size.fixedCost })) };
      else if (cell && earlier !== size.fixedCost)
        findings.error(
          say`${at(cell)} gives ${places[index].name} a second fixed cost. Make them agree, or add a column headed “Size” if they are alternatives.`,
          cell,
        );
      return;
    }
    for (const { field, share } of given) design.tracer.add({ kind: "size", index, size: sizes.length, field }, share);
    places[index].site = { sizes: [...sizes, size] };
  });
}

/** A fixed cost is paid once for the whole plan, so one for each month is multiplied by the months in it. */
function timesPaid({ rows: { units, build }, periods }: DesignBuild, { heading = "", range }: Figures): number {
  const count = periods.names.length;
  const paidEach =
    timeIn(heading) ?? (count > 0 && ideasOf(heading).has("per") && means(heading, "period") ? "period" : undefined);
  const length = (count > 0 ? periodLengthOf(periods.names[0]) : undefined) ?? units.time ?? amountsPer(build);
  const share = (IN_A_YEAR[paidEach ?? ""] ?? NaN) / (IN_A_YEAR[length ?? ""] ?? NaN);
  const times = paidEach ? Math.max(count, 1) * (Number.isNaN(share) ? 1 : share) : 1;
  if (range && times !== 1)
    build.findings.note(
      say`The fixed costs in ${at(range)} count ${tidy(times)} times, to match the time that the plan covers.`,
      range,
    );
  else if (range && count > 1)
    build.findings.note(
      say`The fixed costs in ${at(range)} are paid once for all ${count} periods. If they are for each, add “per period” to their heading.`,
      range,
    );
  return times;
}

function amountsPer({ setup, reader }: Build): string | undefined {
  const ranges = tablesOf(setup, "demand", "supply", "depots").flatMap(({ ranges: { amounts } }) => amounts ?? []);
  return ranges.map((range) => timeIn(reader.headingOf(range))).find(Boolean);
}

/** "Per month", or "Monthly". */
function timeIn(heading: string): string | undefined {
  const { perTime, time } = unitOf(heading);
  return perTime?.name ?? time;
}

/** "Max DCs" counts the depots, "Max plants" the sources, and "Max sites" whichever have fixed costs. */
async function siteCounts({ rows: { build }, tracer }: DesignBuild, places: PlaceDraft[]): Promise<SiteCount[]> {
  const counts: SiteCount[] = [];
  const where = (test: (place: PlaceDraft) => boolean): number[] =>
    places.flatMap((place, index) => (test(place) ? index : []));
  for (const { ranges } of tablesOf(build.setup, "rules")) {
    for (const [field, cell] of [
      ["least", ranges.leastSites],
      ["most", ranges.mostSites],
    ] as const) {
      const value = cell && (await build.reader.numbers(cell, { blank: -1, dash: -1, unlimited: -1 }))[0];
      if (!cell || value === undefined || !(value >= 0)) continue;
      const label = build.reader.headingOf(cell);
      const [sources, depots, sites] = [
        where(({ role }) => role === "supply"),
        where(({ role }) => role === "transit"),
        where(({ site }) => site !== undefined),
      ];
      const named = means(label, "source") ? sources : means(label, "depot") ? depots : sites;
      const counted = [named, sites, depots, sources].find(({ length }) => length > 0) ?? [];
      for (const index of counted) places[index].site ??= { sizes: [{ fixedCost: 0 }] };
      tracer.add({ kind: "siteCount", index: counts.length, field }, { cell, value, factor: 1 });
      counts.push({ places: counted, [field]: value });
    }
  }
  return counts;
}

export async function addSingleSourcing(design: DesignBuild, places: PlaceDraft[]): Promise<void> {
  const { build, amounts: tables } = design.rows;
  if (!isOn(build.setup, "singleSource")) return;
  const mark = (index: number, cell: RangeAddress): void => {
    places[index].singleSource = true;
    design.tracer.addCell({ kind: "place", index, field: "singleSource" }, cell);
  };
  for (const amounts of tables) {
    const range = amounts.table.ranges.singleSource;
    if (!range) continue;
    const isYes = await yesIn(build, range, amounts);
    eachRow(design, amounts, "customer", (row, index) => isYes(row) && mark(index, cellAt(range, row)));
  }
  for (const { ranges } of tablesOf(build.setup, "rules")) {
    const cell = ranges.singleSource;
    if (cell && (await yesIn(build, cell))(0))
      places.forEach(({ role }, index) => role === "demand" && mark(index, cell));
  }
}

/** Whether a row sets the rule: by a yes, or by a no under "Split allowed". An empty cell sets none. */
async function yesIn(
  { reader, findings }: Build,
  range: RangeAddress | undefined,
  rows?: AmountTable,
): Promise<(row: number) => boolean> {
  if (!range) return () => false;
  const { names, ids, firstAt } = await reader.names(range);
  const setting = isPermission(reader.headingOf(range)) ? "no" : "yes";
  const answers = names.map((text, id) => {
    const [status, cell] = [statusOf(text), cellAt(range, firstAt[id])];
    const isNo = status === "no" || /^[-–—]$/.test(text);
    if (status !== "yes" && !isNo && rows?.kept?.has(firstAt[id]) !== false)
      findings.error(
        say`${at(cell)} holds “${text}”, but a yes or a no is needed there. Enter one, or empty the cell.`,
        cell,
      );
    return status === setting;
  });
  return (row) => answers[ids[ids.length === 1 ? 0 : row]] ?? false;
}
