/** Writes the source files that are made from others, and so are not in git. */
const buildCities = require("./build-cities");
const buildKernel = require("./build-kernel");

async function generate() {
  buildCities();
  await buildKernel();
}

module.exports = generate;

if (require.main === module) {
  generate().catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
