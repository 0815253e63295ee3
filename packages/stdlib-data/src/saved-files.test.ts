import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createNodeHost } from "@xs-lang/host-node";
import { createInterpreter } from "@xs-lang/runtime";
import { afterAll, describe, expect, test } from "vitest";
import { data } from "./index.js";

const FILES = {
  csv: '"city","rain"\nZürich,2.0\n',
  tsv: "city\train\nZürich\t2,0\n",
  json: '[\n{"city": "Zürich",\n"rain": 2.0}\n]\n',
  jsonl: '{"city":"Zürich","rain":2.0}\n\n',
  yaml: "- city: Zürich\n  rain: 2.0\n",
};

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const WAYS: Record<string, (text: string) => string | Buffer> = {
  "UTF-8 with a mark": (text) => `\ufeff${text}`,
  "UTF-16 with a mark and CRLF": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16 with no mark": utf16,
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  "CR line endings": (text) => text.replaceAll("\n", "\r"),
  "no last line ending": (text) => text.trimEnd(),
};

const cwd = mkdtempSync(join(tmpdir(), "xs-data-"));
afterAll(() => rmSync(cwd, { recursive: true }));

describe.each(Object.entries(FILES))("a .%s file", (extension, text) => {
  test.each(Object.entries(WAYS))("loads when saved as %s", (_, saved) => {
    writeFileSync(join(cwd, `rain.${extension}`), saved(text));
    const interpreter = createInterpreter({ modules: [data], host: createNodeHost({ cwd }) });
    interpreter.run(`tojson load "rain.${extension}"`);
    expect(interpreter.stack.pop()).toBe('[{"city":"Zürich","rain":2.0}]');
  });
});
