/** Adds products, sites and freight terms to a reading of lanes and amounts. */
import { intersect } from "../../../workbook/address";
import { tablesOf } from "../../setup";
import { sheetOf } from "../../tables/table";
import type { BindingRule } from "../binding";
import { bindCarriers } from "./carriers";
import { DesignDraft } from "./draft";
import { bindFreight } from "./freight";
import { bindProducts } from "./products";
import { bindSites } from "./sites";

export const bindDesign: BindingRule = (binding, tables) => {
  const { setup } = binding;
  // A saved Solver model says what the problem is. What it leaves out is reported, and not added.
  if (tablesOf(setup, "objective").length > 0 || sheetOf(tables, binding.costs).adjustable.length > 0) return binding;
  const draft = new DesignDraft(binding, tables);
  for (const bind of [bindProducts, bindFreight, bindSites, bindCarriers]) bind(draft);

  // A size of a truck or of a product is no longer a plain factor between two units.
  const factors = setup.factors?.filter(
    ({ is }) =>
      typeof is === "number" ||
      !draft.tables.some(({ ranges }) => [ranges.sizes, ranges.packing].some((range) => range && intersect(range, is))),
  );
  const isTender = draft.ofKind("laneVolumes").length > 0;
  const bound = {
    ...binding,
    setup: {
      ...setup,
      tables: draft.tables,
      ...(factors && { factors }),
      ...(isTender && { sameName: "twoPlaces" as const }),
    },
  };
  return draft.gaveAmounts ? { ...bound, grade: 3, doubts: [] } : bound;
};
