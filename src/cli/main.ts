import { run } from "./program";

/** Set when the program is built. */
declare const LANEWISE_VERSION: string;

// A failed write is reported by `print`. Without a listener, it would also end the program with a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

void run(process.argv, LANEWISE_VERSION).then((code) => (process.exitCode = code));
