import { detect } from "../../../../src/reading/detect";
import { readProblem } from "../../../../src/reading/read";
import { finish } from "../../../../src/workbook/pace";
import { solveModel } from "../../../../src/workflow/models/engines";
import { textOf } from "../../../reading/sheets";

export const services = { report() {}, run: (_, work) => Promise.resolve(finish(work)) };

/** Reads with the given set-up, or with the one that is found, and solves. */
export async function solved(workbook, { setup = undefined, sensitivity = false } = {}) {
  const detection = setup ? undefined : await detect(workbook);
  if (detection && !detection.certain) throw new Error(`Not certain: ${textOf(detection.findings)}`);
  const chosen = detection?.candidates[0] ?? { setup, findings: [] };
  const reading = await readProblem(workbook, chosen.setup);
  const findings = [...chosen.findings, ...reading.findings];
  const read = { setup: chosen.setup, reading, findings, said: textOf(findings) };
  if (!reading.ok) return { ...read, status: "refused" };
  const request = { reading, setup: chosen.setup, options: {}, wording: {} };
  const answer = await solveModel(request, services);
  return { ...read, request, answer, kind: reading.kind, ...answer.json({ sensitivity }) };
}

/** Wyndor Glass, from Hillier and Lieberman's Introduction to Operations Research: 36 at (2, 6), with prices 0, 1.5 and 1. */
export const WYNDOR = `
|Doors|Windows|Used||Hours
Make|0|0
Unit profit|3|5
Plant 1|1|0|=SUMPRODUCT(B4:C4,B2:C2)|<=|4
Plant 2|0|2|=SUMPRODUCT(B5:C5,B2:C2)|<=|12
Plant 3|3|2|=SUMPRODUCT(B6:C6,B2:C2)|<=|18

Profit|=SUMPRODUCT(B3:C3,B2:C2)`;
