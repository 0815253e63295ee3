import { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { FLAGS } from "../src/cli/options/flags.js";
import { COMMAND, prints, sh, Workspace, xs } from "./command.js";

describe("-e", () => {
  test.each([
    [["-e", "sum til 101"], ["5050"]],
    [["-e", "-5"], ["-5"]],
    [["-e", ""], []],
    [
      ["-e", '1; "bare"; ["quoted"]; `sym; 0.5'],
      ["1", "bare", '["quoted"]', "`sym", "0.50000"],
    ],
    [["-e", "digits 2; 1.0%3"], ["0.33"]],
    [
      ["-e", 'stream ["a" [1 2] 1.5]'],
      ["a", "[1 2]", "1.50000"],
    ],
    [
      ["--stack", "-e", '"a"; from 0'],
      ['1: "a"', "0: <stream>"],
    ],
    [["-qe", 'puts "only this"; 1'], ["only this"]],
    [["-e", "til 3", "--to=json"], ["[0,1,2]"]],
    [["--no-compile", "-e", "+/til 1000"], ["499500"]],
  ])("%j", async (args, lines) => {
    expect(await xs(args)).toEqual(prints(...lines));
  });

  test("leaves the interface and YAML unloaded", async () => {
    const workspace = new Workspace();
    cpSync(dirname(COMMAND), workspace.path("dist"), { recursive: true, filter: (path) => !/tui|yaml/.test(path) });
    expect(await workspace.sh("node dist/xs.cjs -t json -e '[1 2]'")).toEqual(prints("[1,2]"));
  });

  test("ignores a code cache that V8 cannot use", async () => {
    const workspace = new Workspace();
    cpSync(dirname(COMMAND), workspace.path("dist"), { recursive: true });
    for (const file of readdirSync(workspace.path("dist/parts")).filter((name) => name.endsWith(".cache"))) {
      const path = workspace.path(`dist/parts/${file}`);
      writeFileSync(path, readFileSync(path).subarray(0, 5000));
    }
    expect(await workspace.sh("node dist/xs.cjs -e 1+1; rm dist/parts/*.cache; node dist/xs.cjs -e 3")).toEqual(
      prints("2", "3"),
    );
  });
});

describe("a script", () => {
  test("prints only what it prints, unless a way to print is asked for", async () => {
    const workspace = new Workspace({ "a.xs": 'puts "hello"; 7' });
    expect(await workspace.xs(["a.xs"])).toEqual(prints("hello"));
    expect(await workspace.xs(["--stack", "a.xs"])).toEqual(prints("hello", "0: 7"));
    expect(await workspace.xs(["-t", "json", "a.xs"])).toEqual(prints("hello", "7"));
  });

  test("runs by its #! line", async () => {
    const workspace = new Workspace({ greet: '#!/usr/bin/env xs\nputs "hi ", first args' });
    chmodSync(workspace.path("greet"), 0o755);
    expect(await workspace.sh("./greet you")).toEqual(prints("hi you"));
  });

  test("comes from standard input or a process substitution", async () => {
    expect(await sh("echo 'puts args' | xs - a; xs <(echo 'puts 2')")).toEqual(prints('["a"]', "2"));
  });

  test("includes a file beside itself", async () => {
    const workspace = new Workspace({ "app/main.xs": 'include "lib"; puts twice 4', "app/lib.xs": "twice:(2*);" });
    expect(await workspace.xs(["app/main.xs"])).toEqual(prints("8"));
  });

  test.each([
    ["UTF-8 with a mark and CRLF", (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16 with a mark", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 without one", (text: string) => Buffer.from(text, "utf16le").swap16()],
    ["Windows-1252 with CR", (text: string) => Buffer.from(text.replaceAll("\n", "\r"), "latin1")],
  ])("may be saved as %s", async (_way, save) => {
    const workspace = new Workspace({ "a.xs": save('#!/usr/bin/env xs\n! née\ns:"é\nb";\nputs len s; puts s\n') });
    expect(await workspace.xs(["a.xs"])).toEqual(prints("3", "é", "b"));
  });

  test("stays UTF-8 when --encoding names the data's", async () => {
    const workspace = new Workspace({ "a.xs": 'puts "é", first readl "d"', d: Buffer.from([0xc6]) });
    expect(await workspace.xs(["--encoding", "windows-1251", "a.xs"])).toEqual(prints("éЖ"));
  });
});

describe("a program's arguments", () => {
  const show = "puts args; puts opts; puts argv";

  test("are all that follows the script", async () => {
    const workspace = new Workspace({ "a.xs": show });
    expect(await workspace.xs(["-q", "a.xs", "x", "--help", "-e", "--n=a=b", "--", "--y"])).toEqual(
      prints('["x" "-e" "--y"]', 'dict ["help" 1b "n" "a=b"]', '["x" "--help" "-e" "--n=a=b" "--" "--y"]'),
    );
  });

  test("follow -e's program, with options after --", async () => {
    expect(await xs(["-e", show, "a", "-q", "-25", "--", "--stack"])).toEqual(
      prints('["a" "-25"]', 'dict ["stack" 1b]', '["a" "-25" "--stack"]'),
    );
  });

  test("come with the environment", async () => {
    const program = 'env "COLOUR"; env `MISSING; env "toString"';
    expect(await xs(["-e", program], { env: { COLOUR: "teal" } })).toEqual(prints("teal", "0N", "0N"));
  });
});

describe("ending", () => {
  test("exit gives its status, after all output and past any try", async () => {
    const program = 'h:`w open "f"; "unclosed" write h; (til 50000) writel 1; try (exit 7) (puts "caught"); 1';
    const workspace = new Workspace();
    const { stdout, stderr, status } = await workspace.xs(["-e", program]);
    expect([stdout.endsWith("\n49999\n"), stderr, status]).toEqual([true, "", 7]);
    expect(workspace.read("f")).toBe("unclosed");
  });

  test("an error shows its place and calls, after what was printed", async () => {
    const workspace = new Workspace({ "sums.xs": 'label:"x";\nbump:(label+1);\nputs "before";\nbump' });
    const { stdout, status } = await workspace.sh("xs sums.xs 2>&1");
    expect(status).toBe(1);
    expect(stdout).toMatch(/^before\ntype error: .*\n {2}at sums.xs:2:12, in bump\n {2}2 \| bump:\(label\+1\);\n/);
    expect(stdout).toContain("  called from sums.xs:4:1\n");
  });

  test.each([
    [["missing.xs"], 'io error: cannot read "missing.xs": no such file or folder'],
    [["."], 'io error: cannot read ".": it is a folder'],
    [["-i", "missing.jsonl", "-qe", "1"], 'io error: cannot read "missing.jsonl"'],
    [["-e", "(1"], "syntax error: "],
    [["-e", "f:(1+f); f"], "limit error: "],
    [["-e", "til 1e12"], "limit error: "],
    [["-e", "x:[]; 100000 do (x::[x]); x"], "limit error: "],
    [["-e", "(v:; 1%v)'from 0"], "domain error: "],
    [["-t", "json", "-e", "(1)"], "type error: "],
  ])("%j fails with status 1", async (args, start) => {
    const { stderr, status } = await xs(args);
    expect([stderr.slice(0, start.length), status]).toEqual([start, 1]);
    expect(stderr).not.toMatch(/\.c?js:\d/);
    expect(stderr).not.toContain("\x1b");
  });

  test.each([
    [["--nope"], "there is no option --nope"],
    [["-e", "opts", "--name=x"], "go after --"],
    [["-e"], "-e must be followed by PROGRAM"],
    [["-e", "1", "-e", "2"], "-e is given twice"],
    [["--stack=yes"], "takes no value"],
    [["-t", "xml"], "json jsonl"],
    [["-f", "table"], 'does not take "table"'],
    [["-i", "data.bin"], "name it with -f"],
    [["--skip", "-1"], "number of lines"],
    [["--delimiter", "ab"], "one character"],
    [["--encoding", "klingon"], "no encoding"],
    [["--completions", "csh"], "bash zsh fish"],
    [["--stack", "-t", "json"], "two ways"],
  ])("%j is a wrong command line", async (args, message) => {
    expect(await xs(args)).toEqual({ stdout: "", stderr: expect.stringContaining(message), status: 2 });
  });

  test("values that outgrow the heap are a limit error", async () => {
    const env = { NODE_OPTIONS: "--max-old-space-size=64" };
    const { stderr, status } = await xs(["-e", "v:[]; (1b) do (v::v,[dict [`k `S of len v]])"], { env });
    expect([stderr.split(":")[0], status]).toEqual(["limit error", 1]);
  });
});

test("report writes to standard error from the level that is set", async () => {
  const program = '`info report "a"; `notice report "b"; loglevel `error; `warn report "c"; `fatal report [1]; 0';
  expect(await xs(["-e", program])).toEqual({ stdout: "0\n", stderr: "notice: b\nfatal: [1]\n", status: 0 });
});

test("--help names every flag, within 80 columns", async () => {
  const { stdout, status } = await xs(["-h"]);
  expect(status).toBe(0);
  for (const { name } of FLAGS) expect(stdout).toContain(`--${name} `);
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

test("--version agrees with the word version", async () => {
  const { stdout } = await xs(["-V"]);
  expect(stdout).toMatch(/^\d+\.\d+\.\d+/);
  expect((await xs(["-e", "version"])).stdout).toBe(stdout);
});

describe("a slip in calling the command", () => {
  const stderrOf = async (line) => (await new Workspace({ "t.csv": "a,b\n1,2\n" }).sh(line)).stderr;

  test.each([
    ["xs 'sum til 10'", "put -e before it"],
    ["xs t.csv", "to read it as data, put -i before it"],
    ["echo 1 | xs -e sum", "as in -f lines"],
    ["xs -e len < t.csv", "as in -f lines"],
  ])("%s gets a hint", async (line, hint) => expect(await stderrOf(line)).toContain(hint));

  test.each(["xs missing.xs", "xs -e sum < /dev/null", "xs -f csv -e swap < t.csv"])("%s is not one", async (line) => {
    expect(await stderrOf(line)).toMatch(/^(io|stack) error: (?!.*hint)/s);
  });
});
