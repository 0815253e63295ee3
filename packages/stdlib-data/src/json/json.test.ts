import { Dict, type List, listOf, Real, Stream, Sym } from "@xs-lang/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  dataWith,
  exactly,
  inputOf,
  itemsOutcome,
  json,
  outcome,
  read,
  SEEDED,
  strings,
  written,
} from "../../test/support.js";
import { readValue } from "../internal.js";

describe("reading", () => {
  test.each([
    "[13911860366432393,-9007199254740993,9007199254740991]",
    "[2.0,-0.0,0.1,1e+21,5e-324,123456789.01234567]",
    '{"b":1,"2":2,"1":3,"__proto__":{"constructor":4}}',
    '[{"a":1,"b":2},{"a":1},{"a":1,"b":2,"c":3},{"b":1,"a":2},{},{"a\\"":1}]',
    '"\\ud83d \\u0000 \\u009b 😀"',
  ])("%s comes through unchanged", (text) => expect(outcome("json", text)).toBe(text));

  test("a repeated key keeps its last value", () => {
    expect(outcome("json", '[{"a":1,"b":2,"a":3},{"a":4,"b":5,"a":6}]')).toBe('[{"a":3,"b":2},{"a":6,"b":5}]');
  });

  test("objects with the same keys share an index, and extending one leaves the others alone", () => {
    const [first, , third] = json('[{"a":1},{"b":2},{"a":3}]') as Iterable<Dict>;
    expect(first.index).toBe(third.index);
    first.with("z", 0);
    expect(written("jsonl", [third, first.with("z", 0), third])).toBe('{"a":3}\n{"a":1,"z":0}\n{"a":3}\n');
  });

  test.each([
    ["", "line 1, column 1: expected a value, but the JSON ends here"],
    ['{"a":\r\n [1,', "line 2, column 5: expected a value, but the JSON ends here"],
    ['["😀", tru]', "line 1, column 7: expected a value, but found tru"],
    ['\r\r{"a":1,}', "line 3, column 8: expected a key in double quotes, but found } (JSON allows no comma"],
    ['["abc', "line 1, column 2: this string is never closed"],
    ['"C:\\\\a\\dir"', "line 1, column 7: JSON has no such escape"],
    ['"a\tb"', "line 1, column 3: a string may hold"],
    ["[08540]", "found 08540 (a JSON number has no leading zeros"],
    ["[1.]", "found 1."],
    ["[NaN]", "JSON has no NaN"],
    ["{}\n{}", "line 2, column 1: expected the end of the JSON, but found { (for one value on each line"],
  ])("%j is refused", (text, message) => {
    expect(outcome("json", text)).toMatch(/^data: sample, /);
    expect(outcome("json", text)).toContain(message);
  });

  test("nesting is limited", () => {
    const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
    expect(outcome("json", nested(1000))).toBe(nested(1000));
    expect(outcome("json", nested(1001))).toMatch(/^limit: .*column 1001/);
    expect(() => written("json", [listOf([json(nested(1000))])])).toThrow("nested more than 1000 deep");
  });

  test("items are those of an array, whose end is still checked", () => {
    expect(["[1, [2]]", "[]", '{"a":1}'].map((text) => itemsOutcome("json", text))).toEqual([
      "[1,[2]]",
      "[]",
      '[{"a":1}]',
    ]);
    expect(itemsOutcome("json", "[1]]")).toMatch(/^data: .*column 4/);
  });
});

describe("JSON Lines", () => {
  test("blank lines are passed over, and a value may be indented", () => {
    expect(outcome("jsonl", '1\r\n\r\n  \n{\n "a": 2\n} \r3')).toBe('[1,{"a":2},3]');
  });

  test("a line that was cut short is named", () => {
    expect(outcome("jsonl", '{"a":1}\n{"a":2\n{"a":3}\n')).toMatch(/line 3, column 1: .* starts on line 2$/);
    expect(outcome("jsonl", "1\n2 3\n")).toContain("line 2, column 3: expected the end of the line");
  });

  test("a list is many lines, unless each result is an item", () => {
    expect(written("jsonl", [json("[1,[2]]"), "a"])).toBe('1\n[2]\n"a"\n');
    expect(written("jsonl", [json("[1,[2]]")], { itemwise: true })).toBe("[1,[2]]\n");
  });
});

describe("writing", () => {
  test("what JSON lacks takes the nearest form", () => {
    const odd = [new Sym("q"), Stream.of(listOf([1])), Dict.from([[1, 2]]), new Real(-Infinity), new Real(Number.NaN)];
    expect(written("json", [listOf(odd)])).toBe('["q",[1],{"1":2},-1e999,null]\n');
  });

  test("keys are never merged", () => {
    expect(() =>
      written("json", [
        Dict.from([
          [1, 0],
          ["1", 0],
        ]),
      ]),
    ).toThrow('would both be "1"');
  });
});

test("any data survives a round trip, read in pieces of any size", () => {
  const survives = fc.property(dataWith(strings), fc.integer({ min: 1, max: 30 }), (value, size) => {
    expect(exactly(readValue("json", inputOf(written("json", [value]), size)))).toBe(exactly(value));
    const twice: List = listOf([value, value]);
    expect(exactly((read("jsonl", written("jsonl", [twice])) as Stream).toList())).toBe(exactly(twice));
  });
  fc.assert(survives, SEEDED);
});
