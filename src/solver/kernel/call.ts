/**
 * Calls a compiled function as if it were the TypeScript one: its arguments are copied into the module's memory, and
 * what it may have changed is copied back. Nothing lives in that memory between calls.
 */
import type { RowReader } from "./row-reader";

const LISTS = { Int8Array, Uint8Array, Int32Array, Float64Array };
type List = Int8Array | Uint8Array | Int32Array | Float64Array;

/** How a value is passed. scripts/extract-kernel.js writes these. A list that is `kept` is not copied back. */
type Shape =
  | { readonly kind: "int" | "double" | "boolean" | "void" | "callback" | "rows" }
  | { readonly kind: "list"; readonly list: keyof typeof LISTS; readonly kept?: true }
  | { readonly kind: "record"; readonly bytes: number; readonly fields: readonly Field[] };

interface Field {
  readonly name: string;
  readonly offset: number;
  readonly shape: Shape;
  readonly changes?: true;
}

export interface Signature {
  readonly parameters: readonly Shape[];
  readonly result: Shape;
}

/** Thrown before anything is copied back, so the call can be made again in TypeScript. */
export class OutOfMemory extends Error {}

const PAGE_BYTES = 65536;
/** The module's own constants lie in the first page. */
const FIRST_FREE = PAGE_BYTES;
/** Room before a list for its length, and after it for loops that take several entries a step. */
const LIST_MARGIN = { before: 16, after: 64 };
/** A window holds this many lanes, or one row if that is longer, and so stays in the processor's cache. */
const WINDOW_LANES = 4096;

const windowRows = ({ columns }: RowReader): number => Math.ceil(WINDOW_LANES / Math.max(columns, 1));

/** An instance of the module. Calls may nest, as when a progress report starts another solve. */
export class Caller {
  private readonly exports: WebAssembly.Exports;
  private readonly memory: WebAssembly.Memory;
  private buffer: ArrayBuffer;
  private view: DataView;
  private free = FIRST_FREE;
  /** What the calls under way know by number: callbacks, and the sources of rows. */
  private readonly handles: unknown[] = [];

  constructor(module: WebAssembly.Module) {
    const host = {
      newList: (length: number, entryBytes: number): number => {
        const address = this.reserveList(length, entryBytes);
        new Uint8Array(this.buffer, address, length * entryBytes).fill(0);
        return address;
      },
      callBack: (handle: number, value: number): void => (this.handles[handle] as (value: number) => void)(value),
      readRows: (handle: number, firstRow: number, window: number): void => {
        const reader = this.handles[handle] as RowReader;
        const rows = reader.values.subarray(
          firstRow * reader.columns,
          (firstRow + windowRows(reader)) * reader.columns,
        );
        new Float64Array(this.buffer, window, rows.length).set(rows);
      },
    };
    this.exports = new WebAssembly.Instance(module, { host }).exports;
    this.memory = this.exports.memory as WebAssembly.Memory;
    this.buffer = this.memory.buffer;
    this.view = new DataView(this.buffer);
  }

  get bytes(): number {
    return this.buffer.byteLength;
  }

  call(name: string, { parameters, result }: Signature, values: readonly unknown[]): unknown {
    const { free } = this;
    const handleCount = this.handles.length;
    try {
      const passed = parameters.map((shape, index) => this.copyIn(shape, values[index]));
      const returned = (this.exports[name] as (...numbers: number[]) => number)(...passed);
      parameters.forEach((shape, index) => this.copyBack(shape, values[index], passed[index]));
      if (result.kind === "list") return this.listAt(result.list, returned).slice();
      return result.kind === "boolean" ? returned !== 0 : returned;
    } finally {
      this.free = free;
      this.handles.length = handleCount;
    }
  }

  /** Returns the number that stands for the value: itself, an address or a handle. */
  private copyIn(shape: Shape, value: unknown): number {
    if (shape.kind === "list") {
      const address = this.reserveList((value as List).length, LISTS[shape.list].BYTES_PER_ELEMENT);
      this.listAt(shape.list, address).set(value as List);
      return address;
    }
    if (shape.kind === "record") {
      const address = this.reserve(shape.bytes);
      for (const { name, offset, shape: inner } of shape.fields) {
        const passed = this.copyIn(inner, (value as Record<string, unknown>)[name]);
        if (inner.kind === "double") this.view.setFloat64(address + offset, passed, true);
        else if (inner.kind === "boolean") this.view.setUint8(address + offset, passed);
        else this.view.setInt32(address + offset, passed, true);
      }
      return address;
    }
    if (shape.kind === "rows") return this.openRows(value as RowReader);
    return shape.kind === "callback" ? this.handles.push(value) - 1 : Number(value);
  }

  private copyBack(shape: Shape, value: unknown, address: number): void {
    if (shape.kind === "list" && !shape.kept) (value as List).set(this.listAt(shape.list, address));
    if (shape.kind !== "record") return;
    const record = value as Record<string, unknown>;
    for (const { name, offset, shape: inner, changes } of shape.fields) {
      const at = address + offset;
      if (inner.kind === "list" || inner.kind === "record")
        this.copyBack(inner, record[name], this.view.getInt32(at, true));
      else if (changes && inner.kind === "int") record[name] = this.view.getInt32(at, true);
      else if (changes && inner.kind === "double") record[name] = this.view.getFloat64(at, true);
      else if (changes && inner.kind === "boolean") record[name] = this.view.getUint8(at) !== 0;
    }
  }

  /** Lays out the fields of the `RowReader` of assembly/runtime.ts. */
  private openRows(reader: RowReader): number {
    const rows = windowRows(reader);
    const window = this.reserveList(rows * reader.columns, Float64Array.BYTES_PER_ELEMENT);
    const fields = [this.handles.push(reader) - 1, reader.columns, window, rows, 0, 0, 0];
    const address = this.reserve(fields.length * Int32Array.BYTES_PER_ELEMENT);
    new Int32Array(this.buffer, address, fields.length).set(fields);
    return address;
  }

  private listAt(list: keyof typeof LISTS, address: number): List {
    return new LISTS[list](this.buffer, address, this.view.getInt32(address - 4, true));
  }

  private reserveList(length: number, entryBytes: number): number {
    const address = this.reserve(LIST_MARGIN.before + length * entryBytes + LIST_MARGIN.after) + LIST_MARGIN.before;
    this.view.setInt32(address - 4, length, true);
    return address;
  }

  private reserve(bytes: number): number {
    const address = this.free;
    this.free += 16 * Math.ceil(bytes / 16);
    if (this.free <= this.bytes) return address;
    try {
      // Growing is slow, so it is done in steps of at least a quarter.
      this.memory.grow(Math.ceil(Math.max(this.free - this.bytes, this.bytes / 4, 8 * PAGE_BYTES) / PAGE_BYTES));
    } catch (cause) {
      throw new OutOfMemory("The kernel's memory cannot grow.", { cause });
    }
    this.buffer = this.memory.buffer;
    this.view = new DataView(this.buffer);
    return address;
  }
}
