/** What to type to end a shortage: one cure for a cell, each followed until typing more would not help. */
import { type Input, type InputsOf, isDirect, laneInput, mainInput, placeInput } from "../planning/inputs";
import { type Model, isRequired } from "../planning/model";
import { laneLabel, placeLabel } from "../planning/names";
import { sumOf } from "../planning/precision";
import { laneFrom, laneTo } from "../planning/problem";
import { net, tidy } from "../planning/tolerances";
import { type Message, firstFew, say, series } from "../text/message";
import type { Cure } from "./analysis";
import { boundInput, placeArcOf } from "./arcs";
import { inputLabel } from "./input-words";
import { type Loosening, bestLoosenings, looseningOf } from "./investments";
import type { Paths } from "./parametric/paths";
import { type Residual, moveOf } from "./residual/residual";
import { roundedUp, typedCure } from "./typed-cure";

/** A shortage of its own: all that could still send to some places that are short. */
export interface Region {
  /** Places whose demand must be met. */
  readonly needs: number[];
  /** Arcs into the region, all full. */
  readonly inlets: number[];
  /** Arcs out of it that a minimum keeps in use. */
  readonly outlets: number[];
  /** Lanes into it that are closed. */
  readonly closed: number[];
  shortfall: number;
}

const CURES_PER_REGION = 3;
/** A cure is followed for about this many readings of a lane. What it has gained by then stands. */
const CURE_EFFORT = 2e7;

/** Full cures come first, and those that need a new lane after them. */
export function shortageCures(paths: Paths, inputsOf: InputsOf, regions: readonly Region[]): Cure[] {
  const { residual } = paths.routes;
  const { model, plan } = residual;
  const short = sumOf(plan.shortfall.filter((_, place) => isRequired(model.problem.places[place])));
  const tried = new Map<Input, Cure | undefined>();
  const cureBy = (loosening: Loosening, region: Region): Cure | undefined => {
    if (!tried.has(loosening.input)) tried.set(loosening.input, follow(paths, loosening, region, short));
    return tried.get(loosening.input);
  };
  const lanes = new Map<Input | Region, Cure>();
  for (const region of regions) {
    const helps = looseningsFor(paths, inputsOf, region).filter((loosening) => cureBy(loosening, region));
    const worst = region.needs.reduce((a, b) => (plan.shortfall[b] > plan.shortfall[a] ? b : a));
    if (helps.length === 0) for (const [key, cure] of newLanes(paths, inputsOf, region, worst)) lanes.set(key, cure);
    cureBy(looseningOf(model.problem, inputsOf, placeInput(worst), false), region);
  }
  const typed = [...tried.values()].flatMap((cure) => cure ?? []);
  const left = ({ shortfall }: Cure): number => shortfall ?? Number.MIN_VALUE;
  return [...typed, ...lanes.values()].sort((a, b) => left(a) - left(b));
}

/** The cheapest few; and the cells that set several of the limits, or hold a capacity of 0, which no price points to. */
function looseningsFor(paths: Paths, inputsOf: InputsOf, { inlets, outlets, closed }: Region): Loosening[] {
  const { model } = paths.routes.residual;
  const border = new Set([...inlets, ...outlets]);
  const raising = (arc: number): Loosening =>
    looseningOf(model.problem, inputsOf, boundInput(model, arc, "upper"), true);
  const shared = inlets.map(raising).filter(({ input }) => input.sets.length > 1 && Number.isFinite(input.value));
  const shut = closed.filter((lane) => model.laneCost[lane] < Infinity && hasSpare(paths, lane));
  return [
    ...bestLoosenings(paths, inputsOf, CURES_PER_REGION, (arc) => border.has(arc)),
    ...[...new Map(shared.map((loosening) => [loosening.input, loosening])).values()].slice(0, CURES_PER_REGION),
    ...shut.slice(0, CURES_PER_REGION).map(raising),
  ];
}

function hasSpare({ routes }: Paths, lane: number): boolean {
  const { exit, problem } = routes.residual.model;
  // A route from the hub that takes a delivery from someone else has a tier above 0.
  const start = exit[laneFrom(problem.lanes, lane)];
  return routes.fromHub.reached(start) && routes.fromHub.chargeAt(start).tier <= 0;
}

function follow(paths: Paths, loosening: Loosening, region: Region, short: number): Cure | undefined {
  const { model } = paths.routes.residual;
  const { distance, relief } = reliefFrom(paths, loosening, region);
  if (relief <= 0) return undefined;
  const shortfall = tidy(net(short, -relief));
  const cure = typedCure(loosening, distance);
  const sentences = [cureSentence(model, loosening, distance, cure.value, tidy(relief))];
  if (shortfall > 0) sentences.push(say`That leaves ${shortfall} short.`);
  return { ...cure, message: say`${series(sentences, "sentences")}`, shortfall };
}

/** How far the input has to go for the shortage to fall as far as it can, and by how much it then falls. */
function reliefFrom(paths: Paths, { input, way }: Loosening, region: Region): { distance: number; relief: number } {
  const { residual } = paths.routes;
  const { model } = residual;
  if (servesAllDirectly(residual, region, input))
    return { distance: roundedUp(region.shortfall / Math.abs(input.sets[0].factor)), relief: region.shortfall };
  let [distance, relief, effort] = [0, 0, 0];
  for (const piece of paths.ofLimit(input, way)) {
    if (piece !== "noPlan" && piece.short === 0)
      return { distance: Math.min(piece.until, roundedUp(distance)), relief };
    if (piece === "noPlan" || piece.short > 0 || piece.until === Infinity) break;
    relief -= piece.short * (piece.until - distance);
    distance = piece.until;
    effort += model.laneCost.length / 10;
    if (effort > CURE_EFFORT) break;
  }
  return { distance: tidy(distance), relief };
}

/** Whether the input is the supply of a source with a lane of its own, and room on it, to every place that is short. */
function servesAllDirectly(residual: Residual, { needs }: Region, { sets }: Input): boolean {
  const { model, plan } = residual;
  const { lanes } = model.problem;
  const [{ subject }] = sets;
  if (lanes.shape !== "grid" || sets.length > 1 || subject.field !== "amount" || subject.index >= lanes.rows)
    return false;
  if (placeArcOf(model, model.laneCost.length + subject.index)?.bound !== "upper") return false;
  const laneFor = (place: number): number => subject.index * lanes.columns + place - lanes.rows;
  return needs.every((place) => residual.roomFor(moveOf(laneFor(place), true)) >= plan.shortfall[place]);
}

function cureSentence({ problem }: Model, loosening: Loosening, by: number, value: number, relief: number): Message {
  const { subject, input, way } = loosening;
  const label = inputLabel(problem, input);
  const isPlain = isDirect(problem, input) && input.value >= 0 && value >= 0;
  if (subject.field === "amount" && isRequired(problem.places[subject.index])) {
    return isPlain && input.value === problem.places[subject.index].amount
      ? say`Lower the demand at ${placeLabel(problem, subject.index)} by ${by}, to ${value}.`
      : say`${label}: change ${input.value} to ${value}, and ${relief} less is needed.`;
  }
  if (input.value < 0 || value < 0)
    return say`${label}: change ${input.value} to ${value}, and ${relief} more can be delivered.`;
  return way > 0
    ? say`${label}: raise it by ${by}, to ${value}, and ${relief} more can be delivered.`
    : say`${label}: lower it by ${by}, to ${value}, and ${relief} more can be delivered.`;
}

/** The closed lanes that spare supply could use; or, where there are none, who has that supply. Each with what tells it from others. */
function newLanes(paths: Paths, inputsOf: InputsOf, region: Region, worst: number): [Input | Region, Cure][] {
  const { model, plan } = paths.routes.residual;
  const { problem } = model;
  const spareAt = (place: number): number => {
    const { role, amount, sign } = problem.places[place];
    return role !== "supply" ? 0 : sign === "atLeast" ? Infinity : model.amounts.clean(amount - plan.used[place]);
  };
  const bySpare = (a: number, b: number): number => Math.sign(spareAt(b) - spareAt(a)) || 0;
  const source = (lane: number): number => laneFrom(problem.lanes, lane);
  const servesShort = (lane: number): number => Number(plan.shortfall[laneTo(problem.lanes, lane)] > 0);
  const closed = region.closed
    .filter((lane) => model.laneCost[lane] === Infinity && hasSpare(paths, lane))
    .sort((a, b) => servesShort(b) - servesShort(a) || bySpare(source(a), source(b)));
  if (closed.length > 0) {
    return closed.slice(0, CURES_PER_REGION).map((lane) => {
      const [label, from, spare] = [laneLabel(problem, lane), placeLabel(problem, source(lane)), spareAt(source(lane))];
      const message =
        spare > 0 && spare < Infinity
          ? say`Open the lane ${label}, which is closed. ${from} has ${spare} to spare.`
          : say`Open the lane ${label}, which is closed. Spare supply can reach ${from}.`;
      return [mainInput(problem, inputsOf, laneInput(lane)), { message, subject: laneInput(lane), changes: [] }];
    });
  }
  const sources = [...problem.places.keys()].filter((place) => spareAt(place) > 0).sort(bySpare);
  if (sources.length === 0) return [];
  const named = sources.map((place) =>
    spareAt(place) < Infinity ? say`${placeLabel(problem, place)} (${spareAt(place)})` : placeLabel(problem, place),
  );
  const message = say`Open a lane to ${placeLabel(problem, worst)} from a place with supply to spare: ${firstFew(named)}.`;
  return [[region, { message, subject: placeInput(worst, "name"), changes: [] }]];
}
