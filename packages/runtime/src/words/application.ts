import { Fn, ListBuilder, operator, type Word, word, XsError } from "@xs-lang/core";
import type { ValueStack } from "../state/value-stack.js";

export const applicationWords: readonly Word[] = [
  operator({
    name: ".",
    signature: "f:any . -> ...",
    summary: "Calls the function on its left. A symbol is looked up first, and any other value is pushed.",
    examples: [
      ["(1+). 41", "42"],
      ["-. 10 3", "7"],
      ["size:3; ..`size", "3"],
    ],
    effects: "machine",
    left: "function",
    role: { is: "apply" },
    run: (f, machine) => (f instanceof Fn ? machine.schedule(f) : machine.stack.push(f)),
  }),
  operator({
    name: "$",
    signature: "f:any $ x:any y:any -> ...",
    summary: "Swaps the top two values, then applies `f` as `.` does.",
    examples: [["-$ 10 3", "-7"]],
    effects: "machine",
    left: "function",
    role: { is: "swapAndApply" },
    run(f, x, y, machine) {
      machine.stack.push(x);
      machine.stack.push(y);
      return f instanceof Fn ? machine.schedule(f) : machine.stack.push(f);
    },
  }),
  word({
    name: "]",
    signature: "] ->",
    summary: "Starts a list, by marking the depth of the stack.",
    examples: [["[1+1 til 2]", "[2 [0 1]]"]],
    effects: "machine",
    role: { is: "mark" },
    run(machine) {
      const stack = machine.stack as ValueStack;
      stack.marks.push({ height: stack.items.length, span: machine.place });
    },
  }),
  word({
    name: "[",
    signature: "[ ... -> L",
    summary: "Ends a list: collects what was pushed since its `]`, top first.",
    examples: [["[2 do (`a)]", "[`a `a]"]],
    effects: "machine",
    role: { is: "collect" },
    run(machine) {
      const stack = machine.stack as ValueStack;
      const mark = stack.marks.pop();
      if (!mark) throw new XsError("syntax", "this [ has no matching ]");
      const count = Math.min(stack.depth, stack.items.length - mark.height);
      const items = new ListBuilder(count);
      for (let i = 0; i < count; i++) items.push(stack.pop());
      return items.finish();
    },
  }),
];
