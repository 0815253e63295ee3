import {
  type FileWriter,
  Handle,
  type Machine,
  operator,
  refuse,
  type Setting,
  type TextReader,
  type TextWriter,
  word,
} from "@xs-lang/core";
import { filesOf, LineReader } from "@xs-lang/core/internal";
import { type Channel, FileHandle, fileHandle, lacks, openHandle, readerOf, writerOf } from "./channels.js";

/** 0, 1 and 2 are the standard streams. */
const NEXT_HANDLE: Setting<number> = { initial: () => 3 };

export const open = operator({
  name: "open",
  signature: "mode:name open path:S -> H",
  summary: "Opens a file: `r to read it, `w to empty it and write, `a to add to its end.",
  examples: [
    ['`w open "notes.txt"', "`H3"],
    ['`r open "missing.txt"', "error: io"],
  ],
  effects: "world",
  left: "name",
  run(mode, path, machine) {
    const id = machine.read(NEXT_HANDLE);
    const handle = new FileHandle(id, path, openFile(mode.toLowerCase(), path, machine));
    machine.write(NEXT_HANDLE, id + 1);
    return handle;
  },
});

export const read = operator({
  name: "read",
  signature: "n:int read source:H|Z -> S",
  summary: "The next n characters of a handle, or of standard input for 0. Near the end it gives those that are left.",
  examples: [['"naïve" writel "w.txt"; 3 read `r open "w.txt"', '"naï"']],
  effects: "world",
  run(count, source, machine) {
    if (count < 0) refuse("domain", `cannot read ${count} characters`);
    return LineReader.of(readerOf(source, machine)).take(count);
  },
});

export const write = operator({
  name: "write",
  signature: "s:S write target:H|Z ->",
  summary: "Writes a string, adding nothing, to a handle, to standard output (1) or to standard error (2).",
  examples: [['h:`w open "w.txt"; "sun" write h; "set" write h; close h; readl "w.txt"', '["sunset"]']],
  effects: "world",
  run: (text, target, machine) => writerOf(target, machine).write(text),
});

export const seek = operator({
  name: "seek",
  signature: "byte:int seek file:H|Z ->",
  summary: "Moves to a byte, counted from 0, in a handle or in a standard stream (0, 1 or 2) that is a file.",
  examples: [['"sunset" writel "w.txt"; h:`r open "w.txt"; 3 seek h; 3 read h', '"set"']],
  effects: "world",
  run(position, channel, machine) {
    if (position < 0 || !Number.isSafeInteger(position)) refuse("domain", `cannot move to byte ${position}`);
    const file = fileOf(channel, machine);
    if (!file.seek) refuse("io", "cannot move in a stream that has no positions");
    file.seek(position);
    if ("read" in file) LineReader.of(file).discard();
  },
});

export const close = word({
  name: "close",
  signature: "close file:H ->",
  summary: "Finishes with a handle. Closing it again does nothing.",
  examples: [['h:`a open "log.txt"; close h; "late" write h', "error: io"]],
  effects: "world",
  run(handle) {
    const own = fileHandle(handle);
    if (!own.isOpen) return;
    own.isOpen = false;
    own.file.close();
  },
});

function openFile(mode: string, path: string, machine: Machine): TextReader | FileWriter {
  if (mode !== "r" && mode !== "w" && mode !== "a") refuse("domain", `needs \`r, \`w or \`a, not \`${mode}`);
  const files = filesOf(machine);
  if (mode === "r") return files.openText(path);
  return files.openWriter?.(path, mode === "a") ?? lacks("files that can be written in place");
}

function fileOf(channel: Channel, machine: Machine): TextReader | TextWriter {
  if (channel instanceof Handle) return openHandle(channel).file;
  if (channel === 0) return readerOf(channel, machine);
  if (channel === 1 || channel === 2) return writerOf(channel, machine);
  return refuse("domain", `needs a handle or 0, 1 or 2, not ${channel}`);
}
