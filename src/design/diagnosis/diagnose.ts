/** Why a design falls short or has no plan, in the planner's names, and what would cure it. */
import { findConflict, findRunaway } from "../../linear/diagnosis";
import type { Highs } from "../../linear/highs";
import { relaxed } from "../../linear/model";
import { solveWith } from "../../linear/solve";
import { firstFew, type Message, percent, say } from "../../text/message";
import { inputValue } from "../changes/inputs";
import { rulesOf } from "../changes/rules";
import type { CheckedPlan } from "../check/check-plan";
import { arcLabel, inputLabel, withKeys } from "../names";
import { expand } from "../network/expand";
import { ArcKind, type Limit, type Network, OUTSIDE, subjectKey } from "../network/network";
import { reachOf } from "../network/reach";
import { tidy } from "../plan";
import type { DesignRemark } from "../prices/pricer";
import type { DesignProblem, DesignSubject } from "../problem";
import { compile, type Compiled } from "../rules/compile";
import { countShipments } from "../shape";
import type { DesignSolution } from "../solve";
import { amountOf } from "../uses";
import { type DesignCure, type Lever, numberCures, type Patient, ruleCures, type Typed, unlessRefused } from "./cures";
import { shortageCosts, Trials } from "./trials";

export interface DesignDiagnosis {
  readonly causes: readonly DesignRemark[];
  /** Those that leave least short come first. */
  readonly cures: readonly DesignCure[];
}

/** Past this many shipments to decide, who goes short is said, but not why. */
const MOST_DIAGNOSED = 100_000;
const MOST_LISTED = 12;
const MOST_LOOKED_AT = 60;
const MOST_DEMANDS_TRIED = 3;

/** Nothing for a plan that meets all demand. */
export function diagnose(
  highs: Highs,
  solution: DesignSolution,
  typedOf?: (subject: DesignSubject) => Typed,
): DesignDiagnosis | undefined {
  const { problem, status, checked } = solution;
  if (status === "optimal" || status === "approximate" || solution.mayDeliverMore) return undefined;
  if (countShipments(problem) > MOST_DIAGNOSED)
    return { causes: [{ message: say`The problem is too large to search for the cause.` }], cures: [] };
  const network = expand(problem);
  if (status === "unbounded") return { causes: whyUnbounded(highs, network), cures: [] };
  const patient: Patient = {
    network,
    shortage: checked?.shortage ?? Infinity,
    trials: new Trials(highs),
    typedOf: typedOf ?? ((subject) => ({ value: inputValue(problem, subject), direction: [[subject, 1]] })),
  };
  // Bounds that are derived from a limit would hide that limit, so only demand bounds anything here.
  const isDemand = ({ place = -1 }: Limit): boolean => problem.places[place]?.role === "demand";
  const plain =
    unlessRefused(() => compile(network, { mayFallShort: true, heeds: isDemand })) ??
    compile(network, { mayFallShort: true });
  const { causes, cures } = checked ? whyShort(patient, plain, checked) : whyNoPlan(patient, plain);
  return { causes, cures: cures.toSorted((a, b) => a.shortfall - b.shortfall) };
}

function whyUnbounded(highs: Highs, network: Network): DesignRemark[] {
  const runaway = findRunaway(highs, compile(network, { mayFallShort: true }).model);
  const arcs = runaway.map(({ variable }) => variable).filter((arc) => network.arcs.kind[arc] === ArcKind.shipment);
  if (arcs.length === 0) return [];
  return [
    {
      message: say`Every unit on ${firstFew(arcs.map((arc) => arcLabel(network, arc)))} improves the total, and nothing limits how many go. Give a lane, a supply or a demand a limit.`,
      subject: { kind: "lane", index: network.arcs.owner[arcs[0]], field: "cost" },
    },
  ];
}

function whyNoPlan(patient: Patient, { model, draft }: Compiled): DesignDiagnosis {
  const { trials, network } = patient;
  const conflict = findConflict(trials.highs, model, trials.secondsLeft / 2);
  const subjects = distinct(conflict.rows.flatMap((row) => draft.causes.get(row) ?? []));
  const lead = subjects.length === 1 ? say`No plan can meet this:` : say`These cannot all hold at once:`;
  const rules = rulesOf(network.problem).filter(({ subject }) => subjects.some(({ field }) => field === subject.field));
  const byNumber = numberCures(patient, leversAmong(network, subjects));
  return {
    causes: listed(network.problem, lead, subjects),
    cures: [
      ...byNumber,
      ...ruleCures(
        patient,
        rules.filter(({ subject }) => !isCured(byNumber, subject)),
      ),
    ],
  };
}

function whyShort(patient: Patient, plain: Compiled, checked: CheckedPlan): DesignDiagnosis {
  const { trials, network, shortage } = patient;
  const { problem } = network;
  const inFractions = solveWith(
    trials.highs,
    { ...relaxed(plain.model), cost: shortageCosts(plain) },
    { timeLimit: trials.secondsLeft },
  );
  const { duals = [], objective = 0 } = "values" in inFractions ? inFractions : {};
  const demands = new Set(
    network.limits.filter(({ unmet }) => unmet === "required").map(({ subject }) => subjectKey(subject)),
  );
  const reached = distinct(
    [...plain.draft.causes].flatMap(([row, subject]) =>
      Math.abs(duals[row]) > 1e-7 && !demands.has(subjectKey(subject)) ? [subject] : [],
    ),
  );

  const short = [...checked.uses.place.keys()]
    .filter((row) => checked.uses.shortfall[row] > 0)
    .map((row) => ({ row, ...amountOf(problem, checked, row) }));
  const required = short
    .filter(({ subject }) => demands.has(subjectKey(subject)))
    .sort((a, b) => checked.uses.shortfall[b.row] - checked.uses.shortfall[a.row]);
  // Where fractions would deliver more, the choices are to blame, and no price points at the limit that they run into.
  const byChoices = objective < shortage - 1e-6;
  const nearby = byChoices ? limitsFeeding(plain, new Set(required.map(({ row }) => checked.uses.place[row]))) : [];
  const lowered = required.slice(0, MOST_DEMANDS_TRIED).map(({ subject }): Lever => [subject, false]);
  const loosened = numberCures(patient, leversAmong(network, [...reached, ...nearby]));
  const rules = rulesOf(problem).filter(
    ({ subject }) => byChoices || subject.field === "loss" || reached.some(({ field }) => field === subject.field),
  );
  const dropped = ruleCures(patient, rules);
  const blamed = byChoices ? rules.filter(({ subject }) => isCured(dropped, subject)) : [];
  return {
    causes: [
      ...cutOff(network),
      ...listed(problem, say`These limits are reached, and hold the rest back:`, reached),
      ...blamed.map(({ label, subject }) => ({
        message: say`${label}: more could be delivered without this rule.`,
        subject,
      })),
    ],
    cures: [
      ...loosened,
      ...dropped.filter(({ subject }) => subject && !isCured(loosened, subject)),
      ...numberCures(patient, lowered),
    ],
  };
}

/** The demand that no supply can reach. */
function cutOff(network: Network): DesignRemark[] {
  const { problem, arcs } = network;
  const reach = reachOf(network, () => false);
  const lost = network.limits.filter(
    ({ unmet, value, arcs: counted }) => unmet === "required" && value > 0 && counted.every((arc) => reach[arc] === 0),
  );
  const remarks = lost.slice(0, MOST_LISTED).map(({ place, product, period, subject }): DesignRemark => {
    if (place === undefined)
      return { message: say`No carrier bids on ${problem.limits?.[subject.index].name ?? ""}.`, subject };
    const isSupplied = product < 0 || arcs.tail.some((tail, arc) => tail === OUTSIDE && arcs.product[arc] === product);
    const name = withKeys(problem, problem.places[place].name, product, period);
    return {
      message: isSupplied
        ? say`No open lane leads to ${name} from a place that supplies it.`
        : say`Nothing supplies what ${name} needs.`,
      subject,
    };
  });
  return lost.length > MOST_LISTED
    ? [...remarks, { message: say`In all, ${lost.length} demands cannot be reached.` }]
    : remarks;
}

/** The limits on the lanes into some places, and at the places where those lanes start. */
function limitsFeeding({ draft }: Compiled, places: ReadonlySet<number>): DesignSubject[] {
  const { lanes, terms } = draft.network.problem;
  const feeders = new Set(lanes.from.filter((_, lane) => places.has(lanes.to[lane]) && lanes.cost[lane] < Infinity));
  return distinct([...draft.causes.values()]).filter(({ kind, index }) => {
    if (kind === "lane") return places.has(lanes.to[index]);
    return (
      kind === "siteCount" || (kind !== "limit" && feeders.has(kind === "term" ? (terms?.place[index] ?? -1) : index))
    );
  });
}

const leversAmong = (network: Network, subjects: readonly DesignSubject[]): Lever[] =>
  subjects.slice(0, MOST_LOOKED_AT).flatMap((subject) => leversOn(network, subject));

/** Which way an input gives more room. An exact amount may need either. */
function leversOn({ limits }: Network, subject: DesignSubject): Lever[] {
  const { field } = subject;
  if (field === "must" || field === "singleSource") return [];
  const limit = limits.find((one) => subjectKey(one.subject) === subjectKey(subject));
  const side = limit?.side ?? (field === "least" || field === "smallest" ? "least" : "most");
  return [true, false].filter((rises) => side !== (rises ? "least" : "most")).map((rises) => [subject, rises]);
}

function listed(problem: DesignProblem, lead: Message, subjects: readonly DesignSubject[]): DesignRemark[] {
  if (subjects.length === 0) return [];
  const remarks = subjects.slice(0, MOST_LISTED).map((subject) => {
    const [label, value] = [inputLabel(problem, subject), inputValue(problem, subject)];
    if (subject.field === "must" || subject.field === "singleSource") return { message: label, subject };
    return { message: say`${label}: ${subject.field.endsWith("Share") ? percent(value) : tidy(value)}`, subject };
  });
  return [
    { message: lead },
    ...remarks,
    ...(subjects.length > MOST_LISTED ? [{ message: say`${subjects.length - MOST_LISTED} more` }] : []),
  ];
}

const distinct = (subjects: readonly DesignSubject[]): DesignSubject[] => [
  ...new Map(subjects.map((one) => [subjectKey(one), one])).values(),
];

const isCured = (cures: readonly DesignCure[], subject: DesignSubject): boolean =>
  cures.some((cure) => cure.subject && subjectKey(cure.subject) === subjectKey(subject));
