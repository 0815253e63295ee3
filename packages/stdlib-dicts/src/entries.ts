import { Dict, gather, type List, listOf, makeList, operator, refuse, type Value, word } from "@xs-lang/core";
import { allocateIndices, asKey, columnNames, KeyList, SHORT_LIST, ValueIndex } from "@xs-lang/core/internal";
import { KeyGroups } from "./key-groups.js";

/** Up to this many keys are quicker to add or copy one by one. */
const FEW_KEYS = 4 * SHORT_LIST;

export const dict = word({
  name: "dict",
  signature: "dict pairs:L -> D",
  summary: "A dictionary of keys and values that alternate. A repeated key keeps its first place and its last value.",
  examples: [
    ['dict ["x" 1 "y" [2 3]]', 'dict ["x" 1 "y" [2 3]]'],
    ['dict [`k 1 [0 0] 2 "k" 3]', 'dict ["k" 3 [0 0] 2]'],
    ["dict [1 2 3]", "error: length"],
  ],
  effects: "none",
  role: { is: "record" },
  run(pairs) {
    if (pairs.length === 0) return new Dict(new ValueIndex(), listOf([]));
    if (pairs.length % 2 !== 0) {
      refuse("length", `needs a value after each key, so an even number of items, not ${pairs.length}`);
    }
    const every = (offset: number): List => makeList(pairs.length / 2, (i) => pairs.at(2 * i + offset));
    return zip(every(0), every(1));
  },
});

export const keyed = operator({
  name: "keyed",
  signature: "ks:items keyed vs:items -> D",
  summary: "A dictionary from a list of keys and a list of as many values.",
  examples: [
    ['["x" "y"] keyed [3 4]', 'dict ["x" 3 "y" 4]'],
    ['"b"@"abc" keyed til 3', "1"],
  ],
  effects: "none",
  run(keys, values) {
    if (keys.length !== values.length) {
      refuse("length", `needs as many values as keys, not ${values.length} for ${keys.length}`);
    }
    return zip(keys, values);
  },
});

export const keys = word({
  name: "keys",
  signature: "keys d:D|L -> L",
  summary: "A dictionary's keys in the order they came, or the names of a table's columns.",
  examples: [
    ['keys dict ["y" 1 "x" 2]', '["y" "x"]'],
    ['keys [dict ["x" 1] dict ["y" 2 "x" 3]]', '["x" "y"]'],
  ],
  effects: "none",
  role: { is: "keys" },
  run(d) {
    if (!(d instanceof Dict)) return columnNames(d);
    return d.size > FEW_KEYS ? new KeyList(d) : d.keys();
  },
});

export const vals = word({
  name: "vals",
  aliases: ["values"],
  signature: "vals d:D -> L",
  summary: "A dictionary's values, in the order of its keys.",
  examples: [['vals dict ["y" 1 "x" 2]', "[1 2]"]],
  effects: "none",
  run: (d) => d.values,
});

export const entries = word({
  name: "entries",
  signature: "entries d:D -> L",
  summary: "A dictionary as a list of [key value] pairs.",
  examples: [['entries dict ["y" 1 "x" 2]', '[["y" 1] ["x" 2]]']],
  effects: "none",
  run: (d) => makeList(d.size, (i) => listOf([d.keyAt(i), d.values.at(i)])),
});

function zip(keys: List, values: List): Dict {
  if (keys.length <= FEW_KEYS) {
    const index = new ValueIndex();
    const kept: Value[] = [];
    for (let i = 0; i < keys.length; i++) kept[index.add(asKey(keys.at(i)))] = values.at(i);
    return new Dict(index, listOf(kept));
  }
  const distinct = KeyGroups.of(keys);
  if (distinct.groups.count === keys.length) return distinct.keying(values);
  const { ids, count } = distinct.groups;
  const latest = allocateIndices(count);
  for (let i = 0; i < keys.length; i++) latest[ids[i]] = i;
  return distinct.keying(gather(values, latest));
}
