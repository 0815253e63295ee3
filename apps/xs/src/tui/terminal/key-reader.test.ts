import { expect, onTestFinished, test, vi } from "vitest";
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
  [
    "\x1b[27;2;13~\x1b[13;2u\x1b[13;3u\x1b[122;5u\x1b[27;2;65~",
    ["shift-enter", "shift-enter", "alt-enter", "ctrl-z", ["A"]],
  ],
  ["\x1b[99x\x1b[?62;22c\x1b[<0;10;20M\x1b[300;10;3~9\x1b[57399u\x1b[I\x1b[201~\x1b[24;80R\x1b[?2026;2$y", [["9"]]],
  ["\x1b]11;rgb:00/00/00\x07a\x1bP>|term 1.0\x1b\\b", [["a"], ["b"]]],
  ["\x1b[12;\x03", ["ctrl-c"]],
])("%j, wherever it is cut", (input, keys) => {
  const points = [...input];
  for (let cut = 0; cut <= points.length; cut++) {
    expect(read(points.slice(0, cut).join(""), points.slice(cut).join(""))).toEqual(keys);
  }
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

test.each([
  ["yields to Ctrl-C", ["ab\x03c"], [["ab"], "ctrl-c", ["c"]]],
  ["yields to a key that comes by itself", ["ab", "\r"], [["ab"], "enter"]],
  ["goes on as a paste if more of it comes", ["a", "b\rc\x1b[20", "1~\r"], [["a"], ["b\rc"], "enter"]],
])("a paste that stalls %s", (_, pieces, wanted) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const keys = [];
  const reader = new KeyReader((some) => keys.push(...some.map(({ name, text }) => (text ? [text] : name))));
  reader.feed("\x1b[200~");
  for (const piece of pieces) {
    reader.feed(piece);
    vi.runAllTimers();
  }
  expect(keys).toEqual(wanted);
});
