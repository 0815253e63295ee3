import { listOf, Real, Stream } from "@xs-lang/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  dataWith,
  exactly,
  inputOf,
  integers,
  itemsOutcome,
  json,
  outcome,
  read,
  reals,
  SEEDED,
  strings,
  written,
} from "../../test/support.js";
import { readValue } from "../internal.js";

test.each([
  ["b: 2.0\n2: 13911860366432393\n__proto__: ~", '{"b":2.0,"2":13911860366432393,"__proto__":null}'],
  ["[no, on, 2024-01-31, 12:30, 0x1f, !!str 5]", '["no","on","2024-01-31","12:30",31,"5"]'],
  ["%YAML 1.1\n---\n[2024-01-31, !!binary aGk=]", '["2024-01-31","aGk="]'],
  ["\ufeffa: |\r\n  x\r\n  y\r\nb: 1\rc: 2", '{"a":"x\\ny\\n","b":1,"c":2}'],
  ["base: &b {x: 1, y: 2}\nown: {y: 3, <<: *b}", '{"base":{"x":1,"y":2},"own":{"y":3,"x":1}}'],
  ["- &a [&a 1]\n- *a", "[[1],1]"],
  ["[a: 1, b]", '[{"a":1},"b"]'],
  ["a: 1\n---\nb: 2", '[{"a":1},{"b":2}]'],
  ["# nothing", "null"],
  [
    "[!Ref b, !Port 80, !Port '80', !If [a, !Ref b]]",
    '[{"!Ref":"b"},{"!Port":80},{"!Port":"80"},{"!If":["a",{"!Ref":"b"}]}]',
  ],
  [
    "- !!python/object:a.B {x: 1}\n- !<tag:a.org,2000:b> c",
    '[{"!!python/object:a.B":{"x":1}},{"!<tag:a.org,2000:b>":"c"}]',
  ],
  ["- &a !Ref b\n- *a", '[{"!Ref":"b"},{"!Ref":"b"}]'],
  ["[!!float 1, !!float '2.5', !!int '3', !!null '', !!bool true]", "[1.0,2.5,3,null,true]"],
  ["[0755, 0o755, 1_000, yes]", '[755,493,"1_000","yes"]'],
  ["%YAML 1.1\n---\n[0755, 0b11, 1_000, 1:30, yes, Off, E1, ., 1.5]", '[493,3,1000,90,true,false,"E1",".",1.5]'],
  ["%YAML 1.1\n---\n{x: 1, y: n}", '{"x":1,"y":false}'],
])("%j is read", (text, expected) => expect(outcome("yaml", text)).toBe(expected));

test.each([
  ["a: 1\nb: [1, 2", "line 2, column 9"],
  ["a: 1\r\na: 2", 'line 2, column 1: the key "a" is repeated'],
  ["a:\n\tb: 1", "line 2, column 1: tabs"],
  ["a: *b", "line 1, column 4: the alias *b has no anchor"],
  ["&a [*a]", "inside the value that it names"],
  ["!!int x", "line 1"],
])("%j is refused", (text, message) => {
  expect(outcome("yaml", text)).toMatch(/^data: sample, /);
  expect(outcome("yaml", text)).toContain(message);
});

test("aliases cannot blow a small text up", () => {
  const levels = Array.from({ length: 12 }, (_, i) => `- &a${i + 1} [${`*a${i},`.repeat(9)}]`);
  expect(outcome("yaml", ["- &a0 x", ...levels].join("\n"))).toMatch(/^limit: .*aliases repeat/);
});

test("nesting is limited, through aliases too", () => {
  const nested = (depth: number, core = "") => "[".repeat(depth) + core + "]".repeat(depth);
  expect(outcome("yaml", nested(500))).toBe(nested(500));
  expect(exactly(read("yaml", written("yaml", [json(nested(500))])))).toBe(nested(500));
  const objects = `${'{"a":'.repeat(500)}1${"}".repeat(500)}`;
  expect(exactly(read("yaml", written("yaml", [json(objects)])))).toBe(exactly(json(objects)));
  expect(written("yaml", [json(nested(1000))])).toBe(`${"- ".repeat(999)}[]\n`);
  for (const text of [nested(513), nested(1001), nested(20_000), `${"- ".repeat(20_000)}1`]) {
    expect(() => read("yaml", text)).toThrow("nested more than 512 deep");
  }
  expect(outcome("yaml", `- &a ${nested(6)}\n- ${nested(6, "*a")}`, { nesting: 10 })).toMatch(/^limit: /);
});

test("items are those of a list", () => {
  expect(["- 1\n- 2", "a: 1", ""].map((text) => itemsOutcome("yaml", text))).toEqual(["[1,2]", '[{"a":1}]', "[]"]);
});

test("strings that any YAML reader could mistake are quoted", () => {
  const text = written("yaml", [json('{"a":["no","08540","2.0","x\\ny"],"b":[2.0,1e21]}')]);
  expect(text).toBe('a:\n  - "no"\n  - "08540"\n  - "2.0"\n  - "x\\ny"\nb:\n  - 2.0\n  - 1.0e+21\n');
});

test("a dictionary of one tag is written as that tag", () => {
  const text = '{"a":{"!Ref":"b"},"c":[{"!If":[1]},{"!x":{"!y":{}}}],"d":{"!!str":1},"e":{"! x":1}}';
  const yaml = written("yaml", [json(text)]);
  expect(yaml).toBe('a: !Ref b\nc:\n  - !If\n    - 1\n  - !x\n    "!y": {}\nd:\n  "!!str": 1\ne:\n  "! x": 1\n');
  expect(outcome("yaml", yaml)).toBe(text);
});

test("each result is a document", () => {
  expect(written("yaml", [Stream.of(listOf([1, 2])), listOf([]), new Real(Number.NaN)])).toBe(
    "- 1\n- 2\n---\n[]\n---\n.nan\n",
  );
});

test("any data survives a round trip", () => {
  const keys = fc.oneof(
    strings,
    integers,
    reals,
    fc.constantFrom(null, "k".repeat(1100)),
    fc.array(integers).map((items) => listOf([...items])),
  );
  const survives = fc.property(dataWith(keys), (value) => {
    expect(exactly(readValue("yaml", inputOf(written("yaml", [value]))))).toBe(exactly(value));
  });
  fc.assert(survives, SEEDED);
});
