/** Compiles the SIMD kernel and embeds it in a TypeScript file as base64. Does nothing if that file is up to date. */
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const folder = path.resolve(__dirname, "../src/solver/kernel");
const source = path.join(folder, "assembly/kernel.ts");
const target = path.join(folder, "kernel.generated.ts");
const OPTIONS = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--initialMemory", "1"];
/** Some browsers refuse to compile a larger module synchronously on a page's main thread. */
const MOST_BYTES = 4096;

async function compile() {
  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await asc.main(["kernel.ts", "--outFile", "kernel.wasm", ...OPTIONS], {
    readFile: (name) => (name === "kernel.ts" ? fs.readFileSync(source, "utf8") : null),
    writeFile: (_, contents) => (binary = Buffer.from(contents)),
  });
  if (error) throw new Error(`The kernel does not compile.\n${stderr}`);
  if (binary.length > MOST_BYTES) throw new Error(`The kernel is ${binary.length} bytes; the limit is ${MOST_BYTES}.`);
  return binary;
}

async function buildKernel() {
  const hash = createHash("sha256").update(fs.readFileSync(source)).update(fs.readFileSync(__filename)).digest("hex");
  const header = `// Made by scripts/build-kernel.js from assembly/kernel.ts (${hash.slice(0, 16)}). Do not edit.\n`;
  if (fs.existsSync(target) && fs.readFileSync(target, "utf8").startsWith(header)) return;
  const base64 = (await compile()).toString("base64");
  // Another build may be reading the file, so it appears whole or not at all.
  const partial = `${target}.${process.pid}.generated.ts`;
  fs.writeFileSync(partial, `${header}export const KERNEL_BASE64: string = "${base64}";\n`);
  fs.renameSync(partial, target);
}

module.exports = buildKernel;
