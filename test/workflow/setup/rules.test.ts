import { RULE_KINDS } from "../../../src/reading/design-roles";
import { TABLE_ROLES } from "../../../src/reading/setup";
import { parseRange } from "../../../src/workbook/address";
import { setRange } from "../../../src/workflow/setup-edits";
import { pointAt } from "../../../src/workflow/setup/fit-range";
import { makeRoomFor, placesFor, ruleLines, switchRule } from "../../../src/workflow/setup/rules";
import { desk } from "../desk";

const CELLS = parseRange("Data!H2:H4");
const PLAIN = { direction: "minimize", tables: ["lanes", "supply", "demand"].map((kind) => ({ kind, ranges: {} })) };
const found = (setup) => ruleLines(setup).flatMap(({ kind, cells, off }) => (cells ? [[kind, off]] : []));

test.each(RULE_KINDS)("the rule %s can be added by hand, and is then listed and can be switched", (rule) => {
  expect(found(PLAIN)).toEqual([]);
  const places = placesFor(rule, PLAIN);
  for (const { kind, role } of places) expect(TABLE_ROLES[kind]).toContain(role);
  const place = places.at(-1);
  const added = setRange(place.index, place.role, CELLS)(makeRoomFor(place)(PLAIN));
  expect(found(added)).toEqual([[rule, false]]);
  const off = switchRule(rule, false)(added);
  expect(found(off)).toEqual([[rule, true]]);
  expect(found(switchRule(rule, true)(off))).toEqual([[rule, false]]);
});

test("rules added by hand reach the plan, and one that is off is not called ignored", async () => {
  const { session, state, total, paste } = await desk({
    Data: [
      [null, "Hull", "Ely", "Supply"],
      ["Luton", 1, 5, 10],
      ["Wigan", 5, 2, 10],
      ["Demand", 4, 3, null],
    ],
    Notes: [[null]],
  });
  await paste("Notes!A1", [
    [3, null, 1],
    [20, null, null],
  ]);
  async function add(rule, role, address) {
    const place = placesFor(rule, state().found.setup).find((other) => other.role === role);
    await session.editSetup((setup, book) =>
      pointAt(place.index, role, parseRange(address))(makeRoomFor(place)(setup), book),
    );
  }
  await add("fixedCosts", "fixedCosts", "Notes!A1:A2");
  // Luton alone costs 3 + 4 + 15, and both 23 + 10.
  expect(await total()).toBe(22);
  await add("siteCount", "leastSites", "Notes!C1");
  await paste("Notes!C1", [[2]]);
  expect(await total()).toBe(33);
  await session.editSetup(switchRule("siteCount", false));
  await session.editSetup(switchRule("fixedCosts", false));
  expect(await total()).toBe(10);
  expect(state().result.verdict.ignored).toEqual([]);
});
