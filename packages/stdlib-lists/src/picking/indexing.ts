import {
  allocateIntegers,
  Dict,
  gather,
  isNumeric,
  List,
  listOf,
  makeList,
  type NumberArray,
  operator,
  refuse,
  resolved,
  Stream,
  trueIndices,
  type Value,
  word,
  type XsError,
} from "@xs-lang/core";
import {
  Characters,
  cellOf,
  characterAt,
  characterCount,
  checkItems,
  columnOf,
  listOfIntegers,
  mapWatchingKeys,
  noteMissingColumn,
  noteMissingFromRow,
  SHORT_LIST,
  wholeNumber,
  wrapIndex,
} from "@xs-lang/core/internal";
import { checkCount } from "../sequence.js";
import { firstItems } from "./stream-ends.js";

export const index = operator({
  name: "@",
  signature: "i:any @ xs:L|S|D|N|T -> any",
  summary:
    "The item at an index, which wraps round; a dictionary's value for a key, or null; or a table's column. " +
    "A list of indices or keys gives a list.",
  examples: [
    ["1@[10 20 30]", "20"],
    ['-1@"xyz"', '"z"'],
    ["[2 [0 0]]@[10 20 30]", "[30 [10 10]]"],
    ['["b" "c"]@dict ["a" 1 "b" 2]', "[2 0N]"],
    ['"n"@[dict ["n" 4] dict ["n" 6]]', "[4 6]"],
  ],
  hint: indexHint,
  effects: "none",
  role: { is: "index" },
  run(i, xs) {
    if (typeof i === "number" && xs instanceof List)
      return xs.at(i >= 0 && i < xs.length ? i : wrapIndex(i, xs.length));
    if (typeof i === "string" && xs instanceof Dict) return valueAt(xs, i);
    return pick(resolved(i), xs);
  },
});

export const first = word({
  name: "first",
  signature: "first xs:L|S|T -> any",
  summary: "The first item, or null if there is none. It reads just one item of a stream.",
  examples: [
    ['first "xyz"', '"x"'],
    ["first from 12", "12"],
    ["first []", "0N"],
  ],
  effects: "none",
  role: { is: "first" },
  run(xs) {
    if (typeof xs === "string") return xs === "" ? null : characterAt(xs, 0);
    const items = xs instanceof List ? xs : firstItems(xs, 1);
    return items.length === 0 ? null : items.at(0);
  },
});

export const last = word({
  name: "last",
  signature: "last xs:L|S|T -> any",
  summary: "The last item, or null if there is none.",
  examples: [
    ["last [10 20 30]", "30"],
    ['last ""', "0N"],
  ],
  effects: "none",
  role: { is: "last" },
  run(xs) {
    if (xs instanceof List) return xs.length === 0 ? null : xs.at(xs.length - 1);
    if (typeof xs === "string") return xs === "" ? null : characterAt(xs, characterCount(xs) - 1);
    let latest: Value = null;
    xs.read((item) => {
      latest = item;
    });
    return latest;
  },
});

export const where = word({
  name: "where",
  signature: "where xs:L -> L",
  summary: "The indices of the true items. Given counts, it repeats each index that many times.",
  examples: [
    ["where 01001b", "[1 4]"],
    ["where [2 0 1]", "[0 0 2]"],
    ["v:[8 3 9]; (where v>5)@v", "[8 9]"],
  ],
  effects: "none",
  role: { is: "where" },
  run(xs) {
    const flags = xs.storedNumberType === "bool" ? xs.viewNumbers() : undefined;
    return flags && !flags.tags ? listOfIntegers(trueIndices(flags.data as Uint8Array)) : repeatedIndices(xs);
  },
});

function indexHint({ kind, message, span }: XsError): string | undefined {
  const after = span?.source.text.slice(span.end, span.end + 8).replaceAll(" ", "") ?? "";
  const isLeftOperand = after[0] === ")" && ["<", ">", "=", "ne", "lq", "gq"].some((sign) => after.startsWith(sign, 1));
  if (kind === "type" && isLeftOperand) {
    return 'in ("n"@)>1, @ gets the 1 and not the row; write (1<"n"@) filter, or (n>1) select';
  }
  const isSwapped = message.includes("for xs, not an integer") || message.includes("an index, not a dictionary");
  return isSwapped ? "the index or key goes on the left, as in 0@xs" : undefined;
}

function pick(i: Value, xs: List | string | Dict | Stream | null): Value {
  if (xs instanceof Dict || xs === null) {
    return i instanceof List ? makeList(i.length, (k) => valueAt(xs, i.at(k))) : valueAt(xs, i);
  }
  if (xs instanceof Stream) return pickFromStream(i, xs);
  if (typeof xs !== "string") return pickFromList(i, xs);
  return i instanceof List ? pickCharacters(i, new Characters(xs)) : characterAt(xs, wrapIndex(i, characterCount(xs)));
}

function pickFromList(i: Value, list: List): Value {
  if (isNumeric(i)) return list.at(wrapIndex(i, list.length));
  const indices = i instanceof List && i.storedNumberType === "int" ? i.viewNumbers() : undefined;
  if (indices && !indices.tags) return gather(list, inRange(indices.data, list.length));
  if (i instanceof List && i.length === 0) return gather(list, []);
  if (i instanceof List) return makeList(i.length, (k) => pickFromList(i.at(k), list));
  noteMissingColumn(list, i);
  return columnOf(list, i);
}

function valueAt(dict: Dict | null, key: Value): Value {
  const value = dict?.get(key);
  if (dict && value === undefined) noteMissingFromRow(dict, key);
  return value ?? null;
}

function pickCharacters(i: Value, characters: List): Value {
  if (i instanceof List) return makeList(i.length, (k) => pickCharacters(i.at(k), characters));
  return characters.at(wrapIndex(i, characters.length));
}

function pickFromStream(i: Value, stream: Stream): Value {
  if (!isNumeric(i) && !(i instanceof List)) return mapWatchingKeys(stream, [i], (row) => cellOf(row, i));
  return pickFromList(i, firstItems(stream, itemsNeeded(i)));
}

/** How far to read a stream to find these indices in it. */
function itemsNeeded(i: Value): number {
  if (isNumeric(i)) {
    const position = wholeNumber(i, "an index");
    return position < 0 ? Infinity : position + 1;
  }
  if (!(i instanceof List)) return Infinity;
  let needed = 0;
  for (const item of i) needed = Math.max(needed, itemsNeeded(item));
  return needed;
}

function inRange(indices: NumberArray, length: number): NumberArray {
  let checked = 0;
  while (checked < indices.length && indices[checked] >= 0 && indices[checked] < length) checked++;
  if (checked === indices.length) return indices;
  const wrapped = allocateIntegers(indices.length, 0, length);
  for (let i = 0; i < indices.length; i++) wrapped[i] = wrapIndex(indices[i], length);
  return wrapped;
}

function repeatedIndices(counts: List): List {
  let total = 0;
  for (let i = 0; i < counts.length; i++) {
    const item = counts.at(i);
    if (item instanceof List) refuse("type", "needs booleans or counts, not a list of lists");
    const count = wholeNumber(item, "a count");
    checkCount(count);
    total += count;
  }
  checkItems(total);
  const indices = total > SHORT_LIST ? allocateIntegers(total, 0, counts.length) : new Array<number>(total);
  for (let i = 0, filled = 0; filled < total; i++) {
    for (let copies = wholeNumber(counts.at(i), "a count"); copies > 0; copies--) indices[filled++] = i;
  }
  return Array.isArray(indices) ? listOf(indices) : listOfIntegers(indices);
}
