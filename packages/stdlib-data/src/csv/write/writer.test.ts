import { Dict, type List, listOf, Real, Stream, textOf, type Value } from "@xs-lang/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { exactly, integers, json, read, reals, SEEDED, strings, written } from "../../../test/support.js";
import type { Dialect } from "../../options.js";
import { isUsualMarker } from "../columns/missing.js";

test.each([
  ['[{"a":2.0,"b":"x,\\"y\\""},{"c":[1,2],"a":null},{"b":true}]', 'a,b,c\n2.0,"x,""y""",\n,,"[1,2]"\n,true,\n'],
  ['[["a","b"],[1,2]]', "a,b\n1,2\n"],
  ['{"a":1,"b":[2]}', "a,b\n1,[2]\n"],
  ['{"a":[1,2],"b":[3,4]}', "a,b\n1,3\n2,4\n"],
  ['[1,null,"x;y"]', '1\n""\n"x;y"\n'],
  ['[{"=a":"@b","c":-1,"d":"-1","e":"\'+1","f":" =1"}]', "'=a,c,d,e,f\n'@b,-1,-1,''+1,' =1\n"],
  ['[{"sep=|":1}]', 'sep=,\n"sep=|"\n1\n'],
])("%s is written", (value, expected) => expect(written("csv", [json(value)])).toBe(expected));

test("a table with no rows has its header", () => expect(written("tsv", [read("csv", "a,b\n")])).toBe("a\tb\n"));

test.each(["-3.5", "-3%", "-", "--", "+4912345", "-$1,200.50", "-1e5", "+49 151 234"])("%j needs no guard", (text) =>
  expect(written("tsv", [listOf([listOf([text, 1])])])).toBe(`${text}\t1\n`),
);

test.each(["-2+3", "+cmd", "-A1", "-1e5+A1", "=1", "@a", "-3 -2"])("%j gets a guard", (text) =>
  expect(written("tsv", [listOf([listOf([text, 1])])])).toBe(`'${text}\t1\n`),
);

test.each<[Dialect, string]>([
  [{ quote: "'" }, `'a,b',it"s\\\n`],
  [{ escape: "\\" }, '"a,b","it\\"s\\\\"\n'],
  [{ quote: "none", escape: "\\" }, 'a\\,b,it"s\\\\\n'],
])("cells are protected as %j says", (dialect, text) => {
  const rows = listOf([listOf(["a,b", 'it"s\\'])]);
  expect(written("csv", [rows], dialect)).toBe(text);
});

test("a cell that needs quotes is not written without", () =>
  expect(() => written("csv", [json('[["a,b",1]]')], { quote: "none" })).toThrow("cannot be written without quotes"));

test("rows that could be taken for others, or for none, read back as they were", () => {
  const rows = json('[{"a":"x","b":"p\\nq\\tr"},{"a":null,"b":null}]');
  expect(exactly(read("tsv", written("tsv", [rows])))).toBe(exactly(rows));
});

test("the options change the delimiter, the header and the guard", () => {
  expect(written("csv", [json('{"a":"=1","b":"x;y"}')], { delimiter: ";", header: false, rawCells: true })).toBe(
    '=1;"x;y"\n',
  );
});

test("item by item, the header is written once and cells find their columns", () => {
  const rows = ['{"a":1,"b":2}', '{"b":3,"a":4}', '{"b":5}', "[6,7]"].map(json);
  expect(written("csv", rows, { itemwise: true })).toBe("a,b\n1,2\n4,3\n,5\n6,7\n");
});

test("a column that comes too late is an error, not a loss", () => {
  expect(() => written("csv", [Stream.of(json('[{"a":1},{"a":2,"b":3}]') as List)])).toThrow('"b" turned up after');
});

test("each cell's text or number survives a round trip", () => {
  const kinds = [strings, integers, reals, fc.oneof(strings, integers, reals)].map((cells) => fc.option<Value>(cells));
  const tables = fc
    .uniqueArray(fc.tuple(strings.filter(Boolean), fc.constantFrom(...kinds)), {
      minLength: 1,
      maxLength: 4,
      selector: ([name]) => name,
    })
    .chain((columns) => fc.array(fc.tuple(...columns.map(([name, cells]) => fc.tuple(fc.constant(name), cells)))));
  const survives = fc.property(tables, fc.constantFrom("csv", "tsv"), (rows, format) => {
    const back = read(format, written(format, [listOf(rows.map((row) => Dict.from(row)))])) as List;
    expect(back.length).toBe(rows.length);
    for (const [i, row] of rows.entries()) {
      for (const [name, before] of row) {
        const after = (back.at(i) as Dict).get(name) as Value;
        if (before === null || before === "") expect(after).toBe(null);
        else if (after === null) expect(isUsualMarker(before as string)).toBe(true);
        else if (after instanceof Real)
          expect(after.value).toBe(before instanceof Real ? before.value : Number(before));
        else if (typeof after === "string") expect(after).toBe(textOf(before));
        else expect(BigInt(after as number)).toBe(BigInt(textOf(before)));
      }
    }
  });
  fc.assert(survives, SEEDED);
});
