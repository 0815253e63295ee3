import { describeType, type Fn, type Machine, operator, refuse, type Scheduled, type Word } from "@xs-lang/core";

export const shortCircuitWords: readonly Word[] = [
  operator({
    name: "and",
    signature: "test:B and f:F -> B",
    summary: "Whether both hold. It calls `f`, which gives a boolean, only if the test holds.",
    examples: [
      ["xs:[]; (0<len xs) and (5<first xs)", "0b"],
      ["1b and (2<3)", "1b"],
      ["1b and (5)", "error: type"],
    ],
    ...settledBy(false, "&&"),
  }),
  operator({
    name: "or",
    signature: "test:B or f:F -> B",
    summary: "Whether either holds. It calls `f`, which gives a boolean, only if the test does not hold.",
    examples: [
      ["n:0; (n=0) or (1<10%n)", "1b"],
      ["0b or (3<2)", "0b"],
      ["0b or ()", "error: stack"],
    ],
    ...settledBy(true, "||"),
  }),
];

interface ShortCircuit extends Pick<Word, "hint" | "effects" | "role"> {
  run(test: boolean, f: Fn, machine: Machine): boolean | Scheduled;
}

function settledBy(verdict: boolean, itemByItem: string): ShortCircuit {
  return {
    hint(error) {
      if (error.message.endsWith("not a list")) return `${itemByItem} goes item by item`;
      if (error.message.includes("for test, not")) {
        return `an operator takes one token on its left, so write (a>1)${itemByItem}b<2`;
      }
      return error.message.includes("for f, not") ? "put the right side in parentheses" : undefined;
    },
    effects: "machine",
    role: { is: "shortCircuit", settledBy: verdict },
    run: (test, f, machine) => (test === verdict ? verdict : machine.scheduleTask(decideBy(f, machine))),
  };
}

function* decideBy(f: Fn, machine: Machine): Generator<Scheduled, void, void> {
  yield machine.schedule(f);
  const { stack } = machine;
  if (stack.depth === 0) refuse("stack", "needs its function to leave a boolean, but the stack is empty");
  const result = stack.peek();
  if (typeof result !== "boolean") refuse("type", `needs its function to give a boolean, not ${describeType(result)}`);
}
