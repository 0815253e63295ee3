import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "vitest";
import { plainText } from "../text/line.js";
import { after } from "./prompt.test-support.js";

test("typing never waits for a preview, and only the newest line is tried next", async () => {
  const world = await after("");
  for (const key of "1+23") world.type(key);
  expect(world.entry()[0]).toBe("xs> 1+23");
  expect(world.calls.map(({ args }) => args[0])).toEqual(["1"]);
  expect(world.interrupts).toBeGreaterThan(0);
  world.calls.shift().answer();
  await turn();
  expect(world.calls.map(({ args }) => args[0])).toEqual(["1+23"]);
});

test("a preview that comes after its line was entered is not shown", async () => {
  const world = await after("1<enter>");
  world.type("1+");
  world.type("<enter>");
  await world.settle();
  expect(world.stack().join("")).toMatch(/^0: 2 +Z$/);
});

test("keys that wait for the evaluator keep their order", async () => {
  const world = await after("1<enter>2<enter><ctrl-z>nega<backspace><tab><enter><up><up>0<enter><ctrl-d>5<enter>");
  expect(world.transcript).toEqual([
    "xs> 1",
    "0: 1",
    "xs> 2",
    "0: 2",
    "undone: 2",
    "xs> neg",
    "0: -1",
    "xs> 20",
    "0: 20",
  ]);
  expect(world.status).toBe(0);
});

test("Ctrl-C that comes too late to stop an entry clears the line", async () => {
  expect((await after("1<enter>junk<ctrl-c>2<enter>")).transcript).toEqual(["xs> 1", "0: 1", "xs> 2", "0: 2"]);
});

test("Ctrl-C still reaches an entry that was waiting behind a preview", async () => {
  const world = await after("");
  world.type("1");
  world.type("<enter><ctrl-c>");
  world.calls.shift().answer();
  world.interrupts = 0;
  await turn();
  expect([world.calls[0].name, world.interrupts]).toEqual(["enter", 1]);
});

test("printed text is escaped, and an unfinished line waits in the frame", async () => {
  const world = await after("");
  world.prompt.dialogue.print("a\tb\x1b[2J\r\nname? ");
  expect(world.transcript).toEqual(["a\tb\\u001b[2J"]);
  expect(plainText(world.prompt.frame().printing)).toBe("name? ");
});

test("results are cut to fit, and tables come as rows", async () => {
  const world = await after('til 1000<enter>flip dict ["k" ["a" "b"] "v" [1.5 22.25]]<enter>', {
    columns: 40,
    rows: 24,
  });
  expect(world.transcript[1]).toBe("0: [0 1 2 3 4 5 6 7 8 9 … 999]  L 1000");
  expect(world.transcript.slice(3)).toEqual([
    "0: table of 2 rows and 2 columns",
    "   k      v",
    "   a   1.50",
    "   b  22.25",
  ]);
});

test("a long entry scrolls around the cursor, and says that there is more", async () => {
  const world = await after("");
  world.prompt.press([{ name: "paste", text: `${"1;\n".repeat(50_000)}2` }]);
  expect(world.entry()[0]).toMatch(/^ +↑ 1;/);
  expect(world.entry()).toContain("... 2");
});
