import { Dict, List, listOf, type Value } from "@xs-lang/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dataWith, exactly, program, read, rewritten, SEEDED, strings, withNotes } from "../../../test/support.js";
import { isSame } from "./matching.js";

function edit(text: string, source: string): string {
  const change = program(source);
  const { result, notes } = withNotes(() => rewritten("yaml", text, change));
  expect(notes).toEqual([]);
  expect(isSame(read("yaml", result), change(read("yaml", text))), result).toBe(true);
  return result;
}

test.each([
  ["a:   1   # one\nb: 0x1F\n", '"a" set 2', "a:   2   # one\nb: 0x1F\n"],
  ["a: 'x'\nb: \"y\"\nc: z\n", `"a" set "it's" "b" set "v" "c" set "no"`, "a: 'it''s'\nb: \"v\"\nc: \"no\"\n"],
  ["# top\na: 1\n\n# about b\nb: 2\n# about c\nc: 3\n# end\n", '"b"_', "# top\na: 1\n# about c\nc: 3\n# end\n"],
  ["a: 1 # one\n# end\n", '["b" "c"] set [1 2]', "a: 1 # one\nb:\n  c:\n    - 1\n    - 2\n# end\n"],
  ["a: # why\n    b: 1\nc: 1.10\n", '"a" set 5', "a: 5 # why\nc: 1.10\n"],
  ["a: 1 # why\n", '"a" set dict ["b" 2]', "a: # why\n  b: 2\n"],
  ["a:\nb: # none\n", '"a" set 1 "b" set 2', "a: 1\nb: 2 # none\n"],
  ["l:\n- a # A\n# about b\n- b\n- c\n", '"l" amend (rev)', "l:\n- c\n# about b\n- b\n- a # A\n"],
  ["- n: 1 # one\n  v: a\n- n: 2 # two\n  v: b\n", '"v" put "z" 1_', "- n: 2 # two\n  v: z\n"],
  ["- a: 1\n  # about b\n  b: 2\n", '"a"_', "- # about b\n  b: 2\n"],
  ["p: [ 80,  0x1BB ] # ports\n", '"p" amend (x:; x,"a,b")', 'p: [ 80,  0x1BB,  "a,b" ] # ports\n'],
  ["m: {a: 1, b: 02}\n", '["m" "a"] set [1] ["m" "c"] set 3', "m: {a: [1], b: 02, c: 3}\n"],
  ["s: |\n  a\n  b\nn: 1\n", '"s" amend (upper)', "s: |\n  A\n  B\nn: 1\n"],
  ["s: >-\n  a\n  b\nn: 1\n", '"n" set 2', "s: >-\n  a\n  b\nn: 2\n"],
  ["a: 1 # one\nb: 2\n", 'd:; ["z" "b"] keyed vals d', "z: 1 # one\nb: 2\n"],
  ["a: !Ref x # r\nb: !Sub 'y'\n", '["a" "!Ref"] set "z" ["b" "!Sub"] set "w"', "a: !Ref z # r\nb: !Sub 'w'\n"],
  ["a: 1.2.3\nb: x\n", '"a" set "1.2.4" "b" set "1.10"', 'a: 1.2.4\nb: "1.10"\n'],
  ["a: !!str 1\n", '"a" set 2', "a: 2\n"],
  ["a: 1\r\nb: 010", '"a" set 2', "a: 2\nb: 010\n"],
  ["%YAML 1.1\n---\na: yes\nb: 1\n...\n", '"b" set 2', "%YAML 1.1\n---\na: yes\nb: 2\n...\n"],
])("%j after %s", (text, source, expected) => expect(edit(text, source)).toBe(expected));

describe("anchors", () => {
  const text = "base: &b\n  x: 1\n  y: 2\nsame: *b\nmore:\n  z: 3\n  <<: *b\n";
  test.each([
    ['["more" "z"] set 4', text.replace("z: 3", "z: 4")],
    ['["more" "x"] set 5', `${text}  x: 5\n`],
    ['["base" "x"] set 5', 'base: &b\n  x: 5\n  y: 2\nsame:\n  x: 1\n  "y": 2\nmore:\n  z: 3\n  <<: *b\n  x: 1\n'],
    ['"more" amend ("x"_)', 'base: &b\n  x: 1\n  y: 2\nsame: *b\nmore:\n  z: 3\n  "y": 2\n'],
    ['"base"_', 'same:\n  x: 1\n  "y": 2\nmore:\n  z: 3\n  x: 1\n  "y": 2\n'],
  ])("stay wherever their value does, after %s", (source, expected) => expect(edit(text, source)).toBe(expected));
});

describe("several documents", () => {
  const text = "# first\nkind: A # a\n---\n# second\nkind: B\n--- # third\nkind: C\n";
  test.each([
    ["", text],
    ['[1 "kind"] set "Z"', text.replace("B", "Z")],
    ['("B" ne "kind"@) filter', "# first\nkind: A # a\n--- # third\nkind: C\n"],
    ["rev", "--- # third\nkind: C\n---\n# second\nkind: B\n---\n# first\nkind: A # a\n"],
    ['x:; x,[dict ["kind" "D"]]', `${text}---\nkind: D\n`],
    ['"kind" set "Z" first', "# first\nkind: Z # a\n"],
    ['"kind"@', "- A\n- B\n- C\n"],
  ])("after %j", (source, expected) => expect(edit(text, source)).toBe(expected));
});

test("a part of the input is not the input, however alike", () => {
  expect(edit("# whole\nname: a # outer\nchild:\n  name: b\n", '"child"@')).toBe("name: b\n");
});

const SAMPLE = `# A service
name:   'web'    # quoted
version: 3.10
mode: 0644

? explicit
: 1e3
empty:
tags: [ a,  "b", {k: 0x10} ]
bucket: !Ref Store
script: |  # shell
    make
    make test

folded: >-
  one
  two
jobs:
    -   id: 01   # first
        when: ~
    # the second
    - - nested
      - True
    - &last
      id: 2
deep:
  er:
    est: "x"   # bottom
# the end
`;

function pathsOf(value: Value): Value[][] {
  const entries =
    value instanceof Dict ? Array.from(value) : value instanceof List ? Array.from(value, (item, i) => [i, item]) : [];
  return entries.flatMap(([step, item]) => [[step], ...pathsOf(item).map((rest) => [step, ...rest])]);
}

test("YAML edited at one path differs only there", () => {
  const set = program("x:; (0@x) set (1@x). 2@x");
  const editedAt = (path: Value[], value: Value) =>
    withNotes(() => rewritten("yaml", SAMPLE, (root) => set(listOf([listOf([...path]), value, root]))));
  const before = SAMPLE.split("\n");
  /** How many lines are as they were, from the top and from the bottom. */
  const untouched = (text: string) => {
    const after = text.split("\n");
    const count = (step: number) =>
      before.findIndex((_, i) => before.at(step > 0 ? i : -1 - i) !== after.at(step > 0 ? i : -1 - i));
    return [count(1), count(-1)].map((lines) => (lines < 0 ? before.length : lines));
  };
  const root = read("yaml", SAMPLE);
  const differsOnlyThere = fc.property(fc.constantFrom(...pathsOf(root)), dataWith(strings), (path, value) => {
    const { result, notes } = editedAt(path, value);
    expect(notes).toEqual([]);
    expect(exactly(read("yaml", result))).toBe(exactly(set(listOf([listOf([...path]), value, root]))));
    // Putting a word there shows which lines the path has.
    const marked = editedAt(path, "MARK").result;
    const [above, below] = untouched(marked);
    expect(marked.split("\n").length - above - below).toBe(1);
    expect(before.length - above - below).toBeLessThanOrEqual(path.length === 1 ? 9 : 3);
    expect(result.startsWith(before.slice(0, above).join("\n"))).toBe(true);
    expect(result.endsWith(before.slice(-below).join("\n"))).toBe(true);
  });
  fc.assert(differsOnlyThere, SEEDED);
});

test("a document takes along the directives that it inherited", () => {
  const text = "%YAML 1.1\n%TAG !u! tag:a.org,2011:\n--- !u!1\na: 1\n--- !u!2\nb: 010 # eight\nc: 1\n";
  expect(edit(text, '[1 "!<tag:a.org,2011:2>" "c"] set 2')).toBe(text.replace("c: 1", "c: 2"));
  expect(edit(text, "rev")).toMatch(/^%YAML 1.1\n%TAG.*\n--- !u!2\nb: 010 # eight/);
});

test("a document that does not stand on its own is written afresh", () => {
  expect(rewritten("yaml", "| ---\n")).toBe('""\n---\nnull\n');
});

test("a line separator does not end a comment or a directive", () => {
  const first = "%X\u2028Y\n---\na: 1 # b\u2028c\nk: x\n";
  expect(edit(`${first}---\nd: 1\n`, 'rev [0 "a"] set 2')).toBe(`---\nd: 1\n...\n${first.replace("1", "2")}`);
});
