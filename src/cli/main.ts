import { setFlagsFromString } from "node:v8";
import { run } from "./program";

/** Set when the program is built. */
declare const LANEWISE_VERSION: string;

// Left alone, Node lets the heap grow to four times what is in use before it collects, which for a large file is a gigabyte.
setFlagsFromString("--heap-growing-percent=100");

// A failed write is reported by `print`. Without a listener, it would also end the program with a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

void run(process.argv, LANEWISE_VERSION).then((code) => (process.exitCode = code));
