/**
 * Installs the package into an empty folder, and uses it as a new user would. It packs what is already built;
 * with --git it installs this repository's last commit by its git URL instead, which takes some minutes.
 */
const assert = require("node:assert/strict");
const { execSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");

const root = path.resolve(__dirname, "..");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lanewise-package-"));
const run = (command, cwd = folder) =>
  execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const write = (name, text) => fs.writeFileSync(path.join(folder, name), text);

function install() {
  const source = process.argv.includes("--git")
    ? `git+${pathToFileURL(root)}`
    : `./${run(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, root).trim()}`;
  write("package.json", '{ "private": true, "type": "module" }');
  run(`npm install --prefer-offline --no-audit --no-fund "${source}"`);
}

function solveFromTheCommandLine() {
  write("plan.csv", ",Hull,Ely,Supply\nLuton,1,5,10\nWigan,5,2,10\nDemand,4,3\n");
  assert.equal(JSON.parse(run("npm exec --no -- lanewise solve plan.csv --json")).objective, 10);
}

/** HiGHS is a package of its own, with a WebAssembly file that the command must find. */
function solveWithHighs() {
  fs.copyFileSync(path.join(root, "test/fixtures/company/product-mix.xlsx"), path.join(folder, "mix.xlsx"));
  assert.equal(JSON.parse(run("npm exec --no -- lanewise solve mix.xlsx --json")).objective.toFixed(2), "2204.12");
}

function importWithTypes() {
  write(
    "use.ts",
    `import { solve, solveMatrix } from "lanewise";
     const total: number = solveMatrix({ supply: [10, 10], demand: [4, 3], cost: [1, 5, 5, 2] }).cost;
     // @ts-expect-error -- the types must be real, and not \`any\`.
     export const misuse = () => solve({ supply: "none" });
     console.log(total);`,
  );
  run(
    `"${process.execPath}" "${require.resolve("typescript/bin/tsc")}" use.ts --strict --module nodenext --target es2022`,
  );
  assert.equal(run(`"${process.execPath}" use.js`).trim(), "10");
}

async function serveThePlayground() {
  const command = path.join(folder, "node_modules/lanewise", require("../package.json").bin.lanewise);
  const server = spawn(process.execPath, [command, "serve", "--port", "0"], {
    timeout: 30_000,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(server, "close");
  try {
    const [greeting] = await Promise.race([once(server.stdout, "data"), closed]);
    const address = /http:\/\/(?:127\.0\.0\.1|localhost):\d+\//.exec(greeting)?.[0];
    assert.ok(address, "lanewise serve prints a loopback address");
    const script = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text())[1];
    assert.equal((await fetch(new URL(script, address), { method: "HEAD" })).status, 200);
    assert.match(await (await fetch(new URL("NOTICES.txt", address))).text(), /@univerjs\/core/);
  } finally {
    server.kill();
    await closed;
  }
}

async function main() {
  try {
    for (const step of [install, solveFromTheCommandLine, solveWithHighs, importWithTypes, serveThePlayground]) {
      await step();
      console.log(`ok ${step.name}`);
    }
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

void main();
