import type { WorkbookChange } from "../../workbook/workbook";
import { at, listOf, formulaOf, PLAN, ranges, until, type ContractCase, type User } from "./case";

/** For hosts that a person can work in. */
export const USER_CASES = listOf<ContractCase<[user: User]>>([
  {
    name: "names follow inserted rows and a renamed sheet, whose id stays",
    seed: PLAN,
    async run(workbook, expect, user) {
      const [before] = await workbook.listSheets();
      await workbook.setNames({ Lanewise_costs: at("B2:C3") });
      await user.insertRows("Plan", 2, 1);
      await user.insertRows("Plan", 0, 2);
      await user.renameSheet("Plan", "Plan 2027");
      expect(await formulaOf(workbook, "Lanewise_costs")).toEqual("='Plan 2027'!$B$4:$C$6");
      expect((await workbook.listSheets())[0]).toMatchObject({ id: before.id, name: "Plan 2027" });
    },
  },
  {
    name: "a name whose cells were deleted holds #REF!",
    seed: PLAN,
    async run(workbook, expect, user) {
      await workbook.setNames({ Lanewise_costs: at("B2:C3") });
      await user.deleteRows("Plan", 1, 2);
      expect(await formulaOf(workbook, "Lanewise_costs")).toMatch(/#REF!/);
    },
  },
  {
    name: "tells a watcher which cell was edited, and of inserted rows without a range",
    seed: PLAN,
    async run(workbook, expect, user) {
      const changes: WorkbookChange[] = [];
      await workbook.watch((change) => changes.push(change));
      await user.insertRows("Plan", 0, 1);
      await until(() => changes.length > 0);
      expect(ranges(changes)).toEqual([]);
      await user.edit(at("'Bob''s rates'!C2"), 5);
      await until(() => ranges(changes).length > 0);
      expect(ranges(changes)[0]).toEqual("'Bob''s rates'!C2");
    },
  },
]);
