import { priceNote } from "../../../src/taskpane/prices/place-words";
import { createWording } from "../../../src/text/wording";

const place = { role: "supply", amount: 1, used: 1, shortfall: 0, oneMore: -2, oneLess: 2 };

test.each([
  ["transport", {}, "Sends 1 of 1."],
  ["assignment", {}, "Assigned."],
  ["assignment", { amount: 3, used: 2 }, "Takes 2 of 3."],
  ["network", { role: "transit", amount: Infinity, oneLess: null }, "Passes on 1. One less: no plan."],
  ["network", { priced: "alone" }, "Sends 1 of 1. Priced on its own, not as its cell."],
  ["network", { priced: { cellValue: -60 } }, "Sends 1 of 1. Its cell holds −60."],
] as const)("in a %s problem, the note on %o", (kind, change, note) => {
  expect(createWording()(priceNote({ ...place, ...change } as never, kind))).toBe(note);
});
