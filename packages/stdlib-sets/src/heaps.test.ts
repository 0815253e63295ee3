import { compare, type List, show, type Value } from "@xs-lang/core";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { expect, test } from "vitest";

const ITEMS = ["n", "n*0.5", "[n mod 7 n]", "`S of n", 'dict ["d" n]', "if n<9 (0n) (if n<40 (n) ([n]))"];

test.each(ITEMS)("a heap of %s pops its least item, and earlier heaps stay as they were", (item) => {
  const steps = fc.array(fc.option(fc.nat(99), { freq: 3 }), { maxLength: 300, size: "max" });
  const property = fc.property(steps, (numbers) => {
    const { interpreter } = createXs();
    const result = (program: string): Value => {
      interpreter.run(program);
      return interpreter.stack.pop();
    };
    const held: Value[] = [];
    const earlier: [List, string][] = [];
    interpreter.run("h:[]");
    for (const n of numbers) {
      if (n !== null) held.push(result(`n:${n}; x:${item}; h::x heappush h; x`));
      else if (held.length > 0) expect(compare(result("x:heappop h; h::; x"), held.shift() ?? null)).toBe(0);
      held.sort(compare);
      earlier.push([result("h") as List, held.map((value) => show(value)).join()]);
    }
    for (const [heap, text] of earlier) {
      const items = [...heap].sort(compare);
      expect(items.map((value) => show(value)).join()).toBe(text);
    }
  });
  fc.assert(property, { seed: 15, numRuns: 8 });
});
