// Each target's `check` throws if something is wrong, and otherwise tells whether the text was valid.

import { ok } from "node:assert";
import { compare, Dict, List, listOf, Real, Stream, show, textOf, XsError } from "../../packages/core/dist/index.js";
import { tokenize } from "../../packages/lexer/dist/index.js";
import { locate, parse } from "../../packages/parser/dist/index.js";
import { isUsualMarker } from "../../packages/stdlib-data/dist/csv/columns/missing.js";
import { createWriter, readItems, readValue } from "../../packages/stdlib-data/dist/internal.js";
import { randomPieces } from "./mutate.mjs";

const PROGRAMS = {
  samples: [
    'fib:(k:; if k<2 (k) ((fib k-1)+fib k-2)); ! a comment\nputs "two\nlines"',
    "avg:{a:; b:; (a..+b)%2.0}; [1 -2 3e-4] avg 101b; `name; 0N; x-1; +/til 10",
  ],
  tokens: [..."()[]{}\";!`.-+:'/\\ebBnN019 x", "1e", "1.", "0n", "::", "1b"],
};
/** What may set thousands apart in a cell that is read as a number. */
const GROUPING = /[, '’\u00a0\u202f]/g;
const JSON_TOKENS = [...'[]{}":,\\-+.eE019 ', "true", "null", "\\u", "\\ud83d", '"a":', '"__proto__":', "1e999", "2.0"];

const DIALECTS = [
  { header: false },
  { skip: 1 },
  { decimal: "," },
  { delimiter: ";" },
  { delimiter: "spaces" },
  { quote: "'" },
  { quote: "none" },
  { escape: "\\" },
  { comment: "#" },
  { ragged: true },
];

export const TARGETS = {
  lexer: { ...PROGRAMS, check: checkLexer },
  parser: { ...PROGRAMS, check: checkParser },
  json: {
    samples: [
      '{"b":[1,2.0,-0.5e3,true,null],"2":{"a":"x\\n\\u00e9\\""},"id":13911860366432393}',
      '[\r\n {"a": 1, "b": 0.25},\r\n {"a": 2, "b": 123456789.012345},\r\n {"a": [], "c": {}}\r\n]',
    ],
    tokens: JSON_TOKENS,
    check: checkJson,
  },
  jsonl: {
    samples: ['{"a":1,"b":"x"}\n{"a":2.5,"b":{"a":null}}\r\n\n{"a":3}\n[1,2]\n"text"\n-7\n'],
    tokens: JSON_TOKENS,
    check: checkJsonLines,
  },
  csv: {
    samples: [
      'id,city,amount\n1,"Oslo, ""N""",2.50\n2,"two\r\nlines",\n3,\'=1+1,-7\n4,007,13911860366432393\n',
      "Sales;;\r\n\r\nid; city; amount\r\n1; Köln; 1.234,5\r\n2; Bonn; 0,125\r\n;;\r\n",
      "sep=|\na|a|\n1|1e3|\n",
      'a\tb\r"x" y\t1,234\rz\t2,5\r',
      "amount\n1.5\n-0\nnan\n10\n",
      '# remark, 1\nn,change,size\nNA,+1.50,"1,200"\n3,-2,"2,100,000"\n"",,\n',
      'x\ty\nr1\t"open\t1\nr2\t12"\t\\N\n',
    ],
    tokens: [...',,;\t|""\n\n\'=-.019ea ', '""', "sep=", "1,5", "1.000", "NA", "#", "+", "\\"],
    check: checkCsv,
  },
  yaml: {
    samples: [
      "# top\na: &x 0644 # mode\nb:\n  - !Ref c\n  - {d: 1, e: [2, '3']}\n  # last\n  - f: *x\n    g:\nh: |\n  text\n",
      "%YAML 1.1\n---\nbase: &b {x: yes}\nmore:\n  <<: *b\n  ? k\n  : v\n...\n---\n- - 1\n  - >-\n    two\n",
    ],
    tokens: [..."-:#&*!|>[]{},?'\"\n\n  a1", "- ", ": ", " #", "---\n", "<<: ", "\n  "],
    check: checkYaml,
  },
};

function checkLexer(text) {
  const tokens = tokenize(text);
  let end = 0;
  for (const token of tokens) {
    ok(token.start === end && token.end > end, "tokens must follow each other");
    ok(token.text === text.slice(token.start, token.end), "a token must hold its own text");
    end = token.end;
  }
  ok(end === text.length, "tokens must cover the text");
  return tokens.every(({ kind }) => kind !== "invalid" && kind !== "unterminated");
}

function checkParser(text) {
  const result = parse(text);
  if (result.ok) {
    checkSpans(result.program);
  } else {
    const { span, message } = result.problem;
    ok(message !== "" && span.start < span.end && span.end <= text.length, "a problem must point into the text");
    ok(locate(span).line >= 1 && locate(span).column >= 1, "a problem must have a line and a column");
  }
  return result.ok;
}

function checkSpans(block) {
  let end = block.start;
  for (const node of block.statements.flat()) {
    ok(node.start >= end && node.end > node.start && node.end <= block.end, "nodes must lie in order in their block");
    if (node.statements) checkSpans(node);
    end = node.end;
  }
}

function checkJson(text, random) {
  const { value, error } = readBothWays(readValue, "json", text, random);
  const items = readBothWays(readItems, "json", text, random);
  ok(!error === !items.error, "reading item by item must accept the same texts");
  if (error?.kind === "limit") return false;
  const expected = nativeJson(text.replace(/^\ufeff/, ""));
  ok(!error === (expected !== undefined), "it must accept what JSON.parse accepts, and no more");
  if (error) return false;
  const written = write("json", value);
  ok(nativeJson(written) === expected, "it must read what JSON.parse reads");
  ok(exactly(read(readValue, "json", [written]).value) === exactly(value), "what is written must read back the same");
  return true;
}

function checkJsonLines(text, random) {
  const { value, error } = readBothWays(readValue, "jsonl", text, random);
  const lines = text.replace(/^\ufeff/, "").split(/[\r\n]/);
  const expected = lines.filter((line) => /[^ \t]/.test(line)).map(nativeJson);
  if (error?.kind === "limit" || expected.includes(undefined)) return !error;
  ok(!error, "lines that are each JSON must be accepted");
  const found = write("jsonl", value).split("\n").slice(0, -1).map(nativeJson);
  ok(found.join("\n") === expected.join("\n"), "each line must read as JSON.parse reads it");
  return true;
}

function checkCsv(text, random) {
  const format = random.pick(["csv", "csv", "tsv"]);
  const options = random.pick([{}, random.pick(DIALECTS)]);
  readBothWays(readItems, format, text, random, options);
  const { value, error } = readBothWays(readValue, format, text, random, options);
  if (error) return false;
  const again = read(readValue, "csv", [write("csv", value)]);
  ok(!again.error, "what is written must be readable");
  ok(again.value.length === value.length, "every row must survive a round trip");
  for (let row = 0; row < value.length; row++) {
    for (const [name, cell] of value.at(row)) {
      ok(isSameCell(cell, again.value.at(row).get(name)), "each cell's text or number must survive a round trip");
    }
  }
  return true;
}

function checkYaml(text, random) {
  const originals = [];
  const { value, error } = readBothWays(readValue, "yaml", text, random, { remember: (one) => originals.push(one) });
  if (error) return false;
  const readsBack = (written, wanted) => compare(read(readValue, "yaml", [written]).value, wanted) === 0;
  ok(readsBack(write("yaml", value), value), "what is written must read back the same");
  const edited = editedAtRandom(value, random);
  const written = write("yaml", edited, { originals: () => originals });
  // A list of one document is written as that document.
  const isLone = originals[0].documents.length > 1 && edited instanceof List && edited.length === 1;
  ok(readsBack(written, edited) || (isLone && readsBack(written, edited.at(0))), "an edit must read back as edited");
  return true;
}

function editedAtRandom(value, random) {
  const items = value instanceof Dict || value instanceof List ? Array.from(value) : [];
  if (items.length === 0 || random.below(6) === 0)
    return random.pick([null, 7, "a: b", "c\nd\n", listOf([1, listOf([])])]);
  const at = random.below(items.length);
  const change = random.below(6);
  if (change === 0) items.splice(at, 1);
  else if (change === 1) items.reverse();
  else if (change === 2) items.push(value instanceof Dict ? ["new", value] : value);
  else
    items[at] =
      value instanceof Dict ? [items[at][0], editedAtRandom(items[at][1], random)] : editedAtRandom(items[at], random);
  return value instanceof Dict ? Dict.from(items) : listOf(items);
}

function isSameCell(before, after) {
  // A word such as NA is null beside numbers, and text once they are gone.
  if ((before === null) !== (after === null)) return isUsualMarker(String(before ?? after).trim());
  const number = (cell) => (cell instanceof Real ? cell.value : Number(String(cell).replace(GROUPING, "")));
  if (typeof after === "string" || after === null || after === undefined) return before === after;
  return before === after || number(before) === number(after) || textOf(before) === textOf(after);
}

function readBothWays(reader, format, text, random, options) {
  const whole = read(reader, format, [text], options);
  const inPieces = read(reader, format, randomPieces(text, random), options);
  ok(whole.error?.message === inPieces.error?.message, "where the pieces end must not change an error");
  ok(whole.error || exactly(whole.value) === exactly(inPieces.value), "where the pieces end must not change a value");
  return whole;
}

function read(reader, format, pieces, options) {
  const rest = pieces.filter(Boolean).reverse();
  try {
    const value = reader(format, { name: "input", open: () => ({ read: () => rest.pop(), close() {} }) }, options);
    return { value: value instanceof Stream ? value.toList() : value };
  } catch (error) {
    if (!(error instanceof XsError)) throw error;
    ok(/^(data|limit)$/.test(error.kind) && /line \d+, column \d+/.test(error.message), "an error must have a place");
    return { error };
  }
}

function write(format, value, options) {
  let text = "";
  const writer = createWriter(format, { write: (piece) => (text += piece) }, options);
  writer.write(value);
  writer.end();
  return text;
}

function exactly(value) {
  return show(value, { digits: null });
}

/** The text as JavaScript reads and writes it, or undefined if it is not JSON. */
function nativeJson(text) {
  try {
    return JSON.stringify(JSON.parse(text));
  } catch {
    return undefined;
  }
}
