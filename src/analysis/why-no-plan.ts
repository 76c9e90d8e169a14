/** Why no plan exists: minimums that force more through a cut than it can take, or a loop that gains without end. */
import { type InputsOf, laneInput, placeInput } from "../planning/inputs";
import { Tier, arcOf } from "../planning/model";
import { subjectLabel } from "../planning/names";
import type { Blocked, Endless } from "../planning/outcome";
import { type Series, firstFew, money, say, series } from "../text/message";
import type { Cure, Diagnosis } from "./analysis";
import { arcLabel, boundInput, placeArcOf } from "./arcs";
import { type Bound, conflictOf, gainOf, totalOf } from "./conflict";
import { looseningOf } from "./investments";
import { jointCure, mend, singleCures, unmetMinimums } from "./no-plan-cures";

export function whyInfeasible(blocked: Blocked, inputsOf: InputsOf): Diagnosis {
  const { model, cut } = blocked;
  const sides = conflictOf(model, cut);
  const named = (bound: Bound): Series =>
    firstFew(
      sides[bound].map((arc) => {
        const subject = boundInput(model, arc, bound);
        return subject.field === "cost"
          ? say`${arcLabel(model, arc)} (closed)`
          : say`${subjectLabel(model.problem, subject)} (${arcOf(model, arc)[bound]})`;
      }),
    );
  const [forced, room] = [totalOf(model, sides, "lower"), totalOf(model, sides, "upper")];
  const sentences = [
    say`At least ${forced} must be shipped: ${named("lower")}.`,
    sides.upper.length > 0
      ? say`The limits allow only ${room}: ${named("upper")}.`
      : say`No open lane can carry it through.`,
  ];
  const cause = {
    message: say`${series(sentences, "sentences")}`,
    subject: boundInput(model, sides.lower[0], "lower"),
  };
  const cures = singleCures(blocked, inputsOf, sides);
  return { causes: [cause], cures: cures.length > 0 ? cures : [jointCure(model, inputsOf, unmetMinimums(model))] };
}

export function whyUnbounded(endless: Endless, inputsOf: InputsOf): Diagnosis {
  const { model, cycle } = endless;
  const { problem, sense } = model;
  const atHub = cycle.findIndex((arc) => arcOf(model, arc).from === model.hub);
  const ordered = atHub < 0 ? cycle : [...cycle.slice(atHub), ...cycle.slice(0, atHub)];
  const lanes = ordered.filter((arc) => !placeArcOf(model, arc));
  const route = firstFew(
    lanes.map((lane) => arcLabel(model, lane)),
    8,
  );
  const subject = laneInput(lanes.reduce((a, b) => (model.laneCost[b] < model.laneCost[a] ? b : a)));
  const gain = gainOf(endless);
  const cures: Cure[] = [
    {
      message: say`Give ${arcLabel(model, subject.index)} a capacity.`,
      subject: laneInput(subject.index, "capacity"),
      changes: [],
    },
  ];
  const source = atHub < 0 ? undefined : placeArcOf(model, ordered[0]);
  if (source) {
    cures.push({
      message: say`Put a limit on the supply at ${arcLabel(model, ordered[0])}.`,
      subject: placeInput(source.place),
      changes: [],
    });
  }
  if (cycle.some((arc) => arcOf(model, arc).tier !== Tier.none)) {
    return { causes: [{ message: say`Nothing limits how much can be delivered along ${route}.`, subject }], cures };
  }
  const mended = mend(endless, looseningOf(problem, inputsOf, subject, sense > 0));
  if (mended) cures.unshift(mended);
  const message = source
    ? say`Each unit sent along ${route} gains ${money(gain)}, and nothing limits how many are sent.`
    : say`Each unit sent round the loop ${route} gains ${money(gain)}, and nothing limits how many go round.`;
  return { causes: [{ message, subject }], cures };
}
