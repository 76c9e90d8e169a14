/** Writing sheets as text, and reading them back as plain facts that a test can compare. */
import { MemoryWorkbook } from "../../src/hosts/file/memory-workbook";
import { laneFrom, laneTo, type Problem } from "../../src/planning/problem";
import { detect } from "../../src/reading/detect";
import { readProblem } from "../../src/reading/read";
import type { Setup } from "../../src/reading/setup";
import { createWording } from "../../src/text/wording";
import { parseRange } from "../../src/workbook/address";
import type { Finding } from "../../src/workbook/finding";

export const range = (text: string) => parseRange(text, "Plan")!;

/** Cells are parted by bars. `=A1` is a formula showing 0, `=A1→5` one showing 5, and `'12` is text. */
export function rowsOf(text: string) {
  return text
    .replace(/^\n/, "")
    .split("\n")
    .map((line) =>
      line.split("|").map((written) => {
        const cell = written.trim();
        const [formula, shown = "0"] = cell.split("→");
        if (/^=./.test(cell)) return { formula, value: Number(shown) };
        return cell === "" ? null : /^-?\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell.replace(/^'/, "");
      }),
    );
}

export function workbookOf(sheets: string | Record<string, string>, names: Record<string, string> = {}, tables = []) {
  const all = Object.entries(typeof sheets === "string" ? { Plan: sheets } : sheets);
  return new MemoryWorkbook({
    sheets: all.map(([name, text]) => ({ name, rows: rowsOf(text) })),
    names: Object.entries(names).map(([name, formula]) => {
      const hidden = name.startsWith("solver_");
      return { name, formula: `=${formula}`, hidden, ...(hidden && { sheet: all[0][0] }) };
    }),
    tables,
  });
}

/** The names of a saved Solver model. A constraint is written `G2:G4 <= I2:I4`, or `B2:C3 bin`. */
export function solver(aim: "min" | "max", total: string, changing: string, ...constraints: string[]) {
  const reference = (text: string) => (/^[A-Z]/.test(text) ? `Plan!${text}` : text);
  const names = {
    solver_opt: reference(total),
    solver_typ: aim === "max" ? "1" : "2",
    solver_num: `${constraints.length}`,
    solver_adj: changing.split(",").map(reference).join(),
  };
  constraints.forEach((constraint, index) => {
    const [left, sign, right = "integer"] = constraint.split(" ");
    names[`solver_lhs${index + 1}`] = reference(left);
    names[`solver_rel${index + 1}`] = `${["<=", "=", ">=", "int", "bin"].indexOf(sign) + 1}`;
    names[`solver_rhs${index + 1}`] = reference(right);
  });
  return names;
}

const SIGNS = { atMost: "<=", exactly: "=", atLeast: ">=", asMuchAsPossible: "~" };

/** `Leeds gives <=30`, `Hub passes <=9`, `York takes =20`; `Leeds>York 4 max 10 min 2`. Closed lanes are left out. */
export function factsOf({ places, lanes, periods, direction }: Problem): string[] {
  const name = (index: number) => places[index].name + (periods ? `@${periods[places[index].period!]}` : "");
  const extra = (label: string, value: number | undefined) => (value && value < Infinity ? ` ${label} ${value}` : "");
  const verbs = { supply: "gives", transit: "passes", demand: "takes" };
  const amounts = places.flatMap(({ role, amount, sign, unitCost, penalty, minimum }, index) => {
    const terms = extra("min", minimum) + extra("at", unitCost) + extra("penalty", penalty);
    return role === "transit" && amount === Infinity && !terms
      ? []
      : `${name(index)} ${verbs[role]} ${SIGNS[sign]}${amount}${terms}`;
  });
  const open = [...lanes.cost.keys()].filter((lane) => lanes.cost[lane] < Infinity && lanes.capacity?.[lane] !== 0);
  const routes = open.map(
    (lane) =>
      `${name(laneFrom(lanes, lane))}>${name(laneTo(lanes, lane))} ${lanes.cost[lane]}${extra("max", lanes.capacity?.[lane])}${extra("min", lanes.minimum?.[lane])}`,
  );
  return [...(direction === "maximize" ? ["maximize"] : []), ...amounts, ...routes].sort();
}

export const facts = (text: string) =>
  text
    .split(/[,\n]/)
    .map((fact) => fact.trim())
    .filter(Boolean)
    .sort();

export const textOf = (findings: readonly Finding[], ...severities: string[]) =>
  findings
    .filter(({ severity }) => severities.length === 0 || severities.includes(severity))
    .map(({ message }) => createWording()(message))
    .join("\n");

export async function readWith(workbook: MemoryWorkbook, setup: Setup, assumed: readonly Finding[] = []) {
  const reading = await readProblem(workbook, setup);
  const findings = [...assumed, ...reading.findings];
  return {
    reading,
    setup,
    facts: reading.ok && reading.kind === "flow" ? factsOf(reading.problem) : [],
    errors: textOf(findings, "error"),
    warnings: textOf(findings, "warning"),
    said: textOf(findings),
  };
}

/** What a user gets by opening the workbook and pressing Solve. */
export async function unaided(workbook: MemoryWorkbook) {
  const { certain, candidates, findings } = await detect(workbook);
  if (!certain)
    throw new Error(
      `Not certain: ${textOf(findings)} ${textOf(candidates.map(({ description }) => ({ severity: "notice", message: description })))}`,
    );
  return readWith(workbook, candidates[0].setup, candidates[0].findings);
}
