/** Compiles the solver's hot loops to WebAssembly, as base64 in a TypeScript file. Does nothing if that is up to date. */
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const solver = path.resolve(__dirname, "../src/solver");
const runtime = path.join(solver, "kernel/assembly/runtime.ts");
const target = path.join(solver, "kernel/kernel.generated.ts");
const extractor = require.resolve("./extract-kernel");
/** Memory ends below 2 GB, so that every address is a positive `i32`. */
const OPTIONS = "--enable simd --runtime stub --noAssert --initialMemory 1 --maximumMemory 32767".split(" ");

const read = (file) => fs.readFileSync(file, "utf8");

async function compile(source) {
  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await asc.main(["kernel.ts", "--outFile", "kernel.wasm", ...OPTIONS], {
    readFile: (name) => (name === "kernel.ts" ? source : null),
    writeFile: (_, contents) => (binary = contents),
  });
  if (error) throw new Error(`The kernel does not compile.\n${stderr}`);
  return binary;
}

/**
 * An engine swaps in its optimised code for a function only at the next call. So functions with loops are never
 * inlined: a loop that is called often speeds up within the first solve, and one long call would not.
 */
async function optimise(binary, signatures) {
  const { default: binaryen } = await import("assemblyscript/binaryen");
  const { SIMD128, BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt, MutableGlobals } = binaryen.Features;
  const kernel = binaryen.readBinary(binary);
  kernel.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt | MutableGlobals);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setLowMemoryUnused(true);
  binaryen.setAlwaysInlineMaxSize(12);
  binaryen.setFlexibleInlineMaxSize(60);
  binaryen.setOneCallerInlineMaxSize(0);
  binaryen.setAllowInliningFunctionsWithLoops(false);
  kernel.optimize();
  // A module that cannot start would quietly give way to the TypeScript loops.
  const foreign = WebAssembly.Module.imports(new WebAssembly.Module(kernel.emitBinary())).find(
    ({ module }) => module !== "host",
  );
  if (foreign) throw new Error(`The kernel needs ${foreign.module}.${foreign.name}, which no host provides.`);
  kernel.addCustomSection(
    "signatures",
    Buffer.from(JSON.stringify(signatures, (_, value) => (value === false ? undefined : value))),
  );
  return Buffer.from(kernel.emitBinary());
}

async function buildKernel() {
  const files = fs
    .readdirSync(solver, { recursive: true })
    .filter((name) => name.endsWith(".ts") && !/assembly|\.generated\./.test(name))
    .sort()
    .map((name) => path.join(solver, name));
  const hash = createHash("sha256").update([...files, runtime, extractor, __filename].map(read).join("\n"));
  const header = `// Made by scripts/build-kernel.js (${hash.digest("hex").slice(0, 16)}). Do not edit.\n`;
  if (fs.existsSync(target) && read(target).startsWith(header)) return;
  const { source, signatures } = require(extractor)(files);
  const binary = await optimise(await compile(`${read(runtime)}\n${source}`), signatures);
  // Another build may be reading the file, so it appears whole or not at all.
  const partial = `${target}.${process.pid}.generated.ts`;
  fs.writeFileSync(partial, `${header}export const KERNEL_BASE64: string = "${binary.toString("base64")}";\n`);
  fs.renameSync(partial, target);
}

module.exports = buildKernel;
