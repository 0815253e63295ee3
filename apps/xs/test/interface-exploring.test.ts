import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { alt, ctrl, enter, KEYS, launch, open, press, SALES, transcript } from "./interface-support.js";

const textOf = (xs, name) => readFileSync(join(xs.folder, name), "utf8");

describe("undo", () => {
  test("takes back stack and variables, redoes, and says which effects stay", async () => {
    const xs = await open();
    await enter(xs, 'x:1; 10\rx:2; puts "hello"; 1+', /^0: 11$/m);
    await press(xs, ctrl("z"), /0: 10 [\s\S]*x +1 /);
    await xs.until(/undone: x:2; puts "hello"; 1\+\nits effects outside xs stay/);
    await press(xs, alt("z"), /0: 11 [\s\S]*x +2 /);
    expect(transcript(xs).match(/^hello$/gm)).toHaveLength(1);
    await press(xs, ctrl("z").repeat(3), "nothing to undo");
    expect(xs.frame).toContain("empty");
  });
});

describe("stepping", () => {
  test("goes right to left, into a function and out, and commits nothing", async () => {
    const xs = await open();
    const isCurrent = (context, offset) => xs.cellsOf(context)[offset].isInverse() > 0;
    await enter(xs, "square:(n:; n*n)", /│ square/);
    await press(xs, ["y:1+square 3", KEYS.f2], "step 1 of 6");
    expect(isCurrent("square 3", 7)).toBe(true);
    await press(xs, KEYS.right, /step 2 of 6[\s\S]*0: 3 /);
    expect(isCurrent("square 3", 0)).toBe(true);
    await press(
      xs,
      [KEYS.down, KEYS.right, KEYS.right, KEYS.right, KEYS.right],
      /step 5 of 5, 1 deep[\s\S]*0: `n [\s\S]*n +3 /,
    );
    expect(isCurrent("n*n", 1)).toBe(true);
    await press(xs, [KEYS.up, KEYS.right], /step 3 of 6[\s\S]*0: 9 /);
    await press(xs, KEYS.left, "step 2 of 6");
    await press(xs, KEYS.end, /end of the line[\s\S]*y +10 /);
    await press(xs, KEYS.escape, "Tab complete");
    await press(xs, [ctrl("c"), "defined `y"], "0: 0b");
    await press(xs, alt("s"), "step 1 of 2");
  });
});

describe("the inspector", () => {
  test("scrolls and searches a grid in full precision, and charts a column", async () => {
    const xs = await open();
    await enter(xs, 'flip dict ["n" til 100000 "third" (til 100000)%3.0]', "100,000 rows");
    await press(xs, ctrl("o"), "0.3333333333333333");
    await press(xs, KEYS.end, "row 99999,");
    await press(xs, "/54321\r", /row 54321, column "n"/);
    await press(xs, [KEYS.right, "p"], /plot · .*"third"[\s\S]*\d+ ┤.*[⠁-⣿]/);
    await press(xs, "h", /histogram[\s\S]*█/);
    xs.resize(60, 20);
    await xs.until(/^╰─{58}╯$/m);
    await press(xs, "q", "Tab complete");
    expect(transcript(xs)).toContain("100,000 rows");
  });

  test("folds a tree of nested data", async () => {
    const xs = await open({ args: ["-i", "d.json"], files: { "d.json": '{"a":{"b":{"needle":1}},"c":[1,2]}' } });
    await press(xs, ctrl("o"), /▸ a .*\n│ ▸ c/);
    await press(xs, KEYS.right, /▾ a .*\n│ +▸ b/);
    await press(xs, "/needle\r", 'at ["a" "b" "needle"]');
    await press(xs, [KEYS.home, KEYS.left], /▸ a .*\n│ ▸ c/);
  });

  test("plot draws into the transcript, as wide as the window allows, and in scripts", async () => {
    const xs = await open({ columns: 50, rows: 40 });
    await enter(xs, "plot til 10", /^9 ┤ +[⠁-⣿]+$[\s\S]*^ {2}└─{47}$/m);
    await launch({ args: ["-e", "plot til 10"] }).until(/^ {2}└─{69}$/m);
  });
});

describe("data", () => {
  test("from a file starts on the stack, and the suggestions suit it", async () => {
    const xs = await open({ args: ["-i", "sales.csv"], files: { "sales.csv": SALES } });
    expect(xs.frame).toMatch(/0: table city amount +L 4×2/);
    expect(xs.frame).toContain('hist "amount"@dup');
    await enter(xs, 'freq "city"@dup', /^0: dict \["Oslo" 2 "Lima" 1 "東京" 1\]$/m);
  });

  test("from a pipe takes keys from the terminal, and leaves the top value to a pipe", async () => {
    const xs = await open({ shell: "echo '[1,2,3]' | xs -f json | cat > out.txt" });
    xs.resize(100, 24);
    await xs.until(/^╰─{48}╯╰─{48}╯$/m);
    xs.send('puts "aside"; "under"; swap\r10*\r', ctrl("d"));
    await xs.exited;
    expect(textOf(xs, "out.txt")).toBe("[10 20 30]\n");
  });

  test("in a pipe is not advanced by a preview, and a read that waits on it can be stopped", async () => {
    const xs = await open({ shell: "(echo a; echo b; sleep 600) | xs -f lines" });
    await press(xs, "first dup", "stops at an effect");
    await enter(xs, "", /^0: "a"$/m);
    await enter(xs, "drop; len dup", "running");
    xs.send(ctrl("c"));
    await xs.until("interrupted");
  });

  test("that is malformed ends xs with its error", async () => {
    const xs = launch({ args: ["-i", "d.json"], files: { "d.json": "[1," } });
    expect((await xs.exited).exitCode).toBe(1);
    expect(xs.screen).toMatch(/^data error: /);
  });
});

describe("saving", () => {
  test("writes the entries that stand as a script, and asks before replacing a file", async () => {
    const xs = await open({ args: ["-i", "sales.csv"], files: { "sales.csv": SALES, "session.xs": "old" } });
    xs.send('t: ! the table\rnosuch\r"undone"\r', ctrl("z"), 'puts sum "amount"@t\r', ctrl("s"), KEYS.enter);
    await xs.until("session.xs exists");
    expect(textOf(xs, "session.xs")).toBe("old");
    await enter(xs, "", "saved session.xs");
    const script = textOf(xs, "session.xs");
    expect(script).toBe('! Run with: xs -i sales.csv -f csv session.xs\nt: ! the table\nputs sum "amount"@t;\n');
    await launch({ shell: /xs -i.*/.exec(script)[0], files: { "sales.csv": SALES, "session.xs": script } }).until(
      /^13.25$/,
    );
  });
});

describe("the prompt", () => {
  test("comes from the variable, which init.xs can set", async () => {
    const xs = await open({ files: { "init.xs": 'prompt:"λ "; puts "welcome"' } });
    expect(xs.screen).toMatch(/^welcome\n.*\n│ λ /);
    await enter(xs, 'prompt:("" sv 2 enlist swap "> " depth); 7; 8', "│ 2> ");
    await enter(xs, "prompt:5", /prompt is ignored[\s\S]*│ xs> /);
  });

  test("survives a failing init.xs", async () => {
    const xs = await open({ files: { "init.xs": "nosuch" } });
    expect(transcript(xs)).toMatch(/^name error: .*\n.*init\.xs:1:1/);
  });

  test("is where gets and read ask", async () => {
    const xs = await open();
    await enter(xs, "gets", "asks for a line");
    await enter(xs, "Ada", /^\? Ada\n0: "Ada"$/m);
    await enter(xs, "3 read 0\rab", /^0: "ab\\n"$/m);
    await enter(xs, `gets\r${ctrl("d")}`, /^0: 0N$/m);
    await enter(xs, "gets", "asks for a line");
    await press(xs, ctrl("c"), "Tab complete");
    await enter(xs, "gets\ragain", /^0: "again"$/m);
  });
});

test("notes reach the transcript from an input and from an entry, and a preview shows its own under the line", async () => {
  const xs = await open({ args: ["-i", "t.csv"], files: { "t.csv": "v\n1\nNaN\n" } });
  await xs.until(/note: t\.csv, line 3: NaN/);
  await press(xs, 'len "w"@', /note: no row has the key/);
  expect(transcript(xs)).not.toContain("no row has");
  await enter(xs, "", /^note: no row has the key "w"/m);
  expect(xs.written).toContain("\x1b[35mnote:\x1b[39m t.csv");
});
