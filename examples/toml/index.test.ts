import { describe, expect, test } from "vitest";
import { prints, Workspace } from "../../apps/xs/test/command.js";
import { enter, open } from "../../apps/xs/test/interface-support.js";

const XS = `xs -m "${import.meta.dirname}"`;
const CRATES =
  'id = 9007199254740993\nratio = 2.0\nborn = 1979-05-27T07:32:00Z\n\n[[crate]]\nname = "a"\n\n[[crate]]\nname = "b"\n';
const AS_JSON = '{"id":9007199254740993,"ratio":2.0,"born":"1979-05-27T07:32:00Z","crate":[{"name":"a"},{"name":"b"}]}';
const sh = (line: string) => new Workspace({ "a.toml": CRATES }).sh(line);

describe("an outside format works", () => {
  test.each([
    ["in -i", `${XS} -i a.toml -t json`, [AS_JSON]],
    ["in -f and -t", `${XS} -f toml -t toml < a.toml | ${XS} -f toml -t json`, [AS_JSON]],
    [
      "in -o, and inside gzip",
      `${XS} -i a.toml -o b.TOML.gz; gzip -dc b.TOML.gz | head -2`,
      ["id = 9007199254740993", "ratio = 2.0"],
    ],
    ["under -l", `${XS} -i a.toml --table crate -l -e '"name"@'`, ["a", "b"]],
    ["with its option before -m", `xs --table crate -m "${import.meta.dirname}" -i a.toml -t csv`, ["name", "a", "b"]],
    [
      "in load and save",
      `${XS} -e 'f:dict ["path" "b.toml" "table" "n"]; [1 2] save f; load f'; cat b.toml`,
      ["[1 2]", "n = [ 1, 2 ]"],
    ],
    ["in the help", `${XS} --help | grep -c -e '--table KEY' -e 'toml  *\\.toml'`, ["2"]],
    ["in completions", `${XS} --completions fish | grep -c -e 'toml' -e '-l table'`, ["3"]],
  ])("%s", async (_, line, lines) => expect(await sh(line)).toEqual(prints(...lines)));

  test("in the interface", async () => {
    const { folder } = new Workspace({ "a.toml": CRATES });
    const terminal = await open({ args: ["-m", import.meta.dirname, "-i", `${folder}/a.toml`, "--table", "crate"] });
    await enter(terminal, '"+" sv "name"@', "a+b");
  });
});

test.each([
  [`echo 'a = ' | ${XS} -f toml -t json`, "data error: standard input, line 1, column 5", 1],
  [`${XS} -t toml -e '[1]'`, "type error: a TOML file is a dictionary", 1],
  [`${XS} -t toml -e 'dict ["a" [0n]]'`, "domain error: this cannot be written as toml", 1],
  [`${XS} -i a.toml --in-place`, "domain error: --in-place would lose", 1],
  ["xs -i a.toml -t json", "usage error: cannot tell the format", 2],
  ["xs --table crate -e 1", "usage error: there is no option --table", 2],
])("%s fails", async (line, stderr, status) => {
  expect(await sh(line)).toEqual({ stdout: "", stderr: expect.stringContaining(stderr), status });
});
