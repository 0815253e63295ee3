import {
  type Cursor,
  countStep,
  type List,
  type Machine,
  operator,
  pollAt,
  Stream,
  type TextWriter,
  textOf,
  type Value,
  word,
  XsError,
} from "@xs-lang/core";
import { filesOf, filesToRead, LineReader } from "@xs-lang/core/internal";
import { type Channel, checkIsReadable, sharedReader, standardInput, writerOf } from "./channels.js";
import { splitLines } from "./split-lines.js";

export const puts = word({
  name: "puts",
  aliases: ["echo", "print"],
  signature: "puts x:any ->",
  summary: "Prints a value's text and a newline. A string prints without its quotes.",
  examples: [['puts "total"; puts [1 2.5]; 0', "total\n[1 2.5]\n0"]],
  effects: "world",
  role: { is: "print", text: lineOf },
  run: (value, machine) => machine.print(lineOf(value)),
});

function lineOf(value: Value): string {
  return `${textOf(value)}\n`;
}

export const gets = word({
  name: "gets",
  signature: "gets -> S|N",
  summary: "The next line of standard input, or null when there are no more.",
  examples: [["gets", "0N"]],
  effects: "world",
  run: (machine) => standardInput(machine).line() ?? null,
});

export const readl = word({
  name: "readl",
  signature: "readl source:S|H|Z -> L",
  summary: "All the lines of a file, without their endings. Of a handle, or 0 for standard input, those that are left.",
  examples: [['["red" "green"] writel "colours.txt"; readl "colours.txt"', '["red" "green"]']],
  effects: "reads",
  run(source, machine) {
    try {
      return splitLines(wholeText(source, machine));
    } catch (error) {
      if (error instanceof XsError && error.kind === "limit") error.hint ??= "lines reads input of any size";
      throw error;
    }
  },
});

export const writel = operator({
  name: "writel",
  signature: "xs:S|L|T writel target:S|H|Z ->",
  summary:
    "Writes each item's text as a line, to a path, a handle, standard output (1) or standard error (2). " +
    "A file at the path is replaced whole or not at all.",
  examples: [
    ['["north" "south"] writel 1; 0', "north\nsouth\n0"],
    ['(til 3) writel "n.txt"; readl "n.txt"', '["0" "1" "2"]'],
  ],
  effects: "world",
  run(items, target, machine) {
    if (typeof target === "string") filesOf(machine).replace(target, (writer) => writeLines(items, writer));
    else writeLines(items, writerOf(target, machine));
  },
});

export const lines = word({
  name: "lines",
  signature: "lines source:S|H|Z -> T",
  summary:
    "A stream of the lines of a file, read as they are asked for. A handle, or 0 for standard input, gives a pipe.",
  examples: [['["red" "green" "blue"] writel "colours.txt"; 2#lines "colours.txt"', '["red" "green"]']],
  effects: "reads",
  run(source, machine) {
    if (typeof source !== "string") {
      checkIsReadable(source);
      return new Stream(() => sharedCursor(source, machine));
    }
    const openFile = (): LineReader => LineReader.of(filesToRead(machine, source).openText(source));
    // A wrong path is reported here, where it was written, and not wherever the stream is first read.
    if (!filesOf(machine).isSpecial?.(source)) openFile().close();
    return new Stream(() => lineCursor(openFile()));
  },
});

function wholeText(source: string | Channel, machine: Machine): string {
  if (typeof source === "string") return filesToRead(machine, source).readText(source);
  checkIsReadable(source);
  return sharedReader(source, machine).rest();
}

/** Reads on from where the channel is, and leaves it open for others. */
function sharedCursor(source: Channel, machine: Machine): Cursor {
  const reader = sharedReader(source, machine);
  return {
    next(): string | undefined {
      countStep();
      // The stream's own function may have closed the handle.
      checkIsReadable(source);
      return reader.line();
    },
    close(): void {},
  };
}

function lineCursor(reader: LineReader): Cursor {
  return {
    next(): string | undefined {
      countStep();
      return reader.line();
    },
    close: () => reader.close(),
  };
}

function writeLines(items: string | List | Stream, writer: TextWriter): void {
  if (typeof items === "string") {
    writer.write(items);
    writer.write("\n");
  } else if (items instanceof Stream) {
    items.read((item) => writer.write(`${textOf(item)}\n`));
  } else {
    for (let i = 0; i < items.length; i++) {
      pollAt(i);
      writer.write(`${textOf(items.at(i))}\n`);
    }
  }
}
