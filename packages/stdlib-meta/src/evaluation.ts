import { type Fn, type Machine, Real, type Scheduled, type Word, word } from "@xs-lang/core";
import { Chain } from "@xs-lang/core/internal";

/** Every JavaScript host has this clock, though the language's own types leave it out. */
declare const performance: { now(): number };

function* timed(f: Fn, machine: Machine): Generator<Scheduled, void, void> {
  const start = performance.now();
  yield machine.schedule(f);
  machine.stack.push(new Real((performance.now() - start) / 1000));
}

export const evaluationWords: readonly Word[] = [
  word({
    name: "eval",
    signature: "eval code:S -> ...",
    summary: "Runs text as xs, in the current scope.",
    examples: [['eval "rate:3"; eval "2*rate"', "6"]],
    effects: "machine",
    run: (code, machine) => machine.schedule(machine.parseHere("<eval>", code), { inCurrentScope: true, name: "eval" }),
  }),
  word({
    name: "parse",
    signature: "parse code:S -> F",
    summary: "Text as a function. Nothing runs.",
    examples: [['half:parse "0.5*"; half 9', "4.50000"]],
    effects: "machine",
    run: (code, machine) => machine.parseHere("<parse>", code),
  }),
  word({
    name: "quote",
    signature: "quote x:any -> F",
    summary: "A function that pushes `x`.",
    examples: [['3 do quote "ha"', '"ha" "ha" "ha"']],
    effects: "none",
    run: (x) => new Chain([{ push: x }]),
  }),
  word({
    name: "measure",
    signature: "measure f:F -> ... R",
    summary: "Calls `f`, leaves its results, and pushes the seconds that it took.",
    examples: [["type measure (sum til 1000)", "`R 499500"]],
    effects: "reads",
    run: (f, machine) => machine.scheduleTask(timed(f, machine)),
  }),
];
