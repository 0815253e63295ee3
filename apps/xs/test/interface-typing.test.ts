import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { alt, ctrl, enter, FOREVER, KEYS, launch, open, paste, press, SALES, transcript } from "./interface-support.js";

describe("the stack pane", () => {
  test("shows values with type, length and sparkline, and variables under them", async () => {
    const xs = await open({ columns: 120 });
    await enter(xs, 'x:til 8; x*x; "hi"', /x +\[0 1 2 3 4 5 6 7\] +L 8 +▁▂▃▄▅▆▇█/);
    await xs.until(() => !xs.frame.includes("preview"));
    expect(xs.frame).toMatch(/│ xs> +││ 1: \[0 1 4 9 16 25 36 49\] +L 8 +▁▁▂▂▃▅▆█ │\n.*│ 0: "hi" +S 2 .*\n.*\n.*│ x /);
  });

  test("shows the ends of a huge list and the top of a deep stack", async () => {
    const xs = await open();
    await enter(xs, "^til 10000; til 10000000", /│ 0: \[0 1 2 .*… 9999999\] +L 10M/);
    expect(xs.frame).toMatch(/… 9,99\d more/);
  });
});

describe("the preview", () => {
  test("marks what the line adds and uses, and F3 or Alt-P turns it off", async () => {
    const xs = await open();
    await enter(xs, "20", /^0: 20$/m);
    await press(xs, "y:1; 1+", /0: 21 +Z +new/);
    expect(xs.frame).toMatch(/ 20 +Z +used/);
    expect(xs.frame).toMatch(/y +1 +Z +new/);
    await press(xs, KEYS.f3, "preview off");
    expect(xs.frame).not.toContain("21");
    await press(xs, alt("p"), "0: 21");
  });

  test("keeps the last good one dimmed, with the reason and its place underlined", async () => {
    const xs = await open();
    await press(xs, "6*7", "0: 42");
    expect(xs.cellsOf("42")[0].isDim()).toBeFalsy();
    await press(xs, "; nosuch 1", /✗ .*nosuch/);
    expect(xs.cellsOf("42")[0].isDim()).toBeTruthy();
    expect(
      xs
        .cellsOf(" nosuch 1")
        .map((cell) => Number(cell.isUnderline() > 0))
        .join(""),
    ).toBe("011111100");
  });

  test("reads files, but never writes, prints, asks, binds or leaves", async () => {
    const xs = await open({ columns: 120, files: { "in.txt": "one\n" } });
    await press(xs, 'readl "in.txt"', '0: ["one"]');
    for (const [line, effect] of [
      ['"x" writel "out.txt"', "runs writel"],
      ['puts "printed"', "runs puts"],
      ["v:1; keep `v", "runs keep"],
      ["gets", "runs gets"],
      ["readl 0", "reads standard input"],
      ["exit 3", "runs exit"],
    ]) {
      await press(xs, [ctrl("c"), line], `stops at an effect: this ${effect}`);
    }
    await press(xs, [ctrl("c"), "(defined `v),len kept"], "0: [0b 0]");
    expect(existsSync(join(xs.folder, "out.txt"))).toBe(false);
    expect(transcript(xs)).toBe("");
  });

  test.each([
    ["a loop", FOREVER],
    ["a runaway pattern", `"(a+)+$" match "${"a".repeat(50)}!"`],
  ])("gives up on %s, and typing and Enter go on", async (_, program) => {
    const xs = await open({ columns: 160 });
    await press(xs, program, "too slow to preview");
    for (const digit of "123") await press(xs, ` ${digit}`, ` ${digit} `);
    await enter(xs, `${ctrl("u")}6*7`, /^0: 42$/m);
  });
});

describe("Enter", () => {
  test("starts a new line while a bracket or string is open, and always with Alt", async () => {
    const xs = await open();
    await enter(xs, `[1\r2]; "a\rb";${alt("\r")}3`, /^0: 3$/m);
    expect(transcript(xs)).toBe('xs> [1\n... 2]; "a\n... b";\n... 3\n2: [1 2]\n1: "a\\nb"\n0: 3');
  });

  test("runs the text that is seen, even with the completion menu open", async () => {
    const xs = await open();
    await enter(xs, "aa1:1; aa2:2", /aa2 +2 +Z/);
    await press(xs, "aa\t\t\t", /xs> aa2[\s\S]*aa1/);
    await enter(xs, "", /^xs> aa2\n0: 2$/m);
  });

  test("rolls a failed entry back, and Up brings it back", async () => {
    const xs = await open();
    await enter(xs, 'x:1; 5\rdrop; x:2; 1+"a"', /^type error: /m);
    await press(xs, "x", /1: 5 .*\n.*0: 1 /);
    await press(xs, KEYS.up, 'xs> drop; x:2; 1+"a"');
  });
});

describe("editing", () => {
  test("takes readline's keys, by grapheme", async () => {
    const xs = await open();
    const keys = [
      '"ab cd"',
      ctrl("b"),
      ctrl("w"),
      "👨‍👩‍👧e\u0301",
      KEYS.backspace,
      KEYS.backspace,
      "界",
      ctrl("a"),
      ctrl("f"),
      ctrl("y"),
    ];
    await enter(xs, keys.join(""), /^0: "cdab 界"$/m);
  });

  test("keeps the borders straight around wide characters", async () => {
    const xs = await open();
    await press(xs, `"${"東京".repeat(12)}"`, /0: "東京/);
    const width = (row) => row.length + (row.match(/[東京]/g)?.length ?? 0);
    expect(new Set(xs.frame.split("\n").slice(0, -1).map(width))).toEqual(new Set([80]));
  });

  test.each([{}, { NO_COLOR: "1" }])("tells operators from words and matches brackets, with %o", async (env) => {
    const xs = await open({ env });
    await press(xs, ["til (9) mod 4", KEYS.left.repeat(6)], "0: [0]");
    await xs.until(() => xs.cellsOf(" mod")[0].isInverse());
    expect(xs.cellsOf("mod")[0].isBold()).toBeTruthy();
    expect(xs.cellsOf("til")[0].isBold()).toBeFalsy();
    expect(xs.cellsOf("(9)").map((cell) => cell.isUnderline() > 0)).toEqual([true, false, true]);
    expect(/\[3\dm/.test(xs.written)).toBe(!env.NO_COLOR);
  });

  test("inserts a paste whole, and neither completes nor runs it", async () => {
    const xs = await open();
    await press(
      xs,
      paste('su\t;\r"x" writel "out.txt"\r\n\x04'),
      /xs> su {2};.*\n.*\.\.\. "x" writel.*\n.*\.\.\. \\u0004/,
    );
    expect(transcript(xs)).toBe("");
    expect(existsSync(join(xs.folder, "out.txt"))).toBe(false);
  });

  test("keeps keys that come together, before the start, or while an entry runs", async () => {
    const xs = launch();
    xs.send("100\r");
    await xs.until(/^0: 100$/m);
    const numbers = Array.from({ length: 30 }, (_, i) => i + 1);
    xs.send(`${FOREVER}\r`);
    await xs.until("running");
    await press(xs, "1", "xs> 1");
    xs.send("+\r", ctrl("c"), ...numbers.map((number) => `${number}+\r`), "done");
    await xs.until("xs> done");
    // Typing shows at once, so the last entry may still be running.
    await xs.until(/^0: 566$/m);
    expect(transcript(xs).match(/(?<=^xs> )\d+(?=\+$)/gm)).toEqual(["1", ...numbers.map(String)]);
    expect(transcript(xs)).toMatch(/0: 566$/);
  });
});

describe("completion", () => {
  test("offers words and variables with their signatures, paths, and keys", async () => {
    const xs = await open({ files: { "sales.csv": SALES } });
    await enter(xs, "summit:1", /summit +1 +Z/);
    await press(xs, "sum\t", /summit +summit:Z[\s\S]*sum +sum \w+:/);
    await press(xs, [ctrl("c"), 'load "sa\t'], 'xs> load "sales.csv"');
    await enter(xs, '\rsum "am\t@', /^xs> sum "amount"@\n0: 13.25000$/m);
  });
});

describe("help", () => {
  test("suggests three things at first, all of which run", async () => {
    const xs = await open();
    const suggestions = [...xs.frame.matchAll(/^│ (?:try| {3}) (\S.*?) *││/gm)].map(([, program]) => program);
    expect(suggestions).toHaveLength(3);
    await enter(xs, `${suggestions.join("\r")}\r"end"`, /^0: "end"$/m);
    expect(transcript(xs)).not.toContain("error");
  });

  test("explains the word at the cursor, and F1 finds words and inserts their examples", async () => {
    const xs = await open();
    await press(xs, "til", "til n:int -> L");
    await press(xs, [ctrl("c"), KEYS.f1, "media"], /search: media/);
    const example = /▸ (.*?) *│/.exec(xs.frame)[1];
    expect(example).toContain("med");
    await press(xs, KEYS.enter, `xs> ${example}`);
    await press(xs, alt("h"), "─ words");
  });
});

describe("history", () => {
  test("lasts between runs, with Up, Down and Ctrl-R", async () => {
    const first = await open();
    first.send("11+1\r22+2\r33+3\r", ctrl("d"));
    await first.exited;
    const xs = await open({ env: { XS_HOME: first.folder } });
    await press(xs, ["draft", KEYS.up, KEYS.up], "xs> 22+2");
    await press(xs, [KEYS.down, KEYS.down], "xs> draft");
    await press(xs, [ctrl("r"), "11"], /xs> 11\+1[\s\S]*search: 11/);
    await enter(xs, "", /^0: 12$/m);
  });

  test("of two copies at once is all kept, though one is killed", async () => {
    const a = await open();
    const b = await open({ env: { XS_HOME: a.folder } });
    const entries = (base) => Array.from({ length: 20 }, (_, i) => String(base + i));
    await Promise.all([enter(a, entries(100).join("\r"), /^0: 119$/m), enter(b, entries(200).join("\r"), /^0: 219$/m)]);
    await b.close();
    const lines = readFileSync(join(a.folder, "history.jsonl"), "utf8").split("\n").slice(1);
    expect(lines.map((line) => JSON.parse(line)).sort()).toEqual([...entries(100), ...entries(200)]);
  });

  test("that is damaged is reported", async () => {
    const xs = await open({ files: { "history.jsonl": "\0\0\0" } });
    expect(transcript(xs)).toContain("the history file was damaged");
  });
});
