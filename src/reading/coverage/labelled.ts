/** Single values with a label, such as "Fuel surcharge: 8%", which hold for the whole plan. */
import { dateOf } from "../cells/dates";
import { isDateSerial } from "../cells/period-names";
import { designMeaningOf } from "../cells/design-words";
import { says } from "../cells/export-words";
import { statusOf } from "../cells/status-words";
import { figureOf, means } from "../cells/vocabulary";
import { saysTotal } from "../regions/totals";
import { stepsOf } from "../steps";
import type { LabelledValue, SheetTables, Table } from "../tables/table";
import { isRead } from "./scope";
import type { Taken } from "./taken";
import { identifies, tellsOfPast, tellsOfResult } from "./words";

const FIRST_YEAR = 1990;
const LONGEST_SETTINGS = 40;

/** Those on the sheets that the plan reads, and on a sheet of settings. `tables` are those that bear on the plan. */
export function ignoredValues(taken: Taken, sheet: SheetTables, tables: readonly Table[]): LabelledValue[] {
  const others = sheet.tables.filter((table) => !tables.includes(table));
  const isNear = isRead(taken, sheet) || others.length === 0;
  if (!isNear && sheet.view.rows > LONGEST_SETTINGS) return [];
  const lacksDate = taken.setup.tables.some((table) =>
    stepsOf(table, "validity").some(({ date, off }) => date === undefined && !off),
  );
  return [...sheet.labelled, ...others.flatMap(asSettings)].filter(
    (value) =>
      !taken.has(value.cell) &&
      (isNear || statesRule(value.label)) &&
      (bearsOnPlan(value) || (lacksDate && mayBePlanDate(value))),
  );
}

/** Any date but that on which the export was made. */
const mayBePlanDate = ({ label, text }: LabelledValue): boolean =>
  isDateSerial(dateOf(text) || dateOf(text, "monthFirst")) && !says(label, "stamp");

const statesRule = (label: string): boolean =>
  designMeaningOf(label) !== undefined || means(label, "capacity", "minimum", "penalty");

/** A short list of unknown things with one number each is read row by row, if any of them is a rule. */
function asSettings({ keys, values, ends, size }: Table): LabelledValue[] {
  const [[labels], [numbers]] = [keys, values];
  if (ends || keys.length === 0 || values.length !== 1 || size > LONGEST_SETTINGS) return [];
  if (numbers.heading !== "" && !labels.texts.some(statesRule)) return [];
  return labels.texts.map((label, record) => {
    const cell = numbers.cellAt(record);
    const [text, number] = [numbers.texts[record], numbers.numberAt(record)];
    const isFormula = numbers.line.view.sheet.formulaAt(cell) !== null;
    return { label, labelCell: labels.cellAt(record), cell, text, number, isFormula };
  });
}

function bearsOnPlan({ label, text, number, isFormula }: LabelledValue): boolean {
  // A yes may turn a rule on, and so may a no to what is allowed.
  const isAllowance = /allow|permit|\b(?:can|may)\b|erlaubt|autoris/i.test(label);
  if (Number.isNaN(number)) return statusOf(text) === (isAllowance ? "no" : "yes") && text.length > 1;
  if (isFormula || tellsOfPast(label)) return false;
  if (statesRule(label) && !means(label, "cost", "profit")) return true;
  if (tellsOfResult(label)) return false;
  if (number === 0 || saysTotal(label) || figureOf(label) === "working") return false;
  // "Week: 12" and "Plan year: 2026" say when. "Days of cover: 3" does not.
  const isWhen = means(label, "period") && !figureOf(label) && (!label.includes(" ") || number > FIRST_YEAR);
  // What identifies is a whole number, or a version or a coordinate.
  const isName = identifies(label) && (Number.isInteger(number) || /vers|revis|\bl(?:at|on|ng)|coord/i.test(label));
  return !isWhen && !((isDateSerial(number) || isName) && !figureOf(label));
}
