import { columnsOf, type List, show } from "@xs-lang/core";
import { LineReader } from "@xs-lang/core/internal";
import { createInterpreter } from "@xs-lang/runtime";
import { onPath } from "@xs-lang/simd/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  byteInput,
  byteReader,
  expectSameOnBothPaths,
  numerals,
  pieceSizes,
  recordItems,
  writtenBytes,
} from "../../test/bytes.js";
import { exactly, SEEDED } from "../../test/support.js";
import { readItems, readValue } from "../codecs.js";

const RUNS = { ...SEEDED, numRuns: 200 };

const ODD_CELLS = [
  ...[
    "",
    " ",
    "NA",
    "n/a",
    "-",
    "nan",
    "inf",
    "007",
    "00.5",
    "1.2.3",
    "1e",
    "1e+",
    "-.5",
    "+5",
    "1e5",
    ".5",
    "5.",
    "1,5",
    "1,234",
    "1.234",
    " 12",
    "12 ",
  ],
  ...[
    "'=1",
    "'a",
    "=b",
    "x",
    "\u00a0",
    "\u3000",
    "a\u0085",
    "\x7f",
    "\\",
    '"',
    '""',
    "a\nb",
    "a\r\nb",
    "a\rb",
    "\t",
    "#",
    "-999",
  ],
];
const words = fc.string({ unit: fc.constantFrom(...'aab éñ東😀,;"'), maxLength: 20 });
const usualCells = [
  fc.nat(200).map(String),
  fc.integer().map(String),
  fc.nat(9999).map((cents) => (cents / 100).toFixed(2)),
  fc.nat(9999).map((cents) => String(cents / 100).replace(".", ",")),
  fc.integer({ min: 1000, max: 9999 }).map((n) => (n / 1000).toFixed(3)),
  numerals,
  words,
  fc.constantFrom("red", "green", "the same first sixteen bytes", "the same first sixteen bytez", "Zürich"),
  fc.constant(""),
];
const HEIGHT = 110;

/** Mostly one sort of cell, with a few odd ones that may each come several times. */
const column = fc
  .tuple(
    fc.oneof(...usualCells.map((cells) => fc.array(cells, { minLength: HEIGHT, maxLength: HEIGHT }))),
    fc.array(fc.tuple(fc.constantFrom(...ODD_CELLS, "NA", "", "2.5"), fc.array(fc.nat(HEIGHT - 1))), { maxLength: 2 }),
    fc.boolean(),
  )
  .map(([usual, odd, isQuoted]) => {
    const cells = [...usual];
    for (const [cell, rows] of odd) for (const row of rows) cells[row] = cell;
    return { cells, isQuoted };
  });

const tables = fc
  .record({
    columns: fc.array(column, { minLength: 1, maxLength: 4 }),
    delimiter: fc.constantFrom(",", ",", ";", "\t", "|"),
    ending: fc.constantFrom("\n", "\n", "\r\n", "\r"),
    padding: fc.constantFrom(["", ""], ["", ""], ["", ""], ["", " "], [" ", "  "]),
    indent: fc.constantFrom("", "", "", "", " "),
    damage: fc.array(fc.tuple(fc.nat(999), fc.constantFrom(...'",;\t\n\r #', "\n\n", "\n,\n", "\n#", "")), {
      maxLength: 2,
    }),
    isEnded: fc.boolean(),
  })
  .map(({ columns, delimiter, ending, padding, indent, damage, isEnded }) => {
    const spell = (cell: string, isQuoted: boolean) =>
      isQuoted || /["\r\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
    const rows = Array.from({ length: HEIGHT }, (_, row) =>
      columns.map(({ cells, isQuoted }) => spell(cells[row], isQuoted)),
    );
    const lines = [columns.map((_, i) => `c${i}`), ...rows].map(
      (cells) => indent + cells.join(padding.join(delimiter)),
    );
    const characters = [...(lines.join(ending) + (isEnded ? ending : ""))];
    for (const [place, text] of damage) characters[Math.floor(characters.length * (0.4 + place / 1700))] = text;
    return characters.join("");
  });

const dialects = fc.oneof(
  fc.constant({}),
  fc.record(
    {
      nulls: fc.constantFrom(["NA"], ["-999", "x", ""], ['"', "7"], []),
      ragged: fc.boolean(),
      comment: fc.constant("#"),
      quote: fc.constantFrom('"', '"', "none"),
      text: fc.constant(["c0"]),
      header: fc.boolean(),
      decimal: fc.constantFrom(".", ","),
    },
    { requiredKeys: [] },
  ),
);

test("a table has the same values, spellings, notes and errors whether read and written as bytes or as text", () => {
  const property = fc.property(tables, dialects, pieceSizes, (text, dialect, size) =>
    expectSameOnBothPaths((record) => {
      const table = readValue("csv", byteInput(text, size), dialect);
      for (const format of ["csv", "tsv", "jsonl"] as const) record(writtenBytes(format, table));
      record(writtenBytes("csv", table, { delimiter: ";" }));
      record(exactly(table));
    }),
  );
  fc.assert(property, RUNS);
});

test("so do rows that are read one at a time", () => {
  const property = fc.property(tables, dialects, pieceSizes, (text, dialect, size) =>
    expectSameOnBothPaths((record) => {
      const rows = readItems("csv", byteInput(text, size), dialect);
      recordItems(rows, ["jsonl", "csv"], record);
      record(writtenBytes("csv", rows.toList()));
    }),
  );
  fc.assert(property, RUNS);
});

test("another reader of the same pipe gets the lines that follow the last row", () => {
  const property = fc.property(tables, pieceSizes, fc.integer({ min: 2, max: 60 }), (text, size, every) =>
    expectSameOnBothPaths((record) => {
      const pipe = LineReader.of(byteReader(text, size));
      let count = 0;
      readItems("csv", { name: "pipe", isPipe: true, open: () => pipe }).read((row) => {
        record(exactly(row));
        if (++count % every === 0) record(pipe.line());
      });
    }),
  );
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 2 });
});

const large = (rows: number, line: (i: number) => string) =>
  Array.from({ length: rows }, (_, i) => `${line(i)}\n`).join("");

test("reading makes strings only of the values that repeat, until another column is used", () => {
  const text = `id,city,mail,price\n${large(80_000, (i) => `${i},"Köln, ${i % 9}",u${i}@example.org,${i % 50 ? `${i % 97}.50` : "NA"}`)}`;
  const made = { bytes: 0 };
  const table = readValue("csv", byteInput(text, 16_384, made)) as List;
  expect(made.bytes).toBeLessThan(text.length / 20);
  const column = (name: string) => columnsOf(table).get(name) as List;
  expect(["id", "city", "mail", "price"].map((name) => show(column(name).at(79_999), { digits: null }))).toEqual([
    "79999",
    '"Köln, 7"',
    '"u79999@example.org"',
    "71.5",
  ]);
  expect(made.bytes).toBeGreaterThan(text.length / 4);
});

test("strings that stop repeating, strings longer than a block and numbers that turn to text all survive", () => {
  const long = (i: number) => (i === 69_000 ? "é".repeat(40_000) : `ü${i % 300}`);
  const text = `a,b,c,d\n${large(70_000, (i) => `${i % 99 ? `😀${i}` : ""},${long(i)},${i === 60_000 ? "x" : `${i}.10`},k${i % 20_000}`)}`;
  expectSameOnBothPaths((record) => record(writtenBytes("csv", readValue("csv", byteInput(text, 100_000)))));
});

test("a word for null that has a quote in it is written back as it was", () => {
  const text = `a,b\n${large(500, (i) => `${i},${i % 7 === 6 ? '"5"""' : i}`)}`;
  const rows = readItems("csv", byteInput(text, 1000), { nulls: ['5"'] });
  expect(onPath("simd", () => writtenBytes("csv", rows))).toBe(text);
});

test("a malformed row far down is reported where it is", () => {
  const text = `a,b\n${large(5000, (i) => `${i},"é\n${i}"`)}é,2,3\n`;
  expect(() => onPath("simd", () => readValue("csv", byteInput(text, 4096)))).toThrow(
    "sample, line 10002, column 5: this row has 3 cells, but the header has 2",
  );
});

test.each([
  ["repeat", 40_000, true],
  ["hardly repeat", 70_000, false],
])("many strings that %s are numbered, or not, only when their column is used", (_, kinds, isCoded) => {
  const cells = Array.from({ length: 100_000 }, (_, i) => (i % 97 ? `${"é".repeat(i % 20)}${i % kinds}` : null));
  const made = { bytes: 0 };
  const text = `a,b\n${large(cells.length, (i) => `1,${i === 0 ? "" : `k${cells[i]}`}`)}`;
  const column = columnsOf(readValue("csv", byteInput(text, 65_536, made)) as List).get("b") as List;
  expect(made.bytes).toBeLessThan(text.length / 10);
  expect(column.viewCodes() !== undefined).toBe(isCoded);
  expect(cells.findIndex((cell, i) => column.at(i) !== (i === 0 ? null : `k${cell}`))).toBe(-1);
});

test("a table stops being read once it has too many cells", () => {
  const reader = byteReader(`a,b,c,d\n${"1,2,x,4\n".repeat(100_000)}`, 4096);
  const read = () => readValue("csv", { name: "wide", open: () => reader });
  expect(() => createInterpreter({ limits: { items: 100_000 } }).within(read)).toThrow("the limit is 100,000");
  expect(reader.bytesLeft?.()).toBeGreaterThan(590_000);
});
