/** Adds products, sites and freight terms to a reading of lanes and amounts. */
import { intersect, type RangeAddress } from "../../../workbook/address";
import type { Finding } from "../../../workbook/finding";
import { sameRange } from "../../ranges";
import { tablesOf } from "../../setup";
import { sheetOf } from "../../tables/table";
import type { BindingRule } from "../binding";
import { bindCarriers } from "./carriers";
import { DesignDraft } from "./draft";
import { bindFreight } from "./freight";
import { bindProducts } from "./products";
import { bindRateColumns } from "./rate-columns";
import { bindRules, bindSites } from "./sites";

export const bindDesign: BindingRule = (binding, tables) => {
  const { setup } = binding;
  // A saved Solver model says what the problem is. What it leaves out is reported, and not added.
  if (tablesOf(setup, "objective").length > 0 || sheetOf(tables, binding.costs).adjustable.length > 0) return binding;
  const draft = new DesignDraft(binding, tables);
  for (const bind of [bindRateColumns, bindProducts, bindSites, bindFreight, bindRules, bindCarriers]) bind(draft);
  if (draft.isRepeat) return undefined;

  // A size of a truck or of a product is no longer a plain factor between two units.
  const factors = setup.factors?.filter(
    ({ is }) =>
      typeof is === "number" ||
      !draft.tables.some(({ ranges }) => [ranges.sizes, ranges.packing].some((range) => range && intersect(range, is))),
  );
  const isTender = draft.ofKind("laneVolumes").length > 0;
  const isSettled = (cell?: RangeAddress): boolean => draft.settled.some((range) => cell && intersect(range, cell));
  const bound = {
    ...binding,
    findings: binding.findings.filter(({ severity, cell }) => severity === "notice" || !isSettled(cell)),
    setup: {
      ...setup,
      tables: draft.tables,
      ...(factors && { factors }),
      ...(isTender && { sameName: "twoPlaces" as const }),
    },
  };
  const isOpen = ({ cell }: Finding): boolean =>
    !(draft.gaveAmounts && sameRange(cell, binding.costs) && binding.grade < 2) &&
    (sameRange(cell, binding.costs) || !isSettled(cell));
  return { ...bound, grade: draft.gaveAmounts ? 3 : binding.grade, doubts: binding.doubts.filter(isOpen) };
};
