import type { FlowReading } from "../../../src/reading/reading";
import { seeded } from "../../support/networks";
import { textOf, unaided } from "../sheets";
import { factsOfMonth, monthOf, type Style, STYLES, tablesOf, workbookOfMonth } from "./month";

const FORMS = [
  { form: "as typed cells", asText: false, shuffles: false },
  { form: "as text, with its sheets and columns in another order", asText: true, shuffles: true },
  { form: "as typed cells, in another order", asText: false, shuffles: true },
];
const CASES = (Object.keys(STYLES) as Style[]).flatMap((style) => FORMS.map((form) => ({ style, ...form })));

test.each(CASES.map((one, seed) => ({ ...one, seed })))(
  "a month in $style words, $form, is read unaided",
  async ({ style, asText, shuffles, seed }) => {
    const random = seeded(seed + 1);
    const month = monthOf(random);
    const { facts, errors, reading } = await unaided(
      workbookOfMonth(tablesOf(month, style, asText), shuffles ? random : undefined),
    );
    expect(errors).toBe("");
    expect(facts).toEqual(factsOfMonth(month));
    expect(textOf(reading.findings.filter(({ ignored }) => ignored))).toBe("");

    const { history, problem } = reading as FlowReading;
    const paid = (lanes: readonly { paid?: number }[]) => lanes.reduce((sum, lane) => sum + (lane.paid ?? NaN), 0);
    expect(paid(history?.lanes ?? [])).toBeCloseTo(paid(month.past), 6);
    const [{ name, code, latitude, longitude }] = month.customers;
    expect(problem.places.find((place) => place.name === name)).toMatchObject({ code: `${code}`, latitude, longitude });
  },
);
