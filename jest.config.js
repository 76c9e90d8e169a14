module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.{ts,tsx}"],
  transform: { "\\.tsx?$": "@swc/jest" },
  globalSetup: "<rootDir>/scripts/generate.js",
  // Reading a global from inside the sandbox is slow enough to dominate the hot loops of the solvers.
  sandboxInjectedGlobals: ["Math", "Number", "Infinity", "Array", "Float64Array", "Int32Array", "Uint8Array"],
  // The default leaves one core idle, which on two cores doubles the time.
  maxWorkers: "100%",
  testTimeout: 60_000,
};
