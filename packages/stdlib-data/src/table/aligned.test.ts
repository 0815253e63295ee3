import { Stream } from "@xs-lang/core";
import { expect, test } from "vitest";
import { json, written } from "../../test/support.js";
import { createWriter } from "../internal.js";

const lines = (...texts: string[]) => `${texts.join("\n")}\n`;

test("columns are aligned by display width, numbers on the right", () => {
  const table = json('[{"city":"東京","n":1.5},{"city":"e\\u0301😀","n":null},{"city":"Ulm","n":100}]');
  expect(written("table", [table], { digits: 2 })).toBe(
    lines("city     n", "----  ----", "東京  1.50", "e\u0301😀", "Ulm    100"),
  );
});

test("control characters are spelled out", () => {
  const text = written("table", [json('[{"a\\n":"\\u001b[2J","b":["\\u0007"]}]')]);
  expect(text).toBe(lines("a\\n        b", "---------  ----------", '\\u001b[2J  ["\\u0007"]'));
});

test("a dictionary has a line for each key", () => {
  expect(written("table", [json('{"Oslo":5,"Ulm":12}')])).toBe(lines("Oslo   5", "Ulm   12"));
});

test("item by item, the rows make one table", () => {
  const text = written("table", ['{"a":1}', '{"a":100,"b":"x"}'].map(json), { itemwise: true });
  expect(text).toBe(lines("  a  b", "---  -", "  1", "100  x"));
});

test("an endless stream is written as it goes", () => {
  const endless = new Stream(() => ({ next: () => 7, close() {} }));
  const write = (line: string) => {
    throw new Error(`got ${line}`);
  };
  expect(() => createWriter("table", { write }).write(endless)).toThrow("got 7");
});
