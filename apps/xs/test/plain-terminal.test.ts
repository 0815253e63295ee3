import { spawn } from "@lydell/node-pty";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Workspace } from "./command.js";

/** Runs a bash command line on a pseudo-terminal, and keeps the raw bytes that reach it. */
function onTerminal(line: string, workspace = new Workspace()) {
  const terminal = spawn("bash", ["--norc", "-c", line], { cwd: workspace.folder, env: workspace.env });
  let output = "";
  let seen = 0;
  let status: number | undefined;
  terminal.onData((text) => {
    output += text;
  });
  terminal.onExit(({ exitCode }) => {
    status = exitCode;
  });
  onTestFinished(() => {
    if (status === undefined) terminal.kill("SIGKILL");
  });
  const until = (check: () => boolean) => vi.waitUntil(check, { timeout: 30_000, interval: 10 });
  return {
    type: (keys: string) => terminal.write(keys),
    async sees(text: string) {
      await vi.waitFor(() => expect(output.slice(seen)).toContain(text), { timeout: 30_000, interval: 10 });
      seen = output.indexOf(text, seen) + text.length;
    },
    async ended() {
      await until(() => status !== undefined);
      return { output, status };
    },
  };
}

describe("--plain on a terminal", () => {
  test("prompts, and Ctrl-C stops an entry or drops a line but keeps the state", async () => {
    const terminal = onTerminal("exec xs --plain");
    await terminal.sees("xs> ");
    terminal.type("x:5; [1\r");
    await terminal.sees("... ");
    terminal.type("2]\r");
    await terminal.sees("0: [1 2]\r\nxs> ");
    terminal.type('x:6; puts upper "go"; (1b) do ()\r');
    await terminal.sees("GO");
    terminal.type("\x03");
    await terminal.sees("stopped by Ctrl-C\r\nxs> ");
    terminal.type("(dropped\r");
    await terminal.sees("... ");
    terminal.type("\x03");
    await terminal.sees("xs> ");
    terminal.type('prompt:(n:depth; fmt "n{n}> "); x\r');
    await terminal.sees("1: [1 2]\r\n0: 5\r\nn2> ");
    terminal.type("\x04");
    expect((await terminal.ended()).status).toBe(0);
  });

  test("takes entries from the keyboard when standard input is the data", async () => {
    const terminal = onTerminal("seq 4 | xs --plain -f jsonl");
    await terminal.sees("xs> ");
    terminal.type("sum\r");
    await terminal.sees("0: 10");
    terminal.type("exit\r");
    expect((await terminal.ended()).status).toBe(0);
  });
});

describe("a program on a terminal", () => {
  test("has its errors coloured, unless NO_COLOR is set", async () => {
    expect((await onTerminal("xs -e nope").ended()).output).toContain("\x1b[1;31mname error:");
    expect((await onTerminal("NO_COLOR=1 xs -e nope").ended()).output).toMatch(/^name error: [ -~\r\n]+$/);
  });

  test("cannot drive it through a result", async () => {
    expect((await onTerminal(`xs -e '(chr 27),"[2J"'`).ended()).output).toBe("\\u001b[2J\r\n");
  });

  test("converts when -t is given", async () => {
    expect((await onTerminal("echo '[1]' | xs -f json -t yaml").ended()).output).toBe("- 1\r\n");
  });

  test("shows progress through a large input, and erases it", async () => {
    const workspace = new Workspace({ "big.log": "some line\n".repeat(2_000_000) });
    const { output } = await onTerminal("xs -i big.log -e len", workspace).ended();
    expect(output).toContain('reading "big.log": 0 MB of 20 MB (0%)');
    expect(output.endsWith("\x1b[K2000000\r\n")).toBe(true);
    expect((await workspace.xs(["-i", "big.log", "-e", "len"])).stderr).toBe("");
  });
});

test.each(["/dev/tty", "/dev/stdout"])("a binary format does not reach the terminal by way of %s", async (path) => {
  const { output, status } = await onTerminal(`xs -e '[dict ["a" 1]]' -t parquet -o ${path}`).ended();
  expect([status, output.includes("not written to a terminal"), output.includes("PAR1")]).toEqual([1, true, false]);
});
