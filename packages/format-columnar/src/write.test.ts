import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tableFromIPC } from "@uwdata/flechette";
import { Dict, listOf, Real, show, type Value } from "@xs-lang/core";
import fc from "fast-check";
import { parquetMetadata } from "hyparquet";
import { describe, expect, test } from "vitest";
import { InMemory } from "../../stdlib-data/test/in-memory.js";
import { columnar } from "./index.js";

const texts = fc.oneof(
  fc.string({ unit: "grapheme", maxLength: 4 }),
  fc.constantFrom("__proto__", "1", "a.b", "a\ufeff"),
);
const ATOMS: fc.Arbitrary<Value>[] = [
  texts,
  fc.boolean(),
  fc.oneof(fc.maxSafeInteger(), fc.nat(3), fc.bigInt({ min: 2n ** 53n, max: 2n ** 63n - 1n })),
  fc.oneof(fc.double(), fc.constantFrom(0, -0, 2)).map((double) => new Real(double)),
];

/** A way to make the cells of one column. */
function cellMakers(depth: number): fc.Arbitrary<fc.Arbitrary<Value>> {
  const atoms = fc.constantFrom(...ATOMS);
  if (depth === 0) return atoms.map((cells) => fc.option(cells));
  const inner = cellMakers(depth - 1);
  const lists = inner.map((items) => fc.array(items, { maxLength: 3 }).map((cells) => listOf([...cells])));
  const maps = inner.map((values) =>
    fc.array(fc.tuple(fc.nat(5), values), { maxLength: 3 }).map((entries) => Dict.from(entries)),
  );
  return fc.oneof(atoms, lists, maps, rowMakers(inner)).map((cells) => fc.option(cells));
}

function rowMakers(cells: fc.Arbitrary<fc.Arbitrary<Value>>): fc.Arbitrary<fc.Arbitrary<Value>> {
  const fields = fc.uniqueArray(fc.tuple(texts, cells), { minLength: 1, maxLength: 3, selector: ([name]) => name });
  return fields.map((all) =>
    fc.tuple(...all.map(([, maker]) => maker)).map((row) => Dict.from(row.map((cell, i) => [all[i][0], cell]))),
  );
}

describe.each(["parquet", "arrow", "arrows"])("%s", (extension) => {
  const copied = (program: string) =>
    new InMemory(columnar).run(`(${program}) save "t.${extension}"; tojson load "t.${extension}"`);

  test("a table whose columns each have one type reads back the same", () => {
    const tables = rowMakers(cellMakers(2)).chain((rows) =>
      fc.array(rows, { minLength: 1, maxLength: 60, size: "max" }),
    );
    const xs = new InMemory(columnar);
    const check = (rows: Value[]) => {
      const table = listOf([...rows]);
      xs.interpreter.stack.push(table);
      expect(xs.run(`t:; t save "t.${extension}"; load "t.${extension}"`)).toBe(show(table, { digits: null }));
    };
    fc.assert(fc.property(tables, check), { seed: 17, numRuns: 150 });
  });

  test("a long table reads back the same", () => {
    const program = `n:til 130000; t:flip dict ["n" n "s" (\`S of n mod 7). "r" (n*0.5).]; t save "t.${extension}"; t==load "t.${extension}"`;
    expect(new InMemory(columnar).run(program)).toBe("1b");
  });

  test.each([
    ["[1 2.5]", '[{"column1":1.0},{"column1":2.5}]'],
    ["[[1 `a] [2]]", '[{"column1":1,"column2":"a"},{"column1":2,"column2":null}]'],
    ['stream [(dict ["a" 1]). (dict ["b" 2]).]', '[{"a":1,"b":null},{"a":null,"b":2}]'],
    ["[18446744073709551615]", '[{"column1":18446744073709551615}]'],
    ['[[(dict ["a" 1]).] [(dict ["b" 2]).]]', '[{"column1":{"a":1}},{"column1":{"b":2}}]'],
    ['[[(dict ["a" 1]).] [(dict ["b" "x"]).]]', '[{"column1":{"a":1,"b":null}},{"column1":{"a":null,"b":"x"}}]'],
  ])("%s", (program, json) => expect(copied(program)).toBe(json));

  test.each([
    ['[1 "a"]', /^type: .*both 1 and "a", in row 2/],
    ["[(1+)]", /^type: .*a function/],
    ["[18446744073709551616]", /^domain: .*64 bits/],
    ["[-1 18446744073709551615]", /^domain: .*64 bits/],
    ["[0.5 9007199254740993]", /^domain: .*rounded/],
  ])("%s is refused", (program, error) => expect(copied(program)).toMatch(error));

  test("a table with no rows keeps its columns", () => {
    const program = `(fromcsv "a,b") save "t.${extension}"; tocsv load "t.${extension}"`;
    expect(new InMemory(columnar).run(program)).toBe("a,b");
  });
});

test("a column that was read as times is written as times, and other text as text", () => {
  const bytes = readFileSync(join(import.meta.dirname, "../test/fixtures/zstd.parquet"));
  const xs = new InMemory(columnar, { "a.parquet": bytes });
  xs.run('t:(day:date) derive ["date" "time" "stamp" "zoned"]#load "a.parquet"; t save "b.parquet"; t save "b.arrow"');
  const [, ...columns] = parquetMetadata(Uint8Array.from(xs.files.get("b.parquet")).buffer).schema;
  const types = columns.map((column) => column.logical_type?.type ?? column.converted_type);
  expect(types).toEqual(["DATE", "TIME", "TIMESTAMP", "TIMESTAMP", "UTF8"]);
  const { fields } = tableFromIPC(Uint8Array.from(xs.files.get("b.arrow"))).schema;
  expect(fields[3].type).toMatchObject({ timezone: "UTC" });
  expect(xs.run('[(t==load "b.parquet"). (t==load "b.arrow").]')).toBe("11b");
  expect(xs.run('(flip dict ["date" ["2024-02-30"]]) save "c.parquet"; first "date"@load "c.parquet"')).toBe(
    "2024-02-30",
  );
});
