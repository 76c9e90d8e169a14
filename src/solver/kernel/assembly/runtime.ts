// What the solver's compiled functions stand on, in AssemblyScript. ../call.ts is the other side of it.

@external("host", "newList") declare function newList(length: i32, entryBytes: i32): usize;
@external("host", "callBack") declare function callBack(callback: Callback, value: f64): void;
@external("host", "readRows") declare function readRows(source: i32, firstRow: i32, window: usize): void;

type Int = i32;
type Callback = i32;

@inline function truncate(value: f64): i32 { return <i32>value; }
@inline function multiply(left: i32, right: i32): i32 { return left * right; }

// A typed array is the address of its first entry. Its length lies just before that, and 64 spare bytes follow its end.

@inline function lengthOf(list: usize): i32 { return load<i32>(list - 4); }
@inline function place<Entry>(list: usize, index: i32): usize { return list + (<usize>index << alignof<Entry>()); }

@unmanaged @final class Int8List {
  constructor(length: i32) { return changetype<Int8List>(newList(length, sizeof<i8>())); }
  @inline get length(): i32 { return lengthOf(changetype<usize>(this)); }
  @inline @operator("[]") get(index: i32): i32 { return load<i8>(place<i8>(changetype<usize>(this), index)); }
  @inline @operator("[]=") put(index: i32, value: i32): void { store<i8>(place<i8>(changetype<usize>(this), index), value); }
  fill(value: i32): Int8List { for (let index = 0, end = this.length; index < end; index++) this[index] = value; return this; }
}

@unmanaged @final class Uint8List {
  constructor(length: i32) { return changetype<Uint8List>(newList(length, sizeof<u8>())); }
  @inline get length(): i32 { return lengthOf(changetype<usize>(this)); }
  @inline @operator("[]") get(index: i32): i32 { return load<u8>(place<u8>(changetype<usize>(this), index)); }
  @inline @operator("[]=") put(index: i32, value: i32): void { store<u8>(place<u8>(changetype<usize>(this), index), value); }
  fill(value: i32): Uint8List { for (let index = 0, end = this.length; index < end; index++) this[index] = value; return this; }
}

@unmanaged @final class Int32List {
  constructor(length: i32) { return changetype<Int32List>(newList(length, sizeof<i32>())); }
  @inline get length(): i32 { return lengthOf(changetype<usize>(this)); }
  @inline @operator("[]") get(index: i32): i32 { return load<i32>(place<i32>(changetype<usize>(this), index)); }
  @inline @operator("[]=") put(index: i32, value: i32): void { store<i32>(place<i32>(changetype<usize>(this), index), value); }
  fill(value: i32): Int32List { for (let index = 0, end = this.length; index < end; index++) this[index] = value; return this; }
}

@unmanaged @final class Float64List {
  constructor(length: i32) { return changetype<Float64List>(newList(length, sizeof<f64>())); }
  @inline get length(): i32 { return lengthOf(changetype<usize>(this)); }
  @inline @operator("[]") get(index: i32): f64 { return load<f64>(place<f64>(changetype<usize>(this), index)); }
  @inline @operator("[]=") put(index: i32, value: f64): void { store<f64>(place<f64>(changetype<usize>(this), index), value); }
  fill(value: f64): Float64List { for (let index = 0, end = this.length; index < end; index++) this[index] = value; return this; }
}

/** Bit k is set if lane k of the pair at these addresses has a reduced cost of 0 or more. */
@inline function notNegative(values: usize, prices: usize, rowPrices: v128): i32 {
  return i64x2.bitmask(f64x2.ge(f64x2.sub(f64x2.sub(v128.load(values), v128.load(prices)), rowPrices), f64x2.splat(0)));
}

/**
 * ../row-reader.ts, two lanes to an instruction. Its loops may run into the spare bytes after an array.
 * `pmin(a, b)` is `b < a ? b : a`, so NaN is passed over just as it is there.
 */
@unmanaged @final class RowReader {
  source: i32;
  columns: i32;
  window: usize;
  windowRows: i32;
  /** The rows in the window, and the address of the open one. */
  firstRow: i32;
  endRow: i32;
  row: usize;

  open(row: i32): void {
    if (row < this.firstRow || row >= this.endRow) {
      this.firstRow = row;
      this.endRow = row + this.windowRows;
      readRows(this.source, row, this.window);
    }
    this.row = place<f64>(this.window, this.columns * (row - this.firstRow));
  }

  @inline at(column: i32): f64 {
    return load<f64>(place<f64>(this.row, column));
  }

  collect(rowPrice: f64, columnPrice: Float64List, hits: Int32List): i32 {
    const row = this.row;
    const rowPrices = f64x2.splat(rowPrice);
    let count = 0;
    for (let column = 0, end = this.columns; column < end; column += 8) {
      const values = place<f64>(row, column);
      const prices = place<f64>(changetype<usize>(columnPrice), column);
      let found = 255 ^ (
        notNegative(values, prices, rowPrices) |
        (notNegative(values + 16, prices + 16, rowPrices) << 2) |
        (notNegative(values + 32, prices + 32, rowPrices) << 4) |
        (notNegative(values + 48, prices + 48, rowPrices) << 6));
      if (found == 0) continue;
      if (end - column < 8) found &= (1 << (end - column)) - 1;
      for (; found != 0; found &= found - 1) hits[count++] = column + ctz(found);
    }
    return count;
  }

  lowerColumnPrices(rowPrice: f64, columnPrice: Float64List): void {
    const row = this.row;
    const prices = changetype<usize>(columnPrice);
    const rowPrices = f64x2.splat(rowPrice);
    for (let at: usize = 0, end = <usize>this.columns << 3; at < end; at += 32) {
      v128.store(prices + at, f64x2.pmin(v128.load(prices + at), f64x2.sub(v128.load(row + at), rowPrices)));
      v128.store(prices + at, f64x2.pmin(v128.load(prices + at, 16), f64x2.sub(v128.load(row + at, 16), rowPrices)), 16);
    }
  }

  highestRowPrice(columnPrice: Float64List): f64 {
    const row = this.row;
    const prices = changetype<usize>(columnPrice);
    const end = <usize>this.columns << 3;
    let even = f64x2.splat(0);
    let odd = even;
    let at: usize = 0;
    for (; at + 32 <= end; at += 32) {
      even = f64x2.pmin(even, f64x2.sub(v128.load(row + at), v128.load(prices + at)));
      odd = f64x2.pmin(odd, f64x2.sub(v128.load(row + at, 16), v128.load(prices + at, 16)));
    }
    const pair = f64x2.pmin(even, odd);
    let least = min(f64x2.extract_lane(pair, 0), f64x2.extract_lane(pair, 1));
    for (; at < end; at += 8) {
      const price = load<f64>(row + at) - load<f64>(prices + at);
      if (price < least) least = price;
    }
    return least;
  }
}
