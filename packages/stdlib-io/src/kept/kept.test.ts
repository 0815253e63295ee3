import { readFileSync } from "node:fs";
import { Dict, listOf, Real, type Store, Sym, show, type Value } from "@xs-lang/core";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "./decode.js";
import { encode } from "./encode.js";
import { unwrap, wrap } from "./envelope.js";

const noWords = () => undefined;

/** An interpreter whose store is this map. */
function xsWith(entries: Map<string, string>) {
  const store: Store = {
    names: () => [...entries.keys()],
    get: (name) => entries.get(name),
    set: (name, text) => void entries.set(name, text),
    delete: (name) => void entries.delete(name),
    setAside: (name) => (entries.delete(name) ? "aside" : undefined),
  };
  return createXs({ host: { store } });
}

/** What `use` gives in a second interpreter, after the first has made and kept `v`. */
function afterRecall(make: string, use: string) {
  const entries = new Map<string, string>();
  xsWith(entries).run(`${make}; keep \`v`);
  return xsWith(entries).evaluate(`recall \`v; ${use}`);
}

test("any data comes back exactly", () => {
  const { value } = fc.letrec<{ value: Value }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.maxSafeInteger(),
      fc.bigInt({ min: 2n ** 53n, max: 2n ** 200n }).chain((big) => fc.constantFrom(big, -big)),
      fc.double().map((double) => new Real(double)),
      fc.constantFrom(true, false, null, "\ud800", "a\nb\u2028", new Real(-0), new Real(Number.NaN), new Sym("é")),
      fc.string({ unit: "binary" }),
      fc.array(fc.double(), { minLength: 9 }).map((doubles) => listOf(doubles.map((double) => new Real(double)))),
      fc.array(tie("value")).map(listOf),
      fc.array(fc.tuple(tie("value"), tie("value"))).map(Dict.from),
      fc.array(tie("value"), { minLength: 9 }).map((cells) => listOf(cells.map((cell) => Dict.from([["k", cell]])))),
    ),
  }));
  const property = fc.property(value, (original) => {
    const opened = unwrap(Buffer.from(wrap(encode(original, noWords))).toString());
    const copy = opened.state === "whole" ? decode(opened.body, "v", noWords) : undefined;
    expect(show(copy as Value, { digits: null })).toBe(show(original, { digits: null }));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ["a function", "v:(2* ! doubled\n)", "v 4", 8],
  ["an operator", "v:{a:; b:; a-b}", "5 v 3", 2],
  ["a parsed program", 'v:parse "1; 2+"', "v", 3],
  ["a quoted function", "v:quote (1+)", "f:v; f 1", 2],
  ["composed and curried functions", "v:(10*) compose 0.1 curry (+)", "v 1", 11],
  ["a built-in word", "v:sum compose (til)", "v 3", 3],
  ["a checked word", 'v def "a:Z b:num|S -> r:Z" (r:a)', '[v 1 "s" try (v "s" 1) ("kind"@)]', [1, "type"]],
  [
    "a dictionary's parent",
    'v:(dict ["hi" (drop; "hello")]) extend dict ["n" 1]',
    '["hi" send v keys v]',
    ["hello", ["n"]],
  ],
  ["deep nesting", "v:7; 30000 do (v::[v])", "30000 do (v::0@v); v", 7],
  ["parts that are shared", 'v:dict []; 200 do (v::v extend dict ["f" quote v])', "keys v", ["f"]],
])("%s comes back", (_what, make, use, result) => {
  expect(afterRecall(make, use)).toEqual(result);
});

test("recall runs no code", () => {
  expect(afterRecall('v:[(raise "ran") quote (raise "ran")]', "len v")).toBe(2);
});

test("a function of the embedder's is refused", () => {
  const xs = xsWith(new Map());
  xs.define("v", () => 1);
  expect(() => xs.run("keep `v")).toThrow("belongs to the host program");
});

test("a cut anywhere counts as damage", () => {
  const text = wrap(encode(listOf([1, "two"]), noWords));
  for (let length = 0; length < text.length; length++) expect(unwrap(text.slice(0, length)).state).toBe("damaged");
});

test.each(["", "nonsense\n", '["value",["@",0]]\n', '["value",1.5]\n', '["code","function","(("]\n', '["table",1]\n'])(
  "the malformed records %j are set aside",
  (body) => {
    const entries = new Map([["v", wrap(body)]]);
    expect(() => xsWith(entries).run("recall `v")).toThrow("is damaged");
    expect(entries.size).toBe(0);
  },
);

// The fixture was written by the first release. Never regenerate it.
test("format version 1 still opens", () => {
  const xs = xsWith(new Map([["v", readFileSync(new URL("fixtures/version-1.kept", import.meta.url), "utf8")]]));
  xs.run("recall `v; digits 0n");
  expect(xs.evaluate('repr "atoms"@v')).toBe('[1 -1180591620717411303424 0.1 2.0 inf 1b 0N "é😀" `sym]');
  expect(xs.evaluate('[sum "reals"@v sum "n"@"table"@v]')).toEqual([22.5, 45]);
  expect(xs.evaluate('["greet" send "child"@v]')).toEqual(["hello"]);
  expect(xs.evaluate('(f:; f 3)\'"functions"@v')).toEqual([6, 4, 3, 13, 9]);
  expect(xs.evaluate('minus:"operator"@v; 5 minus 3')).toBe(2);
});
