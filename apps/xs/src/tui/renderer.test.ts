import { stripVTControlCharacters } from "node:util";
import { escapeControls } from "@xs-lang/core";
import { widthOf } from "@xs-lang/repl/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { after } from "../../../../packages/prompt/src/prompt/prompt.test-support.js";
import { Renderer } from "./renderer.js";

test("whatever is pressed, in any window, the frame fits, has straight borders and holds no control character", async () => {
  const names =
    "enter enter tab shift-tab escape up down left right home end pagedown backspace alt-enter f1 f2 f3 alt-z";
  const key = fc.oneof(
    fc
      .constantFrom(...`${names} ctrl-o ctrl-o ctrl-r ctrl-s ctrl-z ctrl-c ctrl-t`.split(" "))
      .map((name) => ({ name })),
    fc.constantFrom(...'pht/ng(["界]=!-fdz').map((text) => ({ name: "text", text })),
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
        "plot til 9",
        'dict ["a" dict ["b" [[1] 2]] "界" "a long text"];',
      )
      .map((text) => ({ name: "paste", text })),
    fc.constant({ name: "paste", text: 'flip dict ["東京" [1 0N] "b" ["a\nb" [1]]];' }),
  );
  const renderer = new Renderer();
  const size = fc.record({ columns: fc.integer({ min: 1, max: 130 }), rows: fc.integer({ min: 8, max: 45 }) });
  const property = fc.asyncProperty(size, fc.array(key, { maxLength: 30, size: "max" }), async (size, keys) => {
    const world = await after("", size);
    for (const key of keys) {
      world.prompt.press([key]);
      await world.settle();
      const frame = world.prompt.frame();
      const rows = renderer.rowsOf(frame, { ...size, rows: Infinity }).map(stripVTControlCharacters);
      expect(rows.length).toBeLessThan(size.rows);
      if (size.columns < 5) continue;
      const isCrooked = (row) => /^[╭│╰]/.test(row) && frame.layout !== "bare" && widthOf(row) !== widthOf(rows[0]);
      const misfits = rows.filter(
        (row) => widthOf(row) > size.columns || escapeControls(row) !== row || isCrooked(row),
      );
      expect(misfits).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 11, numRuns: 25 });
});
