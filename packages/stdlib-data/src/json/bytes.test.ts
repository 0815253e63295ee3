import { Dict, type List, listOf, Real, Stream, tableOf, type Value } from "@xs-lang/core";
import { LineReader } from "@xs-lang/core/internal";
import { onPath } from "@xs-lang/simd/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  ByteSink,
  byteInput,
  byteReader,
  expectSameOnBothPaths,
  numerals,
  pieceSizes,
  recordItems,
  writtenBytes,
} from "../../test/bytes.js";
import { dataWith, exactly, integers, program, reals, SEEDED, strings } from "../../test/support.js";
import { readItems, readValue } from "../codecs.js";

const RUNS = { ...SEEDED, numRuns: 200 };

const PARTS = [
  ..."aaab é東😀\x7f\u0085\u00a0/",
  ...String.raw`\" \\ \n \t \/ \u00e9 \ud83d \u0041`.split(" "),
  "sixteen letters.",
];
const quotedTexts = fc.array(fc.constantFrom(...PARTS), { maxLength: 6 }).map((parts) => `"${parts.join("")}"`);
const atoms = fc.oneof(
  numerals,
  quotedTexts,
  fc.constantFrom("true", "false", "null", "1e5", "-2.5E-3", "1e999", "0e0"),
);
const keys = fc.constantFrom('"a"', '"b"', '"é"', String.raw`"\u0061"`, '"a key of more than sixteen bytes"', '""');

/** JSON with `_` wherever white space may go. */
const { value: values, object: objects } = fc.letrec<{ value: string; object: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: atoms, weight: 4 },
    fc.array(tie("value"), { maxLength: 3 }).map((items) => `[_${items.join("_,_")}]`),
    tie("object"),
  ),
  object: fc
    .array(fc.tuple(keys, tie("value")), { maxLength: 3 })
    .map((entries) => `{${entries.map((entry) => entry.join("_:_")).join(",_")}_}`),
}));

/** Each item comes twice, since keys in a new order are left to the parser. */
const items = fc
  .array(fc.oneof(objects, objects, values), { minLength: 20, maxLength: 30 })
  .map((all) => [...all, ...all]);
const spaces = fc.constantFrom("", "", "", " ", "\n\t", "\r\n", "\r");
const damage = fc.array(fc.tuple(fc.nat(999), fc.constantFrom(...'"\\,:{}[]0.e-\n\r \t\0x', "")), { maxLength: 1 });

function damaged(text: string, space: string, changes: [number, string][]): string {
  const characters = [...text.replaceAll("_", space)];
  for (const [place, change] of changes) characters[Math.floor(characters.length * (0.5 + place / 2000))] = change;
  return characters.join("");
}

const lines = fc
  .tuple(items, fc.constantFrom("\n", "\n", "\r\n", " \n\n", "\r"), spaces, damage)
  .map(([all, ending, space, changes]) => damaged(all.join(ending), space, changes));
const arrays = fc
  .tuple(items, spaces, damage)
  .map(([all, space, changes]) => damaged(`[${all.join("_,_")}_]`, space, changes));
const nestings = fc.constantFrom(undefined, undefined, 3);

test("JSON Lines have the same values and errors whether read and written as bytes or as text", () => {
  const property = fc.property(lines, pieceSizes, nestings, (text, size, nesting) =>
    expectSameOnBothPaths((record) => {
      const stream = readItems("jsonl", byteInput(text, size), { nesting });
      recordItems(stream, ["jsonl"], record);
      record(writtenBytes("json", stream, { indent: " " }));
      record(exactly(stream.toList()));
      record(writtenBytes("json", stream, { nesting: 3 }));
    }),
  );
  fc.assert(property, RUNS);
});

test("their rows are written the same as CSV and TSV", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."a1 ,;'=+-@é東😀\u00a0\u3000\ufeff"), maxLength: 3 });
  const cell = fc.oneof(
    atoms,
    texts.map((text) => `"${text}"`),
    fc.constantFrom("null", '""', "[1, 2]"),
  );
  const row = fc
    .tuple(fc.constantFrom("ab", "ab", "ab", "ab", "ba", "a"), cell, cell)
    .map(([order, ...cells]) => `{${Array.from(order, (key, i) => `"${key}":${cells[i]}`)}}\n`);
  const property = fc.property(fc.array(row, { minLength: 60, maxLength: 60 }), pieceSizes, (rows, size) =>
    expectSameOnBothPaths((record) => {
      const stream = readItems("jsonl", byteInput(`{"a":0,"b":0}\n${rows.join("")}`, size));
      recordItems(stream, ["csv", "tsv"], record);
      record(writtenBytes("csv", stream, { delimiter: ";", writtenMark: ",", lineEnding: "\r\n", rawCells: true }));
    }),
  );
  fc.assert(property, { ...RUNS, numRuns: 60 });
});

test("flat rows become CSV without becoming strings", () => {
  const made = { bytes: 0 };
  const ids = Array.from({ length: 20_000 }, (_, id) => id);
  const text = ids.map((id) => `{"id":${id},"city":"Köln, ${id}","price":${id}.5,"sold":null}\n`).join("");
  const written = onPath("simd", () => writtenBytes("csv", readItems("jsonl", byteInput(text, 16_384, made))));
  const lines = ids.map((id) => `${id},"Köln, ${id}",${id}.5,\n`).join("");
  expect(Buffer.from(written, "latin1").toString() === `id,city,price,sold\n${lines}`).toBe(true);
  expect(made.bytes).toBeLessThan(text.length / 20);
});

test("the items of an array are read the same too, one at a time or inside another value", () => {
  const property = fc.property(arrays, pieceSizes, nestings, (text, size, nesting) => {
    expectSameOnBothPaths((record) =>
      recordItems(readItems("json", byteInput(text, size), { nesting }), ["json"], record),
    );
    expectSameOnBothPaths((record) =>
      record(exactly(readValue("json", byteInput(`{"é":${text}}`, size), { nesting }))),
    );
  });
  fc.assert(property, RUNS);
});

test("another reader of the same pipe gets the lines that follow the last item", () => {
  const texts = fc.oneof(fc.tuple(fc.constant("jsonl"), lines), fc.tuple(fc.constant("json"), arrays));
  const property = fc.property(texts, pieceSizes, fc.integer({ min: 2, max: 50 }), ([format, text], size, every) =>
    expectSameOnBothPaths((record) => {
      const pipe = LineReader.of(byteReader(text, size));
      let count = 0;
      readItems(format, { name: "pipe", isPipe: true, open: () => pipe }).read((item) => {
        record(exactly(item));
        if (++count % every === 0) record(pipe.line());
      });
    }),
  );
  fc.assert(property, RUNS);
});

test("every numeral is rounded as JavaScript rounds it, and copied only if it is the shortest", () => {
  const text = fc.sample(numerals, { ...SEEDED, numRuns: 100 * RUNS.numRuns }).join("\n");
  const wrapped = text.replace(/.+/g, '{"x":$&}');
  expectSameOnBothPaths((record) => recordItems(readItems("jsonl", byteInput(wrapped, 70_000)), ["jsonl"], record));
});

test("any value is written the same as bytes", () => {
  const signs = fc.string({
    unit: fc.constantFrom(..."aaé東の ,;\t\n\"\\'+-=@\x7f\x85\xa0\u2003\u3000\ufeff\ufffd", "\ud83d"),
    maxLength: 3,
  });
  const plainReals = numerals.map((numeral) => new Real(Number(numeral)));
  const columns = [
    ...[strings, signs, integers, reals, plainReals, fc.integer(), fc.maxSafeInteger(), fc.boolean()],
    ...[fc.oneof(fc.nat(), plainReals), dataWith(strings), fc.constantFrom("a", "\n", "")],
  ];
  const column = fc.oneof(
    ...columns.map((cells) => fc.array(fc.option(cells, { freq: 20 }), { minLength: 60, maxLength: 60 })),
  );
  const tables = fc
    .array(fc.tuple(strings, column), { minLength: 1, maxLength: 3 })
    .map((entries) => tableOf(Dict.from(entries.map(([name, cells]) => [name, listOf([...cells] as Value[])]))));
  const property = fc.property(fc.oneof(tables, dataWith(strings)), fc.constantFrom("", "  "), (value, indent) =>
    expectSameOnBothPaths((record) => {
      for (const format of ["json", "jsonl", "csv", "tsv"] as const) record(writtenBytes(format, value, { indent }));
    }),
  );
  fc.assert(property, RUNS);
});

test("every real in a table is written with the digits that JavaScript gives it", () => {
  const bits = fc.tuple(fc.bigInt(0n, 2n ** 52n - 1n), fc.integer({ min: -19, max: 51 }), fc.nat(52));
  const doubles = fc.oneof(
    bits.map(([low, power, zeros]) => (1 + Number((low >> BigInt(zeros)) << BigInt(zeros)) / 2 ** 52) * 2 ** power),
    numerals.map(Number).filter((x) => Math.abs(x) >= 1e-6 && Math.abs(x) < 2 ** 52),
  );
  const xs = [0, -0, 1e-6, 2 ** 52 - 0.5, ...fc.sample(doubles, { ...SEEDED, numRuns: 100 * RUNS.numRuns })];
  const table = tableOf(Dict.from([["x", listOf(xs.map((x) => new Real(x)))]]));
  const lines = onPath("simd", () => writtenBytes("jsonl", table)).split("\n", xs.length);
  const numeral = (x: number) => (Object.is(x, -0) ? "-0.0" : Number.isInteger(x) ? `${x}.0` : String(x));
  expect(lines.filter((line, i) => line !== `{"x":${numeral(xs[i])}}`)).toEqual([]);
  expect(lines).toHaveLength(xs.length);
});

const ROWS = Array.from({ length: 20_000 }, (_, i) => `{"id":${i},"who":{"name":"é${i}"},"price":${i % 90}.5}\n`).join(
  "",
);

test("rows that are only filtered and written never become strings", () => {
  const made = { bytes: 0 };
  const sink = new ByteSink();
  const rows = readItems("jsonl", byteInput(ROWS, 16_384, made));
  const prices: Value[] = [];
  const watched = rows.map((row) => {
    prices.push((row as Dict).get("price") as Value);
    return row;
  });
  onPath("simd", () => writtenBytes("jsonl", watched, {}, sink));
  expect(Buffer.from(sink.text, "latin1").toString()).toBe(ROWS);
  expect(prices[19_999]).toEqual(new Real(19.5));
  expect(made.bytes).toBeLessThan(ROWS.length / 20);
  expect(sink.byteCount).toBeGreaterThan(ROWS.length / 2);
});

test("a row that has been changed is written as it now is", () => {
  const rows = onPath("simd", () => {
    const all: Value[] = [];
    readItems("jsonl", byteInput(ROWS.slice(0, ROWS.indexOf('{"id":99,')), 500)).read((row) => void all.push(row));
    return all.slice(-3) as Dict[];
  });
  const renamed = Dict.from([..."abc"].map((key) => [key, null])).withValues(rows[0].values);
  const changed = [renamed, program('"id" amend (1+)')(rows[1]), rows[2].values as List];
  const sink = new ByteSink();
  let next = 0;
  const stream = new Stream(() => ({ next: () => changed[next++], close() {} }));
  onPath("simd", () => writtenBytes("jsonl", stream, {}, sink));
  expect(Buffer.from(sink.text, "latin1").toString().split("\n")).toEqual([
    '{"a":96,"b":{"name":"é96"},"c":6.5}',
    '{"id":98,"who":{"name":"é97"},"price":7.5}',
    '[98,{"name":"é98"},8.5]',
    "",
  ]);
});
