import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ctrl, enter, FOREVER, KEYS, open, press, transcript } from "./interface-support.js";

const TROUBLE = `import { word } from "@xs-lang/core";
import { execFileSync } from "node:child_process";
const make = (name, run, effects) => word({ name, signature: name + " ->", summary: "Trouble.", examples: [], effects, run });
export default { name: "trouble", words: [
  make("die", () => process.exit(7)),
  make("hog", () => { for (const all = []; ; ) all.push(new Array(1000).fill(0.5)); }),
  make("spin", () => { for (;;); }, "none"),
  make("hang", () => { execFileSync("sh", ["-c", "touch hanging; sleep 600"]); }),
  make("chat", () => console.log("said \\x1b[2J")),
] };`;
const withTrouble = { args: ["-m", "./trouble.mjs"], files: { "trouble.mjs": TROUBLE } };

describe("Ctrl-C", () => {
  test.each([
    ["a loop", FOREVER],
    ["huge sorts", "v:rand 10000000#0; (1b) do (drop asc v)"],
    ["a runaway pattern", `"(a+)+$" match "${"a".repeat(50)}!"`],
    ["endless printing", "puts each from 0"],
    ["a module's own loop", "spin"],
    ["an endless write", '(from 0) writel "out.txt"'],
  ])("stops %s, and keeps stack and variables", async (_, program) => {
    const xs = await open(withTrouble);
    await enter(xs, `x:1; 5\rx:2; drop; ${program}`, /[⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏] running \d+\.\d s/);
    xs.send("x", ctrl("c"));
    await xs.until(/^interrupted/m);
    await enter(xs, "+", /^0: 6$/m);
    expect(readdirSync(xs.folder).sort()).toEqual(["history.jsonl", "trouble.mjs"]);
  });

  test("pressed again gives up an interpreter that is stuck in the system", async () => {
    const xs = await open(withTrouble);
    await enter(xs, "hang", () => readdirSync(xs.folder).includes("hanging"));
    await press(xs, ctrl("c"), "again to give up");
    await enter(xs, `${ctrl("c")}6*7`, /^0: 42$/m);
    expect(transcript(xs)).toContain("it would not stop");
  });

  test("at the prompt clears the line", async () => {
    const xs = await open();
    await enter(xs, `junk${ctrl("c")}1`, /^xs> 1\n0: 1$/m);
  });
});

describe("memory", () => {
  test("that runs short is a limit error, which the prompt survives", async () => {
    const xs = await open({ env: { NODE_OPTIONS: "--max-old-space-size=100" } });
    await enter(xs, "x:7\rtil 1e12", /^limit error/m);
    await enter(xs, '(n:; [n "text"]) map til 20000000', /^limit error: there is not enough memory/m);
    await enter(xs, "x*6", /^0: 42$/m);
  });

  // From Node 24, a worker that fills its heap aborts the whole process, so there is nothing left to recover.
  const endings = Number.parseInt(process.versions.node, 10) < 24 ? ["die", "hog"] : ["die"];
  test.each(endings)("an interpreter that %s ends is replaced, and the loss is told", async (word) => {
    const xs = await open({ ...withTrouble, env: { NODE_OPTIONS: "--max-old-space-size=100" } });
    await enter(xs, `x:1\r${word}\rdefined "x"`, /^0: 0b$/m);
    expect(transcript(xs).replaceAll("\n", "")).toMatch(/the interpreter died: .*stack and variables are lost/);
  });
});

describe("the screen", () => {
  test("keeps the scrollback through tall entries, the inspector, Ctrl-L and resizes", async () => {
    const xs = await open({ shell: "echo before xs; xs", env: { CI: "true" } });
    await enter(xs, "puts each til 60", /^59$/m);
    await press(xs, `[${"1\r".repeat(60)}]`, "L 60");
    expect(xs.frame.split("\n").length).toBeLessThan(24);
    await press(xs, ctrl("o"), "grid");
    await press(xs, ["q", ctrl("c"), "42"], "0: 42");
    for (const [columns, rows] of [
      [120, 40],
      [60, 30],
      [80, 24],
      [50, 15],
    ]) {
      xs.resize(columns, rows);
      await xs.until(
        () => xs.frame.startsWith("╭") && xs.frame.split("\n")[0].length === columns && xs.frame.includes("quit"),
      );
      expect(xs.frame.split("\n").length).toBeLessThan(rows);
    }
    xs.send(ctrl("l"));
    await xs.until(/^╭/);
    const numbers = Array.from({ length: 60 }, (_, i) => i);
    expect(transcript(xs)).toBe(["before xs", "xs> puts each til 60", ...numbers].join("\n"));
    expect(xs.written).not.toMatch(/\[[23]J/);
  });

  test("has the stack above the prompt under 70 columns, and works however small it is", async () => {
    const xs = await open({ columns: 69 });
    await press(xs, "6*7", /^╭─ stack · preview ─+╮\n│ 0: 42[\s\S]*\n│ xs> 6\*7 +│/);
    xs.resize(12, 3);
    await xs.until(() => xs.frame.startsWith("xs> 6*7"));
    xs.resize(70, 24);
    await xs.until(/│ xs> 6\*7 +││ 0: 42/);
  });

  test("is never driven by data", async () => {
    const attack = "\x1b]0;owned\x07\x1b[2J\x9b3J";
    const files = {
      ...withTrouble.files,
      "d.json": JSON.stringify([{ [attack]: attack }]),
      [`f${attack}`]: "",
      f2: "",
    };
    const xs = await open({ args: [...withTrouble.args, "-i", "d.json"], files });
    await press(xs, ctrl("o"), "\\u001b]0;owned");
    await press(xs, KEYS.enter, "text ·");
    await press(xs, ['q"\t'], '"\\u001b]0;owned');
    await press(xs, [ctrl("c"), 'load "f\t'], "f\\u001b]0;owned");
    xs.send(ctrl("c"), "s:first keys dup; prompt:s; puts s; plot dict [s 1]; s\rraise s\rchat\r");
    await xs.until("said \\u001b[2J");
    for (const control of ["\x1b]", "\x07", "\x1b[2J", "\x9b"]) expect(xs.written).not.toContain(control);
  });
});

describe("leaving", () => {
  const signal = (name) => (xs) => process.kill(Number(readFileSync(join(xs.folder, "pid"), "utf8")), name);
  const shell = `stty -g > before; sh -c 'echo $$ > pid; exec "$0" $PRELOAD "$XS_COMMAND"' "$0"; status=$?; stty -g > after; echo "status $status"`;
  const files = { "crash.cjs": 'process.on("SIGUSR2", () => { throw new Error("boom"); });' };

  test.each([
    ["Ctrl-D", (xs) => xs.send("q", ctrl("d")), 0],
    ["exit", (xs) => xs.send("qexit\r"), 0],
    ["exit 3", (xs) => xs.send("qexit 3\r"), 3],
    ["SIGTERM", signal("SIGTERM"), 143],
    ["SIGHUP", signal("SIGHUP"), 129],
    ["SIGINT", signal("SIGINT"), 130],
    ["a crash", signal("SIGUSR2"), 1],
  ])("by %s restores the terminal", async (_, leave, status) => {
    const xs = await open({ shell, files, env: { PRELOAD: "-r ./crash.cjs" } });
    await press(xs, ["1\r", ctrl("o")], "text ·");
    leave(xs);
    await xs.exited;
    expect(xs.screen).toMatch(new RegExp(`^xs> 1\n0: 1\n[^╭│]*status ${status}$`));
    expect(xs.screen.includes("internal error: boom")).toBe(status === 1);
    expect(readFileSync(join(xs.folder, "after"), "utf8")).toBe(readFileSync(join(xs.folder, "before"), "utf8"));
    expect(xs.emulator.modes).toMatchObject({ bracketedPasteMode: false, wraparoundMode: true });
    expect(xs.emulator.buffer.active.type).toBe("normal");
    expect(xs.written.lastIndexOf("\x1b[?25h")).toBeGreaterThan(xs.written.lastIndexOf("\x1b[?25l"));
  });
});
