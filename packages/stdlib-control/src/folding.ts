import {
  type Caller,
  compare,
  countStep,
  equal,
  type Fn,
  type Kernel,
  List,
  ListBuilder,
  type Machine,
  operator,
  Stream,
  type Value,
  type Word,
} from "@xs-lang/core";
import { foldByKernel, scanByKernel } from "@xs-lang/core/internal";
import { itemsOf, wordOf } from "./operands.js";

const WORTH_ASKING = 256;

/** What folding nothing gives. */
function identityOf(f: Fn, machine: Machine): Value {
  return wordOf(f, machine)?.identity ?? null;
}

/** The kernel of a function that is just an element-wise operator, if the list is long enough to be worth asking. */
function kernelOf(f: Fn, items: List, machine: Machine): Kernel | undefined {
  const word = items.length >= WORTH_ASKING ? wordOf(f, machine) : undefined;
  return word?.isOperator && word.effects === "none" ? word.run.kernel : undefined;
}

function foldStream(f: Fn, items: Stream, machine: Machine): Value {
  const caller = machine.caller(f);
  let total: Value | undefined;
  items.read((item) => {
    total = total === undefined ? item : caller.one(total, item);
  });
  return total === undefined ? identityOf(f, machine) : total;
}

function scanLazily(caller: Caller, items: Stream): Stream {
  return items.through((source) => {
    let total: Value | undefined;
    return () => {
      const item = source.next();
      if (item === undefined) return undefined;
      total = total === undefined ? item : caller.one(total, item);
      return total;
    };
  });
}

/** Applies `f` until the value stays, or comes round to the start. Gives the last new value. */
function converge(f: Fn, start: Value, machine: Machine, visit?: (value: Value) => void): Value {
  const caller = machine.caller(f);
  // `equal` allows for rounding, and `compare` lets nan match itself.
  const isSame = (a: Value, b: Value): boolean => equal(a, b) || compare(a, b) === 0;
  for (let current = start; ; ) {
    countStep();
    visit?.(current);
    const next = caller.one(current);
    if (isSame(next, current) || isSame(next, start)) return current;
    current = next;
  }
}

function convergeInSteps(f: Fn, start: Value, machine: Machine): List {
  const steps = new ListBuilder();
  converge(f, start, machine, (value) => steps.push(value));
  return steps.finish();
}

export const foldingWords: readonly Word[] = [
  operator({
    name: "/",
    aliases: ["fold", "reduce"],
    signature: "f:F / xs:any -> any",
    summary:
      "Combines the items with `f`, first to last, the running result on top. No items give 0 for `+`, 1 for `*` and otherwise null. On an atom it is `fix`.",
    examples: [
      ["*/[2 3 7]", "42"],
      ["(total:; digit:; digit+2*total)/[1 0 1 1]", "11"],
    ],
    hint: ({ message }) =>
      ["not an integer", "not a real", "not a list", "must leave one value"].some((sign) => message.includes(sign))
        ? "/ folds a list; divide with %"
        : undefined,
    effects: "machine",
    role: { is: "loop", kind: "fold" },
    run(body, xs, machine) {
      if (xs instanceof Stream) return foldStream(body, xs, machine);
      if (!(xs instanceof List) && typeof xs !== "string") return converge(body, xs, machine);
      const items = itemsOf(xs);
      const kernel = kernelOf(body, items, machine);
      const quickly = kernel && foldByKernel(kernel, items);
      if (quickly !== undefined) return quickly;
      return items.length === 0 ? identityOf(body, machine) : machine.scheduleLoop({ kind: "fold", body, items });
    },
  }),
  operator({
    name: "\\",
    signature: "f:F \\ xs:any -> L|T",
    summary: "Like `/`, but gives every running result. A stream stays lazy. On an atom it is `fixes`.",
    examples: [["*\\[2 3 7]", "[2 6 42]"]],
    effects: "machine",
    role: { is: "loop", kind: "scan" },
    run(body, xs, machine) {
      if (xs instanceof Stream) return scanLazily(machine.lazyCaller(body), xs);
      if (!(xs instanceof List) && typeof xs !== "string") return convergeInSteps(body, xs, machine);
      const items = itemsOf(xs);
      const kernel = kernelOf(body, items, machine);
      const quickly = kernel && scanByKernel(kernel, items);
      if (quickly) return quickly;
      return items.length === 0 ? items : machine.scheduleLoop({ kind: "scan", body, items });
    },
  }),
  operator({
    name: "fix",
    signature: "f:F fix x:any -> any",
    summary: "Applies `f` again and again, until the value stops changing or would come back to `x`.",
    examples: [["(g:; 0.5*g+2%g) fix 1.0", "1.41421"]],
    effects: "machine",
    run: (f, x, machine) => converge(f, x, machine),
  }),
  operator({
    name: "fixes",
    signature: "f:F fixes x:any -> L",
    summary: "Like `fix`, but gives every value on the way, starting with `x`.",
    examples: [['(1_) fixes "abc"', '["abc" "bc" "c" ""]']],
    effects: "machine",
    run: convergeInSteps,
  }),
];
