/** The band that a lane's total falls in prices all of it: the goods are split by band, and only one band is on. */
import { bandsByLane } from "../network/bands";
import { sizeIn } from "../network/network";
import type { Draft, Term } from "./draft";

export function addBands(draft: Draft): void {
  const { problem, hauls, arcs } = draft.network;
  const byLane = bandsByLane(problem);
  hauls.forEach((haul, index) => {
    const bands = byLane.get(haul.lane);
    if (!bands) return;
    const parts = haul.arcs.map((arc): Term[] => [[arc, -1]]);
    const switches = bands.map(({ band, low, high, rate }) => {
      const on = draft.addChoice(0, 1, (choices) => draft.choiceOf(haul, choices)?.band === band);
      const inBand = haul.arcs.map((arc, at): Term => {
        const cost = rate * sizeIn(problem, problem.lanes.measure?.[haul.lane], arcs.product[arc]);
        const part = draft.builder.addVariable({ cost });
        draft.addCharge(index, part, cost);
        parts[at].push([part, 1]);
        draft.tie(arc, [on], part);
        return [part, haul.weights[at]];
      });
      if (low > 0) draft.addRule([...inBand, [on, -low]], { lower: 0 });
      if (high < Infinity) draft.addRule([...inBand, [on, -high]], { upper: 0 });
      return on;
    });
    for (const terms of parts) draft.addRule(terms, { lower: 0, upper: 0 });
    draft.addRule(
      switches.map((on) => [on, 1]),
      { upper: 1 },
    );
    draft.used.set(index, switches);
  });
}
