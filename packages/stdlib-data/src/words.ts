import { type Machine, operator, type Value, type ValueWriter, word } from "@xs-lang/core";
import { filesToRead } from "@xs-lang/core/internal";
import { type CodecName, createWriter, readValue } from "./codecs.js";
import { fileRequest } from "./formats/file-request.js";
import { openWriter, readInput } from "./formats/transfer.js";
import { textInput } from "./text/input.js";
import { collectText } from "./text/output.js";

export const fromjson = word({
  name: "fromjson",
  signature: "fromjson s:S -> any",
  summary: "The value that JSON text describes. Integers stay exact, 2.0 stays a real and keys keep their order.",
  examples: [
    ['fromjson "[1, 2.0, null, true]"', "[1 2.00000 0N 1b]"],
    ['fromjson "18446744073709551616"', "18446744073709551616"],
    ['fromjson "[1, 2"', "error: data"],
  ],
  effects: "none",
  run: (text, machine) => parse("json", text, machine),
});

export const tojson = word({
  name: "tojson",
  signature: "tojson x:any -> S",
  summary: "A value as one line of JSON.",
  examples: [
    ["tojson [1 2.0 0N]", '"[1,2.0,null]"'],
    ["tojson dict [`size 3]", '"{"size":3}"'],
  ],
  effects: "none",
  run: (value, machine) => format("json", value, machine),
});

export const fromyaml = word({
  name: "fromyaml",
  signature: "fromyaml s:S -> any",
  summary: "The value that YAML 1.2 text describes. Several documents give a list.",
  examples: [['fromyaml "ports: [80, 443]"', 'dict ["ports" [80 443]]']],
  effects: "none",
  run: (text, machine) => parse("yaml", text, machine),
});

export const toyaml = word({
  name: "toyaml",
  signature: "toyaml x:any -> S",
  summary: "A value as YAML.",
  examples: [["toyaml dict [`ratio 2.0]", '"ratio: 2.0"']],
  effects: "none",
  run: (value, machine) => format("yaml", value, machine),
});

export const fromcsv = word({
  name: "fromcsv",
  signature: "fromcsv s:S -> L",
  summary:
    "The table in CSV text, whose first row names the columns. A column of numbers is numeric, and an empty cell is null.",
  examples: [
    ['fromcsv nl sv ["item,price" "tea,3"]', '[dict ["item" "tea" "price" 3]]'],
    ['"price"@fromcsv nl sv ["item;price" "tea;3,5" "jam;"]', "[3.50000 0N]"],
  ],
  effects: "none",
  run: (text, machine) => parse("csv", text, machine),
});

export const tocsv = word({
  name: "tocsv",
  signature: "tocsv t:L|D|T -> S",
  summary: "A table, a list of lists or a dictionary as CSV. A string that a spreadsheet would run gets a leading '.",
  examples: [
    ['nl vs tocsv [(dict [`item "tea" `price 3]).]', '["item,price" "tea,3"]'],
    ['tocsv [["-3%" "a,b"]]', '"-3%,"a,b""'],
  ],
  effects: "none",
  run: (value, machine) => format("csv", value, machine),
});

export const load = word({
  name: "load",
  signature: "load path:S|D -> any",
  summary:
    "A file's data, by its extension: .csv and .tsv give a table, .json and .yaml a value, .jsonl and .log a stream, .txt a string. Modules bring more formats. A dictionary gives the path with any of the command's flags for files.",
  examples: [
    ['[1 2.5] save "sizes.json"; load "sizes.json"', "[1 2.50000]"],
    [`["id" "007" "12"] writel "ids.dat"; "id"@load dict ["path" "ids.dat" "from" "csv" "text" "id"]`, '["007" "12"]'],
    ['load "missing.csv"', "error: io"],
  ],
  effects: "reads",
  run(file, machine) {
    const { path, format: chosen, options, files } = fileRequest(file, "from", machine);
    const input = { name: path, open: () => filesToRead(machine, path, files).openText(path) };
    // A stream opens its file later, but a wrong path should fail here.
    if (!files.isSpecial?.(path)) input.open().close();
    return readInput(chosen, input, { options, machine });
  },
});

export const save = operator({
  name: "save",
  signature: "x:any save path:S|D ->",
  summary:
    "Writes a value to a file, in the format of its extension. If that fails, the old file stays as it was. It takes a dictionary as load does.",
  examples: [
    ['(dict [`city "Lima"]) save "trip.csv"; readl "trip.csv"', '["city" "Lima"]'],
    ['[1] save dict ["path" "one.json" "indent" 2]; readl "one.json"', '["[" "  1" "]"]'],
  ],
  effects: "world",
  run(value, file, machine) {
    const { path, format: chosen, options, files } = fileRequest(file, "to", machine);
    const writing = { options, machine, isItemwise: false, isTerminal: false, inputFormats: [] };
    files.replace(path, (output) => writeOne(value, openWriter(chosen, output, writing)));
  },
});

function parse(chosen: CodecName, text: string, { limits }: Machine): Value {
  return readValue(chosen, textInput(text), { nesting: limits.nesting });
}

/** Without the last line ending, which `puts` and `writel` add. */
function format(chosen: CodecName, value: Value, { limits }: Machine): string {
  return collectText((output) => writeOne(value, createWriter(chosen, output, { nesting: limits.nesting }))).slice(
    0,
    -1,
  );
}

function writeOne(value: Value, writer: Required<ValueWriter>): void {
  writer.write(value);
  writer.end();
}
