import { textWidth } from "./width";

/** Names cut to fit `room` characters, so that different names still differ: "Plant, line A" and "Plant, line B" give "…line A" and "…line B". */
export function shortenAll(names: readonly string[], room: number): string[] {
  const distinct = [...new Set(names)];
  const short = distinct.map((name) => {
    const cut = cutMiddle(name, room);
    const alike = distinct.filter((other) => other !== name && cutMiddle(other, room) === cut);
    return alike.length === 0 ? cut : fromDifference(name, alike, room);
  });
  return names.map((name) => short[distinct.indexOf(name)]);
}

/** Names often differ only at their ends. */
function cutMiddle(name: string, room: number): string {
  const letters = [...name];
  let shown = name;
  for (let kept = Math.min(letters.length - 1, Math.floor(room)); textWidth(shown) > room && kept > 1; kept--) {
    const tail = Math.floor(kept / 3);
    shown = `${letters.slice(0, kept - tail).join("")}…${letters.slice(letters.length - tail).join("")}`;
  }
  return shown;
}

/** The stretch of a name in which it differs from those like it, from the start of that word if there is room. */
function fromDifference(name: string, alike: readonly string[], room: number): string {
  const letters = [...name];
  const differsAt = alike.map((other) => {
    const theirs = [...other];
    const at = letters.findIndex((letter, index) => letter !== theirs[index]);
    return at < 0 ? letters.length - 1 : at;
  });
  const [first, last] = [Math.min(...differsAt), Math.max(...differsAt)];
  const word = letters.lastIndexOf(" ", Math.max(0, first - 1)) + 1;
  const start = last - word < room - 2 ? word : first;
  let end = letters.length;
  const shown = (): string => `…${letters.slice(start, end).join("")}${end < letters.length ? "…" : ""}`;
  while (end > last + 1 && textWidth(shown()) > room) end--;
  return shown();
}
