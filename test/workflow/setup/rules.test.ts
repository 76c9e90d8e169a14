import { RULE_KINDS } from "../../../src/reading/design-roles";
import { TABLE_ROLES } from "../../../src/reading/setup";
import { parseRange } from "../../../src/workbook/address";
import { setRange } from "../../../src/workflow/setup-edits";
import { makeRoomFor, placesFor, ruleLines, switchRule } from "../../../src/workflow/setup/rules";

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
