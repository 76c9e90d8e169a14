/** Sentences that close or limit something which the plan does not. */
import { laneFrom, laneTo } from "../../planning/problem";
import { type Message, say } from "../../text/message";
import type { RangeAddress } from "../../workbook/address";
import { designMeaningOf, isPermission } from "../cells/design-words";
import { medianOf } from "../cells/view";
import { JAPANESE, means } from "../cells/vocabulary";
import { at } from "../ranges";
import type { Network, Taken } from "./taken";

export interface Note {
  readonly text: string;
  readonly range: RangeAddress;
  /** For a remark in a table: the names in its row. */
  readonly about?: readonly string[];
}

const MOST_PLACES = 2000;
const MOST_LANES = 200_000;
/** A cost this many times the usual one is meant to close its lane. */
const PROHIBITIVE = 10;
const CLAUSE_END = /[.;,](?: |$)|[。、\n]/;
const FORBIDS =
  /^no |\b(?:cannot|can't|(?:must|may|can|do|does) not|never|darf nicht|no puede|ne (?:peut|doit) pas)\b|禁止|できない/i;
const LIMITS =
  /\b(?:(?:more|less|fewer) than|at most|at least|exceed|up to|only|limited|höchstens|mindestens|au plus|au moins|al menos)\b|以下|以上|まで/i;

/** With a space at each end of every word, so that only whole names match. */
function spaced(text: string): string {
  const words = text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ");
  return JAPANESE.test(text) ? words.trim() : ` ${words.trim()} `;
}

const limits = (clause: string): boolean =>
  /\d/.test(clause) && (LIMITS.test(clause) || means(clause, "minimum", "capacity"));
const closes = (clause: string): boolean => FORBIDS.test(clause) || means(clause, "noLane");

export class Notes {
  private names?: (string | undefined)[];
  private numbers?: Set<number>;

  constructor(private readonly taken: Taken) {}

  /** Why the note is ignored, if it is. */
  reasonFor({ text, range, about = [] }: Note): Message | undefined {
    const { network, setup } = this.taken;
    const isSentence = /\S\s+\S/.test(text) || JAPANESE.test(text);
    if (
      isSentence &&
      designMeaningOf(text) === "singleSource" &&
      !isPermission(text) &&
      !setup.tables.some(({ ranges }) => ranges.singleSource)
    )
      return say`${at(range)} speaks of single sourcing, which the plan does not apply. Add a column or a cell labelled “Single source”, with Yes in it.`;
    for (const clause of text.split(CLAUSE_END)) {
      if (!limits(clause) && !closes(clause)) continue;
      const named = this.placesIn(`${about.join(" ")} ${clause}`);
      const lane = named.length === 2 ? freeLaneBetween(network, named) : undefined;
      if (lane !== undefined) {
        const [from, to] = [laneFrom, laneTo].map((end) => network.places[end(network.lanes, lane)].name);
        return say`${at(range)} seems to close or limit the lane from ${from} to ${to}. The plan does not follow notes: empty that lane's cost, or give it a capacity or a minimum.`;
      }
      const isGeneral = named.length === 0 && (LIMITS.test(clause) || clause.split(" ").length > 3);
      const isNew = limits(clause)
        ? (named.length === 1 || isGeneral) && this.hasNewNumber(clause, named)
        : named.length === 1 && means(clause, "noLane") && this.isOpen(named[0]);
      if (isNew)
        return say`${at(range)} seems to state a limit, and the plan does not follow notes. Put the limit in a table.`;
    }
    return undefined;
  }

  /** One index for each name, however many periods it has. */
  private placesIn(clause: string): number[] {
    const { places } = this.taken.network;
    // "A" and "2" are words and numbers as often as names.
    this.names ??= places
      .slice(0, MOST_PLACES)
      .map(({ name }) => (name.length > 1 && /\p{L}/u.test(name) ? spaced(name) : undefined));
    const words = ` ${spaced(clause)} `;
    return this.names.flatMap((name, place, all) =>
      name && words.includes(name) && all.indexOf(name) === place ? place : [],
    );
  }

  /** The statement of a textbook problem repeats the numbers of its tables. */
  private hasNewNumber(clause: string, named: readonly number[]): boolean {
    const { columns, network, tables } = this.taken;
    this.numbers ??= new Set([
      ...columns.flatMap(({ numbers }) => numbers.map(Math.abs)),
      ...tables.labelled.flatMap(({ cell, number }) => (this.taken.has(cell) ? number : [])),
      ...network.places.map(({ amount }) => amount),
      0,
    ]);
    const place = named.length === 1 ? network.places[named[0]] : undefined;
    const known =
      place && !network.periods ? new Set([place.amount, place.minimum, place.unitCost, place.penalty]) : this.numbers;
    const written = (place ? clause.replace(place.name, "") : clause).match(/(?<![\p{L}\d])\d+(?:[,.]\d+)*/gu) ?? [];
    const isKnown = (text: string): boolean =>
      [text.replaceAll(",", ""), text.replaceAll(".", "").replace(",", ".")].some((plain) => known.has(Number(plain)));
    return written.length > 0 && !written.some(isKnown);
  }

  private isOpen(place: number): boolean {
    const { lanes, places } = this.taken.network;
    const isClosed = (cost: number, lane: number): boolean =>
      cost === Infinity && [laneFrom, laneTo].some((end) => end(lanes, lane) === place);
    return places[place].amount > 0 && (lanes.cost.length > MOST_LANES || !lanes.cost.some(isClosed));
  }
}

/** A lane between the two places, unless one is closed or has a limit. */
function freeLaneBetween({ lanes }: Network, ends: readonly number[]): number | undefined {
  const joins = (lane: number): boolean =>
    laneFrom(lanes, lane) !== laneTo(lanes, lane) &&
    ends.includes(laneFrom(lanes, lane)) &&
    ends.includes(laneTo(lanes, lane));
  const between: number[] = [];
  for (let lane = 0; lane < lanes.cost.length; lane++) if (joins(lane)) between.push(lane);
  const usual = medianOf([...lanes.cost.subarray(0, MOST_LANES)].filter(Number.isFinite).map(Math.abs));
  const isFree = (lane: number): boolean =>
    Math.abs(lanes.cost[lane]) < PROHIBITIVE * usual &&
    (lanes.capacity?.[lane] ?? Infinity) === Infinity &&
    !lanes.minimum?.[lane];
  return between.every(isFree) ? between.at(0) : undefined;
}
