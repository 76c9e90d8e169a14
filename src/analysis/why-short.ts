/**
 * Why demand goes unmet, from the minimum cut. The region behind the cut is all that could still send to a place that
 * is short; everything that feeds the region is exhausted. Each connected part of it is a shortage of its own.
 */
import { type InputsOf, placeInput } from "../planning/inputs";
import { type Model, arcOf, isRequired } from "../planning/model";
import { placeLabel } from "../planning/names";
import type { Remark } from "../planning/plan";
import { sumOf } from "../planning/precision";
import { laneFrom, laneTo } from "../planning/problem";
import { type Message, type Series, firstFew, say, series } from "../text/message";
import type { Diagnosis } from "./analysis";
import { arcLabel, placeArcOf } from "./arcs";
import type { Paths } from "./parametric/paths";
import { DisjointSets } from "./residual/disjoint-sets";
import type { Residual } from "./residual/residual";
import { Search } from "./residual/search";
import { type Region, shortageCures } from "./shortage-cures";

const MOST_REGIONS = 5;

export function whyShort(paths: Paths, inputsOf: InputsOf): Diagnosis {
  const { residual } = paths.routes;
  const regions = findRegions(residual).sort((a, b) => b.shortfall - a.shortfall);
  const named = regions.slice(0, MOST_REGIONS);
  const causes = named.map((region) => causeOf(residual, region));
  const rest = sumOf(regions.slice(MOST_REGIONS).map(({ shortfall }) => shortfall));
  if (rest > 0) causes.push({ message: say`Other places are short by ${rest} in all.` });
  return { causes, cures: shortageCures(paths, inputsOf, named) };
}

function findRegions(residual: Residual): Region[] {
  const { model, plan } = residual;
  const { hub, laneCost, placeArcs, exit, problem } = model;
  const required = Array.from(problem.places.keys()).filter((place) => isRequired(problem.places[place]));
  const search = new Search(residual, { inward: true }).avoiding(hub);
  for (const place of required) if (plan.shortfall[place] > 0) search.fixed(place);
  search.run();
  const inside = new Uint8Array(model.nodeCount).map((_, node) => Number(node !== hub && search.reached(node)));

  const parts = new DisjointSets(model.nodeCount);
  const crossing: number[] = [];
  const closed: number[] = [];
  const visit = (arc: number, from: number, to: number): void => {
    if (inside[from] && inside[to]) parts.join(from, to);
    else if (inside[to] || (inside[from] && arcOf(model, arc).lower !== 0)) crossing.push(arc);
  };
  const { lanes } = problem;
  for (let lane = 0; lane < laneCost.length; lane++) {
    const open = laneCost[lane] < Infinity && lanes.capacity?.[lane] !== 0;
    const [from, to] = [exit[laneFrom(lanes, lane)], laneTo(lanes, lane)];
    if (open) visit(lane, from, to);
    else if (inside[to] && !inside[from]) closed.push(lane);
  }
  placeArcs.slice(0, problem.places.length).forEach(({ from, to }, place) => visit(laneCost.length + place, from, to));

  const regions = new Map<number, Region>();
  for (const place of required.filter((node) => inside[node])) {
    const region = regions.get(parts.find(place)) ?? { needs: [], inlets: [], outlets: [], closed: [], shortfall: 0 };
    regions.set(parts.find(place), region);
    region.needs.push(place);
    region.shortfall = model.amounts.clean(region.shortfall + plan.shortfall[place]);
  }
  for (const arc of crossing) {
    const { from, to } = arcOf(model, arc);
    regions.get(parts.find(inside[to] ? to : from))?.[inside[to] ? "inlets" : "outlets"].push(arc);
  }
  for (const lane of closed) regions.get(parts.find(laneTo(lanes, lane)))?.closed.push(lane);
  return [...regions.values()];
}

function listed(model: Model, arcs: readonly number[], bound: "lower" | "upper"): { total: number; names: Series } {
  const sized = arcs.map((arc) => ({ arc, size: arcOf(model, arc)[bound] })).sort((a, b) => b.size - a.size);
  const names = firstFew(sized.map(({ arc, size }) => say`${arcLabel(model, arc)} (${size})`));
  return { total: sumOf(sized.map(({ size }) => size)), names };
}

function causeOf({ model, plan }: Residual, { needs, inlets, outlets }: Region): Remark {
  const { places } = model.problem;
  const shortFirst = needs.toSorted((a, b) => plan.shortfall[b] - plan.shortfall[a]);
  const who = firstFew(shortFirst.map((place) => placeLabel(model.problem, place)));
  const need = sumOf(needs.map((place) => places[place].amount));
  const { total, names } = listed(model, inlets, "upper");
  const onlySources = inlets.every((arc) => placeArcOf(model, arc)?.from === model.hub);
  const isEverything =
    onlySources &&
    inlets.length === places.filter(({ role }) => role === "supply").length &&
    need === sumOf(places.filter(({ role }) => role === "demand").map(({ amount }) => amount));

  const sentences: Message[] = [];
  if (inlets.length > 1 && isEverything) sentences.push(say`Demand is ${need} in all, and supply is only ${total}.`);
  else if (needs.length === 1) {
    if (inlets.length === 0) sentences.push(say`${who} needs ${need}, and no open lane brings it any supply.`);
    else if (onlySources) sentences.push(say`${who} needs ${need}, and only ${names} can reach it.`);
    else sentences.push(say`${who} needs ${need}, and at most ${total} can reach it, by way of ${names}.`);
  } else if (inlets.length === 0)
    sentences.push(say`${who} need ${need} in all, and no open lane brings them any supply.`);
  else if (onlySources) sentences.push(say`${who} need ${need} in all, and only ${names} can reach them.`);
  else sentences.push(say`${who} need ${need} in all, and at most ${total} can reach them, by way of ${names}.`);

  const owed = listed(model, outlets, "lower");
  if (owed.total > 0) sentences.push(say`Minimums send ${owed.total} of that elsewhere: ${owed.names}.`);
  return { message: say`${series(sentences, "sentences")}`, subject: placeInput(shortFirst[0]) };
}
