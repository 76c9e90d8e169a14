/** The best response to one more, or one less, in words: each move of goods, and each shared limit that forces one. */
import type { Move } from "../../linear/slopes";
import { type Figure, type Message, money, say, series, signed } from "../../text/message";
import { inputLabel, laneName, withKeys } from "../names";
import { chargesOn } from "../network/charges";
import { ArcKind, type Limit, type Network, OUTSIDE } from "../network/network";
import { tidy } from "../plan";
import type { Compiled } from "../rules/compile";
import { type DesignChain, roundedRate } from "./pricer";

type Step = DesignChain["steps"][number];

const MOST_STEPS = 24;
const STILL = 1e-7;

/** `moved` are the limits whose number changes. */
export function tellMove(
  { draft, model }: Compiled,
  values: Float64Array,
  moved: readonly number[],
  response: Move | null,
  rises: boolean,
): DesignChain {
  const { network } = draft;
  if (!response) {
    const conclusion = rises
      ? say`No full plan has one more here, unless a choice changes.`
      : say`No full plan has one less here, unless a choice changes.`;
    return { rate: null, steps: [], conclusion };
  }
  const sense = network.problem.direction === "maximize" ? -1 : 1;
  const { move } = response;
  const costOf = (variable: number): number => tidy(sense * model.cost[variable] * move[variable]);
  const steps = inOrder(network, values, moved, move).flatMap((one): Step[] => {
    if (typeof one !== "number")
      return [
        {
          message: say`${inputLabel(network.problem, one.subject)} is reached, so something else must give way.`,
          subject: one.subject,
          cost: 0,
        },
      ];
    const message = arcSentence(network, one, move[one], costOf(one));
    const charges = chargesOn(network, one);
    return message
      ? [{ message, cost: costOf(one), subject: (charges.find(({ value }) => value !== 0) ?? charges.at(0))?.subject }]
      : [];
  });
  for (const [index, variable] of draft.unmet) {
    if (Math.abs(move[variable]) > STILL)
      steps.push(unmetStep(network, network.limits[index], move[variable], costOf(variable)));
  }
  const rest = steps.splice(MOST_STEPS);
  if (rest.length > 0) {
    const cost = tidy(rest.reduce((sum, step) => sum + step.cost, 0));
    steps.push({ message: say`${rest.length} more moves follow (${signed(money(cost))}).`, cost });
  }
  const rate = roundedRate(sense * response.rate);
  const net = netOf(rate, roundedRate(response.holdsFor));
  return {
    rate,
    steps,
    conclusion: steps.length > 0 ? net : say`${series([say`No shipment changes.`, net], "sentences")}`,
  };
}

function netOf(rate: number, holdsFor: number): Message {
  const figure = signed(money(rate));
  if (holdsFor === Infinity) return say`Net ${figure}, for any number of units.`;
  return holdsFor === 1 ? say`Net ${figure}, for the next unit.` : say`Net ${figure}, for the next ${holdsFor} units.`;
}

/** The arcs that change, from the moved limit outwards. Where the story leaps to other goods, the limit that links them comes first. */
function inOrder(
  { arcs, limits }: Network,
  values: Float64Array,
  moved: readonly number[],
  move: Float64Array,
): (number | Limit)[] {
  const left = new Set([...arcs.kind.keys()].filter((arc) => Math.abs(move[arc]) > STILL));
  const isMoving = (arc: number): boolean => Math.abs(move[arc]) > STILL;
  const links = limits.filter(
    ({ arcs: counted, weights, value }, index) =>
      !moved.includes(index) &&
      counted.filter(isMoving).length > 1 &&
      Math.abs(counted.reduce((sum, arc, at) => sum + weights[at] * values[arc], -value)) <= 1e-6,
  );
  const ends = (arc: number): number[] => [arcs.tail[arc], arcs.head[arc]].filter((node) => node !== OUTSIDE);
  const told: (number | Limit)[] = [];
  function tellFrom(start: readonly number[]): void {
    for (const stack = start.toReversed(); stack.length > 0;) {
      const arc = stack.pop() ?? -1;
      if (!left.delete(arc)) continue;
      told.push(arc);
      if (told.length < 2 * MOST_STEPS)
        stack.push(...[...left].filter((other) => ends(other).some((node) => ends(arc).includes(node))));
    }
  }
  tellFrom(moved.flatMap((index) => limits[index].arcs.filter(isMoving)));
  while (left.size > 0) {
    const link = links.find(
      (one) => one.arcs.some((arc) => left.has(arc)) && one.arcs.some((arc) => isMoving(arc) && !left.has(arc)),
    );
    if (link) told.push(link);
    tellFrom(link ? link.arcs.filter((arc) => left.has(arc)) : [...left].slice(0, 1));
  }
  return told;
}

/** Nothing for a move that costs nothing and follows from the others. */
function arcSentence({ problem, arcs }: Network, arc: number, change: number, cost: number): Message | undefined {
  const { places, lanes, carriers } = problem;
  const [kind, owner, up] = [arcs.kind[arc], arcs.owner[arc], change > 0];
  const [count, figure] = [roundedRate(Math.abs(change)), signed(money(cost))];
  const keyed = (name: string): Message => withKeys(problem, name, arcs.product[arc], arcs.period[arc]);
  if (kind === ArcKind.shipment) {
    const [from, to, carrier] = [
      keyed(places[lanes.from[owner]].name),
      places[lanes.to[owner]].name,
      carriers?.[lanes.carrier?.[owner] ?? -1],
    ];
    const end = carrier === undefined ? to : say`${to} by ${carrier}`;
    return up
      ? say`${from} sends ${count} more to ${end} (${figure}).`
      : say`${from} sends ${count} less to ${end} (${figure}).`;
  }
  const place = keyed(places[owner].name);
  if (kind === ArcKind.holding)
    return up
      ? say`${place} keeps ${count} more in stock (${figure}).`
      : say`${place} keeps ${count} less in stock (${figure}).`;
  if (kind === ArcKind.lateness)
    return up ? say`${place} waits for ${count} more (${figure}).` : say`${place} waits for ${count} less (${figure}).`;
  if (kind === ArcKind.opening)
    return up
      ? say`${place} uses ${count} more of its opening stock.`
      : say`${place} uses ${count} less of its opening stock.`;
  return ownSentence(places[owner].role, place, up, count, cost === 0 ? undefined : figure);
}

function ownSentence(
  role: string,
  place: Message,
  up: boolean,
  count: number,
  figure: Figure | undefined,
): Message | undefined {
  if (role === "supply" && !figure)
    return up ? say`${place} has ${count} to spare.` : say`${place} is left with ${count} more to spare.`;
  if (!figure) return undefined;
  if (role === "supply")
    return up ? say`${place} supplies ${count} more (${figure}).` : say`${place} supplies ${count} less (${figure}).`;
  if (role === "transit")
    return up ? say`${place} handles ${count} more (${figure}).` : say`${place} handles ${count} less (${figure}).`;
  return up ? say`${place} receives ${count} more (${figure}).` : say`${place} receives ${count} less (${figure}).`;
}

function unmetStep({ problem }: Network, limit: Limit, change: number, cost: number): Step {
  const { subject, unmet, place, product, period } = limit;
  const [count, figure] = [roundedRate(Math.abs(change)), signed(money(cost))];
  if (subject.field === "minimumCharge") {
    const lane = laneName(problem, subject.kind === "band" ? (problem.bands?.lane[subject.index] ?? 0) : subject.index);
    return { message: say`${lane} pays its minimum charge either way (${figure}).`, subject, cost };
  }
  const name =
    place === undefined
      ? (problem.limits?.[subject.index].name ?? "")
      : withKeys(problem, problem.places[place].name, product, period);
  if (typeof unmet !== "object")
    return {
      message: change > 0 ? say`${name} goes short by ${count} more.` : say`${name} is ${count} less short.`,
      subject,
      cost,
    };
  const message =
    change > 0
      ? say`${name} goes without ${count}, at its penalty (${figure}).`
      : say`${name} is ${count} less short, which saves its penalty (${figure}).`;
  return { message, subject: unmet.subject, cost };
}
