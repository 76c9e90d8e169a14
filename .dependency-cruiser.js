/** What each layer of src/ may import, besides itself. Entry points are not listed: they may import anything. */
const layers = {
  text: [],
  solver: [],
  planning: ["text", "solver"],
  analysis: ["text", "solver", "planning"],
  linear: ["text", "solver"],
  design: ["text", "solver", "planning", "analysis", "linear"],
  handover: ["text", "solver", "planning", "analysis", "design"],
  map: ["text", "handover"],
  workbook: ["text"],
  reading: ["text", "workbook", "planning", "linear", "design"],
  reporting: ["text", "workbook", "planning", "analysis", "linear", "design", "handover", "map"],
  workflow: [
    "handover",
    "map",
    "text",
    "solver",
    "planning",
    "analysis",
    "linear",
    "design",
    "workbook",
    "reading",
    "reporting",
  ],
  "hosts/excel": ["text", "workbook"],
  "hosts/file": ["text", "workbook"],
  "hosts/grid": ["text", "workbook"],
  taskpane: ["text", "workbook", "workflow"],
};

const folders = (names) => `^src/(${names.join("|")})/`;

/** The stages of reading, in order. Each may import those before it. `sheets/` and `cells/` are one stage. */
const stages = ["(?:sheets|cells)", "formulas", "regions", "tables", "meaning", "binding", "build", "coverage"];
const stageFolders = (names) => `^src/reading/(${names.join("|")})/`;

module.exports = {
  forbidden: [
    ...Object.entries(layers).map(([layer, allowed]) => ({
      name: `${layer.replace("/", "-")}-imports`,
      severity: "error",
      from: { path: folders([layer]) },
      to: {
        path: "^src/",
        pathNot: folders([layer, ...allowed]),
        // The pane may name the types of the layers it shows.
        ...(layer === "taskpane" && { dependencyTypesNot: ["type-only"] }),
      },
    })),
    ...stages.slice(0, -1).map((stage, index) => ({
      name: `reading-stage-${index + 1}`,
      severity: "error",
      // A model of formulas is held against the tables by building both.
      from: { path: stageFolders([stage]), pathNot: "^src/reading/binding/models/reconcile\\.ts$" },
      to: { path: stageFolders(stages.slice(index + 1)) },
    })),
    {
      name: "taskpane-knows-no-host",
      severity: "error",
      from: { path: folders(["taskpane"]) },
      to: { path: folders(["hosts", "addin", "functions", "playground", "cli"]) },
    },
    { name: "solver-stands-alone", severity: "error", from: { path: folders(["solver"]) }, to: { pathNot: "^src/" } },
    {
      name: "no-cycles",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "/assembly/" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
