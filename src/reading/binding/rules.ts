/** The rules that take a plain reading of lanes and amounts further. They run in this order. */
import type { BindingRule, StartingRule } from "./binding";
import { bindDesign } from "./design/bind-design";
import { costParts, ratesForDistance } from "./exports/cost-parts";
import { masterLists, placeFacts } from "./exports/masters";
import { namedAmounts } from "./exports/named-amounts";
import { orderDates, orderLines } from "./exports/order-lines";
import { orderQuantity } from "./exports/order-quantity";
import { onlyRates, otherLanes } from "./exports/other-lanes";
import { reach } from "./exports/reach";
import { carriersInUse, rowsInUse } from "./exports/rows-in-use";
import { fromChoices, fromCoordinates } from "./exports/starts";
import { units } from "./exports/units";

/** A model that follows the sheet's formulas takes its numbers as those formulas do. */
const onTables =
  (rule: BindingRule): BindingRule =>
  (binding, tables) =>
    binding.setup.tables.some(({ kind }) => kind === "objective") ? binding : rule(binding, tables);

export const BINDING_RULES: readonly BindingRule[] = [
  onlyRates,
  namedAmounts,
  ratesForDistance,
  costParts,
  orderDates,
  orderLines,
  orderQuantity,
  otherLanes,
  masterLists,
  placeFacts,
  rowsInUse,
  carriersInUse,
  reach,
  units,
  bindDesign,
  units,
].map(onTables);

export const STARTING_RULES: readonly StartingRule[] = [fromCoordinates, fromChoices];
