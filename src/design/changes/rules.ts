/** The rules of a design that a planner could do without, to see what each one costs. */
import { type Message, say } from "../../text/message";
import { inputLabel } from "../names";
import type { DesignProblem, DesignSubject, LaneField } from "../problem";
import { withSiteKept } from "./inputs";

export interface Rule {
  readonly label: Message;
  /** One of its inputs. */
  readonly subject: DesignSubject;
  /** Makes the problem without it. */
  readonly without: () => DesignProblem;
}

const ON_LANES: readonly (readonly [LaneField, Message])[] = [
  ["minimum", say`Locked and minimum shipments`],
  ["smallest", say`Smallest shipments`],
  ["fixedCharge", say`Fixed charges on lanes`],
  ["minimumCharge", say`Minimum charges`],
  ["loss", say`Losses on the way`],
];

export function rulesOf(problem: DesignProblem): Rule[] {
  return [...siteRules(problem), ...laneRules(problem), ...limitRules(problem)];
}

function siteRules(problem: DesignProblem): Rule[] {
  const { places, siteCounts = [] } = problem;
  const single = places.findIndex(({ singleSource }) => singleSource);
  const sourcing: Rule = {
    label: say`Single sourcing`,
    subject: { kind: "place", index: single, field: "singleSource" },
    without: () => ({ ...problem, places: places.map((place) => ({ ...place, singleSource: false })) }),
  };
  const kept = places.flatMap(({ site }, index): Rule[] => {
    const subject = { kind: "place", index, field: "must" } as const;
    return site?.must
      ? [{ label: inputLabel(problem, subject), subject, without: () => withSiteKept(problem, [index], undefined) }]
      : [];
  });
  const counts = siteCounts.flatMap((count, index) =>
    (["least", "most"] as const).flatMap((field): Rule[] => {
      const subject = { kind: "siteCount", index, field } as const;
      const without = (): DesignProblem => ({
        ...problem,
        siteCounts: siteCounts.with(index, { ...count, [field]: undefined }),
      });
      return count[field] === undefined ? [] : [{ label: inputLabel(problem, subject), subject, without }];
    }),
  );
  return [...(single < 0 ? [] : [sourcing]), ...kept, ...counts];
}

function laneRules(problem: DesignProblem): Rule[] {
  const { lanes, bands, proRata } = problem;
  const firstWith = (field: LaneField): number => lanes[field]?.findIndex((value) => value > 0) ?? -1;
  const trucks: Rule = {
    label: say`Whole trucks`,
    subject: { kind: "lane", index: firstWith("loadSize"), field: "loadSize" },
    without: () => ({ ...problem, proRata: true }),
  };
  const others = ON_LANES.flatMap(([field, label]): Rule[] => {
    const band = field === "minimumCharge" ? (bands?.minimumCharge?.findIndex((value) => value > 0) ?? -1) : -1;
    const subject: DesignSubject =
      band < 0
        ? { kind: "lane", index: firstWith(field), field }
        : { kind: "band", index: band, field: "minimumCharge" };
    const without = (): DesignProblem => ({
      ...problem,
      lanes: { ...lanes, [field]: undefined, ...(field === "minimum" && { capacity: unlocked(problem) }) },
      bands: bands && band >= 0 ? { ...bands, minimumCharge: undefined } : bands,
    });
    return subject.index < 0 ? [] : [{ label, subject, without }];
  });
  return [...(proRata || trucks.subject.index < 0 ? [] : [trucks]), ...others];
}

/** A locked shipment sets a lane's capacity as well as its minimum. */
function unlocked({ lanes: { capacity, minimum } }: DesignProblem): Float64Array | undefined {
  return capacity?.map((most, lane) => (most > 0 && most === minimum?.[lane] ? Infinity : most));
}

function limitRules(problem: DesignProblem): Rule[] {
  const { limits = [] } = problem;
  return limits.flatMap((limit, index) =>
    (["least", "most", "leastShare", "mostShare"] as const).flatMap((field): Rule[] => {
      const value = limit[field] ?? 0;
      const binds = field.startsWith("least") ? value > 0 : limit[field] !== undefined && value < Infinity;
      if (!binds || limit.kind === "award" || limit.kind === "lane") return [];
      const subject = { kind: "limit", index, field } as const;
      const without = (): DesignProblem => ({
        ...problem,
        limits: limits.with(index, { ...limit, [field]: undefined }),
      });
      return [{ label: inputLabel(problem, subject), subject, without }];
    }),
  );
}
