/** The best plans under other terms: a site the other way, a rule dropped, a set number of sites. Each takes a solve. */
import type { Highs } from "../linear/highs";
import { withSiteKept } from "./changes/inputs";
import { type Rule, rulesOf } from "./changes/rules";
import { CLOSED, tidy } from "./plan";
import type { DesignProblem } from "./problem";
import { type DesignSolution, isProven, NoPlanInTime, solveDesign } from "./solve";

export type Alternative =
  | { readonly status: "infeasible" | "unbounded" | "outOfTime" }
  | {
      readonly status: "found";
      readonly total: number;
      /** Against the plan that is shown. */
      readonly change: number;
      /** How much more demand goes unmet. Where it is not 0, the totals are for different deliveries. */
      readonly shorter: number;
      /** Both totals are proven to be the best. */
      readonly exact: boolean;
      readonly openSites: readonly number[];
    };

const MOST_COUNTS = 12;
const LEAST_SECONDS = 10;

/** Each is solved when it is first asked for, from the plan that is shown. */
export class Alternatives {
  readonly sites: readonly number[];
  /** The numbers of sites worth charting: those that the user's musts allow, nearest to the plan's own first. */
  readonly counts: readonly number[];
  readonly rules: readonly Rule[];
  private readonly known = new Map<string, Alternative>();

  constructor(
    private readonly highs: Highs,
    private readonly base: DesignSolution,
    /** How long the plan took. Each of these may take a few times that. */
    readonly secondsEach: number,
    private readonly epsilon?: number,
  ) {
    const { places } = base.problem;
    this.sites = [...places.keys()].filter((place) => places[place].site);
    this.rules = rulesOf(base.problem);
    const kept = (must: string): number => places.filter(({ site }) => site?.must === must).length;
    const open = this.openIn(base).length;
    const counts = [...new Array(this.sites.length - kept("closed") + 1).keys()].slice(
      Math.min(open, Math.max(1, kept("open"))),
    );
    this.counts =
      this.sites.length < 2 ? [] : counts.sort((a, b) => Math.abs(a - open) - Math.abs(b - open)).slice(0, MOST_COUNTS);
  }

  /** An open site closed, or a closed one open, even if the user has ruled that out. */
  ofSite(place: number): Alternative {
    const { problem, checked } = this.base;
    return this.solved(`site ${place}`, () =>
      withSiteKept(problem, [place], checked?.plan.open[place] === CLOSED ? "open" : "closed"),
    );
  }

  /** In place of the user's own limits on the number of all sites. Those on groups of sites stay. */
  ofCount(count: number): Alternative {
    const { problem } = this.base;
    const onGroups = (problem.siteCounts ?? []).filter(
      ({ places }) => places !== undefined && places.length < this.sites.length,
    );
    const isOwn = count === this.openIn(this.base).length;
    return this.solved(`count ${count}`, () =>
      isOwn ? problem : { ...problem, siteCounts: [...onGroups, { least: count, most: count }] },
    );
  }

  /** `rule` is a position in `rules`. */
  ofRule(rule: number): Alternative {
    return this.solved(`rule ${rule}`, this.rules[rule].without);
  }

  private solved(key: string, changed: () => DesignProblem): Alternative {
    const found = this.known.get(key) ?? this.solve(changed());
    this.known.set(key, found);
    return found;
  }

  private solve(problem: DesignProblem): Alternative {
    const { base, highs, epsilon } = this;
    const timeLimit = Math.max(LEAST_SECONDS, 3 * this.secondsEach);
    try {
      const other =
        problem === base.problem ? base : solveDesign(problem, { highs, epsilon, timeLimit, start: base.checked });
      if (!other.checked || !base.checked) return { status: other.status === "unbounded" ? "unbounded" : "infeasible" };
      if (other.mayDeliverMore) return { status: "outOfTime" };
      const { total, shortage } = other.checked;
      return {
        status: "found",
        total,
        change: tidy(Number((total - base.checked.total).toFixed(6))),
        shorter: tidy(Number((shortage - base.checked.shortage).toFixed(6))),
        exact: isProven(base) && isProven(other),
        openSites: this.openIn(other),
      };
    } catch (error) {
      if (error instanceof NoPlanInTime) return { status: "outOfTime" };
      throw error;
    }
  }

  private openIn({ checked }: DesignSolution): number[] {
    return this.sites.filter((place) => checked?.plan.open[place] !== CLOSED);
  }
}
