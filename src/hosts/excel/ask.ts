/** Questions that change nothing. Those asked at the same moment go to Excel in one round trip. */
import { gathering } from "../../workbook/gather";
import { BAND_CELLS } from "../../workbook/workbook";
import { explainMissing, inWorkbook } from "./batch";

/**
 * Queues its loads, and returns what reads the answer once they have come. A second load of a collection replaces its
 * items, so all questions must load the same properties of one.
 */
type Question<Answer> = (workbook: Excel.Workbook) => () => Answer;

interface Asked {
  readonly question: Question<unknown>;
  readonly cells: number;
}

/** What a question adds to a round trip besides its cells. */
const CELLS_PER_QUESTION = 500;

/** `cells` is how many it fetches. */
export function ask<Answer>(question: Question<Answer>, cells = 0): Promise<Answer> {
  const asked = { question, cells: cells + CELLS_PER_QUESTION };
  return (cells > BAND_CELLS / 2 ? askAlone(asked) : askWithOthers(asked)) as Promise<Answer>;
}

export function askSheet<Answer>(
  name: string,
  question: (sheet: Excel.Worksheet) => () => Answer,
  cells?: number,
): Promise<Answer> {
  return explainMissing(
    name,
    ask(({ worksheets }) => question(worksheets.getItem(name)), cells),
  );
}

/** For a question that many callers ask: those in the same round trip share one asking, and one answer. */
export function oncePerTrip<Answer>(question: Question<Answer>): Question<Answer> {
  const readers = new WeakMap<Excel.Workbook, () => Answer>();
  return (workbook) => {
    let reader = readers.get(workbook);
    if (!reader) {
      const read = question(workbook);
      let answer: [Answer] | undefined;
      readers.set(workbook, (reader = () => (answer ??= [read()])[0]));
    }
    return reader;
  };
}

/**
 * Lists things and asks about each. That takes two round trips at first, and then one: the things listed last time are
 * asked about along with the list. `askAbout` must not fail for one that has gone, and its answer is then dropped.
 */
export function listThenAsk<Item, Detail>(
  list: () => Promise<Item[]>,
  keyOf: (item: Item) => string,
  askAbout: (key: string) => Promise<Detail>,
): () => Promise<[Item, Detail][]> {
  let known: string[] = [];
  return async () => {
    const early = new Map(known.map((key) => [key, askAbout(key)]));
    const [items] = await Promise.all([list(), ...early.values()]);
    known = items.map(keyOf);
    return Promise.all(
      items.map(async (item): Promise<[Item, Detail]> => [
        item,
        await (early.get(keyOf(item)) ?? askAbout(keyOf(item))),
      ]),
    );
  };
}

const askWithOthers = gathering((all: readonly Asked[]) =>
  [...trips(all)].flatMap((trip) => {
    if (trip.length === 1) return askAlone(trip[0]);
    const readers = send(trip);
    // One question can fail the whole trip, so each must then find out for itself.
    return trip.map((asked, index) =>
      readers.then(
        (read) => read[index](),
        () => askAlone(asked),
      ),
    );
  }),
);

async function askAlone(asked: Asked): Promise<unknown> {
  const [read] = await send([asked]);
  return read();
}

function send(trip: readonly Asked[]): Promise<(() => unknown)[]> {
  return inWorkbook((context) => context.sync(trip.map(({ question }) => question(context.workbook))));
}

function* trips(all: readonly Asked[]): Generator<Asked[]> {
  let trip: Asked[] = [];
  let cells = 0;
  for (const asked of all) {
    if (cells + asked.cells > BAND_CELLS) {
      yield trip;
      [trip, cells] = [[], 0];
    }
    trip.push(asked);
    cells += asked.cells;
  }
  yield trip;
}
