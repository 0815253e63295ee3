import type { Value, Word } from "@xs-lang/core";
import { evaluate } from "@xs-lang/testing";

/** The arguments that a word gets in its own examples: ones that pass its checks, such as a unit or a column's name. */
export function exampleArguments(word: Word): Value[][] {
  const calls: Value[][] = [];
  const run = (...args: never[]): unknown => {
    // The last is the machine.
    calls.push(args.slice(0, -1));
    return word.run(...args);
  };
  const recording = { ...word, role: undefined, inTables: undefined, run: Object.assign(run, word.run) };
  return word.examples.flatMap(([program]) => {
    calls.length = 0;
    evaluate(program, { modules: [{ name: "recording", words: [recording] }], compile: false });
    return calls.slice(0, 1);
  });
}
