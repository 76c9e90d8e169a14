import fc from "fast-check";
import { openWorkbook } from "../../../src/hosts/file/open";
import { UserError } from "../../../src/text/user-error";
import { at, firstSheetRows, open } from "./support";

const rowsOf = async (content: string | Uint8Array) => firstSheetRows(await open("Plan.csv", content));
const bytesOf = (latin1: string) => Uint8Array.from(latin1, (mark) => mark.charCodeAt(0));

describe("separators", () => {
  test.each([
    [
      "decimal commas with no heading",
      "1,5;2,5\n3,5;4,5",
      [
        ["1,5", "2,5"],
        ["3,5", "4,5"],
      ],
    ],
    [
      "a title with a comma",
      "Costs, 2026\n\nA;1\nB;2",
      [
        ["Costs, 2026", null],
        [null, null],
        ["A", "1"],
        ["B", "2"],
      ],
    ],
    [
      "semicolons in names",
      "Leeds; UK,1,2\nKöln; DE,3,4",
      [
        ["Leeds; UK", "1", "2"],
        ["Köln; DE", "3", "4"],
      ],
    ],
    [
      "thousands between tabs",
      "A\t1,234,567\nB\t2,000",
      [
        ["A", "1,234,567"],
        ["B", "2,000"],
      ],
    ],
    ["a sep= line, which is not a row", "sep=~\r\nA~1,5", [["A", "1,5"]]],
    [
      "headings with no cell over the names, as R writes them",
      "X,Y\nA,1,2\nB,3,4\n",
      [
        [null, "X", "Y"],
        ["A", "1", "2"],
        ["B", "3", "4"],
      ],
    ],
    ["spaces before quotes", 'A, "B, C", 1', [["A", "B, C", " 1"]]],
    ["a single column", "New York\nLos Angeles", [["New York"], ["Los Angeles"]]],
    [
      "aligned columns",
      "   X  Y\nA  1  2",
      [
        [null, "X", "Y"],
        ["A", "1", "2"],
      ],
    ],
    [
      "mixed line ends",
      "A,1\r\nB,2\rC,3\nD,4\r\r\n\x1a",
      [
        ["A", "1"],
        ["B", "2"],
        ["C", "3"],
        ["D", "4"],
      ],
    ],
    ["cells that only look like numbers", '007,=1+1,="012",1E5', [["007", "=1+1", "012", "1E5"]]],
  ])("%s", async (_, text, rows) => {
    expect(await rowsOf(text)).toEqual(rows);
  });

  test("any table comes back, whatever the separator, line end and encoding", async () => {
    const name = fc.string({ unit: fc.constantFrom(...'ab é東,;|\t"\n'), minLength: 1, maxLength: 8 });
    const number = fc.tuple(fc.nat(999), fc.constantFrom("", ".5", ",25")).map((parts) => parts.join(""));
    const table = fc.array(fc.tuple(name, number, number, number), { minLength: 2, maxLength: 8 });
    const encodings = [
      (text: string) => Buffer.from(text),
      (text: string) => Buffer.from(`\ufeff${text}`),
      (text: string) => Buffer.from(`\ufeff${text}`, "utf16le"),
      (text: string) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
      (text: string) => Buffer.from(text, "utf16le"),
    ];
    const dialect = fc.tuple(
      fc.constantFrom(...",;\t|"),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.constantFrom(...encodings),
    );
    await fc.assert(
      fc.asyncProperty(table, dialect, async (rows, [separator, lineEnd, encode]) => {
        const quoted = (cell: string) =>
          cell.includes(separator) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
        const text = rows.map((row) => row.map(quoted).join(separator)).join(lineEnd);
        expect(await rowsOf(encode(text))).toEqual(rows);
      }),
      { seed: 3, numRuns: 500 },
    );
  });
});

describe("code pages", () => {
  test.each([
    ["M\xe1laga;1\nC\xe1diz;2", ["Málaga", "Cádiz"], "Windows-1252"],
    ["O\x92Brien;1\n\xc9vry;2", ["O’Brien", "Évry"], "Windows-1252"],
    ["K\xc3\xb6ln\xe9;1\n\xc3\x89v\xc3\xa9ch\xc3\xa9;2", ["Köln\ufffd", "Évéché"], "UTF-8"],
    ["\x80 5;1\n\xa35;2", ["€ 5", "£5"], "Windows-1252"],
    ["\x93\x8c\x8b\x9e,1\n\x8d\x48\x8f\xeaA,2", ["東京", "工場A"], "Shift-JIS"],
    ["\x92\xc3,1\n\xb5\xb5\xbb\xb6,2", ["津", "ｵｵｻｶ"], "Shift-JIS"],
    [
      "\xd1\xea\xeb\xe0\xe4,\xc7\xe0\xef\xe0\xf1\x0a\xd2\xf3\xeb\xe0,5\x0a\xce\xec\xf1\xea,4",
      ["Склад", "Тула"],
      "Windows-1251",
    ],
    ["From,To,Cost\x0a\xcc\xee\xf1\xea\xe2\xe0,\xca\xe0\xe7\xe0\xed\xfc,5", ["From", "Москва"], "Windows-1251"],
    ["\xb2\xd6\xbf\xe2,\xbf\xe2\xb4\xe6\x0a\xc9\xee\xdb\xda,5\x0a\xcc\xec\xbd\xf2,4", ["仓库", "深圳"], "GBK"],
    ["\xb1\xb1\xbe\xa9,1\x0a\xc9\xcf\xba\xa3,2\x0a\xb9\xe3\xd6\xdd,3", ["北京", "上海"], "GBK"],
    ["\xc3\xa2\xb0\xed,\xc0\xe7\xb0\xed\x0a\xbc\xad\xbf\xef,5\x0a\xba\xce\xbb\xea,4", ["창고", "서울"], "EUC-KR"],
    ["\x96\xbc\x8c\xc3\x89\xae,1\x0a\x91\xe5\x8d\xe3,2\x0a\x8e\xf9\x97v,3", ["名古屋", "大阪"], "Shift-JIS"],
    ["Malm\xf6,1\x0aV\xe4ster\xe5s,2\x0a\xc5re,3", ["Malmö", "Västerås"], "Windows-1252"],
  ])("%j is told apart, and the guess is stated", async (content, names, encoding) => {
    const book = await open("Plan.csv", bytesOf(content));
    expect((await book.readValues(at("A1:A2"))).flat()).toEqual(names);
    expect(book.notices[0].message.values).toContain(encoding);
  });
});

test("a quotation mark left open is refused with its row", async () => {
  await expect(rowsOf('A,1\n"B,2\nC,3')).rejects.toThrow(/Row 2 of Plan\.csv has a quotation mark/);
});

test("a zero byte is refused with its line", async () => {
  await expect(rowsOf("Leeds,100\nDerby,2\x000\nSwansea,300")).rejects.toThrow(/Line 2 of Plan\.csv holds a zero byte/);
});

test("more columns than a sheet has are refused", async () => {
  await expect(rowsOf("1,".repeat(20_000))).rejects.toThrow(/is too large: Lanewise reads up to/);
});

test("any bytes give a workbook or a clear error", async () => {
  const pieces = fc.array(fc.constantFrom(...',;\t| "\r\n0.=a\0\xff\xfe\x81', "sep=", "PK\x03\x04", "\xef\xbb\xbf"), {
    maxLength: 40,
  });
  const bytes = fc.oneof(
    fc.uint8Array(),
    pieces.map((parts) => bytesOf(parts.join(""))),
  );
  await fc.assert(
    fc.asyncProperty(bytes, async (content) => {
      const outcome = await open("Plan.csv", content).catch((error: unknown) => error);
      if (!(outcome instanceof UserError)) expect(outcome).toHaveProperty("sheets.length", 1);
    }),
    { seed: 4, numRuns: 2000 },
  );
});

describe("a long file, which is split in pieces", () => {
  const note = (row) => `line one\n${"x".repeat(row % 50)}, "line" two`;
  const lines = Array.from({ length: 20_000 }, (_, row) => `${row},"${note(row).replaceAll('"', '""')}",12" pipe`);
  const openLines = (all, onProgress?) =>
    openWorkbook([{ name: "long.csv", bytes: new TextEncoder().encode(all.join("\r\n")) }], { onProgress });

  test("keeps every quoted line end in its cell, and reports its progress", async () => {
    const shares = [];
    const book = await openLines(lines, (done) => shares.push(done));
    const rows = await book.readValues({ sheet: "long", row: 0, column: 0, rows: lines.length + 1, columns: 3 });
    const expected = [...lines.map((_, row) => [String(row), note(row), '12" pipe']), [null, null, null]];
    expect(JSON.stringify(rows) === JSON.stringify(expected)).toBe(true);
    expect(shares.filter((done) => done > 0 && done < 1).length).toBeGreaterThan(1);
  });

  test("names the row of a quotation mark that is never closed", async () => {
    await expect(openLines([...lines, '1,"open', "2,3"])).rejects.toThrow("Row 20001 of long.csv");
  });
});
