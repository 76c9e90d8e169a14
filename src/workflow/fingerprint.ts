import type { Place, Problem } from "../planning/problem";
import type { CellValue } from "../workbook/cell";
import type { Steps } from "../workbook/pace";

const DOUBLE = new Float64Array(1);
const DOUBLE_WORDS = new Int32Array(DOUBLE.buffer);

/** A 64-bit hash that tells whether something has changed. It guards against accidents, not against forgery. */
class Hash {
  /** In a typed array, because fields that hold 32 bits would each be boxed. */
  readonly halves = new Int32Array(2);

  constructor() {
    this.restart();
  }

  restart(): this {
    return this.set(0x811c9dc5 | 0, 0x9747b28c | 0);
  }

  addWord(word: number): this {
    return this.set(mixLow(this.halves[0], word), mixHigh(this.halves[1], word));
  }

  addText(text: string): this {
    return this.addCharacters(text).addWord(text.length);
  }

  addCharacters(text: string): this {
    let [low, high] = [this.halves[0], this.halves[1]];
    for (let index = 0; index < text.length; index++) {
      const word = text.charCodeAt(index);
      low = mixLow(low, word);
      high = mixHigh(high, word);
    }
    return this.set(low, high);
  }

  addNumber(value: number): this {
    DOUBLE[0] = value + 0;
    return this.addWord(DOUBLE_WORDS[0]).addWord(DOUBLE_WORDS[1]);
  }

  /** One step for the two words of each double. Each half of the hash takes its own blend of them. */
  addDoubles(words: Int32Array): this {
    let [low, high] = [this.halves[0], this.halves[1]];
    for (let index = 0; index < words.length; index += 2) {
      const blend = mixHigh(words[index], 0) ^ words[index + 1];
      low = mixLow(low, blend);
      high = mixHigh(high, (blend + words[index]) | 0);
    }
    return this.set(low, high);
  }

  addWords(words: Int32Array): this {
    let [low, high] = [this.halves[0], this.halves[1]];
    for (let index = 0; index < words.length; index++) {
      low = mixLow(low, words[index]);
      high = mixHigh(high, words[index]);
    }
    return this.set(low, high);
  }

  private set(low: number, high: number): this {
    this.halves[0] = low;
    this.halves[1] = high;
    return this;
  }
}

function mixLow(half: number, word: number): number {
  const product = Math.imul(half ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function mixHigh(half: number, word: number): number {
  const product = Math.imul(half + word, 0x85ebca6b);
  return product ^ (product >>> 13);
}

const hex = ([low, high]: Int32Array): string =>
  [high, low].map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");

const PLACES_IN_A_STEP = 2000;
const NUMBERS_IN_A_STEP = 50_000;

const ROLE_CODES: Record<Place["role"], number> = { supply: 0, transit: 1, demand: 2 };
const SIGN_CODES: Record<Place["sign"], number> = { atMost: 0, exactly: 1, atLeast: 2, asMuchAsPossible: 3 };

/** Workbooks store these, so the recipe is part of the stored format. */
export function* problemFingerprint({ lanes, places, ...rest }: Problem): Steps<string> {
  const hash = new Hash().addText(JSON.stringify(rest));
  for (let place = 0; place < places.length; place++) {
    if (place > 0 && place % PLACES_IN_A_STEP === 0) yield;
    addPlace(hash, places[place]);
  }
  for (const [field, value] of Object.entries(lanes)) {
    hash.addText(field);
    if (ArrayBuffer.isView(value)) yield* addArray(hash, value as Float64Array);
    else hash.addText(String(value));
  }
  return hex(hash.halves);
}

/** Of any plain data, with typed arrays in it or not. */
export function* dataFingerprint(data: unknown): Steps<string> {
  const hash = new Hash();
  const waiting = [data];
  for (let seen = 1; waiting.length > 0; seen++) {
    if (seen % PLACES_IN_A_STEP === 0) yield;
    const value = waiting.pop();
    if (ArrayBuffer.isView(value)) yield* addArray(hash, value as Float64Array);
    else if (typeof value === "number") hash.addNumber(value);
    else if (typeof value !== "object" || value === null) hash.addText(String(value));
    else for (const [key, item] of Object.entries(value)) if (item !== undefined) waiting.push(key, item);
  }
  return hex(hash.halves);
}

function addPlace(hash: Hash, place: Place): void {
  const { name, role, sign, amount, minimum, unitCost, penalty, period, signed } = place;
  const kind = ROLE_CODES[role] + 4 * SIGN_CODES[sign] + (signed ? 16 : 0);
  hash.addText(name).addWord(kind).addNumber(amount);
  if (minimum !== undefined) hash.addWord(-1).addNumber(minimum);
  if (unitCost !== undefined) hash.addWord(-2).addNumber(unitCost);
  if (penalty !== undefined) hash.addWord(-3).addNumber(penalty);
  if (period !== undefined) hash.addWord(-4).addWord(period);
}

function* addArray(hash: Hash, array: Float64Array | Int32Array | Uint8Array): Steps<void> {
  for (let start = 0; start < array.length; start += NUMBERS_IN_A_STEP) {
    if (start > 0) yield;
    const part = array.subarray(start, start + NUMBERS_IN_A_STEP);
    if (part instanceof Float64Array) hash.addDoubles(new Int32Array(part.buffer, part.byteOffset, 2 * part.length));
    else hash.addWords(part instanceof Int32Array ? part : new Int32Array(part));
  }
  hash.addWord(array.length);
}

/** Of a set of cells, added in any order. Workbooks store these, so the recipe is part of the stored format. */
export class CellsFingerprint {
  private readonly sums = new Int32Array(2);
  private readonly cell = new Hash();

  /** `row` and `column` place the first value, relative to the top left of the whole. */
  add(row: number, column: number, values: readonly (readonly CellValue[])[]): this {
    const { sums, cell } = this;
    for (let down = 0; down < values.length; down++) {
      for (let across = 0; across < values[down].length; across++) {
        const value = values[down][across];
        if (value === null || value === "") continue;
        addValue(
          cell
            .restart()
            .addWord(row + down)
            .addWord(column + across),
          value,
        );
        sums[0] += cell.halves[0];
        sums[1] += cell.halves[1];
      }
    }
    return this;
  }

  /** Adds the cells behind another fingerprint, which must be none of these. */
  join(other: string): this {
    this.sums[0] += parseInt(other.slice(8), 16);
    this.sums[1] += parseInt(other.slice(0, 8), 16);
    return this;
  }

  toString(): string {
    return hex(this.sums);
  }
}

const QUOTE = '"'.charCodeAt(0);

/** Excel keeps 15 digits of a number, and hosts differ in their line ends. */
function addValue(hash: Hash, value: Exclude<CellValue, null>): void {
  if (typeof value === "string") {
    const text = value.includes("\r") ? value.replace(/\r\n?/g, "\n") : value;
    hash
      .addWord(QUOTE)
      .addCharacters(text)
      .addWord(text.length + 1);
  } else if (typeof value !== "number") hash.addText(JSON.stringify(value));
  else hash.addText(String(Number.isInteger(value) && Math.abs(value) < 1e15 ? value : Number(value.toPrecision(15))));
}
