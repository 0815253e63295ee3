import { Dict, List, pollAt, refuse, reserveValues, type Value, type Word, word } from "@xs-lang/core";
import { quote } from "@xs-lang/core/internal";

const BYTES_PER_ENTRY = 64;

export const fromentries: Word = word({
  name: "fromentries",
  signature: "fromentries pairs:L -> D",
  summary:
    "A dictionary from [key value] pairs, undoing entries. A repeated key keeps its first place and its last value.",
  examples: [
    ['fromentries [["y" 1] ["x" [2 3]]]', 'dict ["y" 1 "x" [2 3]]'],
    ['fromentries rev\'entries dict ["on" 1 "off" 0]', 'dict [1 "on" 0 "off"]'],
  ],
  effects: "none",
  run(pairs) {
    reserveValues(pairs.length, BYTES_PER_ENTRY);
    return Dict.from(entriesIn(pairs));
  },
});

function* entriesIn(pairs: List): Generator<[key: Value, value: Value]> {
  for (let row = 0; row < pairs.length; row++) {
    pollAt(row);
    const pair = pairs.at(row);
    if (!(pair instanceof List) || pair.length !== 2) refusePair(pair, row);
    yield [pair.at(0), pair.at(1)];
  }
}

function refusePair(item: Value, row: number): never {
  const predicate = `needs [key value] pairs, not ${quote(item)}, in row ${row + 1}`;
  if (item instanceof List) return refuse("length", predicate);
  const hint =
    item instanceof Dict ? "keyed makes a dictionary of two columns" : "dict takes keys and values that alternate";
  return refuse("type", predicate, hint);
}
