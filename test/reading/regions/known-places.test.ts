/** Structure before words: a place is a place whatever it is called. */
import fc from "fast-check";
import { facts, unaided, workbookOf } from "../sheets";
import { factsFor, layoutsFor, PLAIN_NAMES, WORDS } from "./renamed-places";

test("renaming places to words of the vocabulary, in any position, never changes the problem", async () => {
  const positions = fc.uniqueArray(fc.nat(PLAIN_NAMES.length - 1), { minLength: 1, maxLength: 2 });
  const words = fc.shuffledSubarray(WORDS, { minLength: 2, maxLength: 2 });
  const layout = fc.constantFrom(...Object.keys(layoutsFor(PLAIN_NAMES)));
  const property = fc.asyncProperty(positions, words, layout, async (at, chosen, name) => {
    const names = PLAIN_NAMES.map((plain, index) => chosen[at.indexOf(index)] ?? plain);
    const { facts: found, errors } = await unaided(workbookOf(layoutsFor(names)[name]));
    expect([errors, found]).toEqual(["", factsFor(names)]);
  });
  const examples = [[[0, 6], ["Capacity", "Balance"], "a grid with its amounts apart"]] as never;
  await fc.assert(property, { seed: 13, numRuns: 150, examples });
});

test.each([
  ["Max", "Minutes|Mow|Dig|Saw\nIda|40|65|90\nJon|55|35|70\nKay|60|50|80\nMax|20|45|30", "Max>Saw 30"],
  ["Min", "Minutes|Ida|Jon|Min\nMow|40|65|50\nDig|55|35|70", "Mow>Min 50"],
])("assigns work to %s, who has no amount to vouch for the name", async (_, sheet, lane) => {
  expect((await unaided(workbookOf(sheet))).facts).toContain(lane);
});

test("takes a row headed Max for a limit where it counts tasks", async () => {
  const { facts: found } = await unaided(workbookOf("Hours|Mow|Dig|Saw|Max\nAnn|14|16|19|2\nBob|15|13|17|1"));
  expect(found).toEqual(expect.arrayContaining(facts("Ann gives <=2, Bob gives <=1")));
});

test("reads NA as a name among names, and as no lane among costs", async () => {
  const { facts: found } = await unaided(workbookOf("|EU|NA|Supply\nLeeds|4|NA|80\nDerby|5|3|70\nDemand|30|45"));
  expect(found).toEqual(
    facts("Leeds>EU 4, Derby>EU 5, Derby>NA 3, Leeds gives <=80, Derby gives <=70, EU takes =30, NA takes =45"),
  );
});
