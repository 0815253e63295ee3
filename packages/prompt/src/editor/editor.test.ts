import { graphemes } from "@xs-lang/repl/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Editor } from "./editor.js";
import { matchingBrackets } from "./highlight.js";
import { History } from "./history.js";

function edit(line, keys) {
  const editor = new Editor();
  editor.reset(line.replace("|", ""), line.indexOf("|"));
  for (const name of keys.split(" ")) editor.press(name.length === 1 ? { name: "text", text: name } : { name });
  return `${editor.text.slice(0, editor.cursor)}|${editor.text.slice(editor.cursor)}`;
}

test.each([
  ["a👨‍👩‍👧|b", "left", "a|👨‍👩‍👧b"],
  ["🇳🇴🇵🇪|", "backspace", "🇳🇴|"],
  ["|e\u0301x", "ctrl-d", "|x"],
  ["sum größe+1|", "alt-b alt-b", "sum |größe+1"],
  ["|+ab cd", "alt-f", "+ab| cd"],
  ["a\nb|c\nd", "ctrl-a", "a\n|bc\nd"],
  ["a\nb|c\nd", "ctrl-e", "a\nbc|\nd"],
  ["a|b\nc", "ctrl-k ctrl-k", "a|c"],
  ["a b+c |", "ctrl-w", "a |"],
  ["a b+c|", "alt-backspace", "a b+|"],
  ["x a b|", "ctrl-w ctrl-w ctrl-a ctrl-y", "a b|x "],
  ["ab|cd", "ctrl-u ctrl-e ctrl-y", "cdab|"],
  ["|ab cd", "alt-d", "| cd"],
  ["a界|", "ctrl-t", "界a|"],
  ["|ab cd", "alt-u alt-c", "AB Cd|"],
  ["x|", "a b ctrl-u ctrl-_", "xab|"],
  ["x|", "a b ctrl-_", "x|"],
  ["|", "backspace delete left ctrl-t ctrl-w ctrl-_", "|"],
])("%j after %s is %j", (line, keys, wanted) => {
  expect(edit(line, keys)).toBe(wanted);
});

test("Up and Down move through the lines, and say when there is none", () => {
  const editor = new Editor();
  editor.reset("界界界\n\nab");
  expect([editor.moveLine(1), editor.moveLine(-1), editor.cursor]).toEqual([false, true, 4]);
  expect([editor.moveLine(-1), editor.moveLine(-1), editor.cursor]).toEqual([true, false, 0]);
});

test("long text is cut into the same graphemes as short text", () => {
  const parts = fc.array(fc.constantFrom("a", "界", "👨‍👩‍👧", "🇳🇴", "e\u0301", "😀"), { maxLength: 400, size: "max" });
  fc.assert(
    fc.property(parts, (wanted) => void expect(graphemes(wanted.join(""))).toEqual(wanted)),
    { seed: 1 },
  );
});

test("brackets match across strings and nesting", () => {
  const starts = (text, cursor) => matchingBrackets(text, cursor).map(({ start }) => start);
  expect(starts('([")"])', 0)).toEqual([0, 6]);
  expect(starts("([1])", 5)).toEqual([0, 4]);
  expect(starts("(1]", 0)).toEqual([]);
});

test("the history keeps drafts, skips repeats, and searches newest first", () => {
  const history = new History(["a1", "b", "a2"]);
  expect([history.add("a2"), history.add("a1")]).toEqual([false, true]);
  expect([history.move(-1, "draft"), history.move(1, "a1"), history.move(1, "draft")]).toEqual([
    "a1",
    "draft",
    undefined,
  ]);
  expect(history.search("a")).toEqual(["a1", "a2"]);
});
