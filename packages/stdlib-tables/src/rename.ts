import { Dict, type List, operator, refuse, reserveValues, tableOf, type Word } from "@xs-lang/core";
import { BYTES_PER_COLUMN, Columns, namesOf, quoted, refuseKey } from "./columns.js";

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
  reserveValues(pairs.length / 2, BYTES_PER_COLUMN);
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
