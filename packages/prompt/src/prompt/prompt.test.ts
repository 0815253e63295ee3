import { setImmediate as turn } from "node:timers/promises";
import { escapeControls } from "@xs-lang/core";
import { Session } from "@xs-lang/repl";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lineWidth, Prompt, Service } from "../index.js";
import { plainText } from "../text/line.js";

/** A prompt whose evaluator answers one call each time it is told to. */
function start(size = { columns: 80, rows: 24 }) {
  const host = { stdout: { write: (text) => prompt.dialogue.print(text) } };
  const session = new Session({ host, createInterpreter: (host) => createXs({ host }).interpreter });
  const service = new Service(session);
  const world = { transcript: [], calls: [], interrupts: 0, status: undefined };
  const evaluator = {
    start: async () => ({ words: session.words(), outcomes: [] }),
    call: (name, ...args) =>
      new Promise((resolve) => {
        world.calls.push({ name, args, answer: () => resolve(structuredClone(service[name](...args))) });
      }),
    interrupt: () => world.interrupts++,
  };
  const ignore = () => {};
  const surroundings = {
    write: (lines) => world.transcript.push(...lines.map(plainText)),
    leave: (status) => Object.assign(world, { status }),
    scriptHeading: () => "",
    ...{ redraw: ignore, clear: ignore, remember: ignore },
  };
  const prompt = new Prompt(evaluator, surroundings, [], size);
  prompt.start();
  return Object.assign(world, {
    prompt,
    /** Key names stand in angle brackets. */
    type(keys) {
      const parts = [...keys.matchAll(/<([\w-]+)>|./gsu)];
      prompt.press(parts.map(([text, name]) => (name ? { name } : { name: "text", text })));
    },
    async settle() {
      for (await turn(); world.calls.length > 0; await turn()) world.calls.shift().answer();
      expect(world.transcript.filter((line) => line.startsWith("internal error"))).toEqual([]);
    },
    pane: (index) => prompt.frame().panes[index].lines.map((line) => plainText(line).trimEnd()),
  });
}

async function after(keys, size = undefined) {
  const world = start(size);
  world.type(keys);
  await world.settle();
  return world;
}

test("typing never waits for a preview, and only the newest line is tried next", async () => {
  const world = await after("");
  for (const key of "1+23") world.type(key);
  expect(world.pane(0)[0]).toBe("xs> 1+23");
  expect(world.calls.map(({ args }) => args)).toEqual([["1"]]);
  expect(world.interrupts).toBeGreaterThan(0);
  world.calls.shift().answer();
  await turn();
  expect(world.calls.map(({ args }) => args)).toEqual([["1+23"]]);
});

test("a preview that comes after its line was entered is not shown", async () => {
  const world = await after("1<enter>");
  world.type("1+");
  world.type("<enter>");
  await world.settle();
  expect(world.pane(1).join("")).toMatch(/^0: 2 +Z$/);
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
  expect(world.pane(0)[0]).toMatch(/^ +↑ 1;/);
  expect(world.pane(0)).toContain("... 2");
});

test("whatever is pressed, in any window, the frame fits and holds no control character", async () => {
  const names =
    "enter enter tab shift-tab escape up down left right home end pagedown backspace alt-enter f1 f2 f3 alt-z";
  const key = fc.oneof(
    fc
      .constantFrom(...`${names} ctrl-o ctrl-o ctrl-r ctrl-s ctrl-z ctrl-c ctrl-t`.split(" "))
      .map((name) => ({ name })),
    fc.constantFrom(...'pht/ng(["界').map((text) => ({ name: "text", text })),
    fc
      .constantFrom(
        "til 50;",
        "x:",
        "^til 30;",
        '"😀\x1b\u200b\t\u0301";',
        "[3 4]#0.5;",
        "f:(1+); f 2;",
        "prompt:",
        "[];",
      )
      .map((text) => ({ name: "paste", text })),
    fc.constant({ name: "paste", text: 'flip dict ["東京" [1 0N] "b" ["a\nb" [1]]];' }),
  );
  const size = fc.record({ columns: fc.integer({ min: 1, max: 130 }), rows: fc.integer({ min: 8, max: 45 }) });
  const property = fc.asyncProperty(size, fc.array(key, { maxLength: 30, size: "max" }), async (size, keys) => {
    const world = await after("", size);
    for (const key of keys) {
      world.prompt.press([key]);
      await world.settle();
      const { layout, panes, hints } = world.prompt.frame();
      const heights = panes.map(({ lines }) => lines.length + (layout === "bare" ? 0 : 2));
      expect(1 + (layout === "stacked" ? heights[0] + heights[1] : Math.max(...heights))).toBeLessThan(size.rows);
      expect(lineWidth(hints)).toBeLessThanOrEqual(size.columns);
      const misfits = panes.flatMap(({ lines, width }) =>
        lines.filter((line) => lineWidth(line) > width - 4 || escapeControls(plainText(line)) !== plainText(line)),
      );
      expect(misfits).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 11, numRuns: 60 });
});
