const { bundle } = require("./common");

module.exports = (mode) =>
  bundle("bench", mode, {
    entry: { index: "./bench/internals.ts", simulator: "./bench/trip/simulator.ts" },
    externalsPresets: { node: true },
    externals: ["highs"],
    target: "es2022",
    experiments: { outputModule: true },
    optimization: { minimize: false },
    output: { filename: "[name].mjs", library: { type: "module" }, chunkFormat: "module" },
  });
