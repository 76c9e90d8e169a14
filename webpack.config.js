const generate = require("./scripts/generate");

const BUNDLES = ["library", "cli", "addin", "playground"];

/** Builds every bundle, or those of `--env only=cli,library`. */
module.exports = async (env, { mode = "production" }) => {
  await generate();
  return (env.only?.split(",") ?? BUNDLES).map((name) => require(`./scripts/webpack/${name}`)(mode, env));
};
