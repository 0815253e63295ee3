import { Dict, isNumeric, operator, resolved, Stream } from "@xs-lang/core";
import { mapWatchingKeys, wholeNumber } from "@xs-lang/core/internal";
import { lengthOf, partOf, type Sequence } from "../sequence.js";
import { dropEntries, dropKeys, keyList, narrowRow, narrowRows, noteMissingKeys } from "./keys.js";
import { withoutFirst, withoutLast } from "./stream-ends.js";

export const drop = operator({
  name: "_",
  signature: "n:any _ xs:L|S|D|T -> any",
  summary:
    "All but the first n items, or the last if n is negative. Keys drop those columns of a table, or those " +
    "entries of a dictionary, where a number too is a key. A stream gives a stream.",
  examples: [
    ["1_[10 20 30]", "[20 30]"],
    ['-3_"notes.xs"', '"notes"'],
    ["first 100_from 0", "100"],
    ['1_dict [0 "off" 1 "on"]', 'dict [0 "off"]'],
    ['["x" "y"]_dict ["x" 1 "y" 2 "z" 3]', 'dict ["z" 3]'],
  ],
  effects: "none",
  role: { is: "drop" },
  run(n, xs) {
    if (typeof xs === "string" || (isNumeric(n) && !(xs instanceof Dict))) {
      return dropCount(wholeNumber(n, "a count"), xs);
    }
    const keys = keyList(resolved(n));
    const narrow = (row: Dict): Dict => dropKeys(row, keys);
    if (xs instanceof Stream) return mapWatchingKeys(xs, keys, (row) => narrowRow(row, narrow));
    noteMissingKeys(xs, keys);
    return xs instanceof Dict ? dropEntries(xs, keys) : narrowRows(xs, narrow);
  },
});

function dropCount(count: number, xs: Sequence | Stream): Sequence | Stream {
  if (xs instanceof Stream) return count < 0 ? withoutLast(xs, -count) : withoutFirst(xs, count);
  const length = lengthOf(xs);
  return count < 0 ? partOf(xs, 0, Math.max(0, length + count)) : partOf(xs, Math.min(count, length), length);
}
