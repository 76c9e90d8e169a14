import { isLocationProblem, toLocation } from "../sites/from-design";
import { type Searched, searchSites } from "../sites/search";
import type { DesignEngine, Found } from "./engine";

export const siteSearch: DesignEngine = {
  name: "site search",
  boundBy: "search",
  supports: isLocationProblem,

  solve(problem, { epsilon, deadline, onPlan }) {
    const { location, planOf } = toLocation(problem);
    const found = ({ plan, bound }: Searched): Found => ({ plan: planOf(plan), total: plan.cost, bound });
    const best = searchSites(location, {
      epsilon,
      deadline,
      onPlan: onPlan && ((searched) => onPlan(found(searched))),
    });
    return best && found(best);
  },
};
