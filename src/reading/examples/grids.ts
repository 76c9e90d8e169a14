import { type Message, say } from "../../text/message";
import { type Example, exampleSheet } from "./example-sheet";

const van = (letter: string): Message => say`Van ${letter}`;
const surveyor = (letter: string): Message => say`Surveyor ${letter}`;

export const GRID_EXAMPLES: readonly Example[] = [
  {
    id: "transport",
    title: say`Transport`,
    description: say`Four bottling plants supply six stores.`,
    sheet: exampleSheet(
      say`Transport`,
      say`Weekly deliveries`,
      say`Change any figure and solve again. An x closes a lane.`,
      [
        {
          caption: say`Cost per pallet`,
          rows: [
            [null, "York", "Bath", "Exeter", "Norwich", "Carlisle", "Oxford", say`Supply`],
            ["Leeds", 6.5, 21, 28.5, 18.75, 13, 17.25, 150],
            ["Derby", 10.25, 14.5, 21.75, 15, 19.5, 10.5, 120],
            ["Swansea", 27, 9.75, 16, "x", 30.25, 15.5, 210],
            ["Luton", 18, 13.25, 20.5, 11.5, "x", 6.75, 110],
            [say`Demand`, 120, 85, 70, 95, 45, 130, null],
          ],
          money: [1, 6],
          margins: true,
        },
      ],
    ),
  },
  {
    id: "assignment",
    title: say`Assignment`,
    description: say`Six vans and five rounds: which van takes which?`,
    sheet: exampleSheet(say`Assignment`, say`Vans to rounds`, say`Each round needs one van, and no van takes two.`, [
      {
        caption: say`Cost of the day's run`,
        rows: [
          [null, say`Harbour`, say`Old Town`, say`Airport`, say`Uplands`, say`Riverside`],
          [van("A"), 142, 118, 205, 231, 126],
          [van("B"), 128, 131, 188, 246, 139],
          [van("C"), 171, "x", 152, 198, 160],
          [van("D"), 135, 109, 214, "x", 121],
          [van("E"), 186, 164, 149, 177, 172],
          [van("F"), 150, 122, 196, 219, 147],
        ],
        money: [1, 5],
      },
    ]),
  },
  {
    id: "production",
    title: say`Production costs and penalties`,
    description: say`Each bakery has its own cost, and an order may be turned down at a price.`,
    sheet: exampleSheet(
      say`Production`,
      say`Bread for Saturday`,
      say`The ovens cannot fill every order. Who should go without?`,
      [
        {
          caption: say`Delivery cost per crate`,
          rows: [
            [null, say`Hotels`, say`Schools`, say`Market`, say`Cafes`],
            ["Quayside", 1.2, 2.1, 0.8, 1.6],
            ["Hillfoot", 2.4, 0.9, 1.9, 1.3],
            ["Westgate", 1.7, 1.5, 2.6, 0.7],
          ],
          money: [1, 4],
        },
        {
          caption: say`Bakeries`,
          rows: [
            [say`Bakery`, say`Supply`, say`Production cost`],
            ["Quayside", 140, 6.5],
            ["Hillfoot", 90, 5.75],
            ["Westgate", 110, 7.25],
          ],
          money: [2, 1],
        },
        {
          caption: say`Customers`,
          rows: [
            [say`Customer`, say`Demand`, say`Penalty per crate short`],
            [say`Hotels`, 120, 18],
            [say`Schools`, 100, 25],
            [say`Market`, 85, 9],
            [say`Cafes`, 70, 12],
          ],
          money: [2, 1],
        },
      ],
    ),
  },
  {
    id: "workload",
    title: say`Several tasks each`,
    description: say`Three surveyors share seven jobs, for the highest profit.`,
    sheet: exampleSheet(
      say`Workload`,
      say`Surveys this month`,
      say`Each job goes to one surveyor, who may take several.`,
      [
        {
          caption: say`Profit per job`,
          rows: [
            [null, say`Bridge`, say`Chapel`, say`Dock`, say`Granary`, say`Mill`, say`Pier`, say`Tunnel`, say`Capacity`],
            [surveyor("A"), 940, 410, 720, 380, 560, 810, 1150, 3],
            [surveyor("B"), 870, 520, 690, 450, 610, 640, 990, 2],
            [surveyor("C"), 760, 480, 750, 300, 590, 700, 1020, 3],
            [say`Needed`, 1, 1, 1, 1, 1, 1, 1, null],
          ],
          money: [1, 7],
          margins: true,
        },
      ],
    ),
  },
];
