import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { prints, sh, Workspace } from "./command.js";

describe("output", () => {
  test.each(["from 0", "(1b) do (try (puts 0) (drop))", "(from 0) writel 1"])(
    "%s ends quietly when its reader leaves",
    async (program) => {
      expect(await sh(`set -o pipefail; xs -e '${program}' | head -1`)).toEqual(prints("0"));
    },
  );

  test("a slow reader gets all of it", async () => {
    expect(await sh("xs -e 'stream til 300000' | (sleep 1; cksum) | diff - <(seq 0 299999 | cksum)")).toEqual(prints());
  });

  test("the two standard streams keep their order", async () => {
    const { stdout } = await sh(`xs -qe '(i:; puts i; [i] writel 2) each til 500' 2>&1`);
    expect(stdout).toBe(Array.from({ length: 500 }, (_, i) => `${i}\n${i}\n`).join(""));
  });

  test("what is printed before long work arrives during it", async () => {
    const running = new Workspace().start(["-e", "(puts) each til 1000; (1b) do ()"]);
    await running.printed("\n999\n");
    expect(running.child.exitCode).toBeNull();
  });

  test.runIf(existsSync("/dev/full"))("a full disk is an error", async () => {
    expect(await sh("xs -e 1 > /dev/full")).toEqual({
      stdout: "",
      stderr: "io error: cannot write standard output: the disk is full\n",
      status: 1,
    });
  });

  test("writel reaches /dev/stdout and a named pipe without replacing them", async () => {
    const line = `mkfifo p; cat p > got & xs -e 'puts 1; "2" writel "/dev/stdout"; "4" writel "p"; 3' > out; wait`;
    expect(await sh(`${line}; cat out got; test -p p`)).toEqual(prints("1", "2", "3", "4"));
  });

  test("control characters pass through a pipe as they are", async () => {
    expect(await sh("xs -e 'chr 27'")).toEqual(prints("\x1b"));
  });
});

describe("input", () => {
  test("an endless one is read only as far as needed", async () => {
    expect(await sh("yes | xs -f lines -e '2#'")).toEqual(prints('["y" "y"]'));
  });

  test.each([
    [["-l", "-e", "upper"], "a\n", "A\n"],
    [["-e", "upper'lines 0"], "a\r", "A\n"],
    [["-l", "-f", "csv", "-t", "json"], "k,v\n1,2\n", '{"k":1,"v":2}\n'],
    [
      ["-f", "jsonl", "-t", "jsonl", "-e", '(499<"status"@) filter'],
      '{"status":200}\n{"status":503}\n',
      '{"status":503}\n',
    ],
  ])("%j prints as it arrives", async (args, input, output) => {
    const running = new Workspace().start(args);
    running.child.stdin.write(input);
    await running.printed(output);
    running.child.stdin.end();
    expect(await running.ended).toEqual({ stdout: output, stderr: "", status: 0 });
  });

  test("a descriptor that another process made non-blocking is waited for", async () => {
    const parent = `process.stdin.pause(); require("child_process").execSync("xs -e gets <&3", {stdio: [1, 1, 2, 0]})`;
    expect(await sh(`(sleep 2; echo late) | node -e '${parent}'`)).toEqual(prints("late"));
  });

  test.each([
    ["-f lines -e len", "1200000"],
    [`-l -f jsonl -e '"n"@' | wc -l | tr -d ' '`, "1200000"],
  ])("xs %s streams far more than its heap holds", async (args, result) => {
    const source = `yes '{"n":1,"text":"${"x".repeat(200)}"}' | head -n 1200000`;
    expect(await sh(`${source} | NODE_OPTIONS=--max-old-space-size=64 xs ${args}`)).toEqual(prints(result));
  });
});

describe("Ctrl-C gives 130", () => {
  test.each([
    ["in a loop, whatever try says", "(1b) do (try ((1b) do ()) (drop))"],
    ["in a runaway pattern", `"(a+)+b" match "${"a".repeat(60)}"`],
    ["while waiting for input", "gets"],
  ])("%s", async (_when, program) => {
    const running = new Workspace().start(["-e", `puts "ready"; ${program}`]);
    await running.printed("ready\n");
    running.child.kill("SIGINT");
    expect(await running.ended).toEqual({
      stdout: "ready\n",
      stderr: "interrupt error: stopped by Ctrl-C\n",
      status: 130,
    });
  });

  test("or kills, while waiting for the other end of a named pipe", async () => {
    const workspace = new Workspace();
    await workspace.sh("mkfifo p");
    const running = workspace.start(["-e", 'puts "ready"; readl "p"']);
    await running.printed("ready\n");
    await sleep(500);
    running.child.kill("SIGINT");
    expect([130, "SIGINT"]).toContain((await running.ended).status);
  });

  test("while a reader has stalled", async () => {
    const running = new Workspace().start(["-e", "from 0"]);
    await running.printed("1\n");
    running.child.stdout.pause();
    await sleep(500);
    running.child.kill("SIGINT");
    await vi.waitUntil(() => running.child.exitCode !== null, { timeout: 30_000 });
    expect(running.child.exitCode).toBe(130);
  });
});
