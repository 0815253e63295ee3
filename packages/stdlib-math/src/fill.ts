import { Dict, List, makeList, operator, Real, Stream, type Value, type Word } from "@xs-lang/core";
import {
  allocateNumbers,
  INT_TAG,
  IntList,
  isTyped,
  MixedList,
  mapColumns,
  NULL_TAG,
  REAL_TAG,
  RealList,
  sharedLength,
  Table,
} from "@xs-lang/core/internal";

export const fillWord: Word = operator({
  name: "fill",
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
  if (isTyped(xs)) return xs;
  if (xs instanceof Table) return mapColumns(xs, (column) => fillList(atom, column));
  return (xs instanceof MixedList && fillGaps(atom, xs)) || makeList(xs.length, (i) => fill(atom, xs.at(i)));
}

/** Gives `undefined` unless the result is all integers or all reals. */
function fillGaps(atom: Value, { numbers, tags }: MixedList): List | undefined {
  if (typeof atom !== "number" && !(atom instanceof Real)) return undefined;
  if (tags.includes(atom instanceof Real ? INT_TAG : REAL_TAG)) return undefined;
  const double = atom instanceof Real ? atom.value : atom;
  const filled = allocateNumbers(numbers.length);
  for (let i = 0; i < filled.length; i++) filled[i] = tags[i] === NULL_TAG ? double : numbers[i];
  return atom instanceof Real ? new RealList(filled) : new IntList(filled);
}
