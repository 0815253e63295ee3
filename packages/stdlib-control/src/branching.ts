import { refuse, type Word, word } from "@xs-lang/core";
import { listAsChoiceHint, listAsTestHint } from "./hints.js";
import { functionsOf } from "./operands.js";

export const branchingWords: readonly Word[] = [
  word({
    name: "if",
    signature: "if test:B then:F else:F -> ...",
    summary: "Calls the first function if the test holds, and otherwise the second.",
    examples: [['if 3<4 ("less") ("more")', '"less"']],
    hint: listAsChoiceHint,
    effects: "machine",
    role: { is: "branch", ifTrue: 1, ifFalse: 2 },
    run: (test, then, otherwise, machine) => machine.schedule(test ? then : otherwise),
  }),
  word({
    name: "when",
    signature: "when test:B f:F -> ...",
    summary: "Calls `f` if the test holds.",
    examples: [["n:-4; when n<0 (n::neg n); n", "4"]],
    hint: listAsTestHint,
    effects: "machine",
    role: { is: "branch", ifTrue: 1 },
    run: (test, f, machine) => (test ? machine.schedule(f) : undefined),
  }),
  word({
    name: "unless",
    signature: "unless test:B f:F -> ...",
    summary: "Calls `f` if the test does not hold.",
    examples: [['unless 0<len [] ("empty")', '"empty"']],
    hint: listAsTestHint,
    effects: "machine",
    role: { is: "branch", ifFalse: 1 },
    run: (test, f, machine) => (test ? undefined : machine.schedule(f)),
  }),
  word({
    name: "cond",
    signature: "cond cases:L -> ...",
    summary:
      "Takes tests and actions in turn and then a default, all functions. Calls the action of the first test that holds.",
    examples: [['t:18; cond [(t<10) ("cold") (t<25) ("mild") ("hot")]', '"mild"']],
    effects: "machine",
    role: { is: "cases" },
    run(cases, machine) {
      if (cases.length % 2 === 0) {
        refuse("length", `needs an odd number of functions, not ${cases.length}`, "end the list with a default");
      }
      return machine.scheduleCases(functionsOf(cases));
    },
  }),
];
