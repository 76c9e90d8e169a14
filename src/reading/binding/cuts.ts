/** Chooses among the ways in which a lone grid may end, once it is known which amounts were found for it. */
import { type Message, say } from "../../text/message";
import type { Finding } from "../../workbook/finding";
import { at } from "../ranges";
import { type Cut, lineNotIn, oddLine, unheadedMargins } from "../regions/grid-cuts";
import { resized } from "../regions/grids";
import { gridTable } from "../tables/from-regions";
import { likeness } from "../tables/likeness";
import { type GridTable, isGrid, sheetOf, type Tables } from "../tables/table";
import { givenBy, hasAmounts } from "./amounts";
import { makeLeg } from "./legs";
import { type Network, networkOf } from "./networks";

/** One network, or two that share a doubt. */
export function withCuts(tables: Tables, network: Network): Network[] {
  const { legs, amounts } = network;
  const [{ table, turned, columns }] = legs;
  if (legs.length > 1 || !isGrid(table) || table.grid.chosen || table.grid.boxed) return [network];
  const { grid } = table;
  const reread = (cut: Cut): Network => {
    const own = cropped(tables, table, cut);
    const others = columns.map((one) => {
      if (!isGrid(one.table)) return one;
      if (one.likeness !== "aligned") return { ...one, likeness: likeness(tables, own, one.table) ?? one.likeness };
      const other = cropped(tables, one.table, cut);
      return { ...one, table: other, column: other.values[0] };
    });
    return networkOf(tables, [makeLeg(tables, own, own.values[0], others)]);
  };
  const inDoubt = (changed: Network, message: Message): Network[] => {
    const doubt: Finding = { severity: "warning", message, cell: grid.range };
    return [changed, network].map((one) => ({
      ...one,
      amounts: { ...one.amounts, doubts: [...one.amounts.doubts, doubt] },
    }));
  };

  const missing = [turned, !turned].map((receives) => !hasAmounts(amounts, receives ? "demand" : "supply"));
  const listed = new Set(amounts.terms.flatMap((term) => (term.role === "amounts" ? [...givenBy(term).keys()] : [])));
  const volumes = missing[0] !== missing[1] && listed.size > 0 && oddLine(grid, missing.indexOf(false), listed);
  if (volumes) return [reread(volumes)];
  const plan = columns.find((one) => one.role === "decisions" && one.likeness === "reordered")?.table.grid;
  const unplanned = missing.every(Boolean) && plan && lineNotIn(grid, plan);
  if (unplanned) return [{ ...reread(unplanned), amounts }];
  const margins = unheadedMargins(grid, missing);
  if (margins?.clear) return [reread(margins)];
  if (margins) {
    return inDoubt(
      reread(margins),
      say`The last row or column of ${at(grid.range)} could hold amounts or costs. Head them “Supply” and “Demand”, or choose a reading.`,
    );
  }
  const odd = missing.every(Boolean) && (oddLine(grid, 1, listed) ?? oddLine(grid, 0, listed));
  if (!odd) return [network];
  return inDoubt(
    { ...reread(odd), amounts },
    say`The numbers for “${odd.name ?? ""}” are unlike the rest of ${at(grid.range)}, so it may be no place. Choose the reading with it, or without.`,
  );
}

function cropped(tables: Tables, { grid }: GridTable, { crop }: Cut): GridTable {
  const sheet = sheetOf(tables, grid.range);
  const others = sheet.tables.filter(isGrid).map((table) => table.grid);
  return gridTable({ ...resized(grid, crop(grid.body)), titles: grid.titles }, others, sheet.surroundings);
}
