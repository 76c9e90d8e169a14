const { bundle } = require("./common");

module.exports = (mode) =>
  bundle("library", mode, {
    entry: "./src/index.ts",
    externals: ["highs"],
    target: "es2022",
    experiments: { outputModule: true },
    optimization: { minimize: false },
    output: { filename: "index.mjs", library: { type: "module" }, chunkFormat: "module" },
  });
