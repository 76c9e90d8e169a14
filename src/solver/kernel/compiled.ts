/**
 * Runs the solver's hot loops as WebAssembly, which is fast from its first call, where JavaScript must warm up.
 * They are written once, in TypeScript, and run as they stand where WebAssembly cannot. docs/tuned-path.md has the rules
 * that such a function must keep.
 */
import { Caller, OutOfMemory, type Signature } from "./call";
import { KERNEL_BASE64 } from "./kernel.generated";

/** An instance's memory never shrinks, so one that has grown beyond this is let go after the call. */
const MOST_KEPT_BYTES = 2 ** 25;

interface Kernel {
  readonly module: WebAssembly.Module;
  readonly signatures: Readonly<Record<string, Signature>>;
  caller: Caller;
}

/** `null` once loading has failed. */
let kernel: Kernel | null | undefined;

function load(): Kernel | null {
  try {
    const text = atob(KERNEL_BASE64);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    const module = new WebAssembly.Module(bytes);
    const [section] = WebAssembly.Module.customSections(module, "signatures");
    const signatures = JSON.parse(new TextDecoder().decode(section)) as Kernel["signatures"];
    return { module, signatures, caller: new Caller(module) };
  } catch {
    // No WebAssembly, no SIMD, or a host that forbids compiling here.
    return null;
  }
}

type Loop = (...values: never[]) => unknown;

function run(name: string, plain: Loop, values: never[]): unknown {
  if (kernel === undefined) kernel = load();
  if (!kernel) return plain(...values);
  try {
    return kernel.caller.call(name, kernel.signatures[name], values);
  } catch (error) {
    if (error instanceof OutOfMemory) return plain(...values);
    throw error;
  } finally {
    if (kernel.caller.bytes > MOST_KEPT_BYTES) kernel.caller = new Caller(kernel.module);
  }
}

/** The same functions, compiled. scripts/build-kernel.js looks for these calls, so write `compiled({ first, second })`. */
export function compiled<Loops extends Record<string, Loop>>(loops: Loops): Loops {
  const entries = Object.entries(loops).map(([name, plain]) => [
    name,
    (...values: never[]) => run(name, plain, values),
  ]);
  return Object.fromEntries(entries) as Loops;
}
