import { listOf, type Stream } from "@xs-lang/core";
import { describe, expect, test } from "vitest";
import { exactly, inputOf, itemsOutcome, json, livePipe, outcome, written } from "../test/support.js";
import { type Format, readItems, readValue } from "./internal.js";

describe("text and lines", () => {
  test("text has plain line endings", () => expect(outcome("text", "a\r\nb\rc\n")).toBe('"a\\nb\\nc\\n"'));
  test("lines end in any way", () => expect(outcome("lines", "a\r\nb\rc\n\nd")).toBe('["a","b","c","","d"]'));
  test("lines can be skipped", () => expect(outcome("lines", "a\r\nb\nc", { skip: 2 })).toBe('["c"]'));
  test("text is one item", () => expect(itemsOutcome("text", "a\nb")).toBe('["a\\nb"]'));
  test("each item's text is a line", () =>
    expect(written("lines", [json('["a",0.1,[1]]'), 2])).toBe("a\n0.1\n[1]\n2\n"));
  test("only a string is text", () => expect(() => written("text", [listOf([])])).toThrow("a list cannot be written"));
});

test.each<[Format, string, string]>([
  ["csv", "```csv\na,b\n1,2\n```\n", "remove the ``` lines"],
  ["json", "```json\n{}\n```\n", "remove the ``` lines"],
  ["yaml", "```yaml\na: 1\n```\n", "remove the ``` lines"],
  ["yaml", "a:\u00a01\nb: 2\n", "no-break space"],
  ["json", '{"a":\u00a01}', "no-break space"],
])("pasted %s %j gets a hint", (format, text, hint) => expect(outcome(format, text)).toContain(hint));

describe("streams", () => {
  test.each<[Format, string, string]>([
    ["lines", "a\r", '"a"'],
    ["jsonl", '{"a":1}\n', 'dict ["a" 1]'],
    ["jsonl", "12\n", "12"],
    ["json", '[{"a":1}', 'dict ["a" 1]'],
    ["csv", "a;b\r\n1;x\r", 'dict ["a" 1 "b" "x"]'],
    ["csv", "name\nAnn\n", 'dict ["name" "Ann"]'],
  ])("%s gives an item of %j without waiting for more", (format, text, item) => {
    expect(exactly(readItems(format, livePipe(text)).open().next() ?? null)).toBe(item);
  });

  test("a pipe remembers how far it was read, and a file starts anew", () => {
    const twice = (stream: Stream) => [stream.open().next(), stream.open().next()];
    expect(twice(readItems("jsonl", livePipe("1\n2\n")))).toEqual([1, 2]);
    expect(twice(readItems("jsonl", inputOf("1\n2\n")))).toEqual([1, 1]);
  });

  test("a pipe does not go on from inside a malformed item", () => {
    const stream = readItems("jsonl", livePipe("[1 2\n3\n"));
    expect(() => stream.open().next()).toThrow("line 1, column 4");
    expect(() => stream.open().next()).toThrow("line 1, column 4");
  });

  test("a file is closed when reading stops early or fails", () => {
    let closed = 0;
    const input = { name: "endless", open: () => ({ read: () => "1\n", close: () => closed++ }) };
    readItems("jsonl", input).read(() => false);
    expect(() => readValue("json", input)).toThrow("line 2");
    expect(closed).toBe(2);
  });
});
