/** The corpus: the files in test/fixtures, and networks that are generated and laid out by code. */
import { readFileSync } from "node:fs";
import path from "node:path";
import loadHighs from "highs";
import type { InputFile } from "../../src/hosts/file/open";
import { seeded } from "../support/networks";
import { STYLES } from "./headings";
import { asGrid, asLists, type Sheets, stacked } from "./layouts";
import { DESIGN_FEATURES, type Feature, FLOW_FEATURES, networkWith } from "./network";
import { leastCost } from "./right-answer";

export interface Case {
  /** Its folder or family, a slash, and its own name. */
  readonly name: string;
  readonly files: readonly InputFile[];
  /** Flags of the command line. */
  readonly args?: readonly string[];
  readonly expect: {
    readonly status?: string;
    readonly objective?: number | null;
    readonly within?: number;
    /** It must be refused, with a message that matches this. */
    readonly refused?: string;
    /** It holds something that cannot be understood, and that must be said. */
    readonly ignores?: boolean;
  };
}

export function fixtureCases(): Case[] {
  return ["textbook", "company", "faults"].flatMap((folder) => {
    const read = (name: string) => readFileSync(path.join(__dirname, "../fixtures", folder, name));
    const listed = JSON.parse(read("cases.json").toString()) as (Omit<Case, "files"> & { files: string[] })[];
    const aboutReading = listed.filter(({ args }) => !args?.includes("--scenarios"));
    return aboutReading.map(({ files, args = [], expect }) => ({
      name: [`${folder}/${files[0]}`, ...args].join(" "),
      files: files.map((name) => ({ name, bytes: new Uint8Array(read(name)) })),
      args,
      expect,
    }));
  });
}

export const asCsvFiles = (sheets: Sheets): InputFile[] =>
  Object.entries(sheets).map(([name, rows]) => ({
    name: `${name}.csv`,
    bytes: new TextEncoder().encode(rows.map((row) => row.map((cell) => cell ?? "").join(",")).join("\n")),
  }));

const MIXES: Feature[][] = [
  ["codes", "orderLines", "status", "fuel", "depots"],
  ["products", "depots", "fixedCosts", "singleSource"],
  ["productSizes", "depots", "orderLines", "laneCharges"],
  ["codes", "status", "siteCount", "trucks"],
  ["carriers", "emissions", "losses", "fuel"],
  ["bands", "minimumCharges", "mustOpen", "distanceLimit"],
];

const KINDS: { family: string; layout: string; features: Feature[] }[] = [
  ...["grid", "sideways", "lists", "stacked"].map((layout) => ({ family: "layouts", layout, features: [] })),
  ...FLOW_FEATURES.map((feature) => ({ family: "exports", layout: "lists", features: [feature] })),
  ...DESIGN_FEATURES.map((feature) => ({ family: "design", layout: "lists", features: [feature] })),
  ...MIXES.map((features) => ({ family: "mixes", layout: "lists", features })),
];

/** Each layout, each feature and each mix of features, in every style of heading. */
export async function generatedCases(isWanted: (name: string, index: number) => boolean): Promise<Case[]> {
  const highs = await loadHighs();
  const all = KINDS.flatMap((kind) => STYLES.map((style) => ({ ...kind, style })));
  return all.flatMap(({ family, layout, features, style }, index): Case[] => {
    const name = `${family}/${features.join("+") || layout} ${style}`;
    if (!isWanted(name, index)) return [];
    const random = seeded(index + 1);
    for (;;) {
      const network = networkWith(features, random);
      const objective = leastCost(highs, network);
      if (objective === undefined) continue;
      const isGrid = layout === "grid" || layout === "sideways";
      const sheets = isGrid ? asGrid(network, style, layout === "sideways") : asLists(network, style, random);
      const files = asCsvFiles(layout === "stacked" ? stacked(sheets) : sheets);
      return [{ name, files, expect: { status: "optimal", objective, within: 0.001 } }];
    }
  });
}
