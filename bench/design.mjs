/** Network design: the whole command on CSV tables, against HiGHS alone on the textbook model. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { designFamilies } from "./design-families.mjs";
import { figure, geometricMean, ratio, table, target, times } from "./harness.mjs";
import { highsOnDesign, MOST_SECONDS } from "./peers/highs-design.mjs";

const COMMAND = fileURLToPath(new URL("../dist/cli/lanewise.js", import.meta.url));
const METER = `process.on("exit", () => console.error(process.resourceUsage().maxRSS / 1024))`;

/** HiGHS gets every seed where it is quick, the first where it is not, and none where it is hopeless. */
const PEER_SEEDS = {
  "sites-30x300": Infinity,
  "products-20x1000": Infinity,
  "sites-100x1000": 1,
  "products-50x2000": 1,
};
const CASES = [
  ...Object.keys(designFamilies).map((name) => ({ name, epsilon: name.startsWith("sites") ? 0.01 : 0 })),
  { name: "products-200x5000", epsilon: 0.01 },
];

function runOurs(instance, epsilon) {
  const folder = mkdtempSync(path.join(tmpdir(), "lanewise-design-"));
  try {
    const files = Object.entries(instance.tables()).map(([name, rows]) => {
      writeFileSync(path.join(folder, `${name}.csv`), rows.join("\n"));
      return `${name}.csv`;
    });
    const words = [
      "--import",
      `data:text/javascript,${METER}`,
      COMMAND,
      "solve",
      ...files,
      ...(epsilon ? ["--epsilon", epsilon] : []),
    ];
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0 || /not taken in/.test(stdout))
      throw new Error(`The command did not solve the whole problem.\n${stderr}${stdout.slice(0, 600)}`);
    const amount = (label) => Number(new RegExp(`^${label}: ([\\d,.]+)`, "m").exec(stdout)?.[1].replaceAll(",", ""));
    const total = amount("Total cost");
    const bound = amount("Best possible") || total;
    if (!(total - bound <= epsilon * bound + 0.01))
      throw new Error(`A total of ${total} is not within ${epsilon} of ${bound}.`);
    return { seconds, total, bound, megabytes: Number(stderr) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function measure({ name, epsilon }, seeds) {
  const runs = [];
  for (const seed of seeds) {
    const instance = designFamilies[name](seed);
    const ours = runOurs(instance, epsilon);
    const peer = runs.length < (PEER_SEEDS[name] ?? 0) ? await highsOnDesign(instance.model(), epsilon) : undefined;
    if (peer?.finished && (peer.total < ours.bound - 0.01 || ours.total > (1 + 2 * epsilon) * peer.total + 0.01))
      throw new Error(
        `On ${name}, HiGHS finds ${peer.total}, and Lanewise ${ours.total} with a bound of ${ours.bound}.`,
      );
    runs.push({ ...ours, peer });
  }
  const paired = runs.filter(({ peer }) => peer);
  return {
    label: `${name}, ${epsilon ? "1%" : "exact"}`,
    seconds: geometricMean(runs.map(({ seconds }) => seconds)),
    slowest: Math.max(...runs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
    peer: geometricMean(paired.map(({ peer }) => peer.seconds)),
    stopped: paired.some(({ peer }) => !peer.finished),
    speed: geometricMean(paired.map(({ peer, seconds }) => peer.seconds / seconds)),
  };
}

export async function design({ seeds, wants }) {
  const results = [];
  for (const each of CASES.filter(({ name }) => wants(name))) results.push(await measure(each, seeds));
  const of = (label) => results.find((result) => result.label === label) ?? {};
  const faster = (label, least) =>
    target(`${label}: at least ${least}× HiGHS`, of(label).speed, (value) => value >= least);
  const within = (label, most, other) =>
    target(
      `${label}: at most ${figure(most, "×")} the time of ${other}`,
      ratio(of(label).seconds, of(other).seconds),
      (value) => value <= most,
    );
  const under = (label, most) =>
    target(`${label}: under ${most} MB`, of(label).megabytes, (value) => value < most, figure);
  return {
    markdown: table(
      ["Family and gap", "Lanewise s", "Slowest seed s", "MB", "HiGHS s", "Speed against HiGHS"],
      results.map(({ label, seconds, slowest, megabytes, peer, stopped, speed }) => [
        label,
        ...[seconds, slowest, megabytes].map((value) => figure(value)),
        stopped ? `stopped at ${MOST_SECONDS}` : figure(peer),
        `${stopped ? "over " : ""}${times(speed)}`,
      ]),
    ),
    targets: [
      faster("sites-30x300, 1%", 5),
      faster("sites-100x1000, 1%", 30),
      faster("products-50x2000, exact", 25),
      within("sites-200x10000, 1%", 25, "sites-100x1000, 1%"),
      under("sites-200x10000, 1%", 1000),
      within("products-200x5000, exact", 15, "products-50x2000, exact"),
      under("products-200x5000, exact", 1500),
      within("products-200x5000, 1%", 1 / 3, "products-200x5000, exact"),
    ],
  };
}
