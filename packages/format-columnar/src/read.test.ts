import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { ByteWriter, ParquetWriter } from "hyparquet-writer";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { InMemory } from "../../stdlib-data/test/in-memory.js";
import { lz4Frame } from "./decompress.js";
import { columnar } from "./index.js";

const fixture = (name: string) => readFileSync(join(import.meta.dirname, "../test/fixtures", name));
const withFile = (name: string, bytes: Uint8Array = fixture(name)) =>
  new InMemory(columnar, { [name]: bytes }, { memory: 2e8 });
const FILES = ["zstd.parquet", "mixed.parquet", "lz4.arrow", "zstd.arrows"];

const COLUMNS = {
  i8: "[-128,null,127]",
  u32: "[4294967295,null,1]",
  u64: "[18446744073709551615,null,0]",
  i64: "[-9223372036854775808,null,9007199254740993]",
  half: "[1.5,null,-2.0]",
  real: "[2.0,null,0.1]",
  bool: "[true,null,false]",
  text: '["\ufeffé😀",null,""]',
  view: `["short",null,"${"long ".repeat(30)}"]`,
  bytes: '["\\\\xff00",null,"ok"]',
  uuid: '["00000000-0000-0000-0000-000000000001",null,"80000000-0000-0000-0000-000000000000"]',
  money: "[19.9,null,-0.03]",
  key: "[12345678901234567890123,null,-5.0]",
  date: '["0001-01-01",null,"2024-02-29"]',
  time: '["01:02:03.500",null,"00:00:00"]',
  stamp: '["1969-12-31T23:59:59.999999999",null,"2023-11-14T22:13:20"]',
  zoned: '["1970-01-01T00:00:00.000000Z",null,"1970-01-01T00:00:00.001500Z"]',
  lists: "[[[1],[],null,[2,3]],null,[[null]]]",
  struct: '[{"2":1,"1":"x","__proto__":[1]},null,{"2":null,"1":null,"__proto__":null}]',
  rows: '[[{"a":1},null,{"a":null}],null,[]]',
  map: '[{"1":"a","2":null},null,{}]',
  coded: '["x",null,"x"]',
  nothing: "[null,null,null]",
};

describe.each(FILES)("%s", (name) => {
  test.each(Object.entries(COLUMNS))("has the column %s", (column, json) => {
    expect(withFile(name).run(`tojson "${column}"@load "${name}"`)).toBe(json);
  });

  test("keeps the type of a map's keys", () => {
    expect(withFile(name).run(`keys first "map"@load "${name}"`)).toBe("[1 2]");
  });

  test("is a data error when it is cut anywhere, or a note between two messages of a stream", () => {
    const bytes = fixture(name);
    for (let length = 0; length < bytes.length; length += length < 32 || length > bytes.length - 32 ? 1 : 97) {
      const xs = withFile(name, bytes.subarray(0, length));
      const outcome = xs.run(`tojson load "${name}"`);
      expect(xs.notes[0] ?? outcome, `${length} bytes`).toMatch(/^data: |may be cut off/);
    }
  });

  test("gives a table, a data error or a limit error when a byte is changed", () => {
    const bytes = fixture(name);
    const change = fc.tuple(fc.nat(bytes.length - 1), fc.constantFrom(0, 1, 0x7f, 0x80, 0xff));
    const check = ([at, byte]) => {
      expect(withFile(name, Uint8Array.from(bytes).fill(byte, at, at + 1)).run(`tojson load "${name}"`)).toMatch(
        /^(\[|(data|limit): (?!.*(undefined|DataView|typed array|Invalid|out of bounds)))/,
      );
    };
    fc.assert(fc.property(change, check), { seed: 17, numRuns: 150 });
  });
});

test("Spark's timestamps", () => {
  expect(withFile("int96.parquet").run('tojson "stamp"@load "int96.parquet"')).toBe(COLUMNS.stamp);
});

test("the types that only Arrow has", () => {
  expect(JSON.parse(withFile("rare.arrow").run('tojson flip load "rare.arrow"'))).toEqual({
    span: ["PT1.5S", null, "PT-0.003S"],
    interval: ["P1M2DT3.5S", null, "P1D"],
    runs: ["a", "a", null],
    union: [1, "x", 2],
    pairs: [[1, 2], null, [3, 4]],
    views: [[1], null, [2, 3]],
  });
});

test("Polars' dictionaries, which follow their batches", () => {
  expect(withFile("polars.arrow").run('tojson "coded"@load "polars.arrow"')).toBe('["x",null,"y"]');
});

test.each(["bomb.arrows", "bomb.parquet", "prefixes.parquet"])("%s is refused before it is unpacked", (name) => {
  expect(withFile(name).run(`len tojson first load "${name}"`)).toMatch(/^limit: /);
});

test("zstd's output is not made into a string on the way", () => {
  const spelled = vi.spyOn(Object.getPrototypeOf(Uint8Array.prototype), "join");
  onTestFinished(() => spelled.mockRestore());
  expect(withFile("zstd.parquet").run('tojson "i8"@load "zstd.parquet"')).toBe(COLUMNS.i8);
  expect(spelled).not.toHaveBeenCalled();
});

test("a page whose checksum is wrong is refused", () => {
  const bytes = fixture("zstd.parquet");
  bytes[bytes.indexOf("é😀")] = 0x41;
  expect(withFile("a.parquet", bytes).run('"text"@load "a.parquet"')).toMatch(/^data: the column "text" .*checksum/);
});

test("an LZ4 block may refer to the one before it", () => {
  const frame = [
    4,
    0x22,
    0x4d,
    0x18,
    0x40,
    0x40,
    0,
    ...[2, 0, 0, 0x80, 7, 8],
    ...[5, 0, 0, 0, 0x01, 2, 0, 0x10, 9],
    0,
    0,
    0,
    0,
  ];
  expect([...lz4Frame(Uint8Array.from(frame), 8)]).toEqual([7, 8, 7, 8, 7, 8, 7, 9]);
});

/** Three row groups of `n`, and of `s`, whose last group is not UTF-8. `alter` may change the footer. */
function partlyDamaged(alter = (_file: ParquetWriter) => {}): InMemory {
  const writer = new ByteWriter();
  const schema = [
    { name: "root", num_children: 2 },
    { name: "n", type: "INT32", repetition_type: "REQUIRED" },
    { name: "s", type: "BYTE_ARRAY", converted_type: "UTF8", repetition_type: "REQUIRED" },
  ] as const;
  const file = new ParquetWriter({ writer, schema: [...schema], statistics: false });
  const n = Array.from({ length: 3000 }, (_, i) => i);
  const s = n.map((i) => (i < 2000 ? `s${i}` : Uint8Array.of(0xff)));
  file.write({
    columnData: [
      { name: "n", data: n },
      { name: "s", data: s },
    ],
    rowGroupSize: 1000,
  });
  alter(file);
  file.finish();
  return withFile("a.parquet", writer.getBytes());
}

describe("what a program does not use is not decoded", () => {
  test.each([
    ["len", "3000"],
    ['sum "n"@', "4498500"],
    ['last "s"@20 head', "s19"],
    ['"s"@1500 at', "s1500"],
    ['sum "n"@(n>2989) select', "29945"],
    ['last "s"@(n<20) select', "s19"],
    ['first "n"@"-n" order', "2999"],
    ['(k:n mod 2) derive; "k" by (t:sum n); sum "t"@', "4498500"],
  ])("%s", (program, result) => expect(partlyDamaged().run(`load "a.parquet"; ${program}`)).toBe(result));

  test("and what it does use is", () => {
    expect(partlyDamaged().run('freq "s"@load "a.parquet"')).toBe(
      'data: the column "s" of a.parquet cannot be read as parquet: it is damaged (a string is not UTF-8)',
    );
  });
});

test("a file that claims more rows than the limits allow is refused before any is made", () => {
  const xs = partlyDamaged((file) => {
    file.row_groups[0].num_rows += 10n ** 12n;
    file.num_rows += 10n ** 12n;
  });
  expect(xs.run('load "a.parquet"')).toMatch(/^limit: /);
});
