import type { List, Stream } from "@xs-lang/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inputOf, program, read, rewritten, SEEDED, written } from "../../test/support.js";
import { readItems } from "../internal.js";

const PRICES = ["19.90", "5", "1e5", "NA", "0.0000001", "-0.0", "7.25"];

// A short table, a long one and one whose columns are gathered late each move their cells in another way.
describe.each([3, 14, 700])("in a table of %i rows", (length) => {
  const lines = Array.from({ length }, (_, i) => `${i},${PRICES[i % PRICES.length]}`);
  const table = (rows: string[], header = "id,price") => `${[header, ...rows].join("\n")}\n`;
  const evens = lines.filter((_, i) => i % 2 === 0);
  test.each([
    ["rev", table(lines.toReversed())],
    ['(r:; 0-"id"@r) sortby', table(lines.toReversed())],
    ['(r:; 0=("id"@r) mod 2) filter', table(evens)],
    ['0@(r:; ("id"@r) mod 2) groupby', table(evens)],
    ["(0=id mod 2) select", table(evens)],
    ['"-id" order', table(lines.toReversed())],
    ['"-id" order (0=id mod 2) select rev', table(evens.toReversed())],
    ["2 head", table(lines.slice(0, 2))],
    ["2 tail", table(lines.slice(-2))],
    ['["price" "cost"] rename', table(lines, "id,cost")],
    [
      "((k:1) derive)'",
      table(
        lines.map((line) => `${line},1`),
        "id,price,k",
      ),
    ],
    ["(price:price) derive 1_", table(lines.slice(1))],
    [
      '"id" per (k:1)',
      table(
        lines.map((line) => `${line},1`),
        "id,price,k",
      ),
    ],
    ['t:; "id" join t "id"#t', table(lines)],
    ['t:; "id" join (rev "id"#t). t', table(lines)],
    ['t:; "id" ljoin (1_t). "id"#t', table(lines.with(0, "0,"))],
    ['t:; "id" ojoin t 1#"id"#t', table(lines)],
    ['["name" "value"] pivot "price" melt', table(lines)],
    ["1_", table(lines.slice(1))],
    ["t:; t,t", table([...lines, ...lines])],
    ["t:; t,1#t", table([...lines, lines[0]])],
    ["t:; (1+len t)#t", table([...lines, lines[0]])],
    ["L:; `L of stream L", table(lines)],
    ['("id" amend (0+))\'', table(lines)],
    [
      '("k" put 1)\'',
      table(
        lines.map((line) => `${line},1`),
        "id,price,k",
      ),
    ],
    [
      '(["price"]#)\'',
      table(
        lines.map((line) => line.split(",")[1]),
        "price",
      ),
    ],
    ['t:; flip ["n" "cost"] keyed vals flip t', table(lines, "n,cost")],
    ['[1 "price"] set 2.50', table(lines.with(1, "1,2.5"))],
    ['["price" 1] set 2.50', table(lines.with(1, "1,2.5"))],
    ['3#"price" amend (1*)', table(["0,19.9", "1,5.0", "2,100000.0"])],
  ])("spellings after %s", (source, expected) => {
    expect(rewritten("csv", table(lines), program(source))).toBe(expected);
  });
});

test("a column that would be written the same remembers nothing", () => {
  const table = read("csv", "a,b,c,d\n1,0.5,0.30000000000000004,1.50\n,2.0,-12.25,1\n");
  const remembers = (name: string) => (program(`"${name}"@`)(table) as List).viewSpelled() !== undefined;
  expect(["a", "b", "c", "d"].map(remembers)).toEqual([false, false, false, true]);
});

test.each([
  ["a;b\n1.234,50;x\n7;y\n", ",", "a,b\n1234.5,x\n7,y\n"],
  ["a;b\n1.234;x\n2,50;y\n", ";", "a;b\n1.234;x\n2,50;y\n"],
  ['a,b\n"1,200",x\n"2,100,000",y\n', ",", 'a,b\n"1,200",x\n"2,100,000",y\n'],
  ['a,b\n"1,200",2.5\n', ";", "a;b\n1200;2.5\n"],
  ["a;b\n1,250;x\n", "\t", "a\tb\n1.25\tx\n"],
])("%j between %j keeps only the spellings that would be read the same", (text, delimiter, expected) => {
  expect(written("csv", [read("csv", text)], { delimiter })).toBe(expected);
});

test("a column never has two decimal marks", () => {
  const edited = program('[0 "a"] set 0.5')(read("csv", "a;b\n1,50;x\n2,50;y\n"));
  expect(written("csv", [edited], { delimiter: ";" })).toBe("a;b\n0,5;x\n2,50;y\n");
});

test.each([",a,a\nx,1,2\n", "a,b\n'-3,x\n", "a,b\n 5,1\n6 , \n"])("%j comes through", (text) => {
  expect(rewritten("csv", text)).toBe(text);
});

test("what --null names comes through, in any column", () => {
  expect(rewritten("csv", "a,b\n-99,none\n1,x\n", undefined, { nulls: ["-99", "none"] })).toBe("a,b\n-99,none\n1,x\n");
});

test("CSV to CSV changes no cell", () => {
  const digits = fc.stringMatching(/^-?(0|[1-9][0-9]{0,18})$/);
  const decimals = fc.stringMatching(/^-?(0|[1-9][0-9]{0,8})?\.[0-9]{1,12}([eE][-+]?[0-9])?$/);
  const doubles = fc.double({ noNaN: true }).map(String);
  const grouped = fc.integer().map((whole) => whole.toLocaleString("en-US"));
  const signed = fc.stringMatching(/^\+[1-9][0-9]{0,2}(\.[0-9]0?)?$/);
  const missing = fc.constantFrom("", "NA", "n/a", "-", "?", "#DIV/0!", "NaN", "inf");
  const words = fc.stringMatching(/^[a-z0][a-z0-9 ,"é]{0,5}[a-z]$/);
  const kinds = fc.subarray([digits, decimals, doubles, grouped, signed, missing, words], {
    minLength: 1,
    maxLength: 3,
  });
  const tables = fc
    .array(kinds, { minLength: 1, maxLength: 3 })
    .chain((columns) =>
      fc.array(fc.tuple(...columns.map((cells) => fc.oneof(...cells))), { minLength: 1, maxLength: 60, size: "max" }),
    );
  const quoted = (cell: string) => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const changesNothing = fc.property(tables, (rows) => {
    const lines = [rows[0].map((_, i) => `c${i}`), ...rows].map((row, i) => [i || "id", ...row.map(quoted)].join());
    const text = `${lines.join("\n")}\n`;
    expect(rewritten("csv", text, undefined, { rawCells: true })).toBe(text);
    const items: Stream = readItems("csv", inputOf(text));
    expect(written("csv", [items], { rawCells: true })).toBe(text);
  });
  fc.assert(changesNothing, SEEDED);
});
