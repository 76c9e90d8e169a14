import { say, type Message } from "../../text/message";

/** What planners call their places. Each adds an s, or turns its y into ies. */
const NOUNS =
  /\b(plant|factory|facility|mill|mine|farm|supplier|vendor|warehouse|depot|hub|port|terminal|site|centre|center|DC|store|shop|outlet|customer|client|market|city|town|region|source|origin|destination|worker|employee|driver|machine|job|task|project|shift|product|carrier|school|hospital)s?\b/i;

/** A count in the sheet's own noun: "4 plants" under the heading "Plant code". Any other heading is given as it is. */
export function counted(count: number, heading: string): Message {
  const word = NOUNS.exec(heading)?.[1];
  if (word === undefined) return heading ? say`${heading}: ${count}` : count === 1 ? say`1 name` : say`${count} names`;
  const noun = word.toUpperCase() === "DC" ? "DC" : word.toLowerCase();
  return say`${count} ${count === 1 ? noun : `${noun.replace(/y$/, "ie")}s`}`;
}
