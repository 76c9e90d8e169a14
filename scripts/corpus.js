/** Scores the corpus in test/corpus, straight from the source: `npm run corpus`, or `npm run corpus -- design ^faults`. */
const { transformFileSync } = require("@swc/core");
const buildKernel = require("./build-kernel");

require.extensions[".ts"] = (module, file) => {
  const { code } = transformFileSync(file, { jsc: { target: "es2022" }, module: { type: "commonjs" } });
  module._compile(code, file);
};

buildKernel()
  .then(() => require("../test/corpus/report.ts").report(process.argv.slice(2)))
  .then((isSafe) => (process.exitCode = isSafe ? 0 : 1));
