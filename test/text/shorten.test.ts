import { shortenAll } from "../../src/text/shorten";

test("a name that fits is left alone, and a long one loses its middle", () => {
  expect(shortenAll(["Leeds", "Northern Distribution Centre"], 10)).toEqual(["Leeds", "Northe…tre"]);
});

test.each([
  [
    ["Superstore, Meadowhall Retail Park, north unit", "Superstore, Meadowhall Retail Park, south unit"],
    ["…north unit", "…south unit"],
  ],
  [
    ["Assembly Plant number 0 (UK)", "Assembly Plant number 1 (UK)"],
    ["…0 (UK)", "…1 (UK)"],
  ],
])("names that differ where they would be cut keep their difference", (names, expected) => {
  expect(shortenAll(names, 11)).toEqual(expected);
});
