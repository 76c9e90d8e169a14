/** The columns that exports carry beside their costs and amounts. */
import { dateOf, serialOf } from "../cells/dates";
import { isDateSerial } from "../cells/period-names";
import { statusOf } from "../cells/status-words";
import { unitOf, wholeUnitOf } from "../cells/units";
import { designMeaningOf } from "../cells/design-words";
import { says } from "../cells/export-words";

interface Headed {
  readonly heading: string;
  readonly texts: readonly string[];
  readonly numbers: readonly number[];
}

const distinct = ({ texts }: Headed): string[] => [...new Set(texts)].filter(Boolean);
const MOST_STATUSES = 12;

/** Most of its cells are dates, or it has none yet. */
export function holdsDates(column: Headed): boolean {
  const texts = distinct(column).slice(0, 50);
  return (
    2 * texts.filter((text) => dateOf(text) > 20_000 || dateOf(text, "monthFirst") > 20_000).length >= texts.length
  );
}

/** Whatever its heading says, each of its cells is a day of this century, or the year 9999 that stands for no end. */
export function holdsOnlyDates(column: Headed): boolean {
  const days = distinct(column)
    .slice(0, 50)
    .map((text) => dateOf(text) || dateOf(text, "monthFirst"));
  return days.some(isDateSerial) && days.every((day) => isDateSerial(day) || day >= serialOf(2099, 1, 1));
}

/** Whether dates under this heading could say when a rate holds, as "Updated" and "Ship date" do not. */
export const mayBoundRates = (heading: string): boolean =>
  !says(heading, "stamp", "code", "document", "postcode") &&
  (says(heading, "start", "finish") || !says(heading, "wanted"));

/** Under "Estado" stand Mexico's states as well as statuses, so the words count as much as the heading. */
function holdsStatuses(column: Headed): boolean {
  const texts = distinct(column);
  if (texts.length > MOST_STATUSES) return false;
  if (says(column.heading, "cost", "decision") && !/status$|^statut/i.test(column.heading)) return false;
  // A no under "Must open" or "Single source" closes nothing.
  if (["mustOpen", "singleSource"].includes(designMeaningOf(column.heading) ?? "")) return false;
  const statuses = texts.map(statusOf);
  const known = statuses.filter(Boolean).length;
  if (/status|statut|ステータス/i.test(column.heading)) return true;
  if (!says(column.heading, "status", "blocked"))
    return known === texts.length && statuses.includes("in") && statuses.includes("out");
  // A column of noughts and ones under "Open" is more likely a model's decision.
  const isDecision = /open/i.test(column.heading) && column.numbers.some((number) => !Number.isNaN(number));
  return known > 0 && !isDecision && (known === texts.length || column.numbers.every(Number.isNaN));
}

/** "Order" may head a quantity, but not one of long numbers that begin alike. */
function holdsDocumentNumbers({ heading, texts }: Headed): boolean {
  const first = texts.find(Boolean) ?? "";
  const isAlike = (text: string): boolean => text === "" || (text.length === first.length && /^\d{5,}$/.test(text));
  return (
    says(heading, "document") &&
    texts.every(isAlike) &&
    texts.some((text) => /[1-9]$/.test(text)) &&
    texts.slice(0, 5).every((text) => text.startsWith(first.slice(0, 2)))
  );
}

const isWithin = ({ numbers }: Headed, degrees: number): boolean =>
  !numbers.some((number) => Math.abs(number) > degrees);

function isBound(column: Headed, end: "start" | "finish"): boolean {
  const { heading } = column;
  const isValidity = says(heading, "validity");
  if (end === "finish" && says(heading, "expiry")) return holdsDates(column);
  const isOwn = says(heading, end) || (end === "start" && isValidity);
  const isOther = end === "start" && says(heading, "finish", "expiry") && !/\ba partir|\bdu\b/i.test(heading);
  if (!isOwn || isOther) return false;
  if (says(heading, end, "date") && (isValidity || (says(heading, "date") && distinct(column).length > 0)))
    return holdsDates(column);
  // "Start" and "Contract end" need their values to vouch for them. "Customer since" ends nothing.
  const isOfAnother = says(heading, "decision", "supply", "demand", "capacity", "opening", "destination");
  return !isOfAnother && (isValidity || !says(heading, "bound", "postcode", "code")) && holdsOnlyDates(column);
}

function holdsUnits(column: Headed, kind: "currency" | "other"): boolean {
  const units = distinct(column).slice(0, 30).map(wholeUnitOf);
  if (units.length === 0) return false;
  if (kind === "currency") {
    const known = units.filter((unit) => unit?.currency && !unit.perQuantity).length;
    return says(column.heading, "currency") ? known > 0 || !says(column.heading, "cost") : false;
  }
  return (
    says(column.heading, "unitOfMeasure") && (units.some(Boolean) || /uom|basis|measure|einheit/i.test(column.heading))
  );
}

export const isPercentage = ({ heading, texts }: Headed): boolean =>
  !says(heading, "allIn", "baseRate") &&
  ((says(heading, "fuel", "extraCharge") &&
    (/[%％率]|percent|pct/i.test(heading) || texts.some((text) => text.endsWith("%")))) ||
    (says(heading, "fuel") &&
      (says(heading, "extraCharge") || !says(heading, "cost")) &&
      !/price|preis|prix|precio|consum|verbrauch/i.test(heading) &&
      Object.keys(unitOf(heading)).length === 0 &&
      !/\bper\b|\//i.test(heading)));

export const isLimit = (heading: string, of: "length" | "days"): boolean =>
  says(heading, of) &&
  (says(heading, "atMost") || (of === "length" && says(heading, "capacity"))) &&
  !says(heading, "cost", "decision", "supply", "demand") &&
  !/\bper\b|\//i.test(heading) &&
  !unitOf(heading).quantity;

export const EXPORT_RULES = [
  {
    quantity: "latitude",
    holds: "numbers",
    fits: (column: Headed) => says(column.heading, "latitude") && isWithin(column, 90),
    example: "Latitude",
  },
  {
    quantity: "longitude",
    holds: "numbers",
    fits: (column: Headed) =>
      says(column.heading, "longitude") &&
      isWithin(column, 180) &&
      column.numbers.some((number) => number % 1 !== 0 && !Number.isNaN(number)),
    example: "Longitude",
  },
  { quantity: "validFrom", fits: (column: Headed) => isBound(column, "start"), example: "Valid from" },
  { quantity: "validTo", fits: (column: Headed) => isBound(column, "finish"), example: "Valid to" },
  {
    quantity: "date",
    holds: "names",
    fits: (column: Headed) => says(column.heading, "date") && !says(column.heading, "due") && holdsDates(column),
    example: "Order date",
  },
  { quantity: "code", holds: "numbers", fits: holdsDocumentNumbers, example: "Sales order" },
  { quantity: "status", fits: holdsStatuses, example: "Status" },
  {
    quantity: "currency",
    holds: "names",
    fits: (column: Headed) => holdsUnits(column, "currency"),
    example: "Currency",
  },
  { quantity: "unitOfMeasure", holds: "names", fits: (column: Headed) => holdsUnits(column, "other"), example: "UoM" },
  {
    quantity: "priceUnit",
    holds: "numbers",
    fits: ({ heading, texts }: Headed) =>
      /^(?:per|price unit|pe|preiseinheit|pro|je|par|por)$/i.test(heading) &&
      texts.every((text) => /^(?:10*)?$/.test(text)),
    example: "Price unit",
  },
  { quantity: "percentage", fits: isPercentage, example: "Fuel surcharge %" },
  {
    quantity: "maxDistance",
    holds: "numbers",
    fits: ({ heading }: Headed) => isLimit(heading, "length"),
    example: "Max distance (km)",
  },
  {
    quantity: "maxTransitDays",
    holds: "numbers",
    fits: ({ heading }: Headed) => isLimit(heading, "days"),
    example: "Max transit days",
  },
  {
    quantity: "locked",
    holds: "numbers",
    fits: ({ heading, texts }: Headed) =>
      says(heading, "locked") &&
      !says(heading, "cost", "demand", "supply", "capacity") &&
      (says(heading, "decision") || !texts.every((text) => /^[01]?$/.test(text))),
    example: "Locked quantity",
  },
  {
    quantity: "paid",
    holds: "numbers",
    fits: ({ heading }: Headed) => says(heading, "paid") && !unitOf(heading).perQuantity,
    example: "Freight paid",
  },
  {
    quantity: "cost",
    holds: "numbers",
    fits: ({ heading }: Headed) =>
      says(heading, "baseRate") &&
      ((/haul/i.test(heading) && !says(heading, "length")) ||
        /^base$|grund|basis\p{L}|基本/iu.test(heading) ||
        (unitOf(heading).perQuantity !== undefined && !unitOf(heading).quantity)),
    example: "Linehaul per pallet",
  },
] as const;
