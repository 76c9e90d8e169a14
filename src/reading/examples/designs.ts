import { say } from "../../text/message";
import { type Example, exampleSheet } from "./example-sheet";

export const DESIGN_EXAMPLES: readonly Example[] = [
  {
    id: "sites",
    title: say`Which depots to keep`,
    description: say`Each depot has a fixed cost, and one must stay open.`,
    sheet: exampleSheet(say`Sites`, say`Which depots to keep`, say`A depot that is closed saves its rent.`, [
      {
        caption: say`Cost per pallet`,
        rows: [
          [null, "Bolton", "Newark", "Slough", "Diss", "Poole"],
          ["Wigan", 4, 15, 21, 27, 29],
          ["Hinckley", 14, 11, 12, 18, 24],
          ["Swindon", 20, 23, 6, 22, 13],
          ["Thetford", 28, 13, 19, 6, 36],
          [say`Demand`, 150, 110, 140, 90, 120],
        ],
        money: [1, 5],
      },
      {
        caption: say`Depots`,
        rows: [
          [say`Depot`, say`Capacity`, say`Fixed cost`, say`Must open`],
          ["Wigan", 300, 1700, say`Yes`],
          ["Hinckley", 350, 2400, null],
          ["Swindon", 320, 1900, null],
          ["Thetford", 250, 2300, null],
        ],
        money: [2, 1],
      },
    ]),
  },
  {
    id: "products",
    title: say`Several products`,
    description: say`Two products share the room in each depot.`,
    sheet: exampleSheet(
      say`Products`,
      say`Cider and perry, through depots`,
      say`The two products share each depot's capacity.`,
      [
        {
          caption: say`Lanes`,
          rows: [
            [say`From`, say`To`, say`Cost per pallet`],
            ["Ledbury", "Stafford", 9],
            ["Ledbury", "Daventry", 7],
            ["Taunton", "Stafford", 16],
            ["Taunton", "Daventry", 12],
            ["Stafford", "Wrexham", 3],
            ["Stafford", "Boston", 14],
            ["Daventry", "Wrexham", 11],
            ["Daventry", "Boston", 8],
          ],
          money: [2, 1],
        },
        {
          caption: say`Plants`,
          rows: [
            [say`Plant`, say`Product`, say`Supply`],
            ["Ledbury", "Cider", 60],
            ["Ledbury", "Perry", 90],
            ["Taunton", "Cider", 160],
          ],
        },
        {
          caption: say`Depots`,
          rows: [
            [say`Depot`, say`Capacity`],
            ["Stafford", 170],
            ["Daventry", 120],
          ],
        },
        {
          caption: say`Customers`,
          rows: [
            [say`Customer`, say`Product`, say`Demand`],
            ["Wrexham", "Cider", 80],
            ["Wrexham", "Perry", 30],
            ["Boston", "Cider", 100],
            ["Boston", "Perry", 45],
          ],
        },
      ],
    ),
  },
  {
    id: "trucks",
    title: say`Whole trucks`,
    description: say`Rates are for each truck, however full, and one carrier is promised a volume.`,
    sheet: exampleSheet(say`Trucks`, say`Whole trucks, and two carriers`, say`A truck costs the same, full or not.`, [
      {
        caption: say`Lanes`,
        rows: [
          [say`From`, say`To`, say`Carrier`, say`Cost per truck`, say`Pallets per truck`],
          ["Wisbech", "Halifax", "Kite", 520, 26],
          ["Wisbech", "Halifax", "Lark", 400, 16],
          ["Wisbech", "Stroud", "Kite", 610, 26],
          ["Wisbech", "Stroud", "Lark", 450, 16],
          ["Stoke", "Halifax", "Kite", 340, 26],
          ["Stoke", "Halifax", "Lark", 270, 16],
          ["Stoke", "Stroud", "Kite", 480, 26],
          ["Stoke", "Stroud", "Lark", 360, 16],
        ],
        money: [3, 1],
      },
      {
        caption: say`Plants`,
        rows: [
          [say`Plant`, say`Supply`],
          ["Wisbech", 120],
          ["Stoke", 100],
        ],
      },
      {
        caption: say`Customers`,
        rows: [
          [say`Customer`, say`Demand`],
          ["Halifax", 110],
          ["Stroud", 70],
        ],
      },
      {
        caption: say`Carriers`,
        rows: [
          [say`Carrier`, say`Minimum volume`],
          ["Kite", 0],
          ["Lark", 100],
        ],
      },
    ]),
  },
];
