import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { HistoryFile } from "./history-file.js";

const VERSION_1 = readFileSync(new URL("fixtures/history-v1.jsonl", import.meta.url));
const ENTRIES = ["sum til 101", "f:(n:;\n  n*n)", '"東京 😀"'];

function setUp(content) {
  const folder = mkdtempSync(join(tmpdir(), "xs-history-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "history.jsonl");
  if (content !== undefined) writeFileSync(path, content);
  const warnings = [];
  return { folder, path, warnings, open: (at = path) => new HistoryFile(at, (warning) => warnings.push(warning)) };
}

test("opens format version 1", () => {
  const { open, warnings } = setUp(VERSION_1);
  expect(open().read()).toEqual(ENTRIES);
  expect(warnings).toEqual([]);
});

test("is made on the first entry, for its owner only, and shared by all who add to it", () => {
  const { open, path, folder } = setUp();
  const [a, b] = [open(), open()];
  expect([a.read(), b.read(), readdirSync(folder)]).toEqual([[], [], []]);
  a.add("1");
  b.add("2\n3");
  a.add("4");
  expect(open().read()).toEqual(["1", "2\n3", "4"]);
  expect(statSync(path).mode & 0o777).toBe(0o600);
  expect(readdirSync(folder)).toEqual(["history.jsonl"]);
});

test("a write cut off at any byte loses nothing older and spoils nothing newer", () => {
  const record = Buffer.from(`\n${JSON.stringify('"界\\\n\x01')}`);
  for (let length = 0; length < record.length; length++) {
    const { open, warnings } = setUp(Buffer.concat([VERSION_1, record.subarray(0, length)]));
    open().add("next");
    expect([open().read(), warnings]).toEqual([[...ENTRIES, "next"], []]);
  }
});

test.each([
  ["no header", 'junk\n"kept"', ["kept"]],
  ["a bad record", `${VERSION_1}\n{oops\n"kept"`, [...ENTRIES, "kept"]],
])("a file with %s is set aside whole, and what can be read goes on", (_, content, entries) => {
  const { open, folder, warnings } = setUp(content);
  expect([open().read(), open().read()]).toEqual([entries, entries]);
  const aside = readdirSync(folder).find((name) => name.includes("damaged"));
  expect(readFileSync(join(folder, aside), "utf8")).toBe(content);
  expect(warnings).toEqual([expect.stringContaining(aside)]);
});

test("a newer format is left alone", () => {
  const content = '{"format":"xs-history","version":2}\n["new"]';
  const { open, path, warnings } = setUp(content);
  const history = open();
  expect(history.read()).toEqual([]);
  history.add("1");
  expect(readFileSync(path, "utf8")).toBe(content);
  expect(warnings).toEqual([expect.stringContaining("newer xs")]);
});

test("a place that cannot be written is reported once", () => {
  const { open, path, warnings } = setUp("a file");
  const history = open(join(path, "history.jsonl"));
  history.add("1");
  history.add("2");
  expect(warnings).toEqual([expect.stringContaining("history will not be kept")]);
});

test("of a long file only the end is read", () => {
  const { open, warnings } = setUp(`${VERSION_1}${`\n"${"界".repeat(999)}"`.repeat(1000)}\n"last"`);
  const entries = open().read();
  expect([entries.at(-1), entries.length < 1000, warnings]).toEqual(["last", true, []]);
});
