import { Dict, type List, operator, orderOfRows, refuse, type SortKey, tableOf, type Word } from "@xs-lang/core";
import { Columns, namesOf, quoted, refuseKey, rowsAt, tableFrom } from "./columns.js";

export const order: Word = operator({
  name: "order",
  aliases: ["orderby", "arrange"],
  signature: "keys:any order t:L -> L",
  summary:
    "Sorts a table by a column, or by several in turn. A minus before a name means descending. Nulls go last either " +
    "way, and ties keep their order.",
  examples: [
    ['"n"@"-n" order flip dict ["n" [2 0n 9]]', "[9 2 0N]"],
    ['"n"@["k" "-n"] order flip dict ["k" ["b" "a" "a"] "n" [1 2 3]]', "[3 2 1]"],
  ],
  effects: "none",
  run(keys, t) {
    const columns = new Columns(t);
    const sortKeys = namesOf(keys).map((name): SortKey => {
      const descending = typeof name === "string" && name.startsWith("-") && !columns.has(name);
      return { column: columns.get(descending ? name.slice(1) : name), descending, nullsLast: true };
    });
    return columns.dict.size === 0 ? t : tableFrom(rowsAt(columns.all, orderOfRows(sortKeys, columns.length)));
  },
});

export const rename: Word = operator({
  name: "rename",
  signature: "pairs:L|D rename t:L|D -> L|D",
  summary:
    "Gives columns, or a dictionary's keys, new names: from a list of old and new in turn, or from a dictionary.",
  examples: [
    ['["n" "count"] rename flip dict ["k" ["a"] "n" [1]]', '[dict ["k" "a" "count" 1]]'],
    ['(dict ["x" "y" "y" "x"]) rename dict ["x" 1 "y" 2]', 'dict ["y" 1 "x" 2]'],
  ],
  effects: "none",
  run(pairs, t) {
    const changes = pairs instanceof Dict ? pairs : pairedUp(pairs);
    if (t instanceof Dict) return renamed(t, changes);
    const columns = new Columns(t);
    return columns.isBare || changes.size === 0 ? t : tableOf(renamed(columns.dict, changes));
  },
});

function pairedUp(pairs: List): Dict {
  if (pairs.length % 2 !== 0)
    refuse("length", `needs a new name after each old one, so an even number, not ${pairs.length}`);
  const changes = Dict.from(Array.from({ length: pairs.length / 2 }, (_, i) => [pairs.at(2 * i), pairs.at(2 * i + 1)]));
  return changes.size === pairs.length / 2 ? changes : refuse("domain", "cannot give one column two new names");
}

function renamed(entries: Dict, changes: Dict): Dict {
  for (const name of changes.keys()) if (entries.positionOf(name) < 0) refuseKey(name, entries);
  namesOf(changes.values);
  let result = Dict.from([]);
  for (const [old, value] of entries) {
    const name = changes.get(old) ?? old;
    if (result.positionOf(name) >= 0) refuse("domain", `would give two columns the name ${quoted(name)}`);
    result = result.with(name, value);
  }
  // The very same list, which may remember how its cells were spelled.
  return result.withValues(entries.values);
}
