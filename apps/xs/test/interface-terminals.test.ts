import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { ctrl, enter, launch, open, press, transcript } from "./interface-support.js";

test("Shift-Enter starts a new line, and a sequence that is not known types nothing", async () => {
  const xs = await open();
  await enter(xs, "1+2\x1b[27;2;13~\x1b[27;6;57400~\x1b[?62;4c*3", /^0: 7$/m);
  expect(transcript(xs)).toBe("xs> 1+2\n... *3\n0: 7");
});

test("a paste whose end never comes is shown, and Ctrl-C still works", async () => {
  const xs = await open();
  await press(xs, "\x1b[200~lost", "xs> lost");
  await enter(xs, `${ctrl("c")}6*7`, /^xs> 6\*7\n0: 42$/m);
});

test.each(["plot 5", 'plot ["a"]', "5 writel 5"])(
  "%s fails its check, and is not said to have had effects",
  async (line) => {
    const xs = await open();
    await enter(xs, `${line}\r"end"`, /^0: "end"$/m);
    expect(transcript(xs)).toContain("type error");
    expect(transcript(xs)).not.toContain("effects");
  },
);

test("SIGTSTP gives the terminal back, and SIGCONT takes it again", async () => {
  const xs = await open({
    shell: `stty -g > before; (until [ -e stopped ]; do sleep 0.1; done; stty -g < /dev/tty > during; echo measured) &
      sh -c 'echo $$ > pid; exec "$0" "$XS_COMMAND"' "$0"`,
  });
  const textOf = (name) => readFileSync(join(xs.folder, name), "utf8");
  const pid = Number(textOf("pid"));
  await press(xs, ["til 3\r", ctrl("o")], "grid ·");
  process.kill(pid, "SIGTSTP");
  await vi.waitFor(
    () => expect(execFileSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" })).toMatch(/^T/),
    40_000,
  );
  writeFileSync(join(xs.folder, "stopped"), "");
  await xs.until("measured");
  expect(textOf("during")).toBe(textOf("before"));
  expect([xs.emulator.modes.bracketedPasteMode, xs.emulator.buffer.active.type]).toEqual([false, "normal"]);
  expect(xs.written.lastIndexOf("\x1b[?25h")).toBeGreaterThan(xs.written.lastIndexOf("\x1b[?25l"));
  process.kill(pid, "SIGCONT");
  await xs.until("grid ·");
  await enter(xs, "qsum", /^0: 3$/m);
});

test("without WebAssembly the plain prompt takes over, with the piped data", async () => {
  const xs = launch({ shell: 'echo "[1,2]" | "$0" --jitless "$XS_COMMAND" -f json' });
  await xs.until(/plain prompt\.\nxs>/);
  await enter(xs, "sum", /^0: 3$/m);
});

test.each([
  [{ FORCE_COLOR: "1", NO_COLOR: "1" }, true],
  [{ FORCE_COLOR: "0" }, false],
])("with %o, colour is %s", async (env, isColoured) => {
  const xs = await open({ env });
  expect(/\[3\dm/.test(xs.written)).toBe(isColoured);
  const piped = launch({ env, shell: "xs -e nope 2>&1 | cat" });
  await piped.until("name error");
  expect(piped.written.includes("31m")).toBe(isColoured);
});
