import { say } from "../../text/message";
import { type Example, exampleSheet } from "./example-sheet";

const [ACTIVE, EXPIRED] = [say`Active`, say`Expired`];

export const EXPORT_EXAMPLES: readonly Example[] = [
  {
    id: "exports",
    title: say`A month from exports`,
    description: say`Order lines, codes and names, and rates with a fuel surcharge and a status.`,
    sheet: exampleSheet(
      say`Exports`,
      say`A month's orders, as the system exports them`,
      say`Paste your own exports here, or on sheets of their own. The set-up lists each step that is taken.`,
      [
        {
          caption: say`Warehouses`,
          rows: [
            [say`Warehouse`, say`Name`, say`Capacity (pallets)`],
            ["W10", "Corby", 150],
            ["W20", "Frome", 170],
          ],
        },
        {
          caption: say`Customers`,
          rows: [
            [say`Customer`, say`Name`],
            ["C101", "Abbot Foods"],
            ["C102", "Birch Stores"],
            ["C103", "Cedar Retail"],
            ["C104", "Fern Trading"],
          ],
        },
        {
          caption: say`Open orders`,
          rows: [
            [say`Order no`, say`Customer`, say`Order quantity`],
            ["SO-4501", "C101", 40],
            ["SO-4502", "C103", 65],
            ["SO-4503", "C101", 55],
            ["SO-4504", "C102", 30],
            ["SO-4505", "C103", 20],
            ["SO-4506", "C102", 50],
          ],
        },
        {
          caption: say`Rates`,
          rows: [
            [say`From`, say`To`, say`Cost per pallet`, say`Fuel surcharge %`, say`Status`],
            ["W10", "C101", 18, 10, EXPIRED],
            ["W10", "C101", 21, 10, ACTIVE],
            ["W10", "C102", 25, 10, ACTIVE],
            ["W10", "C103", 38, 12, ACTIVE],
            ["W10", "C104", 27, 10, ACTIVE],
            ["W20", "C101", 36, 12, ACTIVE],
            ["W20", "C102", 30, 8, ACTIVE],
            ["W20", "C103", 19, 8, ACTIVE],
            ["W20", "C104", 33, 12, ACTIVE],
          ],
          money: [2, 1],
        },
      ],
    ),
  },
];
