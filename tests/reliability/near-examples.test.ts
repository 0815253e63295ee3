// Arguments picked at random seldom name a unit or a column. So these start from a word's examples and change one thing.
import { columnsOf, Dict, List, listOf, show, tableOf, type Value } from "@xs-lang/core";
import { standardModules } from "@xs-lang/xs";
import { describe, expect, it } from "vitest";
import { EDGE_VALUES } from "./edge-values.js";
import { exampleArguments } from "./example-arguments.js";
import { arityOf, combinations, createSandbox, THOROUGHNESS } from "./sandbox.js";
import { STORAGES } from "./storages.js";

const CALLS_PER_WORD = 150 * THOROUGHNESS;
/** Lists have their own storages and loops from about these lengths. */
const LENGTHS = THOROUGHNESS > 1 ? [0, 1, 12, 70, 300] : [12];

const sandbox = createSandbox();
const edges = EDGE_VALUES.map((program) => sandbox.evaluate(program));
const words = standardModules
  .flatMap((module) => module.words)
  .filter(
    (word) => ["none", "machine"].includes(word.effects) && arityOf(word) > 0 && !word.signature.includes("... ->"),
  );

const shown = (args: Value[]) => args.map((arg) => show(arg, { maxLength: 120 })).join(" ; ");
const isTable = (value: Value): value is List =>
  value instanceof List && value.length > 0 && [...value].every((row) => row instanceof Dict);

/** Each way to put something in place of a value, or of its last item, of an entry or of a cell of its last row. */
function placesIn(value: Value): ((edge: Value) => Value)[] {
  const inner =
    value instanceof Dict
      ? [...value].map(
          ([key]) =>
            (edge: Value) =>
              value.with(key, edge),
        )
      : value instanceof List && value.length > 0
        ? placesIn(value.at(value.length - 1)).map((put) => (edge: Value) => listOf([...value].with(-1, put(edge))))
        : [];
  return [(edge) => edge, ...inner];
}

/** The list, or each column of the table, gone round to this length and stored in this way if it can be. */
function restored(list: List, length: number, store: (items: Value[]) => List | undefined): List {
  if (isTable(list)) {
    return tableOf(Dict.from([...columnsOf(list)].map(([name, cells]) => [name, restored(cells, length, store)])));
  }
  const items = Array.from({ length }, (_, i) => list.at(i % list.length));
  return store(items) ?? STORAGES.boxed(items);
}

describe.each(words.map((word) => [word.name, word]))("%s", (_, word) => {
  it("gives well-formed results or an xs error with any edge value in its examples, however they are stored", () => {
    const examples = exampleArguments(word);
    const faults: string[] = [];
    const changes = examples.flatMap((args) =>
      args.flatMap((arg, i) => placesIn(arg).map((put) => (edge: Value) => args.with(i, put(edge)))),
    );
    expect(changes.length).toBeGreaterThan(0);
    for (const [change, edge] of combinations([changes, edges], CALLS_PER_WORD)) {
      const { fault } = sandbox.call(word, change(edge));
      if (fault) faults.push(`${fault}, given ${shown(change(edge))}`);
    }

    for (const args of examples) {
      const lists = args.flatMap((arg, i) => (arg instanceof List && arg.length > 0 ? [i] : []));
      // Lists often have to be of one length, and as often only the last is data.
      for (const [length, positions] of combinations(
        [LENGTHS, [lists, lists.slice(-1)].slice(0, lists.length)],
        Infinity,
      )) {
        const stored = (store) => args.map((arg, i) => (positions.includes(i) ? restored(arg, length, store) : arg));
        const expected = sandbox.call(word, stored(STORAGES.boxed));
        for (const [storage, store] of Object.entries(STORAGES)) {
          const { text, fault } = sandbox.call(word, stored(store));
          if (fault || text !== expected.text) {
            faults.push(`${shown(stored(store))}: ${storage} ${fault ?? `gave ${text}, not ${expected.text}`}`);
          }
        }
      }
    }
    expect(faults.slice(0, 3)).toEqual([]);
  });
});
