import fc from "fast-check";
import { expect, test } from "vitest";
import { type Mark, ValueStack } from "./value-stack.js";

test("nested checkpoints each restore the values and marks that they found", () => {
  const action = fc.constantFrom("push", "pop", "pop", "mark", "unmark", "checkpoint", "release", "restore");
  const property = fc.property(fc.array(action, { maxLength: 120, size: "max" }), (actions) => {
    const stack = new ValueStack();
    let next = 0;
    while (next < 20) stack.push(next++);
    const open: { checkpoint: ReturnType<ValueStack["checkpoint"]>; items: unknown[]; marks: Mark[] }[] = [];
    for (const name of actions) {
      if (name === "push") stack.push(next++);
      if (name === "pop" && stack.depth > 0) stack.pop();
      if (name === "mark") stack.marks.push({ height: next++, span: undefined });
      if (name === "unmark") stack.marks.pop();
      if (name === "checkpoint") {
        open.push({ checkpoint: stack.checkpoint(), items: [...stack.items], marks: [...stack.marks] });
      }
      const ended = name === "release" || name === "restore" ? open.pop() : undefined;
      if (ended && name === "restore") {
        ended.checkpoint.restore();
        expect([stack.items, stack.marks]).toEqual([ended.items, ended.marks]);
      }
      ended?.checkpoint.release();
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
