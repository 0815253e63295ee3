import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createNodeHost } from "@xs-lang/host-node";
import { EffectRefused } from "@xs-lang/runtime";
import { testCases, testModule } from "@xs-lang/testing";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { io } from "./index.js";
import { splitLines } from "./split-lines.js";

testModule(io);

testCases(`
xs> h:\`w open "f"; "abcdef" write h; 2 seek h; "X" write h; ["y"] writel h; close h; close h; readl "f"
0: ["abXy" "f"]
xs> \`w open "a"; \`w open "b"
1: \`H3
0: \`H4
xs> [] writel "f"; readl "f"; "" writel "f"; readl "f"
1: []
0: [""]
xs> [1.5 \`a ["b"]] writel "f"; readl "f"
0: ["1.5" "a" "["b"]"]
xs> ["a" "b"] writel "f"; (upper'lines "f") writel "f"; s:lines "f"; \`L of s; \`L of s
1: ["A" "B"]
0: ["A" "B"]
xs> "old" writel "f"; try (((n:; 1%3-n)'from 0) writel "f") (drop); readl "f"
0: ["old"]
xs> "é" writel "f"; h:\`r open "f"; 0 read h; 1 read h; 1 seek h; 1 read h
error: data
xs> "" writel "f"; "x" write \`r open "f"
error: io
xs> 1 read \`w open "f"
error: io
xs> "ab" writel "f"; 1 read \`R open "f"
0: "a"
xs> (til 5) writel "f"; h:\`r open "f"; s:lines h; 2#s; first s; 1 read h; readl h; readl h
4: ["0" "1"]
3: "2"
2: "3"
1: ["" "4"]
0: []
xs> (til 5) writel "f"; h:\`r open "f"; (close h) each lines h
error: io
xs> lines \`w open "f"
error: io
xs> \`x open "f"
error: domain
xs> \`r open "."
error: io
xs> -1 read 0
error: domain
xs> "x" write 0
error: domain
xs> readl 1
error: domain
xs> lines "missing"
error: io
xs> recall \`never
error: name
xs> keep \`never
error: name
xs> v:[[\`w open "f"]]; keep \`v
error: type
`);

test("splitLines agrees with splitting on every line ending", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "é", "\r", "\n") });
  const property = fc.property(text, fc.constantFrom(1, 700), (unit, times) => {
    const expected = unit.repeat(times).split(/\r\n|\r|\n/);
    if (expected.at(-1) === "") expected.pop();
    expect([...splitLines(unit.repeat(times))]).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

describe("with no host", () => {
  test.each(['readl "f"', 'lines "f"', '"" writel "f"', '`w open "f"', "gets", "puts 1", '"" write 2', "kept"])(
    "%s is an io error",
    (program) => {
      expect(() => createXs().run(program)).toThrow(expect.objectContaining({ kind: "io" }));
    },
  );

  test("there are no arguments and no environment", () => {
    expect(createXs().evaluate('[argv env "PATH"]')).toEqual([[], null]);
  });
});

describe("a preview", () => {
  function preview(program: string) {
    const cwd = mkdtempSync(join(tmpdir(), "xs-io-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    writeFileSync(join(cwd, "f"), "one\ntwo\n");
    execFileSync("mkfifo", [join(cwd, "p")]);
    const stdin = { read: () => expect.unreachable("standard input was read"), close() {} };
    const xs = createXs({ host: createNodeHost({ cwd, stdin, env: { XS_HOME: cwd } }) });
    xs.run('h:`r open "f"; v:1; keep `v');
    xs.interpreter.run(program, { withoutEffects: true });
    return xs.pop();
  }

  test("reads ordinary files and kept variables", () => {
    expect(preview('recall `v; lines 0; lines "p"; [readl "f" first lines "f" kept]')).toEqual([
      ["one", "two"],
      "one",
      ["v"],
    ]);
  });

  test.each([
    'readl "p"',
    'first lines "p"',
    'readl "/dev/stdin"',
    "readl 0",
    "first lines 0",
    "gets",
    "1 read h",
    "1 seek h",
    "close h",
    "readl h",
    "first lines h",
    '"" writel "f"',
    '`warn report ""',
    "keep `v",
    "forget `v",
    "exit 0",
  ])("stops at %s", (program) => {
    expect(() => preview(program)).toThrow(EffectRefused);
  });
});
