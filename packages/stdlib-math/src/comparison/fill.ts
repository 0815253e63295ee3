import {
  Dict,
  List,
  listOfNumbers,
  makeList,
  mapDistinct,
  NULL_TAG,
  type Numbers,
  type Numeric,
  operator,
  Stream,
  tableOf,
  toDouble,
  type Value,
  type Word,
} from "@xs-lang/core";
import { resized, sharedLength, storedColumns, unboxedType, widthFor, widthOf } from "@xs-lang/core/internal";

export const fillWord: Word = operator({
  name: "fill",
  aliases: ["fillna", "coalesce", "ifnull"],
  signature: "v:any fill x:any -> any",
  summary: "Puts v in place of each null, through lists, dictionaries and tables. A list v goes item by item.",
  examples: [
    ["0 fill [4 0n [0n 6]]", "[4 0 [0 6]]"],
    ["[7 8] fill [0n 1]", "[7 1]"],
    ['"?" fill dict ["name" 0n]', 'dict ["name" "?"]'],
  ],
  effects: "none",
  run: (v, x) => fill(v, x),
});

function fill(v: Value, x: Value): Value {
  if (v instanceof Stream) {
    return x instanceof List || x instanceof Stream ? fill(v.toList(), x) : v.map((item) => fill(item, x));
  }
  if (x instanceof Stream) return v instanceof List ? fill(v, x.toList()) : x.map((item) => fill(v, item));
  if (v instanceof List) return makeList(sharedLength(v, x), (i) => fill(v.at(i), x instanceof List ? x.at(i) : x));
  if (x instanceof List) return fillList(v, x);
  return x instanceof Dict ? x.withValues(fillList(v, x.values)) : (x ?? v);
}

function fillList(atom: Value, xs: List): List {
  const numbers = xs.viewNumbers();
  if (numbers && !numbers.tags) return xs;
  if (numbers && numbers.type === unboxedType(atom)) return fillGaps(toDouble(atom as Numeric), numbers);
  if (xs.viewCodes()) return mapDistinct(xs, (item) => item ?? atom) as List;
  const columns = storedColumns(xs);
  if (columns) return tableOf(fill(atom, columns) as Dict);
  return makeList(xs.length, (i) => fill(atom, xs.at(i)));
}

function fillGaps(double: number, { type, data, tags }: Numbers): List {
  const filled = resized(data, data.length, Math.max(widthOf(data), widthFor(double)), data.length);
  for (let i = 0; i < filled.length; i++) if (tags?.[i] === NULL_TAG) filled[i] = double;
  return listOfNumbers({ type, data: filled });
}
