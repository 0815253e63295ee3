import {
  Dict,
  describeType,
  Fn,
  listOf,
  type Machine,
  operator,
  refuse,
  type Scheduled,
  Stream,
  type Word,
  word,
} from "@xs-lang/core";
import { itemsOf } from "./operands.js";

function* eachOfStream(body: Fn, items: Stream, machine: Machine): Generator<Scheduled, void, void> {
  const cursor = items.open();
  try {
    for (let item = cursor.next(); item !== undefined; item = cursor.next()) {
      // An operator called by itself would look up an item that is a symbol; in a loop it does not.
      if (body.isOperator) {
        yield machine.scheduleLoop({ kind: "each", body, items: listOf([item]) });
      } else {
        machine.stack.push(item);
        yield machine.schedule(body);
      }
    }
  } finally {
    cursor.close();
  }
}

function* recurse([test, base, before, after]: readonly Fn[], machine: Machine): Generator<Scheduled, void, void> {
  let depth = 0;
  for (;;) {
    yield machine.schedule(test);
    const isDone = machine.stack.pop();
    if (typeof isDone !== "boolean") refuse("type", `needs a boolean from its test, not ${describeType(isDone)}`);
    if (isDone) break;
    if (++depth > machine.limits.depth) refuse("limit", `went more than ${machine.limits.depth} deep`);
    yield machine.schedule(before);
  }
  yield machine.schedule(base);
  yield machine.scheduleLoop({ kind: "times", body: after, count: depth });
}

export const loopWords: readonly Word[] = [
  operator({
    name: "do",
    aliases: ["while"],
    signature: "n:int|F do f:F -> ...",
    summary: "Calls `f` n times or, given a function on the left, for as long as that gives `1b`.",
    examples: [
      ["4 do (3*) 1", "81"],
      ["n:1; (n<100) do (n::2*n); n", "128"],
    ],
    effects: "machine",
    left: "function",
    role: { is: "repeat" },
    run: (n, body, machine) =>
      machine.scheduleLoop(n instanceof Fn ? { kind: "while", body, test: n } : { kind: "times", body, count: n }),
  }),
  operator({
    name: "each",
    signature: "f:F each xs:L|S|D|T -> ...",
    summary: "Calls `f` with each item on top of the real stack, and collects nothing.",
    examples: [
      ['puts each ["to" "do"]', "to\ndo"],
      ["(*) each [2 3] 7", "42"],
    ],
    effects: "machine",
    role: { is: "loop", kind: "each" },
    run(body, xs, machine) {
      if (xs instanceof Stream) return machine.scheduleTask(eachOfStream(body, xs, machine));
      return machine.scheduleLoop({ kind: "each", body, items: xs instanceof Dict ? xs.values : itemsOf(xs) });
    },
  }),
  word({
    name: "linrec",
    signature: "linrec test:F base:F before:F after:F -> ...",
    summary: "Linear recursion: if `test` holds, runs `base`; otherwise runs `before`, recurses, and runs `after`.",
    examples: [["linrec (1==dup) () (-1+dup) (+) 4", "10"]],
    effects: "machine",
    run: (test, base, before, after, machine) => machine.scheduleTask(recurse([test, base, before, after], machine)),
  }),
];
