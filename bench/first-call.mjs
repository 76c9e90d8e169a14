/** Reads a serialised instance from standard input. Times loading the library and one solve, and prints that as JSON. */
import { buffer } from "node:stream/consumers";
import { deserialize } from "node:v8";

const instance = deserialize(await buffer(process.stdin));
const start = performance.now();
const { solve, solveMatrix } = await import("../dist/library/index.mjs");
const { cost } = (instance.demand ? solveMatrix : solve)(instance);
console.log(JSON.stringify({ cost, milliseconds: performance.now() - start }));
