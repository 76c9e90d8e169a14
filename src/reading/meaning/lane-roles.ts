/** The part that each column of numbers about lanes plays: their costs, a plan, a limit. */
import { about, numbersOf, sumOf } from "../cells/view";
import { means } from "../cells/vocabulary";
import { remembering } from "../remember";
import { areMultiplied, drawsOn, isAdjustable, isBlank } from "../tables/likeness";
import { type Column, isGrid, type LaneTable, type Tables } from "../tables/table";
import { gridRoleOf } from "./grid-roles";
import { type Quantity, quantityOf } from "./meaning";

/** `amounts` are about a lane's source or destination, and are written again on each of its rows. */
export type LaneRole =
  "costs" | "capacities" | "minimums" | "decisions" | "leadTimes" | "amounts" | "unknown" | "other";

type Roles = Map<Column, LaneRole>;

/** The letters of textbook formulas. */
const SYMBOLS = new Map<string, LaneRole>([
  ["c", "costs"],
  ["u", "capacities"],
  ["l", "minimums"],
  ["x", "decisions"],
]);

const ABOUT_PLACES: readonly Quantity[] = ["storage", "opening", "holding", "lateness", "penalty", "due"];

const rolesByTable = remembering<LaneTable, Roles>();

export function rolesOf(tables: Tables, table: LaneTable): ReadonlyMap<Column, LaneRole> {
  return rolesByTable(table, () => {
    if (isGrid(table)) return new Map([[table.values[0], gridRoleOf(tables, table)]]);
    const headed = withPlanByTotals(new Map(table.values.map((column) => [column, roleOf(tables, table, column)])));
    return new Map([...headed].map(([column, role]) => [column, byFormulas(tables, column, role, headed)]));
  });
}

export function withRole(roles: ReadonlyMap<Column, LaneRole>, wanted: LaneRole): Column[] {
  return [...roles].flatMap(([column, role]) => (role === wanted ? column : []));
}

function roleOf(tables: Tables, { ends, values }: LaneTable, column: Column): LaneRole {
  const { heading, line, numbers } = column;
  const quantity = quantityOf(column);
  if (isAdjustable(tables, column)) return "decisions";

  const ofPlace = means(heading, "source", "destination", "depot", "supply", "from") && !means(heading, "lane", "to");
  const count = (wanted: Quantity): number => values.filter((other) => quantityOf(other) === wanted).length;
  switch (quantity) {
    case "leadTime":
      return "leadTimes";
    case "minimum":
      return "minimums";
    case "supply":
    case "demand":
      return means(heading, "capacity") && means(heading, "lane") ? "capacities" : "amounts";
    case "cost":
    case "profit":
      return ofPlace && followsName(ends[0], column) ? "amounts" : "costs";
    case "capacity": {
      // Beside a demand repeated on each row, and no supply, a capacity that goes with the source is its supply.
      const isSupply = count("demand") > 0 && count("supply") === 0 && count("capacity") === 1;
      return ofPlace || (isSupply && followsName(ends[0], column)) ? "amounts" : "capacities";
    }
    case "distance":
    case "preference":
      return "costs";
    case "quantity":
      return "decisions";
    case "total":
      if (means(heading, "distance", "preference")) return "costs";
      return means(heading, "decision") || isBlank(column) ? "decisions" : "other";
    case "unknown": {
      // "Transport £" is money, whatever else stands beside it.
      if (/\p{Sc}/u.test(heading) && !isBlank(column) && count("cost") === 0) return "costs";
      const countsRows =
        line.column < ends[0].line.column && numbers.every((one, at) => at === 0 || one > numbers[at - 1]);
      const isOther = countsRows || means(heading, "place", "period", "product", "from", "to");
      return SYMBOLS.get(heading) ?? (isBlank(column) ? "decisions" : isOther ? "other" : "unknown");
    }
    default:
      return ABOUT_PLACES.includes(quantity) ? "amounts" : "other";
  }
}

/** Whether each name always has the same number beside it. */
function followsName({ keys }: Column, { numbers }: Column): boolean {
  const first = new Map<string, number>();
  return keys.every(
    (key, at) => Number.isNaN(numbers[at]) || (first.get(key) ?? first.set(key, numbers[at]).get(key)) === numbers[at],
  );
}

/** What follows from the plan is a result. A SUMPRODUCT tells what a column with no telling heading is. */
function byFormulas(tables: Tables, column: Column, role: LaneRole, roles: Roles): LaneRole {
  const plans = withRole(roles, "decisions");
  if (plans.some((plan) => drawsOn(tables, column, plan)) || isLineTotal(column, roles)) return "other";
  if (role !== "unknown") return role;
  const multiplies = (other: Column): boolean => areMultiplied(tables, column.range, other.range);
  if (plans.length === 0 && withRole(roles, "costs").some(multiplies)) return "decisions";
  return plans.some(multiplies) ? "costs" : role;
}

/**
 * Whether a column's numbers are those of another times the plan's, as when formulas were pasted as values.
 *
 *     Rate   Units   Cost
 *        4      30    120
 */
function isLineTotal(column: Column, roles: Roles): boolean {
  const plan = withRole(roles, "decisions").at(0);
  if (!plan || plan === column) return false;
  const isRate = ({ numbers: rates }: Column): boolean =>
    column.numbers.every((total, at) => Math.abs((total || 0) - (plan.numbers[at] || 0) * (rates[at] || 0)) <= 0.51);
  return (
    plan.numbers.some((quantity) => quantity !== 1) &&
    column.numbers.some((total) => total > 1) &&
    withRole(roles, "costs").some((other) => other !== column && isRate(other))
  );
}

/** A column such as "Pallets" is the plan if it turns one column of costs into another that is added up, or has zeros. */
function withPlanByTotals(roles: Roles): Roles {
  if (withRole(roles, "decisions").length > 0) return roles;
  const isAddedUp = ({ line }: Column): boolean =>
    [0, 1].some((gap) => about(line.view.number(line.row + line.rows + gap, line.column), sumOf(numbersOf(line))));
  for (const plan of withRole(roles, "unknown")) {
    const tried = new Map(roles).set(plan, "decisions");
    const totals = withRole(tried, "costs").filter((total) => isLineTotal(total, tried));
    if (totals.some((total) => isAddedUp(total) || plan.numbers.includes(0))) return tried;
  }
  return roles;
}

/**
 * Whether a list records what was sent, as a table of results or of past shipments does: every row carries something.
 *
 *     Date     From    To     Pallets   Freight
 *     3 Nov    Leeds   York        12    219.04
 */
export function listsShipments(tables: Tables, table: LaneTable): boolean {
  if (isGrid(table)) return false;
  const roles = rolesOf(tables, table);
  const isDated = table.values.filter((column) => quantityOf(column) === "date").length === 1;
  const isRate = ({ heading }: Column): boolean => /\b(?:per|unit|rate|por|pro|par|tarif\w*)\b|\/|単価/i.test(heading);
  const unheaded = isDated && !withRole(roles, "costs").some(isRate) ? withRole(roles, "unknown") : [];
  const plan = [...withRole(roles, "decisions"), ...unheaded].at(0);
  return (
    plan !== undefined &&
    !isAdjustable(tables, plan) &&
    plan.numbers.every((quantity, at) => quantity > 0 || !table.ends[1].keys[at])
  );
}
