import { expect, test, vi } from "vitest";
import { KeyReader } from "./key-reader.js";

function read(...pieces) {
  const keys = [];
  const reader = new KeyReader((some) =>
    keys.push(...some.map(({ name, text }) => (text === undefined ? name : [text]))),
  );
  for (const piece of pieces) reader.feed(piece);
  return keys;
}

test.each([
  ["1\r2\n3\r\n", [["1"], "enter", ["2"], "enter", ["3"], "enter"]],
  ["A~ 😀", [["A"], ["~"], [" "], ["😀"]]],
  ["\x7f\b\x1b[3~\x1b\x7f", ["backspace", "backspace", "delete", "alt-backspace"]],
  ["\x1bOP\x1b[12~\x1b[[C", ["f1", "f2", "f3"]],
  ["\x1b\r\x1bz\x1b<\x1b[Z\x1f\x1a", ["alt-enter", "alt-z", "alt-<", "shift-tab", "ctrl-_", "ctrl-z"]],
  ["\x1b[1;5D\x1b[1;3C\x1b\x1b[D", ["ctrl-left", "alt-right", "alt-left"]],
  ["\x1b\x1bOP", ["escape", "f1"]],
  ["\x1b[99x", []],
])("%j", (input, keys) => {
  expect(read(input)).toEqual(keys);
});

test("a paste is one key, wherever the input is cut and whatever it holds", () => {
  const input = "a\x1b[200~x\t\r\x03\x1b[\x1b[201~\r";
  for (let cut = 0; cut <= input.length; cut++) {
    expect(read(input.slice(0, cut), input.slice(cut))).toEqual([["a"], ["x\t\r\x03\x1b["], "enter"]);
  }
});

test.each([1, 2])("%i presses of Esc arrive when nothing follows them", async (count) => {
  const keys = read("\x1b".repeat(count));
  await vi.waitFor(() => expect(keys).toEqual(Array(count).fill("escape")), 30_000);
});
