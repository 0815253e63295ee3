import { describe, expect, it } from "vitest";
import { EDGE_VALUES } from "./edge-values.js";
import { arityOf, combinations, createSandbox, THOROUGHNESS } from "./sandbox.js";

const CALLS_PER_WORD = 500 * THOROUGHNESS;
const sandbox = createSandbox();

describe("given values of every type and edge, a word gives well-formed results or an xs error", () => {
  it.each(sandbox.words.map((word) => [word.name, word]))("%s", (_, word) => {
    const edges = EDGE_VALUES.map((program) => ({ program, value: sandbox.evaluate(program) }));
    // One value that the signature refuses is enough: the same check refuses the others.
    const choices = Array.from({ length: arityOf(word) }, (_, position) => {
      const accepted = edges.filter(({ value }) => sandbox.accepts(word, position, value));
      return [...accepted, ...edges.filter((edge) => !accepted.includes(edge)).slice(0, 1)];
    });
    const faults = new Map();
    for (const args of combinations(choices, CALLS_PER_WORD)) {
      const values = args.map(({ value }) => value);
      const { fault } = sandbox.call(word, values);
      if (fault && !faults.has(fault))
        faults.set(fault, `${fault}, given ${args.map(({ program }) => program).join(" ; ")}`);
    }
    expect([...faults.values()].slice(0, 5)).toEqual([]);
  });
});
